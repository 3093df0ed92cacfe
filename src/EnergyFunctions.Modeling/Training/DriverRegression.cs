using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Training;

/// <summary>Measures the drivers' effects apart from those of the schedule and the weather.</summary>
/// <remarks>
/// E / hours = a(cell) + Σ b (T - knot)+ + Σ c period + Σ s z, where a cell is an hour or a day of the week and z is a
/// driver in standard deviations. Taking each cell's mean from every column removes a(cell) (Frisch and Waugh 1933).
/// </remarks>
/// <param name="SlopesPerHour">s for each driver.</param>
/// <param name="SquaredErrorSum">What the regression leaves unexplained.</param>
internal sealed record DriverRegression(double[] SlopesPerHour, double SquaredErrorSum)
{
    /// <summary>
    /// A driver that strays less than this from the schedule, in deviations, shows no effect of its own.
    /// </summary>
    private const double MinOwnDeviation = 0.01;

    private static readonly double[] KnotQuantiles = [0, 0.2, 0.4, 0.6, 0.8];
    private static readonly double[] KnotQuantilesForBills = [0, 0.5];

    public static DriverRegression Fit(TrainingSet training, IReadOnlyList<Driver> drivers)
    {
        var rows = training.Conditions.Rows(training.Resolution);
        var others = TemperatureHinges(training).Concat(PeriodFlags(training, rows)).ToList();
        int[] known = [.. Enumerable.Range(0, rows.Length).Where(IsKnown)];
        var cellOfRow = Cells(training, rows.Length);
        int[] cells = [.. known.Select(row => cellOfRow[row])];

        List<double[]> columns = [.. others.Select(WithinCells)];
        foreach (var driver in drivers)
        {
            var own = WithinCells(driver.Standardised(training.Conditions, training.Resolution).Values);
            columns.Add(own.RootMeanSquare() >= MinOwnDeviation ? own : new double[own.Length]);
        }

        var usePerHour = WithinCells([.. training.Readings.Select((reading, row) => reading / rows[row].HourCount)]);
        var fit = new LinearRegression(columns, usePerHour);
        return new DriverRegression(fit.Coefficients[others.Count..], fit.SquaredErrorSum);

        bool IsKnown(int row) =>
            double.IsFinite(training.Readings[row]) && others.TrueForAll(column => double.IsFinite(column[row]));

        double[] WithinCells(double[] column) => LessCellMeans(Known.Gather(column, known), cells);
    }

    private static double[] LessCellMeans(double[] values, int[] cells)
    {
        var sums = new double[DayGrouping.Schedule.CellCount];
        var counts = new int[sums.Length];
        foreach (var (index, cell) in cells.Index())
        {
            sums[cell] += values[index];
            counts[cell]++;
        }

        return [.. values.Zip(cells, (value, cell) => value - (sums[cell] / counts[cell]))];
    }

    private static int[] Cells(TrainingSet training, int rowCount) => training.Resolution switch
    {
        Resolution.Hour => DayGrouping.Schedule.Cells(training.Timeline),
        Resolution.Day => DayGrouping.Schedule.Groups(training.Timeline),
        _ => new int[rowCount],
    };

    private static IEnumerable<double[]> TemperatureHinges(TrainingSet training)
    {
        if (!training.UsesWeather())
        {
            return [];
        }

        var rowC = training.Conditions.RowMeans(training.Conditions.TemperatureC!, training.Resolution);
        double[] sortedC = [.. rowC.Where(double.IsFinite).Order()];
        return (training.Resolution == Resolution.Bill ? KnotQuantilesForBills : KnotQuantiles)
            .Select(quantile => SortedArrayStatistics.Quantile(sortedC, quantile))
            .Select(knotC => Array.ConvertAll(rowC, temperatureC => Math.Max(0, temperatureC - knotC)));
    }

    private static IEnumerable<double[]> PeriodFlags(TrainingSet training, RowSpan[] rows) =>
        (training.Resolution == Resolution.Bill ? [] : SpecialDays.PeriodsOn(training.Timeline))
            .Select(name => SpecialDays.PeriodFlags(training.Timeline, name))
            .Select(flags => Array.ConvertAll(rows, row => flags[row.FirstDay]));
}
