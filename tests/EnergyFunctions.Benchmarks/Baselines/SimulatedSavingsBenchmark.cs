using System.Globalization;
using EnergyFunctions.Fixtures;
using EnergyFunctions.Fixtures.Simulation;
using EnergyFunctions.Modeling.Baselines.ChangePoint;
using EnergyFunctions.Modeling.Baselines.Ensemble;
using EnergyFunctions.Modeling.Baselines.TimeOfWeek;
using EnergyFunctions.Modeling.Savings;
using EnergyFunctions.Modeling.Savings.Bands;
using EnergyFunctions.Modeling.Savings.Events;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Benchmarks.Baselines;

/// <summary>
/// Simulated offices with known savings and no drift: is the answer unbiased, does model-error cover, are events right?
/// </summary>
internal sealed class SimulatedSavingsBenchmark : IBenchmark
{
    private const double InjectedFactor = 1.15;
    private const int InjectedDays = 42;

    private readonly Tally tally = new(
        "meter and model",
        ("bias_points", Statistics.Mean),
        ("rms_points", Statistics.RootMeanSquare),
        ("year_cover", Statistics.Mean),
        ("year_cover_at_50", Statistics.Mean),
        ("month_cover", Statistics.Mean),
        ("any_false_shift", Statistics.Mean),
        ("unusual_days", Statistics.Mean),
        ("shift_found", Statistics.Mean));

    public string Name => "simulated-savings";

    public string Usage =>
        "[SEEDS]: bias, model-error coverage and events on simulated offices, three meters each, by hour, "
        + "day and bill.";

    public Task RunAsync(string[] arguments)
    {
        foreach (
            var seed in Enumerable.Range(
                1,
                int.Parse(arguments.ElementAtOrDefault(0) ?? "40", CultureInfo.InvariantCulture)))
        {
            var office = new SimulatedOffice { Seed = seed };
            var site = office.Simulate();
            var unchanged = (office with { ElectricitySaving = 0, ChilledWaterSaving = 0 }).Simulate();
            var from = office.Start.PlusYears(1).PlusDays(new Random(seed).Next(60, 300));
            var injected = new DateRange(from, from.PlusDays(InjectedDays - 1));
            foreach (
                var coarsen in new Func<SiteData, SiteData>[]
                {
                    data => data,
                    data => data.ByDay(),
                    data => data.ByBill(30, 31, 28, 33),
                })
            {
                foreach (var name in site.Meters.Select(meter => meter.Name))
                {
                    Measure(
                        coarsen(site).Meter(name),
                        coarsen(unchanged).Meter(name),
                        coarsen(site.Scaled(injected, InjectedFactor)).Meter(name),
                        injected);
                }
            }
        }

        tally.Print();
        return Task.CompletedTask;
    }

    private void Measure(MeterData meter, MeterData unchanged, MeterData shifted, DateRange injected)
    {
        var analysis = MeterAnalysis.Run(meter, [new ChangePointModel(), new TimeOfWeekModel(), new EnsembleModel()]);
        foreach (var model in analysis.Models.Where(model => model.Fit is not null))
        {
            // Against the unchanged building's readings, the true savings are zero.
            var baseline = analysis.Baseline(model.Name);
            var against = new MeterBaseline(unchanged, analysis.Training, model, baseline.Predicted);
            var query = new SavingsQuery { Uncertainty = UncertaintyMethod.ModelError };
            var year = SavingsCalculator.Calculate(against, query);
            var atHalf = SavingsCalculator.Calculate(against, query with { Confidence = 0.5 });
            var events = EventFinder.Find(baseline).Rows;
            var found = EventFinder
                .Find(new MeterBaseline(shifted, analysis.Training, model, baseline.Predicted))
                .Rows.Any(row =>
                    row is { Kind: EventKind.LevelShift, Size: > 0 }
                    && 2 * injected.Overlap(new DateRange(row.From, row.To))?.DayCount() >= InjectedDays);
            tally.Add(
                $"{meter.Series.Resolution} {model.Name}",
                100 * year.Fraction,
                100 * year.Fraction,
                Tally.Flag(year.Low <= 0 && year.High >= 0),
                Tally.Flag(atHalf.Low <= 0 && atHalf.High >= 0),
                year.Rows.Average(row => Tally.Flag(row.Low <= 0 && row.High >= 0)),
                Tally.Flag(events.Any(row => row.Kind == EventKind.LevelShift)),
                events.Count(row => row.Kind == EventKind.UnusualDay),
                meter.Series.Name == "electricity" ? Tally.Flag(found) : double.NaN);
        }
    }
}
