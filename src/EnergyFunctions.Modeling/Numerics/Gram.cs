using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EnergyFunctions.Modeling.Numerics;

/// <summary>X'X of a dense design held as columns, with vector instructions.</summary>
internal static class Gram
{
    /// <summary>Rows per pass: few enough that a hundred columns of them stay in the processor's cache.</summary>
    private const int BlockRows = 768;

    /// <summary>Three columns against three keep nine sums and six operands within sixteen vector registers.</summary>
    private const int Tile = 3;

    /// <summary>The symmetric matrix of the columns' dot products, row-major.</summary>
    public static double[] Compute(IReadOnlyList<double[]> columns)
    {
        var gram = new double[columns.Count * columns.Count];
        AddLowerTriangle(columns, 0, columns.Count == 0 ? 0 : columns[0].Length, gram);
        Mirror(gram, columns.Count);
        return gram;
    }

    /// <summary>Adds some rows' products to the lower triangle of a row-major matrix.</summary>
    public static void AddLowerTriangle<T>(IReadOnlyList<T[]> columns, int firstRow, int rowCount, double[] gram)
        where T : struct, IFloatingPoint<T>
    {
        T[][] values = [.. columns];
        for (var start = firstRow; start < firstRow + rowCount; start += BlockRows)
        {
            var length = Math.Min(BlockRows, firstRow + rowCount - start);
            for (var i = 0; i < values.Length; i += Tile)
            {
                for (var j = 0; j <= i; j += Tile)
                {
                    AddTile(values, i, j, start, length, gram);
                }
            }
        }
    }

    /// <summary>Copies the lower triangle to the upper.</summary>
    public static void Mirror(double[] gram, int size)
    {
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                gram[(j * size) + i] = gram[(i * size) + j];
            }
        }
    }

    /// <summary>Past the last column, a tile repeats that one, and those sums are not kept.</summary>
    private static void AddTile<T>(T[][] columns, int i, int j, int start, int length, double[] gram)
        where T : struct, IFloatingPoint<T>
    {
        ref var left0 = ref First(columns, i, start, length);
        ref var left1 = ref First(columns, i + 1, start, length);
        ref var left2 = ref First(columns, i + 2, start, length);
        ref var right0 = ref First(columns, j, start, length);
        ref var right1 = ref First(columns, j + 1, start, length);
        ref var right2 = ref First(columns, j + 2, start, length);
        Vector<T> s00 = default, s01 = default, s02 = default;
        Vector<T> s10 = default, s11 = default, s12 = default;
        Vector<T> s20 = default, s21 = default, s22 = default;
        var vectorRows = length - (length % Vector<T>.Count);
        for (nuint row = 0; row < (nuint)vectorRows; row += (nuint)Vector<T>.Count)
        {
            Vector<T> a = Load(ref right0, row), b = Load(ref right1, row), c = Load(ref right2, row);
            Vector<T> x = Load(ref left0, row), y = Load(ref left1, row), z = Load(ref left2, row);
            s00 = MultiplyAdd(x, a, s00);
            s01 = MultiplyAdd(x, b, s01);
            s02 = MultiplyAdd(x, c, s02);
            s10 = MultiplyAdd(y, a, s10);
            s11 = MultiplyAdd(y, b, s11);
            s12 = MultiplyAdd(y, c, s12);
            s20 = MultiplyAdd(z, a, s20);
            s21 = MultiplyAdd(z, b, s21);
            s22 = MultiplyAdd(z, c, s22);
        }

        ReadOnlySpan<T> sums =
        [
            Vector.Sum(s00), Vector.Sum(s01), Vector.Sum(s02),
            Vector.Sum(s10), Vector.Sum(s11), Vector.Sum(s12),
            Vector.Sum(s20), Vector.Sum(s21), Vector.Sum(s22),
        ];
        for (var down = 0; down < Tile && i + down < columns.Length; down++)
        {
            for (var across = 0; across < Tile && j + across <= i + down; across++)
            {
                var sum = sums[(down * Tile) + across];
                for (var row = start + vectorRows; row < start + length; row++)
                {
                    sum += columns[i + down][row] * columns[j + across][row];
                }

                gram[((i + down) * columns.Length) + j + across] += double.CreateTruncating(sum);
            }
        }
    }

    /// <summary>Taking the span checks once that the unchecked loads stay within the column.</summary>
    private static ref T First<T>(T[][] columns, int column, int start, int length) =>
        ref MemoryMarshal.GetReference(columns[Math.Min(column, columns.Length - 1)].AsSpan(start, length));

    private static Vector<T> Load<T>(ref T first, nuint row) => Vector.LoadUnsafe(ref first, row);

    /// <summary>The fused instruction has no generic form. The compiler keeps only the branch of its type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> MultiplyAdd<T>(Vector<T> x, Vector<T> y, Vector<T> sum) => typeof(T) == typeof(float)
        ? Vector.MultiplyAddEstimate(x.As<T, float>(), y.As<T, float>(), sum.As<T, float>()).As<float, T>()
        : Vector.MultiplyAddEstimate(x.As<T, double>(), y.As<T, double>(), sum.As<T, double>()).As<double, T>();
}
