using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Training.Stretches;

namespace EnergyFunctions.Modeling.Forecasts.Preparation;

/// <summary>A training set with its faults screened, its gaps filled and its closures learnt, for any method.</summary>
internal sealed class PreparedTraining
{
    private const int MinDaysWithWeather = 21;

    private readonly ForecastOptions options;
    private readonly ConditionsEstimator conditions;
    private readonly ReadingScreen screen;
    private readonly LearntCalendar? calendar;
    private readonly TrainingSet complete;

    public PreparedTraining(TrainingSet training, ForecastOptions options)
    {
        this.options = options;
        conditions = ConditionsEstimator.Fit(training, options.Drivers);
        screen = ReadingScreen.Fit(training);
        complete = training with
        {
            Conditions = conditions.Complete(training.Conditions),
            Normals = conditions.Normals,
            Readings = screen.Apply(training.Readings),
        };
        if (conditions.Temperature is not null)
        {
            complete = WhereWeatherIsKnown(complete, training.Conditions.TemperatureC!);
        }

        var learnsCalendar = options.LearnCalendar ?? SpecialDays.PeriodsOn(training.Timeline).Length == 0;
        calendar = learnsCalendar ? CalendarLearner.Learn(complete) : null;
        complete = complete with { Conditions = calendar?.ApplyTo(complete.Conditions) ?? complete.Conditions };
    }

    public ForecastPipeline Fit(IForecastMethod method) =>
        new(conditions, screen, method.Fit(complete, options)) { Calendar = calendar };

    /// <summary>
    /// A fit would put an estimated temperature's error down to the calendar, so those hours' readings are left out,
    /// unless too few would remain.
    /// </summary>
    private static TrainingSet WhereWeatherIsKnown(TrainingSet training, double[] temperatureC)
    {
        var kept = training.Readings.Zip(temperatureC, (reading, airC) => double.IsNaN(airC) ? double.NaN : reading);
        var known = training with { Readings = [.. kept] };
        return known.DaysOfReadings() >= MinDaysWithWeather ? known : training;
    }
}
