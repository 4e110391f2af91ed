using System.Text.Json.Nodes;
using Sere.Parameters;

namespace Sere.Cli.Bindings;

/// <summary>
/// What the R or Python package asks for, in a JSON file: the <c>job</c>, the user's <c>directory</c>, the <c>paths</c>,
/// how to show <c>progress</c>, whether any inputs are <c>attached</c>, and the <c>options</c>, each of which is a list
/// of <c>values</c> as text, perhaps with <c>keys</c>.
/// </summary>
internal sealed class Request(string file)
{
    private readonly JsonNode _asked = JsonNode.Parse(File.ReadAllBytes(file))!;
    private readonly string _beside = file[..^Path.GetFileName(file).Length];
    private string? _usersFolder;

    public string Job => (string)_asked["job"]!;

    public string[] Paths => [.. Texts(_asked["paths"]).Select(Found)];

    /// <summary>"live" for a line that is redrawn, "log" for a few lines, or "none".</summary>
    public string Progress => (string)_asked["progress"]!;

    public string[] Options => [.. _asked["options"]!.AsObject().Select(option => option.Key)];

    /// <summary>Whether an option is typed as NAME=VALUE, and so takes a dictionary or a named vector.</summary>
    public static bool TakesPairs(Parameter parameter) =>
        parameter.ValueName.Contains('=') || parameter.ValueName is "LIST|FILE" or "CONDITION";

    /// <summary>
    /// Inputs from memory lie beside the request. If there are any, the job runs there, so that messages and results
    /// call them by their bare names, and not by a temporary path.
    /// </summary>
    public void EnterFolder()
    {
        string users = (string)_asked["directory"]!;
        bool staysThere = !(bool)_asked["attached"]! && Directory.Exists(users);
        _usersFolder = staysThere ? null : users;
        Environment.CurrentDirectory = staysThere ? users : _beside;
    }

    /// <summary>An option as it would be typed.</summary>
    public string? TextOf(Parameter parameter)
    {
        if (_asked["options"]![parameter.Name] is not JsonNode option)
        {
            return null;
        }

        IEnumerable<string> items = Texts(option["values"]);
        if (TakesPairs(parameter) && Texts(option["keys"]) is { Length: > 0 } keys)
        {
            items = keys.Zip(items, (key, value) => key.Length == 0 ? value : $"{key}={value}");
        }

        items = items.Select(item =>
            parameter.ValueName switch
            {
                "FILE" or "FOLDER" => Found(item),
                "LIST|FILE" when File.Exists(Found(item)) => Found(item),
                "NAME=PATH" when item.Split('=', 2) is [string name, string path] => $"{name}={Found(path)}",
                _ => item,
            }
        );
        return parameter.IsList
            ? string.Join('\n', items.Select(item => item.Replace('\n', ' ')))
            : string.Join(',', items);
    }

    private static string[] Texts(JsonNode? list) => [.. list?.AsArray().GetValues<string>() ?? []];

    /// <summary>A path as it is from the folder in which the job runs.</summary>
    private string Found(string path)
    {
        if (_usersFolder is null || path.Length == 0)
        {
            return path;
        }

        return path.StartsWith(_beside, StringComparison.Ordinal)
            ? path[_beside.Length..]
            : Path.Combine(_usersFolder, path);
    }
}
