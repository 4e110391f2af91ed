using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Sere.Numerics;

/// <summary>
/// Vector kernels for spans whose length is a multiple of <see cref="Width"/>. The width is fixed, and multiplications
/// are never fused with additions, so that rounding is the same on every processor.
/// </summary>
internal static class Lanes
{
    public const int Width = 4;

    public static int RoundUp(int length) => (length + Width - 1) & -Width;

    public static int RoundDown(int index) => index & -Width;

    /// <summary>target += factor · source, over the length of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source) =>
        SetSum(target, target, factor, source);

    /// <summary>target = start + factor · source, over the length of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetSum(
        Span<double> target,
        ReadOnlySpan<double> start,
        double factor,
        ReadOnlySpan<double> source
    )
    {
        ref double to = ref MemoryMarshal.GetReference(target);
        ref double first = ref MemoryMarshal.GetReference(start[..target.Length]);
        ref double second = ref MemoryMarshal.GetReference(source[..target.Length]);
        var scale = Vector256.Create(factor);
        for (nuint i = 0; i + Width <= (uint)target.Length; i += Width)
        {
            (Vector256.LoadUnsafe(ref first, i) + scale * Vector256.LoadUnsafe(ref second, i)).StoreUnsafe(ref to, i);
        }
    }

    /// <summary>target = factor · source, over the length of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref double to = ref MemoryMarshal.GetReference(target);
        ref double from = ref MemoryMarshal.GetReference(source[..target.Length]);
        var scale = Vector256.Create(factor);
        for (nuint i = 0; i + Width <= (uint)target.Length; i += Width)
        {
            (scale * Vector256.LoadUnsafe(ref from, i)).StoreUnsafe(ref to, i);
        }
    }

    /// <summary>
    /// Scales values, and moves those whose marker is 1 to <paramref name="marked"/>. Both keep zeros elsewhere.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Split(Span<double> values, double factor, ReadOnlySpan<double> markers, Span<double> marked)
    {
        ref double all = ref MemoryMarshal.GetReference(values);
        ref double marks = ref MemoryMarshal.GetReference(markers[..values.Length]);
        ref double moved = ref MemoryMarshal.GetReference(marked[..values.Length]);
        for (nuint i = 0; i + Width <= (uint)values.Length; i += Width)
        {
            Vector256<double> scaled = factor * Vector256.LoadUnsafe(ref all, i),
                part = scaled * Vector256.LoadUnsafe(ref marks, i);
            part.StoreUnsafe(ref moved, i);
            (scaled - part).StoreUnsafe(ref all, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ref double first = ref MemoryMarshal.GetReference(left);
        ref double second = ref MemoryMarshal.GetReference(right[..left.Length]);
        Vector256<double> sum = Vector256<double>.Zero;
        for (nuint i = 0; i + Width <= (uint)left.Length; i += Width)
        {
            sum += Vector256.LoadUnsafe(ref first, i) * Vector256.LoadUnsafe(ref second, i);
        }

        return sum[0] + sum[1] + (sum[2] + sum[3]);
    }

    /// <summary>A bit for each of at most 64 values, set where the value is above the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MaskAbove(ReadOnlySpan<double> values, double bound)
    {
        ref double from = ref MemoryMarshal.GetReference(values);
        var bounds = Vector256.Create(bound);
        ulong mask = 0;
        for (int i = 0; i + Width <= values.Length; i += Width)
        {
            Vector256<double> above = Vector256.GreaterThan(Vector256.LoadUnsafe(ref from, (nuint)i), bounds);
            mask |= (ulong)above.ExtractMostSignificantBits() << i;
        }

        return mask;
    }

    /// <summary>The largest |errors[i]| / (1 + |values[i]|); NaN if any is.</summary>
    public static double LargestRelative(ReadOnlySpan<double> errors, ReadOnlySpan<double> values)
    {
        Vector256<double> worst = Vector256<double>.Zero;
        for (int i = 0; i < errors.Length; i += Width)
        {
            worst = Vector256.Max(
                worst,
                Vector256.Abs(Vector256.Create(errors[i..]))
                    / (Vector256<double>.One + Vector256.Abs(Vector256.Create(values[i..])))
            );
        }

        return Math.Max(Math.Max(worst[0], worst[1]), Math.Max(worst[2], worst[3]));
    }

    /// <summary>
    /// target = e^source, held within e^±300 so that products neither overflow nor turn subnormal. The runtime's own
    /// version fuses operations where it can, and so rounds differently from one processor to another.
    /// </summary>
    public static void SetExp(Span<double> target, ReadOnlySpan<double> source)
    {
        // Adding this rounds to a whole number, and leaves that number in the lowest bits.
        var rounder = Vector256.Create(1.5 * (1L << 52));
        ref double to = ref MemoryMarshal.GetReference(target);
        ref double from = ref MemoryMarshal.GetReference(source[..target.Length]);
        for (nuint i = 0; i + Width <= (uint)target.Length; i += Width)
        {
            Vector256<double> x = Vector256.ClampNative(
                Vector256.LoadUnsafe(ref from, i),
                Vector256.Create(-300.0),
                Vector256.Create(300.0)
            );
            Vector256<double> shifted = x * 1.4426950408889634 + rounder,
                twos = shifted - rounder;

            // ln 2 is in two parts, the first so short that its product is exact. Then the Padé approximant of order 6.
            Vector256<double> r = x - twos * 0.693145751953125 - twos * 1.4286068203094173e-6,
                square = r * r;
            Vector256<double> odd =
                r * (Vector256.Create(1.0 / 2) + square * (Vector256.Create(1.0 / 66) + square * (1.0 / 15840)));
            Vector256<double> even =
                Vector256<double>.One
                + square
                    * (Vector256.Create(5.0 / 44) + square * (Vector256.Create(1.0 / 792) + square * (1.0 / 665280)));
            (((even + odd) / (even - odd)).AsInt64() + (shifted.AsInt64() << 52)).AsDouble().StoreUnsafe(ref to, i);
        }
    }
}
