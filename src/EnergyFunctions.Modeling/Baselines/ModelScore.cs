using System.ComponentModel;
using System.Numerics.Tensors;
using System.Text.Json.Serialization;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines;

/// <summary>In sample, on n - p degrees of freedom.</summary>
internal sealed record FitScore(
    [property: Description("The root-mean-square error over the mean reading.")] double CvRmse,
    [property: Description("Predicted minus measured, as a fraction of measured.")] double Nmbe,
    [property: Description("The share of the readings' variance that the model explains.")] double R2)
{
    [Description("The mean absolute error as a fraction of each reading. Readings of zero are left out.")]
    public double Mape { get; init; } = double.NaN;

    [Description("The root-mean-square error over the largest reading.")]
    public double RmseOverPeak { get; init; } = double.NaN;
}

/// <summary>On held-out blocks.</summary>
internal sealed record ValidationScore(
    [property: Description("The root-mean-square error over the mean reading.")] double CvRmse,
    [property: Description("Predicted minus measured, as a fraction of measured.")] double Nmbe,
    [property: Description("CV(RMSE) of whole days, which compares hourly with daily models; null for bills.")]
    double DailyCvRmse)
{
    [Description("The share of the squared error of a constant rate of use that the model removes. 0 is no skill.")]
    public double Skill { get; init; } = double.NaN;

    [Description("The mean absolute error as a fraction of each reading. Readings of zero are left out.")]
    public double Mape { get; init; } = double.NaN;

    [Description("The root-mean-square error over the largest reading.")]
    public double RmseOverPeak { get; init; } = double.NaN;
}

/// <summary>One model's line in a meter's ranking.</summary>
internal sealed record ModelScore(
    [property: Description("The model's name.")] string Model,
    [property: Description("Whether it was fitted, skipped or failed.")] FitState State,
    [property: Description("The rows that it predicts.")] Resolution Resolution,
    [property: Description("Why it was skipped or failed.")] string? Reason,
    [property: Description("Its scores on the readings that it was fitted on.")] FitScore? Fit,
    [property: Description("Its scores on blocks of the baseline that were held out.")] ValidationScore? Validation)
{
    [Description("What a user should know about how the model reads the baseline.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Note { get; init; }

    public static ModelScore Measure(string name, Resolution resolution, TrainingSet training, BaselineFit fit)
    {
        var readings = training.ReadingsAt(resolution);
        var predicted = fit.Model.Predict(training.Conditions);
        var inSample = Accuracy.Score(readings, predicted, fit.Model.ParameterCount);
        if (inSample.Count == 0)
        {
            throw new InsufficientDataException(
                "It predicts none of the baseline's readings. Upload weather for the same dates.");
        }

        var heldOut = Accuracy.Score(readings, fit.HeldOut);
        var dailyCvRmse = resolution switch
        {
            Resolution.Hour => CvRmseOfDays(training.Conditions, readings, fit.HeldOut),
            Resolution.Day => heldOut.CvRmse,
            _ => double.NaN,
        };
        var inSampleErrors = PercentageErrors.Score(readings, predicted);
        var heldOutErrors = PercentageErrors.Score(readings, fit.HeldOut);
        var fitScore = new FitScore(inSample.CvRmse, inSample.Nmbe, inSample.R2)
        {
            Mape = inSampleErrors.Mape,
            RmseOverPeak = inSampleErrors.RmseOverPeak,
        };
        var validation = new ValidationScore(heldOut.CvRmse, heldOut.Nmbe, dailyCvRmse)
        {
            Skill = Skill(training.Conditions.Rows(resolution), readings, fit.HeldOut),
            Mape = heldOutErrors.Mape,
            RmseOverPeak = heldOutErrors.RmseOverPeak,
        };
        return new ModelScore(name, FitState.Fitted, resolution, null, fitScore, validation)
        {
            Note = fit.Model.Note(),
        };
    }

    /// <summary>
    /// R², but against a constant rate, since long bills would otherwise pass for explained variance.
    /// </summary>
    private static double Skill(RowSpan[] rows, double[] measured, double[] predicted)
    {
        var known = Known.Rows(measured, predicted);
        if (known.Length == 0)
        {
            return double.NaN;
        }

        var readings = Known.Gather(measured, known);
        var meanPerHour = TensorPrimitives.Sum<double>(readings) / known.Sum(row => rows[row].HourCount);
        var atMeanRate = Array.ConvertAll(known, row => meanPerHour * rows[row].HourCount);
        var errorOfMean = TensorPrimitives.Distance<double>(readings, atMeanRate);
        var errorOfModel = TensorPrimitives.Distance<double>(readings, Known.Gather(predicted, known));
        return errorOfMean > 0 ? 1 - Math.Pow(errorOfModel / errorOfMean, 2) : double.NaN;
    }

    /// <summary>Both sides of a day are taken over the same hours.</summary>
    private static double CvRmseOfDays(Conditions conditions, double[] measured, double[] predicted)
    {
        return Accuracy.Score(DailyMeans(measured), DailyMeans(predicted)).CvRmse;

        double[] DailyMeans(double[] hourly)
        {
            var paired = hourly
                .Select((value, hour) => Known.Both(measured[hour], predicted[hour]) ? value : double.NaN);
            return conditions.RowMeans([.. paired], Resolution.Day);
        }
    }
}
