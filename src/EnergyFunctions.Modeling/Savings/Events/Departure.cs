using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Savings.Ledgers;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.Modeling.Savings.Events;

/// <summary>A day's or a bill's use beside what was expected of it.</summary>
/// <param name="Dates">The day or the bill.</param>
/// <param name="ReadShare">The share of it that is counted.</param>
/// <param name="Measured">Its use.</param>
/// <param name="Expected">The baseline, less the period's usual saving.</param>
/// <param name="Scale">The energy that the model's errors on it are relative to.</param>
internal sealed record Departure(DateRange Dates, double ReadShare, double Measured, double Expected, double Scale)
{
    private const double MinReadShare = 0.5;
    private const double MinExpectedOverScale = 0.2;

    public double Excess => Measured - Expected;

    public double Relative => Excess / Scale;

    /// <summary>
    /// Against held-out predictions, which cannot have bent towards an event, with any moving level taken out.
    /// </summary>
    public static Departure[] InBaseline(MeterBaseline baseline)
    {
        var heldOut = baseline.Model.HeldOut;
        var levelShifts = (baseline.Model.Fit as IMovingLevel)?.Shifts(baseline.Training.Conditions);
        var predicted = (double[])baseline.Predicted.Clone();
        var firstRow = baseline.TrainingRows.Start.Value;
        for (var row = 0; row < heldOut.Length; row++)
        {
            predicted[firstRow + row] = heldOut[row] + (levelShifts?[row] ?? 0);
        }

        return On(baseline, baseline.LedgerFor(predicted), baseline.Training.Timeline.Dates);
    }

    /// <summary>
    /// The reporting period's, less any dates that were fitted. A bill that began before the period is left out too: it
    /// holds use from before the retrofit, which would pass for a shift.
    /// </summary>
    public static Departure[] InReporting(MeterBaseline baseline)
    {
        if (baseline.Meter.Reporting() is not { } reporting)
        {
            return [];
        }

        var fitted = baseline.Training.Timeline.Dates;
        var begunBefore = baseline.Meter.Series.Bills.FirstOrDefault(bill =>
            bill.From < reporting.From && bill.To >= reporting.From);
        return Array.FindAll(On(baseline, baseline.Ledger, reporting), departure =>
            !fitted.Contains(departure.Dates.From) && begunBefore?.Contains(departure.Dates.From) != true);
    }

    public static DateRange DatesOf(Departure[] stretch) => new(stretch[0].Dates.From, stretch[^1].Dates.To);

    /// <summary>
    /// The excess over what was expected; NaN where so little was expected that a share would mislead.
    /// </summary>
    public static double FractionOf(Departure[] stretch)
    {
        var expected = stretch.Sum(part => part.Expected);
        var isMeaningful = expected > MinExpectedOverScale * stretch.Sum(part => part.Scale);
        return isMeaningful ? stretch.Sum(part => part.Excess) / expected : double.NaN;
    }

    /// <summary>
    /// Each day or bill that is at least half counted, except days that demand response explains. A retrofit is no
    /// event, so the usual ratio to the baseline is expected.
    /// </summary>
    private static Departure[] On(MeterBaseline baseline, Ledger ledger, DateRange dates)
    {
        var meter = baseline.Meter;
        var isInEvent = EventHours.DisturbedByListed(meter.Settings, meter.Series.Name, meter.Timeline);
        var departures = new List<Departure>();
        foreach (var rows in ledger.Split(ledger.Within(dates), RowInterval.Day))
        {
            var sum = ledger.Sum(rows, countedOnly: true);
            var readShare = sum.Count / (double)rows.Length();
            var scale = baseline.Errors.Scale(sum);
            var hadEvent = meter.Series.Resolution != Resolution.Bill
                && isInEvent.AsSpan(meter.Timeline.HoursOf(ledger.DatesOf(rows))).Contains(true);
            if (readShare >= MinReadShare && scale > 0 && !hadEvent)
            {
                departures.Add(new Departure(ledger.DatesOf(rows), readShare, sum.Measured, sum.Baseline, scale));
            }
        }

        var ratio = UsualRatio(departures);
        return [.. departures.Select(departure => departure with { Expected = ratio * departure.Expected })];
    }

    /// <summary>The same use, expected at another level of <see cref="Relative"/>.</summary>
    public Departure AtLevel(double level) => this with { Expected = Expected + (level * Scale) };

    /// <summary>The median of measured over expected, weighted by the expected.</summary>
    private static double UsualRatio(List<Departure> departures)
    {
        var weightToMedian = departures.Sum(departure => Math.Abs(departure.Expected)) / 2;
        var byRatio = departures
            .Where(departure => departure.Expected != 0)
            .OrderBy(departure => departure.Measured / departure.Expected);
        foreach (var departure in byRatio)
        {
            weightToMedian -= Math.Abs(departure.Expected);
            if (weightToMedian <= 0)
            {
                return departure.Measured / departure.Expected;
            }
        }

        return 1;
    }
}
