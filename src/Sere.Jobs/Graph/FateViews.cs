namespace Sere.Jobs;

/// <summary>An end state in brief. An exact probability needs no interval.</summary>
internal sealed record EndSketch(double Probability, string Kind, string Members, double[] Interval);

/// <summary>What decides where assembly ends, in words, a table and flows. Graphs and odds share it.</summary>
/// <param name="ends">The end states, likeliest first.</param>
/// <param name="firsts">The odds for each first arrival; null where they are not known.</param>
/// <param name="decisive">Null where none are known.</param>
/// <param name="histories">The size of the sample; null if the odds are exact.</param>
internal sealed class FateViews(
    EndSketch[] ends,
    IReadOnlyList<FirstArrival>? firsts,
    DecisiveArrivals? decisive,
    int? histories = null
)
{
    private const int MaxWays = 5,
        MaxTold = 3,
        MaxCharted = 15;
    private const double LeastRise = 0.02;
    private const string Bands =
        "A band's width is the share of all histories that take it, and its colour is their end.";

    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "fifth"];

    private readonly double[] _odds = [.. ends.Select(end => end.Probability)];
    private readonly Winner[] _race = decisive?.Race ?? [],
        _firsts = [.. (firsts ?? []).Select(one => new Winner([one.Species], one.Share, one.Probabilities))];

    private Shift[] Winners =>
        field ??= Shifts(_race, decisive?.Histories, one => $"{Event(one)} before {Others(one)}");

    /// <summary>None if the race is that to be first, which need not be told twice.</summary>
    private Shift[] Firsts =>
        field ??=
            Winners.Length > 0 && _firsts.All(one => _race.Any(rival => rival.Species.SequenceEqual(one.Species)))
                ? []
                : Shifts(_firsts, histories, one => $"{Name(one)} is first");

    private string NoShift =>
        histories is null
            ? "No first arrival moves the odds much."
            : "No arrival moves the odds by more than this sample can tell.";

    public static void WriteTable(IReadOnlyList<FirstArrival>? firsts, RunFolder folder)
    {
        if (firsts is null)
        {
            return;
        }

        using CsvWriter table = folder.Table("first_arrival.csv", "species", "share", "end_state", "probability");
        foreach (FirstArrival arrival in firsts)
        {
            foreach ((int end, double chance) in arrival.Probabilities.Index().Where(one => one.Item > 0))
            {
                table.Text(arrival.Species).Numbers([arrival.Share, end + 1, chance]).EndRow();
            }
        }
    }

    public IEnumerable<Finding> Findings()
    {
        List<string> told = [.. Winners.Take(MaxTold).Select(Told)];
        told.AddRange(Firsts.Take(Math.Max(MaxTold - told.Count, 1)).Select(Told));
        if (decisive?.Decided?.Count > 0)
        {
            IEnumerable<string> shares = decisive
                .Decided.Take(MaxTold)
                .Select(
                    (one, i) => $"{Short(one.Key)} ({Prose.Percent(one.Value)}{(i == 0 ? " of the outcome" : "")})"
                );
            told.Insert(0, $"The most decisive arrivals are those of {Prose.List(shares)}.");
        }

        if (told.Count == 0 && ends.Length > 1 && _firsts.Length > 1)
        {
            told.Add(NoShift);
        }

        return told.Count == 0 ? [] : [new([.. told])];
    }

    /// <summary>Gives the report a lead, of the flows that tell most, and charts the end states.</summary>
    public void Draw(Report report)
    {
        if (ends.Length < 2)
        {
            return;
        }

        Winner[] named = [.. Firsts.Take(MaxWays).Select(one => one.Winner)];
        if (Winners.Length > 0)
        {
            report.Lead = Flows("fates", Told(Winners[0]), "Which comes first", _race, "none of these");
        }

        // Among many species, each is first so seldom that its band can hardly be seen.
        if (named.Length > 0 && (report.Lead is null || named.Sum(one => one.Share) > 0.25))
        {
            Figure first = Flows("first_arrival", Told(Firsts[0]), "Who is first of all", named, "any other");
            report.Add(report.Lead is null ? null : first);
            report.Lead ??= first;
        }

        string plain = _firsts.Length > 1 ? NoShift : "The odds of each end state";
        report.Lead ??= Flows("fates", plain, "", [], "any order");
        report.AddCharts(
            "end_states",
            "End states and their odds",
            (ends.Length > MaxCharted ? $"The likeliest {MaxCharted} of {Prose.Count(ends.Length)}. " : "")
                + $"The table of end states lists their species.{OddsFigures.Lines([ends[0].Interval])}",
            OddsFigures.Chances(
                ends.Take(MaxCharted).Select((end, i) => ($"End {i + 1}: {end.Kind}", end.Probability, end.Interval))
            )
        );
    }

    private static string Short(string name) => Lettering.Shortened(name, 60);

    private static string Name(Winner winner) => string.Join(" meets ", winner.Species.Select(Short));

    private static string Event(Winner winner) => Name(winner) + (winner.Species.Length == 1 ? " establishes" : "");

    /// <summary>Such as "C and D", or "A meets B or any of C and D establishes".</summary>
    private string Others(Winner winner)
    {
        ILookup<bool, Winner> others = _race.Except([winner]).ToLookup(one => one.Species.Length == 1);
        string[] singles = [.. others[true].Select(Name)];
        string last = singles.Length > 1 ? $"any of {Prose.List(singles)}" : string.Concat(singles);
        return winner.Species.Length == 1 && !others.Contains(false)
            ? Prose.List(singles)
            : string.Join(" or ", others[false].Select(Name).Concat(last is "" ? [] : [$"{last} establishes"]));
    }

    /// <summary>The arrivals that raise the odds of some end state, those that explain most first.</summary>
    private Shift[] Shifts(Winner[] rivals, int? sample, Func<Winner, string> conditionOf) =>
        [
            .. from one in rivals
            where ends.Length > 1 && rivals.Length > 1
            let favour = one.Favours(_odds, sample, rivals.Length)
            where favour.Rise >= LeastRise
            orderby Math.Round(one.Explained(_odds), 9) descending
            select new Shift(one, favour.End, conditionOf(one)),
        ];

    private string Told(Shift shift) =>
        $"If {shift.Condition}, the {Ordinals[shift.End]} end state goes from {Prose.Percent(_odds[shift.End])} "
        + $"to {(histories is null ? "" : "about ")}{Prose.Percent(shift.Winner.Probabilities[shift.End])}.";

    /// <summary>The histories that no winner accounts for take a way of their own.</summary>
    private Figure Flows(string name, string title, string heading, Winner[] winners, string others)
    {
        FlowEnd[] stops = [.. Stops()];
        double[] odds = [.. _odds.Take(DecisiveArrivals.MaxEnds)];
        List<FlowWay> ways = [];
        foreach (Winner winner in winners.OrderBy(one => one.Favours(_odds, null, 1).End))
        {
            Add(Name(winner), winner.Share, [.. odds.Zip(winner.Probabilities, (_, chance) => chance * winner.Share)]);
        }

        double[] unclaimed = [.. odds.Select((chance, end) => Math.Max(chance - ways.Sum(way => way.Shares[end]), 0))];
        Add(others, 1 - winners.Sum(one => one.Share), unclaimed);
        return FlowFigure.Of(name, title, Bands, heading, [.. ways], stops);

        // A sample's race has only half of its histories, so what it leaves may have to be scaled down to fit.
        void Add(string label, double share, double[] flows)
        {
            if (share > 1e-9)
            {
                double scale = share / Math.Max(flows.Sum(), share);
                double[] all = [.. flows.Select(flow => flow * scale), Math.Max(share - flows.Sum(), 0)];
                ways.Add(new(label, all[..stops.Length]));
            }
        }
    }

    /// <summary>The likelier end states, and then all else as one.</summary>
    private IEnumerable<FlowEnd> Stops()
    {
        foreach ((int i, EndSketch end) in ends.Take(DecisiveArrivals.MaxEnds).Index())
        {
            string detail = end.Members is "" ? end.Kind : $"{end.Kind}: {end.Members}";
            yield return new($"End {i + 1}: {Prose.Percent(end.Probability)}", detail, Palette.OfFate(i));
        }

        int rarer = ends.Length - DecisiveArrivals.MaxEnds;
        double rest = 1 - _odds.Take(DecisiveArrivals.MaxEnds).Sum();
        if (rest > 1e-9)
        {
            string detail =
                Prose.Count(rarer, "rarer end state") + (_odds.Sum() < 1 - 1e-9 ? ", or still changing" : "");
            yield return new($"The rest: {Prose.Percent(rest)}", rarer > 0 ? detail : "still changing", Palette.Rare);
        }
    }

    private sealed record Shift(Winner Winner, int End, string Condition);
}
