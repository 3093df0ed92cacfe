using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Training.Stretches;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>
/// A step that cuts the baseline in two, as when a building fills or empties, or a meter is rewired. Where it is huge
/// or early, it is measured and judged whole, since the search's smaller stretches only patch up its size.
/// </summary>
internal static class BaselineBreak
{
    /// <summary>
    /// The days before an early step may be a season that the baseline happened to start with, so it takes more to
    /// call them past. An early rise is never enough: many years of account start with a school's summer.
    /// </summary>
    private const double MaxEarlyFactor = 0.5;

    /// <summary>The logarithm is taken with an offset, so a large factor takes a few rounds to settle.</summary>
    private const int Rounds = 3;

    /// <summary>Past this factor, three quarters of the load is plant that the earlier days never showed.</summary>
    private const double MaxComparableFactor = 4;

    /// <summary>Whether the days before the step say too little of the building to be scaled up and fitted.</summary>
    public static bool OutdatesEarlierDays(LevelStep step) =>
        step is { Kind: StepKind.Lasting, Factor: > MaxComparableFactor };

    /// <summary>Null unless the search's most telling stretch is such a step.</summary>
    public static LevelStep? Find(TrainingSet training, StretchSearch search, YearOnYear yearOnYear)
    {
        var fit = search.Before;
        if (search.Stretches is not [{ IsWorkingDaysOnly: false } first, ..]
            || CalendarLearner.IsClosure(search, first)
            || first.ReachesStart(fit) == first.ReachesEnd(fit)
            || !LevelStepFinder.AreClear(search, [first]))
        {
            return null;
        }

        var firstDay = first.ReachesEnd(fit) ? first.FirstDay : first.LastDay + 1;
        var before = new DateRange(fit.Days[0].Date, fit.Days[firstDay - 1].Date);
        var after = new DateRange(fit.Days[firstDay].Date, fit.Days[^1].Date);
        if (after.DayCount() <= LevelStepFinder.QuarterDays)
        {
            return null;
        }

        var step = Measure(training, after, first with { FirstDay = firstDay, LastDay = fit.Days.Length - 1 });
        return step is null ? null : Judge(step, before, yearOnYear);
    }

    /// <summary>The lasting step, or the season before it; null where the ordinary rules apply.</summary>
    private static LevelStep? Judge(LevelStep step, DateRange before, YearOnYear yearOnYear)
    {
        var isEarly = before.DayCount() <= LevelStepFinder.QuarterDays;
        var isHuge = Math.Max(step.Factor, 1 / step.Factor) > LevelStepFinder.MaxSeasonFactor;
        var isLasting = IsNew(step, before, yearOnYear) ?? (!isEarly || step.Factor < MaxEarlyFactor);
        if (isLasting)
        {
            return isEarly || isHuge ? step : null;
        }

        return isEarly && isHuge
            ? new LevelStep(before.From, before.To, 1 / step.Factor, WorkingDaysOnly: false, StepKind.Season)
            : null;
    }

    /// <summary>Whether the year before lacked most of the step; null if it was not read.</summary>
    private static bool? IsNew(LevelStep step, DateRange before, YearOnYear yearOnYear)
    {
        var newRise = yearOnYear.Rise(new DateRange(step.From, step.To)) - yearOnYear.Rise(before);
        var stepOverMean = (step.Factor - 1) / step.AverageFactor(before with { To = step.To });
        return newRise is null ? null : newRise / stepOverMean > 0.5;
    }

    /// <summary>The factor at which the readings, divided by it, show no step. Null if there is none.</summary>
    private static LevelStep? Measure(TrainingSet training, DateRange dates, Stretch stretch)
    {
        var step = new LevelStep(dates.From, dates.To, Factor: 1, WorkingDaysOnly: false, StepKind.Lasting);
        for (var round = 0; round < Rounds; round++)
        {
            var fit = new DailyResiduals(training with { Readings = LevelStep.RemoveFrom(training, [step]) });
            var column = fit.Unexplained(stretch.Column(fit));
            var change = TensorPrimitives.Dot<double>(column, fit.Residuals)
                / TensorPrimitives.SumOfSquares<double>(column);
            step = step with { Factor = step.Factor * fit.FactorOf(stretch with { Change = change }) };
            if (step.Factor is not (> 0 and < double.PositiveInfinity))
            {
                return null;
            }
        }

        return step;
    }
}
