using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.Contracts;

/// <summary>
/// A fit whose level moves through the baseline, and which may carry its last level into the time after it.
/// Levels are fractions of the mean load, above the baseline's average level.
/// </summary>
internal interface IMovingLevel
{
    /// <summary>The level on the day after the baseline.</summary>
    double CarriedLevel();

    /// <summary>The standard error of <see cref="CarriedLevel"/>.</summary>
    double CarriedLevelError();

    /// <summary>
    /// The further standard error, so many days after the baseline, that the level was only a season.
    /// </summary>
    double SeasonRiskAfter(double days);

    /// <summary>How far each row's prediction lies below what it would be at the baseline's average level.</summary>
    double[] Shifts(Conditions conditions);

    /// <summary>Each row's prediction, and what the carried level adds to it: zero up to the baseline's end.</summary>
    (double[] Predicted, double[] Carried) PredictWithCarried(Conditions conditions);
}
