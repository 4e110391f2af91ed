using System.Numerics;

namespace Sere.Models.Levels;

/// <summary>
/// Packs occupancies into as few words as the resources allow: one, for any graph that can be mapped.
/// </summary>
internal sealed class OccupancyPacker
{
    private readonly (int Word, int Shift, ulong Mask)[] _fields;

    public OccupancyPacker(LevelRates rates)
    {
        // A level's total population bounds its occupancy. By eqn 13, γ₋·P_{ℓ+1} is less than γ₊·P_{ℓ−1}.
        List<(int, int, ulong)> fields = [];
        (double below, double most) = (rates.Resources, rates.Resources / rates.Loss);
        (int word, int shift) = (0, 0);
        for (int level = 1, levels = ClosedForms.MostLevels(rates); level <= levels; level++)
        {
            if (level > Occupancy.MaxLevels || most > 1e8)
            {
                throw new LimitException(
                    $"These parameters allow more than {Occupancy.MaxLevels} levels, or 100 million species in one.",
                    "Lower `resources` or `gain`, or raise `loss`."
                );
            }

            int bits = BitOperations.Log2((uint)most + 1) + 1;
            (word, shift) = shift + bits > 64 ? (word + 1, 0) : (word, shift);
            fields.Add((word, shift, (1UL << bits) - 1));
            (below, most, shift) = (most, below * rates.Gain / rates.Loss, shift + bits);
        }

        // An invader may try one level more. The highest bit stays clear.
        (word, shift) = shift + 1 > 63 ? (word + 1, 0) : (word, shift);
        fields.Add((word, shift, 1));
        (_fields, Words) = ([.. fields], word + 1);
    }

    public int Words { get; }

    /// <summary>The most levels that a viable community can have.</summary>
    public int Levels => _fields.Length - 1;

    /// <summary>The lowest bits of a state, which hold the first level.</summary>
    public ulong FirstLevelMask => _fields[0].Mask;

    public void Pack(in Occupancy species, Span<ulong> state)
    {
        for (int word = 0; word < state.Length; word++)
        {
            state[word] = 0;
        }

        for (int i = 0; i < _fields.Length; i++)
        {
            state[_fields[i].Word] |= (ulong)species[i + 1] << _fields[i].Shift;
        }
    }

    /// <summary>As <see cref="Occupancy.Remove"/>, for a state of one word.</summary>
    public ulong Remove(ulong state, int level)
    {
        (_, int shift, ulong mask) = _fields[level - 1];
        ulong one = 1UL << shift;
        return (state >> shift & mask) > 1 ? state - one : state & (one - 1);
    }

    public int Top(ReadOnlySpan<ulong> state)
    {
        int top = _fields.Length;
        while (top > 0 && Field(state, top - 1) == 0)
        {
            top--;
        }

        return top;
    }

    public int Richness(ReadOnlySpan<ulong> state)
    {
        int richness = 0;
        for (int i = 0; i < _fields.Length; i++)
        {
            richness += Field(state, i);
        }

        return richness;
    }

    public Occupancy Unpack(ReadOnlySpan<ulong> state)
    {
        Occupancy species = default;
        species[0] = 1;
        for (int i = 0; i < _fields.Length; i++)
        {
            species[i + 1] = Field(state, i);
        }

        return species;
    }

    private int Field(ReadOnlySpan<ulong> state, int i) =>
        (int)(state[_fields[i].Word] >> _fields[i].Shift & _fields[i].Mask);
}
