using EnergyFunctions.Fixtures;
using EnergyFunctions.Fixtures.Simulation;
using EnergyFunctions.Ingest;
using EnergyFunctions.Modeling.Baselines.ChangePoint;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.TimeOfWeek;
using EnergyFunctions.Modeling.Savings;
using EnergyFunctions.Modeling.Savings.Events;
using EnergyFunctions.Modeling.Savings.Predictions;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using NodaTime;

namespace EnergyFunctions.Modeling.Tests.Savings;

/// <summary>The simulated office saves 10% in 2024, and from May a new load hides all of that.</summary>
public sealed class AdjustmentTests
{
    private const double AddedPerDay = 480;

    private static readonly DateRange Added = new(new LocalDate(2024, 5, 1), new LocalDate(2024, 12, 31));
    private static readonly SiteData Unmasked = new SimulatedOffice { ElectricitySaving = 0.1 }.Simulate();
    private static readonly SiteData Masked = WithLoad(Unmasked, Added);
    private static readonly Adjustment Servers = new() { Name = "servers", Meter = "electricity", From = Added.From };

    public static TheoryData<string> Resolutions => ["hour", "day", "bill"];

    [Theory]
    [MemberData(nameof(Resolutions))]
    public void A_given_and_an_estimated_adjustment_both_restore_a_masked_saving(string resolution)
    {
        var truth = SavingsOf(At(resolution, Unmasked));
        var masked = At(resolution, Masked);

        var given = SavingsOf(masked, Servers with { PerDay = AddedPerDay });
        var estimated = SavingsOf(masked, Servers with { Estimate = true });

        Assert.Equal(0.1, truth.Fraction, 0.015);
        Assert.InRange(SavingsOf(masked).Fraction, -0.015, 0.015);
        Assert.Equal(truth.Savings, given.Savings, 1e-4);
        Assert.Equal(AddedPerDay * Added.DayCount(), Assert.Single(given.Adjustments).Amount, 1e-4);
        Assert.Equal(given.Adjustments[0].Amount, given.Rows.Sum(row => row.Adjustments!.Value), 1e-4);
        Assert.Equal(truth.Savings, estimated.Savings, 0.012 * truth.Baseline);
        Assert.Equal(truth.Savings, estimated.Savings, estimated.Adjustments[0].Error);
        Assert.True(estimated.High - estimated.Low > given.High - given.Low);
        Assert.Empty(estimated.Verdict.Cautions);
    }

    [Fact]
    public void An_estimates_interval_holds_the_true_step_as_often_as_it_says()
    {
        var held = Enumerable.Range(1, 20).Count(seed =>
        {
            var from = new LocalDate(2024, 3, 1).PlusDays(11 * seed);
            var site = WithLoad(new SimulatedOffice { Seed = seed }.Simulate(), Added with { From = from }).ByDay();
            var step = SavingsOf(site, Servers with { From = from, Estimate = true }).Adjustments[0];
            return Math.Abs(step.PerDay!.Value - AddedPerDay) <= step.Error * step.PerDay / step.Amount;
        });

        Assert.InRange(held, 16, 20);
    }

    [Fact]
    public void An_estimates_error_allows_for_months_that_differ_from_year_to_year()
    {
        var site = Masked.ByDay();
        var steady = site.Settings.Uncertainty with { SeasonalDriftPerMonthlyError = 0 };
        var step = Servers with { Estimate = true };

        var usual = SavingsOf(site, step).Adjustments[0];
        var without = SavingsOf(site with { Settings = site.Settings with { Uncertainty = steady } }, step)
            .Adjustments[0];

        Assert.Equal(without.Amount, usual.Amount);
        Assert.InRange(usual.Error / without.Error, 1.05, 2);
    }

    [Fact]
    public void A_total_is_shared_over_its_dates_and_a_fraction_scales_the_baseline()
    {
        var june = new SavingsQuery { From = new LocalDate(2024, 6, 1), To = new LocalDate(2024, 6, 30) };
        var site = Unmasked.ByDay();
        var plain = SavingsCalculator.Calculate(BaselineOf(site), june);
        var total = Servers with { To = new LocalDate(2024, 6, 9), Total = 4000, Error = 400 };
        var share = Servers with { Name = "wing", Fraction = 0.2 };
        var ended = Servers with { Name = "works", To = new LocalDate(2024, 5, 2), PerDay = 9 };

        var adjusted = SavingsCalculator.Calculate(BaselineOf(site, total, share, ended), june);

        Assert.Equal(["servers", "wing"], adjusted.Adjustments.Select(adjustment => adjustment.Name));
        Assert.Equal(900, adjusted.Adjustments[0].Amount, 1e-6);
        Assert.Equal(90, adjusted.UncertaintyParts!.Adjustments, 1e-6);
        Assert.Equal((1.2 * plain.Baseline) + 900, adjusted.Baseline, 1e-6);
        var parts = adjusted.UncertaintyParts;
        Assert.Equal(
            double.Hypot(double.Hypot(parts.ModelError, parts.Drift), 90),
            adjusted.High - adjusted.Savings,
            1e-6);
    }

    [Theory]
    [MemberData(nameof(Resolutions))]
    public void A_load_that_came_during_the_baseline_is_not_counted_twice(string resolution)
    {
        var dates = Added with { From = new LocalDate(2023, 8, 10) };
        var site = At(resolution, WithLoad(Unmasked, dates));

        var given = SavingsOf(site, Servers with { From = dates.From, PerDay = AddedPerDay });
        var estimated = SavingsOf(site, Servers with { From = dates.From, Estimate = true });

        Assert.Equal(SavingsOf(At(resolution, Unmasked)).Savings, given.Savings, 1.0);
        Assert.Equal(0, estimated.Adjustments[0].Amount);
        Assert.Contains(estimated.Verdict.Cautions, caution => caution.Contains("could not be estimated"));
    }

    [Fact]
    public void A_step_that_came_with_the_retrofit_or_with_another_is_not_estimated()
    {
        var step = Servers with { Estimate = true };

        var withRetrofit = SavingsOf(Masked.ByDay(), step with { From = new LocalDate(2024, 1, 1) });
        var twins = SavingsOf(Masked.ByDay(), step, step with { Name = "twin" });

        Assert.Contains("there are 365 and 0", withRetrofit.Adjustments[0].Problem);
        Assert.Equal([false, true], twins.Adjustments.Select(adjustment => adjustment.Problem is not null));
    }

    [Fact]
    public void The_entry_that_events_gives_can_be_pasted()
    {
        var site = Masked.ByDay();
        var entry = EventFinder.Find(BaselineOf(site)).Rows[0].Adjustment;
        var json = System.Text.Json.JsonSerializer.Serialize(new { adjustments = new[] { entry } }, StoredJson.Options);

        var pasted = SettingsReader.Parse(System.Text.Encoding.UTF8.GetBytes(json)).Settings!.Adjustments[0];

        Assert.Null(pasted.To);
        Assert.Equal(SavingsOf(Unmasked.ByDay()).Savings, SavingsOf(site, pasted).Savings, 15_000.0);
        Assert.DoesNotContain(EventFinder.Find(BaselineOf(site, pasted)).Rows, row => row.Kind == EventKind.LevelShift);
    }

    private static SiteData WithLoad(SiteData site, DateRange dates)
    {
        var timeline = site.Measured.Timeline;
        return site.WithReadings((reading, hour) =>
        {
            var day = timeline.Days[timeline.DayOfHour[hour]];
            return dates.Contains(day.Date) ? reading + (AddedPerDay / day.HourCount) : reading;
        });
    }

    private static SiteData At(string resolution, SiteData site) =>
        resolution switch
        {
            "day" => site.ByDay(),
            "bill" => site.ByBill([
                .. Enumerable.Range(0, 24).Select(month => DateTime.DaysInMonth(2023 + (month / 12), 1 + (month % 12))),
            ]),
            _ => site,
        };

    private static MeterBaseline BaselineOf(SiteData site, params Adjustment[] adjustments)
    {
        var meter = (site with { Settings = site.Settings with { Adjustments = adjustments } }).Meter("electricity");
        IBaselineModel model =
            meter.Series.Resolution == Resolution.Hour ? new TimeOfWeekModel() : new ChangePointModel();
        return MeterAnalysis.Run(meter, [model]).Baseline();
    }

    private static SavingsAnswer SavingsOf(SiteData site, params Adjustment[] adjustments) =>
        SavingsCalculator.Calculate(BaselineOf(site, adjustments), new SavingsQuery());
}
