using EnergyFunctions.App.Storage;
using EnergyFunctions.Modeling;

namespace EnergyFunctions.App.Results;

/// <summary>Opens the run that a site has published. One request reads one run, never a mixture.</summary>
internal sealed class PublishedRuns(SiteTable sites, RunSources sources)
{
    private const int MaxAttempts = 4;

    /// <summary>
    /// A run is deleted once a newer one is published; a reader caught in between starts again on the newer.
    /// </summary>
    public static async Task<T> RetryIfSupersededAsync<T>(Func<Task<T>> read)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await read();
            }
            catch (WorkRemovedException) when (attempt < MaxAttempts)
            {
            }
        }
    }

    public Task<T> ReadAsync<T>(string site, Func<PublishedRun, Task<T>> read) =>
        RetryIfSupersededAsync(async () =>
            await read(
                await OpenAsync(await sites.FindAsync(SiteNames.CheckSite(site)) ?? throw NotFoundException.Site(site)))
        );

    public Task<T> ReadAsync<T>(string site, string meter, Func<PublishedMeter, Task<T>> read) =>
        ReadAsync(site, run => read(run.Meter(meter)));

    public Task<PublishedRun> OpenAsync(SiteRecord record)
    {
        var run = record.Run(record.Published ?? throw new InsufficientDataException(
            record.Message ?? $"Site '{record.Site}' has no results yet. "
                + $"Ask again once /api/sites/{record.Site} is no longer processing."));
        return sources.Cache.GetAsync(
            run.RunFolder(), LoadAsync, loaded => RunReader.BytesPerReport * (1 + (2 * loaded.Meters.Count)));

        async Task<PublishedRun> LoadAsync()
        {
            var manifest = await sources.Runs.ManifestAsync(run);
            var summaries = await sources.Results.ReadSummariesAsync(run);
            return summaries.Count == manifest.Meters.Count
                ? new PublishedRun(run, manifest, summaries.ToDictionary(summary => summary.Name), sources)
                : throw new WorkRemovedException(run.RunFolder());
        }
    }
}
