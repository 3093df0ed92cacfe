using EnergyFunctions.Ingest.Columns;
using EnergyFunctions.Ingest.Messages;
using EnergyFunctions.Ingest.Series;
using EnergyFunctions.Ingest.Units;
using EnergyFunctions.Ingest.Values;
using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.Ingest.Merging;

/// <summary>The series of a site's files, added oldest first.</summary>
internal sealed class SiteSeries
{
    private readonly OrderedDictionary<(SeriesRole Role, string Name), MergedSeries> _series = [];
    private (long Start, long End) _span = (long.MaxValue, long.MinValue);
    private int _uploads;

    public bool IsEmpty => _series.Count == 0;

    public IEnumerable<MergedSeries> With(SeriesRole role) => _series.Values.Where(series => series.Role == role);

    public MergedSeries? Find(SeriesRole role, string name) => _series.GetValueOrDefault((role, name));

    /// <summary>Adds all of a file's series, or none of them and says why.</summary>
    public string? TryAdd(FileReading file, Notes notes)
    {
        var series = file.Series.Where(one => one.Values.Length > 0).Select(one => KeptApart(one, notes)).ToList();
        var span = series
            .Select(one => one.Span())
            .Aggregate(_span, (all, one) => (Math.Min(all.Start, one.Start), Math.Max(all.End, one.End)));
        if (series.Count > 0 && Limits.IsSpanTooLong(span.Start, span.End))
        {
            return Limits.SpanTooLong;
        }

        if (_series.Count + series.Count(one => Find(one.Role, one.Name) is null) > Limits.SeriesPerSite)
        {
            return Limits.TooManySeries;
        }

        if (series.Find(one => Factor(one) is null) is { } misfit)
        {
            return $"{misfit.Name} is in {misfit.Unit} here and in {Find(misfit.Role, misfit.Name)!.Unit} in an "
                + "earlier file, and one cannot be converted to the other. "
                + "Give this column another name or the right unit with `columns` "
                + "in site.json.";
        }

        _span = span;
        _uploads = _uploads + 1;
        series.ForEach(one => Add(one, notes));
        return null;
    }

    /// <summary>The local dates that hold every reading.</summary>
    public DateRange Dates(SiteCalendar calendar)
    {
        var dates = _series
            .Values.SelectMany(series => series.Extremes)
            .Select(interval => LocalRows.DatesOf(interval, calendar))
            .ToList();
        return new DateRange(dates.Min(range => range.From), dates.Max(range => range.To));
    }

    /// <summary>
    /// A utility heads both its electricity and its gas "Usage". Converting one would overwrite the other.
    /// </summary>
    private FileSeries KeptApart(FileSeries series, Notes notes)
    {
        static bool IsElectric(string unit) => unit.EndsWith("Wh", StringComparison.Ordinal);
        if (Find(series.Role, series.Name) is not { Role: SeriesRole.Meter } earlier
            || IsElectric(earlier.Unit) == IsElectric(series.Unit)
            || !ColumnWords.IsGeneric(series.Name.Split('_')))
        {
            return series;
        }

        var name = SeriesName.FromWords([series.Name, UnitCatalog.Key(series.Unit)]);
        notes.Add(
            $"{series.Name}: "
                + $"an earlier file has it in {earlier.Unit}, so this one in {series.Unit} was taken for "
                + $"another fuel and is the meter {name}. "
                + "To join them, give both a name of your own with `columns`.");
        return series with { Name = name };
    }

    private void Add(FileSeries series, Notes notes)
    {
        var factor = Factor(series)!.Value;
        var merged = _series[(series.Role, series.Name)] = Find(series.Role, series.Name)
            ?? new MergedSeries(series.Name, series.Role, series.Unit);
        if (series.Role == SeriesRole.Meter && merged.Layers.Any())
        {
            Plausibility.CheckAgainst(merged.Readings(merged.Layers.First()), series, factor, notes);
        }

        if (merged.Unit != series.Unit)
        {
            notes.Add($"{series.Name}: converted from {series.Unit} to {merged.Unit}, the unit of its first file.");
        }

        notes.Count(series.Name, merged.Overlay(series, _uploads, factor), "reading", "of earlier files replaced");
    }

    private double? Factor(FileSeries series)
    {
        var unit = Find(series.Role, series.Name)?.Unit ?? series.Unit;
        return unit == series.Unit ? 1
            : UnitCatalog.Find(unit) is { } to ? UnitCatalog.Find(series.Unit)?.FactorTo(to)
            : null;
    }
}
