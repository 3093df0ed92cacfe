namespace EnergyFunctions.App.Storage;

/// <summary>The version that every table entity and work blob carries.</summary>
internal static class StoredFormat
{
    /// <summary>Format 2 stores fits in bundles. It reads format 1 as it is.</summary>
    public const int Current = 2;

    /// <summary>The entity property, and the blob metadata key.</summary>
    public const string Key = "format";

    public static void Check(int? format, string what)
    {
        if (format > Current)
        {
            throw new NewerFormatException(
                $"{what} is stored in format {format}, and this version reads formats up to {Current}. "
                + "Upgrade EnergyFunctions; nothing was changed.");
        }
    }
}

/// <summary>A later release wrote the record, so this one must neither read nor overwrite it.</summary>
internal sealed class NewerFormatException(string message) : Exception(message);
