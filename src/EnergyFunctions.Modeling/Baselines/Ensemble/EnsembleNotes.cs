using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>What an ensemble did that a user would not expect of it, in words.</summary>
internal static class EnsembleNotes
{
    private const double MinNotedLevel = 0.02;
    private const double MinNotedFade = 0.001;
    private const double DaysPerYear = 365.25;

    /// <summary>Null if there is nothing to tell.</summary>
    public static string? Write(FittedEnsemble fit)
    {
        var steps = fit.Steps.Where(step => step.Kind != StepKind.Lasting).Select(Step);
        string?[] candidates = [Outages(fit), Closures(fit), .. steps, Outdated(fit), CarriedLevel(fit)];
        string[] notes = [.. candidates.OfType<string>()];
        return notes.Length == 0 ? null : string.Join(' ', notes);
    }

    private static string? Outages(FittedEnsemble fit) => fit.OutageDays == 0
        ? null
        : "The ensemble leaves out baseline days that read next to nothing, as outages: there are "
            + $"{fit.OutageDays}. They count against its scores until they are excluded in site.json.";

    private static string? Closures(FittedEnsemble fit) => fit.Calendar?.Closures is not [_, ..] closures
        ? null
        : $"The building seems to have been closed or quiet from {string.Join(", and from ", closures)}. "
            + "The ensemble expects the same in other years. To confirm or correct that, copy the calendar from its "
            + "details to site.json, with the real dates.";

    private static string? Outdated(FittedEnsemble fit) => fit.CurrentFrom is not { } from
        ? null
        : $"From {from:uuuu-MM-dd} the meter read several times what it had before, so the ensemble learns from the "
            + "later days alone, and has not seen the other seasons. If you can, start the baseline on that date.";

    private static string Step(LevelStep step)
    {
        var change = $"Use was {Math.Abs(step.Factor - 1):0%} {(step.Factor > 1 ? "higher" : "lower")} from "
            + $"{new DateRange(step.From, step.To)}.";
        return change + step.Kind switch
        {
            StepKind.Season => " The ensemble takes that for a season, which returns on the same dates.",
            StepKind.Passing => " It is not expected to return or last, and counts only in the average.",
            _ => " That is too recent to tell from a season, so the ensemble repeats it on the same dates and carries "
                + "nothing on. Readings from the year before the baseline would settle it.",
        };
    }

    private static string? CarriedLevel(FittedEnsemble fit)
    {
        var level = fit.CarriedLevel();
        if (Math.Abs(level) < MinNotedLevel)
        {
            return null;
        }

        var afterAYear = fit.CarriedLevelAfter(DaysPerYear);
        var course = Math.Abs(afterAYear - level) < MinNotedFade
            ? "That level is held"
            : $"That fades to {Math.Abs(afterAYear):0.0%} after a year";
        return $"Use seems to have {(level > 0 ? "risen" : "fallen")} during the baseline, so the ensemble goes on "
            + $"from {Math.Abs(level):0.0%} {(level > 0 ? "above" : "below")} the baseline's average level. "
            + $"{course}; models.ensemble.levelMemoryYears in site.json sets how fast it fades.";
    }
}
