using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;
using MathNet.Numerics.Statistics;
using static EnergyFunctions.Modeling.Forecasts.Methods.ForecastWindow;

namespace EnergyFunctions.Modeling.Forecasts.CochraneOrcutt;

/// <summary>The regressors x(t, j) of Eq. 1: intercepts, temperature, drivers and breaks, for each regime.</summary>
/// <param name="Regimes">2 where working and other days are modelled apart, or else 1.</param>
/// <param name="Intercepts">24 for one at each clock hour, or else 1.</param>
/// <param name="HasTemperature">Whether the temperature is a regressor.</param>
/// <param name="SlopeChangeC">Where its slope may change; null for a single slope.</param>
/// <param name="Drivers">The drivers' names, in order.</param>
internal sealed record RegressionDesign(
    int Regimes, int Intercepts, bool HasTemperature, double? SlopeChangeC, string[] Drivers)
{
    /// <summary>Fewer days of a kind cannot support an intercept for each hour as well as an error model.</summary>
    private const int MinDaysPerRegime = 4;

    /// <summary>Null where the training year has no breaks, or they are not wanted.</summary>
    public BreakTerms? Breaks { get; init; }

    public static RegressionDesign For(TrainingSet training, CochraneOrcuttOptions options)
    {
        var readings = training.Readings;
        var hoursRead = Known.Rows(readings);
        var workingHours = hoursRead.Count(hour => DayGrouping.WorkingOrNot.GroupAt(training.Timeline, hour) == 0);
        var canSplit = Math.Min(workingHours, hoursRead.Length - workingHours) >= MinDaysPerRegime * HoursPerDay;

        var temperatureC = training.Conditions.TemperatureC;
        double? slopeChangeC = temperatureC is not null && options.TwoSlopes
            ? hoursRead.Select(hour => temperatureC[hour]).Median()
            : null;
        return new RegressionDesign(
            Regimes: options.SplitDayTypes && canSplit ? DayGrouping.WorkingOrNot.GroupCount : 1,
            Intercepts: options.HourlyIntercepts ? HoursPerDay : 1,
            HasTemperature: temperatureC is not null,
            slopeChangeC,
            Drivers: DriverInputs.Names(training.Conditions))
        {
            Breaks = options.CalendarTerms ? BreakTerms.For(training) : null,
        };
    }

    public int[] RegimeOfHour(Timeline timeline) => Regimes == 1
        ? new int[timeline.HourCount]
        : [.. Enumerable.Range(0, timeline.HourCount).Select(hour => DayGrouping.WorkingOrNot.GroupAt(timeline, hour))];

    public string RegimeName(int regime) => (Regimes, regime) switch
    {
        (1, _) => "all",
        (_, 0) => "working",
        _ => "non-working",
    };

    /// <summary>One regime's terms, in the order of their columns.</summary>
    public string[] TermNames()
    {
        List<string> names = Intercepts == 1
            ? ["intercept"]
            : [.. Enumerable.Range(0, Intercepts).Select(hour => $"hour{hour:00}")];
        if (HasTemperature)
        {
            names.Add("temperature");
        }

        if (SlopeChangeC is not null)
        {
            names.Add("temperatureAboveSlopeChange");
        }

        return [.. names, .. Drivers, .. Breaks?.Names() ?? []];
    }

    /// <summary>Each regime's terms in turn, zero outside that regime's hours.</summary>
    public double[][] Columns(Conditions conditions)
    {
        var timeline = conditions.Timeline;
        var inputs = InputSeries(conditions);
        var regimeOfHour = RegimeOfHour(timeline);
        var termsPerRegime = Intercepts + inputs.Count;
        double[][] columns =
            [.. Enumerable.Range(0, Regimes * termsPerRegime).Select(_ => new double[timeline.HourCount])];
        for (var hour = 0; hour < timeline.HourCount; hour++)
        {
            var first = regimeOfHour[hour] * termsPerRegime;
            columns[first + (timeline.ClockHour[hour] % Intercepts)][hour] = 1;
            for (var input = 0; input < inputs.Count; input++)
            {
                columns[first + Intercepts + input][hour] = inputs[input][hour];
            }
        }

        return columns;
    }

    /// <summary>The terms that follow the intercepts.</summary>
    private List<double[]> InputSeries(Conditions conditions)
    {
        var inputs = new List<double[]>();
        if (HasTemperature)
        {
            inputs.Add(conditions.TemperatureC!);
        }

        if (SlopeChangeC is { } changeC)
        {
            inputs.Add(Array.ConvertAll(conditions.TemperatureC!, valueC => Math.Max(0, valueC - changeC)));
        }

        inputs.AddRange(Drivers.Select(name => conditions.Drivers[name]));
        inputs.AddRange(Breaks?.Columns(conditions.Timeline) ?? []);
        return inputs;
    }
}
