using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using MathNet.Numerics.Statistics;
using NodaTime;

namespace EnergyFunctions.Modeling.DemandResponse;

/// <summary>
/// Measures what a meter shed in each event. It needs no fitted model: the days before are its evidence.
/// </summary>
internal sealed class DemandResponseCalculator
{
    private readonly MeterData meter;
    private readonly DemandResponseQuery query;
    private readonly EventHistory history;

    private DemandResponseCalculator(MeterData meter, DemandResponseQuery query, IEnumerable<Interval> asked)
    {
        this.meter = meter;
        this.query = query;
        var listed = EventHours.Listed(meter.Settings, meter.Series.Name, Timeline);
        history = new EventHistory(meter, [.. listed.Union(asked.Select(span => EventHours.Covering(span, Timeline)))]);
    }

    private Timeline Timeline => meter.Timeline;

    /// <exception cref="InsufficientDataException">If the meter is not hourly, or no event can be measured.</exception>
    public static DemandResponseAnswer Calculate(MeterData meter, DemandResponseQuery query)
    {
        var zone = meter.Timeline.Calendar.Zone;
        query.Check(zone);
        if (meter.Series.Resolution != Resolution.Hour)
        {
            throw new InsufficientDataException(
                $"Events are measured hour by hour, and meter '{meter.Series.Name}' has no hourly readings. "
                + "Upload hourly or finer ones.");
        }

        var asked = (query.Events ?? meter.Settings.DemandResponse)
            .Where(entry => entry.AppliesTo(meter.Series.Name))
            .Select(entry => entry.Resolve(zone))
            .OrderBy(span => span.Start)
            .ToList();
        var reported = asked.FindAll(span => query.Includes(span.Start.InZone(zone).Date));
        return new DemandResponseCalculator(meter, query, asked).Answer(reported);
    }

    /// <summary>Events share many of their placebos. Each is scored once, and only if every method could be.</summary>
    private static PlaceboScore Score(string method, IEnumerable<EventTrial> trials)
    {
        var scored = new Dictionary<EventHours, (double Baseline, double Measured)>();
        foreach (var trial in trials)
        {
            var during = trial.Window.During;
            foreach (var placebo in trial.SharedPlacebos(method))
            {
                var measured = placebo.Day.Hourly[during].Sum();
                scored[trial.HoursOf(placebo.Day)] = (measured + placebo.Errors[during].Sum(), measured);
            }
        }

        var accuracy = Accuracy.Score(
            [.. scored.Values.Select(energy => energy.Measured)], [.. scored.Values.Select(energy => energy.Baseline)]);
        return new PlaceboScore(method, scored.Count, accuracy.CvRmse, accuracy.Nmbe);
    }

    private DemandResponseAnswer Answer(List<Interval> spans)
    {
        var measured = new List<MeasuredEvent>();
        foreach (var span in spans)
        {
            measured.Add(Measure(span, measured.LastOrDefault()));
        }

        var known = measured.FindAll(entry => entry.Result.Reason is null);
        if (known.Count == 0 && measured is [var first, ..])
        {
            throw new InsufficientDataException(
                $"The event at {first.Result.Start:yyyy-MM-ddTHH:mm} cannot be measured. {first.Result.Reason}"
                + (measured.Count > 1 ? $" Nor can the other {measured.Count - 1}." : ""));
        }

        var trials = measured.Select(entry => entry.Trial).OfType<EventTrial>().ToList();
        var reduction = known.Sum(entry => entry.Result.Reduction);
        var halfWidth = TotalHalfWidth(known);
        return new DemandResponseAnswer(
            meter.Series.Name,
            meter.Series.Unit,
            query.Method,
            query.Confidence,
            reduction,
            reduction - halfWidth,
            reduction + halfWidth,
            [.. Notes(measured)],
            [.. DemandResponseMethods.All.Select(method => Score(method, trials))],
            [.. measured.Select(entry => entry.Result)],
            [.. measured.SelectMany(entry => entry.Rows)]);
    }

    /// <summary>Chance errors add in squares, but a method's bias repeats in every event.</summary>
    private double TotalHalfWidth(List<MeasuredEvent> events)
    {
        // An event with too few placebos for an interval of its own is taken to be as unsure as the others, for its
        // size.
        var usualShare = events
            .Select(entry => (entry.Result.High - entry.Result.Reduction) / Math.Abs(entry.Result.Baseline))
            .Where(double.IsFinite)
            .Median();
        var squares = 0.0;
        var bias = 0.0;
        var biasSquares = 0.0;
        foreach (var entry in events)
        {
            var trial = entry.Trial!;
            var errors = trial.Outcomes[query.Method].Placebos.Select(day => day.Errors[trial.Window.During].Sum());
            var meanError = errors.DefaultIfEmpty().Average();
            var halfWidth = entry.Result.High - entry.Result.Reduction;
            squares += Math.Pow(double.IsNaN(halfWidth) ? usualShare * entry.Result.Baseline : halfWidth, 2);
            bias += meanError;
            biasSquares += meanError * meanError;
        }

        // Each event's own interval already holds its own bias once.
        return Math.Sqrt(squares + Math.Max(0, (bias * bias) - biasSquares));
    }

    private MeasuredEvent Measure(Interval span, MeasuredEvent? previous)
    {
        var zone = Timeline.Calendar.Zone;
        var result = new EventReduction(
            span.Start.InZone(zone).ToDateTimeOffset(),
            span.End.InZone(zone).ToDateTimeOffset());
        var hours = EventHours.Covering(span, Timeline);
        if (WhyUnmeasurable(hours, previous) is { } reason)
        {
            return new MeasuredEvent(hours, result with { Reason = reason }, null, []);
        }

        result = result with { Measured = hours.Hours.Sum(history.ReadingAt) };
        var trial = new EventTrial(history, hours);
        var outcome = trial.Outcomes[query.Method];
        if (outcome.Baseline is not { } baseline)
        {
            return new MeasuredEvent(hours, result with { Reason = outcome.Reason }, trial, []);
        }

        var during = trial.Window.During;
        var energy = baseline.Hourly[during].Sum();
        var halfWidth = Placebo.HalfWidth(outcome.Placebos, during, query.Confidence);
        var whole = hours.WithSideEffects(history.Options);

        // An hour between two events is the first one's rebound, and so cannot be the second one's pre-cooling too.
        var previousEnd = previous?.Hours.WithSideEffects(history.Options).End ?? int.MinValue;
        var preCooling = new EventHours(whole.First, hours.First).Hours.Where(hour => hour >= previousEnd);
        var rebound = new EventHours(hours.End, whole.End).Hours.TakeWhile(hour => !history.IsInEvent(hour));
        result = result with
        {
            Baseline = energy,
            Low = energy - result.Measured - halfWidth,
            High = energy - result.Measured + halfWidth,
            PreCooling = Excess(preCooling),
            Rebound = Excess(rebound),
            DaysUsed = baseline.DaysUsed,
            Adjustment = baseline.Adjustment,
        };
        return new MeasuredEvent(hours, result, trial, [.. hours.Hours.Select(Row)]);

        double Excess(IEnumerable<int> sideHours) => sideHours
            .Where(hour => !history.IsInEvent(hour))
            .Select(hour => history.ReadingAt(hour) - baseline.Hourly[hour - whole.First])
            .DefaultIfEmpty(double.NaN)
            .Sum();

        EventHourRow Row(int hour)
        {
            var at = hour - whole.First;
            var load = baseline.Hourly[at];
            var reading = history.Readings[hour];
            var shed = load - reading;
            var margin = Placebo.HalfWidth(outcome.Placebos, at..(at + 1), query.Confidence);
            return new EventHourRow(Timeline.LocalTimeAt(hour), load, reading, shed, shed - margin, shed + margin);
        }
    }

    private string? WhyUnmeasurable(EventHours hours, MeasuredEvent? previous)
    {
        var missingHours = hours.Hours.Count(hour => double.IsNaN(history.ReadingAt(hour)));
        if (missingHours > 0)
        {
            return $"The meter has no usable reading for {missingHours} of its {hours.Count} hours. Upload them.";
        }

        return previous is not null && previous.Hours.Overlaps(hours)
            ? "It shares an hour with the event before, and hourly readings cannot tell them apart. Merge the two."
            : null;
    }

    private IEnumerable<string> Notes(List<MeasuredEvent> events)
    {
        if (events.Count == 0)
        {
            yield return "There are no events to measure. List them under demandResponse in site.json.";
        }

        var known = events.FindAll(entry => entry.Result.Reason is null);
        if (known.Count < events.Count)
        {
            yield return $"Events that could not be measured: {events.Count - known.Count}. Each gives its reason.";
        }

        var withZeros = known.FindAll(entry => history.RarelyReadsZero && entry.Rows.Any(row => row.Measured == 0));
        if (withZeros.Count > 0)
        {
            yield return $"Events in which the meter read zero, as it rarely does: {withZeros.Count}, the first at "
                + $"{withZeros[0].Result.Start:yyyy-MM-ddTHH:mm}. That counts as load shed, "
                + "so check that the meter worked.";
        }

        var withoutInterval = known.Count(entry => double.IsNaN(entry.Result.Low));
        if (withoutInterval > 0)
        {
            yield return $"Events with too few ordinary days before them for an interval: {withoutInterval}.";
        }

        var offTheHour = known.Count(entry =>
            entry.Result.Start != Timeline.LocalTimeAt(entry.Hours.First)
            || entry.Result.End != Timeline.LocalTimeAt(entry.Hours.End));
        if (offTheHour > 0)
        {
            yield return $"Events that start or end off the hour: {offTheHour}. Each is measured over the whole hours "
                + "that it touches, so any pre-cooling or rebound within those hours lowers its reduction.";
        }

        var incomplete = known.Count(entry => !entry.Trial!.Window.IsComplete);
        if (incomplete > 0 && query.Method == DemandResponseMethods.Adaptive)
        {
            yield return $"Events without all the readings of the hours that follow: {incomplete}. "
                + "Their baselines will move when those readings arrive.";
        }
    }

    private sealed record MeasuredEvent(
        EventHours Hours, EventReduction Result, EventTrial? Trial, IReadOnlyList<EventHourRow> Rows);
}
