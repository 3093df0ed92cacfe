using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.Neighborhoods;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Savings.Verdicts;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Savings;

/// <summary>Splits a saving, and the model's error, among the kinds of weather on a neighborhood map.</summary>
/// <remarks>
/// A saving that shows only on warm days came from cooling; one that shows on all came from the base load. The map only
/// sorts the days, so the baseline may be any model's.
/// </remarks>
internal static class NeighborhoodSavings
{
    /// <summary>
    /// The model whose map is used. It serves hourly and daily meters, and usually finds several kinds.
    /// </summary>
    public const string MapModel = NeighborhoodLinearModel.ModelName;

    /// <exception cref="InsufficientDataException">If no row of the period has a reading and a baseline.</exception>
    public static NeighborhoodAnswer Calculate(MeterBaseline baseline, IMappedBaseline mapped, SavingsQuery query)
    {
        var period = CountedPeriod.Select(baseline, query);
        var ledger = period.Ledger;
        var training = baseline.Training;
        var neighborhoodOfDay = mapped.Classify(training.Normals.Complete(baseline.Meter.Conditions));
        var rowsOf = ledger.RowsIn(period.Total).ToLookup(row => neighborhoodOfDay[ledger.Rows[row].FirstDay]);

        var neighborhoodOfBaselineDay = mapped.Classify(training.Conditions);
        var temperatureC = training.Conditions.RowMeans(training.Conditions.TemperatureC!, Resolution.Day);
        var (measuredByDay, heldOutByDay) = DailyHeldOut(baseline);

        var neighborhoods = Enumerable.Range(0, mapped.NeighborhoodCount()).ToList();
        if (rowsOf.Contains(SelfOrganizingMap.NoUnit))
        {
            neighborhoods.Add(SelfOrganizingMap.NoUnit);
        }

        return new NeighborhoodAnswer(
            baseline.Meter.Series.Name,
            period.Unit,
            baseline.Model.Name,
            period.Dates.From,
            period.Dates.To,
            neighborhoods.ConvertAll(Row));

        NeighborhoodRow Row(int neighborhood)
        {
            int[] baselineDays = [.. Enumerable.Range(0, measuredByDay.Length).Where(IsValidated)];
            var error = Accuracy.Score(
                Known.Gather(measuredByDay, baselineDays),
                Known.Gather(heldOutByDay, baselineDays));
            var rows = rowsOf[neighborhood].ToList();
            var days = rows.Select(row => ledger.Rows[row].FirstDay).Distinct().ToList();
            var expected = rows.Sum(row => ledger.Baseline[row]);
            var measured = rows.Sum(row => ledger.Measured[row]);
            var isMostlyImport = Math.Abs(expected) > rows.Sum(row => Math.Abs(ledger.Baseline[row])) / 2;
            return new NeighborhoodRow(
                Neighborhood: neighborhood == SelfOrganizingMap.NoUnit ? null : neighborhood + 1,
                MeanTemperatureC: baselineDays.Select(day => temperatureC[day]).DefaultIfEmpty(double.NaN).Average(),
                BaselineDays: baselineDays.Length,
                ValidationCvRmse: error.CvRmse,
                ValidationNmbe: error.Nmbe,
                Days: days.Count,
                UnlikeDays: days.Count(day => baseline.IsUnlikeBaseline[day]),
                Baseline: expected,
                Measured: measured,
                Savings: expected - measured,
                Fraction: isMostlyImport ? (expected - measured) / Math.Abs(expected) : double.NaN);

            bool IsValidated(int day) =>
                neighborhoodOfBaselineDay[day] == neighborhood && Known.Both(measuredByDay[day], heldOutByDay[day]);
        }
    }

    /// <summary>Each baseline day's readings and held-out predictions, both taken over the same hours.</summary>
    private static (double[] Measured, double[] HeldOut) DailyHeldOut(MeterBaseline baseline)
    {
        var readings = baseline.Training.ReadingsAt(baseline.Model.Resolution);
        var heldOut = baseline.Model.HeldOut;
        return baseline.Model.Resolution == Resolution.Day ? (readings, heldOut) : (ByDay(readings), ByDay(heldOut));

        double[] ByDay(double[] hourly)
        {
            var paired = hourly.Select((value, hour) => Known.Both(readings[hour], heldOut[hour]) ? value : double.NaN);
            return baseline.Training.Conditions.RowMeans([.. paired], Resolution.Day);
        }
    }
}
