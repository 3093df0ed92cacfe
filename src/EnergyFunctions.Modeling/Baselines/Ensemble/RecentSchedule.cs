using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;
using NodaTime;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>
/// How the hours of the baseline's last weeks differed from the fit's. Time switches keep their last setting, so later
/// days are given the same shape. It moves energy within each week, and changes no ordinary week's total.
/// </summary>
/// <param name="LastDate">The baseline's last date.</param>
/// <param name="ByCell">The energy that each hour of a working day gains, and then of any other day.</param>
internal sealed record RecentSchedule(LocalDate LastDate, double[] ByCell)
{
    /// <summary>The time constant of a day's weight, back from the baseline's end.</summary>
    private const double LookBackDays = 30;

    /// <summary>The <see cref="FadeDays"/> of a new fit.</summary>
    private const double NewFadeDays = 150;

    /// <summary>
    /// The time constant with which the shape fades afterwards, as schedules go on changing. The default is that of
    /// stored fits that name none.
    /// </summary>
    public double FadeDays { get; init; } = 300;

    /// <summary>Null unless the meter is hourly.</summary>
    /// <param name="training">The baseline.</param>
    /// <param name="fitted">By a model with no term for the date, which would have taken up the change.</param>
    public static RecentSchedule? Measure(TrainingSet training, double[] fitted)
    {
        if (training.Resolution != Resolution.Hour)
        {
            return null;
        }

        var timeline = training.Timeline;
        var isFestive = SpecialDays.Festive(timeline);
        var cells = DayGrouping.WorkingOrNot.Cells(timeline);
        var sums = new double[DayGrouping.WorkingOrNot.CellCount];
        var weights = new double[sums.Length];
        for (var hour = 0; hour < cells.Length; hour++)
        {
            var day = timeline.DayOfHour[hour];
            if (Known.Both(training.Readings[hour], fitted[hour]) && !isFestive[day])
            {
                var weight = Math.Exp((day - timeline.Days.Length) / LookBackDays);
                sums[cells[hour]] += weight * (training.Readings[hour] - fitted[hour]);
                weights[cells[hour]] += weight;
            }
        }

        double[] means = [.. sums.Zip(weights, (sum, weight) => weight > 0 ? sum / weight : 0)];
        var overallMean = cells.Average(cell => means[cell]);
        var shape = Array.ConvertAll(means, mean => mean - overallMean);
        return new RecentSchedule(timeline.Dates.To, shape) { FadeDays = NewFadeDays };
    }

    /// <summary>What each hour gains; nothing up to the baseline's end.</summary>
    public double[] Energy(Conditions conditions)
    {
        var timeline = conditions.Timeline;
        var lastDay = timeline.DayAt(LastDate);
        double[] shares =
        [
            .. timeline.Days.Select((_, day) => day > lastDay ? Math.Exp((lastDay - day) / FadeDays) : 0),
        ];
        var cells = DayGrouping.WorkingOrNot.Cells(timeline);
        return [.. cells.Select((cell, hour) => ByCell[cell] * shares[timeline.DayOfHour[hour]])];
    }
}
