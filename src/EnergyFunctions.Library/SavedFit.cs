using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions;

/// <summary>A fit as a JSON file.</summary>
/// <param name="Format">The version of this layout.</param>
/// <param name="Subject">What was fitted, in words. A fit is loaded only for the same subject.</param>
/// <param name="Fit">The fit, as the service stores it.</param>
internal sealed record SavedFit(int Format, string Subject, JsonElement Fit)
{
    private const int CurrentFormat = 1;
    private const int DigestBytes = 8;

    /// <summary>
    /// A baseline's intervals are rebuilt from the readings that it was fitted on, so those identify it.
    /// </summary>
    public static string DescribeBaseline(MeterData meter, TrainingSet training)
    {
        var dates = training.Timeline.Dates;
        double[] known =
        [
            .. meter.WithoutAdjustments().Series.Readings[meter.RowsWithin(dates)].Where(double.IsFinite),
        ];
        var digest = Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(known.AsSpan())), 0, DigestBytes);
        return $"the baseline of {meter.Series.Name} in {meter.Series.Unit}, "
            + $"{dates} in {meter.Timeline.Calendar.Zone.Id}, with readings whose digest is {digest}";
    }

    public static string DescribeForecaster(Meter meter) => $"the forecaster of {meter.Name} in {meter.Unit}";

    public static void Write(Stream stream, string subject, byte[] fit) =>
        JsonSerializer.Serialize(
            stream,
            new SavedFit(CurrentFormat, subject, JsonElement.Parse(fit)),
            JsonSerializerOptions.Web);

    public static T Read<T>(Stream stream, string subject, Func<byte[], T> readFit)
    {
        const string NotAFit = "This is not a saved fit, or it is damaged. Fit again.";
        try
        {
            var saved = JsonSerializer.Deserialize<SavedFit>(stream, JsonSerializerOptions.Web);
            if (saved is not { Format: > 0, Fit.ValueKind: JsonValueKind.Object })
            {
                throw new EnergyDataException(NotAFit);
            }

            if (saved.Format > CurrentFormat)
            {
                throw new EnergyDataException("This fit was saved by a later release. Update the package.");
            }

            return saved.Subject == subject
                ? readFit(JsonSerializer.SerializeToUtf8Bytes(saved.Fit))
                : throw new EnergyDataException(
                    $"The saved fit is {saved.Subject}. This would be {subject}. Fit again.");
        }
        catch (Exception fault) when (fault is JsonException or FormatException or InvalidRequestException)
        {
            throw new EnergyDataException(NotAFit, fault);
        }
    }
}
