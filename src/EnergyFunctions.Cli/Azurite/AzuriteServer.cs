using System.Diagnostics;

namespace EnergyFunctions.Cli.Azurite;

/// <summary>
/// An Azurite process on loopback that serves one data folder. Disposing it saves the data and stops it.
/// </summary>
internal sealed class AzuriteServer : IAsyncDisposable
{
    private const string StopFile = "stop";

    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(60);

    private readonly Process process;
    private readonly string folder;
    private readonly FileStream folderLock;
    private readonly bool isPrivate;

    private AzuriteServer(Process process, AzuritePorts ports, string folder, FileStream folderLock, bool isPrivate)
    {
        this.process = process;
        this.folder = folder;
        this.folderLock = folderLock;
        this.isPrivate = isPrivate;
        Ports = ports;
    }

    public AzuritePorts Ports { get; }

    public int ProcessId => process.Id;

    /// <summary>On free ports, with its data in memory. It ends with this process, however that ends.</summary>
    public static Task<AzuriteServer> StartPrivateAsync(TextWriter messages, CancellationToken cancellation) =>
        StartAsync(Directory.CreateTempSubdirectory("energyfn-").FullName, isPrivate: true, messages, cancellation);

    /// <summary>
    /// Takes over the Azurite that a killed host left running on <paramref name="dataFolder"/>, or starts one.
    /// </summary>
    public static Task<AzuriteServer> StartAsync(
        string dataFolder,
        TextWriter messages,
        CancellationToken cancellation
    ) => StartAsync(Path.GetFullPath(dataFolder), isPrivate: false, messages, cancellation);

    public Task WaitForExitAsync(CancellationToken cancellation) => process.WaitForExitAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        if (isPrivate)
        {
            process.Kill();
        }
        else
        {
            await File.WriteAllTextAsync(Path.Combine(folder, StopFile), "");
        }

        // The record is removed last of all, so it also tells when a process that is not our child has ended.
        for (
            var waited = Stopwatch.StartNew();
            !process.HasExited && File.Exists(Path.Combine(folder, AzuriteProcess.RecordFile));
            await Task.Delay(20))
        {
            if (waited.Elapsed > LongestStop)
            {
                process.Kill();
            }
        }

        process.Dispose();
        await folderLock.DisposeAsync();
        if (isPrivate)
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static async Task<AzuriteServer> StartAsync(
        string folder,
        bool isPrivate,
        TextWriter messages,
        CancellationToken cancellation)
    {
        var folderLock = Lock(folder);
        try
        {
            File.Delete(Path.Combine(folder, StopFile));
            var (process, ports) = AzuriteProcess.FindRunning(folder)
                ?? await AzuriteProcess.LaunchAsync(folder, isPrivate, messages, cancellation);
            return new AzuriteServer(process, ports, folder, folderLock, isPrivate);
        }
        catch
        {
            await folderLock.DisposeAsync();
            throw;
        }
    }

    private static FileStream Lock(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(
                Path.Combine(folder, "host.lock"),
                FileMode.OpenOrCreate,
                FileAccess.ReadWrite,
                FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException(
                $"Cannot use the data folder {folder}; another energyfn may be serving it. "
                    + $"Choose another with --data. ({failure.Message})",
                failure);
        }
    }
}
