using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Training.Stretches;

/// <summary>
/// Finds the runs of days on which use stood clearly above or below what calendar and weather explain.
/// </summary>
/// <remarks>
/// Runs are added to a daily regression one at a time, the most telling first, for as long as each is far beyond the
/// noise. The regression is refitted with each, so a summer closure is not mistaken for an effect of warm weather.
/// </remarks>
internal sealed class StretchSearch
{
    private const int MaxStretches = 12;
    private const int MinDays = 3;

    /// <summary>In the logarithm of use.</summary>
    private const double MinChange = 0.04;

    /// <summary>
    /// In standard errors. It is high because some 100,000 runs are tried, and days share their errors.
    /// </summary>
    private const double MinT = 5;

    /// <summary>The level at an edge is the mean of this many days on each side.</summary>
    private const int EdgeDays = 5;

    private StretchSearch(TrainingSet training)
    {
        Fit = new DailyResiduals(training);
        Before = Fit.Copy();
        var found = new List<Stretch>();
        StretchScan[] scans = [new(Fit, isWorkingDaysOnly: false), new(Fit, isWorkingDaysOnly: true)];
        while (found.Count < MaxStretches && FindBest(scans) is { } best)
        {
            var variance = (Fit.SquaredErrorSum - best.ExplainedSquares) / Fit.DegreesOfFreedom;
            if (best.ExplainedSquares < MinT * MinT * variance)
            {
                break;
            }

            found.Add(best);
            Fit.Add(best.Column(Fit));
        }

        double[][] columns = [.. found.Select(run => Before.Unexplained(run.Column(Fit)))];
        var together = new LinearRegression(columns, Before.Residuals);
        Stretches = [.. found.Zip(together.Coefficients, (run, change) => run with { Change = change })];
    }

    /// <summary>The regression without any stretch.</summary>
    public DailyResiduals Before { get; }

    /// <summary>The regression with every stretch in it.</summary>
    public DailyResiduals Fit { get; }

    /// <summary>The most telling first, with their changes fitted together.</summary>
    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>Null for bills, and where too little of a year was read to tell a stretch from a season.</summary>
    public static StretchSearch? Run(TrainingSet training) =>
        training.Resolution != Resolution.Bill && training.ShowsSeasons() ? new StretchSearch(training) : null;

    /// <summary>
    /// The smaller of the jumps at a stretch's two edges, as a share of its change. A fade is near 0.
    /// </summary>
    public double Sharpness(Stretch stretch)
    {
        int[] days = [.. Enumerable.Range(0, Fit.Days.Length)
            .Where(day => Fit.IsRead[day] && (Fit.Days[day].IsWorking || !stretch.IsWorkingDaysOnly))];
        int[] inside = [.. days.Where(day => day >= stretch.FirstDay && day <= stretch.LastDay)];
        double[] jumps =
        [
            Level(inside.Take(EdgeDays)) - Level(days.Where(day => day < stretch.FirstDay).TakeLast(EdgeDays)),
            Level(inside.TakeLast(EdgeDays)) - Level(days.Where(day => day > stretch.LastDay).Take(EdgeDays)),
        ];
        return jumps.Where(double.IsFinite).Select(jump => jump / stretch.Change).DefaultIfEmpty().Min();

        double Level(IEnumerable<int> some) => some.Select(day => Before.Residuals[day]).Mean();
    }

    /// <summary>
    /// The root mean square of the weeks' mean residuals: how far the level strays for no reason found.
    /// </summary>
    public double WeeklyNoise() => Enumerable.Range(0, Fit.Days.Length)
        .Where(day => Fit.IsRead[day])
        .GroupBy(day => day / 7, day => Fit.Residuals[day])
        .Select(week => week.Average())
        .RootMeanSquare();

    private static Stretch? FindBest(StretchScan[] scans) => scans
        .Select(scan => scan.FindBest(MinDays, MinChange))
        .OfType<Stretch>()
        .MaxBy(stretch => stretch.ExplainedSquares);
}
