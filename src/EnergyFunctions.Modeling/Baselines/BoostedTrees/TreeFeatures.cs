using System.Text.Json.Serialization;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.BoostedTrees;

/// <summary>A feature's name and the upper edges of its bins.</summary>
internal sealed record BinnedFeature(string Name, double[] Edges);

/// <summary>The bin of each feature for each row, row after row, and whether a row's features are all known.</summary>
internal sealed record BinnedRows(byte[] Bins, int FeatureCount, bool[] IsKnown);

/// <summary>What the trees may split on, each cut into a few bins of about equal share.</summary>
internal sealed record TreeFeatures(
    Resolution Resolution,
    IReadOnlyList<string> Periods,
    [property: JsonPropertyName("inputs")] IReadOnlyList<BinnedFeature> All)
{
    public const int BinCount = 32;

    /// <summary>A long baseline's quantiles come from a sample. This stride meets every hour of the week.</summary>
    private const int SampleStride = 5;
    private const int MinRowsToSample = 4000;

    private const string DayOfYear = "dayOfYear";
    private const string Hour = "hour";
    private const string Working = "working";

    public IReadOnlyList<Driver> Drivers { get; init; } = [];

    /// <summary>Where daylight is reckoned; null if it is no feature.</summary>
    public SitePosition? DaylightAt { get; init; }

    /// <summary>The features that vary in the training set.</summary>
    public static TreeFeatures Choose(TrainingSet training, bool isSeasonal, SitePosition? daylightAt)
    {
        var features = new TreeFeatures(training.Resolution, SpecialDays.PeriodsOn(training.Timeline), [])
        {
            Drivers = training.Drivers,
            DaylightAt = daylightAt,
        };
        var terms = features.CalendarTerms(training.Timeline);
        if (!isSeasonal || !training.ShowsSeasons())
        {
            terms.RemoveAll(term => term.Name == DayOfYear);
        }

        if (training.UsesWeather())
        {
            terms.AddRange(features.WeatherTerms(training.Conditions));
        }

        terms.AddRange(features.DriverTerms(training.Conditions));
        var binned = terms.Select(term => new BinnedFeature(term.Name, BinEdges(term.Values)));
        return features with { All = [.. binned.Where(feature => feature.Edges.Length > 0)] };
    }

    /// <summary>Whether every tree is offered the feature. No tree makes sense without the schedule.</summary>
    public bool IsEssential(int feature) => All[feature].Name is Hour or Working;

    public BinnedRows Bin(Conditions conditions)
    {
        var valuesByName = CalendarTerms(conditions.Timeline)
            .Concat(WeatherTerms(conditions))
            .Concat(DriverTerms(conditions))
            .ToDictionary(term => term.Name, term => term.Values);
        var rowCount = valuesByName[DayOfYear].Length;
        var featureCount = All.Count;
        var bins = new byte[rowCount * featureCount];
        var isKnown = Enumerable.Repeat(true, rowCount).ToArray();
        foreach (var (index, feature) in All.Index())
        {
            var values = valuesByName[feature.Name];
            var found = 0;
            for (var row = 0; row < rowCount; row++)
            {
                // Most features change only from day to day.
                var isSameAsLast = row > 0 && values[row] == values[row - 1];
                found = isSameAsLast ? found : feature.Edges.AsSpan().BinarySearch(values[row]);
                bins[(row * featureCount) + index] = (byte)(found >= 0 ? found : ~found);
                isKnown[row] &= !double.IsNaN(values[row]);
            }
        }

        return new BinnedRows(bins, featureCount, isKnown);
    }

    /// <summary>Each value has a bin of its own if there are few; otherwise the edges are quantiles.</summary>
    private static double[] BinEdges(double[] values)
    {
        var known = Known.Values(values);
        double[] distinct = [.. known.Distinct().Take(BinCount + 1).Order()];
        if (distinct.Length <= BinCount)
        {
            return [.. distinct.SkipLast(1)];
        }

        var stride = known.Length < MinRowsToSample ? 1 : SampleStride;
        double[] sorted = [.. Enumerable.Range(0, known.Length / stride).Select(index => known[index * stride])];
        Array.Sort(sorted);
        var edges = Enumerable.Range(1, BinCount - 1).Select(bin => sorted[bin * sorted.Length / BinCount]);
        return [.. edges.Distinct().Where(edge => edge < sorted[^1])];
    }

    private static bool IsSpecialDayFeature(Term flag) =>
        flag.Name is "holiday" or "yearEnd" || flag.Name.StartsWith("period", StringComparison.Ordinal);

    private static int DaysAfterMonday(DayOfWeek weekday) => ((int)weekday + 6) % 7;

    private IEnumerable<Term> WeatherTerms(Conditions conditions) => WeatherInputs.Terms(conditions)
        .Concat(Daylight.Terms(DaylightAt, conditions.Timeline))
        .Select(term => term with { Values = conditions.RowMeans(term.Values, Resolution) });

    private IEnumerable<Term> DriverTerms(Conditions conditions) =>
        Drivers.Select(driver => driver.Standardised(conditions, Resolution));

    private List<Term> CalendarTerms(Timeline timeline)
    {
        List<Term> daily =
        [
            ByDay(Working, day => day.IsWorking ? 1 : 0),
            ByDay("weekday", day => DaysAfterMonday(DayGrouping.ScheduleOf(day, timeline.Calendar))),
            ByDay(DayOfYear, day => day.Date.DayOfYear),
            .. SpecialDays.Flags(timeline, Periods).Where(IsSpecialDayFeature),
        ];
        if (Resolution == Resolution.Day)
        {
            return daily;
        }

        var clockHour = new Term(Hour, Array.ConvertAll(timeline.ClockHour, hour => (double)hour));
        return [.. daily.Select(OverHours), clockHour];

        Term ByDay(string name, Func<CalendarDay, double> value) => new(name, [.. timeline.Days.Select(value)]);

        Term OverHours(Term term) => term with { Values = Known.Gather(term.Values, timeline.DayOfHour) };
    }
}
