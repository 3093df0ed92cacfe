using EnergyFunctions.Modeling.Settings;

namespace EnergyFunctions.Modeling.Baselines.ChangePoint;

/// <summary>The exact least-squares curve of each form.</summary>
/// <remarks>
/// The points are sorted by temperature. Each place at which they can be split gives a few candidates for the cold end
/// and for the warm end (<see cref="SlopedEnd"/>), and running sums give any candidate's error without a further pass.
/// </remarks>
internal sealed class ChangePointSearch
{
    private readonly double[] sortedC;

    /// <summary>At index i, the sums over the i coldest points.</summary>
    private readonly Moments[] runningSums;
    private readonly int minPoints;
    private readonly List<SlopedEnd> coldEnds = [];
    private readonly List<SlopedEnd> warmEnds = [];

    /// <param name="points">With known use and temperature.</param>
    /// <param name="minPoints">The fewest that any segment of a curve may hold.</param>
    public ChangePointSearch(IEnumerable<UsePoint> points, int minPoints)
    {
        UsePoint[] sorted = [.. points.OrderBy(point => point.TemperatureC)];
        this.minPoints = minPoints;
        sortedC = Array.ConvertAll(sorted, point => point.TemperatureC);
        runningSums = new Moments[sorted.Length + 1];
        foreach (var (index, point) in sorted.Index())
        {
            var own = Moments.ForPoint(point.TemperatureC, point.UsePerDay, weight: point.Days);
            runningSums[index + 1] = runningSums[index] + own;
        }

        for (var split = minPoints; split <= sorted.Length - minPoints; split++)
        {
            coldEnds.AddRange(EndsAt(split, runningSums[split]));
            warmEnds.AddRange(EndsAt(split, AllPoints - runningSums[split]));
        }
    }

    private Moments AllPoints => runningSums[^1];

    /// <summary>The best curve of every form that has one with physical slopes.</summary>
    public IEnumerable<ChangePointCurve> Curves() =>
        Enum.GetValues<ChangePointForm>().Select(Best).OfType<ChangePointCurve>();

    /// <summary>Null if the form has no curve with physical slopes, or is a degree-day form.</summary>
    public ChangePointCurve? Best(ChangePointForm form) => form switch
    {
        ChangePointForm.Mean => new ChangePointCurve(form, AllPoints.MeanY, null, null, AllPoints.ErrorAboutMean),
        ChangePointForm.TwoParameter => StraightLine(),
        ChangePointForm.ThreeParameterHeating => BestWithFlatBase(form, coldEnds, [SlopedEnd.None(sortedC.Length)]),
        ChangePointForm.ThreeParameterCooling => BestWithFlatBase(form, [SlopedEnd.None(0)], warmEnds),
        ChangePointForm.FourParameter => BestWithTwoSlopes(),
        ChangePointForm.FiveParameter => BestWithFlatBase(form, coldEnds, warmEnds),
        _ => null,
    };

    /// <summary>The 4P curve in which a cold and a warm end with the same place meet.</summary>
    private static ChangePointCurve Join(SlopedEnd cold, SlopedEnd warm)
    {
        var linear = cold.Linear + warm.Linear;
        var basePerDay = cold.IsPinned
            ? linear / (cold.Quadratic + warm.Quadratic)
            : cold.Points.HeightWhereLineMeets(warm.Points);
        var error = cold.Constant + warm.Constant - (basePerDay * linear);
        return new ChangePointCurve(
            ChangePointForm.FourParameter, basePerDay, cold.HeatingLeg(basePerDay), warm.CoolingLeg(basePerDay), error);
    }

    /// <summary>The change point lies on one of the two temperatures beside the split, or between them.</summary>
    private SlopedEnd[] EndsAt(int split, Moments points)
    {
        var lowC = sortedC[split - 1];
        var highC = sortedC[split];
        if (highC <= lowC || !points.HasSpread)
        {
            return [];
        }

        return
        [
            SlopedEnd.Pinned(split, points, lowC),
            SlopedEnd.Free(split, points, lowC, highC),
            SlopedEnd.Pinned(split, points, highC),
        ];
    }

    /// <summary>A line is written as two legs that start at the mean temperature.</summary>
    private ChangePointCurve? StraightLine()
    {
        var all = AllPoints;
        if (sortedC.Length <= minPoints || !all.HasSpread)
        {
            return null;
        }

        var heating = new Leg(all.MeanX, -all.Slope);
        var cooling = new Leg(all.MeanX, all.Slope);
        return new ChangePointCurve(ChangePointForm.TwoParameter, all.MeanY, heating, cooling, all.ErrorAboutLine);
    }

    /// <summary>Use must rise away from the base on each side that slopes.</summary>
    /// <remarks>The three segments' errors add to Q b² - 2 L b + C, which is least at the base b = L / Q.</remarks>
    private ChangePointCurve? BestWithFlatBase(ChangePointForm form, List<SlopedEnd> colds, List<SlopedEnd> warms)
    {
        // The flat segment's sums are a difference of running sums, so each end can take its own side of them.
        var warmParts = warms.ConvertAll(warm => ErrorParts.WithSums(warm, runningSums[warm.Split], sign: 1)).ToArray();
        ChangePointCurve? best = null;
        var bestError = double.PositiveInfinity;
        foreach (var cold in colds)
        {
            var coldPart = ErrorParts.WithSums(cold, runningSums[cold.Split], sign: -1);
            for (var index = warms.Count - 1; index >= 0 && warmParts[index].Split - cold.Split >= minPoints; index--)
            {
                ref var warmPart = ref warmParts[index];
                var linear = coldPart.Linear + warmPart.Linear;
                var basePerDay = linear / (coldPart.Quadratic + warmPart.Quadratic);
                var error = coldPart.Constant + warmPart.Constant - (basePerDay * linear);
                if (error >= bestError)
                {
                    continue;
                }

                var warm = warms[index];
                if ((cold.IsNone || cold.SlopeFrom(basePerDay) < 0) && (warm.IsNone || warm.SlopeFrom(basePerDay) > 0))
                {
                    var heating = cold.HeatingLeg(basePerDay);
                    var cooling = warm.CoolingLeg(basePerDay);
                    best = new ChangePointCurve(form, basePerDay, heating, cooling, error);
                    bestError = error;
                }
            }
        }

        return best;
    }

    /// <summary>It must bend upwards: a peak in mild weather has no physical cause, and runs on below zero.</summary>
    private ChangePointCurve? BestWithTwoSlopes() => coldEnds
        .Join(warmEnds, cold => cold.Place, warm => warm.Place, Join)
        .Where(curve => curve.HasPhysicalSlopes())
        .MinBy(curve => curve.SquaredErrorSum);

    /// <summary>An end's Q, L and C, with its side of the flat segment's added.</summary>
    private readonly record struct ErrorParts(int Split, double Quadratic, double Linear, double Constant)
    {
        public static ErrorParts WithSums(SlopedEnd end, Moments sums, int sign) => new(
            end.Split, end.Quadratic + (sign * sums.W), end.Linear + (sign * sums.Y), end.Constant + (sign * sums.YY));
    }
}
