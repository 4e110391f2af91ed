using Sere.Webs;

namespace Sere.Formats;

/// <summary>A community of the R package cheddar: nodes.csv, trophic.links.csv and properties.csv.</summary>
internal static class CheddarFolder
{
    private const string Nodes = "nodes.csv";
    private const string Links = "trophic.links.csv";

    /// <summary>Returns the files that it read.</summary>
    public static List<InputFile> Read(string folder, WebDraft draft)
    {
        if (!File.Exists(Path.Combine(folder, Nodes)))
        {
            throw new InputException(
                $"{folder} is not a cheddar folder, since it has no {Nodes}.",
                "Give the file that holds the links. For a pool, use 'sere community'."
            );
        }

        List<InputFile> files = [InputFile.Read(Path.Combine(folder, Nodes))];
        ReadNodes(TableReader.Read(files[0], draft.Notes), draft);
        if (File.Exists(Path.Combine(folder, Links)))
        {
            files.Add(InputFile.Read(Path.Combine(folder, Links)));
            Table links = TableReader.Read(files[1], draft.Notes);
            HashSet<string> known = [.. draft.Names];
            new EdgeListWeb(links, EdgeColumns.Find(links, draft.Options.Columns), draft)
            {
                Layout = "a cheddar folder",
                CheckName = (row, column) =>
                {
                    if (!known.Contains(row[column]))
                    {
                        throw new InputException(
                            $"{links.Locate(row, column)} names '{row[column]}', which is not in "
                                + $"{Nodes}.{Spelling.Suggest(row[column], known)}"
                        );
                    }
                },
            }.Read();
        }
        else
        {
            draft.Describe($"a cheddar folder without {Links}", "a resource", "a consumer", sourceEats: false);
        }

        return files;
    }

    public static void Write(FoodWeb web, string title, Func<string, TextWriter> create)
    {
        var fields = TraitFields.In(web);
        using CsvWriter nodes = new(create(Nodes), ["node", .. fields.Select(field => field.Cheddar)]);
        foreach ((string name, SpeciesTraits traits) in web.Species.Zip(web.Traits))
        {
            nodes.Text(name);
            Array.ForEach(fields, field => nodes.Number(field.Get(traits)));
            nodes.EndRow();
        }

        if (web.Links.Count > 0)
        {
            TableWriters.EdgeList(web, create(Links), listsIsolated: false);
        }

        // Cheddar insists on a unit for M and for N.
        string[] units =
        [
            .. fields.Where(field => field.Cheddar is "M" or "N").Select(field => $"{field.Cheddar}.units"),
        ];
        using CsvWriter properties = new(create("properties.csv"), ["title", .. units]);
        properties.Text(title);
        Array.ForEach(units, _ => properties.Text("unknown"));
        properties.EndRow();
    }

    private static void ReadNodes(Table table, WebDraft draft)
    {
        Row header = table.Rows.FirstOrDefault(row => row.Cells.Any(cell => Label.Key(cell) == "node"))
            ?? throw new InputException($"{table.Source} has no column headed 'node'.");
        int names = Array.FindIndex(header.Cells, cell => Label.Key(cell) == "node");
        int[] traits =
        [
            .. Enumerable
                .Range(0, header.Cells.Length)
                .Where(column => TraitFields.IsTrait(header[column].ToUpperInvariant())),
        ];
        Row[] rows = [.. table.Rows.Where(row => row.Line > header.Line)];
        NumberReader numbers = new(
            table,
            rows.SelectMany(row => traits.Select(column => row[column])),
            draft.Options.DecimalMark
        );
        foreach (Row row in rows)
        {
            int node = draft.DeclareNode(
                row[names].Length > 0
                    ? row[names]
                    : throw new InputException($"{table.Locate(row, names)} has no species name.")
            );
            foreach (
                int column in traits.Where(column => row[column].Length > 0 && !NumberReader.IsMissing(row[column]))
            )
            {
                double value = numbers.Read(row, column, () => $"{header[column]} of '{row[names]}'");
                draft.Traits[node] = TraitFields.With(draft.Traits[node], header[column].ToUpperInvariant(), value);
            }
        }
    }
}
