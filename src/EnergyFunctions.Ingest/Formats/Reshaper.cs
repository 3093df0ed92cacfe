using System.Text;
using System.Text.RegularExpressions;
using EnergyFunctions.Ingest.Blocks;
using EnergyFunctions.Ingest.Columns;
using EnergyFunctions.Ingest.Messages;
using EnergyFunctions.Ingest.Settings;
using EnergyFunctions.Ingest.Stamps;
using EnergyFunctions.Ingest.Tables;
using EnergyFunctions.Ingest.Text;
using EnergyFunctions.Ingest.Times;

namespace EnergyFunctions.Ingest.Formats;

/// <summary>Tells what kind of text a file is, and has it reshaped to blocks.</summary>
internal sealed partial class Reshaper(StampParser parser, ReadOptions options, Notes notes)
{
    private const int SniffedBytes = 4096;

    /// <summary>
    /// The blocks, and what their format implies. <paramref name="ignored"/> is whole once every block has been taken.
    /// </summary>
    public (IEnumerable<Block> Blocks, Dialect Dialect) Reshape(ArraySegment<byte> bytes, IgnoredColumns ignored)
    {
        // Binary formats are known by their own bytes, and formats of text once it is decoded.
        var cause = UnreadFormats.Name(HeadOf(bytes));
        var text = cause is null ? TextDecoder.ToUtf8(bytes, notes) : bytes;
        var head = HeadOf(text);
        cause ??= UnreadFormats.Name(head)
            ?? (
                head.Contains((byte)0)
                    ? "The file is not text. Upload readings as CSV, xlsx, Green Button XML or EPW."
                    : null);
        if (cause is not null)
        {
            throw new RejectedFileException(cause) { HoldsNoReadings = true };
        }

        // A table's first header may start with < too.
        if (head.StartsWith("<"u8)
            && (head.IndexOf("<?xml"u8) >= 0 || head.IndexOf("</"u8) >= 0 || head.IndexOf("<!"u8) >= 0))
        {
            return (GreenButton.Read(text, notes), Dialect.Plain);
        }

        if (Nem12.Describes(head))
        {
            return (Nem12.Read(text, parser, notes), Announced(Nem12.DialectAt(options.Zone())));
        }

        return Nem13.Describes(head)
            ? (Nem13.Read(text, parser, notes), Announced(Nem13.Dialect))
            : ReadTables(text, ignored);
    }

    private static ReadOnlySpan<byte> HeadOf(ReadOnlySpan<byte> text)
    {
        var content = text.Trim("\0\u001a \t\r\n"u8);
        return content[..Math.Min(content.Length, SniffedBytes)];
    }

    private (IEnumerable<Block>, Dialect) ReadTables(ArraySegment<byte> text, IgnoredColumns ignored)
    {
        var finder = new TableFinder(parser, options);
        var found = Epw.Find(text)
            ?? finder.Find(text, notes)
            ?? throw new RejectedFileException(WhyNoTable(text)) { HoldsNoReadings = true };
        var dialect = Announced(WeatherDialects.Recognise(found, options.Zone()));
        found = WithFormatsTime(found, dialect);
        dialect = dialect with { Titled = TitledTimes.Read(found.Preamble, found.Time.Header, options.Zone()) };
        var identifier = new ColumnIdentifier(options, dialect.Column);
        var tables = PortfolioManager.Split(found) ?? SideBySide.Split(found, text.Count, parser, options);
        return (
            tables.SelectMany(table =>
                new TableReader(finder, parser, identifier, options, notes).Read(table, dialect.HasReports, ignored)),
            dialect);
    }

    private Table WithFormatsTime(Table table, Dialect dialect)
    {
        var column = Array.FindIndex(table.Header, header =>
            header.Equals(dialect.TimeHeader, StringComparison.OrdinalIgnoreCase));
        var time =
            column < 0
                ? null
                : new TimeColumnFinder(table.Header, table.Sample, parser, options).Find([column, column + 1]);
        return time is null ? table : table with { Time = time };
    }

    private string WhyNoTable(ArraySegment<byte> text)
    {
        const int AnyLeapYear = 2024;
        var lines = Encoding.UTF8.GetString(HeadOf(text)).Split('\n');
        if (2 * lines.Count(EarlyYear().IsMatch) > lines.Length)
        {
            return $"The file starts in the years before {Limits.FirstYear}, and a site holds {Limits.SpanYears} years "
                + "at most. Keep only the years that the meter's readings need.";
        }

        var head = text[..Math.Min(text.Count, SniffedBytes)];
        if (options.Reading.Year is null
            && new TableFinder(parser.InYear(AnyLeapYear), options).Find(head, new Notes()) is not null)
        {
            return "The dates have no year. Add it to them, or give it in site.json: "
                + Remedies.Reading($"'year': {AnyLeapYear}");
        }

        return "No table of readings was found. The file needs a header, then rows with a date or time and a number, "
            + "such as timestamp,electricity_kwh over 2024-01-31T13:00,41.2. If the times are bare numbers, "
            + "give their column the role time with `columns` in site.json.";
    }

    private Dialect Announced(Dialect dialect)
    {
        if (dialect.Name is not null)
        {
            notes.Add($"Read as {dialect.Name}. {dialect.Caveat}".TrimEnd());
        }

        return dialect;
    }

    [GeneratedRegex("""(?:^|[,;\t "/.])1[678][0-9]{2}(?:[-/,;\t "]|[01][0-9][0-3][0-9]\b)""")]
    private static partial Regex EarlyYear();
}
