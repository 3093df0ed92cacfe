using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Training;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Forecasts.Preparation;

/// <summary>Keeps glitches and faults out of a forecast.</summary>
/// <param name="Limits">A reading outside them is ignored, unless the load stays there.</param>
/// <param name="LargestStep">A larger change in an hour is a leap, ignored until the next reading confirms it.</param>
/// <param name="GoesNegative">Whether the meter runs backwards, as one that exports does.</param>
internal sealed record ReadingScreen(ReadingLimits Limits, double LargestStep, bool GoesNegative)
{
    /// <summary>A daily start-up is one step in 24, so this quantile lies among the largest real steps.</summary>
    private const double LargeStepQuantile = 0.995;

    private const double TimesLargeStep = 2;

    /// <summary>So many readings in a row beyond the limits, each near the last, are a new level of load.</summary>
    private const int HoursToConfirmLevel = 12;

    /// <summary>Null in a fit from before this was learnt.</summary>
    public StuckMeterScreen? StuckMeter { get; init; }

    /// <summary>Null where closed days cannot be told from open ones.</summary>
    public ClosureDetector? Closures { get; init; }

    public static ReadingScreen Fit(TrainingSet training)
    {
        var readings = training.Readings;
        var changes = readings.Skip(1).Zip(readings, (next, reading) => Math.Abs(next - reading));
        double[] steps = [.. changes.Where(step => step > 0)];
        var largestStep = steps.Length == 0 ? 0 : TimesLargeStep * steps.Quantile(LargeStepQuantile);
        var screen = new ReadingScreen(training.Limits, largestStep, NegativeReadings.AreExport(readings))
        {
            StuckMeter = StuckMeterScreen.Fit(readings),
        };
        return screen with { Closures = ClosureDetector.Fit(training.Timeline, screen.Apply(readings)) };
    }

    /// <summary>A copy with the glitches and faults made unknown.</summary>
    public double[] Apply(double[] readings)
    {
        var screened = WithoutGlitches(readings);
        foreach (var fault in StuckMeter?.Faults(readings) ?? [])
        {
            Array.Fill(screened, double.NaN, fault.FirstHour, fault.Hours);
        }

        return screened;
    }

    /// <summary>The lowest that a forecast may be: zero, unless the meter runs backwards.</summary>
    public double Floor(double[] screenedPast) =>
        GoesNegative || NegativeReadings.AreExport(screenedPast) ? double.NegativeInfinity : 0;

    public IEnumerable<string> Notes(ForecastWindow window)
    {
        foreach (var note in StuckMeter?.Notes(window) ?? [])
        {
            yield return note;
        }

        var screened = WithoutGlitches(window.Past);
        var ignoredHours = Enumerable.Range(0, window.Origin)
            .Where(hour => double.IsFinite(window.Past[hour]) && double.IsNaN(screened[hour]))
            .ToList();
        if (ignoredHours.Count > 0)
        {
            var last = window.Timeline.LocalTimeAt(ignoredHours[^1]);
            yield return $"Readings ignored as glitches: {ignoredHours.Count}, the last at {last:yyyy-MM-ddTHH:mmzzz}.";
        }
    }

    /// <summary>A register stuck on one value, or leaping by orders of magnitude, is no level of load.</summary>
    private static bool ContinuesLevel(double previous, double reading) =>
        reading / previous is > 0.5 and < 2 and not 1;

    /// <summary>
    /// 1 for a leap up, -1 for one down, or 0. Across a gap, the load may have stepped in every hour.
    /// </summary>
    private int Leap(double[] readings, int fromHour, int toHour)
    {
        var change = readings[toHour] - readings[fromHour];
        return Math.Abs(change) > LargestStep * (toHour - fromHour) ? Math.Sign(change) : 0;
    }

    private double[] WithoutGlitches(double[] readings)
    {
        var screened = WithinLimits(readings);
        if (!GoesNegative && !NegativeReadings.AreExport(screened))
        {
            screened = Array.ConvertAll(screened, reading => reading < 0 ? double.NaN : reading);
        }

        var knownHours = Known.Rows(screened);
        var lastAccepted = knownHours.FirstOrDefault();
        for (var at = 1; at < knownHours.Length; at++)
        {
            var hour = knownHours[at];
            var leap = Leap(readings, lastAccepted, hour);
            var isLast = at == knownHours.Length - 1;
            if (leap != 0 && (isLast || Leap(readings, hour, knownHours[at + 1]) == -leap))
            {
                screened[hour] = double.NaN;
            }
            else
            {
                lastAccepted = hour;
            }
        }

        return screened;
    }

    private double[] WithinLimits(double[] readings)
    {
        var screened = Limits.Screen(readings);
        var hoursAtLevel = 0;
        for (var hour = 0; hour < readings.Length; hour++)
        {
            if (!Limits.Rejects(readings[hour]))
            {
                hoursAtLevel = 0;
                continue;
            }

            var continues = hour > 0 && ContinuesLevel(readings[hour - 1], readings[hour]);
            hoursAtLevel = continues ? hoursAtLevel + 1 : 1;
            if (hoursAtLevel >= HoursToConfirmLevel)
            {
                var first = hour + 1 - HoursToConfirmLevel;
                Array.Copy(readings, first, screened, first, HoursToConfirmLevel);
            }
        }

        return screened;
    }
}
