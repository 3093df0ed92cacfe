using DurableTask.AzureStorage;
using DurableTask.Core;
using EnergyFunctions.App.Hosting;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Microsoft.DurableTask.Converters;
using OrchestrationQuery = Microsoft.DurableTask.Client.OrchestrationQuery;
using PurgeResult = Microsoft.DurableTask.Client.PurgeResult;

namespace EnergyFunctions.Cli.LocalHost;

/// <summary>
/// What <c>[DurableClient]</c> binds to locally: the operations that the app uses, on a <see cref="TaskHubClient"/>.
/// </summary>
internal sealed class LocalDurableClient(AzureStorageOrchestrationService service) : DurableTaskClient("local")
{
    private readonly TaskHubClient hub = new(service, new PassThrough());

    public static DataConverter Payloads { get; } = new JsonDataConverter(AppServices.DurablePayloadJson);

    public override async Task<string> ScheduleNewOrchestrationInstanceAsync(
        TaskName orchestratorName,
        object? input = null,
        StartOrchestrationOptions? options = null,
        CancellationToken cancellation = default) =>
        (
            await hub.CreateOrchestrationInstanceAsync(
                orchestratorName.Name,
                "",
                options?.InstanceId,
                Payloads.Serialize(input))
        ).InstanceId;

    public override async Task<OrchestrationMetadata?> GetInstancesAsync(
        string instanceId, bool getInputsAndOutputs = false, CancellationToken cancellation = default) =>
        await hub.GetOrchestrationStateAsync(instanceId) is { } state
            ? new OrchestrationMetadata(state.Name, instanceId)
            {
                RuntimeStatus = Enum.Parse<OrchestrationRuntimeStatus>(state.OrchestrationStatus.ToString()),
                CreatedAt = DateTime.SpecifyKind(state.CreatedTime, DateTimeKind.Utc),
                LastUpdatedAt = DateTime.SpecifyKind(state.LastUpdatedTime, DateTimeKind.Utc),
            }
            : null;

    public override Task TerminateInstanceAsync(
        string instanceId,
        TerminateInstanceOptions? options = null,
        CancellationToken cancellation = default
    ) => service.ForceTerminateTaskOrchestrationAsync(instanceId, Payloads.Serialize(options?.Output));

    public override async Task<PurgeResult> PurgeAllInstancesAsync(
        PurgeInstancesFilter filter, PurgeInstanceOptions? options = null, CancellationToken cancellation = default)
    {
        var statuses = filter.Statuses?.Select(status => Enum.Parse<OrchestrationStatus>(status.ToString()));
        var purged = await service.PurgeInstanceHistoryAsync(
            filter.CreatedFrom?.UtcDateTime ?? default,
            filter.CreatedTo?.UtcDateTime,
            statuses);
        return new PurgeResult(purged.InstancesDeleted);
    }

    public override AsyncPageable<OrchestrationMetadata> GetAllInstancesAsync(OrchestrationQuery? filter = null) =>
        throw Unsupported();

    public override Task RaiseEventAsync(
        string instanceId, string eventName, object? eventPayload = null, CancellationToken cancellation = default) =>
        throw Unsupported();

    public override Task ResumeInstanceAsync(
        string instanceId, string? reason = null, CancellationToken cancellation = default) => throw Unsupported();

    public override Task SuspendInstanceAsync(
        string instanceId, string? reason = null, CancellationToken cancellation = default) => throw Unsupported();

    public override Task<OrchestrationMetadata> WaitForInstanceCompletionAsync(
        string instanceId,
        bool getInputsAndOutputs = false,
        CancellationToken cancellation = default
    ) => throw Unsupported();

    public override Task<OrchestrationMetadata> WaitForInstanceStartAsync(
        string instanceId,
        bool getInputsAndOutputs = false,
        CancellationToken cancellation = default
    ) => throw Unsupported();

    public override ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private static NotSupportedException Unsupported(
        [System.Runtime.CompilerServices.CallerMemberName] string operation = ""
    ) => new($"The local host's Durable client has no {operation}, because the app does not use it.");

    /// <summary>Inputs are already JSON, written as the worker writes them.</summary>
    private sealed class PassThrough : DurableTask.Core.Serializing.DataConverter
    {
        public override string Serialize(object value) => (string)value;

        public override string Serialize(object value, bool formatted) => (string)value;

        public override object Deserialize(string data, Type objectType) => data;
    }
}
