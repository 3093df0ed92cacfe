using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Savings.Bands;
using EnergyFunctions.Modeling.Savings.Ledgers;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.Modeling.Savings.Adjustments;

/// <summary>Estimates added loads from steps in the reporting period's readings.</summary>
/// <remarks>
/// Over whole days or bills, measured = a + b x baseline + Σ step x covered, all per day. The first two terms stand for
/// the retrofit's saving, whether it is a fixed amount or a share, so that a change of season is not taken for a step.
/// A dozen bills cannot tell those two apart, so they have no a.
/// Only reporting dates are used: against the baseline period, a step could not be told from the saving.
/// </remarks>
internal static class StepEstimator
{
    /// <summary>Readings further than this from a step say more about drift than about the step.</summary>
    private const int WindowDays = 365;
    private const int MinDaysEachSide = 14;
    private const int MinBillsEachSide = 2;
    private const int LagDays = 28;
    private const int MinFreedom = 2;
    private const double DaysPerYear = 365.25;

    /// <summary>The same adjustments, each with its rate and error or with the reason why it has none.</summary>
    /// <param name="steps">The adjustments to estimate, which is done together.</param>
    /// <param name="ledger">With the given adjustments already in its baseline.</param>
    /// <param name="meter">Gives the periods.</param>
    /// <param name="errors">How far the model's blocks stray with no step at all.</param>
    public static LaidAdjustment[] Estimate(
        IReadOnlyList<LaidAdjustment> steps, Ledger ledger, MeterData meter, HeldOutErrors errors)
    {
        var isBilled = meter.Series.Resolution == Resolution.Bill;
        var points = Points(steps, ledger, meter, isBilled);
        double[] measured = [.. points.Select(point => point is { } sum ? sum.Measured / sum.Days : double.NaN)];
        double[] baseline = [.. points.Select(point => point is { } sum ? sum.Baseline / sum.Days : double.NaN)];
        double[][] covered =
        [
            .. steps.Select(step => points.Select(point => ShareCovered(step, ledger, point)).ToArray()),
        ];
        LaidAdjustment[] results =
        [
            .. steps.Select(
                (step, index) => step with { Problem = WhyNot(step.Setting, covered[index], meter, isBilled) }),
        ];
        int[] usable = [.. Enumerable.Range(0, steps.Count).Where(index => results[index].Problem is null)];
        if (usable.Length == 0)
        {
            return results;
        }

        double[][] savingTerms = isBilled ? [baseline] : [LinearRegression.Ones(points.Length), baseline];
        double[][] columns = [.. savingTerms, .. usable.Select(index => covered[index])];
        var fit = new LinearRegression(columns, measured);
        var fitted = LinearRegression.Combine(columns, fit.Coefficients);
        double[] residuals = [.. measured.Zip(fitted, (reading, prediction) => reading - prediction)];
        var fitErrors = new RobustErrors(columns, residuals, isBilled ? 1 : LagDays);
        var blocksPerPoint = points.OfType<RowSum>().Average(sum => sum.Hours) / errors.BlockHours;
        var meanBaseline = baseline.Where(double.IsFinite).Average(Math.Abs);
        var blockErrorPerDay = errors.BlockError * meanBaseline;
        var years = points.OfType<RowSum>().Sum(sum => sum.Days) / DaysPerYear;
        var drift = meanBaseline * DriftAcross(years, meter.Settings.Uncertainty, errors);

        // Months also differ from the same months of the baseline, as the calibrated band allows.
        var seasonalDriftPerWander = isBilled ? 0 : meter.Settings.Uncertainty.SeasonalDriftPerMonthlyError;
        foreach (var (position, index) in usable.Index())
        {
            var column = savingTerms.Length + position;
            var blocksWith = covered[index].Where(double.IsFinite).Sum() * blocksPerPoint;
            var blocksWithout = (fitErrors.Count * blocksPerPoint) - blocksWith;

            // A building wanders for months at a time, which four weeks of lags cannot see but its held-out blocks did.
            var wander = blockErrorPerDay * Math.Sqrt((1 / Math.Max(1, blocksWith)) + (1 / Math.Max(1, blocksWithout)));
            results[index] = double.IsNaN(fitErrors.Robust[column])
                ? results[index] with
                {
                    Problem = "The readings cannot tell it from the other adjustments or from the weather.",
                }
                : results[index] with
                {
                    Rate = fit.Coefficients[column],
                    RateError = double.MaxNumber(fitErrors.Larger(column), wander),
                    DriftError = double.Hypot(drift, seasonalDriftPerWander * wander),
                    Freedom = Math.Max(MinFreedom, blocksWith + blocksWithout - columns.Length),
                };
        }

        return results;
    }

    /// <summary>The step that drift alone would show, as a share of the baseline.</summary>
    /// <remarks>
    /// The means of a random walk before and after any date within a span differ with a third of the span's variance.
    /// The calibrated band's drift over the first year is that of two thirds of a year.
    /// </remarks>
    private static double DriftAcross(double years, UncertaintyOptions options, HeldOutErrors errors)
    {
        var perError = errors.Resolution == Resolution.Bill ? options.DriftPerBillError : options.DriftPerMonthlyError;
        return double.Hypot(options.Drift, perError * errors.BlockError) * Math.Sqrt(years / 2);
    }

    /// <summary>Each day or bill of the reporting period; null unless it is wholly counted and near a step.</summary>
    private static RowSum?[] Points(IReadOnlyList<LaidAdjustment> steps, Ledger ledger, MeterData meter, bool isBilled)
    {
        if (meter.Reporting() is not { } reporting)
        {
            return [];
        }

        var parts = ledger.Split(ledger.Within(reporting), isBilled ? RowInterval.Month : RowInterval.Day);
        return [.. parts.Select(Point)];

        RowSum? Point(Range rows)
        {
            var sum = ledger.Sum(rows, countedOnly: true);
            var date = ledger.DatesOf(rows).From;
            var isNear = steps.Any(step =>
                date >= step.Setting.From.PlusDays(-WindowDays) && date < step.Setting.From.PlusDays(WindowDays));
            return isNear && sum.Count == rows.Length() ? sum : null;
        }
    }

    private static double ShareCovered(LaidAdjustment step, Ledger ledger, RowSum? point) =>
        point is { } sum ? step.Days[sum.Rows].Sum() / ledger.DatesOf(sum.Rows).DayCount() : double.NaN;

    private static string? WhyNot(Adjustment setting, double[] covered, MeterData meter, bool isBilled)
    {
        if (setting.From <= meter.Baseline.To && !(setting.To < meter.Baseline.From))
        {
            return "It reaches into the baseline period, so the model has learnt part of it.";
        }

        // One that ends is over in a known time, so it needs only some reading of its own.
        var minOutside = isBilled ? MinBillsEachSide : MinDaysEachSide;
        var minInside = setting.To is null ? minOutside : 1;
        var inside = covered.Count(share => share > 0);
        var outside = covered.Count(share => share == 0);
        return inside >= minInside && outside >= minOutside
            ? null
            : $"It needs {minInside} whole {(isBilled ? "bills" : "days")} of the reporting period with the change and "
                + $"{minOutside} without, and there are {inside} and {outside}.";
    }
}
