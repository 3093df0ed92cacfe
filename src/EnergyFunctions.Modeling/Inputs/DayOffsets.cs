using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.Modeling.Inputs;

/// <summary>
/// The kinds of day that get an offset from a working day: each day of the site's weekend, then each named period.
/// Offsets add up. Holidays count as the first, quietest weekend day, as Ali and Friedrich count them as Fridays.
/// </summary>
internal sealed record DayOffsets(IReadOnlyList<DayOfWeek> Weekend, IReadOnlyList<string> Periods)
{
    /// <summary>A site without a weekend still has holidays.</summary>
    private int RestKindCount => Math.Max(1, Weekend.Count);

    /// <summary>The site's weekend from its quietest day, and the periods in which the meter was read.</summary>
    public static DayOffsets SeenIn(Timeline timeline, double[] dailyLoad)
    {
        var readDays = Known.Rows(dailyLoad);
        var weekend = timeline.Calendar.Weekend.Distinct().OrderBy(MeanLoad);
        var periods = timeline.Calendar.PeriodNames.Where((_, bit) => WasReadInPeriod(bit));
        return new DayOffsets([.. weekend], [.. periods]);

        bool WasReadInPeriod(int bit) => readDays.Any(day => timeline.Days[day].IsInPeriod(bit));

        double MeanLoad(DayOfWeek weekday) => readDays
            .Where(day => timeline.Days[day].Weekday == weekday)
            .Select(day => dailyLoad[day])
            .DefaultIfEmpty(double.MaxValue)
            .Average();
    }

    public string[] Names()
    {
        string[] restNames = [.. Weekend.Select(weekday => weekday.ToString().ToLowerInvariant())];
        return restNames.Length == 0
            ? ["holiday", .. Periods]
            : [restNames[0] + "-or-holiday", .. restNames[1..], .. Periods];
    }

    /// <summary>For each day, the indices in <see cref="Names"/> of its kinds.</summary>
    public int[][] OfDays(Timeline timeline)
    {
        var weekend = Weekend.ToList();
        double[][] periodFlags = [.. Periods.Select(name => SpecialDays.PeriodFlags(timeline, name))];
        return [.. timeline.Days.Select(KindsOf)];

        int[] KindsOf(CalendarDay day, int index)
        {
            var restKind = day.IsHoliday ? 0 : weekend.IndexOf(day.Weekday);
            var periodKinds = Enumerable.Range(0, periodFlags.Length)
                .Where(period => periodFlags[period][index] > 0)
                .Select(period => RestKindCount + period);
            return restKind < 0 ? [.. periodKinds] : [restKind, .. periodKinds];
        }
    }
}
