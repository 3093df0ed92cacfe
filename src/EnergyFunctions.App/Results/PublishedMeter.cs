using EnergyFunctions.App.OpenMeteo;
using EnergyFunctions.App.Storage;
using EnergyFunctions.Ingest.Settings;
using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Cooling;
using EnergyFunctions.Modeling.Forecasts;
using EnergyFunctions.Modeling.Savings;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Sites;

namespace EnergyFunctions.App.Results;

/// <summary>One meter of a published run. A null model name means the default.</summary>
internal sealed class PublishedMeter(PublishedRun run, ManifestMeter entry, MeterSummary summary, RunSources sources)
{
    private readonly RunReader runs = sources.Runs;

    public SiteSettings Settings => run.Manifest.Settings;

    public string Run => run.Id.Run;

    public ManifestMeter Entry => entry;

    public MeterSummary Summary => summary;

    public Task<RunMeter> LoadAsync() => runs.MeterAsync(run.Id, entry.Name);

    /// <summary>The model's place in the ranking, whether or not it could be fitted.</summary>
    public ModelScore Score(string? model)
    {
        if (entry.Problem is { } problem)
        {
            throw new InsufficientDataException(problem);
        }

        var ranking = summary.Ranking;
        var name = model ?? ranking.Selected ?? throw NoModel();
        return ranking.Models.FirstOrDefault(score => score.Model == name)
            ?? throw NotFoundException.Among("model", name, ranking.Models.Select(score => score.Model));
    }

    public Task<FittedModel> ModelAsync(string? model)
    {
        var score = Score(model);
        return score.State == FitState.Fitted
            ? runs.ModelAsync(run.Id, entry.BaselineKey!, score.Model)
            : throw new InsufficientDataException(
                $"The model '{score.Model}' has no fit for '{entry.Name}'. {score.Reason}");
    }

    /// <summary>
    /// The default model's rows come from the results table; another model's are predicted from its stored fit.
    /// </summary>
    public Task<MeterBaseline> BaselineAsync(string? model)
    {
        var name = Score(model).Model;
        return sources.Cache.GetAsync(
            $"{run.Id.Readings(entry.Name)}/{name}",
            LoadBaselineAsync,
            loaded => RunReader.BytesPerHour * loaded.Meter.Timeline.HourCount);

        async Task<MeterBaseline> LoadBaselineAsync()
        {
            var fitting = ModelAsync(name);
            var loading = LoadAsync();
            var isDefault = name == summary.Ranking.Selected;
            var stored = isDefault ? await sources.Results.ReadBaselineAsync(run.Id, entry.Name) : null;
            var fitted = await fitting;
            var meter = await loading;
            return stored is null || stored.Length == meter.Data.Conditions.Rows(fitted.Resolution).Length
                ? new MeterBaseline(meter.Data, meter.Training, fitted, stored)
                : throw new WorkRemovedException(run.Id.Readings(entry.Name));
        }
    }

    public async Task<SavingsAnswer> SavingsAsync(string? model, SavingsQuery query) =>
        SavingsCalculator.Calculate(await BaselineAsync(model), query) with { Run = Run };

    public async Task<NeighborhoodAnswer> NeighborhoodsAsync(string? model, SavingsQuery query)
    {
        var mapped = (IMappedBaseline)(await ModelAsync(NeighborhoodSavings.MapModel)).RequireFit();
        return NeighborhoodSavings.Calculate(await BaselineAsync(model), mapped, query);
    }

    public Task<FittedForecaster> ForecasterAsync(string? forecaster)
    {
        var name = forecaster ?? ForecasterCatalog.Names[0];
        if (!ForecasterCatalog.Names.Contains(name))
        {
            throw NotFoundException.Among("forecaster", name, ForecasterCatalog.Names);
        }

        var key = entry.ForecastKey ?? throw NoForecast();
        return summary.Forecasters.Any(score => score.Model == name)
            ? runs.ForecasterAsync(run.Id, key, name)
            : throw new InsufficientDataException(
                $"These results were made before the forecaster '{name}' existed. "
                + "Upload a file, or POST the site's runs, to fit it.");
    }

    public async Task<ForecastAnswer> ForecastAsync(string? forecaster, SiteData? posted, ForecastQuery query)
    {
        var fitted = await ForecasterAsync(forecaster);
        var site = (await LoadAsync()).Site;
        var answer = Forecaster.Forecast(site, entry.Name, fitted, posted, query);
        if (answer.Weather != ForecastWeather.Estimated
            || WeatherPlace.For(Settings) is not { } place
            || !sources.Outlook.Covers(answer.Origin))
        {
            return answer;
        }

        var (withOutlook, note) = await sources.Outlook.ExtendAsync(site, place);
        answer = Forecaster.Forecast(withOutlook, entry.Name, fitted, posted, query);
        return answer with { Notes = [.. answer.Notes, note] };
    }

    public async Task<CoolingAnswer> CoolingAsync(string? model, CoolingQuery query)
    {
        var name = model ?? CoolingSplit.Models[0];
        var fitted = CoolingSplit.Models.Contains(name)
            ? await ModelAsync(name)
            : throw NotFoundException.Among("cooling model", name, CoolingSplit.Models);
        var meter = await LoadAsync();
        return CoolingSplit.Calculate(meter.Data, meter.Training, name, fitted.RequireFit(), query);
    }

    private InsufficientDataException NoModel() =>
        new($"Meter '{entry.Name}' has no baseline. "
            + summary.Ranking.WhyNoneSelected(Settings.ForMeter(entry.Name).Model));

    private InsufficientDataException NoForecast() => new(
        $"Meter '{entry.Name}' cannot be forecast. "
        + (ForecastTraining.WhyNot(entry.Resolution) ?? "It has no usable readings. Upload some."));
}
