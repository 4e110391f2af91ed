using System.Runtime.CompilerServices;

namespace Sere.Models.Levels;

/// <summary>
/// The number of species at each level. Place 0 is the resource, which counts as one, and the last is always empty.
/// </summary>
[InlineArray(MaxLevels + 3)]
internal struct Occupancy
{
    /// <summary>The most levels in a viable community. An invader may try one more.</summary>
    public const int MaxLevels = 13;

    private int _first;

    /// <summary>The number of levels below the first empty one.</summary>
    public readonly int Top
    {
        get
        {
            int top = 0;
            while (this[top + 1] > 0)
            {
                top++;
            }

            return top;
        }
    }

    public static Occupancy Of(ReadOnlySpan<int> fromFirstLevel)
    {
        Occupancy occupancy = default;
        occupancy[0] = 1;
        fromFirstLevel.CopyTo(occupancy[1..]);
        return occupancy;
    }

    public readonly int[] ToArray() => this[1..(Top + 1)].ToArray();

    /// <summary>Takes one species from a level. An emptied level takes those above it.</summary>
    public void Remove(int level)
    {
        if (--this[level] == 0)
        {
            this[level..].Clear();
        }
    }
}

/// <summary>
/// The density of each species, by level like an <see cref="Occupancy"/>. The last place is the invader's.
/// </summary>
[InlineArray(Invader + 1)]
internal struct Densities
{
    public const int Invader = Occupancy.MaxLevels + 2;

    private double _first;
}
