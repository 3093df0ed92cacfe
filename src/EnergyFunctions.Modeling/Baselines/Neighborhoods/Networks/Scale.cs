using System.Numerics.Tensors;
using System.Text.Json.Serialization;
using EnergyFunctions.Modeling.Numerics;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;

/// <summary>A variable's mean, deviation and range in training.</summary>
internal sealed record Scale(
    double Mean,
    double Deviation,
    [property: JsonPropertyName("least")] double Min,
    [property: JsonPropertyName("most")] double Max)
{
    /// <summary>
    /// How many deviations beyond its training range a variable is followed. Further out, a fit guesses.
    /// </summary>
    private const double Reach = 1;

    /// <summary>A deviation below this share of the mean is rounding error.</summary>
    private const double ConstantShare = 1e-9;

    public static Scale Measure(double[] values)
    {
        var known = Known.Values(values);
        if (known.Length == 0)
        {
            return new Scale(0, 0, 0, 0);
        }

        var mean = TensorPrimitives.Average<double>(known);
        var deviation = TensorPrimitives.StdDev<double>(known);
        var varies = deviation > ConstantShare * Math.Max(1, Math.Abs(mean));
        var min = TensorPrimitives.Min<double>(known);
        var max = TensorPrimitives.Max<double>(known);
        return new Scale(mean, varies ? deviation : 0, min, max);
    }

    /// <summary>In deviations from the mean. A variable that was constant is zero, and NaN stays NaN.</summary>
    public double Standardise(double value)
    {
        var followed = Math.Clamp(value, Min - (Reach * Deviation), Max + (Reach * Deviation));
        return Deviation > 0 ? (followed - Mean) / Deviation : 0 * value;
    }

    public float[] Standardise(double[] values) => Array.ConvertAll(values, value => (float)Standardise(value));

    /// <summary>Back in its own unit, and not negative unless it was so in training.</summary>
    public double Restore(float standardised) => Floor(Mean + (Deviation * standardised));

    public double Floor(double value) => Min >= 0 ? Math.Max(0, value) : value;
}
