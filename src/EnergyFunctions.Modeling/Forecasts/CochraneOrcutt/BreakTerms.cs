using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Forecasts.CochraneOrcutt;

/// <summary>Regressors for the year's end and for named periods, such as term breaks.</summary>
/// <remarks>
/// The paper blames its worst result on an emptier campus in late December, and proposes occupancy as a regressor
/// (section 5). The calendar stands in for that here. A break lowers the busy hours most, so each has two terms: one
/// for every hour, and one in proportion to how busy that hour usually is.
/// </remarks>
/// <param name="HasYearEnd">Whether the training year shows enough of it.</param>
/// <param name="Periods">The named periods that it shows enough of.</param>
/// <param name="Busyness">For each clock hour of a working day: 0 at the quietest, 1 at the busiest.</param>
internal sealed record BreakTerms(bool HasYearEnd, IReadOnlyList<string> Periods, double[] Busyness)
{
    private const int MinDays = 3;

    /// <summary>Null if there are none.</summary>
    public static BreakTerms? For(TrainingSet training)
    {
        var timeline = training.Timeline;
        var hasYearEnd = IsShown(YearEndFlags(timeline));
        var periods = SpecialDays
            .PeriodsOn(timeline)
            .Where(name => IsShown(SpecialDays.PeriodFlags(timeline, name)))
            .ToList();
        if (!hasYearEnd && periods.Count == 0)
        {
            return null;
        }

        var workingDay = HourlyProfile.Means(timeline, DayGrouping.WorkingOrNot, training.Readings)[
            ..DayGrouping.HoursPerDay
        ];
        var quietest = workingDay.Min();
        var range = workingDay.Max() - quietest;
        return new BreakTerms(
            hasYearEnd,
            periods,
            Array.ConvertAll(workingDay, load => range > 0 ? (load - quietest) / range : 0));

        bool IsShown(double[] flags) =>
            timeline
                .Days.Where((day, index) => flags[index] > 0 && training.Readings[day.Hours].Any(double.IsFinite))
                .Count() >= MinDays;
    }

    /// <summary>In the order of the columns.</summary>
    public IEnumerable<string> Names()
    {
        var names = Periods.Select(name => $"period {name}");
        return (HasYearEnd ? names.Prepend("yearEnd") : names).SelectMany(name => new[] { name, $"{name} x busyness" });
    }

    public IEnumerable<double[]> Columns(Timeline timeline)
    {
        var periodFlags = Periods.Select(name => SpecialDays.PeriodFlags(timeline, name));
        foreach (var flags in HasYearEnd ? periodFlags.Prepend(YearEndFlags(timeline)) : periodFlags)
        {
            var hourly = Known.Gather(flags, timeline.DayOfHour);
            yield return hourly;
            yield return [.. hourly.Select((flag, hour) => flag * Busyness[timeline.ClockHour[hour]])];
        }
    }

    private static double[] YearEndFlags(Timeline timeline) =>
        Array.ConvertAll(timeline.Days, day => YearEnd.Contains(day.Date) ? 1.0 : 0);
}
