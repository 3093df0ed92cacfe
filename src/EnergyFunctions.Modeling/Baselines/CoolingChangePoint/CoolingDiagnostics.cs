using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Baselines.CoolingChangePoint;

/// <summary>What the paper's Tables 1, 3 and 4 and Fig. 2 report. Loads are means per hour.</summary>
internal sealed record CoolingDiagnostics(
    RegionDetails? Region,
    IReadOnlyList<SolarSetDetails> SolarSets,
    int BaseLoadDays,
    double BaseLoadDeviation,
    IReadOnlyList<string> CorrelatedTerms,
    IReadOnlyList<IReadOnlyList<double>> Correlations)
{
    /// <summary>The filtering curve has a point for every this many days.</summary>
    private const int DaysPerCurvePoint = 5;

    public GrowthComparison? GrowthComparison { get; init; }

    public IReadOnlyList<FilteringPoint> FilteringCurve { get; init; } = [];

    public HumidityLimit? OmittedHumidity { get; init; }

    /// <summary>The tables' columns with growth use <paramref name="growthPerYear"/>.</summary>
    public static CoolingDiagnostics Compute(
        DailyLoad data, ResponseFit fit, DayOffsets kinds, RegionTables tables, double growthPerYear)
    {
        WeatherTerm[] terms = [.. Enum.GetValues<WeatherTerm>().Where(data.Weather.Has)];
        var baseResiduals = fit.BaseDays.Select(day => data.Load[day] - data.LevelOn(day, fit.Response.BaseLevels));
        var region = fit.Region;
        return new CoolingDiagnostics(
            region is null ? null : DescribeRegion(data, region, kinds),
            [.. fit.Candidates.Select(DescribeSolarSet)],
            fit.BaseDays.Length,
            baseResiduals.StandardDeviation(),
            [.. terms.Select(DailyWeather.NameOf), "load"],
            CorrelationMatrix([.. terms.Select(term => data.Weather[term]), data.Load], data.KnownDays()))
        {
            GrowthComparison = region is null ? null : CompareGrowth(region),
            FilteringCurve = region is null ? [] : Filter(data, region),
            OmittedHumidity = HumidityLimit.Find(data, fit),
        };

        GrowthComparison CompareGrowth(LinearRegion best) =>
            new(tables.WithGrowth(best, 0), tables.WithRegressedGrowth(best), tables.WithGrowth(best, growthPerYear));

        SolarSetDetails DescribeSolarSet(LinearRegion candidate) => new(
            candidate.SolarSet,
            [.. candidate.Terms.Select(DailyWeather.NameOf)],
            candidate.Regression.StandardError,
            candidate.DurbinWatson(),
            candidate.WhyImplausible())
        {
            NoGrowth = tables.WithGrowth(candidate, 0),
            LinearGrowth = tables.WithGrowth(candidate, growthPerYear),
        };
    }

    /// <summary>Fig. 2: the chosen terms' RMSE as ever cooler days join the regression.</summary>
    private static List<FilteringPoint> Filter(DailyLoad data, LinearRegion region)
    {
        var temperatureC = data.Weather.TemperatureC;
        var days = data.KnownDays();
        var regression = new GrowingRegression(region.Columns.Length);
        var curve = new List<FilteringPoint>();
        foreach (var day in days.OrderByDescending(day => temperatureC[day]))
        {
            regression.Add(Array.ConvertAll(region.Columns, column => column[day]), data.Load[day]);
            var isPlotted = regression.Count % DaysPerCurvePoint == 0 || regression.Count == days.Length;
            if (isPlotted && regression.Count >= SuccessiveFilter.MinDays)
            {
                curve.Add(new FilteringPoint(temperatureC[day], regression.Count, regression.Rmse()));
            }
        }

        return curve;
    }

    private static List<IReadOnlyList<double>> CorrelationMatrix(double[][] variables, int[] days)
    {
        var series = Array.ConvertAll(variables, values => Known.Gather(values, days));
        return [.. series.Select(row => series.Select(column => Correlation.Pearson(row, column)).ToList())];
    }

    private static RegionDetails DescribeRegion(DailyLoad data, LinearRegion region, DayOffsets kinds)
    {
        var regression = region.Regression;
        var days = regression.Rows;
        var (mean, variance) = days.Select(day => data.Load[day]).MeanVariance();
        var degreesPerWm2 = AdjustedTemperatureSlopes(region);
        var solarTerms = region.Terms.Where(term => term >= WeatherTerm.Ghi);
        return new RegionDetails(
            days.Length,
            days.Min(day => data.Weather.TemperatureC[day]),
            days.Min(day => data.Weather.TemperatureC[day] + data.Weather.Potential(degreesPerWm2, day)),
            solarTerms.ToDictionary(DailyWeather.NameOf, term => degreesPerWm2[(int)term]),
            region.SolarSet,
            RegionTables.DescribeTerms(region.ColumnNames(kinds), regression, region.Columns),
            Rmse: regression.StandardError,
            CvRmse: regression.StandardError / Math.Abs(mean),
            R2: 1 - (regression.SquaredErrorSum / (variance * (days.Length - 1))),
            AdjustedR2: 1 - (regression.StandardError * regression.StandardError / variance),
            region.DurbinWatson());
    }

    /// <summary>For each <see cref="WeatherTerm"/>, the degrees that a unit adds; zero for all but the sun's.</summary>
    /// <remarks>Eq. 2: <c>Tadj = T + (C6 GHI + C7 DHI + C8 DNI cos z + C9 DNI sin z) / C4</c>.</remarks>
    private static double[] AdjustedTemperatureSlopes(LinearRegion region)
    {
        var perDegree = region.Slopes[(int)WeatherTerm.Temperature];
        return [.. region.Slopes.Select((slope, term) => term < (int)WeatherTerm.Ghi ? 0 : slope / perDegree)];
    }
}
