using EnergyFunctions.Fixtures.Simulation;
using EnergyFunctions.Modeling.Baselines.Neighborhoods;
using EnergyFunctions.Modeling.Savings.NearestDays;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Benchmarks;

internal sealed class NeighborhoodSpeedBenchmark : IBenchmark
{
    public string Name => "neighborhood-speed";

    public string Usage =>
        "Core time of both neighborhood fits, validation included, and of nearest-days limits, "
        + "on a simulated meter-year.";

    public Task RunAsync(string[] arguments)
    {
        var meter = new SimulatedOffice().Simulate().Meter("chilled_water");
        var training = TrainingSet.Prepare(meter);
        var reporting = meter.Conditions.Slice(meter.Reporting()!);
        var fit = new NeighborhoodAnnModel().Fit(training);
        var fitted = fit.Model.Predict(training.Conditions);
        var errors = new NearestDayErrors(training, Resolution.Hour, fit.HeldOut, fitted);

        Report("neighborhood-ann, fit", () => new NeighborhoodAnnModel().Fit(training));
        Report("neighborhood-ann, predict a year", () => fit.Model.Predict(training.Normals.Complete(reporting)));
        Report("neighborhood-linear, fit", () => new NeighborhoodLinearModel().Fit(training));
        Report("nearest-days, build", () => _ = new NearestDayErrors(training, Resolution.Hour, fit.HeldOut, fitted));
        Report("nearest-days, a year's sum", () => errors.For(reporting).Sum(reporting.Rows(Resolution.Day), 0.9));
        Report("nearest-days, a year's hours", () =>
        {
            var limits = errors.For(reporting);
            _ = Enumerable.Range(0, reporting.Timeline.HourCount).Sum(hour => limits.Hour(hour, 0.9).High);
        });
        return Task.CompletedTask;
    }

    private static void Report(string what, Action work) =>
        Console.WriteLine($"{what,-36}{1000 * CoreTime.MedianSeconds(work),8:F1} ms");
}
