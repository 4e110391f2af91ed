using System.Numerics;
using Sere.Numerics;

namespace Sere.Assembly;

/// <summary>Sets of small numbers as bits in 64-bit words.</summary>
internal static class Bits
{
    public static int WordsFor(int bits) => (bits + 63) / 64;

    public static bool Has(ReadOnlySpan<ulong> words, int bit) => (words[bit >> 6] >> bit & 1) != 0;

    public static void Add(Span<ulong> words, int bit) => words[bit >> 6] |= 1UL << bit;

    public static int Count(ReadOnlySpan<ulong> words)
    {
        int count = 0;
        foreach (ulong word in words)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    public static void Pack(ReadOnlySpan<int> bits, Span<ulong> words)
    {
        words.Clear();
        foreach (int bit in bits)
        {
            Add(words, bit);
        }
    }

    /// <summary>Lists the bits in ascending order, and returns their number.</summary>
    public static int Unpack(ReadOnlySpan<ulong> words, Span<int> bits)
    {
        int count = 0;
        for (int i = 0; i < words.Length; i++)
        {
            for (ulong word = words[i]; word != 0; word &= word - 1)
            {
                bits[count++] = 64 * i + BitOperations.TrailingZeroCount(word);
            }
        }

        return count;
    }

    public static int[] ToArray(ReadOnlySpan<ulong> words)
    {
        int[] bits = new int[Count(words)];
        Unpack(words, bits);
        return bits;
    }

    public static ulong Hash(ReadOnlySpan<ulong> words, ulong salt = 0)
    {
        ulong hash = salt * 0x9E3779B97F4A7C15;
        foreach (ulong word in words)
        {
            hash = RandomStream.Mix(hash + word);
        }

        return hash;
    }
}
