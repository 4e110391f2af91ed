namespace Sere.Jobs;

/// <summary>Charts of how abundance is shared among species.</summary>
internal static class Abundances
{
    /// <summary>Adds the rank–abundance curves of those webs that have at least three species.</summary>
    public static void AddRanked(
        Report report,
        string caption,
        params IEnumerable<(string Name, IEnumerable<double> Abundances)> webs
    )
    {
        IEnumerable<Series> curves =
            from web in webs
            where web.Abundances.Count(value => value > 0) > 2
            select Series.Of(web.Name, Mark.MarkedLine, web.Abundances.OrderDescending().Index(), one =>
                new(one.Index + 1, one.Item)
            );
        Chart chart = new("Rank of species", Scale.Log("Abundance (units of the data)"), [.. curves]);
        report.AddCharts("rank_abundance", "Rank and abundance", caption, chart);
    }
}
