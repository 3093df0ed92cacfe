using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using NodaTime;
using static EnergyFunctions.Modeling.Inputs.DayGrouping;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>
/// How the hours of each week of the year differed from the fit's, as they do where plant is switched by the season or
/// a timetable changes with the term. It moves energy within each day, and changes no day's total.
/// </summary>
/// <param name="Baseline">The dates that it was measured on. It applies to all others.</param>
/// <param name="ByWeek">
/// For each week of the year, what each hour of a working day gains, and then of any other.
/// </param>
internal sealed record SeasonalShape(DateRange Baseline, float[][] ByWeek)
{
    private const int WeekCount = 52;

    /// <summary>The time constant of a day's weight, by its distance in the year.</summary>
    private const double ReachDays = 10;

    /// <summary>Of such a difference, real meters repeat about this much a year later.</summary>
    private const double RecurringShare = 1.0 / 3;

    /// <summary>Null unless the meter is hourly and most of a year was read.</summary>
    public static SeasonalShape? Measure(TrainingSet training, double[] fitted)
    {
        if (training.Resolution != Resolution.Hour || !training.ShowsSeasons())
        {
            return null;
        }

        var residuals = new double[fitted.Length];
        TensorPrimitives.Subtract<double>(training.Readings, fitted, residuals);
        var wholeDays = training.Timeline.Days
            .Where(day => day.HourCount == HoursPerDay && Known.All(residuals.AsSpan(day.Hours)))
            .ToLookup(day => day.IsWorking);
        float[][] byWeek = [.. Enumerable.Range(0, WeekCount).Select(ShapesIn)];
        return new SeasonalShape(training.Timeline.Dates, byWeek);

        float[] ShapesIn(int week) =>
            [.. ShapeNear(week, wholeDays[true], residuals), .. ShapeNear(week, wholeDays[false], residuals)];
    }

    public double[] Energy(Timeline timeline)
    {
        var energy = new double[timeline.HourCount];
        foreach (var day in timeline.Days.Where(day => !Baseline.Contains(day.Date)))
        {
            var shapes = ByWeek[WeekOf(day.Date)];
            for (var hour = day.FirstHour; hour < day.FirstHour + day.HourCount; hour++)
            {
                energy[hour] = shapes[WorkingOrNot.CellAt(timeline, hour)];
            }
        }

        return energy;
    }

    private static int WeekOf(LocalDate date) => Math.Min(WeekCount - 1, (date.DayOfYear - 1) / 7);

    private static IEnumerable<float> ShapeNear(int week, IEnumerable<CalendarDay> days, double[] residuals)
    {
        var middleDay = (7 * week) + 4;
        var sums = new double[HoursPerDay];

        // Counts as one day that showed no difference, so that a long gap has no shape.
        var totalWeight = 1.0;
        foreach (var day in days)
        {
            var daysApart = Math.Abs(day.Date.DayOfYear - middleDay);
            var weight = Math.Exp(-Math.Min(daysApart, 365 - daysApart) / ReachDays);
            TensorPrimitives.MultiplyAdd<double>(residuals.AsSpan(day.Hours), weight, sums, sums);
            totalWeight += weight;
        }

        var mean = sums.Average();
        return sums.Select(sum => (float)(RecurringShare * (sum - mean) / totalWeight));
    }
}
