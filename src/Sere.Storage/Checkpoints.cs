using System.Text.Json;
using System.Text.Json.Nodes;
using Sere.Assembly;

namespace Sere.Storage;

/// <summary>
/// The journals of an unfinished run, in a folder of their own, beside a record of the run to which they belong. A
/// replicate that ends before its first checkpoint leaves no file, and is simply run again.
/// </summary>
internal sealed class Checkpoints
{
    public const string FolderName = "checkpoint";

    private readonly string _folder;
    private readonly string _identity;
    private readonly TimeSpan _interval;

    /// <exception cref="InputException">
    /// The folder has the checkpoints of another run, and there is no force.
    /// </exception>
    public Checkpoints(string runFolder, JsonObject identity, TimeSpan interval, bool force)
    {
        (_folder, _identity, _interval) = (Path.Combine(runFolder, FolderName), identity.ToJsonString(), interval);
        string? difference = File.Exists(IdentityFile) ? Difference(identity) : null;
        WereFound = File.Exists(IdentityFile) && difference is null;
        if (difference is not null && !force)
        {
            throw new InputException(
                $"{runFolder} holds the checkpoint of an unfinished run with {difference}.",
                "Repeat that run to finish it, or add `force` to start afresh."
            );
        }

        if (!File.Exists(IdentityFile) && Journals().FirstOrDefault() is string users)
        {
            throw new InputException($"{users} is a file that Sere did not write.", "Move it away.");
        }

        if (!WereFound)
        {
            Delete();
        }
    }

    public bool WereFound { get; }

    private string IdentityFile => Path.Combine(_folder, "checkpoint.json");

    public IJournal Journal(int replicate) =>
        new FileJournal(Path.Combine(_folder, $"{replicate}.journal"), _interval, Claim);

    /// <summary>Anything else in the folder is the user's, and stays.</summary>
    public void Delete()
    {
        if (File.Exists(IdentityFile))
        {
            foreach (string file in Journals().Concat(Disk.AsideIn(_folder)).Append(IdentityFile))
            {
                Disk.Delete(file);
            }

            Disk.DeleteIfEmpty(_folder);
        }
    }

    private IEnumerable<string> Journals() =>
        (Directory.Exists(_folder) ? Directory.GetFiles(_folder, "*.journal") : []).Where(file =>
            Path.GetFileNameWithoutExtension(file).All(char.IsAsciiDigit)
        );

    /// <summary>
    /// Null if the record is of the same run. An earlier release may have begun it, and lacked some of today's settings.
    /// </summary>
    private string? Difference(JsonObject identity)
    {
        try
        {
            JsonObject recorded = JsonNode.Parse(File.ReadAllText(IdentityFile))?.AsObject()
                ?? throw new JsonException();
            string version = (string?)recorded["sere_version"] ?? throw new JsonException();
            if (identity.ContainsKey("overlap"))
            {
                // The first release knew no other.
                recorded.TryAdd("overlap", "own");
            }

            return recorded
                .Where(entry => entry.Key != "sere_version" || !Release.CanContinue(version))
                .Where(entry => !JsonNode.DeepEquals(entry.Value, identity[entry.Key]))
                .Select(entry => entry.Value is JsonValue value ? $"`{entry.Key}` {value}" : $"other `{entry.Key}`")
                .FirstOrDefault(
                    version == Release.Version && recorded.Count != identity.Count ? "other settings" : null
                );
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return "a damaged record";
        }
    }

    private void Claim()
    {
        if (!File.Exists(IdentityFile))
        {
            Disk.Write(IdentityFile, _identity);
        }
    }
}
