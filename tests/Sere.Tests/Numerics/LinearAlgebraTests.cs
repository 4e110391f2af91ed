using System.Numerics;
using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Sere.Numerics;

namespace Sere.Tests.Numerics;

public class LinearAlgebraTests
{
    private static readonly Gen<double[,]> Matrices = Gen.Int[1, 23]
        .SelectMany(size => Seeded.Matrix(size, Seeded.Uniform(-1, 1)));

    [Fact]
    public void One_solver_agrees_with_MathNet_on_systems_of_changing_size()
    {
        LuSolver solver = new();
        Seeded.ForAll(Matrices, 200, values =>
        {
            int size = Fill(solver.Matrix, values);
            double[] right = [.. Enumerable.Range(1, size).Select(i => 1.0 / i)],
                solution = new double[Lanes.RoundUp(size)];
            right.CopyTo(solution, 0);
            Assert.True(solver.TryFactor(1e-13));
            solver.Solve(solution);
            Near.Equal(
                CreateMatrix.DenseOfArray(values).Solve(CreateVector.Dense(right)),
                solution[..size],
                1e-8,
                1e-10
            );
        });
    }

    [Fact]
    public void A_singular_matrix_is_refused()
    {
        LuSolver solver = new();
        Fill(
            solver.Matrix,
            new[,]
            {
                { 0.1, 0.2, 0.3 },
                { 0.4, 0.5, 0.6 },
                { 0.7, 0.8, 0.9 },
            }
        );
        Assert.False(solver.TryFactor(1e-13));
    }

    [Fact]
    public void Eigenvalues_agree_with_MathNet() =>
        Seeded.ForAll(Matrices, 200, values =>
            AssertSame([.. CreateMatrix.DenseOfArray(values).Evd().EigenValues], Eigenvalues(values), 1e-9)
        );

    [Fact]
    public void Eigenvalues_do_not_depend_on_units() => Seeded.ForAll(Matrices, 50, values =>
        {
            Matrix<double> scaled = CreateMatrix
                .DenseOfArray(values)
                .MapIndexed((i, j, value) => value * Math.Pow(1e4, i % 5 - j % 5));
            AssertSame(Eigenvalues(values), Eigenvalues(scaled.ToArray()), 1e-9);
        });

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(9)]
    public void A_cyclic_permutation_has_the_roots_of_unity(int size) =>
        AssertSame(
            [.. Enumerable.Range(0, size).Select(k => Complex.FromPolarCoordinates(1, 2 * Math.PI * k / size))],
            Eigenvalues(CreateMatrix.Dense(size, size, (i, j) => i == (j + 1) % size ? 1.0 : 0).ToArray()),
            1e-12
        );

    [Fact]
    public void A_shuffled_nilpotent_matrix_has_radius_zero() =>
        Assert.Equal(
            0,
            Spectrum.Radius(
                Eigenvalues(CreateMatrix.Dense(30, 30, (i, j) => i * 7 % 30 > j * 7 % 30 ? 1.0 : 0).ToArray())
            )
        );

    [Fact]
    public void The_maximin_agrees_with_the_tableau_method_even_with_ties()
    {
        MaximinSolver solver = new();
        Gen<double[][]> games =
            from weights in Gen.Int[1, 9]
            from entry in Gen.OneOf<Gen<double>>(Seeded.Uniform(-1, 1), Gen.Int[-1, 1].Select(i => (double)i))
            from rows in entry.Array[weights].Array[1, 60]
            select rows;
        Seeded.ForAll(games, 500, rows =>
        {
            PaddedMatrix payoffs = new(rows[0].Length, 0);
            Array.ForEach(rows, row => row.CopyTo(payoffs.AppendColumn()));
            Assert.Equal(PlainSimplex.Maximin(rows), solver.Solve(payoffs), 1e-11);
            Assert.Equal(1, solver.Weights.ToArray().Sum(), 1e-12);
        });
    }

    private static int Fill(PaddedMatrix matrix, double[,] values)
    {
        int size = values.GetLength(0);
        matrix.Reset(size, size);
        for (int entry = 0; entry < size * size; entry++)
        {
            matrix[entry / size, entry % size] = values[entry / size, entry % size];
        }

        return size;
    }

    private static Complex[] Eigenvalues(double[,] values)
    {
        EigenvalueSolver solver = new();
        Fill(solver.Matrix, values);
        return solver.Solve().ToArray();
    }

    private static void AssertSame(Complex[] expected, Complex[] actual, double tolerance)
    {
        List<Complex> unmatched = [.. actual];
        foreach (Complex value in expected)
        {
            Complex nearest = unmatched.MinBy(other => (other - value).Magnitude);
            Assert.InRange((nearest - value).Magnitude, 0, tolerance);
            unmatched.Remove(nearest);
        }

        Assert.Empty(unmatched);
    }
}
