using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>
/// Measures the level of each baseline week, from the residuals of a model with no term for the date.
/// </summary>
internal sealed class LevelFitter(TrainingSet training)
{
    private const double DaysPerYear = 365.25;
    private const int MinWeeks = 8;

    /// <summary>Real meters' next year is fitted a little better by 3 than by 1.</summary>
    private const double DriftMemoryYears = 3;

    /// <summary>Days on and about holidays say little about the level.</summary>
    private const double FestiveDayWeight = 0.2;

    private readonly RowSpan[] rows = training.Conditions.Rows(training.Resolution);
    private readonly bool[] isFestive = SpecialDays.Festive(training.Timeline);
    private readonly double[]? dailyC = training.Conditions.TemperatureC is { } hourlyC
        ? training.Conditions.RowMeans(hourlyC, Resolution.Day)
        : null;

    /// <summary>The path through the baseline, with nothing carried on yet.</summary>
    public LevelPath Fit(double[] readings, double[] reference)
    {
        var timeline = training.Timeline;
        var known = Known.Rows(readings, reference);
        var meanLoad = known.Sum(row => Math.Abs(readings[row])) / Math.Max(1, known.Sum(row => rows[row].HourCount));
        var weekCount = (timeline.Days.Length + 6) / 7;
        var chosenYears = training.Options.Ensemble.LevelMemoryYears;
        var memoryDays = DaysPerYear * (chosenYears ?? DriftMemoryYears);
        var flat = new LevelPath(timeline.Dates, meanLoad, new double[weekCount], 0, 0, memoryDays)
        {
            HoldsSteps = chosenYears is null,
        };
        var weekOfDay = Array.ConvertAll(timeline.Days, day => flat.WeekOf(day.Date));
        ResidualWeek[] weeks = [.. known.GroupBy(row => weekOfDay[rows[row].FirstDay]).Select(Summarise)];
        if (weeks.Length < MinWeeks || meanLoad == 0)
        {
            return flat;
        }

        // The mean is weighted by load, so that taking the level out leaves the baseline's total as it was.
        var (levels, endError) = LevelSmoother.Smooth(weeks, weekCount);
        var mean = weeks.Sum(week => week.Exposure * levels[week.Week]) / weeks.Sum(week => week.Exposure);
        return flat with { Weekly = Array.ConvertAll(levels, level => level - mean), CarriedError = endError };

        ResidualWeek Summarise(IGrouping<int, int> week)
        {
            var hours = 0.0;
            var residual = 0.0;
            var exposure = 0.0;
            foreach (var row in week)
            {
                var weight = isFestive[rows[row].FirstDay] ? FestiveDayWeight : 1;
                hours += weight * rows[row].HourCount;
                residual += weight * (readings[row] - reference[row]);
                exposure += weight * flat.Exposure(rows[row], reference[row]);
            }

            var temperaturesC = week.Select(row => dailyC?[rows[row].FirstDay] ?? 0).Where(double.IsFinite);
            var energy = hours * meanLoad;
            return new ResidualWeek(
                week.Key, residual / energy, exposure / energy, temperaturesC.DefaultIfEmpty().Mean(), 7 * 24 / hours);
        }
    }
}
