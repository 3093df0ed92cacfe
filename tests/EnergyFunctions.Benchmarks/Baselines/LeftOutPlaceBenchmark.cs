using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Baselines.Ensemble;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks.Baselines;

/// <summary>
/// Leaves out each place in turn, chooses the ensemble's constants on the others, and scores the place with those.
/// Each constant is chosen alone, with the rest at their defaults.
/// </summary>
internal sealed class LeftOutPlaceBenchmark : IBenchmark
{
    private readonly Tally tally = new(
        "place and constants",
        ("hourly_over_best_peer", Statistics.GeometricMean),
        ("share_beating_best_peer", Statistics.Mean));

    public string Name => "left-out-places";

    public string Usage =>
        "[DATA]: the ensemble's error in each place of DATA/peers.csv, with constants chosen on the other places.";

    public Task RunAsync(string[] arguments)
    {
        var meters = FitAll(arguments.FirstOrDefault() ?? SharedData.Root);
        Trial[] trials = [.. EnsembleConstant.All.SelectMany(constant =>
            constant.Values.Select(value => Try(meters, constant, value)))];
        foreach (var place in meters.GroupBy(meter => meter.Place))
        {
            Trial[] chosen = [.. trials
                .GroupBy(trial => trial.Constant)
                .Select(ofConstant => ofConstant.MinBy(trial => trial.ErrorWithout(place.Key))!)];
            var values = chosen.Select(trial => $"{trial.Constant.Name} {trial.Value:0.##}");
            Console.WriteLine($"Without {place.Key}: {string.Join("; ", values)}");
            foreach (var meter in place)
            {
                var tuned = chosen.Aggregate(meter.Fit, (fit, trial) => trial.Constant.Set(fit, trial.Value));
                Add(place.Key, "defaults", meter.ErrorOverBestPeer(meter.Fit));
                Add(place.Key, "chosen on others", meter.ErrorOverBestPeer(tuned));
            }
        }

        tally.Print();
        return Task.CompletedTask;
    }

    private static FittedMeter[] FitAll(string data)
    {
        var peers = PeerScores.Read(Path.Combine(data, "peers.csv"))
            ?? throw new FileNotFoundException($"{data} has no peers.csv.");
        return [.. peers.AsParallel().AsOrdered().Select(entry =>
        {
            var site = SiteFolder.Load(Path.Combine(data, "sites", entry.Key.Site));
            var meter = site.Meter(entry.Key.Meter);
            var training = TrainingSet.Prepare(meter);
            return new FittedMeter(
                Places.PlaceOf(entry.Key.Site),
                (FittedEnsemble)new EnsembleModel().Fit(training).Model,
                training.Normals.Complete(meter.Conditions),
                ReportingErrors.ScoredReadings(site, meter),
                entry.Value);
        })];
    }

    private static Trial Try(FittedMeter[] meters, EnsembleConstant constant, double value)
    {
        var ratios = meters.AsParallel().AsOrdered()
            .Select(meter => (meter.Place, Ratio: meter.ErrorOverBestPeer(constant.Set(meter.Fit, value))));
        return new Trial(constant, value, [.. ratios]);
    }

    private void Add(string place, string constants, double ratio)
    {
        tally.Add($"{place}, {constants}", ratio, Tally.Flag(ratio < 1));
        tally.Add($"all, {constants}", ratio, Tally.Flag(ratio < 1));
    }

    private sealed record FittedMeter(
        string Place, FittedEnsemble Fit, Conditions Conditions, double[] ScoredReadings, PeerScores Peers)
    {
        public double ErrorOverBestPeer(FittedEnsemble fit) =>
            Accuracy.Score(ScoredReadings, fit.Predict(Conditions)).CvRmse / Peers.BestHourly;
    }

    private sealed record Trial(EnsembleConstant Constant, double Value, (string Place, double Ratio)[] Meters)
    {
        public double ErrorWithout(string place) =>
            Meters.Where(meter => meter.Place != place).Select(meter => meter.Ratio).GeometricMean();
    }
}
