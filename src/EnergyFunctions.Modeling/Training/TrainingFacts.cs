using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.Modeling.Training;

/// <summary>What several models ask of a training set before they fit it.</summary>
internal static class TrainingFacts
{
    /// <summary>Two of each weekday, so that one can be held out.</summary>
    private const int MinDays = 14;

    /// <summary>Enough for a weather response, however many further days lack a temperature.</summary>
    private const int AmpleWeatherDays = 60;

    /// <summary>A season can be told from a passing change only when nearly all of the year has been seen.</summary>
    private const int MinDaysForSeasons = 300;

    public static bool UsesWeather(this TrainingSet training)
    {
        var days = training.DaysWithWeather();
        return days > 0 && days >= Math.Min(AmpleWeatherDays, training.DaysOfReadings() / 2);
    }

    /// <summary>Whether columns of degree days stand in for the temperature.</summary>
    public static bool UsesDegreeDays(this TrainingSet training) =>
        training.Drivers.Any(driver => Driver.IsDegreeDays(driver.Name));

    /// <summary>How many days hold both a reading and a temperature.</summary>
    public static double DaysWithWeather(this TrainingSet training)
    {
        if (training.Conditions.TemperatureC is not { } hourlyC)
        {
            return 0;
        }

        var temperatureC = training.Conditions.RowMeans(hourlyC, training.Resolution);
        return training.DaysIn(Known.Rows(training.Readings, temperatureC));
    }

    public static bool ShowsSeasons(this TrainingSet training) => training.DaysOfReadings() >= MinDaysForSeasons;

    /// <summary>Why a model of hours or days cannot run; null if it can.</summary>
    public static string? WhyNoCalendarModel(this TrainingSet training)
    {
        if (training.Resolution == Resolution.Bill)
        {
            return "It needs hourly or daily readings.";
        }

        var days = training.DaysOfReadings();
        return Math.Round(days) < MinDays
            ? $"It needs {MinDays} days of baseline readings, and there are {days:0.#}."
            : null;
    }

    /// <summary>The least that a model may predict: zero, unless the meter has shown that it exports.</summary>
    public static double Floor(this TrainingSet training) =>
        Array.Exists(training.Readings, reading => reading < 0) ? double.MinValue : 0;
}
