using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Days;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Maps;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;
using EnergyFunctions.Modeling.Numerics;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Daily;

/// <summary>A regression of load per hour in each neighborhood.</summary>
/// <remarks>
/// Each is drawn towards b0, the regression over all days, so that a thin neighborhood stays sane:
/// <c>b = inv(X'X + kI) (X'y + k b0)</c>, with the penalty k counted in days.
/// </remarks>
internal sealed record DailyRegressions(double[][] ByNeighborhood, Scale Load)
{
    private const double PenaltyDays = 2;

    /// <summary>Just enough to give a kind of day that never occurs a zero coefficient.</summary>
    private const double OverallPenalty = 1e-6;

    public static DailyRegressions Fit(
        double[][] columns, double[] loadPerHour, int[] days, int[] neighborhoodOfDay, int count)
    {
        var overall = Ridge(columns, loadPerHour, days, prior: new double[columns.Length], OverallPenalty);
        var byNeighborhood = new double[count][];
        for (var neighborhood = 0; neighborhood < count; neighborhood++)
        {
            var ownDays = Array.FindAll(days, day => neighborhoodOfDay[day] == neighborhood);
            byNeighborhood[neighborhood] = Ridge(columns, loadPerHour, ownDays, prior: overall, PenaltyDays);
        }

        return new DailyRegressions(byNeighborhood, Scale.Measure(Known.Gather(loadPerHour, days)));
    }

    /// <summary>Each training day's total, predicted from the other folds.</summary>
    public static double[] HeldOut(TrainingDays days, NeighborhoodMap map)
    {
        var columns = DailyTerms.Measure(days, map.Space).Columns(days.Days, days.Coefficients);
        var neighborhoodOfDay = map.Classify(days.Coefficients);
        return days.HeldOut(fittedDays =>
        {
            var regressions = Fit(columns, days.LoadPerHour, fittedDays, neighborhoodOfDay, map.Count());
            return regressions.LoadPerHour(columns, neighborhoodOfDay);
        });
    }

    public double[] LoadPerHour(double[][] columns, int[] neighborhoodOfDay)
    {
        var loads = Array.ConvertAll(ByNeighborhood, coefficients => LinearRegression.Combine(columns, coefficients));
        return [.. neighborhoodOfDay.Select(LoadOn)];

        double LoadOn(int neighborhood, int day) =>
            neighborhood == SelfOrganizingMap.NoUnit ? double.NaN : Load.Floor(loads[neighborhood][day]);
    }

    private static double[] Ridge(double[][] columns, double[] response, int[] days, double[] prior, double penalty)
    {
        if (days.Length == 0)
        {
            return prior;
        }

        var features = Array.ConvertAll(columns, column => Known.Gather(column, days));
        var targets = Known.Gather(response, days);
        var gram = Gram.Compute(features);
        var products = new double[prior.Length];
        for (var term = 0; term < prior.Length; term++)
        {
            gram[(term * prior.Length) + term] += penalty;
            products[term] = TensorPrimitives.Dot<double>(features[term], targets) + (penalty * prior[term]);
        }

        return new Cholesky(gram, prior.Length).Solve(products);
    }
}
