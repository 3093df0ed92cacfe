using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using EnergyFunctions.Ingest.Messages;

namespace EnergyFunctions.App.Ui;

/// <summary>The web page, as one document: it needs no key to load, and so it can fetch no file of its own.</summary>
internal static class WebPage
{
    /// <summary>The scripts in the order in which they are joined. Each uses only those before it.</summary>
    private static readonly string[] ScriptFiles =
    [
        "elements.js", "api.js", "settings-file.js", "settings-form.js", "files.js", "savings.js",
        "home.js", "site.js", "portfolio.js", "start.js",
    ];

    private static readonly string Script = string.Join('\n', ScriptFiles.Select(Read))
        .Replace("{{maxFileBytes}}", Limits.FileBytes.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal)
        .Replace("{{fileTooLarge}}", Limits.FileTooLarge, StringComparison.Ordinal);

    public static string Html { get; } = Read("page.html")
        .Replace("{{style}}", Read("page.css"), StringComparison.Ordinal)
        .Replace("{{script}}", Script, StringComparison.Ordinal);

    /// <summary>Lets the browser run this one script, and talk to this service alone.</summary>
    public static string ContentSecurityPolicy { get; } =
        "default-src 'none'; script-src "
        + $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)))}'; "
        + "style-src 'unsafe-inline'; img-src data:; connect-src 'self'; frame-src blob:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    /// <summary>A browser hashes a script with its line ends made alike.</summary>
    private static string Read(string file)
    {
        using var reader = new StreamReader(typeof(WebPage).Assembly.GetManifestResourceStream($"Ui/{file}")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
