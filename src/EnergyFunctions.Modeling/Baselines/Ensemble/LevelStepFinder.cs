using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training.Stretches;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>Finds the clear steps of level in a baseline, and judges whether each one lasts.</summary>
internal static class LevelStepFinder
{
    /// <summary>No season moves use by more than this factor.</summary>
    public const double MaxSeasonFactor = 1.6;

    /// <summary>A quarter, and a few days' grace. Nothing that has held for less counts as lasting.</summary>
    public const int QuarterDays = 95;

    private const int MinDays = 14;
    private const double MinTimesWeeklyNoise = 4;

    /// <summary>Clear steps are this much of all that the level did. Anything less is left to count as drift.</summary>
    private const double MinShareOfVariation = 0.75;

    /// <summary>A business's busy or quiet season, such as September to December, is no longer than this.</summary>
    private const int MaxSeasonDays = 135;

    /// <summary>A shorter step that came and went is more likely a fault or an event.</summary>
    private const int MinSeasonDays = 50;

    /// <summary>
    /// The largest stretch, or all those about the baseline's ends, where a season may come in stages.
    /// </summary>
    public static LevelStep[] Find(StretchSearch search, YearOnYear yearOnYear)
    {
        var fit = search.Fit;
        var stretches = Candidates(search);
        if (stretches.MaxBy(stretch => stretch.ExplainedSquares) is not { } largest)
        {
            return [];
        }

        var steps = Array.FindAll(IsAtAnEnd(largest) ? Array.FindAll(stretches, IsAtAnEnd) : [largest], IsLongEnough);
        return AreClear(search, steps)
            ? [.. steps.Select(step => Judge(fit, step, yearOnYear)).OfType<LevelStep>().OrderBy(step => step.From)]
            : [];

        bool IsAtAnEnd(Stretch stretch) =>
            stretch.DayCount <= MaxSeasonDays && (stretch.ReachesStart(fit) || stretch.ReachesEnd(fit));

        bool IsLongEnough(Stretch stretch) =>
            stretch.DayCount >= MinDays && !(stretch.ReachesStart(fit) && stretch.ReachesEnd(fit));
    }

    public static bool AreClear(StretchSearch search, Stretch[] steps) =>
        steps.Sum(step => Math.Abs(step.Change)) >= MinTimesWeeklyNoise * search.WeeklyNoise()
        && ShareOfVariation(search, steps) >= MinShareOfVariation;

    /// <summary>
    /// Whether most of what the level did, clearly or not, was a change too late to tell from a season.
    /// </summary>
    public static bool EndsInChange(StretchSearch search)
    {
        var late = Candidates(search)
            .Where(stretch => stretch.ReachesEnd(search.Fit) && stretch.DayCount <= MaxSeasonDays);
        return ShareOfVariation(search, late) > 0.5;
    }

    private static Stretch[] Candidates(StretchSearch search) => [.. search.Stretches
        .Where(stretch => !CalendarLearner.IsClosure(search, stretch))
        .Select(stretch => Unusual(search.Fit, stretch))];

    /// <summary>Of the squares that all stretches but closures explain, and those of the weeks' own noise.</summary>
    private static double ShareOfVariation(StretchSearch search, IEnumerable<Stretch> some)
    {
        var noiseSquares = search.Fit.Days.Length * Math.Pow(search.WeeklyNoise(), 2);
        var variation = Candidates(search).Sum(stretch => stretch.ExplainedSquares) + noiseSquares;
        return some.Sum(stretch => stretch.ExplainedSquares) / variation;
    }

    /// <summary>
    /// A stretch from either end says the same as the rest of the baseline with the opposite change. The unusual side
    /// is the first if it is short enough for a season, and otherwise the last.
    /// </summary>
    private static Stretch Unusual(DailyResiduals fit, Stretch stretch)
    {
        var opposite = stretch with { Change = -stretch.Change };
        if (stretch.ReachesStart(fit) && stretch.DayCount > QuarterDays)
        {
            return opposite with { FirstDay = stretch.LastDay + 1, LastDay = fit.Days.Length - 1 };
        }

        return stretch.ReachesEnd(fit) && stretch.FirstDay <= QuarterDays
            ? opposite with { FirstDay = 0, LastDay = stretch.FirstDay - 1 }
            : stretch;
    }

    private static LevelStep? Judge(DailyResiduals fit, Stretch stretch, YearOnYear yearOnYear)
    {
        var reachesEnd = stretch.ReachesEnd(fit);
        var lastDay = reachesEnd ? fit.Days[^1] : fit.Days[stretch.LastDay];
        var dates = new DateRange(fit.Days[stretch.FirstDay].Date, lastDay.Date);
        var factor = fit.FactorOf(stretch);
        if (factor is not (> 0 and < double.PositiveInfinity))
        {
            return null;
        }

        var shareThatIsNew = yearOnYear.NewRise(dates) / (factor - 1);
        var isBrief = dates.DayCount() < MinSeasonDays && !reachesEnd && !stretch.ReachesStart(fit);
        bool? isNewIfUnread = isBrief ? true : null;
        var isNew = shareThatIsNew is { } share ? share > 0.5 : isNewIfUnread;
        return KindOf(dates.DayCount(), factor, reachesEnd, isNew) is { } kind
            ? new LevelStep(dates.From, dates.To, factor, stretch.IsWorkingDaysOnly, kind)
            : null;
    }

    /// <summary><paramref name="isNew"/> is whether the step is known to be no season; null if unknown.</summary>
    private static StepKind? KindOf(int dayCount, double factor, bool reachesEnd, bool? isNew)
    {
        if (isNew == false)
        {
            return StepKind.Season;
        }

        var isSeasonSized = dayCount <= MaxSeasonDays && Math.Max(factor, 1 / factor) <= MaxSeasonFactor;
        var couldBeSeason = isNew is null && isSeasonSized;
        if (reachesEnd && dayCount > QuarterDays && !couldBeSeason)
        {
            return StepKind.Lasting;
        }

        if (isNew == true)
        {
            return StepKind.Passing;
        }

        if (reachesEnd)
        {
            return StepKind.Unproven;
        }

        return couldBeSeason ? StepKind.Season : null;
    }
}
