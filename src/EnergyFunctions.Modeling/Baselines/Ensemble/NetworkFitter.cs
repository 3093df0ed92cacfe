using EnergyFunctions.Modeling.Baselines.Neighborhoods;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>The networks' inputs laid over one training set.</summary>
internal sealed class NetworkFitter
{
    public const string MemberName = "networks";

    /// <summary>Fixed, so that the settings of <c>neighborhood-ann</c> do not move the default baseline.</summary>
    private const int HiddenUnits = 4;

    private readonly TrainingSet training;
    private readonly HourlyInputs inputs;
    private readonly float[][] columns;

    public NetworkFitter(TrainingSet training)
    {
        this.training = training;
        inputs = HourlyInputs.Measure(training.Conditions);
        columns = inputs.Columns(training.Conditions);
    }

    public static bool Suits(TrainingSet training) =>
        training.Resolution == Resolution.Hour && NeighborhoodSearch.WhyNot(training) is null;

    public (FittedNetworks Model, double[] Predicted) Fit(double[] readings, int networkCount)
    {
        var given = training with { Readings = readings };
        var effect = DriverEffect.Fit(given);
        var global = GlobalNetwork.Train(effect.RemoveFrom(given), columns, HiddenUnits, networkCount);
        var fit = new FittedNetworks(inputs, global, effect);
        return (fit, fit.Predict(training.Conditions, columns));
    }
}
