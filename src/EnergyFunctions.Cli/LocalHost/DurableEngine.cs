using DurableTask.AzureStorage;
using DurableTask.Core;
using EnergyFunctions.App;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Worker;
using Microsoft.DurableTask.Worker.Shims;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace EnergyFunctions.Cli.LocalHost;

/// <summary>
/// Runs the app's orchestrations and activities on the Durable Task Framework's Azure Storage backend.
/// </summary>
internal sealed class DurableEngine(
    AzureStorageOrchestrationService service,
    FunctionInvoker invoker,
    LocalServiceOptions options,
    ILoggerFactory logging
) : IHostedService, IDisposable
{
    private readonly TaskHubWorker worker = new(service, logging);

    /// <summary>
    /// The settings are host.json's. Its limits are for an instance of one core, so they grow with the machine.
    /// </summary>
    public static AzureStorageOrchestrationService CreateService(
        string connection, DurableSettings durable, ILoggerFactory logging)
    {
        var storage = durable.StorageProvider;
        var cores = Environment.ProcessorCount;
        return new AzureStorageOrchestrationService(new AzureStorageOrchestrationServiceSettings
        {
            StorageAccountClientProvider = new StorageAccountClientProvider(connection),
            TaskHubName = durable.HubName,
            MaxConcurrentTaskActivityWorkItems = durable.MaxConcurrentActivityFunctions * cores,
            MaxConcurrentTaskOrchestrationWorkItems = durable.MaxConcurrentOrchestratorFunctions * cores,
            PartitionCount = storage.PartitionCount,
            ControlQueueBatchSize = storage.ControlQueueBatchSize,
            ControlQueueBufferThreshold = storage.ControlQueueBufferThreshold,
            ControlQueueVisibilityTimeout = storage.ControlQueueVisibilityTimeout,
            WorkItemQueueVisibilityTimeout = storage.WorkItemQueueVisibilityTimeout,

            // A host's own messages wake its queues at once, so this delays only another host's.
            MaxQueuePollingInterval = storage.MaxQueuePollingInterval,
            UseTablePartitionManagement = true,
            UseAppLease = false,
            WorkerId = $"{Environment.MachineName}-{Guid.NewGuid():N}",
            LoggerFactory = logging,
        });
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        var shims = new DurableTaskShimFactory(
            new DurableTaskWorkerOptions { DataConverter = LocalDurableClient.Payloads },
            logging);
        foreach (var function in AppFunction.All)
        {
            var adapter = new Adapter(function, invoker);
            if (function.Trigger is OrchestrationTriggerAttribute)
            {
                worker.AddTaskOrchestrations(
                    new Creator<TaskOrchestration>(function.Name, () =>
                        shims.CreateOrchestration(function.Name, adapter)));
            }
            else if (function.Trigger is ActivityTriggerAttribute)
            {
                worker.AddTaskActivities(
                    new Creator<TaskActivity>(function.Name, () => shims.CreateActivity(function.Name, adapter)));
            }
        }

        worker.ErrorPropagationMode = ErrorPropagationMode.UseFailureDetails;
        await service.CreateIfNotExistsAsync();
        await worker.StartAsync();
    }

    /// <summary>
    /// Work under way is finished, and queued work stays in storage for the next host. That takes two seconds even when
    /// there is none, and a private service has no next host.
    /// </summary>
    public Task StopAsync(CancellationToken cancellationToken) =>
        worker.StopAsync(isForced: options.IsPrivate).WaitAsync(cancellationToken);

    public void Dispose() => worker.Dispose();

    private sealed class Creator<T> : ObjectCreator<T>
    {
        private readonly Func<T> create;

        public Creator(string name, Func<T> create)
        {
            Name = name;
            Version = "";
            this.create = create;
        }

        public override T Create() => create();
    }

    private sealed class Adapter(AppFunction function, FunctionInvoker invoker) : ITaskOrchestrator, ITaskActivity
    {
        /// <summary>An orchestrator's input follows its context; an activity's is its trigger.</summary>
        public Type InputType =>
            function.Method.GetParameters()[function.Trigger is OrchestrationTriggerAttribute ? 1 : 0].ParameterType;

        public Type OutputType => typeof(object);

        public Task<object?> RunAsync(TaskOrchestrationContext context, object? input) =>
            invoker.InvokeAsync(function, context, _ => input);

        public Task<object?> RunAsync(TaskActivityContext context, object? input) =>
            invoker.InvokeAsync(function, input);
    }
}
