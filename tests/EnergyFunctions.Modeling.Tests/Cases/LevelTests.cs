using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Baselines.Ensemble;
using EnergyFunctions.Modeling.Savings;
using EnergyFunctions.Modeling.Savings.Bands;
using EnergyFunctions.Modeling.Savings.Events;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Sites;
using NodaTime;
using static EnergyFunctions.Modeling.Tests.Cases.SimulatedCase;

namespace EnergyFunctions.Modeling.Tests.Cases;

/// <summary>What is carried from a baseline's end into the time after it, and what is not.</summary>
public class LevelTests
{
    [Fact]
    public void A_school_with_no_calendar_saves_nothing()
    {
        var savings = SavingsOf("school-no-calendar");
        var events = EventFinder.Find(Analysis("school-no-calendar").Baseline());

        Assert.Equal(0, savings.Fraction, 0.03);
        Assert.False(savings.Verdict is { IsDistinguishable: true, Cautions: [] });
        Assert.DoesNotContain(events.Rows, row =>
            row.From == new LocalDate(2022, 4, 16) || row.From == new LocalDate(2022, 4, 17));
    }

    [Fact]
    public void A_shop_with_a_busy_end_of_year_saves_nothing_in_the_year_or_its_first_quarter()
    {
        var quarter = SavingsOf("seasonal-shop", query: new() { To = new(2023, 3, 31) });
        var byGuideline = SavingsOf("seasonal-shop", query: new() { Uncertainty = UncertaintyMethod.Ashrae14 });

        Assert.Equal(0, SavingsOf("seasonal-shop").Fraction, 0.01);
        Assert.Equal(0, quarter.Fraction, 0.015);
        Assert.False(quarter.Verdict.IsDistinguishable);
        Assert.False(byGuideline.Verdict.IsDistinguishable);
    }

    [Fact]
    public void A_retrofit_that_began_in_the_baseline_is_not_carried_on() =>
        Assert.InRange(SavingsOf("late-retrofit").Fraction, 0.13, 0.15);

    [Theory]
    [InlineData(1.0, 1.0, 1.0, 1.35)]
    [InlineData(1.0, 1.1, 1.2, 1.3)]
    [InlineData(1.0, 1.12, 1.12, 1.12)]
    [InlineData(1.25, 1.25, 1.25, 1.25)]
    [InlineData(1.0, 0.8, 0.8, 0.8)]
    public void No_season_from_September_on_makes_a_saving(params double[] septemberToDecember)
    {
        var site = DailyOffice.Simulate(date => date.Month >= 9 ? septemberToDecember[date.Month - 9] : 1);

        Assert.Equal(0, Savings(WithoutEarlierReadings(site)).Fraction, 0.012);
    }

    [Fact]
    public void The_year_before_tells_a_season_from_a_change_that_lasts()
    {
        var seasonal = DailyOffice.Simulate(date => date.Month >= 9 ? 1.2 : 1);
        var grown = DailyOffice.Simulate(date => date >= new LocalDate(2023, 9, 1) ? 1.2 : 1);

        Assert.Equal(StepKind.Unproven, Step(WithoutEarlierReadings(grown)).Kind);
        Assert.Equal(StepKind.Season, Step(seasonal).Kind);
        Assert.Equal(StepKind.Lasting, Step(grown).Kind);
        Assert.Equal(0, Savings(grown).Fraction, 0.025);
    }

    [Theory]
    [InlineData(2, 0.25)]
    [InlineData(4, 0.4)]
    [InlineData(6, 0.3)]
    [InlineData(6, 3.0)]
    [InlineData(9, 2.0)]
    public void A_huge_step_that_has_lasted_is_held_and_makes_no_saving(int month, double factor)
    {
        var from = new LocalDate(2023, month, 1);
        var site = WithoutEarlierReadings(DailyOffice.Simulate(date => date >= from ? factor : 1));

        var step = Step(site);

        Assert.Equal((StepKind.Lasting, from), (step.Kind, step.From));
        Assert.Equal(1, step.Factor / factor, 0.02);
        Assert.Equal(0, Savings(site).Fraction, 0.015);
    }

    [Fact]
    public void Days_before_a_tenfold_rise_are_not_fitted_and_that_is_told()
    {
        var from = new LocalDate(2023, 6, 1);
        var site = WithoutEarlierReadings(DailyOffice.Simulate(date => date >= from ? 10 : 1));

        var savings = Savings(site);

        Assert.Equal(0, savings.Fraction, 0.02);
        Assert.Contains("From 2023-06-01 the meter read several times", savings.Notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void The_year_before_tells_an_early_step_from_a_season_that_starts_the_baseline()
    {
        var fallen = DailyOffice.Simulate(date => date >= new LocalDate(2023, 3, 1) ? 0.8 : 1);
        var seasonal = DailyOffice.Simulate(date => date.Month <= 2 ? 3 : 1);

        Assert.Equal(StepKind.Lasting, Step(fallen).Kind);
        Assert.Equal(0, Savings(fallen).Fraction, 0.012);
        Assert.Equal(StepKind.Season, Step(seasonal).Kind);
        Assert.Equal(0, Savings(seasonal).Fraction, 0.02);
    }

    [Fact]
    public void A_closure_that_starts_the_baseline_is_no_lasting_rise()
    {
        var site = WithoutEarlierReadings(DailyOffice.Simulate(date => date.Month <= 2 ? 0.3 : 1));

        Assert.Equal(0, Savings(site).Fraction, 0.03);
    }

    [Fact]
    public void A_steady_drift_is_carried_on_in_part_and_shown_with_the_savings_without_it()
    {
        var start = new LocalDate(2023, 1, 1);
        var site = DailyOffice.Simulate(date => 1 + (0.16 * Math.Clamp(Period.DaysBetween(start, date) / 365.0, 0, 1)));

        var savings = Savings(WithoutEarlierReadings(site));

        Assert.Equal(-0.074, savings.CarriedLevel!.FractionWithout, 0.01);
        Assert.InRange(savings.CarriedLevel.Amount, 0.01 * savings.Baseline, 0.074 * savings.Baseline);
        Assert.Equal(savings.Savings - savings.CarriedLevel.Amount, savings.CarriedLevel.SavingsWithout, 1e-6);
    }

    private static MeterBaseline Analyse(SiteData site) =>
        MeterAnalysis.Run(site.Meter(site.Meters[0].Name), [new EnsembleModel()]).Baseline();

    private static LevelStep Step(SiteData site) => ((FittedEnsemble)Analyse(site).Model.Fit!).Steps.Single();

    private static SiteData WithoutEarlierReadings(SiteData site) =>
        site.WithReadings((reading, day) => day < 365 ? double.NaN : reading);

    private static SavingsAnswer Savings(SiteData site) => SavingsCalculator.Calculate(Analyse(site), new());
}
