using System.Numerics.Tensors;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;

/// <summary>
/// Kohonen's map on a hexagonal grid. <paramref name="Units"/> holds each unit's weights, row by row.
/// </summary>
/// <remarks>
/// Lei's Eq. 3.7 moves each unit towards one point v at a time: <c>w(t + 1) = w(t) + h(d, t) L(t) (v - w(t))</c>, where
/// h falls with the grid distance d from v's best-matching unit. The batch form used here sets
/// <c>w = sum(h v) / sum(h)</c> over all points. It needs no learning rate L, and ignores the points' order.
/// </remarks>
internal sealed record SelfOrganizingMap(int Rows, int Columns, double[][] Units)
{
    public const int NoUnit = -1;

    private const int Epochs = 20;

    /// <summary>Trains a map from an ordered start, with a radius that shrinks at each epoch.</summary>
    /// <param name="points">Vectors of one length, without gaps.</param>
    /// <param name="rows">The grid's height.</param>
    /// <param name="columns">The grid's width.</param>
    /// <param name="lastRadius">How far along the grid a point pulls at the end. Near zero, units become means.</param>
    public static SelfOrganizingMap Train(double[][] points, int rows, int columns, double lastRadius)
    {
        var map = new SelfOrganizingMap(rows, columns, OrderedStart(points, rows, columns));
        var firstRadius = Math.Max(lastRadius, Math.Max(rows, columns) / 4.0);
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            var radius = firstRadius * Math.Pow(lastRadius / firstRadius, epoch / (Epochs - 1.0));
            map = map.AfterEpoch(points, radius);
        }

        return map;
    }

    /// <summary>Euclidean, as in Lei's Eq. 3.6.</summary>
    public static double Distance(double[] one, double[] other) => Math.Sqrt(SquaredDistance(one, other));

    /// <summary>The unit nearest to the point, or <see cref="NoUnit"/> if the point is unknown.</summary>
    public int BestMatchingUnit(double[] point)
    {
        var best = NoUnit;
        var minSquare = double.PositiveInfinity;
        for (var unit = 0; unit < Units.Length; unit++)
        {
            var square = SquaredDistance(point, Units[unit]);
            if (square < minSquare)
            {
                best = unit;
                minSquare = square;
            }
        }

        return best;
    }

    /// <summary>A unit's x and y. Odd rows are shifted by half, so that all six neighbours lie at distance 1.</summary>
    public double[] Position(int unit)
    {
        var (row, column) = Math.DivRem(unit, Columns);
        return [column + (row % 2 / 2.0), row * Math.Sqrt(3) / 2];
    }

    /// <summary>
    /// Each unit's mean distance to the units beside it (Ultsch and Siemon 1990). Ridges part clusters.
    /// </summary>
    public double[] UMatrix()
    {
        var positions = Positions();
        return [.. Units.Select(MeanDistanceToNeighbours)];

        double MeanDistanceToNeighbours(double[] weights, int unit) => Enumerable.Range(0, Units.Length)
            .Where(other => other != unit && Distance(positions[unit], positions[other]) < Math.Sqrt(2))
            .Select(other => Distance(weights, Units[other]))
            .DefaultIfEmpty()
            .Average();
    }

    private static double SquaredDistance(double[] one, double[] other)
    {
        var sum = 0.0;
        for (var axis = 0; axis < one.Length; axis++)
        {
            sum += (one[axis] - other[axis]) * (one[axis] - other[axis]);
        }

        return sum;
    }

    /// <summary>Columns run along the quantiles of the points' widest axis, and rows along those of the next.</summary>
    private static double[][] OrderedStart(double[][] points, int rows, int columns)
    {
        var axes = Enumerable.Range(0, points[0].Length).ToList();
        var valuesOnAxis = axes.ConvertAll(axis => Array.ConvertAll(points, point => point[axis]));
        var widestFirst = axes.OrderByDescending(axis => valuesOnAxis[axis].PopulationVariance()).ToList();
        var ticksOnAxis = axes.ConvertAll(axis => Quantiles(valuesOnAxis[axis], TickCount(axis)));
        return [.. Enumerable.Range(0, rows * columns).Select(StartOf)];

        int TickCount(int axis) => widestFirst.IndexOf(axis) switch
        {
            0 => columns,
            1 => rows,
            _ => 1,
        };

        double[] StartOf(int unit)
        {
            var (row, column) = Math.DivRem(unit, columns);
            var widest = widestFirst[0];
            return [.. ticksOnAxis.Select((ticks, axis) => ticks[axis == widest ? column : row % ticks.Length])];
        }

        static double[] Quantiles(double[] values, int count) =>
            [.. Enumerable.Range(0, count).Select(tick => values.Quantile((tick + 0.5) / count))];
    }

    private double[][] Positions() => [.. Enumerable.Range(0, Units.Length).Select(Position)];

    private (double[][] Sums, int[] Counts) SumByBestMatchingUnit(double[][] points)
    {
        var sums = Array.ConvertAll(Units, unit => new double[unit.Length]);
        var counts = new int[Units.Length];
        foreach (var point in points)
        {
            var unit = BestMatchingUnit(point);
            TensorPrimitives.Add<double>(sums[unit], point, sums[unit]);
            counts[unit]++;
        }

        return (sums, counts);
    }

    private SelfOrganizingMap AfterEpoch(double[][] points, double radius)
    {
        var positions = Positions();
        var weightedSums = Array.ConvertAll(Units, unit => new double[unit.Length]);
        var totalPulls = new double[Units.Length];
        var (pointSums, pointCounts) = SumByBestMatchingUnit(points);
        foreach (var matched in Enumerable.Range(0, Units.Length).Where(unit => pointCounts[unit] > 0))
        {
            for (var unit = 0; unit < Units.Length; unit++)
            {
                var pull = Math.Exp(-SquaredDistance(positions[unit], positions[matched]) / (2 * radius * radius));
                totalPulls[unit] += pull * pointCounts[matched];
                TensorPrimitives.MultiplyAdd<double>(pointSums[matched], pull, weightedSums[unit], weightedSums[unit]);
            }
        }

        return this with { Units = [.. weightedSums.Select(WeightedMean)] };

        double[] WeightedMean(double[] sum, int unit) =>
            totalPulls[unit] > 0 ? Array.ConvertAll(sum, value => value / totalPulls[unit]) : Units[unit];
    }
}
