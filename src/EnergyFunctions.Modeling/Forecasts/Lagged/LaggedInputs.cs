using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Forecasts.Lagged;

/// <summary>What the networks read besides the previous hour's load, and the scale of that load.</summary>
internal sealed record LaggedInputs(
    HourlyInputs WeatherAndCalendar, IReadOnlyDictionary<string, Scale> Drivers, Scale Load, WeeklyProfile Profile)
{
    /// <summary>Only the readings of <paramref name="hours"/> are looked at.</summary>
    public static LaggedInputs Measure(TrainingSet training, int[] hours)
    {
        var conditions = training.Conditions;
        var load = Scale.Measure(Known.Gather(training.Readings, hours));
        return new LaggedInputs(
            HourlyInputs.Measure(conditions),
            DriverInputs.Names(conditions).ToDictionary(name => name, name => Scale.Measure(conditions.Drivers[name])),
            load,
            WeeklyProfile.Average(training.Timeline, load.Standardise(training.Readings), hours));
    }

    /// <summary>The previous hour's usual load lets a network see how far the last reading lay from it.</summary>
    public float[][] Columns(Conditions conditions)
    {
        var usual = Profile.Column(conditions.Timeline);
        var drivers = Drivers
            .OrderBy(driver => driver.Key, StringComparer.Ordinal)
            .Select(driver => driver.Value.Standardise(conditions.Drivers[driver.Key]));
        return [.. WeatherAndCalendar.Columns(conditions), .. drivers, usual, HourBefore(usual)];
    }

    public static float[] HourBefore(float[] hourly) => [hourly[0], .. hourly[..^1]];
}
