using System.Numerics;
using System.Runtime.InteropServices;

namespace EnergyFunctions.Modeling.Training.Stretches;

/// <summary>Tries every run of days against a daily regression, again each time that it has gained columns.</summary>
/// <remarks>
/// A run's column x would get the coefficient x'r / w, and explain (x'r)² / w, where its own weight w = x'x - |Q'x|² is
/// what the regression cannot mimic. Each x'v is a difference of v's running sums, and a new column of Q only takes
/// its own square off w.
/// </remarks>
internal sealed class StretchScan
{
    /// <summary>A little over a year, which keeps the search quick on a baseline of many years.</summary>
    private const int MaxDays = 400;

    private readonly DailyResiduals fit;
    private readonly bool isWorkingDaysOnly;

    /// <summary>The days that a run can hold.</summary>
    private readonly int[] days;

    /// <summary>For each first day, w of the runs of 1, 2, 3 and more of those days.</summary>
    private readonly double[][] ownWeights;

    private int columnsRemoved;

    public StretchScan(DailyResiduals fit, bool isWorkingDaysOnly)
    {
        this.fit = fit;
        this.isWorkingDaysOnly = isWorkingDaysOnly;
        days = [.. Enumerable.Range(0, fit.Days.Length)
            .Where(day => fit.IsRead[day] && (fit.Days[day].IsWorking || !isWorkingDaysOnly))];
        double[] counts = [.. Enumerable.Range(1, MaxDays)];
        ownWeights = [.. days.Select((day, first) => counts[..(CountBefore(day + MaxDays) - first)])];
    }

    /// <summary>The run that explains most; null if none changes use by <paramref name="minChange"/>.</summary>
    public Stretch? FindBest(int minDays, double minChange)
    {
        for (; columnsRemoved < fit.Basis.Count; columnsRemoved++)
        {
            RemoveMimicked(RunningSums(fit.Basis[columnsRemoved]));
        }

        var residualSums = RunningSums(fit.Residuals);
        Stretch? best = null;
        var bestExplained = 0.0;
        for (var first = 0; first < days.Length; first++)
        {
            var weights = ownWeights[first];
            for (var count = minDays; count <= weights.Length; count++)
            {
                var ownWeight = weights[count - 1];
                var sum = residualSums[first + count] - residualSums[first];
                if (sum * sum > bestExplained * ownWeight && ownWeight >= 1 && Math.Abs(sum) >= minChange * ownWeight)
                {
                    bestExplained = sum * sum / ownWeight;
                    var lastDay = days[first + count - 1];
                    best = new Stretch(days[first], lastDay, isWorkingDaysOnly, sum / ownWeight, bestExplained);
                }
            }
        }

        return best;
    }

    private int CountBefore(int day)
    {
        var found = Array.BinarySearch(days, day);
        return found >= 0 ? found : ~found;
    }

    /// <summary>At index i, the sum over the first i of the days.</summary>
    private double[] RunningSums(double[] daily)
    {
        var sums = new double[days.Length + 1];
        for (var at = 0; at < days.Length; at++)
        {
            sums[at + 1] = sums[at] + daily[days[at]];
        }

        return sums;
    }

    private void RemoveMimicked(double[] columnSums)
    {
        for (var first = 0; first < days.Length; first++)
        {
            var weights = ownWeights[first].AsSpan();
            var sumsToEnd = columnSums.AsSpan(first + 1, weights.Length);
            var weightVectors = MemoryMarshal.Cast<double, Vector<double>>(weights);
            var sumVectors = MemoryMarshal.Cast<double, Vector<double>>(sumsToEnd);
            var sumBefore = new Vector<double>(columnSums[first]);
            for (var at = 0; at < weightVectors.Length; at++)
            {
                var products = sumVectors[at] - sumBefore;
                weightVectors[at] -= products * products;
            }

            for (var at = weightVectors.Length * Vector<double>.Count; at < weights.Length; at++)
            {
                var product = sumsToEnd[at] - columnSums[first];
                weights[at] -= product * product;
            }
        }
    }
}
