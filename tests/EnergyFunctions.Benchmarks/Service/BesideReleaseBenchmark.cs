using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks.Service;

/// <summary>
/// The same work on an earlier release and on this build, in one run, so that the machine cancels out.
/// </summary>
internal sealed class BesideReleaseBenchmark : IBenchmark
{
    private const string BuildFolder = "tests/EnergyFunctions.Benchmarks/bin/Debug/net10.0";

    /// <summary>In place of a checkout, this measures the present build alone.</summary>
    private const string NoCheckout = "-";

    private const int WarmUpRounds = 3;
    private const int FitRounds = 11;

    public string Name => "beside-release";

    public string Usage =>
        "CHECKOUT [fits] [sites] [day] [meters] [cold]: time, executions and storage requests, "
        + "over those of a built checkout";

    public async Task RunAsync(string[] arguments)
    {
        var parts = arguments.Length > 1 ? arguments[1..] : ["fits", "sites", "day", "meters", "cold"];
        var releaseFolder =
            arguments[0] == NoCheckout ? null : Path.GetFullPath(Path.Combine(arguments[0], BuildFolder));
        Console.WriteLine($"{"",-64}{"Release",10}{"This build",12}{"Ratio",8}");
        if (parts.Contains("fits"))
        {
            CompareFits(releaseFolder);
        }

        var release = releaseFolder is null ? [] : await new BuildTrial(releaseFolder).MeasureAsync(parts);
        var current = await new BuildTrial(AppContext.BaseDirectory).MeasureAsync(parts);
        foreach (var (what, now) in current)
        {
            Show(what, release.GetValueOrDefault(what, double.NaN), now);
        }
    }

    /// <summary>The builds take turns, because a shared machine's speed drifts by a third within a minute.</summary>
    private static void CompareFits(string? releaseFolder)
    {
        var fitRelease = releaseFolder is null ? null : OtherBuild.FitEverything(releaseFolder);
        var fitCurrent = OtherBuild.FitEverything(AppContext.BaseDirectory);
        var rounds = Enumerable.Range(0, WarmUpRounds + FitRounds)
            .Select(_ => (
                Release: fitRelease is null ? double.NaN : CoreTime.Seconds(fitRelease),
                Current: CoreTime.Seconds(fitCurrent)))
            .ToList()[WarmUpRounds..];
        Show(
            "Every model and forecaster for a meter-year, core s",
            rounds.Select(round => round.Release).Median(),
            rounds.Select(round => round.Current).Median());
    }

    private static void Show(string what, double before, double now) =>
        Console.WriteLine($"{what,-64}{before,10:F2}{now,12:F2}{now / before,8:F2}");
}
