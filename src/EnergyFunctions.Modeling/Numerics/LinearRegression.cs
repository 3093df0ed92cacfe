using System.Numerics.Tensors;

namespace EnergyFunctions.Modeling.Numerics;

/// <summary>Least squares. Rows with an unknown value are left out, and collinear columns get zero.</summary>
/// <remarks>Solves the normal equations X'WX b = X'Wy, with W the diagonal matrix of the rows' weights.</remarks>
internal sealed class LinearRegression
{
    private readonly Cholesky factor;

    /// <summary>The caller supplies the intercept's column, if one is wanted.</summary>
    public LinearRegression(IReadOnlyList<double[]> columns, double[] response, double[]? weights = null)
    {
        Rows = Known.Rows([response, .. columns]);
        var size = columns.Count;
        var rootWeights = weights is null ? null : Array.ConvertAll(Rows, row => Math.Sqrt(weights[row]));
        var usesAllAlike = weights is null && Rows.Length == response.Length;
        double[][] known = usesAllAlike ? [.. columns] : [.. columns.Select(Gather)];
        Residuals = Gather(response);
        factor = new Cholesky(Gram.Compute(known), size);
        Coefficients = factor.Solve([.. known.Select(column => TensorPrimitives.Dot<double>(column, Residuals))]);
        for (var column = 0; column < size; column++)
        {
            TensorPrimitives.MultiplyAdd<double>(known[column], -Coefficients[column], Residuals, Residuals);
        }

        SquaredErrorSum = TensorPrimitives.SumOfSquares<double>(Residuals);

        double[] Gather(double[] values)
        {
            var gathered = Known.Gather(values, Rows);
            if (rootWeights is not null)
            {
                TensorPrimitives.Multiply<double>(gathered, rootWeights, gathered);
            }

            return gathered;
        }
    }

    public double[] Coefficients { get; }

    /// <summary>The indices of the rows that were used.</summary>
    public int[] Rows { get; }

    /// <summary>Measured minus fitted for each of <see cref="Rows"/>, times the root of its weight.</summary>
    public double[] Residuals { get; }

    public double SquaredErrorSum { get; }

    public int Rank => factor.Rank;

    /// <summary>The residuals' standard deviation, on n - p degrees of freedom.</summary>
    public double StandardError =>
        Rows.Length > Rank ? Math.Sqrt(SquaredErrorSum / (Rows.Length - Rank)) : double.NaN;

    public static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];

    /// <summary>The columns weighted by the coefficients and summed; NaN where any column is.</summary>
    public static double[] Combine(IReadOnlyList<double[]> columns, IReadOnlyList<double> coefficients)
    {
        var sum = new double[columns[0].Length];
        for (var column = 0; column < columns.Count; column++)
        {
            TensorPrimitives.MultiplyAdd<double>(columns[column], coefficients[column], sum, sum);
        }

        return sum;
    }

    /// <summary>The inverse of X'X, row-major.</summary>
    public double[] InverseGram() => factor.Inverse();

    /// <summary>The coefficients' ordinary standard errors; NaN for a dropped column.</summary>
    public double[] CoefficientErrors()
    {
        var inverse = InverseGram();
        var size = Coefficients.Length;
        return [.. Enumerable.Range(0, size).Select(ErrorOf)];

        double ErrorOf(int column) =>
            factor.Keeps(column) ? StandardError * Math.Sqrt(inverse[(column * size) + column]) : double.NaN;
    }
}
