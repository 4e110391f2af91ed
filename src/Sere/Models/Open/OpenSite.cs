using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Models.Open;

/// <summary>
/// Samples an <see cref="OpenModel"/>. Each pair of species has a random stream of its own, so that a resident more or
/// less leaves all other links as they were. Runs that differ a little in a parameter then stay comparable.
/// </summary>
internal sealed class OpenSite(OpenModel model, CancellationToken cancellation) : ISite
{
    private readonly OpenParameters _rates = model.Parameters;
    private readonly OpenWeb _web = new(model.Parameters, model.Options);
    private readonly RandomStream _draws = new(0, StreamPurpose.Replicate);
    private readonly List<int> _lost = [];
    private ulong _key;
    private int _arrivals;

    public double Arrivals => _arrivals;

    public int Richness => _web.Count;

    public long Established { get; private set; }

    public Ending? Ending =>
        Richness == 0 ? Assembly.Ending.Collapsed
        : _arrivals == model.Options.Arrivals || Richness >= model.Options.StopAtRichness ? Assembly.Ending.Limit
        : null;

    public void Start(RandomStream random, int replicate)
    {
        (_key, _arrivals, Established) = (random.NextBits(), 0, 0);
        _web.Clear();
        for (int basal = 1; basal <= model.Linking.BasalSpecies; basal++)
        {
            double growth = _rates.Birth - model.DrawRate(random, _rates.Death);
            _web.Add(-basal, growth, _rates.BasalSelfLimitation, Math.Max(growth, 0) / _rates.BasalSelfLimitation);
        }

        _web.RemoveRare(_lost);
    }

    public bool TryStep(out Verdict verdict)
    {
        verdict = default;
        if (Ending is not null)
        {
            return false;
        }

        Immigrate(++_arrivals);
        _web.Run(cancellation);
        _web.RemoveRare(_lost);
        bool stays = !_lost.Contains(_arrivals);
        Established += stays ? 1 : 0;
        ArrivalClass kind =
            _lost.Count == 0 ? ArrivalClass.StableInvasion
            : stays || _web.NewestFirstGrowth > 0 ? ArrivalClass.SpeciesSorting
            : ArrivalClass.Failed;
        verdict = new Verdict(
            _lost.Count == 0 ? Outcome.Accepted
                : !stays && _lost.Count == 1 ? Outcome.Rejected
                : Outcome.Rearranged,
            1 << (int)kind
        );
        return true;
    }

    public (string Arrival, IReadOnlyList<string> Lost) DescribeStep() => (NameOf(_arrivals), _lost.ConvertAll(NameOf));

    public Community Describe() => new(Names());

    public double[] Abundances() => _web.Densities;

    public Snapshot Snapshot()
    {
        Rates rates = new(_web.Densities, _web.GrowthRates(), _web.Effects());
        return new Snapshot(Webs.Snapshot.WebOf(Names(), rates, _ => null)) { Rates = rates };
    }

    public object? Keep() => Richness == 0 ? null : new SpeciesPool(Names(), _web.GrowthRates(), _web.Effects());

    private static string NameOf(int number) => number < 0 ? $"basal{-number}" : $"s{number:000}";

    private string[] Names() => [.. _web.Numbers.ToArray().Select(NameOf)];

    private void Immigrate(int number)
    {
        int newest = _web.Count;
        Pair(number, number);
        double death = model.DrawRate(_draws, _rates.Death);
        _web.Add(
            number,
            -death,
            _rates.DrawSelfLimitation ? model.DrawRate(_draws, _rates.SelfLimitation) : _rates.SelfLimitation,
            _rates.Threshold
        );
        for (int resident = 0; resident < newest; resident++)
        {
            Pair(number, _web.Numbers[resident]);
            if (model.ImmigrantEats(_draws, _web.Numbers[resident] < 0) is bool eats)
            {
                double attack = model.DrawRate(_draws, _rates.Attack);
                _web.Link(eats ? resident : newest, eats ? newest : resident, attack, _rates.Efficiency * attack);
            }
        }
    }

    private void Pair(int immigrant, int other) =>
        _draws.Restart(RandomStream.Mix(_key + ((ulong)immigrant << 32 | (uint)other)));
}
