using EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;

/// <summary>
/// The networks for all days, from which each neighborhood's start. It holds everything else that is learnt from
/// readings too, so each validation fold has its own. Its methods take the columns of <see cref="HourlyInputs"/>.
/// </summary>
internal sealed record GlobalNetwork(Scale Load, WeeklyProfile Profile, Committee Committee)
{
    public static GlobalNetwork Train(TrainingSet training, float[][] columns) =>
        Train(training, columns, training.Options.Neighborhoods.HiddenUnits, Committee.Size);

    /// <summary>A committee that is short of members sees only their shares of the hours.</summary>
    public static GlobalNetwork Train(TrainingSet training, float[][] columns, int hiddenUnits, int memberCount)
    {
        var hours = UsableHours(training);
        var load = Scale.Measure(Known.Gather(training.Readings, hours));
        var targets = load.Standardise(training.Readings);
        var profile = WeeklyProfile.Average(training.Timeline, targets, hours);
        float[][] inputs = [.. columns, profile.Column(training.Timeline)];
        var committee = Committee.Train(inputs, targets, hours, hiddenUnits, memberCount);
        return new GlobalNetwork(load, profile, committee);
    }

    /// <summary>The networks for one neighborhood, given the training set that this was trained on.</summary>
    public Committee Refine(TrainingSet training, float[][] columns, Predicate<int> holdsDay)
    {
        float[][] inputs = [.. columns, Profile.Column(training.Timeline)];
        var hours = Array.FindAll(UsableHours(training), hour => holdsDay(training.Timeline.DayOfHour[hour]));
        return Committee.Refine(inputs, Load.Standardise(training.Readings), hours);
    }

    /// <summary>The weekly profile and one network per neighborhood: averaging over starts adds no freedom.</summary>
    public int CountParameters(int neighborhoodCount) =>
        Profile.ByDayAndHour.Length + (neighborhoodCount * Committee.Members[0].Weights.Length);

    /// <summary>Each hour's load by the global networks. An unknown input makes its hour unknown.</summary>
    public double[] Predict(Timeline timeline, float[][] columns) =>
        Array.ConvertAll(Committee.Predict([.. columns, Profile.Column(timeline)]), Load.Restore);

    /// <summary>Each hour's load by its day's <paramref name="local"/> networks, or else by the global ones.</summary>
    public double[] Predict(
        Timeline timeline, float[][] columns, IReadOnlyList<Committee> local, int[] neighborhoodOfDay)
    {
        if (local.Count == 0)
        {
            return Predict(timeline, columns);
        }

        float[][] inputs = [.. columns, Profile.Column(timeline)];
        var predicted = new double[timeline.HourCount];
        Array.Fill(predicted, double.NaN);
        var hoursByNeighborhood = Enumerable.Range(0, timeline.HourCount)
            .Where(hour => float.IsFinite(columns[0][hour]))
            .GroupBy(hour => neighborhoodOfDay[timeline.DayOfHour[hour]]);
        foreach (var neighborhood in hoursByNeighborhood)
        {
            int[] hours = [.. neighborhood];
            var committee = local.ElementAtOrDefault(neighborhood.Key) ?? Committee;
            var outputs = committee.Predict(Samples.Gather(inputs, hours));
            for (var at = 0; at < hours.Length; at++)
            {
                predicted[hours[at]] = Load.Restore(outputs[at]);
            }
        }

        return predicted;
    }

    public static int[] UsableHours(TrainingSet training) =>
        Known.Rows(training.Readings, training.Conditions.TemperatureC!);
}
