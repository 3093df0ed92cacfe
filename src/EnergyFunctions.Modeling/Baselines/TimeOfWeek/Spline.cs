using System.Globalization;
using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;

namespace EnergyFunctions.Modeling.Baselines.TimeOfWeek;

/// <summary>A piecewise-linear response to one input, as a ramp between each pair of knots.</summary>
/// <remarks>
/// ramp(x) = (clamp(x, low, high) - (low + high) / 2) / deviation, after the temperature components of Mathieu et al.
/// (2011). A ridge on the ramps shrinks every slope alike. The outer ramps run on past the baseline's range by a
/// margin, and then level off.
/// </remarks>
internal sealed record Spline(string Input, double Deviation, double[] Knots)
{
    private const double MarginDeviations = 1;
    private const double MinDeviation = 1e-9;

    /// <summary>Knots are placed on a sample of the hours; a prime stride meets every clock hour.</summary>
    private const int SampleStride = 7;

    /// <summary>Knots at equal shares of the known values; null for an input that does not vary.</summary>
    public static Spline? PlaceKnots(Term input, int segmentCount)
    {
        var known = Known.Values(input.Values);
        var deviation = known.Length > 0 ? TensorPrimitives.StdDev<double>(known) : 0;
        if (deviation <= MinDeviation)
        {
            return null;
        }

        var sampleCount = (known.Length + SampleStride - 1) / SampleStride;
        double[] sample = [.. Enumerable.Range(0, sampleCount).Select(index => known[index * SampleStride])];
        Array.Sort(sample);
        var innerKnots = Enumerable.Range(1, segmentCount - 1)
            .Select(knot => sample[knot * sample.Length / segmentCount])
            .Where(knot => knot > sample[0])
            .Distinct();
        var margin = MarginDeviations * deviation;
        var lowest = TensorPrimitives.Min<double>(known) - margin;
        var highest = TensorPrimitives.Max<double>(known) + margin;
        return new Spline(input.Name, deviation, [lowest, .. innerKnots, highest]);
    }

    public IEnumerable<Term> Ramps(double[] values) => Knots.Zip(Knots.Skip(1), (low, high) => Ramp(values, low, high));

    private Term Ramp(double[] values, double low, double high)
    {
        var ramp = GC.AllocateUninitializedArray<double>(values.Length);
        TensorPrimitives.Clamp<double>(values, low, high, ramp);
        TensorPrimitives.Subtract<double>(ramp, (low + high) / 2, ramp);
        TensorPrimitives.Multiply<double>(ramp, 1 / Deviation, ramp);
        return new Term(string.Create(CultureInfo.InvariantCulture, $"{Input} {low:0.#} to {high:0.#}"), ramp);
    }
}
