using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods;

internal sealed record FittedNeighborhoodAnn(
    NeighborhoodMap Map,
    HourlyInputs Inputs,
    GlobalNetwork Global,
    IReadOnlyList<Committee> ByNeighborhood,
    NeighborhoodDetails Description) : IFittedBaseline
{
    public DriverEffect DriverEffect { get; init; } = DriverEffect.None;

    public int ParameterCount => Global.CountParameters(ByNeighborhood.Count) + DriverEffect.Drivers.Count;

    public double[] Predict(Conditions conditions)
    {
        var neighborhoodOfDay = Map.Classify(DayCoefficients.Transform(conditions));
        var load = Global.Predict(conditions.Timeline, Inputs.Columns(conditions), ByNeighborhood, neighborhoodOfDay);
        return DriverEffect.AddTo(load, conditions, Resolution.Hour);
    }

    public IReadOnlyList<string> DriverNames() => DriverEffect.Names();

    public ModelDetails Describe() => Description;
}
