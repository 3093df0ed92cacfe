using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Weather;
using NodaTime;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>How a meter's level drifted through its baseline, and the level that it is given afterwards.</summary>
/// <remarks>
/// Levels are fractions of the mean load, above their own mean. At t days after the baseline the level is
/// carried x exp(-t / memory), plus what recurs from the same week of the last year. No trend is extrapolated.
/// </remarks>
/// <param name="Dates">The baseline. Its weeks are counted back from its end.</param>
/// <param name="MeanLoadPerHour">What the levels are fractions of.</param>
/// <param name="Weekly">The level of each week.</param>
/// <param name="Carried">The lasting level on the day after the baseline.</param>
/// <param name="CarriedError">Its standard error.</param>
/// <param name="MemoryDays">The time constant of its fading.</param>
internal sealed record LevelPath(
    DateRange Dates, double MeanLoadPerHour, double[] Weekly, double Carried, double CarriedError, double MemoryDays)
{
    /// <summary>A change of level is partly in proportion to the load, and partly the same at all hours.</summary>
    private const double ProportionalShare = 0.6;

    /// <summary>For each week, the part of its level that returns in other years; empty if none does.</summary>
    public double[] Recurring { get; init; } = [];

    /// <summary>Whether a lasting step stays as it is, instead of fading as drift does.</summary>
    public bool HoldsSteps { get; init; }

    /// <summary>The energy that the level adds to each row, given a prediction at the average level.</summary>
    public double[] Energy(Conditions conditions, Resolution resolution, double[] reference)
    {
        var levels = Array.ConvertAll(conditions.Timeline.Days, day => LevelOn(day.Date));
        var rows = conditions.Rows(resolution);
        return [.. rows.Select((row, index) => levels[row.FirstDay] * Exposure(row, reference[index]))];
    }

    /// <summary>How much of a lasting change is still carried on that date: none up to the baseline's end.</summary>
    public double ShareCarriedOn(LocalDate date) =>
        date > Dates.To ? ShareCarriedAfter(Period.DaysBetween(Dates.To, date)) : 0;

    /// <summary>The same for a lasting step, on a date outside the baseline.</summary>
    public double ShareOfStepOn(LocalDate date) => HoldsSteps && date > Dates.To ? 1 : ShareCarriedOn(date);

    public double ShareCarriedAfter(double days) => MemoryDays > 0 && days >= 0 ? Math.Exp(-days / MemoryDays) : 0;

    public int WeekOf(LocalDate date) => Weekly.Length - 1 - (Period.DaysBetween(date, Dates.To) / 7);

    public LocalDate FirstDateOf(int week) =>
        LocalDate.Max(Dates.From, Dates.To.PlusDays(1 - (7 * (Weekly.Length - week))));

    /// <summary>The energy that a row gains for each unit of level.</summary>
    public double Exposure(RowSpan row, double reference) =>
        double.Lerp(MeanLoadPerHour * row.HourCount, Math.Abs(reference), ProportionalShare);

    private double LevelOn(LocalDate date)
    {
        if (Dates.Contains(date))
        {
            return Weekly[WeekOf(date)];
        }

        var sameDate = LastYear.SameDateIn(Dates, date);
        var recurring = Recurring.Length > 0 && Dates.Contains(sameDate) ? Recurring[WeekOf(sameDate)] : 0;
        return recurring + (Carried * ShareCarriedOn(date));
    }
}
