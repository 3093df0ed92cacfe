using System.CommandLine;
using System.Net;
using EnergyFunctions.Cli.Azurite;
using EnergyFunctions.Cli.LocalHost;

namespace EnergyFunctions.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create()
    {
        var port = new Option<int>("--port")
        {
            Description = "The port on 127.0.0.1; 0 takes any free one.",
            DefaultValueFactory = _ => 7071,
        };
        var data = new Option<string>("--data")
        {
            Description = "The folder that holds the sites.",
            HelpName = "DIR",
            DefaultValueFactory = _ => UserFolders.Data,
        };
        var storage = new Option<string>("--storage")
        {
            Description = "A storage account's connection string, to use in place of a local Azurite. "
                + "Several hosts may share one.",
            HelpName = "CONNECTION",
        };
        var command = new Command("serve", "Run the service on this machine, without keys, until Ctrl+C.")
        {
            port,
            data,
            storage,
        };
        command.SetAction(
            (parsed, cancellation) =>
                RunAsync(parsed.GetValue(port), parsed.GetRequiredValue(data), parsed.GetValue(storage), cancellation));
        return command;
    }

    private static async Task<int> RunAsync(
        int port,
        string dataFolder,
        string? storage,
        CancellationToken cancellation)
    {
        if (port is < 0 or > IPEndPoint.MaxPort || !AzuritePorts.IsFree(port))
        {
            throw new CommandFailedException($"Port {port} is taken or not allowed. Choose another with --port.");
        }

        var durable = DurableSettings.Read(DurableSettings.ShippedPath);
        await using var azurite = storage is null
            ? await AzuriteServer.StartAsync(dataFolder, Console.Error, cancellation)
            : null;
        if (azurite is not null)
        {
            storage = azurite.Ports.ConnectionString();
            Console.WriteLine($"Data: {Path.GetFullPath(dataFolder)}");
            Console.WriteLine(
                $"Storage: {(azurite.Ports == AzuritePorts.Usual ? "UseDevelopmentStorage=true" : storage)}");
        }

        var options = new LocalServiceOptions(storage!, port) { Durable = durable };
        await using var service = await LocalService.StartAsync(options, cancellation);
        Console.WriteLine($"Listening on {service.Address}api (Ctrl+C stops it)");
        Console.WriteLine($"Open {service.Address}api/ui in a browser to work there.");
        await (azurite?.WaitForExitAsync(cancellation) ?? Task.Delay(Timeout.Infinite, cancellation)).ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing);
        return cancellation.IsCancellationRequested
            ? 0
            : throw new CommandFailedException("Azurite stopped unexpectedly. Run the command again to go on.");
    }
}
