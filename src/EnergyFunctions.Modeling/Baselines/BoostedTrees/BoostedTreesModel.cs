using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.BoostedTrees;

/// <summary>Small trees on the calendar and the weather, which find interactions that a regression misses.</summary>
internal sealed class BoostedTreesModel : IBaselineModel
{
    public const string ModelName = "boosted-trees";

    /// <summary>Validation's fits are thrown away, and fewer, larger steps give nearly the same errors.</summary>
    private const int ValidationTreeCount = 32;

    public string Name => ModelName;

    public Type FittedType => typeof(FittedTrees);

    public Resolution ResolutionFor(Resolution meter) => meter == Resolution.Hour ? Resolution.Hour : Resolution.Day;

    public string? WhyNot(TrainingSet training) => training.WhyNoCalendarModel();

    public BaselineFit Fit(TrainingSet training)
    {
        var booster = new Booster(training, isSeasonal: true);
        var heldOut = Validator.HeldOut(training, training.Resolution, fold =>
            booster.Fit(training.Without(fold).Readings, ValidationTreeCount).Predicted);
        return new BaselineFit(booster.Fit(training.Readings).Model, heldOut);
    }
}
