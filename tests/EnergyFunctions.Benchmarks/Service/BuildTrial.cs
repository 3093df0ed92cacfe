using System.Diagnostics;
using System.Globalization;
using EnergyFunctions.Cli.Azurite;
using EnergyFunctions.Fixtures.Hosting;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks.Service;

/// <summary>Measures one build, of any release, from its benchmarks' output folder. All sites are simulated.</summary>
internal sealed class BuildTrial(string folder)
{
    private const int Sites = 20;
    private const int DailyMeters = 59;

    /// <summary>A week of them, so that one falls on the forecasters' refit.</summary>
    private const int AppendedDays = 7;
    private const int ColdRuns = 3;
    private const string SweepSchedule = "*/10 * * * * *";

    /// <summary>Long enough for the blob triggers to fire and a sweep to purge the histories.</summary>
    private static readonly TimeSpan Aftermath = TimeSpan.FromSeconds(12);

    private readonly OrderedDictionary<string, double> figures = [];

    private string ToolPath => Path.Combine(folder, "EnergyFunctions.Cli.dll");

    public async Task<OrderedDictionary<string, double>> MeasureAsync(string[] parts)
    {
        if (parts.Intersect(["sites", "day", "meters"]).Any())
        {
            await MeasureServiceAsync(parts);
        }

        if (parts.Contains("cold"))
        {
            await MeasureColdStartAsync();
        }

        return figures;
    }

    private async Task MeasureServiceAsync(string[] parts)
    {
        await using var azurite = await AzuriteServer.StartPrivateAsync(Console.Error, default);
        using var storage = Process.GetProcessById(azurite.ProcessId);
        using var proxy = new StorageProxy(azurite.Ports.ConnectionString());
        await using var host = await HostProcess.StartToolAsync(
            ToolPath,
            ["--storage", proxy.ConnectionString],
            SweepSchedule);
        var api = host.Api;
        var offices = PortfolioBenchmark.Offices(years: 2);
        var office = new OfficeFiles(baselineDays: 365);
        var firstAppended = OfficeFiles.RetrofitDay + 340;
        var growing = office.Site(reportingDays: 340);
        growing["weather.csv"] = office.Weather(0..(firstAppended + AppendedDays));
        await PortfolioBenchmark.AnalyseAsync(api, "growing", [growing], 1);
        await PortfolioBenchmark.AnalyseAsync(api, "warm-up", offices, 2);
        await Task.Delay(Aftermath);

        if (parts.Contains("sites"))
        {
            proxy.Passed.Clear();
            var what = $"Upload to ready, per meter, {Sites} hourly sites at once";
            await TimeAsync(what, Sites, () => PortfolioBenchmark.AnalyseAsync(api, "site", offices, Sites));
            await Task.Delay(Aftermath);
            Count("A meter's first analysis", [.. proxy.Passed], Sites, uploadsEach: offices[0].Count);
        }

        if (parts.Contains("day"))
        {
            proxy.Passed.Clear();
            await TimeAsync("One more day of readings, mean of a week", AppendedDays, async () =>
            {
                for (var day = firstAppended; day < firstAppended + AppendedDays; day++)
                {
                    await api.PutAsync("growing-0", $"day{day}.csv", office.Readings(day..(day + 1)));
                    await api.ReadyAsync("growing-0", pauseMilliseconds: 50);
                }
            });
            await Task.Delay(Aftermath);
            Count("One more day", [.. proxy.Passed], AppendedDays, uploadsEach: 1);
        }

        if (parts.Contains("meters"))
        {
            var files = ManyMeters.Daily(DailyMeters);
            await TimeAsync($"One site of {DailyMeters} daily meters", 1, async () =>
            {
                await api.PutAsync("campus", files);
                await api.ReadyAsync("campus", pauseMilliseconds: 300);
            });
        }

        // Processor time is the host's and Azurite's together. Other load on the machine disturbs it less than the
        // clock.
        async Task TimeAsync(string what, int count, Func<Task> work)
        {
            var before = ProcessorTime();
            var clock = Stopwatch.StartNew();
            await work();
            figures[$"{what}, s"] = clock.Elapsed.TotalSeconds / count;
            figures[$"{what}, core s"] = (ProcessorTime() - before).TotalSeconds / count;
        }

        TimeSpan ProcessorTime()
        {
            host.Process.Refresh();
            storage.Refresh();
            return host.Process.TotalProcessorTime + storage.TotalProcessorTime;
        }
    }

    private void Count(string what, List<string> requests, int meters, int uploadsEach)
    {
        var kinds = requests.CountBy(StorageRequests.Kind).ToDictionary();
        figures[$"{what}: executions"] =
            uploadsEach + (requests.Count(StorageRequests.QueuesAnExecution) / (double)meters);
        figures[$"{what}: storage requests, polls apart"] =
            StorageRequests.Priced.Sum(kinds.GetValueOrDefault) / (double)meters;
        foreach (var kind in StorageRequests.Priced)
        {
            figures[$"{what}: {kind}"] = kinds.GetValueOrDefault(kind) / (double)meters;
        }
    }

    private async Task MeasureColdStartAsync()
    {
        using var scratch = new TemporaryFolder();
        var bills = Enumerable
            .Range(0, 24)
            .Select(month =>
            {
                var start = new DateOnly(2022, 1, 1).AddMonths(month);
                var temperatureC = 12 - (13 * Math.Cos(Math.Tau * month / 12)) + Math.Sin(month * 2.3);
                var therms = (600 + (180 * Math.Max(0, 15 - temperatureC))) * (1 + (0.02 * Math.Sin(month * 1.7)));
                var end = start.AddMonths(1).AddDays(-1);
                return string.Create(CultureInfo.InvariantCulture, $"{start:O},{end:O},{therms:F0},{temperatureC:F1}");
            });
        var site = scratch.With(
            "bills",
            [new("bills.csv", $"start,end,gas_therm,temperature_c\n{string.Join('\n', bills)}")]);
        var seconds = new List<double>();
        for (var run = 0; run < ColdRuns; run++)
        {
            var clock = Stopwatch.StartNew();
            (await Tool.RunAsync("dotnet", [ToolPath, "analyze", site], scratch.Path)).Succeeded();
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        figures["A cold analyze of 24 bills, s"] = seconds.Median();
    }
}
