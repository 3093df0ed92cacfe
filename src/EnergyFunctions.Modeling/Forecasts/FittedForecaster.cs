using System.Text.Json;
using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Forecasts.Preparation;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Forecasts;

/// <summary>The outcome of fitting and backtesting one forecaster.</summary>
/// <param name="Score">How the fit ended.</param>
/// <param name="Pipeline">Null unless it was fitted.</param>
internal sealed record FittedForecaster(ForecasterScore Score, ForecastPipeline? Pipeline)
{
    /// <summary>What a failed fit threw, for the caller's log. It is not stored.</summary>
    public Exception? Failure { get; init; }

    /// <summary>Fits one forecaster alone. <see cref="ForecasterFitter"/> is quicker for several.</summary>
    public static FittedForecaster Run(string name, TrainingSet training, ForecastOptions options) =>
        new ForecasterFitter(training, options).Fit(name);

    public static FittedForecaster FromBytes(byte[] bytes)
    {
        var stored = JsonSerializer.Deserialize<Stored<JsonElement>>(bytes, StoredJson.Options)!;
        if (stored.Conditions is null || stored.Screen is null)
        {
            return new FittedForecaster(stored.Score, null);
        }

        var modelType = ForecasterCatalog.Named(stored.Score.Model).ModelType;
        var model = (IForecastModel)stored.Model.Deserialize(modelType, StoredJson.Options)!;
        var pipeline = new ForecastPipeline(stored.Conditions, stored.Screen, model) { Calendar = stored.Calendar };
        return new FittedForecaster(stored.Score, pipeline);
    }

    public byte[] ToBytes()
    {
        var stored = new Stored<object?>(
            Score,
            Pipeline?.Conditions,
            Pipeline?.Screen,
            Pipeline?.Model,
            Pipeline?.Calendar);
        return JsonSerializer.SerializeToUtf8Bytes(stored, StoredJson.Options);
    }

    /// <summary>The model's coefficients and diagnostics; null unless it was fitted.</summary>
    public ModelDetails? Describe() => Pipeline?.Model.Describe();

    private sealed record Stored<TModel>(
        ForecasterScore Score,
        ConditionsEstimator? Conditions,
        ReadingScreen? Screen,
        TModel Model,
        LearntCalendar? Calendar);
}
