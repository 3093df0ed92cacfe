using EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Forecasts.Lagged;

/// <summary>The networks of each neighborhood. <paramref name="Map"/> is null where one set serves all days.</summary>
internal sealed record LaggedNetworks(
    LaggedInputs Inputs, NeighborhoodMap? Map, IReadOnlyList<Committee> ByNeighborhood)
{
    /// <summary>A forecaster's weather has no gaps, so every day has a neighborhood.</summary>
    public int[] Classify(Conditions conditions) =>
        Map?.Classify(DayCoefficients.Transform(conditions)) ?? new int[conditions.Timeline.Days.Length];
}

/// <summary>The networks laid over some conditions, ready to run forward from any hour.</summary>
internal sealed class LaggedRun
{
    private readonly LaggedNetworks networks;
    private readonly int[] neighborhoodOfHour;

    /// <summary>By neighborhood, then member.</summary>
    private readonly float[][][][] sums;

    public LaggedRun(LaggedNetworks networks, Conditions conditions)
    {
        this.networks = networks;
        var neighborhoodOfDay = networks.Classify(conditions);
        neighborhoodOfHour = Known.Gather(neighborhoodOfDay, conditions.Timeline.DayOfHour);
        var columns = networks.Inputs.Columns(conditions);
        sums =
        [
            .. networks.ByNeighborhood.Select(committee =>
                Array.ConvertAll(committee.Members, member => member.SumsBeforeLastInput(columns))),
        ];
    }

    /// <summary>The load from <paramref name="firstHour"/> on, each hour fed the forecast of the one before.</summary>
    public double[] Forecast(int firstHour, int hourCount, double previousLoad)
    {
        var scale = networks.Inputs.Load;
        var forecast = new double[hourCount];
        for (var ahead = 0; ahead < hourCount; ahead++)
        {
            var hour = firstHour + ahead;
            var neighborhood = neighborhoodOfHour[hour];
            var members = networks.ByNeighborhood[neighborhood].Members;
            var previous = (float)scale.Standardise(ahead == 0 ? previousLoad : forecast[ahead - 1]);
            var outputSum = 0f;
            for (var member = 0; member < members.Length; member++)
            {
                outputSum += members[member].Finish(sums[neighborhood][member], hour, previous);
            }

            forecast[ahead] = scale.Restore(outputSum / members.Length);
        }

        return forecast;
    }
}
