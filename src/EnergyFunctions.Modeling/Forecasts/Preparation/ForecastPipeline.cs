using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Time;
using MathNet.Numerics.Distributions;

namespace EnergyFunctions.Modeling.Forecasts.Preparation;

/// <summary>
/// A model with what every model needs around it: faults screened, closures found, missing inputs estimated, and
/// bands widened for what is unsure.
/// </summary>
internal sealed record ForecastPipeline(ConditionsEstimator Conditions, ReadingScreen Screen, IForecastModel Model)
{
    /// <summary>A closure that reaches to within these days of the fit's end may not have ended.</summary>
    private const int OpenEndedDays = 3;

    /// <summary>The closures and worked holidays that the training year showed; null if none.</summary>
    public LearntCalendar? Calendar { get; init; }

    public ForecastBand[] Predict(ForecastWindow window, double confidence)
    {
        var screened = Screened(window);
        var bands = RecentClosures.Find(screened, Screen.Closures) is { } closures
            ? closures.Predict(state => PredictAndWiden(state, confidence), confidence)
            : PredictAndWiden(screened, confidence);
        if (Screen.StuckMeter?.OngoingFault(window.Past) is { } fault)
        {
            bands = Array.ConvertAll(bands, band => band.WidenedTo(fault.Value));
        }

        var floor = Screen.Floor(screened.Past);
        return Array.ConvertAll(bands, band => band.NotBelow(floor));
    }

    /// <summary>The lowest that the meter can read.</summary>
    public double Floor(ForecastWindow window) => Screen.Floor(Screened(window).Past);

    /// <summary>What was ignored or estimated, in words for the user.</summary>
    public List<string> Notes(ForecastWindow window)
    {
        List<string> notes = [.. Screen.Notes(window)];
        if (RecentClosures.Find(Screened(window), Screen.Closures) is { } closures)
        {
            notes.Add(closures.Note());
        }

        var timeline = window.Timeline;
        var firstDay = timeline.Days[timeline.DayOfHour[window.Origin]];
        var lastDay = timeline.Days[timeline.DayOfHour[window.Origin + window.Hours - 1]];
        if (CalendarFor(window)?.PeriodsOn(new DateRange(firstDay.Date, lastDay.Date)) is [var expected, ..])
        {
            notes.Add($"The building is expected to be closed or quiet from {expected}, as it was in the year that "
                + "was fitted. If that is wrong, set forecast.learnCalendar to false.");
        }

        return [.. notes, .. Conditions.Notes(window)];
    }

    /// <summary>Adds the load's response to an error in temperature, as an independent error.</summary>
    private static ForecastBand Widen(ForecastBand band, double ifWarmer, double ifColder)
    {
        var fall = Math.Max(0, band.Forecast - Math.Min(ifWarmer, ifColder));
        var rise = Math.Max(0, Math.Max(ifWarmer, ifColder) - band.Forecast);
        return band with
        {
            Low = band.Forecast - double.Hypot(band.Forecast - band.Low, fall),
            High = band.Forecast + double.Hypot(band.High - band.Forecast, rise),
        };
    }

    private ForecastWindow Screened(ForecastWindow window) => window with
    {
        Conditions = CalendarFor(window)?.ApplyTo(window.Conditions) ?? window.Conditions,
        Past = Screen.Apply(window.Past),
    };

    /// <summary>
    /// A closure that was going on when the fit ended has no known end, so it is left to be found anew.
    /// </summary>
    private LearntCalendar? CalendarFor(ForecastWindow window)
    {
        if (Calendar is null)
        {
            return null;
        }

        var openEndedFrom = Calendar.Dates.To.PlusDays(-OpenEndedDays);
        var known = Calendar.Closures.Where(closure =>
            closure.To < openEndedFrom || closure.To < window.Timeline.Dates.From);
        return Calendar with { Closures = [.. known] };
    }

    private ForecastBand[] PredictAndWiden(ForecastWindow window, double confidence)
    {
        var bands = PredictUnder(window, confidence, temperatureShift: 0);
        if (!Conditions.EstimatesWeather(window))
        {
            return bands;
        }

        // Warmer and colder by as many standard errors as the band itself spans.
        var shift = Normal.InvCDF(0, 1, (1 + confidence) / 2);
        var warmer = PredictUnder(window, confidence, shift);
        var colder = PredictUnder(window, confidence, -shift);
        return [.. bands.Select((band, ahead) => Widen(band, warmer[ahead].Forecast, colder[ahead].Forecast))];
    }

    private ForecastBand[] PredictUnder(ForecastWindow window, double confidence, double temperatureShift)
    {
        var complete = Conditions.Complete(window.Conditions, window.Origin, temperatureShift);
        return Model.Predict(window with { Conditions = complete }, confidence);
    }
}
