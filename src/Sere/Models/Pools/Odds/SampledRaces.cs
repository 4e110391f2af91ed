using Sere.Assembly;

namespace Sere.Models.Pools;

/// <summary>
/// Finds the decisive arrivals of a sample. One half of the histories chooses the race and the other half gives its
/// odds, so that a lucky choice cannot flatter them.
/// </summary>
internal sealed class SampledRaces(PoolModel model)
{
    /// <summary>The steps of a history that are looked at.</summary>
    public const int MaxSteps = 300;
    private const int MaxHistories = 10_000,
        MaxCandidates = 12;

    private readonly List<History> _histories = [];

    /// <summary>Takes who made each step of a history, the states that they found one after another, and any end.</summary>
    public void Add(List<int> arrivals, List<ulong> states, int? end)
    {
        if (_histories.Count < MaxHistories)
        {
            _histories.Add(new([.. arrivals], [.. states], end));
        }
    }

    /// <summary>Null unless some winner raises the odds of an end state by more than chance could.</summary>
    /// <param name="ends">The numbers of the end states, likeliest first.</param>
    /// <param name="odds">Their chances.</param>
    public DecisiveArrivals? Finish(int[] ends, double[] odds)
    {
        History[] choosing = [.. _histories.Take(_histories.Count / 2)],
            testing = [.. _histories.Skip(choosing.Length)];
        int[] likeliest = [.. ends.Take(DecisiveArrivals.MaxEnds)];
        Rival[] candidates = Rival.Among(Ranked(choosing, likeliest, odds));
        Dictionary<Rival, int[]> steps = candidates.ToDictionary(rival => rival, rival => Steps(rival, choosing));
        Rival[] rivals = Rival.Choose(candidates, some =>
            Race(some, [.. some.Select(rival => steps[rival])], choosing, likeliest)
                .Sum(one => one.Winner.Explained(odds) * one.Earliness)
        );
        Winner[] race =
        [
            .. Race(rivals, [.. rivals.Select(rival => Steps(rival, testing))], testing, ends)
                .Select(one => one.Winner),
        ];
        return race.Any(one => one.Favours(odds, testing.Length, race.Length).Rise > 0)
            ? new(race, null, testing.Length)
            : null;
    }

    /// <summary>The species whose early establishment goes most with one end state or another.</summary>
    private int[] Ranked(History[] histories, int[] ends, double[] odds)
    {
        double[][] covariances = [.. model.Pool.Names.Select(_ => new double[ends.Length])];
        foreach (History history in histories)
        {
            foreach ((int step, int species) in history.Arrivals.Index().DistinctBy(one => one.Item))
            {
                for (int i = 0; i < ends.Length; i++)
                {
                    covariances[species][i] += ((history.End == ends[i] ? 1 : 0) - odds[i]) * history.Earliness(step);
                }
            }
        }

        double[] scores = [.. covariances.Select(row => row.Sum(value => value * value))];
        return
        [
            .. Enumerable
                .Range(0, scores.Length)
                .Where(i => scores[i] > 0)
                .OrderByDescending(i => scores[i])
                .Take(MaxCandidates),
        ];
    }

    /// <summary>The step of each history at which a rival would win, or else <see cref="MaxSteps"/>.</summary>
    private int[] Steps(Rival rival, History[] histories) =>
        [
            .. histories.Select(history =>
                Enumerable
                    .Range(0, history.Arrivals.Length)
                    .FirstOrDefault(
                        step =>
                            rival.WinsBy(model, history.States.AsSpan(step * model.StateWords), history.Arrivals[step]),
                        MaxSteps
                    )
            ),
        ];

    /// <summary>There are no winners if some rival never wins.</summary>
    private (Winner Winner, double Earliness)[] Race(Rival[] rivals, int[][] steps, History[] histories, int[] ends)
    {
        List<(Winner Winner, double Earliness)> race = [];
        int[] firsts = [.. histories.Select((_, i) => steps.Select(other => other[i]).Append(MaxSteps - 1).Min())];
        foreach ((Rival rival, int[] own) in rivals.Zip(steps))
        {
            int[] won = [.. Enumerable.Range(0, histories.Length).Where(i => own[i] == firsts[i])];
            if (won.Length == 0)
            {
                return [];
            }

            ILookup<int?, int> byEnd = won.ToLookup(i => histories[i].End);
            double total = histories.Length;
            Winner winner = rival.AsWinner(model, won.Length / total, ends.Select(end => byEnd[end].Count() / total));
            race.Add((winner, won.Average(i => histories[i].Earliness(own[i]))));
        }

        return [.. race];
    }

    private sealed record History(int[] Arrivals, ulong[] States, int? End)
    {
        /// <summary>A late step may only be a sign of an end that was already decided, so an early one counts for more.</summary>
        public double Earliness(int step) => 1 - (double)step / Arrivals.Length;
    }
}
