using System.Reflection;
using EnergyFunctions.App;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.DependencyInjection;

namespace EnergyFunctions.Cli.LocalHost;

/// <summary>
/// Calls one of the app's functions as the worker does: on a new instance of its class, in a scope of its own.
/// </summary>
internal sealed class FunctionInvoker(IServiceProvider services)
{
    /// <summary>
    /// <paramref name="unbound"/> gives, by name, each parameter that has no binding. Nothing is awaited but the
    /// function itself, as an orchestrator requires.
    /// </summary>
    public async Task<object?> InvokeAsync(AppFunction function, object? trigger, Func<string, object?>? unbound = null)
    {
        using var scope = services.CreateScope();
        var method = function.Method;
        var instance = method.IsStatic
            ? null
            : ActivatorUtilities.CreateInstance(scope.ServiceProvider, method.DeclaringType!);
        object?[] arguments =
        [
            .. method
                .GetParameters()
                .Select(parameter =>
                    parameter.IsDefined(function.Trigger.GetType()) ? trigger
                    : parameter.IsDefined(typeof(DurableClientAttribute))
                        ? services.GetRequiredService<DurableTaskClient>()
                    : unbound!(parameter.Name!)),
        ];
        var returned = method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        if (returned is not Task task)
        {
            return returned;
        }

        await task;
        return method.ReturnType.IsGenericType
            ? method.ReturnType.GetProperty(nameof(Task<>.Result))!.GetValue(task)
            : null;
    }
}
