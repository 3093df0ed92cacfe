using EnergyFunctions.App;
using EnergyFunctions.App.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.DependencyInjection;

namespace EnergyFunctions.Cli.LocalHost;

/// <summary>Maps the app's HTTP functions onto Kestrel, by their own attributes.</summary>
internal static class HttpFunctions
{
    public static void Map(WebApplication web)
    {
        var invoker = web.Services.GetRequiredService<FunctionInvoker>();
        web.Use(OwnOrigin.RefuseOthersAsync);
        web.UseStatusCodePages(page => Answer.Problem(
            page.HttpContext.Response.StatusCode,
            $"No route answers {page.HttpContext.Request.Method} {page.HttpContext.Request.Path}. "
            + "/api/openapi.json lists those that exist.")
                .ExecuteAsync(page.HttpContext));
        foreach (var function in AppFunction.All)
        {
            if (function.Trigger is HttpTriggerAttribute trigger)
            {
                web.MapMethods(
                    $"/api/{trigger.Route}",
                    trigger.Methods!.Select(method => method.ToUpperInvariant()),
                    async context =>
                    {
                        var result = await invoker.InvokeAsync(function, context.Request, name =>
                            context.Request.RouteValues[name]);
                        await ((IResult)result!).ExecuteAsync(context);
                    });
            }
        }
    }
}
