using EnergyFunctions.Ingest.Series;
using EnergyFunctions.Ingest.Settings;
using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.App.Storage;

/// <summary>What a run was made from.</summary>
internal sealed record RunManifest(
    SiteSettings Settings,
    IReadOnlyList<ManifestFile> Files,
    IReadOnlyList<ManifestMeter> Meters,
    IReadOnlyList<string> Assumptions)
{
    /// <summary>
    /// The site's revision that had these files; null if they had already changed again when the run was prepared.
    /// </summary>
    public int? Revision { get; init; }

    /// <summary>Whether the files gave any series, and so whether the run has stored conditions.</summary>
    public bool HasSeries { get; init; }

    /// <summary>Why the settings are not those of the present site.json, if they are not.</summary>
    public string? SettingsProblem { get; init; }

    /// <summary>The weather that could not be fetched, if any.</summary>
    public WeatherShortfall? WeatherShortfall { get; init; }

    /// <summary>Whether the site asked for its weather, and an outage left it without any temperature.</summary>
    public bool AwaitsWeather { get; init; }

    /// <summary>
    /// A run of format 1, which has no bundles, was published with an interval that had no seasonal or later drift.
    /// Today's defaults for those would move figures that have been reported.
    /// </summary>
    public RunManifest Migrated()
    {
        if (Meters is not [{ Bundles: null }, ..])
        {
            return this;
        }

        var uncertainty = Settings.Uncertainty with { SeasonalDriftPerMonthlyError = 0, LaterDriftRatio = 0 };
        return this with { Settings = Settings with { Uncertainty = uncertainty } };
    }

    public IEnumerable<FitBundle> Bundles() => Meters.SelectMany(meter => meter.Bundles ?? []);

    /// <summary>The stored work outside the run's own folder that it needs.</summary>
    public IEnumerable<string> SharedPaths(RunId run) =>
    [
        .. Files.Select(file => file.ReadKey).OfType<string>().Select(run.ReadFile),
        .. Bundles().Select(bundle => bundle.Path(run)),
    ];
}

/// <summary><paramref name="ReadKey"/> names the stored reading of the file, where there is one.</summary>
internal sealed record ManifestFile(
    string Name,
    string ETag,
    string? ReadKey,
    string? Error,
    IReadOnlyList<string> Notes,
    IReadOnlyList<SeriesSummary> Series);

/// <summary>
/// The keys are fingerprints of what the fits read. Without a baseline key, <paramref name="Problem"/> says why; only
/// an hourly meter has a forecast key.
/// </summary>
internal sealed record ManifestMeter(
    string Name,
    string Unit,
    Resolution Resolution,
    DateRange Baseline,
    DateRange? Reporting,
    string? BaselineKey,
    string? ForecastKey,
    string? Problem)
{
    /// <summary>How its fits are stored. Null in format 1, where each has a blob of its own.</summary>
    public IReadOnlyList<FitBundle>? Bundles { get; init; }
}
