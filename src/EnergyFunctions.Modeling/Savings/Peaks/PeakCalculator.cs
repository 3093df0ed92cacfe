using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Savings.Bands;
using EnergyFunctions.Modeling.Savings.Ledgers;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Units;
using MathNet.Numerics.Distributions;

namespace EnergyFunctions.Modeling.Savings.Peaks;

/// <summary>Sets each month's measured peak beside the one that the baseline building would have reached.</summary>
internal sealed class PeakCalculator
{
    public const string HourlyMeansNote =
        "These are peaks of hourly means. A utility's 15-minute demand is higher, and its reduction may differ.";

    /// <summary>A month with less of its hours counted may well have had its peak in the others.</summary>
    private const double WholeCoverage = 0.9;

    /// <summary>
    /// A drift moves the peak in proportion, but a rare spike's height says little of the mean's error.
    /// </summary>
    private const double MaxTimesMeanError = 2;

    private const int MinDaysOfYear = 330;

    private readonly MeterBaseline baseline;
    private readonly Ledger ledger;
    private readonly PeakWindow window;
    private readonly double confidence;
    private readonly IBand energyBand;
    private readonly DailyPeakModel daily;
    private readonly PeakUplift uplift;
    private readonly double[] predictedPeaks;

    private PeakCalculator(MeterBaseline baseline, PeaksQuery query)
    {
        this.baseline = baseline;
        ledger = baseline.Ledger;
        window = query.WindowFor(baseline.Meter.Settings);
        confidence = query.Confidence;
        energyBand = baseline.Band(UncertaintyMethod.Calibrated, confidence, ledger);
        daily = new DailyPeakModel(baseline, window);
        uplift = new PeakUplift(daily);
        predictedPeaks = daily.Predict(IsCounted);
    }

    private Timeline Timeline => ledger.Timeline;

    /// <exception cref="InsufficientDataException">If the meter is not hourly, or has too few readings.</exception>
    public static PeaksAnswer Calculate(MeterBaseline baseline, PeaksQuery query)
    {
        var meter = baseline.Meter;
        if (meter.Series.Resolution != Resolution.Hour)
        {
            throw new InsufficientDataException(
                $"Peaks are found hour by hour, and meter '{meter.Series.Name}' has no hourly readings. "
                + "Upload hourly or finer ones.");
        }

        var reporting = meter.Reporting();
        if (reporting is null && query.From is null)
        {
            throw new InsufficientDataException(
                $"Meter '{meter.Series.Name}' has no readings after its baseline period. Upload some, or give dates.");
        }

        return new PeakCalculator(baseline, query).Answer(query.Dates(reporting ?? meter.Timeline.Dates));
    }

    private PeaksAnswer Answer(DateRange dates)
    {
        var series = baseline.Meter.Series;
        if (uplift.BaselineDayCount < PeakUplift.MinBaselineDays)
        {
            throw new InsufficientDataException(
                $"Peaks need {PeakUplift.MinBaselineDays} baseline days with readings in the window, and meter "
                + $"'{series.Name}' has {uplift.BaselineDayCount}. Lengthen the baseline period.");
        }

        var rows = ledger.Split(ledger.Within(dates), RowInterval.Month).Select(Row).OfType<PeakRow>().ToList();
        if (rows.Count == 0)
        {
            throw new InsufficientDataException(
                $"Meter '{series.Name}' has no hour in the window with a reading and a baseline from {dates}. "
                + "Upload readings and weather, or choose other dates.");
        }

        return new PeaksAnswer(
            series.Name,
            PowerUnits.PerHour(series.Unit),
            baseline.Model.Name,
            dates.From,
            dates.To,
            confidence,
            window,
            daily.Details,
            [.. Notes(rows)],
            rows)
        {
            Currency = baseline.Meter.Settings.Currency,
        };
    }

    private bool IsCounted(int hour) => ledger.States[hour] == RowState.Counted;

    /// <summary>Null for a month outside the window, or with no hour that counts.</summary>
    private PeakRow? Row(Range month)
    {
        var dates = ledger.DatesOf(month);
        var energy = ledger.Sum(month, countedOnly: true);
        int[] hours = [.. ledger.RowsIn(energy).Where(hour => window.HasHour(Timeline, hour))];
        if (!window.HasMonth(dates.From.Month) || hours.Length == 0)
        {
            return null;
        }

        int[] days = [.. hours.Select(hour => Timeline.DayOfHour[hour]).Distinct()];
        var expected = uplift.Apply(Known.Gather(predictedPeaks, days), days.Average());
        var peakHour = hours.MaxBy(hour => ledger.Measured[hour]);
        var measured = ledger.Measured[peakHour];
        var reduction = expected.Power - measured;
        var halfWidth = HalfWidth(expected, energy);
        var coverage = hours.Length / (double)WindowHoursInMonth(dates);

        // Part of a month earns its share of the month's charge.
        var price = baseline.Meter.OwnSettings.DemandPrice * (coverage < WholeCoverage ? coverage : 1);
        return new PeakRow(
            ledger.StartOf(month),
            expected.Power,
            measured,
            reduction,
            reduction - halfWidth,
            reduction + halfWidth,
            Timeline.LocalTimeAt(peakHour),
            coverage)
        {
            Cost = price * reduction,
            CostLow = price * (reduction - halfWidth),
            CostHigh = price * (reduction + halfWidth),
        };
    }

    /// <summary>The chance in a month's highest reading, and the uncertainty of the month's mean load.</summary>
    private double HalfWidth(ExpectedPeak expected, RowSum energy)
    {
        var chance = expected.Scatter * StudentT.InvCDF(0, 1, expected.StretchCount - 1, (1 + confidence) / 2);
        var limits = energyBand.Limits(energy);
        var meanPowerError = (limits.High - limits.Low) / 2 / energy.Hours;
        var meanPower = energy.GrossBaseline / energy.Hours;
        var timesMean = meanPower > 0 ? Math.Clamp(expected.Power / meanPower, 1, MaxTimesMeanError) : 1;
        return double.Hypot(chance, timesMean * meanPowerError);
    }

    private int WindowHoursInMonth(DateRange dates)
    {
        var month = dates.From.ToYearMonth().ToDateInterval();
        var timeline = new Timeline(Timeline.Calendar, new DateRange(month.Start, month.End));
        return Enumerable.Range(0, timeline.HourCount).Count(hour => window.HasHour(timeline, hour));
    }

    private IEnumerable<string> Notes(List<PeakRow> rows)
    {
        yield return HourlyMeansNote;

        var partial = rows.FindAll(row => row.Coverage < WholeCoverage);
        if (partial.Count > 0)
        {
            var months = string.Join(", ", partial.Select(row => $"{row.Start:yyyy-MM}"));
            yield return $"Only part of these months was counted, so the whole month's peak may be higher: {months}.";
        }

        if (baseline.Training.Timeline.Dates.DayCount() < MinDaysOfYear)
        {
            yield return "The baseline period is under a year. Peaks in the seasons that it lacks are less sure than "
                + "the others, and a month whose weather it never saw has no interval.";
        }
    }
}
