using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Training;

/// <summary>
/// A hash of everything that a fit reads, so that a stored fit is reused exactly when it would come out the same.
/// </summary>
internal static class TrainingFingerprint
{
    /// <summary>Raise this with any change to a model's results, so that the next run of each site refits.</summary>
    private const int ModelsVersion = 3;

    public static string Compute(TrainingSet training, object options)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        AppendJson(hash, [ModelsVersion, options, training.Resolution, training.Drivers]);
        Append(hash, training.Conditions, training.Readings);
        if (training.Earlier is { } earlier)
        {
            Append(hash, earlier.Conditions, earlier.Readings);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset().AsSpan(0, 16));
    }

    private static void Append(IncrementalHash hash, Conditions conditions, double[] readings)
    {
        var timeline = conditions.Timeline;
        var calendar = timeline.Calendar;
        WeatherVariable[] variables = [.. conditions.Weather.Keys.Order()];
        var drivers = DriverInputs.Names(conditions);
        var driverPeriods = drivers.Select(name => conditions.DriverPeriods.GetValueOrDefault(name, [])
            .Where(period => period.Overlap(timeline.Dates) is not null));
        AppendJson(hash, [timeline.Dates, calendar.Zone.Id, calendar.Weekend, calendar.PeriodNames]);
        AppendJson(hash, [timeline.Days.Select(day => day.IsHoliday), timeline.Days.Select(day => day.PeriodBits)]);
        AppendJson(hash, [conditions.WeatherResolution, conditions.LatitudeDeg, conditions.LongitudeDeg]);
        AppendJson(hash, [conditions.Bills, variables, drivers, driverPeriods]);

        var series = variables.Select(variable => conditions.Weather[variable])
            .Concat(drivers.Select(name => conditions.Drivers[name]))
            .Append(readings);
        foreach (var values in series)
        {
            // NaN has many bit patterns, and they all mean unknown.
            var canonical = Array.ConvertAll(values, value => double.IsNaN(value) ? double.NaN : value);
            hash.AppendData(MemoryMarshal.AsBytes(canonical.AsSpan()));
        }
    }

    private static void AppendJson(IncrementalHash hash, object?[] facts) =>
        hash.AppendData(JsonSerializer.SerializeToUtf8Bytes(facts, StoredJson.Options));
}
