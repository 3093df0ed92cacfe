using System.Diagnostics;
using System.Globalization;
using EnergyFunctions.Cli.Azurite;
using EnergyFunctions.Fixtures.Hosting;
using EnergyFunctions.Fixtures.Simulation;

namespace EnergyFunctions.Benchmarks.Service;

/// <summary>
/// The published worker under the runtime host, with the two activities at a time of one Flex instance.
/// </summary>
internal sealed class MemoryBenchmark : IBenchmark
{
    /// <summary>With the weather's series, this is close to a site's limit of 500.</summary>
    private const int Meters = 490;

    public string Name => "memory";

    public string Usage =>
        $"[PERCENT]: peak memory for a ten-year meter and for {Meters} in one site (that share of them), "
        + "and a neighbour's wait";

    public async Task RunAsync(string[] arguments)
    {
        var percent = arguments.Length > 0 ? double.Parse(arguments[0], CultureInfo.InvariantCulture) : 100;
        await MeasureAsync("A ten-year hourly meter, analysed and reported on", async api =>
        {
            var office = new OfficeFiles(baselineDays: 365, new SimulatedOffice { Years = 10 });
            await api.PutAsync("decade", office.Site(reportingDays: 365 * 9));
            await api.ReadyAsync("decade", pauseMilliseconds: 500);
            (await api.GetAsync("sites/decade/report")).Succeeded();
        });
        await MeasureAsync($"{Meters} two-year hourly meters in one site, {percent}% of the fits", async api =>
        {
            foreach (var (name, text) in ManyMeters.Hourly(Meters))
            {
                using var request = new HttpRequestMessage(HttpMethod.Put, $"sites/city/files/{name}");
                request.Content = new StringContent(text);
                request.Headers.TransferEncodingChunked = true;
                (await api.SendAsync(request)).Succeeded();
            }

            await ReachAsync(api, percent: 0.1);
            await api.PutAsync("neighbour", new OfficeFiles().Site());
            await api.ReadyAsync("neighbour", pauseMilliseconds: 1000);
            Console.WriteLine(
                $"A small site uploaded just after it was ready at {await PercentAsync(api):F0}% of its fits");
            await ReachAsync(api, percent);
            await api.DeleteAsync("sites/city");
        });
    }

    private static async Task<double> PercentAsync(Api api)
    {
        var status = await api.JsonAsync("sites/city");
        var progress = status["progress"]!;
        return $"{status["state"]}" is "processing" or "ready"
            ? 100 * (double)progress["done"]! / (double)progress["total"]!
            : throw new InvalidOperationException($"The large site is {status["state"]}: {status["message"]}");
    }

    private static Task ReachAsync(Api api, double percent) =>
        Eventually.TrueAsync(
            $"{percent}% of the fits are made",
            async () => await PercentAsync(api) >= percent,
            3000,
            TimeSpan.FromHours(1));

    private static async Task MeasureAsync(string what, Func<Api, Task> work)
    {
        await using var azurite = await AzuriteServer.StartPrivateAsync(Console.Error, default);
        await using var host = await HostProcess.StartRuntimeAsync(
            ["--storage", azurite.Ports.ConnectionString()],
            "0 * * * * *");
        await work(host.Api);
        using var worker = host.Worker;
        Console.WriteLine(
            $"{what}: worker {PeakMegabytes(worker):F0} MB, runtime host {PeakMegabytes(host.Process):F0} MB");
    }

    private static double PeakMegabytes(Process process)
    {
        process.Refresh();
        return process.PeakWorkingSet64 / 1e6;
    }
}
