using System.CommandLine;
using System.Text.Json;
using EnergyFunctions.App.Json;
using EnergyFunctions.App.Sites;
using EnergyFunctions.App.Storage;
using EnergyFunctions.Cli.Azurite;
using EnergyFunctions.Cli.Client;
using EnergyFunctions.Cli.LocalHost;
using Spectre.Console;

namespace EnergyFunctions.Cli.Commands;

internal static class AnalyzeCommand
{
    private const string DefaultOutput = "energyfn-results";

    private static readonly JsonSerializerOptions Indented = new(ApiJson.Options) { WriteIndented = true };

    private static readonly Argument<DirectoryInfo> Folder = new("FOLDER")
    {
        Description = "A site's meter and weather files and site.json; or, for a portfolio, such folders.",
    };
    private static readonly Option<DirectoryInfo> Out = new("--out")
    {
        Description = $"Where the report, the workbook and the CSVs go. [default: {DefaultOutput}/SITE]",
        HelpName = "DIR",
    };
    private static readonly Option<string> Url = new("--url")
    {
        Description = "A running service. Without it, a private one is started and stopped.",
        HelpName = "URL",
    };
    private static readonly Option<string> Key = new("--key")
    {
        Description = "The service's function key. [default: the ENERGYFN_KEY variable]",
        HelpName = "KEY",
    };
    private static readonly Option<string> Site = new("--site")
    {
        Description = "The site's or portfolio's id on the service. [default: from the folder's name]",
        HelpName = "SITE",
    };
    private static readonly Option<bool> Replace = new("--replace")
    {
        Description = "Delete the site's files on the service that the folder lacks.",
    };
    private static readonly Option<bool> Json = new("--json")
    {
        Description = "Print the status, rankings and savings as JSON instead of tables.",
    };

    public static Command Create()
    {
        var command = new Command(
            "analyze",
            "Fit a folder's meters, print the ranking and the savings, and write a report.\n"
                + "Example: energyfn analyze samples/office")
        {
            Folder, Out, Url, Key, Site, Replace, Json,
        };
        foreach (var option in SavingsOptions.All)
        {
            command.Add(option);
        }

        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var analyze = Plan(parsed, cancellation);
        if (parsed.GetValue(Url) is { } url)
        {
            var key = parsed.GetValue(Key) ?? Environment.GetEnvironmentVariable("ENERGYFN_KEY");
            using var remote = new ServiceClient(Address(url), key);
            await analyze(remote, Polling.Remote);
            return;
        }

        using var profile = StartupProfile.TryStart("analyze");
        await using var azurite = await AzuriteServer.StartPrivateAsync(Console.Error, cancellation);
        var options = new LocalServiceOptions(azurite.Ports.ConnectionString(), IsPrivate: true);
        await using var service = await LocalService.StartAsync(options, cancellation);
        using var local = new ServiceClient(service.Address, key: null);
        await analyze(local, Polling.Private);
    }

    /// <summary>
    /// Checks the folder and the options before any service is started, and gives what to do with one.
    /// </summary>
    private static Func<ServiceClient, Polling, Task> Plan(ParseResult parsed, CancellationToken cancellation)
    {
        var folder = parsed.GetRequiredValue(Folder);
        var id = CheckedId(parsed.GetValue(Site));
        var choice = SavingsOptions.Read(parsed);
        if (FolderPortfolio.Open(folder, id) is not { } portfolio)
        {
            var site = FolderSite.Open(folder, id);
            return (service, polling) =>
                AnalyzeAsync(new SiteAnalysis(service, site, choice, cancellation), site, polling, parsed);
        }

        PortfolioAnalysis.CheckChoice(choice);
        var output = parsed.GetValue(Out) ?? new DirectoryInfo(Path.Combine(DefaultOutput, portfolio.Id));
        return (service, polling) => new PortfolioAnalysis(service, portfolio, choice, cancellation)
            .RunAsync(polling, output, parsed.GetValue(Replace), parsed.GetValue(Json));
    }

    private static async Task AnalyzeAsync(SiteAnalysis analysis, FolderSite site, Polling polling, ParseResult parsed)
    {
        await analysis.UploadAsync(parsed.GetValue(Replace));
        var status = await WaitWithProgressAsync(analysis, site.Id, polling);
        var isReady = status.State == SiteState.Ready;

        List<string> names = isReady ? analysis.Choice.Select([.. status.Meters.Select(meter => meter.Name)]) : [];
        var meters = await analysis.ResultsAsync(names);
        var total = isReady ? await analysis.TotalAsync() : null;
        var output = parsed.GetValue(Out) ?? new DirectoryInfo(Path.Combine(DefaultOutput, site.Id));
        var report = isReady ? await analysis.SaveAsync(output, names) : null;
        if (parsed.GetValue(Json))
        {
            Console.WriteLine(JsonSerializer.Serialize(new { status, meters, total, report }, Indented));
        }
        else
        {
            new ResultPrinter(Console.Out, styled: !Console.IsOutputRedirected).Print(status, meters, total, report);
        }

        if (!isReady)
        {
            throw new CommandFailedException($"The site is {ApiJson.NameOf(status.State)}. {status.Message}");
        }
    }

    private static string? CheckedId(string? id) =>
        id is null || SiteNames.IsSiteId(id) ? id : throw new CommandFailedException(SiteNames.NotASiteId(id));

    private static Uri Address(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new CommandFailedException(
                $"'{url}' is not a service's address. Give one such as http://127.0.0.1:7071.");

    /// <summary>The bar goes to the error stream, and only to a terminal, so that piped output stays plain.</summary>
    private static Task<SiteStatus> WaitWithProgressAsync(SiteAnalysis analysis, string site, Polling polling)
    {
        if (Console.IsErrorRedirected)
        {
            return analysis.WaitAsync(polling, _ => { });
        }

        var terminal = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });
        return terminal.Progress().AutoClear(true).StartAsync(bars =>
        {
            var bar = bars.AddTask($"Analysing {site}");
            return analysis.WaitAsync(polling, progress => bar.MaxValue(progress.Total).Value(progress.Done));
        });
    }
}
