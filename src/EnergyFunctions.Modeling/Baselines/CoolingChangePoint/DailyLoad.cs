using EnergyFunctions.Modeling.Numerics;

namespace EnergyFunctions.Modeling.Baselines.CoolingChangePoint;

/// <summary>Each day's mean load per hour with growth taken out (NaN where unknown), and its regressors.</summary>
internal sealed record DailyLoad(double[] Load, DailyWeather Weather, int[][] KindsOfDay, int KindCount)
{
    /// <summary>A constant, then an indicator for each kind of day.</summary>
    public double[][] Calendar { get; } =
    [
        LinearRegression.Ones(Load.Length),
        .. Enumerable.Range(0, KindCount).Select(kind => Indicator(KindsOfDay, kind)),
    ];

    /// <summary>A constant, first in <paramref name="levels"/>, plus the offsets of those kinds.</summary>
    public static double Level(double[] levels, int[] kinds)
    {
        var level = levels[0];
        foreach (var kind in kinds)
        {
            level += levels[kind + 1];
        }

        return level;
    }

    public double LevelOn(int day, double[] levels) => Level(levels, KindsOfDay[day]);

    public int[] KnownDays() => Known.Rows(Load);

    /// <summary>The load on those days, and NaN on the rest.</summary>
    public double[] On(IEnumerable<int> days)
    {
        var load = Array.ConvertAll(Load, _ => double.NaN);
        foreach (var day in days)
        {
            load[day] = Load[day];
        }

        return load;
    }

    private static double[] Indicator(int[][] kindsOfDay, int kind) =>
        Array.ConvertAll(kindsOfDay, kinds => kinds.Contains(kind) ? 1.0 : 0);
}
