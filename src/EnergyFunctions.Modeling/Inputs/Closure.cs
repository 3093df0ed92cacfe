using EnergyFunctions.Modeling.Time;
using NodaTime;

namespace EnergyFunctions.Modeling.Inputs;

/// <summary>How a closure finds its dates in another year.</summary>
internal enum Recurrence
{
    /// <summary>On the same weekdays, as near the same dates as those allow.</summary>
    Week,

    /// <summary>As far from Easter Sunday as it was.</summary>
    Easter,

    /// <summary>On the same dates.</summary>
    Date,
}

/// <summary>Baseline dates on which a building was closed or much quieter, although no calendar said so.</summary>
internal sealed record Closure(string Name, LocalDate From, LocalDate To) : DateRange(From, To)
{
    /// <summary>A longer closure is a season, even if Easter or Christmas falls in it.</summary>
    private const int MaxFeastDays = 31;

    /// <summary>A break that reaches to within these days of Easter Sunday adjoins its holidays.</summary>
    private const int EasterReachDays = 4;

    public Recurrence Recurs()
    {
        if (DayCount() > MaxFeastDays)
        {
            return Recurrence.Week;
        }

        if (Easter.DaysSince(From) <= EasterReachDays / 2 && Easter.DaysSince(To) >= -EasterReachDays)
        {
            return Recurrence.Easter;
        }

        return YearEnd.Contains(From) || YearEnd.Contains(To) ? Recurrence.Date : Recurrence.Week;
    }

    /// <summary>Its dates so many years later, or earlier. Only one that recurs by week can be delayed.</summary>
    public DateRange After(int years, int delayDays = 0)
    {
        var sameDate = From.PlusYears(years);
        var from = Recurs() switch
        {
            Recurrence.Easter => Easter.SundayIn(From.Year + years).PlusDays(Easter.DaysSince(From)),
            Recurrence.Date => sameDate,
            _ => sameDate.PlusDays(delayDays - 3).With(DateAdjusters.NextOrSame(From.DayOfWeek)),
        };
        return new DateRange(from, from.PlusDays(DayCount() - 1));
    }
}
