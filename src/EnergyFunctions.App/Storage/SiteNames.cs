using System.Text.RegularExpressions;
using EnergyFunctions.Modeling;

namespace EnergyFunctions.App.Storage;

/// <summary>
/// What a site or a file may be called. Both become parts of keys and paths, so nothing else gets that far.
/// </summary>
internal static partial class SiteNames
{
    public const int LongestSiteId = 63;
    private const int LongestFileName = 255;

    public static bool IsSiteId(string site) => SiteId().IsMatch(site);

    public static string NotASiteId(string site) =>
        $"'{site}' is not a site id. Use up to {LongestSiteId} lower-case letters, digits and hyphens.";

    public static string CheckSite(string site) =>
        IsSiteId(site) ? site : throw new InvalidRequestException(NotASiteId(site));

    /// <summary>
    /// Blob storage drops a trailing dot and turns a backslash into a slash, so such a name would not stay itself.
    /// </summary>
    public static string CheckFile(string name) =>
        name.Length is > 0 and <= LongestFileName
        && !name.EndsWith('.')
        && !string.IsNullOrWhiteSpace(name)
        && !name.Any(letter => char.IsControl(letter) || letter is '/' or '\\')
        && !name.Contains("%2f", StringComparison.OrdinalIgnoreCase)
            ? name
            : throw new InvalidRequestException(
                $"'{name}' is not a file name. Use up to {LongestFileName} characters, without slashes, "
                + "control characters or a dot at the end.");

    /// <summary>The site that a blob of the uploads container belongs to, if any.</summary>
    public static string? SiteOfBlob(string blobName) =>
        blobName.Split('/', 2) is [var site, { Length: > 0 }] && IsSiteId(site) ? site : null;

    [GeneratedRegex(@"^[a-z0-9-]{1,63}\z")]
    private static partial Regex SiteId();
}
