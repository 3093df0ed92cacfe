using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Baselines.Ensemble;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using static EnergyFunctions.Modeling.Tests.OfficeMeters;

namespace EnergyFunctions.Modeling.Tests.Baselines.Ensemble;

/// <summary>The two corrections that move energy between hours, given a fit that is right but for them.</summary>
public class DailyShapeTests
{
    private const double MovedKwh = 20;

    private static readonly TrainingSet Plain = TrainingSet.Prepare(Site.Meter(Electricity));

    [Fact]
    public void A_changed_time_switch_is_followed_without_moving_a_weeks_total()
    {
        var schedule = RecentSchedule.Measure(EarlierStartIn(Days(2023, 10, 1, 92)), Plain.Readings)!;

        var week = schedule.Energy(Site.Measured.Slice(Days(2024, 1, 22, 7)));

        Assert.InRange(week[5], 0.7 * MovedKwh, MovedKwh);
        Assert.InRange(week[21], -MovedKwh, -0.7 * MovedKwh);
        Assert.Equal(0, week.Sum(), 1.0);
    }

    [Fact]
    public void A_summer_timetable_returns_in_part_each_summer_and_moves_no_days_total()
    {
        var shape = SeasonalShape.Measure(EarlierStartIn(Days(2023, 6, 1, 92)), Plain.Readings)!;

        var july = shape.Energy(Site.Measured.Slice(Days(2024, 7, 16, 1)).Timeline);
        var february = shape.Energy(Site.Measured.Slice(Days(2024, 2, 13, 1)).Timeline);

        Assert.InRange(july[5], 0.25 * MovedKwh, MovedKwh / 3);
        Assert.Equal(0, july.Sum(), 1e-4);
        Assert.Equal(0, february[5], 0.01);
        Assert.All(shape.Energy(Plain.Timeline), energy => Assert.Equal(0, energy));
    }

    private static TrainingSet EarlierStartIn(DateRange dates)
    {
        var clockHour = Site.Measured.Timeline.ClockHour;
        var site = Site.WithReadings((reading, hour) => Site.IsHourOn(dates, hour)
            ? reading + (clockHour[hour] switch { 5 => MovedKwh, 21 => -MovedKwh, _ => 0 })
            : reading);
        return TrainingSet.Prepare(site.Meter(Electricity));
    }
}
