using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>The ensemble's smooth member: the networks of <c>neighborhood-ann</c>, for all days alike.</summary>
internal sealed record FittedNetworks(HourlyInputs Inputs, GlobalNetwork Global, DriverEffect DriverEffect)
{
    public int CountParameters() => Global.CountParameters(neighborhoodCount: 1) + DriverEffect.Drivers.Count;

    public double[] Predict(Conditions conditions) => Predict(conditions, Inputs.Columns(conditions));

    /// <summary>The same, where the inputs' columns are already at hand.</summary>
    public double[] Predict(Conditions conditions, float[][] columns) =>
        DriverEffect.AddTo(Global.Predict(conditions.Timeline, columns), conditions, Resolution.Hour);
}
