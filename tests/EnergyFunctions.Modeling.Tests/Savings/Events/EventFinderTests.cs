using EnergyFunctions.Fixtures;
using EnergyFunctions.Fixtures.Simulation;
using EnergyFunctions.Modeling.Savings.Events;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Sites;
using NodaTime;
using static EnergyFunctions.Modeling.Tests.OfficeMeters;

namespace EnergyFunctions.Modeling.Tests.Savings.Events;

public class EventFinderTests
{
    [Theory]
    [InlineData(2024, 5, 6, 42, 1.15)]
    [InlineData(2024, 9, 1, 122, 0.85)]
    [InlineData(2024, 4, 1, 275, 1.2)]
    [InlineData(2023, 5, 8, 35, 1.3)]
    [InlineData(2023, 8, 1, 519, 1.2)]
    public void An_injected_shift_is_found_with_its_dates_and_size(
        int year,
        int month,
        int day,
        int days,
        double factor)
    {
        var injected = Days(year, month, day, days);

        var shift = Assert.Single(Events(Site.Scaled(injected, factor).ByDay()), row =>
            row.Kind == EventKind.LevelShift);

        Assert.Equal(year == 2023 ? EventPeriod.Baseline : EventPeriod.Reporting, shift.Period);
        Assert.InRange(Period.DaysBetween(injected.From, shift.From), -3, 3);
        Assert.InRange(Period.DaysBetween(LocalDate.Min(injected.To, new(year, 12, 31)), shift.To), -3, 3);
        Assert.Equal(factor - 1, shift.Fraction, 0.05);
    }

    [Fact]
    public void Its_exclude_entry_removes_an_event()
    {
        var site = Site.Scaled(Days(2024, 5, 6, 42), 1.4);
        var entry = EventFinder.Find(Against(site)).Rows.Single(row => row.Kind == EventKind.LevelShift).Exclude;

        var cleaned = site with
        {
            Settings = site.Settings with { Exclude = [new Exclusion(entry.From, entry.To) { Meters = entry.Meters }] },
        };

        Assert.DoesNotContain(EventFinder.Find(Against(cleaned)).Rows, row => row.Kind == EventKind.LevelShift);
    }

    [Fact]
    public void An_outage_of_one_day_is_an_unusual_day()
    {
        var outage = Days(2024, 6, 12, 1);

        var row = Assert.Single(
            EventFinder
                .Find(Against(Site.Scaled(outage, 0.4)), new() { From = new(2024, 6, 1), To = new(2024, 6, 30) })
                .Rows);

        Assert.Equal((EventKind.UnusualDay, outage.From), (row.Kind, row.From));
        Assert.Equal(-0.6, row.Fraction, 0.05);
    }

    [Fact]
    public void A_bill_that_spans_the_retrofit_is_no_event() =>
        Assert.Empty(Events(new SimulatedOffice { Seed = 12 }.Simulate().ByBill(30, 31, 28, 33)));

    [Fact]
    public void A_large_shift_shows_in_bills() =>
        Assert.InRange(
            Assert.Single(Events(Site.Scaled(Days(2024, 8, 1, 153), 1.4).ByBill(30, 31))).From,
            new LocalDate(2024, 7, 1),
            new LocalDate(2024, 9, 1));

    [Fact]
    public void Clean_years_and_their_retrofit_raise_almost_nothing()
    {
        var events = Enumerable.Range(200, 4).Select(seed => new SimulatedOffice { Seed = seed }.Simulate().ByDay())
            .SelectMany(site => site.Meters.SelectMany(meter => Events(site, meter.Name))).ToList();

        Assert.DoesNotContain(events, row => row.Kind == EventKind.LevelShift);
        Assert.InRange(events.Count, 0, 24);
    }

    private static IReadOnlyList<EventRow> Events(SiteData site, string meter = Electricity) =>
        EventFinder.Find(Analyse(site, meter).Baseline()).Rows;
}
