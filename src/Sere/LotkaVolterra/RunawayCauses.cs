namespace Sere.LotkaVolterra;

/// <summary>Names the interactions that let some species grow without bound.</summary>
internal static class RunawayCauses
{
    private const int MostCauses = 4;

    /// <summary>A sentence on the causes in some sets of runaways, the first sets first.</summary>
    public static string Explain(SpeciesPool pool, IEnumerable<IEnumerable<string>> sets)
    {
        if (pool.Plants?.Crowding == Crowding.BevertonHolt)
        {
            return ExplainFacilitation(pool, sets.Take(100).SelectMany(pool.IndicesOf).Distinct());
        }

        string[] causes =
        [
            .. sets.Take(100).Select(names => Describe(pool, Core(pool, pool.IndicesOf(names)))).Distinct(),
        ];
        string more = causes.Length > MostCauses ? "; and others like these" : "";
        return $"The {(causes.Length > 1 ? "causes" : "cause")}: {string.Join("; ", causes.Take(MostCauses))}{more}.";
    }

    /// <summary>Under Beverton–Holt, one helpful neighbour can be enough, with no loop of benefits.</summary>
    private static string ExplainFacilitation(SpeciesPool pool, IEnumerable<int> runaways)
    {
        IEnumerable<string> benefits =
            from taker in runaways
            from giver in Enumerable.Range(0, pool.Count)
            where pool.Effect(taker, giver) > 0
            orderby pool.Effect(taker, giver) descending
            select $"{pool.Names[giver]} on {pool.Names[taker]} {Prose.Number(pool.Plants!.Competition[taker, giver])}";
        return benefits.Any()
            ? $"The cause: facilitation, a negative α, takes 1 + Σαgx to zero ({Prose.List(benefits, 6)})."
            : "The cause: nothing limits them.";
    }

    /// <summary>
    /// Some of the species whose benefits to each other outweigh their self-limitation, none of whom can be spared.
    /// </summary>
    private static List<int> Core(SpeciesPool pool, int[] species)
    {
        foreach (int alone in species)
        {
            if (pool.Effect(alone, alone) > 0 || (pool.Effect(alone, alone) == 0 && pool.GrowthRates[alone] > 0))
            {
                return [alone];
            }
        }

        // Those who give least are let go first, so that the strongest loop is the one that is left.
        List<int> core = [.. species];
        foreach (int member in species.OrderBy(member => species.Sum(other => Loop(pool, member, other))))
        {
            List<int> rest = core.FindAll(other => other != member);
            core = IsBounded(pool, rest) ? core : rest;
        }

        return core;
    }

    private static double Loop(SpeciesPool pool, int i, int j) =>
        pool.Benefit(i, j) * pool.Benefit(j, i) / Math.Max(pool.Effect(i, i) * pool.Effect(j, j), 1e-200);

    /// <summary>A consumer with no self-limitation is bounded by its food, unless it is part of a loop.</summary>
    private static bool IsBounded(SpeciesPool pool, List<int> species) =>
        Benefits.AreOutweighed(pool, species, ifUnlimited: 1e-100);

    private static string Describe(SpeciesPool pool, List<int> core)
    {
        string Effect(int on, int of) => Prose.Number(pool.Effect(on, of));
        if (core is [int alone] && pool.Effect(alone, alone) >= 0)
        {
            return $"{pool.Names[alone]} does not limit itself (its effect on itself is {Effect(alone, alone)})";
        }

        // A map can leap past the limit in one year, with no loop of benefits.
        if (IsBounded(pool, core))
        {
            IEnumerable<string> help =
                from taker in core
                from giver in Enumerable.Range(0, pool.Count)
                where pool.Benefit(taker, giver) > 0
                select $"{pool.Names[giver]} on {pool.Names[taker]} +{Effect(taker, giver)}";
            return $"a surge takes {Prose.List(pool.NamesOf(core), 8)} past the limit"
                + (help.Any() ? $", with help from others ({Prose.List(help, 4)})" : "");
        }

        IEnumerable<string> benefits =
            from giver in core
            from taker in core
            where pool.Benefit(taker, giver) > 0
            select $"{pool.Names[giver]} on {pool.Names[taker]} +{Effect(taker, giver)}";
        return $"{Prose.List(pool.NamesOf(core), 8)} help each other ({Prose.List(benefits, 8)}) more than they "
            + $"limit themselves ({Prose.List(core.Select(member => Effect(member, member)), 8)})";
    }
}
