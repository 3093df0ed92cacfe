using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Weather;
using NodaTime;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>Members fitted at the baseline's average level, and the way from there to each date's level.</summary>
/// <remarks>E = gain x steps x max(floor, the members' mean + the level's energy + the two changes of shape).</remarks>
/// <param name="Members">In the order of the blend's weights.</param>
/// <param name="Blend">How they are averaged.</param>
/// <param name="Reference">The model that the level is measured against.</param>
/// <param name="Level">The level through the baseline, and after.</param>
/// <param name="Gain">Takes back the energy that the floor at zero adds to the baseline.</param>
/// <param name="Floor">The least that is predicted.</param>
/// <param name="OutageDays">How many days the fit left out as outages.</param>
internal sealed record FittedEnsemble(
    IReadOnlyList<NamedFit> Members,
    Blend Blend,
    NamedFit Reference,
    LevelPath Level,
    double Gain,
    double Floor,
    int OutageDays) : IFittedBaseline, IMovingLevel
{
    /// <summary>The smoothed level bends about once a month.</summary>
    private const int WeeksPerParameter = 4;

    /// <summary>Even a level that has lasted may have been a long season, so this much of it counts as error.</summary>
    private const double SeasonRiskShare = 0.5;

    /// <summary>The closures and worked holidays that the members were fitted with; null if there were none.</summary>
    public LearntCalendar? Calendar { get; init; }

    public IReadOnlyList<LevelStep> Steps { get; init; } = [];

    /// <summary>The first date that was fitted, where a step has outdated those before it.</summary>
    public LocalDate? CurrentFrom { get; init; }

    public RecentSchedule? Schedule { get; init; }

    public SeasonalShape? Season { get; init; }

    /// <summary>The chance that a closure comes a week earlier or later than the calendar expects.</summary>
    public double MovedClosureChance { get; init; }

    /// <summary>Where there are any, they have the last of the blend's weights.</summary>
    public FittedNetworks? Networks { get; init; }

    public int ParameterCount =>
        (int)(Members.Zip(Blend.Members, (member, share) => share.Weight * member.Model.ParameterCount).Sum()
            + (Blend.Members[^1].Weight * Networks?.CountParameters() ?? 0))
        + (Level.Weekly.Length / WeeksPerParameter)
        + (2 * Steps.Count);

    public double[] Predict(Conditions conditions)
    {
        var own = OnOwnCalendar(conditions);
        return Energy(own, AtAverageLevel(conditions, own), Reference.Model.Predict(own), Level);
    }

    public double[] Shifts(Conditions conditions)
    {
        var own = OnOwnCalendar(conditions);
        var reference = Reference.Model.Predict(own);
        var levelEnergy = Level.Energy(own, Blend.Resolution, reference);
        var factors = StepFactors(own, Level);
        return [.. reference.Select((use, row) => -(levelEnergy[row] + ((factors[row] - 1) * use)))];
    }

    public (double[] Predicted, double[] Carried) PredictWithCarried(Conditions conditions)
    {
        var own = OnOwnCalendar(conditions);
        var atAverage = AtAverageLevel(conditions, own);
        var reference = Reference.Model.Predict(own);
        var predicted = Energy(own, atAverage, reference, Level);
        var without = Energy(own, atAverage, reference, Level with { MemoryDays = 0, HoldsSteps = false });
        return (predicted, [.. predicted.Zip(without, (carried, plain) => carried - plain)]);
    }

    public double CarriedLevel() => CarriedLevelAfter(days: 0);

    /// <summary>What is left of the carried level so many days after the baseline.</summary>
    public double CarriedLevelAfter(double days)
    {
        var lasting = Steps.Where(step => step.Kind == StepKind.Lasting);
        var ofSteps = lasting.Sum(step => step.LevelOverAverage(Level.Dates));
        var share = Level.ShareCarriedAfter(days);
        return (share * Level.Carried) + (Level.HoldsSteps && days >= 0 ? ofSteps : share * ofSteps);
    }

    /// <summary>A late step that is not carried on may last all the same, so a share of it counts as error.</summary>
    public double CarriedLevelError()
    {
        var unsettled = Steps
            .Where(step => step.Kind is StepKind.Unproven or StepKind.Passing && step.To == Level.Dates.To)
            .Sum(step => step.LevelOverAverage(Level.Dates));
        return double.Hypot(Level.CarriedError, SeasonRiskShare * unsettled);
    }

    public double SeasonRiskAfter(double days) => SeasonRiskShare * Math.Abs(CarriedLevelAfter(days));

    public IReadOnlyList<string> DriverNames() => Reference.Model.DriverNames();

    public string? Note() => EnsembleNotes.Write(this);

    public ModelDetails Describe() => EnsembleDetails.Describe(this);

    private Conditions OnOwnCalendar(Conditions conditions) => Calendar?.ApplyTo(conditions) ?? conditions;

    private double[] StepFactors(Conditions conditions, LevelPath level) =>
        LevelStep.Factors(Steps, conditions.Timeline, Blend.Resolution, level.Dates, level.ShareOfStepOn);

    /// <summary>The members' mean, averaged over the weeks on which the closures may fall.</summary>
    private double[] AtAverageLevel(Conditions given, Conditions own)
    {
        var expected = MembersMean(own);
        if (MovedClosureChance == 0 || Calendar?.GuessesWeeksOn(given.Timeline.Dates) != true)
        {
            return expected;
        }

        var early = MembersMean((Calendar with { DelayDays = -7 }).ApplyTo(given));
        var late = MembersMean((Calendar with { DelayDays = 7 }).ApplyTo(given));
        return [.. expected.Select((use, row) => double.Lerp(use, (early[row] + late[row]) / 2, MovedClosureChance))];
    }

    private double[] MembersMean(Conditions conditions)
    {
        List<double[]> predictions = [.. Members.Select(member => member.Model.Predict(conditions))];
        if (Networks is not null)
        {
            predictions.Add(Networks.Predict(conditions));
        }

        return Blend.Mean(conditions, predictions);
    }

    private double[] Energy(Conditions conditions, double[] atAverage, double[] reference, LevelPath level)
    {
        var levelEnergy = level.Energy(conditions, Blend.Resolution, reference);
        var moved = Schedule?.Energy(conditions) ?? new double[atAverage.Length];
        var seasonal = Season?.Energy(conditions.Timeline) ?? new double[atAverage.Length];
        var factors = StepFactors(conditions, level);
        return [.. atAverage.Select((use, row) =>
            Gain * factors[row] * Math.Max(Floor, use + levelEnergy[row] + moved[row] + seasonal[row]))];
    }
}
