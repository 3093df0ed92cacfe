using EnergyFunctions.App.Http.OpenApi;
using EnergyFunctions.App.Runs;
using EnergyFunctions.App.Storage;
using EnergyFunctions.Ingest;
using EnergyFunctions.Ingest.Messages;
using EnergyFunctions.Modeling;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;

namespace EnergyFunctions.App.Http.Routes;

internal sealed class FileRoutes(UploadStore uploads, SiteTable sites, RunCoordinator coordinator)
{
    private const string RawBytes = "application/octet-stream";

    [Function(nameof(SiteFile))]
    [Operation(
        "put", "uploadFile", "Stores a file, replacing any of that name, and starts the analysis.", Status = 202,
        Body = "A meter or weather file, or site.json.")]
    [Operation("get", "downloadFile", "The file as it was uploaded.", MediaType = RawBytes)]
    [Operation("delete", "deleteFile", "Deletes a file and analyses what remains.", Status = 202)]
    public Task<IResult> SiteFile(
        [HttpTrigger(AuthorizationLevel.Function, "put", "get", "delete", Route = "sites/{site}/files/{name}")]
            HttpRequest request,
        string site,
        string name,
        [DurableClient] DurableTaskClient durable) => request.AnswerAsync(async () =>
    {
        SiteNames.CheckSite(site);
        SiteNames.CheckFile(name);
        if (HttpMethods.IsGet(request.Method))
        {
            // As an attachment of no particular type, so that a browser never renders what a user uploaded.
            var content = await uploads.OpenAsync(site, name) ?? throw await NoSuchFileAsync(site, name);
            return TypedResults.Stream(content, RawBytes, name);
        }

        // Reading the record refuses a site that a later release wrote, before any of its files is touched.
        var record = await sites.FindAsync(site);
        if (HttpMethods.IsPut(request.Method))
        {
            await UploadAsync(request, site, name, record);
        }
        else if (!await uploads.DeleteAsync(site, name))
        {
            throw await NoSuchFileAsync(site, name);
        }

        await coordinator.NoticeAsync(site, durable);
        return Answer.Accepted(site);
    });

    private async Task UploadAsync(HttpRequest request, string site, string name, SiteRecord? record)
    {
        if (Upload.IsSettings(name))
        {
            var bytes = await request.BytesAsync(Limits.SettingsBytes, Limits.SettingsTooLarge);
            if (SettingsReader.Parse(bytes.Span).Error is { } error)
            {
                throw new InvalidRequestException(error);
            }

            await uploads.WriteAsync(site, name, bytes);
            return;
        }

        // The record's count may lag behind, so it only spares small sites the listing.
        var mayBeFull = record is not { FileCount: < Limits.FilesPerSite / 2 };
        if (mayBeFull && await OtherDataFilesAsync(site, name) >= Limits.FilesPerSite)
        {
            throw new BadHttpRequestException(Limits.TooManyFiles, StatusCodes.Status413PayloadTooLarge);
        }

        await uploads.WriteAsync(site, name, request.BlocksAsync(Limits.FileBytes, Limits.FileTooLarge));
    }

    private async Task<int> OtherDataFilesAsync(string site, string name) =>
        (await uploads.ListAsync(site)).Count(file => file.Name != name && !Upload.IsSettings(file.Name));

    private async Task<NotFoundException> NoSuchFileAsync(string site, string name) =>
        NotFoundException.Among("file", name, (await uploads.ListAsync(site)).Select(file => file.Name));
}
