using CsCheck;

namespace Sere.Tests;

/// <summary>Property tests that try the same cases on every run.</summary>
internal static class Seeded
{
    /// <summary>Checks a property of so many generated values. A failure names the case.</summary>
    public static void ForAll<T>(Gen<T> generator, int cases, Action<T> property)
    {
        for (uint index = 1; index <= cases; index++)
        {
            T value = generator.Generate(new PCG(index, 0x5E4E_5E4E_5E4E * (ulong)index), null, out _);
            try
            {
                property(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {index} fails: {Check.Print(value)}", failure);
            }
        }
    }

    public static Gen<double> Uniform(double low, double high) =>
        Gen.Int[0, 1 << 30].Select(i => low + (high - low) * i / (1 << 30));

    public static Gen<double[,]> Matrix(int size, Gen<double> entry) => entry.Array2D[size, size];
}
