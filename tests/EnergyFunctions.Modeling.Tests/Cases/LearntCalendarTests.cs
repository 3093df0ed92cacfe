using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Baselines.Ensemble;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Training.Stretches;
using NodaTime;

namespace EnergyFunctions.Modeling.Tests.Cases;

public class LearntCalendarTests
{
    [Fact]
    public void A_schools_breaks_are_found_and_shown_with_their_later_dates()
    {
        var details = (EnsembleDetails)SimulatedCase.Analysis("school-no-calendar").Baseline().Model.Fit!.Describe();

        // The case's twin, school-calendar-runs-out, lists 11 to 22 April and 10 June to Sunday 21 August.
        Assert.Equal(
            [
                new("short-closure", new(2022, 4, 11), new(2022, 4, 22)),
                new("closure-1", new(2022, 6, 10), new(2022, 8, 19)),
                new("short-closure", new(2023, 4, 3), new(2023, 4, 14)),
                new NamedPeriod("closure-1", new(2023, 6, 9), new(2023, 8, 18)),
            ],
            details.Calendar!.Periods.Take(4));
    }

    [Fact]
    public void Periods_that_the_user_lists_replace_the_learnt_ones() =>
        Assert.Null(
            ((FittedEnsemble)SimulatedCase.Analysis("school-calendar-runs-out").Baseline().Model.Fit!).Calendar);

    [Fact]
    public void A_fit_with_closures_predicts_the_same_once_stored()
    {
        var baseline = SimulatedCase.Analysis("school-no-calendar").Baseline();

        var stored = FittedModel.FromBytes(baseline.Model.ToBytes()).Fit!;

        Assert.Equal(baseline.Predicted, stored.Predict(baseline.Training.Normals.Complete(baseline.Meter.Conditions)));
    }

    // Easter Sunday: python3 -c "from dateutil.easter import easter; print(easter(2023), easter(2024))" gives 9 April
    // and 31 March.
    [Theory]
    [InlineData("2023-04-03", 5, "2024-03-25")]
    [InlineData("2023-10-02", 5, "2024-09-30")]
    [InlineData("2023-12-20", 12, "2024-12-20")]
    [InlineData("2023-03-20", 60, "2024-03-18")]
    public void A_closure_recurs_with_Easter_by_week_or_at_the_years_end_by_date(string from, int dayCount, string next)
    {
        var first = NodaTime.Text.LocalDatePattern.Iso.Parse(from).Value;

        var occurrence = new Closure("break", first, first.PlusDays(dayCount - 1)).After(years: 1);

        Assert.Equal(NodaTime.Text.LocalDatePattern.Iso.Parse(next).Value, occurrence.From);
        Assert.Equal(dayCount, occurrence.DayCount());
    }

    [Fact]
    public void Noise_and_a_fault_in_midweek_are_no_closure()
    {
        Assert.Null(Learn(DailyOffice.Simulate(_ => 1)));
        Assert.Null(Learn(DailyOffice.Simulate(date => date is { Month: 6, Day: >= 6 and <= 8 } ? 0.5 : 1)));
    }

    [Fact]
    public void Worked_holidays_are_expected_to_be_worked_on_their_next_dates()
    {
        LocalDate[] worked = [new(2023, 2, 20), new(2023, 10, 9)];
        var site = DailyOffice.Simulate(date => worked.Contains(date) ? 1.6 : 1, new() { Country = "US" });

        var timeline = site.Measured.Timeline;
        var next = Learn(site)!.WorkedHolidaysOn(timeline.Calendar, timeline.Dates).Where(date => date.Year == 2024);

        Assert.Equal([new(2024, 2, 19), new LocalDate(2024, 10, 14)], next);
    }

    [Fact]
    public void A_closures_first_week_is_hedged_and_its_total_is_kept()
    {
        var baseline = SimulatedCase.Analysis("school-no-calendar").Baseline();
        var fit = (FittedEnsemble)baseline.Model.Fit!;
        var conditions = baseline.Training.Normals.Complete(baseline.Meter.Conditions);
        var onExpectedDates = (fit with { MovedClosureChance = 0 }).Predict(conditions);

        // The summer is expected from 9 June 2023.
        var moved = baseline.Predicted.Zip(onExpectedDates, (hedged, exact) => hedged - exact).ToArray();

        Assert.True(moved[baseline.Meter.RowsWithin(OfficeMeters.Days(2023, 6, 2, 7))].Sum() < 0);
        Assert.True(moved[baseline.Meter.RowsWithin(OfficeMeters.Days(2023, 6, 9, 7))].Sum() > 0);
        Assert.All(moved[baseline.Meter.RowsWithin(baseline.Meter.Baseline)], energy => Assert.Equal(0, energy, 1e-9));
        Assert.Equal(0, moved.Sum() / onExpectedDates.Sum(), 0.001);
    }

    private static LearntCalendar? Learn(SiteData site) =>
        CalendarLearner.Learn(TrainingSet.Prepare(site.Meter("electricity")));
}
