namespace EnergyFunctions.App;

/// <summary>What was asked for does not exist. The message lists what does, for the user.</summary>
internal sealed class NotFoundException(string message) : Exception(message)
{
    public static NotFoundException Site(string site) =>
        new($"There is no site '{site}'. Upload a file to /api/sites/{site}/files/{{name}} to create it.");

    public static NotFoundException Among(string kind, string name, IEnumerable<string> known) =>
        new($"There is no {kind} '{name}'. "
            + (known.Any() ? $"Choose from: {string.Join(", ", known)}." : $"The site has no {kind}s."));
}
