using System.Text.Json;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods;

/// <summary>Hourly neural networks for each neighborhood of similar days (Lei 2009, ch. III to VI).</summary>
/// <remarks>
/// The plan trains the global networks and finds the neighborhoods. Each part trains those further on one neighborhood.
/// Everything is trained in several <em>versions</em>: one without each validation fold, and last, one on all readings.
/// </remarks>
internal sealed class NeighborhoodAnnModel : IStagedBaselineModel
{
    public const string ModelName = "neighborhood-ann";

    /// <summary>
    /// The share of the held-out error that more neighborhoods must save. On real meters, smaller gains did not last
    /// into the next year (docs/neighborhoods.md).
    /// </summary>
    public const double MinGain = 0.03;

    public string Name => ModelName;

    public Type FittedType => typeof(FittedNeighborhoodAnn);

    public Resolution ResolutionFor(Resolution meter) => Resolution.Hour;

    public string? WhyNot(TrainingSet training) =>
        training.Resolution == Resolution.Hour ? NeighborhoodSearch.WhyNot(training) : "It needs hourly readings.";

    public BaselineFit Fit(TrainingSet training)
    {
        var plan = Plan(training);
        var parts = Enumerable.Range(0, plan.PartCount).Select(part => FitPart(training, plan, part));
        return Assemble(training, plan, [.. parts]);
    }

    public StagePlan Plan(TrainingSet training)
    {
        var effect = DriverEffect.Fit(training);
        var undriven = effect.RemoveFrom(training);
        var days = new TrainingDays(undriven);
        var inputs = HourlyInputs.Measure(training.Conditions);
        var columns = inputs.Columns(training.Conditions);
        GlobalNetwork[] globals = [.. Versions(undriven).Select(version => GlobalNetwork.Train(version, columns))];

        var trial = new NetworkTrial(undriven, columns, globals);
        var search = NeighborhoodSearch.Run(days, training.Options.Neighborhoods, Validate, MinGain);
        var state = new PlanState(search, search.Map.Classify(days.Coefficients), inputs, globals, effect);
        return new StagePlan(search.Map.Count(), Write(state));

        Accuracy Validate(NeighborhoodMap map) => trial.Validate(map.Classify(days.Coefficients), map.Count());
    }

    public byte[] FitPart(TrainingSet training, StagePlan plan, int part)
    {
        var state = Read<PlanState>(plan.State);
        if (plan.PartCount == 1)
        {
            return Write(state.Globals.Select(global => global.Committee));
        }

        var columns = state.Inputs.Columns(training.Conditions);
        return Write(Versions(state.Effect.RemoveFrom(training)).Zip(state.Globals, Refine));

        Committee Refine(TrainingSet version, GlobalNetwork global) =>
            global.Refine(version, columns, day => state.NeighborhoodOfDay[day] == part);
    }

    public BaselineFit Assemble(TrainingSet training, StagePlan plan, IReadOnlyList<byte[]> parts)
    {
        var (search, neighborhoodOfDay, inputs, globals, effect) = Read<PlanState>(plan.State);
        var columns = inputs.Columns(training.Conditions);
        Committee[][] versionsByNeighborhood = [.. parts.Select(Read<Committee[]>)];
        var local = PredictWith(versionsByNeighborhood);
        var global = parts.Count == 1 ? local : PredictWith([]);
        var details = NeighborhoodScoring.Describe(training, Resolution.Hour, search, neighborhoodOfDay, local, global);
        Committee[] final = [.. versionsByNeighborhood.Select(versions => versions[^1])];
        var fitted =
            new FittedNeighborhoodAnn(search.Map, inputs, globals[^1], final, details) { DriverEffect = effect };
        return new BaselineFit(fitted, local.HeldOut);

        Predictions PredictWith(Committee[][] neighborhoods)
        {
            var parameterCount = globals[^1].CountParameters(Math.Max(1, neighborhoods.Length));
            var heldOut = Validator.HeldOut(training, Resolution.Hour, PredictVersion);
            var undriven = new Predictions(PredictVersion(globals.Length - 1), heldOut, parameterCount);
            return undriven.With(effect, training.Conditions, Resolution.Hour);

            double[] PredictVersion(int version)
            {
                var committees = Array.ConvertAll(neighborhoods, versions => versions[version]);
                return globals[version].Predict(training.Timeline, columns, committees, neighborhoodOfDay);
            }
        }
    }

    private static IEnumerable<TrainingSet> Versions(TrainingSet training) =>
        Enumerable.Range(0, training.Folds.Count).Select(training.Without).Append(training);

    private static byte[] Write<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, StoredJson.Options);

    private static T Read<T>(byte[] bytes) => JsonSerializer.Deserialize<T>(bytes, StoredJson.Options)!;

    private sealed record PlanState(
        NeighborhoodSearch Search,
        int[] NeighborhoodOfDay,
        HourlyInputs Inputs,
        GlobalNetwork[] Globals,
        DriverEffect Effect);
}
