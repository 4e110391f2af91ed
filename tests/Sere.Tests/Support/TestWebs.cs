using CsCheck;
using Sere.Webs;

namespace Sere.Tests;

/// <summary>Webs to test with. In text, <c>a&gt;b</c> means that b eats a, and a bare name has no links.</summary>
internal static class TestWebs
{
    public static FoodWeb Of(string text)
    {
        string[][] items = [.. text.Split(' ').Select(item => item.Split('>'))];
        List<string> names = [.. items.SelectMany(item => item).Distinct()];
        return new FoodWeb(
            names,
            items
                .Where(item => item.Length == 2)
                .Select(item => new Link(names.IndexOf(item[0]), names.IndexOf(item[1])))
        );
    }

    public static FoodWeb Of(int count, Func<int, int, bool> isEatenBy) =>
        new(
            Enumerable.Range(0, count).Select(i => $"s{i}"),
            from resource in Enumerable.Range(0, count)
            from consumer in Enumerable.Range(0, count)
            where isEatenBy(resource, consumer)
            select new Link(resource, consumer)
        );

    /// <summary>Small webs with cannibals, loops and sometimes unfed species.</summary>
    public static Gen<FoodWeb> Small { get; } =
        from count in Gen.Int[2, 8]
        from draws in Seeded.Matrix(count, Seeded.Uniform(0, 1))
        select Of(count, (resource, consumer) =>
            consumer > 0 && draws[resource, consumer] < (resource < consumer ? 0.55 : 0.2)
        );

    /// <summary>The links and the unlinked species, in a form that does not depend on their order.</summary>
    public static string Text(FoodWeb web) =>
        string.Join(
            ' ',
            web.Links.Select(link =>
                    FormattableString.Invariant(
                        $"{web.Species[link.Resource]}>{web.Species[link.Consumer]}{(link.Weight == 1 ? "" : ":")}{(link.Weight == 1 ? null : link.Weight)}"
                    )
                )
                .Concat(web.Species.Where((_, i) => !web.Links.Any(link => link.Resource == i || link.Consumer == i)))
                .Order(StringComparer.Ordinal)
        );

    public static double[] Defined(this IReadOnlyList<double?>? values) => [.. values!.Select(value => value!.Value)];
}
