using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Training;

/// <summary>
/// A copy of one period's conditions and readings, which is all that a fit is handed: it cannot reach later data.
/// Excluded rows and glitches are NaN. Wherever the temperature is known, so is every other weather variable it has.
/// </summary>
internal sealed record TrainingSet(
    Conditions Conditions,
    Resolution Resolution,
    double[] Readings,
    ModelOptions Options)
{
    public required WeatherNormals Normals { get; init; }

    public required ReadingLimits Limits { get; init; }

    public required ValidationFolds Folds { get; init; }

    /// <summary>The drivers that a baseline must use.</summary>
    public IReadOnlyList<Driver> Drivers { get; init; } = [];

    /// <summary>The year before, if this is a meter's baseline and that year has readings.</summary>
    public EarlierReadings? Earlier { get; init; }

    public Timeline Timeline => Conditions.Timeline;

    /// <summary>The meter's baseline period, trimmed to its first and last usable reading.</summary>
    public static TrainingSet Prepare(MeterData meter)
    {
        var unadjusted = meter.WithoutAdjustments();
        var baseline = Prepare(unadjusted, meter.Baseline);
        return baseline with { Earlier = EarlierReadings.Before(baseline, unadjusted) };
    }

    public static TrainingSet Prepare(MeterData meter, DateRange period)
    {
        var resolution = meter.Series.Resolution;
        var usable = meter.ReadingsToFit();
        var within = meter.RowsWithin(period);
        var spans = meter.Conditions.Rows(resolution)[within];
        var first = Array.FindIndex(usable[within], double.IsFinite);
        var last = Array.FindLastIndex(usable[within], double.IsFinite);
        if (first < 0)
        {
            throw new InsufficientDataException(
                $"Meter '{meter.Series.Name}' has no readings from {period}. Upload them, "
                + "or change the period in site.json.");
        }

        var days = meter.Timeline.Days;
        var dates = new DateRange(days[spans[first].FirstDay].Date, days[spans[last].LastDay].Date);
        var readings = usable[meter.RowsWithin(dates)];
        var limits = ReadingLimits.Learn(readings);
        var conditions = meter.Conditions.Slice(dates);
        var normals = WeatherNormals.Measure(conditions);
        var screened = limits.Screen(readings);
        var training = new TrainingSet(normals.Complete(conditions), resolution, screened, meter.Settings.Models)
        {
            Normals = normals,
            Limits = limits,
            Folds = ValidationFolds.For(conditions, resolution, readings),
        };
        var drivers = DriverChoice.Choose(training, meter.DriverNames(), meter.OwnSettings.Drivers);
        return training with { Drivers = drivers };
    }

    /// <summary>The readings at the meter's own resolution, or an hourly meter's by day.</summary>
    public double[] ReadingsAt(Resolution resolution)
    {
        if (resolution == Resolution)
        {
            return Readings;
        }

        return resolution == Resolution.Day && Resolution == Resolution.Hour
            ? DailyTotals.Sum(Timeline, Readings)
            : throw new ArgumentOutOfRangeException(
                nameof(resolution),
                resolution,
                $"The meter is read by {Resolution}.");
    }

    /// <summary>How many days hold a reading, counting an hourly meter's hours as parts of a day.</summary>
    public double DaysOfReadings() => DaysIn(Known.Rows(Readings));

    /// <summary>How many days some of the rows make up.</summary>
    public double DaysIn(int[] rows)
    {
        var spans = Conditions.Rows(Resolution);
        return rows.Sum(row => spans[row].HourCount) / 24.0;
    }

    /// <summary>The same set with one fold's readings made unknown.</summary>
    public TrainingSet Without(int fold)
    {
        var foldOfRow = FoldOfRow(Resolution);
        var kept = new double[Readings.Length];
        for (var row = 0; row < kept.Length; row++)
        {
            kept[row] = foldOfRow[row] == fold ? double.NaN : Readings[row];
        }

        return this with { Readings = kept };
    }

    public int[] FoldOfRow(Resolution resolution) =>
        Array.ConvertAll(Conditions.Rows(resolution), row => Folds.FoldOfDay[row.FirstDay]);
}
