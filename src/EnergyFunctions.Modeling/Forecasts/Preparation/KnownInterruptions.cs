using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Sites;

namespace EnergyFunctions.Modeling.Forecasts.Preparation;

/// <summary>
/// The excluded dates and demand-response events that the settings list. Their readings say nothing of an ordinary day,
/// so they are kept out of its forecast.
/// </summary>
internal sealed class KnownInterruptions
{
    private readonly ForecastWindow window;
    private readonly List<Exclusion> exclusions;
    private readonly bool[] isExcluded;
    private readonly bool[] isInEvent;

    public KnownInterruptions(ForecastWindow window, AnalysisSettings settings, string meter)
    {
        this.window = window;
        var timeline = window.Timeline;
        exclusions = [.. settings.Exclude.Where(exclusion => exclusion.AppliesTo(meter))];
        var isDayExcluded = Array.ConvertAll(timeline.Days, day =>
            exclusions.Exists(dates => dates.Contains(day.Date)));
        isExcluded = Known.Gather(isDayExcluded, timeline.DayOfHour);
        isInEvent = EventHours.DisturbedByListed(settings, meter, timeline);
        OrdinaryWindow = window.Without(hour => isExcluded[hour] || isInEvent[hour]);
    }

    /// <summary>The window without their readings.</summary>
    public ForecastWindow OrdinaryWindow { get; }

    /// <summary>How many hours ahead continue an exclusion that the last reading lies in.</summary>
    private int ContinuedHours => isExcluded[window.Origin - 1]
        ? HoursAhead.TakeWhile(hour => isExcluded[hour]).Count()
        : 0;

    private IEnumerable<int> HoursAhead => Enumerable.Range(window.Origin, window.Hours);

    /// <summary>While an exclusion lasts, its own readings are the best guide to it.</summary>
    public ForecastBand[] Predict(ForecastPipeline pipeline, double confidence)
    {
        var bands = pipeline.Predict(OrdinaryWindow, confidence);
        if (ContinuedHours > 0)
        {
            var continued = window.Without(hour => isInEvent[hour]) with { Hours = ContinuedHours };
            pipeline.Predict(continued, confidence).CopyTo(bands, 0);
        }

        return bands;
    }

    public IEnumerable<string> Notes()
    {
        var lastExcluded = Enumerable.Range(0, window.Origin)
            .LastOrDefault(hour => isExcluded[hour] && double.IsFinite(window.Past[hour]), -1);
        if (ContinuedHours > 0)
        {
            yield return $"The first {ContinuedHours} hours ahead continue the excluded dates "
                + $"{DatesAt(window.Origin)}, and follow their readings. Later hours are forecast as ordinary ones.";
        }
        else if (lastExcluded >= 0)
        {
            yield return $"Readings on excluded dates were ignored, the last on {DatesAt(lastExcluded)}. "
                + "The building is taken to run as it did on its other days.";
        }

        var nextExcluded = HoursAhead.Skip(ContinuedHours).FirstOrDefault(hour => isExcluded[hour], -1);
        if (nextExcluded >= 0)
        {
            yield return $"The excluded dates {DatesAt(nextExcluded)} lie ahead. They are forecast as ordinary days.";
        }

        if (Enumerable.Range(0, window.Origin).Any(hour => isInEvent[hour]))
        {
            yield return "Readings in demand-response events were ignored, with their pre-cooling and rebound.";
        }

        if (HoursAhead.Any(hour => isInEvent[hour]))
        {
            yield return "A demand-response event touches the hours ahead. The forecast is of the load without it.";
        }
    }

    private string DatesAt(int hour)
    {
        var date = window.Timeline.Days[window.Timeline.DayOfHour[hour]].Date;
        return exclusions.First(exclusion => exclusion.Contains(date)).ToString();
    }
}
