using System.Text.RegularExpressions;
using Sere.Numerics;

namespace Sere.Webs;

/// <summary>Signs that an observed web is not what its user thinks.</summary>
internal static partial class WebChecks
{
    /// <summary>The sets of species that are linked to one another but to no others, largest first.</summary>
    public static IEnumerable<ArraySegment<int>> Parts(FoodWeb web) =>
        StrongComponents.Of(web.Partners).InOrder().OrderByDescending(part => part.Count);

    public static IEnumerable<string> Warnings(FoodWeb web)
    {
        int[] producers =
        [
            .. web.Each.Where(species => !web.IsIsolated(species) && Producer().IsMatch(web.Species[species])),
        ];
        int[] feeding = [.. producers.Where(species => !web.IsBasal(species))];

        // In a flow network, detritus receives flows by design.
        string? reversed =
            web.Prey.EdgeCount > 0 && !web.Each.Any(species => web.IsBasal(species) && !web.IsTop(species))
                ? "No basal species is eaten"
            : !web.IsFlowNetwork && 2 * feeding.Length > producers.Length
                ? $"{web.Naming(feeding)} {(feeding.Length == 1 ? "eats" : "eat")} other species"
            : null;
        if (reversed is not null)
        {
            yield return $"{reversed}, so the file may be the wrong way round. `consumers` sets its direction.";
        }

        if (web.Each.Where(web.IsIsolated).ToArray() is [_, ..] isolated)
        {
            yield return "Linked to no other species, and so both basal and top, unless "
                + $"`drop_isolated` is set: {web.Naming(isolated)}.";
        }

        if (Parts(web).Where(part => part.Count > 1).ToArray() is [_, _, ..] parts)
        {
            IEnumerable<string> described = parts.Select(part => $"{{{web.Naming(part)}}}");
            yield return $"The links fall into {Prose.Count(parts.Length)} separate parts: {Prose.List(described, 4)}.";
        }
    }

    // The last word says what a thing is: "algal detritus" is detritus, and "detritus feeders" are not.
    [GeneratedRegex(
        @"(?<![a-z])(detritus|\w*algae?|phytoplankton|plants?|diatoms?|macrophytes?|periphyton"
            + @"|producers?|autotrophs?|(sea)?grass(es)?|litter|[cf]?pom)\W*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Producer();
}
