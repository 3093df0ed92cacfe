using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Baselines.Ensemble;
using EnergyFunctions.Modeling.Baselines.TimeOfWeek;
using EnergyFunctions.Modeling.Savings;
using EnergyFunctions.Modeling.Savings.Verdicts;
using EnergyFunctions.Modeling.Training;
using static EnergyFunctions.Modeling.Tests.OfficeMeters;

namespace EnergyFunctions.Modeling.Tests.Baselines.Ensemble;

public class EnsembleModelTests
{
    [Fact]
    public void A_steady_building_has_four_equal_members_and_carries_almost_no_level()
    {
        var fit = Assert.IsType<FittedEnsemble>(Hourly.Baseline().Model.Fit);

        Assert.Equal([0.25, 0.25, 0.25, 0.25], fit.Blend.Members.Select(member => member.Weight));
        Assert.Equal(0, fit.Level.Carried, 0.01);
        Assert.Null(Hourly.Baseline().Model.Score.Note);
    }

    [Fact]
    public void A_lasting_step_in_the_baseline_is_carried_forward_for_as_long_as_is_asked_and_told()
    {
        var stepped = Site.Scaled(Days(2023, 7, 1, 550), 1.2).ByDay();
        var analysis = Analyse(stepped);

        var held = SavingsCalculator.Calculate(analysis.Baseline(), new());
        var plain = SavingsCalculator.Calculate(analysis.Baseline(TimeOfWeekModel.ModelName), new());

        Assert.Equal(0.18, Fraction(memoryYears: 100), 0.01);
        Assert.Equal(plain.Fraction, Fraction(memoryYears: 0), 0.015);
        Assert.Equal(Fraction(memoryYears: 100), held.Fraction, 0.001);
        Assert.InRange(Fraction(memoryYears: 3), 0.16, held.Fraction - 0.005);
        Assert.Equal(Fraction(memoryYears: 0), held.CarriedLevel!.FractionWithout, 1e-9);
        Assert.Contains(held.Verdict.Cautions, caution => caution.Contains("carried on", StringComparison.Ordinal));
        Assert.Equal(0, analysis.Baseline().Model.Score.Fit!.Nmbe, 0.001);
        Assert.StartsWith("Use seems to have risen during the baseline", held.Notes[0], StringComparison.Ordinal);
        Assert.Contains(held.Notes[0], MeterWarnings.List(analysis.Meter, analysis.Training, analysis.Ranking));

        double Fraction(double memoryYears)
        {
            var settings = stepped.Settings with
            {
                Models = new() { Ensemble = new() { LevelMemoryYears = memoryYears } },
            };
            return SavingsCalculator
                .Calculate(Analyse(stepped with { Settings = settings }).Baseline(), new())
                .Fraction;
        }
    }

    [Fact]
    public void A_smooth_season_that_the_weather_does_not_explain_is_no_change_of_level()
    {
        // As daylight does, it peaks at the turn of the year, where a level would be read off.
        var site = Site.WithReadings(
            (reading, hour) => reading * (1 + (0.15 * Math.Cos(Math.Tau * (hour + 240) / 8766))));

        Assert.Equal(0.18, SavingsCalculator.Calculate(Analyse(site).Baseline(), new()).Fraction, 0.012);
    }

    [Fact]
    public void A_shutdown_in_the_last_weeks_does_not_set_the_next_year_and_is_told()
    {
        var savings = SavingsCalculator.Calculate(
            Analyse(Site.Scaled(Days(2023, 12, 4, 28), 0).ByDay()).Baseline(),
            new());

        Assert.Equal(0.18, savings.Fraction, 0.03);
        Assert.Contains("as outages", savings.Notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Trees_do_not_hold_the_average_back_in_weather_beyond_the_baselines()
    {
        var fit = (FittedEnsemble)Hourly.Baseline().Model.Fit!;
        var heatWave = Site.Measured.Slice(Days(2024, 7, 15, 2)).WarmerBy(40);
        double[][] members =
        [
            .. fit.Blend.Members.Select(member => Enumerable.Repeat(member.LevelsOff ? 100.0 : 200, 48).ToArray()),
        ];

        Assert.All(fit.Blend.Mean(heatWave, members), energy => Assert.InRange(energy, 195, 200));
        Assert.All(fit.Blend.Mean(Site.Measured.Slice(Days(2024, 4, 15, 2)), members), energy =>
            Assert.Equal(150, energy));
    }

    [Fact]
    public void A_member_that_validates_badly_gets_no_weight()
    {
        // A load that switches at one temperature and one hour suits trees, and no regression on ramps.
        var site = Site.WithReadings(
            (_, hour) =>
                Site.Measured.Timeline.ClockHour[hour] < 6 ? 50
                : Site.Measured.TemperatureC![hour] > 15 ? 90
                : 10);

        var fit = (FittedEnsemble)new EnsembleModel().Fit(TrainingSet.Prepare(site.Meter(Electricity))).Model;

        Assert.Equal("boosted-trees with seasons", fit.Blend.Members.Single(member => member.Weight > 0).Name);
    }

    [Fact]
    public void A_short_baseline_has_no_seasonal_members()
    {
        var fit = (FittedEnsemble)
            new EnsembleModel().Fit(TrainingSet.Prepare(Site.Meter(Electricity), Days(2023, 3, 1, 90))).Model;

        Assert.Equal(["time-of-week", "boosted-trees", "networks"], fit.Blend.Members.Select(member => member.Name));
    }

    [Fact]
    public void Without_weather_a_second_set_of_trees_stands_in_for_the_networks()
    {
        var fit = (FittedEnsemble)Analyse(Site.WithoutWeather()).Baseline().Model.Fit!;

        Assert.Equal(
            ["time-of-week", "boosted-trees", "time-of-week with seasons", "boosted-trees with seasons"],
            fit.Blend.Members.Select(member => member.Name));
    }

    [Fact]
    public void Bills_keep_change_point()
    {
        var ranking = Analyse(Site.ByBill(30, 31)).Ranking;

        Assert.Equal("change-point", ranking.Selected);
        Assert.Equal(FitState.Skipped, ranking.Models.Single(score => score.Model == EnsembleModel.ModelName).State);
    }

    [SharedDataFact]
    public void A_real_retrofit_saves_what_the_peers_say()
    {
        var site = SiteFolder.Load(SharedData.SitePath("building6-retrofit"));

        // nmecr reports 22.9% and OpenDSM 24.0%.
        Assert.InRange(
            SavingsCalculator.Calculate(Analyse(site, site.Meters[0].Name).Baseline(), new()).Fraction,
            0.21,
            0.26);
    }
}
