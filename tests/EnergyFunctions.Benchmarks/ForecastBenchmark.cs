using System.Diagnostics;
using System.Globalization;
using EnergyFunctions.Benchmarks.Baselines;
using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Forecasts;
using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Training;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks;

/// <summary>
/// Fits each meter of <c>peers.csv</c> on its baseline year, then forecasts from every ninth midnight of the next,
/// given four weeks of readings and the true weather. The stored site holds no reading after the baseline.
/// </summary>
internal sealed class ForecastBenchmark : IBenchmark
{
    private const int DaysBetweenOrigins = 9;
    private const int DayAheadHours = 24;

    /// <summary>Each day's peak is compared with the level that one baseline day in four passed.</summary>
    private const double ThresholdQuantile = 0.75;

    public string Name => "forecasts";

    public string Usage =>
        "[DATA [all|odd|even [given|estimated [MODEL]]]]: day-ahead error, coverage, daily peaks and time for "
        + "DATA/peers.csv's meters, or every other site's.";

    public Task RunAsync(string[] arguments)
    {
        var data = arguments.ElementAtOrDefault(0) ?? SharedData.Root;
        var half = arguments.ElementAtOrDefault(1) ?? "all";
        var hidesWeather = arguments.ElementAtOrDefault(2) == "estimated";
        var models = arguments.ElementAtOrDefault(3) is { } chosen ? [chosen] : ForecasterCatalog.Names;
        string[][] table = [.. File.ReadLines(Path.Combine(data, "peers.csv")).Select(line => line.Split(','))];
        var results = new List<Result>();
        foreach (var (index, peers) in table.Skip(1).GroupBy(row => row[0]).Index())
        {
            if (half != "all" && half != (index % 2 == 0 ? "odd" : "even"))
            {
                continue;
            }

            var site = SiteFolder.Load(Path.Combine(data, "sites", peers.Key));
            var place = Places.PlaceOf(peers.Key);
            foreach (var (row, model) in peers.SelectMany(row => models.Select(model => (row, model))))
            {
                var figures = Measure(site, row[1], model, hidesWeather);
                figures["over_trees"] = figures["cv"] / Peer(row, "trees_forecast");
                figures["over_last_week"] = figures["cv"] / Peer(row, "last_week_forecast");
                results.Add(new Result(model, place, figures));
                Console.WriteLine($"{row[0],-20}{row[1],-15}{model,-21}{Describe(figures.Keys, key => figures[key])}");
            }
        }

        var withTotals = results.Concat(results.Select(result => result with { Place = "all" }));
        foreach (var group in withTotals.GroupBy(result => (result.Model, result.Place)))
        {
            var summary = Describe(group.First().Figures.Keys, key =>
                Summarise(key, group.Select(result => result.Figures[key])));
            Console.WriteLine($"\n{group.Key.Model}, {group.Key.Place} ({group.Count()}): {summary}");
        }

        return Task.CompletedTask;

        double Peer(string[] row, string column) =>
            double.Parse(row[Array.IndexOf(table[0], column)], CultureInfo.InvariantCulture);
    }

    private static string Describe(IEnumerable<string> keys, Func<string, double> valueOf) =>
        string.Join(' ', keys.Select(key => $"{key}={valueOf(key):F3}"));

    private static double Summarise(string key, IEnumerable<double> values) => key switch
    {
        "over_trees" or "over_last_week" => values.GeometricMean(),
        "cv" or "peak_bias" or "top_bias" or "fit_core_s" or "call_ms" => values.Median(),
        _ => values.Mean(),
    };

    private static Dictionary<string, double> Measure(SiteData site, string meter, string model, bool hidesWeather)
    {
        var timeline = site.Measured.Timeline;
        var firstDay = timeline.DayAt(site.Settings.Reporting!.From);
        var stored = site.ReadUntil(timeline.Days[firstDay].FirstHour);
        var training = ForecastTraining.LatestYear(stored.Meter(meter));
        FittedForecaster fitted = null!;
        var fitSeconds = CoreTime.Seconds(() => fitted = FittedForecaster.Run(model, training, site.Settings.Forecast));

        var truth = Truth(site.Meters.First(series => series.Name == meter).Readings);
        var threshold = timeline
            .Days[..firstDay]
            .Select(day => truth[day.Hours].Maximum())
            .Where(double.IsFinite)
            .Quantile(ThresholdQuantile);
        var origins = timeline
            .Days.Skip(firstDay)
            .Where((_, day) => day % DaysBetweenOrigins == 0)
            .Select(day => day.FirstHour)
            .Where(origin => double.IsFinite(truth[origin - 1]))
            .ToList();
        var milliseconds = new List<double>();
        var weeks = origins.ConvertAll(origin =>
            Ask(origin, new ForecastQuery { Hours = ForecastQuery.MaxHours, Threshold = threshold }));

        var dayAhead = Pairs(DayAheadHours);
        var days = origins
            .Zip(weeks, (origin, week) =>
                (Forecast: week.Peaks[0], week.Rows, Peak: truth.Skip(origin).Take(week.Peaks[0].Hours).Maximum()))
            .Where(day => double.IsFinite(day.Peak))
            .ToList();
        return new()
        {
            ["cv"] = Accuracy
                .Score([.. dayAhead.Select(hour => hour.Measured)], [.. dayAhead.Select(hour => hour.Row.Forecast)])
                .CvRmse,
            ["cover"] = Cover(dayAhead),
            ["week_cover"] = Cover(Pairs(ForecastQuery.MaxHours)),
            ["top_bias"] =
                (
                    days.Sum(day => day.Rows.Take(day.Forecast.Hours).Max(row => row.Forecast))
                    / days.Sum(day => day.Peak)
                ) - 1,
            ["peak_bias"] = (days.Sum(day => day.Forecast.Peak) / days.Sum(day => day.Peak)) - 1,
            ["peak_cover"] = days.Average(day =>
                day.Forecast.Low <= day.Peak && day.Peak <= day.Forecast.High ? 1.0 : 0),
            ["chance"] = days.Average(day => day.Forecast.ChanceAboveThreshold!.Value),
            ["passed"] = days.Average(day => day.Peak > threshold ? 1.0 : 0),
            ["fit_core_s"] = fitSeconds,
            ["call_ms"] = milliseconds.Median(),
        };

        List<(double Measured, ForecastRow Row)> Pairs(int hours) =>
        [
            .. origins.Zip(weeks)
                .SelectMany(week => truth.Skip(week.First).Zip(week.Second.Rows.Take(hours)))
                .Where(hour => double.IsFinite(hour.First)),
        ];

        ForecastAnswer Ask(int origin, ForecastQuery query)
        {
            var originDate = timeline.Days[timeline.DayOfHour[origin]].Date;
            var dates = timeline.Dates.Overlap(ForecastWindow.DatesAround(originDate, query.Hours))!;
            var hoursGiven = origin - timeline.HoursOf(dates).Start.Value;
            var latest = site.On(dates).ReadUntil(hoursGiven);
            var known = hidesWeather ? stored.WeatherUntil(origin) : stored;
            var started = Stopwatch.GetTimestamp();
            var answer = Forecaster.Forecast(
                known,
                meter,
                fitted,
                hidesWeather ? latest.WeatherUntil(hoursGiven) : latest,
                query);
            milliseconds.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            return answer;
        }
    }

    private static double Cover(List<(double Measured, ForecastRow Row)> hours) =>
        hours.Average(hour => hour.Row.Low <= hour.Measured && hour.Measured <= hour.Row.High ? 1.0 : 0);

    /// <summary>
    /// The readings that the peers were scored on: not negative, nor over five times the 90th percentile.
    /// </summary>
    private static double[] Truth(double[] readings)
    {
        double[] sorted = [.. readings.Where(double.IsFinite).Order()];
        var limit = 5 * sorted[(int)(0.9 * (sorted.Length - 1))];
        return Array.ConvertAll(readings, reading => reading >= 0 && reading <= limit ? reading : double.NaN);
    }

    private sealed record Result(string Model, string Place, Dictionary<string, double> Figures);
}
