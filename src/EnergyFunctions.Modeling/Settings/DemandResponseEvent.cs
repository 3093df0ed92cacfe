using System.ComponentModel;
using NodaTime;
using NodaTime.Text;

namespace EnergyFunctions.Modeling.Settings;

[Description("A time for which the site was asked to shed load.")]
internal sealed record DemandResponseEvent(
    [property: Description("When it began: a local time such as 2024-07-16T14:00, or one with an offset or Z.")]
    string Start,
    [property: Description("When it ended, written in the same way. The end is not counted.")]
    string End)
{
    public const int MaxPerSite = 1000;

    private const int MaxDays = 7;
    private const int FirstYear = 1900;
    private const int LastYear = 2200;

    private static readonly string[] TimeFormats = ["uuuu-MM-dd'T'HH:mm", "uuuu-MM-dd'T'HH:mm:ss;FFFFFFF"];

    private static readonly LocalDateTimePattern[] LocalPatterns =
        Array.ConvertAll(TimeFormats, LocalDateTimePattern.CreateWithInvariantCulture);

    private static readonly OffsetDateTimePattern[] OffsetPatterns =
        Array.ConvertAll(TimeFormats, format => OffsetDateTimePattern.CreateWithInvariantCulture(format + "o<G>"));

    [Description("The meters it applies to. All of them by default.")]
    public IReadOnlyList<string>? Meters { get; init; }

    /// <summary>
    /// The first thing that is wrong with a list of events, and the entry that it is in; null if none.
    /// </summary>
    public static (int Index, string Fault)? FirstFault(IReadOnlyList<DemandResponseEvent> events, DateTimeZone zone)
    {
        if (events.Count > MaxPerSite)
        {
            return (MaxPerSite, $"There are over {MaxPerSite} events. List fewer.");
        }

        var spans = new List<Interval>();
        foreach (var (index, entry) in events.Index())
        {
            try
            {
                spans.Add(entry.Resolve(zone));
            }
            catch (InvalidRequestException fault)
            {
                return (index, fault.Message);
            }

            for (var other = 0; other < index; other++)
            {
                var overlaps = spans[other].Start < spans[index].End && spans[index].Start < spans[other].End;
                if (overlaps && entry.SharesMeterWith(events[other]))
                {
                    return (index, $"It overlaps the event that starts at {events[other].Start}. Merge the two.");
                }
            }
        }

        return null;
    }

    public bool AppliesTo(string meter) => Meters is null || Meters.Contains(meter);

    /// <exception cref="InvalidRequestException">If a time cannot be read, or the two make no event.</exception>
    public Interval Resolve(DateTimeZone zone)
    {
        var start = ResolveTime("start", Start, zone);
        var end = ResolveTime("end", End, zone);
        if (end <= start)
        {
            throw new InvalidRequestException($"Its end ({End}) is not after its start ({Start}). Correct one.");
        }

        return end - start <= Duration.FromDays(MaxDays)
            ? new Interval(start, end)
            : throw new InvalidRequestException($"It lasts over {MaxDays} days. List a longer shutdown in exclude.");
    }

    private static Instant ResolveTime(string key, string text, DateTimeZone zone)
    {
        var iso = text.Replace(' ', 'T');
        var withOffset = OffsetPatterns.Select(pattern => pattern.Parse(iso)).FirstOrDefault(parsed => parsed.Success);
        if (withOffset?.Value is { Year: >= FirstYear and <= LastYear } instant)
        {
            return instant.ToInstant();
        }

        var withoutOffset = LocalPatterns
            .Select(pattern => pattern.Parse(iso))
            .FirstOrDefault(parsed => parsed.Success);
        if (withoutOffset?.Value is not { Year: >= FirstYear and <= LastYear } local)
        {
            throw new InvalidRequestException(
                $"Its {key} cannot be read as a time. Write it as 2024-07-16T14:00, or as 2024-07-16T14:00-05:00.");
        }

        var mapping = zone.MapLocal(local);
        return mapping.Count switch
        {
            1 => mapping.Single().ToInstant(),
            0 => throw new InvalidRequestException(
                $"The clocks of {zone.Id} skip its {key}, {text}. Give a time that exists, or add its offset."),
            _ => throw new InvalidRequestException(
                $"The clocks of {zone.Id} show its {key}, {text}, twice. Add its offset: "
                + $"{mapping.EarlyInterval.WallOffset:m} for the first, "
                + $"{mapping.LateInterval.WallOffset:m} for the second."),
        };
    }

    private bool SharesMeterWith(DemandResponseEvent other) => Meters is null || Meters.Any(other.AppliesTo);
}
