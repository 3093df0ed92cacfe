namespace EnergyFunctions.Benchmarks.Baselines;

/// <summary>Places with many meters are scored apart, since their meters share their weather and customs.</summary>
internal static class Places
{
    private static readonly string[] Named = ["cambridge", "drammen", "minneapolis"];

    public static string PlaceOf(string site) =>
        Array.Find(Named, place => site.StartsWith(place, StringComparison.Ordinal)) ?? "elsewhere";
}
