using EnergyFunctions.Fixtures;
using EnergyFunctions.Fixtures.Simulation;
using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.CoolingChangePoint;
using EnergyFunctions.Modeling.Baselines.UrbanHourly;
using EnergyFunctions.Modeling.Cooling;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Benchmarks;

/// <summary>
/// The two cooling models: their time on the simulated city, and their errors and shares on real sites.
/// </summary>
internal sealed class CoolingBenchmark : IBenchmark
{
    private static readonly IBaselineModel[] Models = [new CoolingChangePointModel(), new UrbanHourlyModel()];

    public string Name => "cooling";

    public string Usage =>
        "[SITE...]  Fit time of both cooling models, and their CV(RMSE) and shares on real sites (four cities and "
        + "campuses by default).";

    public Task RunAsync(string[] arguments)
    {
        var city = new SimulatedCity().Simulate().Meter("load");
        var year = TrainingSet.Prepare(city);
        foreach (var model in Models)
        {
            Console.WriteLine($"{model.Name}: {CoreTime.MedianSeconds(() => model.Fit(year)):F3} s of one core per meter-year, with validation");
        }

        Console.WriteLine($"{"",-58}{"fit",8}{"held out",9}{"next",8}{"bias",8}{"seconds",8}");
        Report("simulated-city", city);
        if (SharedData.WhyAbsent is { } why)
        {
            Console.WriteLine(why);
            return Task.CompletedTask;
        }

        foreach (
            var name in arguments.Length > 0
                ? arguments
                : ["ercot-houston", "panama-grid", "victoria-grid", "asu-tempe-campus"])
        {
            var site = SiteFolder.Load(SharedData.SitePath(name));
            foreach (var series in site.Meters)
            {
                Report(name, site.Meter(series.Name));
            }
        }

        return Task.CompletedTask;
    }

    private static void Report(string site, MeterData meter)
    {
        var training = TrainingSet.Prepare(meter);
        foreach (var model in Models)
        {
            Console.WriteLine($"{$"{site} {meter.Series.Name}",-36} {model.Name,-21}{model.WhyNot(training) ?? Scores(meter, training, model)}");
        }
    }

    private static string Scores(MeterData meter, TrainingSet training, IBaselineModel model)
    {
        BaselineFit fit = null!;
        var seconds = CoreTime.Seconds(() => fit = model.Fit(training));
        var resolution = model.ResolutionFor(training.Resolution);
        var readings = training.ReadingsAt(resolution);
        var inSample = Accuracy.Score(readings, fit.Model.Predict(training.Conditions), fit.Model.ParameterCount);
        var next = meter.Reporting() is { } reporting
            ? Later(TrainingSet.Prepare(meter, reporting), training, fit.Model, resolution)
            : Accuracy.Score([], []);
        return $"{inSample.CvRmse,8:P1}{Accuracy.Score(readings, fit.HeldOut).CvRmse,9:P1}{next.CvRmse,8:P1}{next.Nmbe,8:P1}{seconds,8:F2}  "
            + Shares(meter, training, model.Name, fit.Model);
    }

    private static Accuracy Later(
        TrainingSet later,
        TrainingSet training,
        IFittedBaseline fitted,
        Resolution resolution
    ) => Accuracy.Score(later.ReadingsAt(resolution), fitted.Predict(training.Normals.Complete(later.Conditions)));

    private static string Shares(MeterData meter, TrainingSet training, string name, IFittedBaseline fitted)
    {
        try
        {
            var answer = CoolingSplit.Calculate(meter, training, name, fitted, new CoolingQuery());
            return $"cooling {answer.CoolingShare:P1} (peak day {answer.PeakCoolingShare:P1}), "
                + $"humidity {answer.Components.Humidity / answer.Total:P1}, "
                + $"heating {answer.Components.Heating / answer.Total:P1}";
        }
        catch (InsufficientDataException)
        {
            return "no cooling response";
        }
    }
}
