using EnergyFunctions.Fixtures.Simulation;
using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Baselines.TimeOfWeek;
using EnergyFunctions.Modeling.Forecasts;
using EnergyFunctions.Modeling.Savings;
using EnergyFunctions.Modeling.Savings.Events;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Training;
using MathNet.Numerics.LinearAlgebra;

namespace EnergyFunctions.Benchmarks.Baselines;

internal sealed class BaselineSpeedBenchmark : IBenchmark
{
    public string Name => "baseline-speed";

    public string Usage =>
        "Processor time of each baseline model and answer on a simulated meter-year, "
        + "and of a dense QR on time-of-week's design.";

    public Task RunAsync(string[] arguments)
    {
        var site = new SimulatedOffice().Simulate();
        var analysis = MeterAnalysis.Run(site.Meter("electricity"));
        var training = analysis.Training;
        var baseline = analysis.Baseline();
        Show("time-of-week, one fit", () => new TimeOfWeekFitter(training, harmonics: 0).Fit(training.Readings));
        var (design, response) = DenseProblem(training);
        Show($"MathNet QR, {design.RowCount} x {design.ColumnCount}", () => design.QR().Solve(response), repeats: 3);
        foreach (var model in BaselineCatalog.Models)
        {
            Show($"{model.Name}, validated", () => FittedModel.Run(model, training));
        }

        Show("everything, with the forecasters", () => FitEverything(site.Meter("electricity")), repeats: 3);
        Show("ensemble, two years predicted", () => analysis.Baseline());
        Show("a year of hourly baseline rows", () =>
            BaselineTable.Tabulate(baseline, new BaselineQuery { From = analysis.Meter.Reporting()!.From }));
        Show("a year's savings", () => SavingsCalculator.Calculate(baseline, new SavingsQuery()));
        Show("events", () => EventFinder.Find(baseline));
        Show("normalised savings", () => NormalizedSavings.Calculate(analysis.Meter, site.Measured));
        Console.WriteLine($"{"ensemble, stored",-36}{baseline.Model.ToBytes().Length / 1024,9} KiB");
        return Task.CompletedTask;
    }

    private static void FitEverything(MeterData meter)
    {
        MeterAnalysis.Run(meter);
        var fitter = new ForecasterFitter(ForecastTraining.LatestYear(meter), meter.Settings.Forecast);
        foreach (var name in ForecasterCatalog.Names)
        {
            fitter.Fit(name);
        }
    }

    private static void Show(string label, Action work, int repeats = 9) =>
        Console.WriteLine($"{label,-36}{1000 * CoreTime.MedianSeconds(work, repeats),9:F1} ms");

    /// <summary>
    /// The same ridge regression written out: a column for each hour of the week, and a row for each penalty.
    /// </summary>
    private static (Matrix<double> Design, Vector<double> Response) DenseProblem(TrainingSet training)
    {
        const int CellCount = 7 * 24;
        var fitter = new TimeOfWeekFitter(training, harmonics: 0);
        var rowCount = fitter.Cells.Length;
        var terms = fitter.Terms;
        var design = CreateMatrix.Dense(rowCount + terms.Count, CellCount + terms.Count, (int row, int column) => row
            >= rowCount
                ? (column - CellCount == row - rowCount ? Math.Sqrt(24 * terms[row - rowCount].PenaltyDays) : 0)
            : column < CellCount ? (fitter.Cells[row] == column ? 1 : 0)
            : terms[column - CellCount].Values[row]);
        return (design, CreateVector.Dense<double>([.. training.Readings, .. new double[terms.Count]]));
    }
}
