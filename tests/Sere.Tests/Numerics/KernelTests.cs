using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Sere.Numerics;

namespace Sere.Tests.Numerics;

public class KernelTests
{
    [Fact]
    public void The_exponential_is_within_a_few_roundings() =>
        Seeded.ForAll(Seeded.Uniform(-300, 300).Array[40], 100, values =>
        {
            double[] powers = new double[values.Length];
            Lanes.SetExp(powers, values);
            Near.Equal(values.Select(Math.Exp), powers, 1e-15);
        });

    [Fact]
    public void Block_elimination_solves_what_it_accepts() =>
        Seeded.ForAll(Gen.Int[1, 23].SelectMany(size => Seeded.Matrix(size, Seeded.Uniform(-1, 1))), 60, entries =>
        {
            int size = entries.GetLength(0);
            PaddedMatrix matrix = new(size, size);
            double[] scales = [.. Enumerable.Range(0, size).Select(j => 1.0 / (1 + j % 3))];
            Matrix<double> shifted = CreateMatrix.Dense(size, size, (i, j) =>
                (i == j ? 5 : 0) - (matrix[i, j] = entries[i, j]) * scales[j]
            );
            BlockSolver solver = new();
            Assert.True(solver.TryFactor(5, matrix, scales));
            double[] values = [.. Enumerable.Range(0, matrix.Stride).Select(i => i < size ? i + 1.0 : 0)];
            double[] expected = [.. shifted.Solve(CreateVector.Dense(values[..size])), .. values[size..]];
            solver.Solve(values);
            Near.Equal(expected, values, absolute: 1e-12);
        });

    [Fact]
    public void Block_elimination_declines_a_matrix_that_needs_pivoting() =>
        Assert.False(new BlockSolver().TryFactor(1e-9, new PaddedMatrix(2, 2) { [0, 1] = 1, [1, 0] = -1 }, [1, 1]));
}
