using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Baselines.HourOfDay;

/// <summary>One hour's regression. <paramref name="UsualGain"/> stands in where the internal gain is unknown.</summary>
internal sealed record HourRegression(
    int Count, double[] Coefficients, double UsualGain, double SquaredErrorSum, double R2, double StandardError)
{
    /// <summary>An hour with few readings keeps only as many of the leading terms as they support.</summary>
    private const int ReadingsPerTerm = 4;

    /// <summary>
    /// A term must span this share of its whole range within an hour's readings. A sun sensor's flicker at night would
    /// otherwise get a slope of thousands, and one stray watt would later multiply the load.
    /// </summary>
    private const double MinShareOfRange = 0.02;

    /// <summary>For each term, the least range over which a slope is fitted.</summary>
    public static double[] MinRanges(List<Term> terms) =>
        [.. terms.Select(term => MinShareOfRange * Range(term.Values))];

    public static HourRegression Fit(List<Term> terms, double[] minRanges, double[] readings, int[] hours)
    {
        var supportedTerms = Math.Clamp(hours.Length / ReadingsPerTerm, 1, terms.Count);
        var response = Known.Gather(readings, hours);
        var regression = new LinearRegression([.. terms.Take(supportedTerms).Select(Column)], response);

        var coefficients = new double[terms.Count];
        regression.Coefficients.CopyTo(coefficients, 0);
        if (hours.Length == 0)
        {
            Array.Fill(coefficients, double.NaN);
        }

        var totalSquares = response.PopulationVariance() * response.Length;
        var r2 = totalSquares > 0 ? 1 - (regression.SquaredErrorSum / totalSquares) : double.NaN;
        return new HourRegression(
            hours.Length, coefficients, Mean(terms[^1]), regression.SquaredErrorSum, r2, regression.StandardError);

        double Mean(Term term) =>
            hours.Select(hour => term.Values[hour]).Where(double.IsFinite).DefaultIfEmpty().Average();

        double[] Column(Term term, int index)
        {
            var values = Known.Gather(term.Values, hours);
            if (IsNearlyAlwaysZero(values) || Range(values) < minRanges[index])
            {
                return new double[values.Length];
            }

            if (Known.All(values))
            {
                return values;
            }

            var mean = Mean(term);
            return Array.ConvertAll(values, value => double.IsFinite(value) ? value : mean);
        }
    }

    public double LoadAt(List<Term> terms, int hour)
    {
        var load = 0.0;
        for (var term = 0; term < terms.Count; term++)
        {
            var value = terms[term].Values[hour];
            load += Coefficients[term] * (double.IsNaN(value) ? UsualGain : value);
        }

        return load;
    }

    private static double Range(double[] values) => values.Length == 0
        ? 0
        : TensorPrimitives.MaxNumber<double>(values) - TensorPrimitives.MinNumber<double>(values);

    /// <summary>A slope from a few faint values, such as the sun's at dawn, is wild when the term grows.</summary>
    private static bool IsNearlyAlwaysZero(double[] values)
    {
        var zeroCount = values.AsSpan().Count(0.0);
        return zeroCount > 0 && values.Length - zeroCount < 2 * ReadingsPerTerm;
    }
}
