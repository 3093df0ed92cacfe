using System.Collections.Concurrent;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Weather;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;

/// <summary>A day's 23, 24 or 25 hours as the 32 values that a five-level transform needs (Lei, ch. III).</summary>
internal static class DayProfile
{
    public const int Points = 32;

    /// <summary>By the day's length. A spline is linear in its values, so every profile is a mix of these.</summary>
    private static readonly ConcurrentDictionary<int, double[][]> ProfileOfEachHour = [];

    /// <summary>Null unless half the hours are known (CalTRACK 2.0).</summary>
    public static double[]? Resample(double[] hours)
    {
        var known = hours.Count(double.IsFinite);
        if (2 * known < hours.Length)
        {
            return null;
        }

        var values = known == hours.Length ? hours : Filled(hours);
        return LinearRegression.Combine(ProfileOfEachHour.GetOrAdd(values.Length, ProfilesOfSingleHours), values);
    }

    private static double[][] ProfilesOfSingleHours(int hourCount) =>
    [
        .. Enumerable.Range(0, hourCount)
            .Select(hour => NotAKnotSpline(Generate.Impulse(hourCount, amplitude: 1, delay: hour)))
            .Select(spline => Generate.LinearSpacedMap(Points, 0, hourCount - 1, spline.Interpolate)),
    ];

    /// <summary>Short gaps are bridged; what is left takes the day's mean.</summary>
    private static double[] Filled(double[] hours)
    {
        var mean = hours.Where(double.IsFinite).Average();
        return WeatherPreparation.FillUnknown(WeatherPreparation.BridgeGaps(hours), hours.Length, _ => mean);
    }

    /// <summary>
    /// One cubic spans the first two steps, so on an even grid its curvature at the second value is the second
    /// difference there. So it is the spline through the inner values with those curvatures, continued to both ends.
    /// </summary>
    private static CubicSpline NotAKnotSpline(double[] values) => CubicSpline.InterpolateBoundariesSorted(
        Generate.LinearRange(1, values.Length - 2),
        values[1..^1],
        SplineBoundaryCondition.SecondDerivative,
        values[0] - (2 * values[1]) + values[2],
        SplineBoundaryCondition.SecondDerivative,
        values[^1] - (2 * values[^2]) + values[^3]);
}
