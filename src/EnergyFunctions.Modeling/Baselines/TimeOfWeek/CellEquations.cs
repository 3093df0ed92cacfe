using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Numerics;

namespace EnergyFunctions.Modeling.Baselines.TimeOfWeek;

/// <summary>Normal equations for an intercept per cell plus dense terms.</summary>
/// <remarks>
/// With X and y centred within each cell, the ridge solution is (X'X + diag(penalties)) b = X'y, and a cell's intercept
/// is its mean of y - X b. So the cells' own block is never built. Equations of separate rows add, which is how the
/// validation folds share their work.
/// </remarks>
internal sealed class CellEquations
{
    /// <summary>The dense terms and, last, the response.</summary>
    private readonly int columnCount;

    /// <summary>The columns' dot products, row-major and not yet centred.</summary>
    private readonly double[] products;

    /// <summary>For each cell, the sum of each column.</summary>
    private readonly double[][] cellSums;
    private readonly int[] cellCounts;

    /// <param name="columns">The dense terms, then the response.</param>
    /// <param name="cellOfRow">Each row's cell.</param>
    /// <param name="cellCount">How many cells there are.</param>
    /// <param name="rows">The rows to use, all of them known.</param>
    public CellEquations(IReadOnlyList<double[]> columns, int[] cellOfRow, int cellCount, int[] rows)
        : this(columns.Count, cellCount)
    {
        // Folds are whole weeks or months, so their rows come in long runs, which need not be copied.
        var runStart = 0;
        for (var index = 1; index <= rows.Length; index++)
        {
            if (index == rows.Length || rows[index] != rows[index - 1] + 1)
            {
                Gram.AddLowerTriangle(columns, rows[runStart], index - runStart, products);
                runStart = index;
            }
        }

        Gram.Mirror(products, columnCount);
        double[][] values = [.. columns];
        foreach (var row in rows)
        {
            var sums = cellSums[cellOfRow[row]];
            for (var column = 0; column < sums.Length; column++)
            {
                sums[column] += values[column][row];
            }

            cellCounts[cellOfRow[row]]++;
        }
    }

    private CellEquations(int columnCount, int cellCount)
    {
        this.columnCount = columnCount;
        products = new double[columnCount * columnCount];
        cellSums = [.. Enumerable.Range(0, cellCount).Select(_ => new double[columnCount])];
        cellCounts = new int[cellCount];
    }

    private int TermCount => columnCount - 1;

    public static CellEquations Sum(IReadOnlyList<CellEquations> parts)
    {
        var sum = new CellEquations(parts[0].columnCount, parts[0].cellCounts.Length);
        foreach (var part in parts)
        {
            TensorPrimitives.Add<double>(sum.products, part.products, sum.products);
            TensorPrimitives.Add<int>(sum.cellCounts, part.cellCounts, sum.cellCounts);
            foreach (var (total, own) in sum.cellSums.Zip(part.cellSums))
            {
                TensorPrimitives.Add<double>(total, own, total);
            }
        }

        return sum;
    }

    /// <summary>Swaps in another response over the same rows, which spares the terms' own products.</summary>
    /// <param name="terms">The dense terms, with zero wherever they are unknown.</param>
    /// <param name="response">Zero on every row that is not in the equations.</param>
    /// <param name="cellOfRow">Each row's cell.</param>
    public void ReplaceResponse(IReadOnlyList<double[]> terms, double[] response, int[] cellOfRow)
    {
        for (var column = 0; column < columnCount; column++)
        {
            var product = TensorPrimitives.Dot<double>(column < TermCount ? terms[column] : response, response);
            products[(TermCount * columnCount) + column] = product;
            products[(column * columnCount) + TermCount] = product;
        }

        for (var cell = 0; cell < cellCounts.Length; cell++)
        {
            cellSums[cell][TermCount] = 0;
        }

        for (var row = 0; row < response.Length; row++)
        {
            cellSums[cellOfRow[row]][TermCount] += response[row];
        }
    }

    /// <summary>Ridge regression with a penalty for each dense term. A cell without rows gets NaN.</summary>
    public (double[] Intercepts, double[] Coefficients) Solve(IReadOnlyList<double> penalties)
    {
        var centred = CentredProducts();
        var matrix = new double[TermCount * TermCount];
        for (var term = 0; term < TermCount; term++)
        {
            centred.AsSpan(term * columnCount, TermCount).CopyTo(matrix.AsSpan(term * TermCount));
            matrix[(term * TermCount) + term] += penalties[term];
        }

        var productsWithResponse = centred.AsSpan(TermCount * columnCount, TermCount);
        var coefficients = new Cholesky(matrix, TermCount).Solve(productsWithResponse);
        double[] intercepts = [.. Enumerable.Range(0, cellCounts.Length).Select(cell => Intercept(cell, coefficients))];
        return (intercepts, coefficients);
    }

    /// <summary>Centring within a cell takes sum(i) x sum(j) / count from the product of columns i and j.</summary>
    private double[] CentredProducts()
    {
        var centred = (double[])products.Clone();
        foreach (var cell in Enumerable.Range(0, cellCounts.Length).Where(cell => cellCounts[cell] > 0))
        {
            var sums = cellSums[cell];
            for (var column = 0; column < columnCount; column++)
            {
                var row = centred.AsSpan(column * columnCount, columnCount);
                TensorPrimitives.MultiplyAdd<double>(sums, -sums[column] / cellCounts[cell], row, row);
            }
        }

        return centred;
    }

    private double Intercept(int cell, double[] coefficients)
    {
        var sums = cellSums[cell];
        var explained = TensorPrimitives.Dot<double>(sums.AsSpan(0, TermCount), coefficients);
        return (sums[TermCount] - explained) / cellCounts[cell];
    }
}
