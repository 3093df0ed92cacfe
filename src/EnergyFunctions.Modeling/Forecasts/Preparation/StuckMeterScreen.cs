using EnergyFunctions.Modeling.Forecasts.Methods;

namespace EnergyFunctions.Modeling.Forecasts.Preparation;

/// <summary>Hours in a row that all read the same value.</summary>
internal readonly record struct FlatRun(int FirstHour, int EndHour, double Value)
{
    public int Hours => EndHour - FirstHour;
}

/// <summary>Finds where a meter has read zero, or one other value, for longer than it does when it works.</summary>
/// <param name="ZeroHours">So many zeros in a row are a fault.</param>
/// <param name="FlatHours">So many of any other value are.</param>
internal sealed record StuckMeterScreen(int ZeroHours, int FlatHours)
{
    private const int MinZeroHours = 3;
    private const int MinFlatHours = 12;

    /// <summary>A year may hold this many faults without making them look like the meter's habit.</summary>
    private const int FaultsAllowed = 2;

    /// <summary>A meter that spends more of its hours in long runs idles, as a boiler does in summer.</summary>
    private const double MaxFaultShare = 0.15;

    /// <summary>A run that is still going after this long is the new state of things.</summary>
    private const int HoursToBelieve = ForecastWindow.HoursPerWeek;

    public static StuckMeterScreen Fit(double[] readings)
    {
        // A run that has not ended may be the very fault that is to be found.
        var end = EndOfReadings(readings);
        var runs = Runs(readings).Where(run => run.EndHour < end).ToLookup(run => run.Value == 0, run => run.Hours);
        var hoursRead = readings.Count(double.IsFinite);
        return new StuckMeterScreen(FaultLength(runs[true], MinZeroHours), FaultLength(runs[false], MinFlatHours));

        int FaultLength(IEnumerable<int> lengths, int minHours)
        {
            var longestUsual = lengths.OrderDescending().ElementAtOrDefault(FaultsAllowed);
            var faultHours = Math.Max(minHours, 2 * longestUsual);
            var idles = lengths.Where(hours => hours >= minHours).Sum() > MaxFaultShare * hoursRead;
            return idles ? int.MaxValue : faultHours;
        }
    }

    /// <summary>The runs whose readings are to be ignored.</summary>
    public List<FlatRun> Faults(double[] readings)
    {
        var end = EndOfReadings(readings);
        return [.. LongRuns(readings).Where(run => run.EndHour < end || run.Hours < HoursToBelieve)];
    }

    /// <summary>The fault that the last reading lies in, if any.</summary>
    public FlatRun? OngoingFault(double[] readings) =>
        Faults(readings) is [.., var last] && last.EndHour == EndOfReadings(readings) ? last : null;

    public IEnumerable<string> Notes(ForecastWindow window)
    {
        if (LongRuns(window.Past).ToList() is not [.., var run])
        {
            yield break;
        }

        var start = window.Timeline.LocalTimeAt(run.FirstHour);
        var stretch = $"{run.Value:G6} for {run.Hours} hours from {start:yyyy-MM-ddTHH:mmzzz}";
        if (run.EndHour < EndOfReadings(window.Past))
        {
            yield return $"The meter read {stretch}. That was taken as a fault, and ignored.";
        }
        else if (run.Hours < HoursToBelieve)
        {
            yield return $"The meter has read {stretch}. That is taken as a fault, "
                + "so the forecast is of the building's usual load. "
                + $"If it lasts, the meter will read {run.Value:G6}, which the band includes.";
        }
        else
        {
            yield return $"The meter has read {stretch}. After a week that is taken as lasting. If it is a fault, "
                + "list its dates under exclude.";
        }
    }

    private static int EndOfReadings(double[] readings) => Array.FindLastIndex(readings, double.IsFinite) + 1;

    private static IEnumerable<FlatRun> Runs(double[] readings)
    {
        var first = 0;
        for (var hour = 1; hour <= readings.Length; hour++)
        {
            if (hour == readings.Length || readings[hour] != readings[first])
            {
                if (hour - first > 1)
                {
                    yield return new FlatRun(first, hour, readings[first]);
                }

                first = hour;
            }
        }
    }

    private IEnumerable<FlatRun> LongRuns(double[] readings) =>
        Runs(readings).Where(run => run.Hours >= (run.Value == 0 ? ZeroHours : FlatHours));
}
