using System.Globalization;

namespace Sere.Models.Webworld;

/// <summary>A species that established, whether or not it is still there.</summary>
/// <param name="Name">Its name, which follows from its attributes.</param>
/// <param name="Parent">The position of its parent in the ancestry; null for a founder or an immigrant.</param>
/// <param name="Born">The event at which it came.</param>
/// <param name="Died">The event at which it was lost; null if it was not.</param>
public readonly record struct Lineage(string Name, int? Parent, long Born, long? Died);

internal static class Ancestry
{
    /// <summary>The tree of the living, with lengths in events. Separate origins are joined at event 0.</summary>
    public static string Newick(IReadOnlyList<Lineage> lineages, long now)
    {
        // From the youngest back, each lineage's living descendants are complete before it joins its parent.
        Dictionary<int, Clade> clades = lineages
            .Index()
            .Where(one => one.Item.Died is null)
            .ToDictionary(one => one.Index, one => new Clade(one.Item.Name, now));
        List<string> roots = [];
        for (int i = lineages.Count - 1; i >= 0; i--)
        {
            if (!clades.Remove(i, out Clade? clade))
            {
                continue;
            }

            long born = lineages[i].Born;
            if (lineages[i].Parent is int parent)
            {
                clades[parent] = clades.TryGetValue(parent, out Clade? sister)
                    ? new Clade($"({sister.From(born)},{clade.From(born)})", born)
                    : clade;
            }
            else
            {
                roots.Add(clade.From(0));
            }
        }

        return roots.Count == 1 && roots[0].StartsWith('(') ? $"{roots[0]};" : $"({string.Join(',', roots)});";
    }

    /// <summary>Some Newick text, and the time of its root.</summary>
    private sealed record Clade(string Text, long Time)
    {
        public string From(long time) => string.Create(CultureInfo.InvariantCulture, $"{Text}:{Time - time}");
    }
}
