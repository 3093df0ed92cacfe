using EnergyFunctions.Modeling.Weather;
using NodaTime;

namespace EnergyFunctions.App.OpenMeteo;

/// <summary>What the status tells the user about fetched weather.</summary>
internal static class WeatherNotes
{
    public const string Suggestion =
        "The site has no outdoor temperature. Upload a weather file, or have the weather fetched: give latitude and "
        + "longitude in site.json, and add \"weather\": { \"source\": \"open-meteo\" }. That sends Open-Meteo the "
        + "position, to about a kilometre, and the dates, but no readings or names. Commercial use needs their key.";

    public static string Outage(string cause) =>
        $"The weather could not be fetched from Open-Meteo: {cause}. The site keeps the weather that it had, and the "
        + "fetch is tried again by itself. You can also upload a weather file.";

    public static string Awaited(LocalDate utcDate) =>
        $"Open-Meteo's archive runs about five days behind, and does not yet have {utcDate:uuuu-MM-dd}. Readings "
        + "without weather are left out of the savings until it is fetched, which happens by itself.";

    public static IEnumerable<string> Describe(FilledWeather filled, WeatherPlace place, bool hasUploaded)
    {
        var source = $"for {place.Latitude}, {place.Longitude} from the ERA5 reanalysis";
        if (!hasUploaded && filled.FilledHours == 0)
        {
            yield break;
        }

        yield return hasUploaded
            ? $"Gaps in the uploaded weather were filled {source}. {Correction(filled)} {WeatherPlace.Credit}"
            : $"The weather was fetched {source}. {WeatherPlace.Credit}";
        if (place.AssumedOffsetHours is { } hours)
        {
            yield return $"Without a timeZone, the fetched weather was put on the clock of UTC{hours:+0;-0}, "
                + "going by the longitude. That is close enough for bills and days; set timeZone for hourly readings.";
        }
    }

    private static string Correction(FilledWeather filled) => filled switch
    {
        { FilledHours: 0 } => "No temperature was among the values filled.",
        { MeanShiftC: { } shiftC } =>
            $"That gave {filled.FilledHours:N0} hours of temperature, shifted by {shiftC:+0.0;-0.0} C on average to "
            + "match the uploaded ones.",
        _ => $"That gave {filled.FilledHours:N0} hours of temperature. The two sources share under three days, "
            + "so a bias between them could not be corrected, and may show as savings.",
    };
}
