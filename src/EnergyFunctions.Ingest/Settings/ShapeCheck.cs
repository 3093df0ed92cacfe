using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using EnergyFunctions.Ingest.Messages;
using NodaTime;
using NodaTime.Text;

namespace EnergyFunctions.Ingest.Settings;

/// <summary>
/// Finds where JSON does not fit the settings records: unknown, repeated and missing keys, and values of the wrong
/// kind.
/// </summary>
internal static class ShapeCheck
{
    public static IEnumerable<SettingsFault> Faults(JsonElement value, Type type, string path)
    {
        var shape = SettingsJson.ShapeOf(type);
        return (shape.Kind, value.ValueKind) switch
        {
            (JsonTypeInfoKind.Object, JsonValueKind.Object) => RepeatedKeys(value, path)
                .Concat(ObjectFaults(value, shape, path)),
            (JsonTypeInfoKind.Dictionary, JsonValueKind.Object) => RepeatedKeys(value, path)
                .Concat(
                    value
                        .EnumerateObject()
                        .SelectMany(entry =>
                            Faults(entry.Value, shape.ElementType!, SettingsJson.Join(path, entry.Name)))),
            (JsonTypeInfoKind.Enumerable, JsonValueKind.Array) => value
                .EnumerateArray()
                .SelectMany((item, index) => Faults(item, shape.ElementType!, $"{path}[{index}]")),
            (JsonTypeInfoKind.None, _) when Fits(value, shape.Type) => [],
            _ => [new SettingsFault(path, $"Expected {Expected(shape)}, but found {Found(value)}.")],
        };
    }

    private static IEnumerable<SettingsFault> RepeatedKeys(JsonElement value, string path) =>
        value
            .EnumerateObject()
            .CountBy(entry => entry.Name)
            .Where(count => count.Value > 1)
            .Select(count => new SettingsFault(
                SettingsJson.Join(path, count.Key),
                "The key is given twice. Keep one."));

    private static IEnumerable<SettingsFault> ObjectFaults(JsonElement value, JsonTypeInfo shape, string path)
    {
        var keys = SettingsJson.Keys(shape).ToList();
        var given = value
            .EnumerateObject()
            .Where(entry => path.Length > 0 || entry.Name != SettingsJson.SchemaKey)
            .SelectMany(entry =>
                keys.Find(key => key.Name == entry.Name) switch
                {
                    null => [new SettingsFault(SettingsJson.Join(path, entry.Name), UnknownKey(entry.Name, keys))],
                    { IsGetNullable: true } when entry.Value.ValueKind == JsonValueKind.Null => [],
                    var key => Faults(entry.Value, key.PropertyType, SettingsJson.Join(path, entry.Name)),
                });
        return given.Concat(
            keys.Where(key => key.IsRequired && !value.TryGetProperty(key.Name, out _))
                .Select(key => new SettingsFault(SettingsJson.Join(path, key.Name), "The key is required. Add it.")));
    }

    private static string UnknownKey(string name, List<JsonPropertyInfo> keys)
    {
        var letters = string.Concat(name.Where(char.IsLetterOrDigit));
        var names = keys.Select(key => key.Name).Order(StringComparer.Ordinal).ToList();
        return names.Find(known => known.Equals(letters, StringComparison.OrdinalIgnoreCase)) is { } meant
            ? $"Unknown key. Did you mean {meant}?"
            : $"Unknown key. The keys here are: {string.Join(", ", names.DefaultIfEmpty("none"))}.";
    }

    private static bool Fits(JsonElement value, Type type) =>
        value.ValueKind switch
        {
            JsonValueKind.String when type.IsEnum => SettingsJson
                .Choices(type)
                .Contains(value.GetString(), StringComparer.OrdinalIgnoreCase),
            JsonValueKind.String when type == typeof(LocalDate) => LocalDatePattern.Iso.Parse(value.GetString()!)
                is { Success: true, Value.Year: >= Limits.FirstYear and <= Limits.LastYear },
            JsonValueKind.Number when type.IsEnum || !double.IsFinite(value.GetDouble()) => false,
            JsonValueKind.Null => false,
            _ => Deserializes(value, type),
        };

    private static bool Deserializes(JsonElement value, Type type)
    {
        try
        {
            return value.Deserialize(type, SettingsJson.Options) is not null;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static string Expected(JsonTypeInfo shape) =>
        shape switch
        {
            { Kind: JsonTypeInfoKind.Enumerable } => "a list in [ ]",
            { Kind: not JsonTypeInfoKind.None } => "an object in { }",
            { Type.IsEnum: true } => $"one of {string.Join(", ", SettingsJson.Choices(shape.Type))}",
            _ when shape.Type == typeof(LocalDate) =>
                $"a date such as 2024-01-31, in the years {Limits.FirstYear} to {Limits.LastYear}",
            _ => Type.GetTypeCode(shape.Type) switch
            {
                TypeCode.Boolean => "true or false",
                TypeCode.Double or TypeCode.Single => "a number",
                TypeCode.Int32 or TypeCode.Int64 => "a whole number",
                _ => "text in quotes",
            },
        };

    private static string Found(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => "an object",
            JsonValueKind.Array => "a list",
            JsonValueKind.String => RejectedFileException.Quote(value.GetString()!),
            _ => RejectedFileException.Quote(value.GetRawText()).Trim('"'),
        };
}
