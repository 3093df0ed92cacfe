using EnergyFunctions.App.Storage;
using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Forecasts;
using Microsoft.Extensions.Logging;

namespace EnergyFunctions.App.Runs;

/// <summary>Fits a bundle and stores it. A fit that threw is logged, and the next run makes its bundle again.</summary>
internal sealed class MeterFitter(WorkStore work, ILogger<MeterFitter> logger)
{
    public Task FitAsync(RunId run, RunMeter meter, FitBundle bundle)
    {
        if (bundle.Kind != FitKind.Forecasters)
        {
            var models = bundle.Models.Select(name => FittedModel.Run(BaselineCatalog.Named(name), meter.Training));
            return StoreAsync(run, meter, bundle, models);
        }

        var fitter = new ForecasterFitter(ForecastTraining.LatestYear(meter.Data), meter.Site.Settings.Forecast);
        var outcomes = bundle.Models
            .Select(fitter.Fit)
            .Select(fit => new Outcome(fit.Score.Model, fit.Score.State, fit.Failure, fit.ToBytes()));
        return WriteAsync(run, meter, bundle, [.. outcomes]);
    }

    public Task StoreAsync(RunId run, RunMeter meter, FitBundle bundle, IEnumerable<FittedModel> models)
    {
        var outcomes = models.Select(fit => new Outcome(fit.Name, fit.State, fit.Failure, fit.ToBytes()));
        return WriteAsync(run, meter, bundle, [.. outcomes]);
    }

    private Task WriteAsync(RunId run, RunMeter meter, FitBundle bundle, List<Outcome> outcomes)
    {
        var failed = outcomes.FindAll(outcome => outcome.State == FitState.Failed);
        foreach (var outcome in failed)
        {
            logger.ModelFailed(outcome.Model, meter.Entry.Name, run.Site, outcome.Failure?.Message, outcome.Failure);
        }

        var bytes = FitBundle.Pack(outcomes.Select(outcome => (outcome.Model, outcome.Bytes)));
        return work.WriteBytesAsync(
            bundle.Path(run),
            bytes,
            failed.Count > 0 ? Permanence.Provisional : Permanence.Fixed);
    }

    private sealed record Outcome(string Model, FitState State, Exception? Failure, byte[] Bytes);
}
