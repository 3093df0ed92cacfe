using System.Numerics;
using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Numerics;
using static EnergyFunctions.Modeling.Forecasts.Methods.ForecastWindow;

namespace EnergyFunctions.Modeling.Forecasts.CochraneOrcutt;

/// <summary>A weighted sum of a series' earlier values. Only lags with a weight are kept, in rising order.</summary>
/// <remarks>
/// A factor of Eq. 2 is 1 + sign (c1 B + c2 B^2 + ...), where B steps back an hour or a day. The sign is -1 for an
/// autoregression and 1 for a moving average.
/// </remarks>
internal sealed class LagPolynomial
{
    /// <summary>Just inside the unit circle, so that a forecast always returns to the regression in the end.</summary>
    private const double MaxPartialCorrelation = 0.9995;

    private const double ShrinkPerLag = 0.998;

    private readonly int[] lags;
    private readonly double[] weights;

    /// <summary>From the weight of every lag, starting at lag 0, which is ignored.</summary>
    public LagPolynomial(double[] weightByLag)
    {
        lags = [.. Enumerable.Range(1, weightByLag.Length - 1).Where(lag => weightByLag[lag] != 0)];
        weights = Known.Gather(weightByLag, lags);
    }

    /// <summary>The weight of every lag in the product of an hourly and a daily factor, times the sign.</summary>
    /// <remarks>Eq. 3. A first-order autoregression gets phi, Phi and -phi Phi at lags 1, 24 and 25 (Eq. 4).</remarks>
    public static double[] Multiply(ReadOnlySpan<double> hourly, ReadOnlySpan<double> daily, int sign)
    {
        var weightByLag = new double[hourly.Length + (daily.Length * HoursPerDay) + 1];
        for (var days = 0; days <= daily.Length; days++)
        {
            var dailyTerm = days == 0 ? 1 : sign * daily[days - 1];
            for (var hours = 0; hours <= hourly.Length; hours++)
            {
                var hourlyTerm = hours == 0 ? 1 : sign * hourly[hours - 1];
                weightByLag[hours + (days * HoursPerDay)] += sign * hourlyTerm * dailyTerm;
            }
        }

        return weightByLag;
    }

    /// <summary>Moves a factor's roots outwards until they all lie outside the unit circle.</summary>
    public static void Stabilise(Span<double> factor, int sign)
    {
        while (!IsStable(factor, sign))
        {
            for (var lag = 0; lag < factor.Length; lag++)
            {
                factor[lag] = double.IsFinite(factor[lag]) ? factor[lag] * Math.Pow(ShrinkPerLag, lag + 1) : 0;
            }
        }
    }

    /// <summary>A stable factor has every partial correlation within (-1, 1).</summary>
    /// <remarks>The Durbin-Levinson recursion run backwards: the last term is the partial correlation.</remarks>
    public static bool IsStable(ReadOnlySpan<double> factor, int sign)
    {
        var phi = Array.ConvertAll(factor.ToArray(), value => -sign * value);
        while (phi.Length > 0)
        {
            var partial = phi[^1];
            if (double.IsNaN(partial) || Math.Abs(partial) > MaxPartialCorrelation)
            {
                return false;
            }

            var shorter = new double[phi.Length - 1];
            for (var lag = 0; lag < shorter.Length; lag++)
            {
                shorter[lag] = (phi[lag] + (partial * phi[shorter.Length - 1 - lag])) / (1 - (partial * partial));
            }

            phi = shorter;
        }

        return true;
    }

    /// <summary>Adds every hour's weighted sum to <paramref name="sums"/>, with vector instructions.</summary>
    public void AddEverywhere(double[] series, double[] sums)
    {
        for (var term = 0; term < lags.Length && lags[term] < sums.Length; term++)
        {
            var later = sums.AsSpan(lags[term]);
            TensorPrimitives.MultiplyAdd<double>(series.AsSpan(0, later.Length), weights[term], later, later);
        }
    }

    /// <summary>The sum at <paramref name="hour"/>. Values before the series' start count as zero.</summary>
    public double At(double[] series, int hour)
    {
        // From the longest lag down, so that a recursion waits for its newest value only in the last step.
        var sum = 0.0;
        for (var term = lags.Length - 1; term >= 0; term--)
        {
            sum += lags[term] <= hour ? weights[term] * series[hour - lags[term]] : 0;
        }

        return sum;
    }

    /// <summary>The same for several series at once.</summary>
    public Vector<double> At(Vector<double>[] series, int hour)
    {
        var sum = Vector<double>.Zero;
        for (var term = lags.Length - 1; term >= 0; term--)
        {
            if (lags[term] <= hour)
            {
                sum += weights[term] * series[hour - lags[term]];
            }
        }

        return sum;
    }
}
