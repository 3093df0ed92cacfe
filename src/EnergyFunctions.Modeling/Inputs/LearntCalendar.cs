using System.Text.Json.Serialization;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Weather;
using NodaTime;

namespace EnergyFunctions.Modeling.Inputs;

/// <summary>A public holiday on a weekday of the baseline, and whether the building ran as on a working day.</summary>
internal sealed record SeenHoliday(LocalDate Date, bool WasWorked);

/// <summary>What a meter's readings add to its site's calendar. It is taken to hold in other years too.</summary>
/// <param name="Dates">The dates that it was learnt on.</param>
/// <param name="Closures">The closures on those dates.</param>
/// <param name="Holidays">The holidays on those dates.</param>
internal sealed record LearntCalendar(
    DateRange Dates, IReadOnlyList<Closure> Closures, IReadOnlyList<SeenHoliday> Holidays)
{
    /// <summary>A holiday tied to a weekday, such as the last Monday in May, moves by up to this.</summary>
    private const int MaxHolidayShiftDays = 6;

    /// <summary>Maundy Thursday, Good Friday, Easter Monday, Ascension, Whit Monday and Corpus Christi.</summary>
    private static readonly int[] FeastDaysSinceEaster = [-3, -2, 1, 39, 50, 60];

    /// <summary>How many days late the closures that recur by week are taken to come in other years.</summary>
    [JsonIgnore]
    public int DelayDays { get; init; }

    /// <summary>The same conditions, on a calendar that has the closures as periods and the worked holidays.</summary>
    public Conditions ApplyTo(Conditions conditions)
    {
        var timeline = conditions.Timeline;
        var workedHolidays = WorkedHolidaysOn(timeline.Calendar, timeline.Dates);
        var calendar = timeline.Calendar.With(PeriodsOn(timeline.Dates), workedHolidays);
        return conditions with { Timeline = new Timeline(calendar, timeline.Dates) };
    }

    /// <summary>The closures that touch those dates: as they were seen, or else as in the last year seen.</summary>
    public NamedPeriod[] PeriodsOn(DateRange dates)
    {
        var periods = new List<NamedPeriod>();
        foreach (var closure in Closures)
        {
            var recurs = closure.From > Dates.To.PlusYears(-1);
            for (var year = dates.From.Year - 1; year <= dates.To.Year + 1; year++)
            {
                var years = year - closure.From.Year;
                var occurrence = years == 0 ? closure : recurs ? Unseen(closure.After(years, DelayDays)) : null;
                if (occurrence?.Overlap(dates) is not null)
                {
                    periods.Add(new NamedPeriod(closure.Name, occurrence.From, occurrence.To));
                }
            }
        }

        return [.. periods.OrderBy(period => period.From)];
    }

    /// <summary>Whether those dates may hold a closure whose week was not seen, and so could be another.</summary>
    public bool GuessesWeeksOn(DateRange dates) =>
        Unseen(dates) is not null && Closures.Any(closure => closure.Recurs() == Recurrence.Week);

    /// <summary>The holidays about those dates that the building works on.</summary>
    public LocalDate[] WorkedHolidaysOn(SiteCalendar calendar, DateRange dates) =>
        [.. calendar.HolidaysIn(dates).Where(holiday => Counterpart(holiday)?.WasWorked == true).Order()];

    private static int DaysApartInYear(LocalDate date, LocalDate other)
    {
        var days = Math.Abs(Period.DaysBetween(date, other.PlusYears(date.Year - other.Year)));
        return Math.Min(days, Math.Abs(365 - days));
    }

    /// <summary>The part that lies before or after the dates seen; null if there is none.</summary>
    private DateRange? Unseen(DateRange range)
    {
        if (range.To > Dates.To)
        {
            return range with { From = LocalDate.Max(range.From, Dates.To.PlusDays(1)) };
        }

        return range.From < Dates.From ? range with { To = LocalDate.Min(range.To, Dates.From.PlusDays(-1)) } : null;
    }

    /// <summary>The same holiday as it was last seen; null if it was not.</summary>
    private SeenHoliday? Counterpart(LocalDate holiday)
    {
        if (Dates.Contains(holiday))
        {
            return Holidays.FirstOrDefault(seen => seen.Date == holiday);
        }

        var sinceEaster = Easter.DaysSince(holiday);
        var sameFeast = FeastDaysSinceEaster.Contains(sinceEaster)
            ? Holidays.LastOrDefault(seen => Easter.DaysSince(seen.Date) == sinceEaster)
            : null;
        return sameFeast
            ?? Holidays.LastOrDefault(seen => DaysApartInYear(holiday, seen.Date) == 0)
            ?? Holidays.LastOrDefault(seen => seen.Date.DayOfWeek == holiday.DayOfWeek
                && DaysApartInYear(holiday, seen.Date) <= MaxHolidayShiftDays);
    }
}
