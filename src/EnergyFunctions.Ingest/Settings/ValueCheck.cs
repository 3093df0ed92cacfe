using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using EnergyFunctions.Ingest.Messages;
using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Time;
using NodaTime;

namespace EnergyFunctions.Ingest.Settings;

/// <summary>
/// Finds values that make no sense: by each record's annotations and own rules, then by the rules of the site as a
/// whole.
/// </summary>
internal static class ValueCheck
{
    public static IEnumerable<SettingsFault> Faults(SiteSettings settings) =>
        Faults(settings, "").Concat(SiteFaults(settings));

    private static IEnumerable<SettingsFault> Faults(object? value, string path) =>
        value switch
        {
            null or string => [],
            IDictionary entries => entries
                .Keys.Cast<object>()
                .SelectMany(key => Faults(entries[key], SettingsJson.Join(path, $"{key}"))),
            IEnumerable items => items.Cast<object>().SelectMany((item, index) => Faults(item, $"{path}[{index}]")),
            DateRange dates when dates.From > dates.To =>
            [
                new SettingsFault(path, $"from is after to ({dates}). Swap them."),
            ],
            _ => SettingsJson.ShapeOf(value.GetType()) is { Kind: JsonTypeInfoKind.Object } shape
                ? RecordFaults(value, shape, path)
                : [],
        };

    private static List<SettingsFault> RecordFaults(object record, JsonTypeInfo shape, string path)
    {
        var faults = new List<SettingsFault>();
        foreach (var key in SettingsJson.Keys(shape))
        {
            var value = key.Get!(record);
            var keyPath = SettingsJson.Join(path, key.Name);
            var context = new ValidationContext(record) { DisplayName = key.Name };
            faults.AddRange(
                SettingsJson
                    .Attributes<ValidationAttribute>(key)
                    .Select(rule => rule.GetValidationResult(value, context))
                    .OfType<ValidationResult>()
                    .Select(result => new SettingsFault(keyPath, result.ErrorMessage!)));
            faults.AddRange(Faults(value, keyPath));
        }

        // A record's own rules may take it that each of its values is sound.
        if (faults.Count == 0 && record is IValidatableObject validatable)
        {
            faults.AddRange(
                validatable
                    .Validate(new ValidationContext(record))
                    .Select(result => new SettingsFault(
                        result.MemberNames.FirstOrDefault() is { } member
                            ? SettingsJson.Join(path, JsonNamingPolicy.CamelCase.ConvertName(member))
                            : path,
                        result.ErrorMessage!)));
        }

        return faults;
    }

    private static IEnumerable<SettingsFault> SiteFaults(SiteSettings settings)
    {
        if (settings.TimeZone is { } zone && DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone) is null)
        {
            var meant = DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id =>
                $"/{id}".EndsWith($"/{zone.Replace(' ', '_')}", StringComparison.OrdinalIgnoreCase));
            yield return new(
                "timeZone",
                $"{RejectedFileException.Quote(zone)} is not an IANA zone. "
                    + $"Use one such as {meant ?? "America/Chicago"}.");
        }

        if (DateTimeZoneProviders.Tzdb.GetZoneOrNull(settings.TimeZone ?? DateTimeZone.Utc.Id) is { } knownZone
            && DemandResponseEvent.FirstFault(settings.DemandResponse, knownZone) is { } badEvent)
        {
            yield return new($"demandResponse[{badEvent.Index}]", badEvent.Fault);
        }

        if (settings.Latitude is null != settings.Longitude is null)
        {
            yield return new(
                settings.Latitude is null ? "latitude" : "longitude",
                "Give both latitude and longitude, or neither.");
        }

        if (settings.Calendar.Country is { } country && !CountryHolidays.Knows(country))
        {
            yield return new(
                "calendar.country",
                $"No holidays are known for {RejectedFileException.Quote(country)}. "
                    + $"List them in calendar.holidays, or use one of {string.Join(", ", CountryHolidays.Countries)}.");
        }

        if (settings.Calendar.Periods.DistinctBy(period => period.Name).Count() > SiteCalendar.MaxPeriodNames)
        {
            yield return new(
                "calendar.periods",
                $"There are over {SiteCalendar.MaxPeriodNames} names. Give periods of one kind the same name.");
        }

        var siteConflicts = settings.SitePeriods().Conflicts().ToList();
        foreach (var (key, problem) in siteConflicts)
        {
            yield return new(key, problem);
        }

        foreach (var meter in settings.Meters.Keys)
        {
            foreach (var (key, problem) in settings.PeriodsFor(meter).Conflicts().Except(siteConflicts))
            {
                yield return new($"meters.{meter}.{key}", problem);
            }
        }

        string[] models = [.. BaselineCatalog.Models.Select(model => model.Name)];
        foreach (var (meter, own) in settings.Meters.Where(entry => entry.Value.Model is not null))
        {
            if (!models.Contains(own.Model))
            {
                yield return new(
                    $"meters.{meter}.model",
                    $"There is no model {RejectedFileException.Quote(own.Model!)}. "
                    + $"Use one of {string.Join(", ", models)}.");
            }
        }

        foreach (var (name, _) in settings.DerivedMeters.CountBy(meter => meter.Name).Where(count => count.Value > 1))
        {
            yield return new("derivedMeters", $"Two are named {name}. Rename one.");
        }
    }
}
