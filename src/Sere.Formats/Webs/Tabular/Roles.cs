using System.Text.RegularExpressions;

namespace Sere.Formats;

/// <summary>What a heading says of the species below it.</summary>
internal enum Role
{
    Resource,
    Consumer,
    Source,
    Target,
}

/// <summary>The words with which people head their columns.</summary>
internal static partial class Roles
{
    /// <summary>
    /// The rank of a heading that starts with a role but goes on to something else, such as prey_mass.
    /// </summary>
    public const int Doubtful = 2;

    /// <summary>
    /// A heading's role, if any, and its rank: 0 for names, 1 for identifiers, or <see cref="Doubtful"/>.
    /// </summary>
    public static (Role Role, int Rank)? Of(string heading)
    {
        string[] words =
            heading.Length > 60 ? [] : [.. Words().Matches(heading).Select(word => word.Value.ToLowerInvariant())];
        for (int i = 0; i < words.Length; i++)
        {
            if (Heading().Match(words[i]) is { Success: true } match)
            {
                string rest = string.Concat([.. words[..i], match.Groups["rest"].Value, .. words[(i + 1)..]]);
                Role role = Enum.GetValues<Role>().First(named => match.Groups[named.ToString()].Success);
                return (
                    role,
                    NameWords().IsMatch(rest) ? 0
                    : IdWords().IsMatch(rest) ? 1
                    : Doubtful
                );
            }
        }

        return null;
    }

    /// <summary>
    /// Whether rows eat columns, by a corner cell such as "predator \ prey"; null if it does not say.
    /// </summary>
    public static bool? RowsEat(string corner) =>
        corner.Split(['\\', '/', '|'], StringSplitOptions.TrimEntries).Select(Of).ToArray() switch
        {
            [(Role.Consumer, 0), (Role.Resource, 0)] or [(Role.Consumer, 0)] => true,
            [(Role.Resource, 0), (Role.Consumer, 0)] or [(Role.Resource, 0)] => false,
            _ => null,
        };

    public static bool HeadsWeights(string heading) =>
        Label.Key(heading)
            is "weight"
                or "weights"
                or "flow"
                or "flux"
                or "strength"
                or "value"
                or "amount"
                or "link"
                or "interaction"
                or "presence"
                or "freq";

    /// <summary>Whether a column may divide the rows into kinds of link, or into different webs.</summary>
    public static bool HeadsKinds(string heading) => KindWords().IsMatch(Label.Key(heading));

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+")]
    private static partial Regex Words();

    [GeneratedRegex(
        "^((?<Resource>resources?|res|preys?|food|eaten|victim|hosts?|diet)"
            + "|(?<Consumer>consumers?|cons?|predators?|preds?|eater|parasites?|parasitoids?)"
            + "|(?<Source>source|from|src|donor|tail)|(?<Target>target|to|dst|dest|recipient|head))"
            + "(?<rest>|name|names|id|species|taxon|taxonomy|nodeid)$"
    )]
    private static partial Regex Heading();

    [GeneratedRegex("^(species|spp?|taxon|taxa|taxonomy|node|scientific|latin|item|group)?(names?|label)?$")]
    private static partial Regex NameWords();

    [GeneratedRegex("^(species|spp?|taxon|node)?(ids?|code|no|number|index)$")]
    private static partial Regex IdWords();

    [GeneratedRegex(
        "^((link|interaction|edge)?type(name)?|interaction|(food)?web(name|id)?|network(name|id)?|site|year)$"
    )]
    private static partial Regex KindWords();
}
