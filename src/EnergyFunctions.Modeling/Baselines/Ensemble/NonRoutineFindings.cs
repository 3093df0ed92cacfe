using EnergyFunctions.Modeling.Baselines.TimeOfWeek;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Training.Stretches;
using NodaTime;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>What happened in a baseline that neither its calendar nor its weather tells.</summary>
/// <param name="Routine">The training set without the outages and the steps, on the learnt calendar.</param>
/// <param name="OutageDays">How many days were left out as outages.</param>
/// <param name="Calendar">The closures and worked holidays; null if there are none.</param>
/// <param name="Steps">The clear steps of level.</param>
/// <param name="StepFactors">What the steps multiply each training row by.</param>
/// <param name="YearOnYear">The comparison with the year before.</param>
internal sealed record NonRoutineFindings(
    TrainingSet Routine,
    int OutageDays,
    LearntCalendar? Calendar,
    IReadOnlyList<LevelStep> Steps,
    double[] StepFactors,
    YearOnYear YearOnYear)
{
    /// <summary>Whether the baseline ends in a change that one year cannot tell from a season.</summary>
    public bool EndsInChange { get; init; }

    /// <summary>The first date that is fitted, where a step has outdated those before it.</summary>
    public LocalDate? CurrentFrom { get; init; }

    public static NonRoutineFindings Search(TrainingSet training)
    {
        var firstFit = new TimeOfWeekFitter(training, harmonics: 0).Fit(training.Readings);
        var (readings, outageDays) = Outages.SetAside(training, training.Readings, firstFit.Predicted);
        var running = training with { Readings = readings };
        var yearOnYear = new YearOnYear(running, firstFit);

        var search = StretchSearch.Run(running);
        var calendar = LearnsCalendar(training) ? CalendarLearner.Learn(running, search) : null;
        var steps = search is null ? [] : LevelStepFinder.Find(search, yearOnYear);
        LocalDate? currentFrom = null;
        if (search is not null && BaselineBreak.Find(running, search, yearOnYear) is { } baselineBreak)
        {
            steps = [baselineBreak];
            currentFrom = BaselineBreak.OutdatesEarlierDays(baselineBreak) ? baselineBreak.From : null;
            running = currentFrom is { } from ? WithoutDaysBefore(running, from) : running;
        }

        var onCalendar = running with { Conditions = calendar?.ApplyTo(training.Conditions) ?? training.Conditions };
        var routine = onCalendar with { Readings = LevelStep.RemoveFrom(onCalendar, steps) };
        var factors = LevelStep.Factors(steps, onCalendar);
        return new NonRoutineFindings(routine, outageDays, calendar, steps, factors, yearOnYear)
        {
            CurrentFrom = currentFrom,
            EndsInChange = search is not null && LevelStepFinder.EndsInChange(search),
        };
    }

    private static TrainingSet WithoutDaysBefore(TrainingSet training, LocalDate date)
    {
        var rows = training.Conditions.Rows(training.Resolution);
        var firstDay = training.Timeline.DayAt(date);
        var current = training.Readings.Select((reading, row) => rows[row].FirstDay < firstDay ? double.NaN : reading);
        return training with { Readings = [.. current] };
    }

    /// <summary>By default, periods that the user lists for the baseline replace those that would be learnt.</summary>
    private static bool LearnsCalendar(TrainingSet training) =>
        training.Options.Ensemble.LearnCalendar ?? SpecialDays.PeriodsOn(training.Timeline).Length == 0;
}
