using EnergyFunctions.Modeling.Baselines.Neighborhoods;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;
using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Forecasts.Lagged;

/// <summary>
/// Networks that read the previous hour's load, in neighborhoods of similar days (Lei 2009, ch. VII).
/// </summary>
/// <remarks>
/// In a baseline that input would follow a retrofit and erase the savings. In a forecast it is honest: the first hour
/// reads the last reading, and each later hour reads the forecast before it. One validation fold is held out at first,
/// to choose the neighborhoods, score the first hour and size the bands. Then the networks learn from it too.
/// </remarks>
internal sealed class LaggedMethod : IForecastMethod
{
    /// <summary>Lei's networks have one to four. With the last reading to lean on, more add little.</summary>
    private const int HiddenUnits = 3;

    /// <summary>As in his Table 7.6.</summary>
    private const int MaxNeighborhoods = 3;

    private const int HeldOutFold = 0;

    private static readonly DayCoefficient[] MapCoefficients =
        [DayCoefficient.TemperatureA5, DayCoefficient.DewPointA5, DayCoefficient.SunA5];

    public string Name => "neighborhood-lagged";

    public Type ModelType => typeof(LaggedModel);

    public IForecastModel Fit(TrainingSet training, ForecastOptions options)
    {
        var readings = training.Readings;
        var foldOfHour = training.FoldOfRow(Resolution.Hour);
        int[] hours = [.. Enumerable.Range(1, readings.Length - 1).Where(FollowsReading)];
        var earlyHours = Array.FindAll(hours, hour => foldOfHour[hour] != HeldOutFold);
        var testHours = Array.FindAll(hours, hour => foldOfHour[hour] == HeldOutFold);
        if (Math.Min(earlyHours.Length, testHours.Length) < ForecastWindow.HoursPerDay)
        {
            throw new InsufficientDataException("It needs readings in consecutive hours, and there are too few.");
        }

        var inputs = LaggedInputs.Measure(training, earlyHours);
        var samples = new LaggedSamples(inputs, training);
        var global = Committee.Train(samples.Columns, samples.Targets, LaggedSamples.Thin(earlyHours), HiddenUnits);
        var candidates = Maps(training).Select(Candidate).Prepend(Candidate(map: null)).ToList();
        var (trial, validation) = Parsimony.Simplest(candidates, each => each.Score.Rmse, NeighborhoodAnnModel.MinGain);

        var final = samples.TrainFurther(trial, hours);
        var scores = new OneHourAheadScores(
            Fit: samples.Score(final, hours),
            Validation: validation,
            LastReading: Accuracy.Score(
                Known.Gather(readings, testHours),
                Array.ConvertAll(testHours, hour => readings[hour - 1])));
        return new LaggedModel(final, LaggedErrors.Measure(trial, training, testHours), scores);

        bool FollowsReading(int hour) => Known.Both(readings[hour - 1], readings[hour]);

        (LaggedNetworks Networks, Accuracy Score) Candidate(NeighborhoodMap? map)
        {
            var networks = new LaggedNetworks(inputs, map, [.. Enumerable.Repeat(global, map?.Count() ?? 1)]);
            networks = map is null ? networks : samples.TrainFurther(networks, earlyHours);
            return (networks, samples.Score(networks, testHours));
        }
    }

    /// <summary>The largest map that leaves each neighborhood enough days; none without weather.</summary>
    private static IEnumerable<NeighborhoodMap> Maps(TrainingSet training)
    {
        if (NeighborhoodSearch.WhyNot(training) is not null)
        {
            return [];
        }

        var days = new TrainingDays(training);
        var space = DaySpace.Weigh(days, Array.FindAll(MapCoefficients, days.Coefficients.ContainsKey));
        return NeighborhoodMap.TrainEachCount(space, space.UsablePoints(days), MaxNeighborhoods).Skip(1).TakeLast(1);
    }
}
