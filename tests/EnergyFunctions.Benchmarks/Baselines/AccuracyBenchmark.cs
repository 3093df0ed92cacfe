using System.Globalization;
using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Savings;
using EnergyFunctions.Modeling.Savings.Bands;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks.Baselines;

/// <summary>
/// Fits every model on each meter's baseline and scores the reporting period. The sites must have had no retrofit, so
/// that an interval covers when it holds zero. With a peers.csv, only the interval meters that it lists are scored.
/// </summary>
internal sealed class AccuracyBenchmark : IBenchmark
{
    private readonly Tally errors = new(
        "model",
        ("hourly_over_best_peer", Statistics.GeometricMean),
        ("daily_over_best_peer", Statistics.GeometricMean),
        ("share_beating_best_peer", Statistics.Mean),
        ("hourly_over_nmecr", Statistics.GeometricMean),
        ("daily_over_time_of_week", Statistics.GeometricMean),
        ("median_hourly_cv", Statistics.Median),
        ("median_daily_cv", Statistics.Median));

    private readonly Tally intervals = new(
        "interval",
        ("year_cover", Statistics.Mean),
        ("year_cover_at_50", Statistics.Mean),
        ("month_cover", Statistics.Mean),
        ("row_cover", Statistics.Mean),
        ("median_half_width", Statistics.Median));

    public string Name => "accuracy";

    public string Usage =>
        "[DATA] [--skip SITE] [--model NAME] [--shift MONTHS] [--daily]: every model and interval on DATA/sites, "
        + "beside DATA/peers.csv if it is there. "
        + "--shift starts each baseline later; --daily sums hourly meters to days.";

    public Task RunAsync(string[] arguments)
    {
        var data =
            arguments is [var first, ..] && !first.StartsWith("--", StringComparison.Ordinal) ? first : SharedData.Root;
        var shift = int.Parse(Option("--shift") ?? "0", CultureInfo.InvariantCulture);
        var isDaily = arguments.Contains("--daily");
        var models = BaselineCatalog.Models.Where(model => Option("--model") is not { } name
            || model.Name == name || model.Name is "time-of-week" or "change-point").ToList();
        var peers = PeerScores.Read(Path.Combine(data, "peers.csv"));
        foreach (var folder in Directory.GetDirectories(Path.Combine(data, "sites")).Order(StringComparer.Ordinal))
        {
            var name = Path.GetFileName(folder);
            var site = SiteFolder.Load(folder);
            var scored = site.Meters.Where(series => name != Option("--skip") && (series.Resolution == Resolution.Bill
                ? shift == 0 && !isDaily && series.Readings.All(reading => reading > 0)
                : peers?.ContainsKey((name, series.Name)) != false)).ToList();
            site = isDaily && site.Meters.All(series => series.Resolution == Resolution.Hour) ? site.ByDay() : site;
            foreach (var series in scored)
            {
                var peer = shift == 0 && !isDaily ? peers?.GetValueOrDefault((name, series.Name)) : null;
                Score(
                    name,
                    Places.PlaceOf(name),
                    site,
                    Shifted(site.Meter(series.Name), shift),
                    models,
                    peer ?? PeerScores.None);
            }
        }

        errors.Print();
        intervals.Print();
        return Task.CompletedTask;

        string? Option(string name) => arguments.SkipWhile(argument => argument != name).ElementAtOrDefault(1);
    }

    private static MeterData Shifted(MeterData meter, int months) =>
        months == 0
            ? meter
            : meter with
            {
                Baseline = new DateRange(
                    meter.Baseline.From.PlusMonths(months),
                    meter.Baseline.To.PlusDays(1).PlusMonths(months).PlusDays(-1)),
                Settings = meter.Settings with { Reporting = null },
            };

    private void Score(
        string siteName,
        string place,
        SiteData site,
        MeterData meter,
        List<IBaselineModel> models,
        PeerScores peer)
    {
        try
        {
            var analysis = MeterAnalysis.Run(meter, models);
            ScoreIntervals(analysis.Baseline());
            if (meter.Series.Resolution != Resolution.Bill)
            {
                ScoreModels(siteName, place, site, analysis, peer);
            }

            foreach (var failed in analysis.Ranking.Models.Where(score => score.State == FitState.Failed))
            {
                Console.WriteLine($"{siteName} {meter.Series.Name}: {failed.Model} failed. {failed.Reason}");
            }
        }
        catch (InsufficientDataException error)
        {
            Console.WriteLine($"{siteName}: not scored. {error.Message}");
        }
    }

    private void ScoreModels(string siteName, string place, SiteData site, MeterAnalysis analysis, PeerScores peer)
    {
        var byModel = analysis.Models.Where(model => model.State == FitState.Fitted)
            .ToDictionary(model => model.Name, model => ReportingErrors.Of(site, analysis.Baseline(model.Name)));
        foreach (var (model, (hourly, daily)) in byModel)
        {
            var overBest = hourly / peer.BestHourly;
            var reference = byModel.GetValueOrDefault("time-of-week")?.Daily ?? double.NaN;
            double[] figures =
            [
                overBest,
                daily / peer.BestDaily,
                double.IsNaN(overBest) ? double.NaN : Tally.Flag(overBest < 1),
                hourly / peer.NmecrHourly,
                daily / reference,
                hourly,
                daily,
            ];
            errors.Add(model, figures);
            if (model == analysis.Ranking.Selected)
            {
                errors.Add($"{model}, {place}", figures);
                var savings = SavingsCalculator.Calculate(analysis.Baseline(), new SavingsQuery()).Fraction;
                Console.WriteLine(
                    $"{siteName,-20}{analysis.Meter.Series.Name,-15}hourly={hourly:F3} daily={daily:F3} "
                    + $"over_best_peer={overBest:F3} savings={savings:F3}");
            }
        }
    }

    private void ScoreIntervals(MeterBaseline baseline)
    {
        var isBilled = baseline.Model.Resolution == Resolution.Bill;
        foreach (
            var method in Enum.GetValues<UncertaintyMethod>()
                .Where(method => !isBilled || method != UncertaintyMethod.NearestDays))
        {
            var query = new SavingsQuery { Uncertainty = method };
            var year = SavingsCalculator.Calculate(baseline, query);
            var atHalf = SavingsCalculator.Calculate(baseline, query with { Confidence = 0.5 });
            intervals.Add(
                $"{baseline.Model.Resolution} {method}",
                Tally.Flag(year.Low <= 0 && year.High >= 0),
                Tally.Flag(atHalf.Low <= 0 && atHalf.High >= 0),
                Cover(year),
                Cover(SavingsCalculator.Calculate(baseline, query with { Interval = baseline.FinestInterval })),
                (year.High - year.Low) / 2 / Math.Abs(year.Baseline));
        }

        static double Cover(SavingsAnswer answer) =>
            answer
                .Rows.Where(row => double.IsFinite(row.Low))
                .Select(row => Tally.Flag(row.Low <= 0 && row.High >= 0))
                .Mean();
    }
}
