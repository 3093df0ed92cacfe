using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using EnergyFunctions.App.Http;
using EnergyFunctions.App.Json;
using EnergyFunctions.App.Sites;

namespace EnergyFunctions.Cli.Client;

/// <summary>Talks to any running service over its public routes.</summary>
internal sealed class ServiceClient : IDisposable
{
    /// <summary>
    /// The Functions host reads a body of stated length into a string, and passes a chunked one through.
    /// </summary>
    private const long LargestUnchunkedBytes = 4 * 1024 * 1024;

    /// <summary>Azure ends a request after 230 s; the rest allows for sending a large file.</summary>
    private static readonly TimeSpan LongestRequest = TimeSpan.FromMinutes(10);

    private readonly HttpClient http;
    private readonly RetryingSender sender;

    /// <summary>The address may be given with or without its /api.</summary>
    public ServiceClient(Uri address, string? key)
    {
        var root = address.GetLeftPart(UriPartial.Path).TrimEnd('/');

        // A redirect would carry the key to another host.
        http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !address.IsLoopback })
        {
            BaseAddress = new Uri(root.EndsWith("/api", StringComparison.Ordinal) ? $"{root}/" : $"{root}/api/"),
            Timeout = LongestRequest,
        };
        if (key is not null)
        {
            http.DefaultRequestHeaders.Add("x-functions-key", key);
        }

        sender = new RetryingSender(http);
    }

    public async Task UploadAsync(string site, FileInfo file, CancellationToken cancellation)
    {
        using var response = await sender.SendAsync(CreateRequest, cancellation);
        if (!response.IsSuccessStatusCode)
        {
            throw new CommandFailedException($"{file.Name} was refused. {await DetailAsync(response, cancellation)}");
        }

        HttpRequestMessage CreateRequest() => new(HttpMethod.Put, FilePath(site, file.Name))
        {
            Content = new StreamContent(file.OpenRead()),
            Headers = { TransferEncodingChunked = file.Length > LargestUnchunkedBytes },
        };
    }

    public async Task DeleteFileAsync(string site, string name, CancellationToken cancellation)
    {
        using var response = await SendAsync(
            HttpMethod.Delete,
            FilePath(site, name),
            HttpStatusCode.NotFound,
            cancellation);
    }

    public async Task PutJsonAsync(string path, string json, CancellationToken cancellation)
    {
        using var response = await sender.SendAsync(CreateRequest, cancellation);
        if (!response.IsSuccessStatusCode)
        {
            throw new CommandFailedException(await DetailAsync(response, cancellation));
        }

        HttpRequestMessage CreateRequest() =>
            new(HttpMethod.Put, path) { Content = new StringContent(json, Encoding.UTF8, "application/json") };
    }

    /// <summary>Null if there is no such site.</summary>
    public async Task<SiteStatus?> StatusAsync(string site, CancellationToken cancellation)
    {
        using var response = await SendAsync(HttpMethod.Get, $"sites/{site}", HttpStatusCode.NotFound, cancellation);
        return response.IsSuccessStatusCode
            ? await response.Content.ReadFromJsonAsync<SiteStatus>(ApiJson.Options, cancellation)
            : null;
    }

    /// <summary>The body, or the service's reason where the data cannot support an answer.</summary>
    public async Task<(string? Body, string? Reason)> GetAsync(string path, CancellationToken cancellation)
    {
        var (body, reason) = await DownloadAsync(path, cancellation);
        return (body is null ? null : Encoding.UTF8.GetString(body), reason);
    }

    public async Task<(byte[]? Body, string? Reason)> DownloadAsync(string path, CancellationToken cancellation)
    {
        using var response = await SendAsync(HttpMethod.Get, path, HttpStatusCode.Conflict, cancellation);
        return response.IsSuccessStatusCode
            ? (await response.Content.ReadAsByteArrayAsync(cancellation), null)
            : (null, await DetailAsync(response, cancellation));
    }

    public void Dispose() => http.Dispose();

    private static string FilePath(string site, string name) => $"sites/{site}/files/{Uri.EscapeDataString(name)}";

    private static async Task<string> DetailAsync(HttpResponseMessage response, CancellationToken cancellation)
    {
        if (response.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden)
        {
            return "The service needs a valid function key. Pass it with --key, or in ENERGYFN_KEY.";
        }

        if (response.Content.Headers.ContentType?.MediaType == Problem.MediaType)
        {
            var problem = await response.Content.ReadFromJsonAsync<JsonObject>(JsonSerializerOptions.Web, cancellation);
            return $"{problem?["detail"]}";
        }

        var answered =
            $"{response.RequestMessage?.RequestUri} answered {(int)response.StatusCode} {response.ReasonPhrase}";
        if (RetryingSender.IsTransient(response.StatusCode))
        {
            return $"{answered}, {RetryingSender.MaxRetries + 1} times. The service is busy or starting: "
                + "try again later.";
        }

        return response.StatusCode >= HttpStatusCode.InternalServerError
            ? $"{answered}. The service's log has the cause."
            : $"{answered}. Check that --url names an EnergyFunctions service.";
    }

    /// <summary>Any answer but a success or the <paramref name="expected"/> refusal ends the command.</summary>
    private async Task<HttpResponseMessage> SendAsync(
        HttpMethod method, string path, HttpStatusCode expected, CancellationToken cancellation)
    {
        var response = await sender.SendAsync(() => new HttpRequestMessage(method, path), cancellation);
        if (response.IsSuccessStatusCode || response.StatusCode == expected)
        {
            return response;
        }

        using (response)
        {
            throw new CommandFailedException(await DetailAsync(response, cancellation));
        }
    }
}
