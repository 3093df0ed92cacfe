using NodaTime;

namespace EnergyFunctions.Modeling.Inputs;

/// <summary>The turn of the year, when many buildings close although the calendar lists few holidays.</summary>
internal static class YearEnd
{
    /// <summary>24 December to 1 January.</summary>
    public static bool Contains(LocalDate date) => date is { Month: 12, Day: >= 24 } or { Month: 1, Day: 1 };

    /// <summary>Christmas Eve and New Year's Eve, which many countries keep without making them holidays.</summary>
    public static bool IsEve(LocalDate date) => date is { Month: 12, Day: 24 or 31 };

    /// <summary>The three days before it and the two after, when some staff are away.</summary>
    public static bool IsNear(LocalDate date) =>
        date is { Month: 12, Day: >= 21 and <= 23 } or { Month: 1, Day: 2 or 3 };
}
