using EnergyFunctions.App.Storage;
using EnergyFunctions.Ingest;
using EnergyFunctions.Ingest.Settings;
using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Forecasts;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.App.Runs;

/// <summary>Describes a run's files and meters for its manifest.</summary>
internal static class ManifestEntries
{
    public static ManifestFile[] Files(
        IReadOnlyList<Upload> uploads,
        IReadOnlyList<ReadUpload> dataFiles,
        string? settingsError,
        SiteSettings settings,
        AssembledSite assembled)
    {
        var byName = dataFiles.ToDictionary(file => file.Upload.Name);
        return [.. uploads.Select(upload => byName.TryGetValue(upload.Name, out var file)
            ? DataFile(file, settings, assembled)
            : new ManifestFile(upload.Name, upload.ETag, null, settingsError, [], []))];
    }

    public static ManifestMeter Meter(MeterData meter)
    {
        var series = meter.Series;
        var bundles = new List<FitBundle>();
        var (training, problem) = TryPrepare(() => TrainingSet.Prepare(meter));
        string? baselineKey = null;
        if (training is not null)
        {
            baselineKey = TrainingFingerprint.Compute(training, meter.Settings.Models);
            bundles.AddRange(FitBundles.Baselines(baselineKey, training));
        }

        string? forecastKey = null;
        if (
            series.Resolution == Resolution.Hour
            && TryPrepare(() => ForecastTraining.LatestYear(meter)).Training is { } year)
        {
            forecastKey = TrainingFingerprint.Compute(year, meter.Settings.Forecast);
            bundles.Add(FitBundles.Forecasters(forecastKey, year));
        }

        return new ManifestMeter(
            series.Name,
            series.Unit,
            series.Resolution,
            meter.Baseline,
            meter.Reporting(),
            baselineKey,
            forecastKey,
            problem)
        {
            Bundles = bundles,
        };
    }

    public static IEnumerable<string> PeriodAssumptions(SiteData site)
    {
        var periods = site.Meters.Select(meter => site.Settings.PeriodsFor(meter.Name)).ToList();
        if (periods.Find(given => given.LeavesBaselineOpen) is { } open)
        {
            yield return "site.json sets no baseline, so each meter's baseline is its first 12 months of readings"
                + (open.Reporting is null ? "." : ", ending before the reporting period.");
        }

        if (periods.Exists(given => given is { Reporting: null, Installation: null }))
        {
            yield return "site.json sets no reporting period, so savings are counted on all readings after the "
                + "baseline.";
        }
    }

    private static ManifestFile DataFile(ReadUpload file, SiteSettings settings, AssembledSite assembled)
    {
        var name = file.Upload.Name;
        var reading = file.Reading;
        var error = reading.Error ?? assembled.FileErrors.GetValueOrDefault(name);
        return new ManifestFile(
            name,
            file.Upload.ETag,
            file.ReadKey,
            error,
            [.. reading.Notes, .. assembled.FileNotes.GetValueOrDefault(name, [])],
            error is null ? [.. reading.Series.Select(series => series.Summarize(settings))] : []);
    }

    private static (TrainingSet? Training, string? Problem) TryPrepare(Func<TrainingSet> prepare)
    {
        try
        {
            return (prepare(), null);
        }
        catch (InsufficientDataException lack)
        {
            return (null, lack.Message);
        }
    }
}
