using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace EnergyFunctions.Modeling.Numerics;

/// <summary>
/// Solves normal equations. Unlike a library Cholesky it accepts a singular matrix: a column that the earlier ones
/// already explain is dropped and gets a zero coefficient, which is how every model survives collinear data.
/// </summary>
/// <remarks>A = U'U, with U upper triangular. A x = b is then solved as U'y = b and U x = y.</remarks>
internal sealed class Cholesky
{
    /// <summary>A column is dropped when less than this share of its sum of squares is its own.</summary>
    private const double CollinearShare = 1e-11;

    /// <summary>U, in rows padded to whole vectors. What lies left of the diagonal is not read.</summary>
    private readonly double[] upper;
    private readonly int size;
    private readonly int stride;

    /// <summary>Factorises a symmetric row-major matrix, reading its lower triangle.</summary>
    public Cholesky(ReadOnlySpan<double> matrix, int size)
    {
        this.size = size;
        stride = (size + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        upper = new double[size * stride];
        for (var i = 0; i < size; i++)
        {
            var row = FromDiagonal(i);
            for (var j = 0; j < row.Length; j++)
            {
                row[j] = matrix[((i + j) * size) + i];
            }

            var sumOfSquares = row[0];
            RemoveEarlierRows(i);
            if (row[0] > CollinearShare * sumOfSquares)
            {
                TensorPrimitives.Divide<double>(row, Math.Sqrt(row[0]), row);
                Rank++;
            }
            else
            {
                row.Clear();
            }
        }
    }

    public int Rank { get; }

    public bool Keeps(int column) => upper[(column * stride) + column] > 0;

    public double[] Solve(ReadOnlySpan<double> rightHandSide)
    {
        var solution = rightHandSide[..size].ToArray();
        for (var i = 0; i < size; i++)
        {
            var row = FromDiagonal(i);
            var later = solution.AsSpan(i + 1);
            solution[i] = Keeps(i) ? solution[i] / row[0] : 0;
            TensorPrimitives.MultiplyAdd<double>(row[1..], -solution[i], later, later);
        }

        for (var i = size - 1; i >= 0; i--)
        {
            var row = FromDiagonal(i);
            var explained = TensorPrimitives.Dot<double>(row[1..], solution.AsSpan(i + 1));
            solution[i] = Keeps(i) ? (solution[i] - explained) / row[0] : 0;
        }

        return solution;
    }

    /// <summary>The inverse, row-major, with zeros for dropped columns.</summary>
    public double[] Inverse()
    {
        var inverse = new double[size * size];
        var unit = new double[size];
        for (var i = 0; i < size; i++)
        {
            unit[i] = 1;
            Solve(unit).CopyTo(inverse, i * size);
            unit[i] = 0;
        }

        return inverse;
    }

    private Span<double> FromDiagonal(int row) => upper.AsSpan((row * stride) + row, size - row);

    /// <summary>Takes U(k, i) x row k from row i, for every earlier k.</summary>
    private void RemoveEarlierRows(int i)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(upper.AsSpan());
        var vectorsPerRow = stride / Vector<double>.Count;
        var firstVector = i / Vector<double>.Count;
        var own = vectors.Slice((i * vectorsPerRow) + firstVector, vectorsPerRow - firstVector);
        for (var k = 0; k < i; k++)
        {
            var earlier = vectors.Slice((k * vectorsPerRow) + firstVector, own.Length);
            var multiple = new Vector<double>(-upper[(k * stride) + i]);
            for (var at = 0; at < own.Length; at++)
            {
                own[at] = Vector.MultiplyAddEstimate(earlier[at], multiple, own[at]);
            }
        }
    }
}
