using System.Diagnostics;
using EnergyFunctions.Fixtures.Hosting;
using EnergyFunctions.Fixtures.Simulation;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks.Service;

/// <summary>What one user waits for, on a warm <c>energyfn serve</c>. The sites are simulated offices.</summary>
internal sealed class LatencyBenchmark : IBenchmark
{
    private const int Repeats = 5;
    private const int Clients = 8;
    private const int RequestsPerClient = 100;
    private const int LastDay = 729;

    /// <summary>The clients share the host's cores, so they read each answer to its end without keeping it.</summary>
    private const HttpCompletionOption Unbuffered = HttpCompletionOption.ResponseHeadersRead;

    public string Name => "latency";

    public string Usage => "upload to ready, an appended day, and the time to serve savings, a baseline and a forecast";

    public async Task RunAsync(string[] arguments)
    {
        using var data = new TemporaryFolder();
        await using var host = await HostProcess.StartAsync(["--data", data.Path], sweepSchedule: null);
        var api = host.Api;
        var first = new List<double>();
        var appended = new List<double>();
        OfficeFiles office = null!;
        for (var seed = 0; seed <= Repeats; seed++)
        {
            office = new OfficeFiles(baselineDays: 365, new SimulatedOffice { Seed = seed });
            var files = office.Site(reportingDays: LastDay - OfficeFiles.RetrofitDay);
            var day = office.Readings(LastDay..(LastDay + 1));
            files["weather.csv"] = office.Weather(0..(LastDay + 1));
            first.Add(await SecondsToReadyAsync(api, $"site-{seed}", files));
            appended.Add(await SecondsToReadyAsync(api, $"site-{seed}", new() { ["day.csv"] = day }));
        }

        // The first site warms the host.
        Console.WriteLine(
            $"Upload to ready, one two-year meter: median {first.Skip(1).Median():F1} s (cold host {first[0]:F1} s)");
        Console.WriteLine($"Upload to ready, one more day: median {appended.Skip(1).Median():F1} s");

        var meter = $"sites/site-{Repeats}/meters/electricity";
        await ServeAsync("A year's savings", Clients, () => api.Http.GetAsync($"{meter}/savings", Unbuffered));
        await ServeAsync("A year's hourly baseline", Clients, () =>
            api.Http.GetAsync($"{meter}/baseline?from=2024-01-01&to=2024-12-30", Unbuffered));

        var body = ForecastBody(office);
        await ServeAsync("A forecast POST with four weeks", clients: 1, () =>
            api.Http.PostAsync($"{meter}/forecast", new StringContent(body)));
    }

    private static async Task<double> SecondsToReadyAsync(Api api, string site, Dictionary<string, string> files)
    {
        var clock = Stopwatch.StartNew();
        await api.PutAsync(site, files);
        await api.ReadyAsync(site);
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>Four weeks of readings with weather, then a day of weather alone.</summary>
    private static string ForecastBody(OfficeFiles office)
    {
        var readings = office.Readings((LastDay - 28)..LastDay).Split('\n');
        return string.Join('\n', office.Weather((LastDay - 28)..(LastDay + 1)).Split('\n')
            .Select((line, row) => $"{line},{(row < readings.Length ? readings[row].Split(',')[1] : "")}"));
    }

    private static async Task ServeAsync(string what, int clients, Func<Task<HttpResponseMessage>> send)
    {
        var firstMs = await MillisecondsAsync(send);
        var all = (await Task.WhenAll(Enumerable.Range(0, clients).Select(async _ =>
        {
            var times = new List<double>();
            for (var request = 0; request < RequestsPerClient; request++)
            {
                times.Add(await MillisecondsAsync(send));
            }

            return times;
        }))).SelectMany(times => times).ToList();
        Console.WriteLine(
            $"{what}, {clients} at once: median {all.Median():F0} ms, 95th percentile {all.Percentile(95):F0} ms "
            + $"(first request {firstMs:F0} ms)");
    }

    private static async Task<double> MillisecondsAsync(Func<Task<HttpResponseMessage>> send)
    {
        var clock = Stopwatch.StartNew();
        using var response = (await send()).EnsureSuccessStatusCode();
        await response.Content.CopyToAsync(Stream.Null);
        return clock.Elapsed.TotalMilliseconds;
    }
}
