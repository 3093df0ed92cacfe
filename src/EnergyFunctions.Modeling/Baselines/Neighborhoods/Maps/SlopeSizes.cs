using EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;

/// <summary>How steeply daily energy moves with each coefficient, whichever way it moves.</summary>
/// <remarks>
/// Lei's weights are the slopes of one plane. On a meter that both heats and cools, the two slopes cancel in it. So
/// temperature gets a bent line, every other coefficient a slope for cool days and one for warm days, and a weight is
/// the root mean square of its slope over the days. For a load that is a plane, these are his weights.
/// </remarks>
internal static class SlopeSizes
{
    private const int MaxPieces = 8;

    /// <summary>
    /// A piece of the bent line rests on at least this many days, or its slope would be mostly noise.
    /// </summary>
    private const int MinDaysPerPiece = 45;

    /// <summary>A weight for each of <paramref name="columns"/>, of which the first is temperature.</summary>
    public static double[] Measure(TrainingDays days, double[][] columns)
    {
        var temperature = columns[0];
        var usable = Known.Gather(temperature, days.Usable);
        var pieceCount = Math.Clamp(usable.Length / MinDaysPerPiece, 1, MaxPieces);
        var pieces = Pieces(temperature, usable, pieceCount);
        var median = pieceCount > 1 ? usable.Median() : double.NegativeInfinity;
        double[][][] termsOfColumn = [pieces, .. columns.Skip(1).Select(CoolAndWarm)];

        var isWorking = DayFlags.Column(days.Days, day => day.IsWorking);
        double[] isWarm = [.. temperature.Select(value => value > median ? 1.0 : 0)];
        double[][] levels = [LinearRegression.Ones(isWorking.Length), isWorking, isWarm];
        var regression = new LinearRegression([.. levels, .. termsOfColumn.SelectMany(terms => terms)], days.Totals);

        // Each slope of a coefficient holds on the same number of days.
        var weights = new double[columns.Length];
        var first = levels.Length;
        foreach (var (column, terms) in termsOfColumn.Index())
        {
            weights[column] = regression.Coefficients[first..(first + terms.Length)].RootMeanSquare();
            first += terms.Length;
        }

        return weights;

        double[][] CoolAndWarm(double[] column) => pieceCount == 1
            ? [column]
            :
            [
                [.. column.Select((value, day) => temperature[day] > median ? 0 : value)],
                [.. column.Select((value, day) => temperature[day] > median ? value : 0)],
            ];
    }

    /// <summary>The temperature clamped to each quantile range, so that a piece's coefficient is its slope.</summary>
    private static double[][] Pieces(double[] temperature, double[] usable, int count)
    {
        double[] knots = [.. Enumerable.Range(0, count + 1).Select(knot => usable.Quantile((double)knot / count))];
        return [.. knots.Zip(knots[1..], Clamped)];

        double[] Clamped(double min, double max) => Array.ConvertAll(temperature, value => Math.Clamp(value, min, max));
    }
}
