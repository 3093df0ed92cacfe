using EnergyFunctions.Modeling.Sites;
using NodaTime;

namespace EnergyFunctions.Modeling.DemandResponse;

/// <summary>One method's outcome for one event.</summary>
/// <param name="Baseline">Null where the method cannot be applied.</param>
/// <param name="Reason">Why not.</param>
/// <param name="Placebos">Its errors on the latest like days before the event.</param>
internal sealed record MethodOutcome(EventBaseline? Baseline, string? Reason, IReadOnlyList<Placebo> Placebos);

/// <summary>Runs every method on one event, and on the same clock hours of the ordinary days before it.</summary>
internal sealed class EventTrial
{
    private readonly EventHistory history;
    private readonly List<WindowDay> likeDays;

    /// <param name="history">The meter.</param>
    /// <param name="span">The event's hours, which lie on the timeline.</param>
    public EventTrial(EventHistory history, EventHours span)
    {
        this.history = history;
        Window = new EventWindow(history, span);
        likeDays = Window.OnLikeDays();
        var options = history.Options;
        Outcomes = new Dictionary<string, MethodOutcome>
        {
            [DemandResponseMethods.Adaptive] = RunAdaptive(),
            [DemandResponseMethods.TenInTen] = RunRule(MarketRule.TenInTen.With(options.TenInTen)),
            [DemandResponseMethods.HighFourOfFive] = RunRule(MarketRule.HighFourOfFive.With(options.HighFourOfFive)),
        };
    }

    public EventWindow Window { get; }

    /// <summary>By the method's name.</summary>
    public IReadOnlyDictionary<string, MethodOutcome> Outcomes { get; }

    /// <summary>A method's placebos, less those that another method with any could not be run on.</summary>
    public IEnumerable<Placebo> SharedPlacebos(string method)
    {
        var counts = Outcomes
            .Values.SelectMany(outcome => outcome.Placebos)
            .CountBy(placebo => placebo.Day.DaysEarlier);
        var methodCount = Outcomes.Values.Count(outcome => outcome.Placebos.Count > 0);
        var shared = counts.Where(day => day.Value == methodCount).Select(day => day.Key).ToHashSet();
        return Outcomes[method].Placebos.Where(placebo => shared.Contains(placebo.Day.DaysEarlier));
    }

    /// <summary>The hours of the timeline that a placebo pretends an event in.</summary>
    public EventHours HoursOf(WindowDay day)
    {
        var first = history.SameClockHour(Window.Span.First, day.DaysEarlier);
        return new EventHours(first, first + Window.Span.Count);
    }

    private MethodOutcome RunAdaptive()
    {
        if (AdaptiveBaseline.Estimate(Window, likeDays) is not { } estimate)
        {
            var reason = $"There is too little history. At least {AdaptiveBaseline.MinLikeDays} ordinary days of the "
                + "same kind, with readings around these hours, must come before the event; "
                + $"there are {likeDays.Count}.";
            return new MethodOutcome(null, reason, []);
        }

        // A load that has never run backwards would not have done so in the event.
        var neverNegative = likeDays.TrueForAll(day => !day.Hourly.Any(reading => reading < 0));
        var hourly = neverNegative ? Array.ConvertAll(estimate.Hourly, load => Math.Max(0, load)) : estimate.Hourly;
        var date = history.DayAt(Window.Span.First).Date;
        LocalDate[] daysUsed = [.. estimate.Reference.Select(day => date.PlusDays(-day.DaysEarlier)).Order()];
        var placebos = estimate.Placebos.Take(Placebo.MaxPerEvent).ToList();
        return new MethodOutcome(new EventBaseline(hourly, daysUsed, null), null, placebos);
    }

    private MethodOutcome RunRule(MarketRule rule)
    {
        var market = new MarketBaseline(history, rule);
        var placebos = new List<Placebo>();
        foreach (var day in likeDays.Take(Placebo.MaxPerEvent))
        {
            var pretended = HoursOf(day);
            if (history.IsOnTimeline(pretended.End - 1) && market.Estimate(pretended).Baseline is { } estimate)
            {
                var hours = pretended.WithSideEffects(history.Options).Hours;
                var errors = estimate.Hourly.Zip(hours, (load, hour) => load - history.ReadingAt(hour));
                placebos.Add(new Placebo(day, [.. errors]));
            }
        }

        var (baseline, reason) = market.Estimate(Window.Span);
        return new MethodOutcome(baseline, reason, placebos);
    }
}
