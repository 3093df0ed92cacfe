using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.TimeOfWeek;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>An average of regressions with and without seasons, trees and networks.</summary>
/// <remarks>
/// The members are fitted to readings from which outages, clear steps and drift have been taken, on a calendar that
/// has the building's own closures. So none of them mistakes such a change for an effect of the weather.
/// </remarks>
internal sealed class EnsembleModel : IBaselineModel
{
    public const string ModelName = "ensemble";

    /// <summary>A larger bias is not the floor's doing, and is left to show in the scores.</summary>
    private const double MaxGain = 0.1;

    /// <summary>
    /// A closure's later dates are a guess. Allowing this much for a week's slip suits real meters best.
    /// </summary>
    private const double MovedClosureChance = 1.0 / 3;

    public string Name => ModelName;

    public Type FittedType => typeof(FittedEnsemble);

    public Resolution ResolutionFor(Resolution meter) => meter;

    public string? WhyNot(TrainingSet training) => training.WhyNoCalendarModel();

    public BaselineFit Fit(TrainingSet training)
    {
        var findings = NonRoutineFindings.Search(training);
        var routine = findings.Routine;
        var fitter = new EnsembleFitter(routine);
        var final = fitter.Fit(routine.Readings);
        var heldOutByMember = fitter.Validate();
        var blend = Blend.Create(routine, fitter.Weigh(heldOutByMember));

        var floor = training.Floor();
        var fitted = Array.ConvertAll(blend.Mean(routine.Conditions, final.Predicted), use => Math.Max(floor, use));
        var fit = new FittedEnsemble(
            fitter.Name(final.Models),
            blend,
            new NamedFit(TimeOfWeekModel.ModelName, final.Reference),
            routine.ShowsSeasons() ? LastingDrift.CarryOn(final.Level, findings) : final.Level,
            floor == 0 ? GainForFloor(routine.Readings, fitted) : 1,
            floor,
            findings.OutageDays)
        {
            Networks = final.Networks,
            Calendar = findings.Calendar,
            Steps = findings.Steps,
            CurrentFrom = findings.CurrentFrom,
            Schedule = RecentSchedule.Measure(routine, final.Predicted[0]),
            Season = SeasonalShape.Measure(routine, fitted),
            MovedClosureChance = MovedClosureChance,
        };

        var heldOut = blend.Mean(routine.Conditions, heldOutByMember)
            .Zip(findings.StepFactors, (use, factor) => factor * Math.Max(floor, use));
        return new BaselineFit(fit, [.. heldOut]);
    }

    /// <summary>
    /// Raising negative predictions to zero adds energy, which a meter that often idles would notice.
    /// </summary>
    private static double GainForFloor(double[] readings, double[] fitted)
    {
        var gain = 1 / (1 + Accuracy.Score(readings, fitted).Nmbe);
        return Math.Abs(gain - 1) <= MaxGain ? gain : 1;
    }
}
