using Sere.Numerics;
using Sere.Webs;

namespace Sere.Assembly;

/// <summary>
/// Samples a <see cref="FiniteModel"/>. A step is a successful invasion: the rejected arrivals before it are counted
/// with one geometric draw, and never tried.
/// </summary>
internal sealed class FiniteSite(FiniteModel model, CancellationToken cancellation) : ISite
{
    private readonly RememberingSolver _solver = new(model, model.CreateSolver(cancellation));
    private readonly int[] _candidates = new int[model.ArrivalWeights.Length];
    private ulong[] _state = new ulong[model.StateWords],
        _other = new ulong[model.StateWords];
    private RandomStream _random = new(0, StreamPurpose.Replicate);
    private int _candidateCount,
        _arrival;

    public double Arrivals { get; private set; }

    public int Richness => model.Richness(_state);

    public Ending? Ending =>
        model.IsUnbounded(_state) ? Assembly.Ending.Unbounded
        : _candidateCount == 0 ? Assembly.Ending.Uninvadable
        : null;

    public void Start(RandomStream random, int replicate)
    {
        (_random, Arrivals) = (random, 0);
        Array.Clear(_state);
        FindCandidates();
    }

    public bool TryStep(out Verdict verdict)
    {
        double waited = 0,
            totalWeight = model.PossibleArrivals(_state).Weight;
        while (_candidateCount > 0)
        {
            int chosen = Choose(out double candidateWeight);
            waited += _random.NextGeometric(candidateWeight / totalWeight);
            verdict = _solver.Follow(_state, _candidates[chosen], _other);
            if (verdict.Outcome != Outcome.Rejected)
            {
                (_state, _other, _arrival) = (_other, _state, _candidates[chosen]);
                Arrivals += waited;
                FindCandidates();
                return true;
            }

            _candidates[chosen] = _candidates[--_candidateCount];
        }

        verdict = default;
        return false;
    }

    public (string Arrival, IReadOnlyList<string> Lost) DescribeStep() =>
        (model.NameOf(_arrival), model.Losses(_other, _arrival, _state));

    public Community Describe() => model.Describe(_state);

    public double[] Abundances() => model.IsUnbounded(_state) ? [] : _solver.Inner.Abundances(_state);

    public Snapshot? Snapshot() => model.IsUnbounded(_state) ? null : _solver.Inner.Snapshot(_state);

    private void FindCandidates() =>
        _candidateCount = model.IsUnbounded(_state) ? 0 : _solver.FindCandidates(_state, _candidates);

    private int Choose(out double total)
    {
        ReadOnlySpan<double> weights = model.ArrivalWeights;
        ReadOnlySpan<int> candidates = _candidates.AsSpan(0, _candidateCount);
        total = 0;
        foreach (int candidate in candidates)
        {
            total += weights[candidate];
        }

        double remaining = total * _random.NextUniform();
        int chosen = 0;
        while (chosen < candidates.Length - 1 && (remaining -= weights[candidates[chosen]]) >= 0)
        {
            chosen++;
        }

        return chosen;
    }
}
