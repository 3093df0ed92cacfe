using EnergyFunctions.Modeling.Forecasts.Methods;

namespace EnergyFunctions.Modeling.Forecasts.Adaptive;

/// <summary>A drifting multiple of a signal.</summary>
/// <remarks>
/// Only the terms' deviations relative to each other matter, so one set serves meters of any size. The values are
/// rounded from a search for the lowest day-ahead error on some real sites; docs/forecasts.md scores the others.
/// </remarks>
/// <param name="Signal">What is multiplied.</param>
/// <param name="Hours">The time constant with which the multiple fades.</param>
/// <param name="Deviation">The multiple's standard deviation.</param>
/// <param name="OutlierShare">Its share of an innovation too large to be drift.</param>
internal sealed record DriftTerm(SignalKind Signal, double Hours, double Deviation, double OutlierShare = 0)
{
    private const double LastingFromHours = 100;

    private static readonly DriftTerm[] Levels =
    [
        new(SignalKind.Scatter, Hours: 0.2, Deviation: 0.5, OutlierShare: 0.2),
        new(SignalKind.Scatter, Hours: 3, Deviation: 0.3, OutlierShare: 0.1),
        new(SignalKind.Level, Hours: 12, Deviation: 0.3, OutlierShare: 0.05),
        new(SignalKind.Level, Hours: 1000, Deviation: 1.5, OutlierShare: 0.03),
        new(SignalKind.Expected, Hours: 8, Deviation: 0.3, OutlierShare: 0.02),
        new(SignalKind.Expected, Hours: 2000, Deviation: 1.2, OutlierShare: 0.03),
        new(SignalKind.Schedule, Hours: 200, Deviation: 0.3),
        new(SignalKind.WeatherResponse, Hours: 500, Deviation: 0.5),
    ];

    /// <summary>For departures from a model that knows the weather.</summary>
    public static DriftTerm[] AroundWeatherModel { get; } =
        [.. Levels, .. WeatherSlopes(0.35), new(SignalKind.Profile, Hours: 1500, Deviation: 0.9)];

    /// <summary>For departures from a plain weekly profile: the recent weeks teach the response to weather.</summary>
    public static DriftTerm[] AroundCalendar { get; } =
        [.. Levels, .. WeatherSlopes(0.7), new(SignalKind.Profile, Hours: 700, Deviation: 1.35)];

    public bool IsLasting { get; } = Hours >= LastingFromHours;

    /// <summary>The share of the multiple that is left after 0 to 167 hours.</summary>
    public double[] ShareLeftAfter { get; } =
        [.. Enumerable.Range(0, ForecastWindow.MaxHours).Select(ahead => Math.Exp(-ahead / Hours))];

    private static DriftTerm[] WeatherSlopes(double deviation) =>
    [
        new(SignalKind.Temperature, Hours: 1000, deviation),
        new(SignalKind.SlowTemperature, Hours: 1000, deviation),
        new(SignalKind.DewPoint, Hours: 1000, deviation),
        new(SignalKind.Sun, Hours: 1000, deviation),
    ];
}
