using System.Text.Json;

namespace Sere.Formats;

/// <summary>
/// A pool that the R or Python package passes on: a line of JSON with its <c>names</c> and <c>parts</c>, and then the
/// little-endian doubles of each part, by draw, row and column. Nothing is guessed or tidied, as it is in a user's file.
/// </summary>
internal static class PassedPool
{
    private const string Source = "the pool";

    public static bool IsAt(string path) => path.EndsWith(".sere-pool", StringComparison.Ordinal);

    public static void AddParts(InputFile file, PoolParts parts)
    {
        try
        {
            int start = Array.IndexOf(file.Bytes, (byte)'\n') + 1;
            using var header = JsonDocument.Parse(file.Bytes.AsMemory(0, start));
            Label[] names = Names(header.RootElement.GetProperty("names"));
            foreach (JsonElement part in header.RootElement.GetProperty("parts").EnumerateArray())
            {
                string name = part.GetProperty("name").ToString();
                int draws = part.GetProperty("draws").GetInt32();
                SpeciesColumn? kind = SpeciesColumn.Of(name);
                int[] shape = [Math.Max(draws, 1), names.Length, kind is null ? names.Length : 1];
                ReadOnlyMemory<byte> bytes = file.Bytes.AsMemory(
                    start,
                    (int)(ArrayFiles.CountOf(shape) * sizeof(double))
                );
                start += bytes.Length;
                NumberArray array = new(Source, name, shape, IsByColumn: false, new('f', sizeof(double), false), bytes);
                ArrayPart numbers = new(array, draws > 0 ? 0 : null, kind is null ? [1, 2] : [1], names)
                {
                    Source = Source,
                    Item = $"'{name}'",
                    Name = name,
                    Kind = kind,
                };
                if (kind is null)
                {
                    parts.SetMatrix(numbers);
                }
                else
                {
                    parts.Vectors.Add(numbers);
                }
            }
        }
        catch (Exception failure)
            when (failure
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
            )
        {
            throw new InputException($"{file.Path} is not a pool as Sere's R and Python packages write it.");
        }
    }

    private static Label[] Names(JsonElement list)
    {
        Label[] names = [.. list.EnumerateArray().Select((name, i) => new Label(name.ToString(), $"Species {i + 1}"))];

        // Options and saved tables know a name as it is when tidied.
        NameMatcher.RefuseBlanksAndRepeats([.. names.Select(name => name with { Text = CellCleaner.Tidy(name.Text) })]);
        return names;
    }
}
