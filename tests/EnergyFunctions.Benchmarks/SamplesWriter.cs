using EnergyFunctions.Fixtures.Simulation;

namespace EnergyFunctions.Benchmarks;

/// <summary>Writes the sample sites, and prints the true figures that their README states.</summary>
internal sealed class SamplesWriter : IBenchmark
{
    public string Name => "samples";

    public string Usage => "Writes samples/office and samples/city again from their simulations.";

    public async Task RunAsync(string[] arguments)
    {
        foreach (var sample in SampleSite.All())
        {
            Directory.CreateDirectory(sample.Folder);
            foreach (var (name, text) in sample.Files())
            {
                await File.WriteAllTextAsync(Path.Combine(sample.Folder, name), text);
            }

            Console.WriteLine($"Wrote samples/{sample.Name}");
        }

        var city = new SimulatedCity();
        var truth = city.Truth();
        var year = city.Simulate().Settings.Baseline!;
        var total = truth.Sum(truth.Total, year);
        var uses = truth.EndUses();
        var airConditioning = uses.Chillers.Concat(uses.Pumps!).Concat(uses.Fans!).Sum();
        Console.WriteLine(
            $"City, {year}: {total:N0} MWh; sensible {truth.Sum(truth.Sensible, year) / total:P1}, "
            + $"latent {truth.Sum(truth.Latent, year) / total:P1}, "
            + $"cooling {truth.CoolingShare(year):P1}, air conditioning "
            + $"{airConditioning / (airConditioning + uses.Other.Sum()):P1}");
    }
}
