using Sere.Parameters;

namespace Sere.Assembly;

/// <summary>How far to follow the expected course of assembly.</summary>
public sealed partial record TimeCourseOptions
{
    /// <summary>The mean number of arrivals, ξt, to follow it for. Null is twice the absorption time.</summary>
    [Parameter("Also give the exact mean course of assembly, over this many arrivals", AtLeast = 1, AtMost = 1e6)]
    public int? TimeCourse { get; init; }

    /// <summary>ξ: the chance of an arrival in each unit of time.</summary>
    [Parameter("The chance of an arrival in each unit of time, for the time course (xi)", AtLeast = 1e-3, AtMost = 1)]
    public double InvasionRate { get; init; } = 1;
}

/// <summary>The exact means over all sequences at one time (Capitán, Cuesta and Bascompte 2010, section 3.6).</summary>
/// <param name="Time">The time.</param>
/// <param name="Means">
/// Each observable's mean over the communities in which it is defined; null if there are none.
/// </param>
/// <param name="Accepted">The chance that an invader is accepted in the next unit of time (eqn 15).</param>
/// <param name="Rearranged">The chance that the community is rearranged in it.</param>
/// <param name="SpeciesLoss">The mean net loss of species by rearrangement in it (eqn 16).</param>
/// <param name="Absorbed">The chance of being in an end state.</param>
public sealed record TimePoint(
    long Time,
    IReadOnlyDictionary<string, double?> Means,
    double Accepted,
    double Rearranged,
    double SpeciesLoss,
    double Absorbed
);

/// <summary>
/// Carries the whole distribution over communities forward, an arrival at a time. At a rate below 1, the number of
/// arrivals by a time is binomial, so every rate follows from that one pass.
/// </summary>
internal sealed class TimeCourse(AssemblyGraph graph, Observables observables, Execution execution)
{
    // Less probability than this in a state cannot show in any mean.
    private const double Negligible = 1e-22;

    // Each takes about 120 bytes here.
    private const int MaxStates = 20_000_000;

    private readonly StateGraph _states =
        graph.States.Count <= MaxStates
            ? graph.States
            : throw new LimitException(
                $"A time course can be followed over at most {Prose.Count(MaxStates)} communities.",
                "Leave out `time_course`."
            );
    private readonly int _observed = observables.Names.Count;

    // For each state met so far: its observables, then its chances of acceptance and rearrangement, its mean loss, and
    // whether it is recurrent.
    private readonly double[]?[] _values = new double[]?[graph.States.Count];

    public List<TimePoint> Follow(int arrivals, double rate)
    {
        int spread = rate == 1 ? 0 : (int)(8 * Math.Sqrt(arrivals)) + 20;
        List<(double[] Sums, double[] Weights)> byArrivals = Propagate(arrivals + spread);
        return
        [
            .. Enumerable
                .Range(0, arrivals + 1)
                .Select(mean =>
                {
                    long time = (long)Math.Round(mean / rate);
                    (double[] sums, double[] weights) = (new double[_observed + 4], new double[_observed + 4]);
                    foreach ((int count, double chance) in BinomialWeights(rate, time, mean, spread))
                    {
                        for (int i = 0; i < sums.Length; i++)
                        {
                            (sums[i], weights[i]) = (
                                sums[i] + chance * byArrivals[count].Sums[i],
                                weights[i] + chance * byArrivals[count].Weights[i]
                            );
                        }
                    }

                    double[] means = [.. sums.Zip(weights, (sum, weight) => sum / weight)];
                    return new TimePoint(
                        time,
                        observables.ByName(means),
                        rate * means[^4],
                        rate * means[^3],
                        rate * means[^2],
                        means[^1]
                    );
                }),
        ];
    }

    /// <summary>The binomial chance of each count near the mean, as a multiple of that of the mean.</summary>
    private static IEnumerable<(int Count, double Chance)> BinomialWeights(
        double rate,
        long trials,
        int mean,
        int spread
    )
    {
        double odds = rate / (1 - rate);
        double chance = 1;
        for (int count = mean; count <= Math.Min(mean + spread, trials); count++)
        {
            yield return (count, chance);
            chance *= odds * (trials - count) / (count + 1);
        }

        chance = 1;
        for (int count = mean - 1; count >= Math.Max(mean - spread, 0); count--)
        {
            chance /= odds * (trials - count) / (count + 1);
            yield return (count, chance);
        }
    }

    private List<(double[] Sums, double[] Weights)> Propagate(int arrivals)
    {
        List<(double[], double[])> byArrivals = [];
        double[] now = new double[_states.Count],
            next = new double[_states.Count];
        now[0] = 1;
        for (int arrival = 0; arrival <= arrivals; arrival++)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            execution.Progress?.Report((arrival, arrivals));
            WeightedMeans means = new(_observed + 4);
            for (int state = 0; state < now.Length; state++)
            {
                if (now[state] > Negligible)
                {
                    means.Add(now[state], _values[state] ??= Describe(state));
                    Spread(state, now[state], next);
                }
            }

            byArrivals.Add((means.Sums, means.Weights));
            (now, next) = (next, now);
            Array.Clear(next);
        }

        return byArrivals;
    }

    private void Spread(int state, double chance, double[] next)
    {
        double total = _states.TotalWeight(state),
            staying = chance;
        foreach (Edge edge in _states.EdgesFrom(state))
        {
            double moving = chance * _states.WeightOf(edge) / total;
            next[edge.Target] += moving;
            staying -= moving;
        }

        next[state] += Math.Max(staying, 0);
    }

    private double[] Describe(int state)
    {
        (double accepted, double rearranged, double loss) = (0, 0, 0);
        foreach (Edge edge in _states.EdgesFrom(state))
        {
            double chance = _states.WeightOf(edge) / _states.TotalWeight(state);
            (accepted, rearranged, loss) =
                edge.Verdict.Outcome == Outcome.Accepted
                    ? (accepted + chance, rearranged, loss)
                    : (accepted, rearranged + chance, loss + chance * (_states.NetLoss(state, edge) ?? 0));
        }

        return
        [
            .. observables.Of(_states.State(state)),
            accepted,
            rearranged,
            loss,
            graph.Chain.IsRecurrent(state) ? 1 : 0,
        ];
    }
}
