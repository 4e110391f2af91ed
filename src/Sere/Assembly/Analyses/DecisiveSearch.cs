namespace Sere.Assembly;

/// <summary>
/// Finds the decisive arrivals of a whole graph. The odds are a martingale, so the variance of the end is the sum over
/// edges of traffic times the squared change in the odds. The species with most of that sum are raced against each other.
/// </summary>
internal sealed class DecisiveSearch(AssemblyGraph graph, FateOdds fates, CancellationToken cancellation)
{
    private const int MaxCandidates = 6;

    // Edges followed while choosing the race, and again while running it.
    private const long MaxWork = 100_000_000;

    private readonly StateGraph _states = graph.States;
    private readonly double[] _flow = new double[graph.States.Count];
    private long _work;

    /// <summary>Null if there is one end state, or the odds from each community are not known.</summary>
    public static DecisiveArrivals? In(AssemblyGraph graph, CancellationToken cancellation) =>
        graph.EndStates.Count > 1 && graph.Fates(cancellation) is FateOdds fates
            ? new DecisiveSearch(graph, fates, cancellation).Find()
            : null;

    private DecisiveArrivals Find()
    {
        double[] decided = VarianceByArrival(),
            odds = fates.From(0);
        double total = decided.Sum();
        int[] ranked =
        [
            .. Enumerable
                .Range(0, decided.Length)
                .Where(arrival => decided[arrival] > 1e-12 * total)
                .OrderByDescending(arrival => Math.Round(decided[arrival] / total, 9)),
        ];
        Rival[] rivals = Rival.Choose(Rival.Among([.. ranked.Take(MaxCandidates)]), some =>
            Race(some).Sum(one => one.Explained(odds))
        );
        _work = 0;
        return new(Race(rivals), ranked.ToDictionary(_states.Model.NameOf, arrival => decided[arrival] / total), null);
    }

    private double[] VarianceByArrival()
    {
        double[] variances = new double[_states.Model.ArrivalWeights.Length],
            space = new double[graph.EndStates.Count];
        for (int state = 0; state < _states.Count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (fates.IsOpen(state))
            {
                double traffic = graph.Chain.Visits(state) / _states.LeavingWeight(state);
                foreach (Edge edge in _states.EdgesFrom(state))
                {
                    variances[edge.Arrival] +=
                        traffic * _states.WeightOf(edge) * fates.SquaredChange(state, edge.Target, space);
                }
            }
        }

        return variances;
    }

    /// <summary>
    /// Lets all histories flow from the start, each until a rival wins or it enters an end state. There are no winners
    /// if some rival never wins, or if the work runs out.
    /// </summary>
    private Winner[] Race(Rival[] rivals)
    {
        double[][] wins = [.. rivals.Select(_ => new double[graph.EndStates.Count])];
        Array.Clear(_flow);
        _flow[0] = 1;
        foreach (ArraySegment<int> component in graph.Chain.Components.InOrder())
        {
            cancellation.ThrowIfCancellationRequested();
            for (double moved = 1; moved > 1e-14 && _work <= MaxWork; )
            {
                moved = 0;
                foreach (int state in component)
                {
                    moved += _flow[state] > 0 && !graph.Chain.IsRecurrent(state) ? Drain(state, rivals, wins) : 0;
                }
            }
        }

        return _work > MaxWork || wins.Any(ends => ends.Sum() == 0)
            ? []
            : [.. rivals.Zip(wins, (rival, ends) => rival.AsWinner(_states.Model, ends.Sum(), ends))];
    }

    /// <summary>Passes a state's flow on, and returns how much it was.</summary>
    private double Drain(int state, Rival[] rivals, double[][] wins)
    {
        double flow = _flow[state],
            leaving = _states.LeavingWeight(state);
        _flow[state] = 0;
        foreach (Edge edge in _states.EdgesFrom(state))
        {
            _work++;
            double part = flow * _states.WeightOf(edge) / leaving;
            int rival = rivals.Length - 1;
            while (rival >= 0 && !rivals[rival].WinsBy(_states.Model, _states.State(state), edge.Arrival))
            {
                rival--;
            }

            if (rival < 0)
            {
                _flow[edge.Target] += part;
            }
            else
            {
                fates.AddTo(wins[rival], edge.Target, part);
            }
        }

        return flow;
    }
}
