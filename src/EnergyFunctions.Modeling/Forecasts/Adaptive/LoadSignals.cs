using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Weather;
using MathNet.Numerics.Statistics;
using static EnergyFunctions.Modeling.Forecasts.Methods.ForecastWindow;

namespace EnergyFunctions.Modeling.Forecasts.Adaptive;

/// <summary>Every kind of <see cref="Signal"/> over one timeline, each scaled to a size of about 1.</summary>
internal sealed class LoadSignals
{
    /// <summary>How long a building's mass takes to follow the air.</summary>
    public const double MassHours = 16;

    private const double UsualSwingC = 4;
    private const double UsualSwingWm2 = 350;
    private const double AirHours = 1;
    private const double SeasonHours = 2 * HoursPerWeek;

    private readonly double[] scatter;
    private readonly Dictionary<SignalKind, Signal> signals;

    public LoadSignals(Conditions conditions, double[] expected, LoadShape shape)
    {
        var cells = DayGrouping.WorkingOrNot.Cells(conditions.Timeline);
        scatter = Known.Gather(shape.Scatter, cells);
        var usual = Known.Gather(shape.Usual, cells);
        var meanLoad = shape.Usual.Average();

        // With the usual error in the scale, a response too weak to see stays a weak signal.
        var scheduleScale = double.Hypot(shape.Usual.PopulationStandardDeviation(), shape.UsualError);
        var weatherScale = double.Hypot(shape.WeatherRms, shape.UsualError);
        signals = new()
        {
            [SignalKind.Level] = Scaled(_ => 1, 1),
            [SignalKind.Scatter] = new Signal(scatter),
            [SignalKind.Expected] = Scaled(hour => expected[hour], shape.LoadRms),
            [SignalKind.Schedule] = Scaled(hour => usual[hour] - meanLoad, scheduleScale),
            [SignalKind.WeatherResponse] = Scaled(hour => expected[hour] - usual[hour], weatherScale),
            [SignalKind.Temperature] = Anomaly(conditions.TemperatureC, AirHours, UsualSwingC),
            [SignalKind.SlowTemperature] = Anomaly(conditions.TemperatureC, MassHours, UsualSwingC),
            [SignalKind.DewPoint] = Anomaly(conditions.DewPointC, AirHours, UsualSwingC),
            [SignalKind.Sun] = Anomaly(conditions.GhiWm2, AirHours, UsualSwingWm2),
            [SignalKind.Profile] = new Signal(scatter, shape.Scatter.Length, cells),
        };
    }

    public Signal this[SignalKind kind] => signals[kind];

    private Signal Scaled(Func<int, double> valueAt, double scale)
    {
        var values = new double[scatter.Length];
        for (var hour = 0; hour < values.Length; hour++)
        {
            values[hour] = scale > 0 ? valueAt(hour) / scale : 0;
        }

        return new Signal(values);
    }

    /// <summary>The weather less its mean over the recent weeks. A variable that the site lacks is zero.</summary>
    private Signal Anomaly(double[]? weather, double smoothingHours, double usualSwing)
    {
        var values = weather ?? new double[scatter.Length];
        var recent = WeatherMemory.Smooth(values, smoothingHours);
        var season = WeatherMemory.Smooth(values, SeasonHours);
        return Scaled(hour => (recent[hour] - season[hour]) * scatter[hour], usualSwing);
    }
}
