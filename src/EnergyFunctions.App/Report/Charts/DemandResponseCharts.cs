using System.Globalization;
using EnergyFunctions.App.Report.Blocks;
using EnergyFunctions.Modeling.DemandResponse;
using EnergyFunctions.Modeling.Sites;
using OxyPlot;
using OxyPlot.Axes;

namespace EnergyFunctions.App.Report.Charts;

/// <summary>Charts of an answer in which at least one event was measured.</summary>
internal static class DemandResponseCharts
{
    private const int HoursAroundEvent = 8;

    public static Chart Reductions(DemandResponseAnswer answer)
    {
        var events = answer.Events.Where(entry => entry.Reason is null).ToList();
        var dates = events.ConvertAll(entry => entry.Start.ToString("d MMM yy", CultureInfo.InvariantCulture));
        var plot = CategoryPlots.Across(dates, $"{answer.Unit} per event");
        var level = Figures.Level(answer.Confidence);
        plot.AddRanges($"{level} interval", Palette.Blue.Faint(), events.Select(entry => (entry.Low, entry.High)));
        plot.AddZeroLine(-0.6, events.Count - 0.4);
        plot.AddDots("Reduction", Palette.Blue, events.Select((entry, at) => new DataPoint(at, entry.Reduction)));

        var caption = $"Events measured: {events.Count} of {answer.Events.Count}. Together they shed "
            + $"{Figures.Amount(answer.Reduction)} {answer.Unit}, with a {level} interval of "
            + $"{Figures.Amount(answer.Low)} to {Figures.Amount(answer.High)}.";
        return Chart.FromPlot("event-reductions", "Load shed in each event", caption, plot);
    }

    public static Chart LatestEvent(DemandResponseAnswer answer, MeterData meter)
    {
        var latest = answer.Events.Last(entry => entry.Reason is null);
        var rows = answer.Rows.Where(row => row.Start.AddHours(1) > latest.Start && row.Start < latest.End).ToList();
        var timeline = meter.Timeline;
        var eventHour = timeline.HourAt(rows[0].Start.ToUnixTimeSeconds());
        var first = Math.Max(0, eventHour - HoursAroundEvent);
        var end = Math.Min(timeline.HourCount, eventHour + rows.Count + HoursAroundEvent);

        var across = new LinearAxis
        {
            MajorStep = Math.Ceiling((end - first) / 6.0),
            LabelFormatter = hour => timeline.LocalTimeAt((int)hour).ToString("HH:mm", CultureInfo.InvariantCulture),
        };
        var plot = Plots.Against(across, $"{answer.Unit} per hour");
        var lows = Steps(eventHour, rows.Select(row => row.Measured + row.Low));
        var highs = Steps(eventHour, rows.Select(row => row.Measured + row.High));
        plot.AddBand(
            $"{Figures.Level(answer.Confidence)} interval",
            Palette.Blue.Faint(),
            lows.Zip(highs, (low, high) => (low.X, low.Y, high.Y)));
        plot.AddLine("Baseline", Palette.Blue, Steps(eventHour, rows.Select(row => row.Baseline)), thickness: 2);
        plot.AddLine("Measured", Palette.Orange, Steps(first, meter.Series.Readings[first..end]), thickness: 1.6);

        var caption = string.Create(
            CultureInfo.InvariantCulture,
            $"From {latest.Start:d MMM yyyy, HH:mm} to {latest.End:HH:mm}, the meter used "
            + $"{Figures.Amount(latest.Measured)} {answer.Unit} against a baseline of "
            + $"{Figures.Amount(latest.Baseline)}.");
        return Chart.FromPlot("latest-event", "The latest event", caption, plot);
    }

    /// <summary>Each value held level across its hour.</summary>
    private static IEnumerable<DataPoint> Steps(int firstHour, IEnumerable<double> values) => values.SelectMany(
        (value, at) => new DataPoint[] { new(firstHour + at, value), new(firstHour + at + 1, value) });
}
