using NodaTime;

namespace EnergyFunctions.Modeling.Time;

/// <summary>Every hour of a run of whole local days, without gaps. Hourly and daily arrays are indexed by it.</summary>
internal sealed class Timeline
{
    public const int SecondsPerHour = 3600;

    public Timeline(SiteCalendar calendar, DateRange dates)
        : this(calendar, calendar.Days(dates), calendar.StartOfDaySeconds(dates.From))
    {
    }

    private Timeline(SiteCalendar calendar, CalendarDay[] days, long startSeconds)
    {
        Calendar = calendar;
        Days = days;
        StartSeconds = startSeconds;
        Dates = new DateRange(days[0].Date, days[^1].Date);
        HourCount = days[^1].FirstHour + days[^1].HourCount;
        DayOfHour = new int[HourCount];
        ClockHour = new byte[HourCount];
        for (var index = 0; index < days.Length; index++)
        {
            var day = days[index];
            for (var offset = 0; offset < day.HourCount; offset++)
            {
                var hour = day.FirstHour + offset;
                DayOfHour[hour] = index;
                ClockHour[hour] = (byte)(day.HourCount == 24 ? offset : LocalTimeAt(hour).Hour);
            }
        }
    }

    public SiteCalendar Calendar { get; }

    public DateRange Dates { get; }

    /// <summary>Unix time of the first hour's start.</summary>
    public long StartSeconds { get; }

    public int HourCount { get; }

    public CalendarDay[] Days { get; }

    /// <summary>For each hour, its index in <see cref="Days"/>.</summary>
    public int[] DayOfHour { get; }

    /// <summary>For each hour, what the wall clock shows at its start: 0 to 23.</summary>
    public byte[] ClockHour { get; }

    /// <summary>A row for each hour. Like the other arrays it is shared, and never written to.</summary>
    public RowSpan[] HourRows =>
        field ??= [.. Enumerable.Range(0, HourCount).Select(hour => new RowSpan(hour, 1, DayOfHour[hour], 1))];

    public RowSpan[] DayRows =>
        field ??= [.. Days.Select((day, index) => new RowSpan(day.FirstHour, day.HourCount, index, 1))];

    public long SecondsAt(int hour) => StartSeconds + ((long)hour * SecondsPerHour);

    public DateTimeOffset LocalTimeAt(int hour) => Calendar.LocalTimeAt(SecondsAt(hour));

    /// <summary>The index of the hour holding that instant; it may lie outside the timeline.</summary>
    public int HourAt(long unixSeconds) => (int)Math.Floor((unixSeconds - StartSeconds) / (double)SecondsPerHour);

    /// <summary>The index of that date; it may lie outside the timeline.</summary>
    public int DayAt(LocalDate date) => Period.DaysBetween(Dates.From, date);

    /// <summary>The hours of <paramref name="dates"/>, which must lie within the timeline.</summary>
    public Range HoursOf(DateRange dates) => Days[DayAt(dates.From)].FirstHour..Days[DayAt(dates.To)].Hours.End;

    /// <summary>The part on <paramref name="dates"/>, which must lie within the timeline.</summary>
    public Timeline Slice(DateRange dates)
    {
        var days = Days[DayAt(dates.From)..(DayAt(dates.To) + 1)];
        var firstHour = days[0].FirstHour;
        return new Timeline(
            Calendar,
            [.. days.Select(day => day with { FirstHour = day.FirstHour - firstHour })],
            SecondsAt(firstHour));
    }
}
