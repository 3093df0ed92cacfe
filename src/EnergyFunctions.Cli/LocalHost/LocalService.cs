using System.Net;
using DurableTask.AzureStorage;
using EnergyFunctions.App;
using EnergyFunctions.App.Hosting;
using EnergyFunctions.App.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Hosting;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace EnergyFunctions.Cli.LocalHost;

/// <summary>
/// Port zero is any free port. A private service lives for one analysis, so it needs no blob or timer listener.
/// </summary>
internal sealed record LocalServiceOptions(string Storage, int Port = 0, bool IsPrivate = false)
{
    public string SweepSchedule { get; init; } =
        Environment.GetEnvironmentVariable(SettingNames.SweepSchedule) ?? "*/20 * * * * *";

    public DurableSettings Durable { get; init; } = DurableSettings.Read(DurableSettings.ShippedPath);

    /// <summary>The application settings for fetching weather, by default from the environment.</summary>
    public IReadOnlyDictionary<string, string?> OpenMeteo { get; init; } =
        new[] { SettingNames.OpenMeteoArchiveUrl, SettingNames.OpenMeteoForecastUrl, SettingNames.OpenMeteoApiKey }
            .ToDictionary(name => name, name => Environment.GetEnvironmentVariable(name.Replace(":", "__")));
}

/// <summary>
/// The app's own functions and services, on loopback, on the engines that the Functions runtime uses.
/// </summary>
internal sealed class LocalService(WebApplication web) : IAsyncDisposable
{
    public Uri Address => new(web.Urls.Single());

    public IServiceProvider Services => web.Services;

    public static async Task<LocalService> StartAsync(LocalServiceOptions options, CancellationToken cancellation)
    {
        SupportedBindings.Check(AppFunction.All);
        var web = Build(options);
        try
        {
            await ConnectAsync(web.Services);
            await web.StartAsync(cancellation);
            return new LocalService(web);
        }
        catch
        {
            await web.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await web.StopAsync();
        await web.DisposeAsync();
    }

    private static async Task ConnectAsync(IServiceProvider services)
    {
        try
        {
            await services.GetRequiredService<StorageAccount>().EnsureCreatedAsync();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw new CommandFailedException(
                $"Cannot use the storage account; check --storage. {failure.GetBaseException().Message.Split('\n')[0]}",
                failure);
        }
    }

    /// <summary>
    /// The empty builder reads no environment or files, so no stray setting can point a local run at Azure.
    /// </summary>
    private static WebApplication Build(LocalServiceOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, options.Port));
        builder.Logging
            .AddSimpleConsole(console =>
            {
                console.SingleLine = true;
                console.TimestampFormat = "HH:mm:ss ";
            })
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .SetMinimumLevel(LogLevel.Error)
            .AddFilter(Log.Category, options.IsPrivate ? LogLevel.Warning : LogLevel.Information);
        if (options.IsPrivate)
        {
            // No other host will share this task hub, and each partition is a queue to make and poll.
            options.Durable.StorageProvider.PartitionCount = 1;
        }

        builder.Services
            .AddRoutingCore()
            .AddEnergyFunctions()
            .AddSingleton<IHostLifetime, CommandLifetime>()
            .Configure<HostOptions>(host => host.ServicesStopConcurrently = true)
            .AddSingleton(options)
            .AddSingleton<FunctionInvoker>()
            .AddSingleton(services =>
                DurableEngine.CreateService(
                    options.Storage,
                    options.Durable,
                    services.GetRequiredService<ILoggerFactory>()))
            .AddSingleton<DurableTaskClient>(services => new LocalDurableClient(
                services.GetRequiredService<AzureStorageOrchestrationService>()))
            .AddHostedService<DurableEngine>();
        builder.Configuration.AddInMemoryCollection(
        [
            new(SettingNames.Storage, options.Storage),
            new(SettingNames.SweepSchedule, options.SweepSchedule),
            .. options.OpenMeteo,
        ]);
        if (!options.IsPrivate)
        {
            AddListeners(builder.Services);
        }

        var web = builder.Build();
        HttpFunctions.Map(web);
        return web;
    }

    private static void AddListeners(IServiceCollection services)
    {
        services.AddWebJobs(_ => { }).AddAzureStorageCoreServices().AddAzureStorageBlobs().AddTimers();
        services
            .AddSingleton<ITypeLocator, TriggerForwarding.Locator>()
            .AddHostedService<JobHostService>();
    }

    /// <summary>The command line handles Ctrl+C, so that Azurite is stopped after the host and not with it.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
