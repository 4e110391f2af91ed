using Sere.Assembly;

namespace Sere.Models.Pools;

/// <summary>Adds up the ends of histories, or of a whole graph, into odds. Each end gets a number as it is first added.</summary>
internal sealed class OddsTally(PoolModel model, CancellationToken cancellation)
{
    private readonly IArrivalSolver _solver = model.CreateSolver(cancellation);
    private readonly Composition _composition = new(model.Pool.Count);

    // An end state is known by the least of its states, and unbounded growth by no words at all.
    private readonly OrderedDictionary<ulong[], End> _ends = new(StateComparer.Instance);
    private readonly Dictionary<EndState, End> _mapped = [];
    private readonly Dictionary<ulong[], double> _runaways = new(StateComparer.Instance);
    private double _unfinished;

    /// <summary>The numbers of the ends, likeliest first.</summary>
    public int[] Order =>
        [.. _ends.Values.OrderByDescending(end => end.Weight).ThenBy(end => end.IsUnbounded).Select(end => end.Number)];

    /// <summary>Adds an end state of a graph, and returns its number.</summary>
    public int Add(EndState end, StateGraph graph, double weight)
    {
        if (end.IsUnbounded)
        {
            foreach ((int state, double share) in end.States.Zip(end.Shares))
            {
                Add([.. graph.State(state)], share * weight);
            }

            return _ends[[]].Number;
        }

        if (!_mapped.TryGetValue(end, out End? known))
        {
            ulong[][] states = [.. end.States.Select(state => graph.State(state).ToArray())];
            known = _mapped[end] = Find(states, [.. end.Shares]);
        }

        known.Weight += weight;
        return known.Number;
    }

    /// <summary>Adds a state that no arrival changes, and returns the number of its end.</summary>
    public int Add(ulong[] state, double weight)
    {
        bool isUnbounded = model.IsUnbounded(state);
        if (isUnbounded)
        {
            _runaways[state] = _runaways.GetValueOrDefault(state) + weight;
        }

        End end = isUnbounded ? Find([], []) : Find([state], [1]);
        end.Weight += weight;
        return end.Number;
    }

    /// <summary>Adds a history that was still changing, with what it was like in its second half.</summary>
    public void AddUnfinished(Composition late)
    {
        _composition.Add(late, 1);
        _unfinished++;
    }

    /// <summary>Call it once.</summary>
    /// <param name="replicates">The number of histories; null if the weights are exact probabilities.</param>
    public AssemblyOdds Finish(int? replicates)
    {
        double total = replicates ?? 1;
        List<Fate> fates = [];
        foreach (End end in _ends.Values)
        {
            cancellation.ThrowIfCancellationRequested();
            fates.Add(Describe(end) with { Chance = Chance.Of(end.Weight / total, replicates) });
            foreach ((ulong[] state, double share) in end.States.Zip(end.Shares))
            {
                _composition.Add(state, share * end.Weight);
            }
        }

        int largest = Array.FindLastIndex(_composition.Richness, weight => weight > 0);
        return new AssemblyOdds
        {
            Replicates = replicates,
            EndStates = [.. Order.Select(number => fates[number])],
            Presence = new OrderedDictionary<string, Chance>(
                model.Pool.Names.Zip(_composition.Presence, (name, weight) =>
                    KeyValuePair.Create(name, Chance.Of(weight / total, replicates))
                )
            ),
            Richness = [.. _composition.Richness[..(largest + 1)].Select(weight => weight / total)],
            Unfinished = _unfinished / total,
            Runaways =
            [
                .. _runaways.OrderByDescending(runaway => runaway.Value).Select(runaway => model.Describe(runaway.Key)),
            ],
        };
    }

    private End Find(ulong[][] states, double[] shares)
    {
        ulong[] least = states
            .DefaultIfEmpty([])
            .Aggregate((first, second) => first.AsSpan().SequenceCompareTo(second) < 0 ? first : second);
        if (!_ends.TryGetValue(least, out End? end))
        {
            end = _ends[least] = new End(_ends.Count, states, shares);
        }

        return end;
    }

    private Fate Describe(End end) =>
        new(model.Pool.NamesOf(end.States.SelectMany(state => Bits.ToArray(state)).Distinct().Order()))
        {
            IsUnbounded = end.IsUnbounded,
            Communities = end.States.Length,
            MeanRichness = end.States.Zip(end.Shares, (state, share) => share * Bits.Count(state)).Sum(),
            Oscillates = Array.Exists(end.States, state => _solver.Oscillates(state)),
            Invaders = end.States.Length == 1 ? _solver.Invaders(end.States[0]) : [],
        };

    private sealed class End(int number, ulong[][] states, double[] shares)
    {
        public int Number => number;

        public bool IsUnbounded => states.Length == 0;

        public ulong[][] States => states;

        public double[] Shares => shares;

        public double Weight { get; set; }
    }
}
