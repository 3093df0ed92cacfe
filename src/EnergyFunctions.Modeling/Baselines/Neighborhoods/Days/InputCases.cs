using System.ComponentModel;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Training;
using static EnergyFunctions.Modeling.Baselines.Neighborhoods.Days.DayCoefficient;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;

/// <summary>One row of Lei's Table 4.2.</summary>
internal sealed record InputCaseScore(
    [property: Description("The case's number in Lei's Table 4.2.")] int Case,
    [property: Description("Its wavelet coefficients.")] IReadOnlyList<DayCoefficient> Inputs,
    [property: Description("Its held-out daily score; null where the site lacks that weather.")] Accuracy? Validation);

/// <summary>
/// Compares seven sets of wavelet coefficients by small daily networks, one per day type (Lei, ch. IV).
/// </summary>
internal static class InputCases
{
    private const int HiddenUnits = 3;

    private static readonly TrainingRule Rule = new(Decay: 1, MaxSteps: 15);

    private static readonly DayCoefficient[][] Cases =
    [
        [TemperatureA5],
        [TemperatureA5, DewPointA5],
        [TemperatureA5, SunA5],
        [TemperatureA5, DewPointA5, SunA5],
        [TemperatureA5, TemperatureD5],
        [TemperatureA5, TemperatureD5, DewPointA5],
        [TemperatureA5, TemperatureD5, SunA5],
    ];

    public static InputCaseScore[] Score(TrainingDays days) =>
        [.. Cases.Select((inputs, index) => new InputCaseScore(index + 1, inputs, Validate(days, inputs)))];

    public static InputCaseScore Best(IEnumerable<InputCaseScore> scores)
    {
        var simplestFirst = scores
            .Where(score => score.Validation is not null)
            .OrderBy(score => score.Inputs.Count)
            .ThenBy(Rmse);
        return Parsimony.Simplest(simplestFirst, Rmse);
    }

    private static double Rmse(InputCaseScore score) => score.Validation!.Value.Rmse;

    private static Accuracy? Validate(TrainingDays days, DayCoefficient[] inputs)
    {
        if (!inputs.All(days.Coefficients.ContainsKey))
        {
            return null;
        }

        var values = Array.ConvertAll(inputs, input => days.Coefficients[input]);
        var columns = Array.ConvertAll(values, column => Scale.Measure(column).Standardise(column));
        return Accuracy.Score(days.Totals, days.HeldOut(PredictFrom));

        double[] PredictFrom(int[] fittedDays)
        {
            var asWorking = TrainAndPredict(days, columns, DaysOfType(fittedDays, isWorking: true));
            var asOther = TrainAndPredict(days, columns, DaysOfType(fittedDays, isWorking: false));
            return [.. days.Days.Select((day, index) => day.IsWorking ? asWorking[index] : asOther[index])];
        }

        // A type with no days of its own is trained on the other's.
        int[] DaysOfType(int[] fittedDays, bool isWorking)
        {
            var ofType = Array.FindAll(fittedDays, day => days.Days[day].IsWorking == isWorking);
            return ofType.Length > 0 ? ofType : fittedDays;
        }
    }

    private static double[] TrainAndPredict(TrainingDays days, float[][] columns, int[] fittedDays)
    {
        var load = Scale.Measure(Known.Gather(days.LoadPerHour, fittedDays));
        var samples = Samples.FromRows(columns, load.Standardise(days.LoadPerHour), fittedDays);
        var network = LevenbergMarquardt.Train(Network.Seeded(columns.Length, HiddenUnits, seed: 0), samples, Rule);
        return Array.ConvertAll(network.Predict(columns), load.Restore);
    }
}
