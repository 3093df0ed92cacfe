using System.Globalization;
using EnergyFunctions.App.Report.Blocks;
using EnergyFunctions.App.Storage;
using EnergyFunctions.Ingest.Settings;
using EnergyFunctions.Modeling.Settings;

namespace EnergyFunctions.App.Report.Sections;

/// <summary>
/// A meter's prices and emission factors as sentences, so that a client can see what the money rests on.
/// </summary>
internal static class PricesInWords
{
    private const int MaxPeriodsListed = 24;

    public static IEnumerable<string> Describe(ManifestMeter meter, SiteSettings site)
    {
        var own = site.ForMeter(meter.Name);
        var name = meter.Name.Replace('_', ' ');
        if (List(own.Price, own.Prices) is { } prices)
        {
            yield return $"The price of {name}{(site.Currency is null ? "" : $" in {site.Currency}")} per "
                + $"{meter.Unit}: {prices}.";
        }

        if (List(own.Co2KgPerUnit, [.. own.Co2Factors.Select(factor => factor.AsPrice())]) is { } factors)
        {
            yield return $"The emissions of {name} in kg CO2e per {meter.Unit}: {factors}.";
        }
    }

    /// <summary>The later period wins, so they are listed from the last.</summary>
    private static string? List(double? flat, IReadOnlyList<PricePeriod> periods)
    {
        List<string> parts = periods.Count > MaxPeriodsListed
            ? [$"{periods.Count} periods, from {Number(periods.Min(one => one.Price))} "
                + $"to {Number(periods.Max(one => one.Price))}"]
            : [.. periods.Reverse().Select(Describe)];
        if (flat is { } rate)
        {
            parts.Add(Number(rate));
        }

        return parts.Count == 0 ? null : string.Join("; otherwise ", parts);
    }

    private static string Describe(PricePeriod period)
    {
        var monthNames = period.Months?.Select(CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName);
        string?[] parts =
        [
            Number(period.Price),
            period.Name is null ? null : $"({period.Name})",
            period.LastsAllDay() ? null : $"from {period.FromHour:00}:00 to {period.ToHour:00}:00",
            period.Days == PricedDays.All ? null : $"on {EnumNames.NameOf(period.Days)} days",
            period.Weekdays is null ? null : $"on {string.Join(", ", period.Weekdays.Select(day => $"{day}s"))}",
            monthNames is null ? null : $"in {string.Join(", ", monthNames)}",
            Figures.Dates(period.From, period.To),
        ];
        return string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private static string Number(double rate) => rate.ToString("#,0.########", CultureInfo.InvariantCulture);
}
