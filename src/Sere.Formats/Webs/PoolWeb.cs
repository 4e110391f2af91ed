using Sere.LotkaVolterra;

namespace Sere.Formats;

/// <summary>
/// A pool's folder as a food web: one species eats another if it gains from it, and the other does not gain in return.
/// </summary>
internal static class PoolWeb
{
    public static bool IsIn(string folder) =>
        File.Exists(Path.Combine(folder, PoolWriter.InteractionsFile))
        && File.Exists(Path.Combine(folder, PoolWriter.GrowthFile));

    public static IReadOnlyList<InputFile> Read(string folder, WebDraft draft)
    {
        PoolFile file = PoolReader.Read(folder);
        SpeciesPool pool = file.Pool;
        draft.Notes.AddRange(file.Warnings);
        draft.Describe("a pool, in which a row that gains from a column eats it", "row", "column", sourceEats: true);
        int[] nodes = [.. pool.Names.Select(draft.DeclareNode)];
        foreach (int eater in nodes)
        {
            draft.Traits[eater] = draft.Traits[eater] with { BodyMass = pool.BodyMasses?[eater] };
            foreach (int prey in nodes.Where(prey => pool.Effect(eater, prey) > 0 && pool.Effect(prey, eater) <= 0))
            {
                draft.Arrow(eater, prey);
            }
        }

        return file.Files;
    }
}
