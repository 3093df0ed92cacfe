using System.Numerics.Tensors;

namespace EnergyFunctions.Modeling.Numerics;

/// <summary>A series holds NaN where its value is unknown. These name the tests for that.</summary>
internal static class Known
{
    public static bool Both(double first, double second) => double.IsFinite(first) && double.IsFinite(second);

    public static bool All(params ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (!double.IsFinite(value))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The rows in which every column is known. The columns are as long as the first.</summary>
    public static int[] Rows(params ReadOnlySpan<double[]> columns)
    {
        // Zero times a value is zero if that is known, and NaN if not.
        var marks = new double[columns[0].Length];
        foreach (var column in columns)
        {
            TensorPrimitives.MultiplyAdd<double>(column.AsSpan(0, marks.Length), 0, marks, marks);
        }

        var rows = new int[marks.Length];
        var count = 0;
        for (var row = 0; row < marks.Length; row++)
        {
            rows[count] = row;
            count += marks[row] == 0 ? 1 : 0;
        }

        Array.Resize(ref rows, count);
        return rows;
    }

    /// <summary>The values that are known, in order: the same array, if all are.</summary>
    public static double[] Values(double[] values) => All(values) ? values : Gather(values, Rows(values));

    /// <summary>The values at those rows, in a new array.</summary>
    public static T[] Gather<T>(T[] values, int[] rows)
    {
        var gathered = GC.AllocateUninitializedArray<T>(rows.Length);
        for (var at = 0; at < rows.Length; at++)
        {
            gathered[at] = values[rows[at]];
        }

        return gathered;
    }
}
