using EnergyFunctions.Modeling.Forecasts.Backtesting;
using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Forecasts.Preparation;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Forecasts;

/// <summary>Fits and backtests forecasters on one training set. They share its preparation, on one thread.</summary>
internal sealed class ForecasterFitter(TrainingSet training, ForecastOptions options)
{
    private PreparedTraining? whole;
    private PreparedTraining? beforeBacktest;

    /// <summary>Never throws: what goes wrong is the score's state and reason.</summary>
    public FittedForecaster Fit(string name)
    {
        try
        {
            if (ForecastTraining.WhyNot(training) is { } reason)
            {
                return Unfitted(name, FitState.Skipped, reason);
            }

            var method = ForecasterCatalog.Named(name);
            whole ??= new PreparedTraining(training, options);
            var pipeline = whole.Fit(method);
            var backtest = RollingBacktest.Run(training, earlier => TryFit(method, earlier));
            return new FittedForecaster(new ForecasterScore(name, FitState.Fitted, null, backtest), pipeline);
        }
        catch (InsufficientDataException exception)
        {
            return Unfitted(name, FitState.Skipped, exception.Message);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return Unfitted(name, FitState.Failed, exception.Message) with { Failure = exception };
        }
    }

    private static FittedForecaster Unfitted(string name, FitState state, string reason) =>
        new(new ForecasterScore(name, state, reason, null), null);

    private ForecastPipeline? TryFit(IForecastMethod method, TrainingSet earlier)
    {
        try
        {
            if (ForecastTraining.WhyNot(earlier) is not null)
            {
                return null;
            }

            beforeBacktest ??= new PreparedTraining(earlier, options);
            return beforeBacktest.Fit(method);
        }
        catch (InsufficientDataException)
        {
            return null;
        }
    }
}
