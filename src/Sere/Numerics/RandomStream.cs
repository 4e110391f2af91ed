using System.Numerics;

namespace Sere.Numerics;

/// <summary>
/// What a stream is for. One seed gives unrelated streams for each purpose. The numbers never change.
/// </summary>
internal enum StreamPurpose
{
    Replicate = 1,
    Pool = 2,
    Web = 3,
    Strengths = 4,
    Resampling = 5,
    Removals = 6,
    World = 7,
}

/// <summary>
/// The xoshiro256** generator of Blackman and Vigna, seeded through SplitMix64. Unlike that of <see cref="Random"/>,
/// its stream cannot change with the runtime, so a published seed keeps its meaning.
/// </summary>
internal sealed class RandomStream
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private ulong _s0,
        _s1,
        _s2,
        _s3;

    /// <summary>The stream numbered <paramref name="index"/>, which depends on no other stream.</summary>
    public RandomStream(long seed, StreamPurpose purpose, long index = 0) =>
        Restart(Mix(Mix(Mix((ulong)seed + GoldenGamma) + (ulong)purpose) + (ulong)index));

    /// <summary>The four words from which the rest of the stream follows.</summary>
    public ulong[] State
    {
        get => [_s0, _s1, _s2, _s3];
        set => (_s0, _s1, _s2, _s3) = (value[0], value[1], value[2], value[3]);
    }

    /// <summary>Becomes the stream of a key, which should be well mixed.</summary>
    public void Restart(ulong key)
    {
        _s0 = Mix(key += GoldenGamma);
        _s1 = Mix(key += GoldenGamma);
        _s2 = Mix(key += GoldenGamma);
        _s3 = Mix(key + GoldenGamma);
    }

    /// <summary>The SplitMix64 finaliser: a bijection in which every bit in affects every bit out.</summary>
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(_s1 * 5, 7) * 9;
        ulong shifted = _s1 << 17;
        _s2 ^= _s0;
        _s3 ^= _s1;
        _s1 ^= _s2;
        _s0 ^= _s3;
        _s2 ^= shifted;
        _s3 = BitOperations.RotateLeft(_s3, 45);
        return result;
    }

    /// <summary>Uniform on [0, 1).</summary>
    public double NextUniform() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    /// <summary>Uniform on 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int other = NextIndex(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    /// <summary>Standard normal, by the Box–Muller transform.</summary>
    public double NextNormal() =>
        Math.Sqrt(-2 * Portable.Log(1 - NextUniform())) * Portable.Cos(2 * Math.PI * NextUniform());

    /// <summary>The number of trials up to and including the first success. It always takes one draw.</summary>
    public double NextGeometric(double success)
    {
        double uniform = NextUniform();
        if (success >= 1)
        {
            return 1;
        }

        // 1 − success rounds away a tiny chance.
        double logFailure = success < 1e-8 ? -success : Portable.Log(1 - success);
        return 1 + Math.Floor(Portable.Log(1 - uniform) / logFailure);
    }
}
