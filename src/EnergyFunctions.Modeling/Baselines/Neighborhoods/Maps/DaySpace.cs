using EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;

/// <summary>The significant coefficients, weighted so that days lie apart by their effect on energy.</summary>
/// <remarks>
/// Lei (ch. V) takes each weight from a regression of daily energy on the coefficients. The dew point enters as
/// <c>ResTdew = (Tdew - 55 F)+ measured - (Tdew - 55 F)+ usual at that temperature</c>, so that it cannot take
/// temperature's weight.
/// </remarks>
internal sealed record DaySpace(
    IReadOnlyList<DayCoefficient> Coefficients, DewPointTrend? DewPointTrend, double[] Weights)
{
    public static DaySpace Weigh(TrainingDays days, IReadOnlyList<DayCoefficient> significant)
    {
        var all = days.Coefficients;
        var trend = significant.Contains(DayCoefficient.DewPointA5)
            ? DewPointTrend.Fit(all[DayCoefficient.TemperatureA5], all[DayCoefficient.DewPointA5])
            : null;
        var unweighted = new DaySpace(significant, trend, Weights: []);
        return unweighted with { Weights = SlopeSizes.Measure(days, unweighted.Columns(all)) };
    }

    /// <summary>Each significant coefficient by day, unweighted, with the dew point's residual in its place.</summary>
    public double[][] Columns(Dictionary<DayCoefficient, double[]> all)
    {
        return [.. Coefficients.Select(Column)];

        double[] Column(DayCoefficient coefficient) => coefficient == DayCoefficient.DewPointA5
            ? DewPointTrend!.Residuals(all[DayCoefficient.TemperatureA5], all[coefficient])
            : all[coefficient];
    }

    /// <summary>The points of the days that have both a reading and weather.</summary>
    public double[][] UsablePoints(TrainingDays days)
    {
        var points = Points(days.Coefficients);
        return Known.Gather(points, days.Usable);
    }

    /// <summary>Each day's weighted coefficients.</summary>
    public double[][] Points(Dictionary<DayCoefficient, double[]> all)
    {
        var columns = Columns(all);
        return [.. Enumerable.Range(0, columns[0].Length).Select(PointOf)];

        double[] PointOf(int day) => [.. columns.Select((column, axis) => Weights[axis] * column[day])];
    }
}
