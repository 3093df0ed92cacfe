using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Forecasts;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.App.Storage;

/// <summary>Loads a run's inputs and fits, through the cache.</summary>
internal sealed class RunReader(WorkStore work, RunCache cache)
{
    /// <summary>
    /// Rough sizes in memory, for the cache's budget: some thirty arrays of doubles, a fit, a file's report.
    /// </summary>
    public const long BytesPerHour = 250;
    public const long BytesPerFit = 500_000;
    public const long BytesPerReport = 4_000;

    public Task<RunManifest> ManifestAsync(RunId run) => cache.GetAsync(
        run.Manifest(),
        async () => (await work.ReadAsync<RunManifest>(run.Manifest())).Migrated(),
        manifest => BytesPerReport * (1 + manifest.Files.Count + manifest.Meters.Count));

    /// <summary>The site's weather, with just the meters named.</summary>
    public async Task<SiteData> SiteAsync(RunId run, IEnumerable<string> meters)
    {
        var site = await cache.GetAsync(
            run.Conditions(),
            async () => (await work.ReadAsync<StoredWeather>(run.Conditions()))
                .ToSite((await ManifestAsync(run)).Settings),
            loaded => BytesPerHour / 3 * loaded.Measured.Timeline.HourCount);
        var readings = meters.Select(meter => work.ReadAsync<MeterSeries>(run.Readings(meter)));
        return site with { Meters = await Task.WhenAll(readings) };
    }

    public Task<RunMeter> MeterAsync(RunId run, string meter) => cache.GetAsync(
        run.Readings(meter),
        async () =>
        {
            var manifest = await ManifestAsync(run);
            var entry = manifest.Meters.First(other => other.Name == meter);
            var needed = manifest.Meters.Select(other => other.Name)
                .Where(name => name == meter || SiteData.IsInputToOthers(manifest.Settings, name));
            return new RunMeter(entry, await SiteAsync(run, needed));
        },
        loaded => BytesPerHour * loaded.Site.Measured.Timeline.HourCount);

    public Task<FittedModel> ModelAsync(RunId run, string baselineKey, string model) =>
        FitAsync(run, baselineKey, model, FittedModel.FromBytes, fit => fit.State);

    public Task<FittedForecaster> ForecasterAsync(RunId run, string forecastKey, string forecaster) =>
        FitAsync(run, forecastKey, forecaster, FittedForecaster.FromBytes, fit => fit.Score.State);

    /// <summary>A fit that failed is not kept, because a later run may replace it.</summary>
    private Task<T> FitAsync<T>(RunId run, string key, string model, Func<byte[], T> parse, Func<T, FitState> stateOf)
        where T : class
    {
        var ownPath = run.Fit(key, model);
        return cache.GetAsync(ownPath, LoadAsync, _ => BytesPerFit, mayChange: fit => stateOf(fit) == FitState.Failed);

        async Task<T> LoadAsync()
        {
            // Format 1 has no bundles, and keeps each fit in a blob of its own.
            var bundle = (await ManifestAsync(run)).Bundles()
                .FirstOrDefault(bundle => bundle.Key == key && bundle.Models.Contains(model));
            var blob = await work.ReadBlobAsync(bundle?.Path(run) ?? ownPath);
            return parse(bundle is null ? blob.Bytes : FitBundle.Unpack(blob.Bytes, model));
        }
    }
}

/// <summary>One meter of a run, loaded. Its derived data is worked out once, when first asked for.</summary>
internal sealed class RunMeter
{
    private readonly Lazy<MeterData> data;
    private readonly Lazy<TrainingSet> training;

    public RunMeter(ManifestMeter entry, SiteData site)
    {
        Entry = entry;
        Site = site;

        // The run's fits were made on the dates in its manifest, whatever a later release would choose.
        data = new(() => site.Meter(entry.Name) with { Baseline = entry.Baseline });
        training = new(() => TrainingSet.Prepare(Data));
    }

    public ManifestMeter Entry { get; }

    public SiteData Site { get; }

    public MeterData Data => data.Value;

    public TrainingSet Training => training.Value;
}
