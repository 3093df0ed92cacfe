using System.Globalization;
using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.Neighborhoods;
using EnergyFunctions.Modeling.Savings.Ledgers;
using EnergyFunctions.Modeling.Savings.NearestDays;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks;

/// <summary>
/// Fits each meter of <c>peers.csv</c> on its baseline year and scores the year after. Ratios below 1 are gains.
/// </summary>
internal sealed class NeighborhoodGainBenchmark : IBenchmark
{
    private const double Confidence = 0.9;

    public string Name => "neighborhood-gain";

    public string Usage =>
        "DATA [odd|even]: error over nmecr's and over one global model's, for DATA/peers.csv's meters in DATA/sites, "
        + "or every other site.";

    public Task RunAsync(string[] arguments)
    {
        var data = arguments.ElementAtOrDefault(0) ?? SharedData.Root;
        var half = arguments.ElementAtOrDefault(1);
        string[][] table = [.. File.ReadLines(Path.Combine(data, "peers.csv")).Select(line => line.Split(','))];
        var nmecrColumn = Array.IndexOf(table[0], "nmecr_hourly");
        var results = new List<(string Figure, double Value)[]>();
        foreach (
            var peers in table
                .Skip(1)
                .GroupBy(row => row[0])
                .Where((_, index) => half is null || half == (index % 2 == 0 ? "odd" : "even")))
        {
            var site = SiteFolder.Load(Path.Combine(data, "sites", peers.Key));
            foreach (var row in peers)
            {
                results.Add(
                    Measure(site, site.Meter(row[1]), double.Parse(row[nmecrColumn], CultureInfo.InvariantCulture)));
                Console.WriteLine(
                    $"{row[0],-20}{row[1],-15}{string.Join(' ', results[^1].Select(result => $"{result.Figure}={result.Value:F3}"))}"
                );
            }
        }

        Console.WriteLine(
            $"\n{results.Count + " meters",-24}{"geo. mean",10}{"mean",10}{"median",10}{"greatest",10}{"below 1",10}"
        );
        foreach (
            var values in results.SelectMany(result => result).GroupBy(result => result.Figure, result => result.Value))
        {
            Console.Write(
                $"{values.Key,-24}{values.GeometricMean(),10:F3}{values.Mean(),10:F3}{values.Median(),10:F3}");
            Console.WriteLine($"{values.Max(),10:F3}{values.Count(value => value < 1),10}");
        }

        return Task.CompletedTask;
    }

    private static (string Figure, double Value)[] Measure(SiteData site, MeterData meter, double nmecrCvRmse)
    {
        var training = TrainingSet.Prepare(meter);
        var conditions = training.Normals.Complete(meter.Conditions);
        var hourly = ScoredReadings(site, meter);
        double[] daily = [.. meter.Timeline.Days.Select(day => hourly[day.Hours].Sum())];
        BaselineFit fit = null!;
        var seconds = CoreTime.Seconds(() => fit = new NeighborhoodAnnModel().Fit(training));
        var model = (FittedNeighborhoodAnn)fit.Model;
        var predicted = model.Predict(conditions);
        var error = Accuracy.Score(hourly, predicted).CvRmse;
        var limits = new NearestDayErrors(
            training,
            Resolution.Hour,
            fit.HeldOut,
            model.Predict(training.Conditions)
        ).For(conditions);
        double[] dailyErrors =
        [
            .. meter.Timeline.Days.Select((day, index) => daily[index] - predicted[day.Hours].Sum()),
        ];
        return
        [
            ("neighborhoods", model.ByNeighborhood.Count),
            ("over_nmecr", error / nmecrCvRmse),
            (
                "over_global",
                error / Accuracy.Score(hourly, (model with { ByNeighborhood = [] }).Predict(conditions)).CvRmse),
            (
                "held_out_over_global",
                model.Description.WithNeighborhoods.Validation.Rmse
                    / model.Description.WithoutNeighborhoods.Validation.Rmse),
            (
                "linear_over_global",
                LinearError(training.Options.Neighborhoods) / LinearError(new NeighborhoodOptions { Count = 1 })),
            ("hour_cover", Cover([.. hourly.Zip(predicted, (reading, baseline) => reading - baseline)], limits.Hour)),
            ("day_cover", Cover(dailyErrors, limits.Day)),
            (
                "year_cover",
                Cover([dailyErrors.Where(double.IsFinite).Sum()], (_, confidence) =>
                    limits.Sum(
                        [.. conditions.Rows(Resolution.Day).Where(row => double.IsFinite(dailyErrors[row.FirstDay]))],
                        confidence))),
            ("core_seconds", seconds),
        ];

        double LinearError(NeighborhoodOptions options) =>
            Accuracy
                .Score(
                    daily,
                    new NeighborhoodLinearModel()
                        .Fit(training with { Options = new ModelOptions { Neighborhoods = options } })
                        .Model.Predict(conditions))
                .Rmse;
    }

    private static double Cover(double[] errors, Func<int, double, ErrorLimits> limitsOf) =>
        Enumerable
            .Range(0, errors.Length)
            .Where(row => double.IsFinite(errors[row]))
            .Average(row =>
                limitsOf(row, Confidence) is var limits && limits.Low <= errors[row] && errors[row] <= limits.High
                    ? 1.0
                    : 0);

    /// <summary>
    /// The readings that the peers were scored on: reporting hours with weather, not negative or over five times the
    /// 90th percentile.
    /// </summary>
    private static double[] ScoredReadings(SiteData site, MeterData meter)
    {
        double[] sorted = [.. meter.Series.Readings.Where(double.IsFinite).Order()];
        var limit = 5 * sorted[(int)(0.9 * (sorted.Length - 1))];
        var first = meter.RowsWithin(meter.Reporting()!).Start.Value;
        return
        [
            .. meter.Series.Readings.Select(
                (reading, hour) =>
                    hour >= first
                    && reading >= 0
                    && reading <= limit
                    && double.IsFinite(site.Measured.TemperatureC![hour])
                        ? reading
                        : double.NaN),
        ];
    }
}
