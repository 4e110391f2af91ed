using Sere.Assembly;
using Sere.Numerics;

namespace Sere.Models.Webworld;

/// <summary>A species' attributes, in order and without repeats.</summary>
internal sealed class Genome
{
    public Genome(IEnumerable<int> attributes)
    {
        Attributes = [.. attributes];
        Array.Sort(Attributes);
        Key = Bits.Hash(Array.ConvertAll(Attributes, attribute => (ulong)attribute + 1));
    }

    public int[] Attributes { get; }

    /// <summary>Stands for the attributes in comparisons.</summary>
    public ulong Key { get; }

    public string Name => field ??= NameOf(Key);

    /// <summary>Six syllables, so that a species has the same name wherever it lives.</summary>
    public static string NameOf(ulong key) => string.Create(12, key, (letters, rest) =>
        {
            for (int i = 0; i < letters.Length; i++)
            {
                string choices = i % 2 == 0 ? "bdfghjklmnprstvz" : "aeiou";
                (rest, ulong digit) = Math.DivRem(rest, (ulong)choices.Length);
                letters[i] = choices[(int)digit];
            }
        });

    public static Genome Draw(WorldParameters space, RandomStream random)
    {
        HashSet<int> attributes = [];
        while (attributes.Count < space.AttributesEach)
        {
            attributes.Add(random.NextIndex(space.Attributes));
        }

        return new Genome(attributes);
    }

    /// <summary>The same with one attribute replaced.</summary>
    public Genome Mutant(WorldParameters space, RandomStream random)
    {
        int[] attributes = [.. Attributes];
        int novel;
        do
        {
            novel = random.NextIndex(space.Attributes);
        } while (attributes.AsSpan().Contains(novel));

        attributes[random.NextIndex(attributes.Length)] = novel;
        return new Genome(attributes);
    }
}
