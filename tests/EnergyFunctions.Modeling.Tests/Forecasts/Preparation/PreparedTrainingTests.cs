using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Forecasts;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using NodaTime;
using static EnergyFunctions.Modeling.Tests.Forecasts.ForecastSite;

namespace EnergyFunctions.Modeling.Tests.Forecasts.Preparation;

/// <summary>
/// A simulated load that follows the temperature, fitted up to Christmas with the last five days' weather not yet in.
/// Those days have terms of their own, which could take up the error of estimated weather.
/// </summary>
public sealed class PreparedTrainingTests
{
    private static readonly DateRange FittedDates = new(new LocalDate(2024, 10, 25), new LocalDate(2024, 12, 23));
    private static readonly int WeatherEnd = HourOf(2024, 12, 19);

    private static readonly SiteData Heated =
        Truth.WithReadings((_, hour) => 200 - (3 * Truth.Measured.TemperatureC![hour]) + Math.Sin(2.3 * hour));

    [Theory, EachForecaster]
    public void Late_weather_costs_little_accuracy(string model)
    {
        var readings = Heated.Meters[0].Readings;
        var late = Error(ForecastAfterFitting(Heated.WeatherUntil(WeatherEnd), model), readings);
        var whole = Error(ForecastAfterFitting(Heated, model), readings);

        Assert.InRange(late / whole, 0, 1.5);
    }

    [Theory, EachForecaster]
    public void Readings_without_weather_teach_nothing(string model)
    {
        var raised = Heated.WithReadings((reading, hour) => hour < WeatherEnd ? reading : reading + 5);
        var expected = ForecastAfterFitting(Heated.WeatherUntil(WeatherEnd), model).Rows;
        var actual = ForecastAfterFitting(raised.WeatherUntil(WeatherEnd), model).Rows;

        Assert.Equal(expected.Select(row => row.Forecast), actual.Select(row => row.Forecast));
    }

    [Theory, EachForecaster]
    public void A_fortnight_with_a_few_days_of_weather_missing_still_gives_a_forecaster(string model)
    {
        var fortnight = new DateRange(new LocalDate(2024, 3, 4), new LocalDate(2024, 3, 18));
        var stored = Truth.WeatherUntil(HourOf(2024, 3, 14)).On(fortnight);

        Assert.NotNull(Fit(stored, model).Pipeline);
    }

    private static ForecastAnswer ForecastAfterFitting(SiteData site, string model)
    {
        var stored = site.On(FittedDates);
        var latest = Heated.ReadUntil(HourOf(2024, 12, 24)).On(FittedDates with { To = new LocalDate(2024, 12, 26) });
        return Forecaster.Forecast(stored, Meter, Fit(stored, model), latest, new ForecastQuery { Hours = 48 });
    }
}
