using System.ComponentModel;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using NodaTime;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>What a step of the baseline is taken to mean for later dates.</summary>
internal enum StepKind
{
    /// <summary>It ended within the baseline, or the year before had it too. It returns on the same dates.</summary>
    Season,

    /// <summary>It began too late to tell from a season, and nothing earlier was read. It is treated as one.</summary>
    Unproven,

    /// <summary>It was brief, or new and too recent to have lasted. It counts only in the average.</summary>
    Passing,

    /// <summary>It has held for longer than a season would. It is carried on.</summary>
    Lasting,
}

/// <summary>Baseline dates on which use stood at a clearly different level.</summary>
internal sealed record LevelStep(
    [property: Description("The first date at that level.")] LocalDate From,
    [property: Description("The last date at that level.")] LocalDate To,
    [property: Description("Use on those dates over what it would otherwise have been.")] double Factor,
    [property: Description("Whether weekends and holidays stayed as they were.")] bool WorkingDaysOnly,
    [property: Description("A season, and an unproven step, return each year. A lasting step is carried on. "
        + "A passing one counts only in the baseline's average.")]
    StepKind Kind)
{
    private const double WorkingShareOfWeek = 5.0 / 7;

    /// <summary>What some steps together multiply each row's use by.</summary>
    /// <param name="steps">The steps.</param>
    /// <param name="timeline">The rows' calendar.</param>
    /// <param name="resolution">Hours or days.</param>
    /// <param name="baseline">The baseline's dates.</param>
    /// <param name="carriedShare">How much of a lasting step is carried on to a date after the baseline.</param>
    public static double[] Factors(
        IEnumerable<LevelStep> steps,
        Timeline timeline,
        Resolution resolution,
        DateRange baseline,
        Func<LocalDate, double> carriedShare)
    {
        var daily = Array.ConvertAll(timeline.Days, _ => 1.0);
        foreach (var step in steps)
        {
            foreach (
                var (index, day) in timeline.Days.Index().Where(day => day.Item.IsWorking || !step.WorkingDaysOnly))
            {
                daily[index] *= step.FactorOn(day.Date, baseline, carriedShare(day.Date));
            }
        }

        return resolution == Resolution.Hour ? Known.Gather(daily, timeline.DayOfHour) : daily;
    }

    /// <summary>What the steps multiply each training row by.</summary>
    public static double[] Factors(IEnumerable<LevelStep> steps, TrainingSet training) =>
        Factors(steps, training.Timeline, training.Resolution, training.Timeline.Dates, _ => 0);

    /// <summary>The training readings as they would have been without the steps.</summary>
    public static double[] RemoveFrom(TrainingSet training, IEnumerable<LevelStep> steps) =>
        [.. training.Readings.Zip(Factors(steps, training), (reading, factor) => reading / factor)];

    /// <summary>What the step multiplies the baseline's whole use by.</summary>
    public double AverageFactor(DateRange baseline) =>
        double.Lerp(1, Factor, new DateRange(From, To).DayCount() / (double)baseline.DayCount());

    /// <summary>How far the step's level lies above the baseline's average, as a fraction of that.</summary>
    public double LevelOverAverage(DateRange baseline) =>
        ((Factor / AverageFactor(baseline)) - 1) * (WorkingDaysOnly ? WorkingShareOfWeek : 1);

    private double FactorOn(LocalDate date, DateRange baseline, double carriedShare) => Kind switch
    {
        _ when baseline.Contains(date) => Covers(date) ? Factor : 1,
        StepKind.Season or StepKind.Unproven => Covers(LastYear.SameDateIn(baseline, date)) ? Factor : 1,
        StepKind.Lasting => double.Lerp(AverageFactor(baseline), Factor, carriedShare),
        _ => AverageFactor(baseline),
    };

    private bool Covers(LocalDate date) => From <= date && date <= To;
}
