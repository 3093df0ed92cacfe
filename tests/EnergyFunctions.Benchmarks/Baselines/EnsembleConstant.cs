using EnergyFunctions.Modeling.Baselines.Ensemble;

namespace EnergyFunctions.Benchmarks.Baselines;

/// <summary>One of the ensemble's constants that can be changed after the fit, with the values to try.</summary>
internal sealed record EnsembleConstant(string Name, double[] Values, Func<FittedEnsemble, double, FittedEnsemble> Set)
{
    private const double DaysPerYear = 365.25;

    /// <summary>A "scale" multiplies the default, so that 0 leaves that part out.</summary>
    public static IReadOnlyList<EnsembleConstant> All { get; } =
    [
        new("trees' scale", [0, 0.5, 1, 2], (fit, scale) => Reweigh(fit, "boosted-trees", scale)),
        new("networks' scale", [0, 0.5, 1, 2], (fit, scale) => Reweigh(fit, NetworkFitter.MemberName, scale)),
        new("seasonal shape's scale", [0, 1, 2], ScaleSeasonalShape),
        new("recurring level's scale", [0, 1, 2], ScaleRecurringLevel),
        new("chance that a closure moves", [0, 1.0 / 3, 2.0 / 3], (fit, chance) =>
            fit with { MovedClosureChance = chance }),
        new("schedule's fade, days", [1, 50, 150, 450], (fit, days) =>
            fit with { Schedule = fit.Schedule! with { FadeDays = days } }),
        new("drift's memory, years", [0.3, 1, 3, 10], (fit, years) =>
            fit with { Level = fit.Level with { MemoryDays = years * DaysPerYear } }),
    ];

    private static FittedEnsemble Reweigh(FittedEnsemble fit, string model, double scale)
    {
        MemberWeight[] members = [.. fit.Blend.Members.Select(member =>
            member.Name.StartsWith(model, StringComparison.Ordinal)
                ? member with { Weight = scale * member.Weight }
                : member)];
        return members.Any(member => member.Weight > 0)
            ? fit with { Blend = fit.Blend with { Members = members } }
            : fit;
    }

    private static FittedEnsemble ScaleSeasonalShape(FittedEnsemble fit, double scale)
    {
        if (fit.Season is not { } season)
        {
            return fit;
        }

        var scaled = Array.ConvertAll(season.ByWeek, week => Array.ConvertAll(week, energy => (float)scale * energy));
        return fit with { Season = season with { ByWeek = scaled } };
    }

    private static FittedEnsemble ScaleRecurringLevel(FittedEnsemble fit, double scale) =>
        fit with { Level = fit.Level with { Recurring = [.. fit.Level.Recurring.Select(level => scale * level)] } };
}
