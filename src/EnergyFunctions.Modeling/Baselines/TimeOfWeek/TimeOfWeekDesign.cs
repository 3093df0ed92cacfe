using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Baselines.TimeOfWeek;

/// <summary>A term with its ridge penalty, counted in days of readings that would say that it has no effect.</summary>
internal sealed record PenalisedTerm(string Name, double[] Values, double PenaltyDays);

/// <summary>The model's cells (hours of the week, or weekdays) and its other terms.</summary>
/// <remarks>
/// E = a(cell) + sum of (b + c x activity(cell)) x term, over the weather's ramps, the special days, the annual
/// waves and the drivers. So each term enters twice, and its effect can differ when the building is busy.
/// </remarks>
/// <param name="Resolution">Hours or days.</param>
/// <param name="Splines">The ramps of each weather input.</param>
/// <param name="Periods">The calendar's named periods that have a term.</param>
/// <param name="Harmonics">How many annual waves there are.</param>
/// <param name="Activity">Each cell's typical load, in standard deviations over the week.</param>
internal sealed record TimeOfWeekDesign(
    Resolution Resolution,
    IReadOnlyList<Spline> Splines,
    IReadOnlyList<string> Periods,
    int Harmonics,
    double[] Activity)
{
    // Holidays are few and their effect is large; a single year shows its season and its accidents mixed.
    private const double WeatherPenaltyDays = 2;
    private const double CalendarPenaltyDays = 0.25;
    private const double SeasonPenaltyDays = 12;
    private const double DaysPerYear = 365.25;

    // A shrunken slope would turn a change of output into savings, so drivers are all but free.
    private const double DriverPenaltyDays = 0.02;

    public IReadOnlyList<Driver> Drivers { get; init; } = [];

    /// <summary>Where daylight is reckoned; null if it is no input.</summary>
    public SitePosition? DaylightAt { get; init; }

    /// <summary>Whether it has <see cref="DayOffTerms"/>. Fits that were stored without them have not.</summary>
    public bool HasDayOffTerms { get; init; }

    public static TimeOfWeekDesign Choose(TrainingSet training, int harmonics, SitePosition? daylightAt = null)
    {
        var inputs = training.UsesWeather() ? WeatherAndDaylight(training.Conditions, daylightAt) : [];
        return new TimeOfWeekDesign(
            training.Resolution,
            [.. inputs.Select(input => Spline.PlaceKnots(input, SegmentCount(input.Name))).OfType<Spline>()],
            SpecialDays.PeriodsOn(training.Timeline),
            training.ShowsSeasons() ? harmonics : 0,
            MeasureActivity(training))
        {
            Drivers = training.Drivers,
            DaylightAt = daylightAt,
            HasDayOffTerms = true,
        };
    }

    /// <summary>Each row's cell, counted from Sunday's first.</summary>
    public static int[] CellsOf(Timeline timeline, Resolution resolution) =>
        resolution == Resolution.Hour ? DayGrouping.Schedule.Cells(timeline) : DayGrouping.Schedule.Groups(timeline);

    /// <summary>The plain terms, and then each of them times the activity.</summary>
    public List<PenalisedTerm> Terms(Conditions conditions, int[] cells)
    {
        PenalisedTerm[] plain = [.. PlainTerms(conditions)];
        var activity = Known.Gather(Activity, cells);
        return [.. plain, .. plain.Select(term => TimesActivity(term, activity))];
    }

    /// <summary>The first half of <see cref="Terms"/>, one at a time.</summary>
    public IEnumerable<PenalisedTerm> PlainTerms(Conditions conditions)
    {
        var timeline = conditions.Timeline;
        var flags = SpecialDays.Flags(timeline, Periods);
        return WeatherTerms(conditions)
            .Concat(flags.Select(flag => OverRows(timeline, flag, CalendarPenaltyDays)))
            .Concat(HasDayOffTerms ? DayOffTerms(timeline, flags) : [])
            .Concat(AnnualWaves(timeline).Select(wave => OverRows(timeline, wave, SeasonPenaltyDays)))
            .Concat(Drivers.Select(driver => DriverTerm(driver, conditions)));
    }

    private static List<Term> WeatherAndDaylight(Conditions conditions, SitePosition? daylightAt) =>
        [.. WeatherInputs.Terms(conditions), .. Daylight.Terms(daylightAt, conditions.Timeline)];

    private static double[] MeasureActivity(TrainingSet training)
    {
        var typical = TypicalLoads(training);
        var mean = typical.Where(double.IsFinite).Mean();
        var deviation = typical.Where(double.IsFinite).PopulationStandardDeviation();
        var varies = deviation > 1e-9 * Math.Abs(mean);
        return Array.ConvertAll(typical, load => varies && double.IsFinite(load) ? (load - mean) / deviation : 0);
    }

    /// <summary>The mean reading of each cell; NaN for one that was never read.</summary>
    private static double[] TypicalLoads(TrainingSet training)
    {
        var schedule = DayGrouping.Schedule;
        if (training.Resolution == Resolution.Hour)
        {
            return HourlyProfile.Tally(training.Timeline, schedule, training.Readings).Means(_ => double.NaN);
        }

        var byWeekday = schedule.Groups(training.Timeline)
            .Zip(training.Readings, (weekday, reading) => (Weekday: weekday, Reading: reading))
            .Where(day => double.IsFinite(day.Reading))
            .ToLookup(day => day.Weekday, day => day.Reading);
        return [.. Enumerable.Range(0, schedule.GroupCount)
            .Select(weekday => byWeekday[weekday].DefaultIfEmpty(double.NaN).Average())];
    }

    private static int SegmentCount(string input) => input switch
    {
        WeatherInputs.TemperatureC => 6,
        _ when input.StartsWith("temperature", StringComparison.Ordinal) => 5,
        "dewPointC" => 3,
        "ghiWm2" => 4,
        _ => 1,
    };

    private static PenalisedTerm TimesActivity(PenalisedTerm term, double[] activity)
    {
        var product = GC.AllocateUninitializedArray<double>(activity.Length);
        TensorPrimitives.Multiply<double>(term.Values, activity, product);
        return new PenalisedTerm($"{term.Name} x activity", product, term.PenaltyDays);
    }

    private IEnumerable<PenalisedTerm> WeatherTerms(Conditions conditions)
    {
        var inputs = WeatherAndDaylight(conditions, DaylightAt)
            .ToDictionary(input => input.Name, input => input.Values);
        foreach (var ramp in Splines.SelectMany(spline => spline.Ramps(inputs[spline.Input])))
        {
            yield return new PenalisedTerm(ramp.Name, conditions.RowMeans(ramp.Values, Resolution), WeatherPenaltyDays);
        }
    }

    /// <summary>
    /// The two eves; and the hours of a working day on holidays and at the year's end. Those let a holiday keep part of
    /// a working day's shape, as it does where nobody sets the time switches, and let a day of the year's end lose it.
    /// </summary>
    private IEnumerable<PenalisedTerm> DayOffTerms(Timeline timeline, List<Term> flags)
    {
        var eves = DayFlags.Column(timeline.Days, day => day.IsWorking && YearEnd.IsEve(day.Date));
        yield return OverRows(timeline, new Term("yearEndEve", eves), CalendarPenaltyDays);
        if (Resolution != Resolution.Hour)
        {
            yield break;
        }

        var workingHours = WorkingHours(timeline.Calendar);
        foreach (var flag in flags.Where(flag => flag.Name is "holiday" or "yearEnd"))
        {
            var values = new double[timeline.HourCount];
            for (var hour = 0; hour < values.Length; hour++)
            {
                values[hour] = flag.Values[timeline.DayOfHour[hour]] * workingHours[timeline.ClockHour[hour]];
            }

            yield return new PenalisedTerm($"{flag.Name} x workingHours", values, 2 * CalendarPenaltyDays);
        }
    }

    /// <summary>For each clock hour, the activity on working days less that on weekends.</summary>
    private double[] WorkingHours(SiteCalendar calendar)
    {
        var byKind = Enum.GetValues<DayOfWeek>().ToLookup(calendar.Weekend.Contains, weekday => (int)weekday);
        return [.. Enumerable.Range(0, DayGrouping.HoursPerDay).Select(hour => Mean(false, hour) - Mean(true, hour))];

        double Mean(bool isWeekend, int hour) => byKind[isWeekend]
            .Select(weekday => Activity[(weekday * DayGrouping.HoursPerDay) + hour])
            .DefaultIfEmpty()
            .Average();
    }

    private PenalisedTerm DriverTerm(Driver driver, Conditions conditions)
    {
        var term = driver.Standardised(conditions, Resolution);
        return new PenalisedTerm(term.Name, term.Values, DriverPenaltyDays);
    }

    private IEnumerable<Term> AnnualWaves(Timeline timeline)
    {
        for (var order = 1; order <= Harmonics; order++)
        {
            var angles = Array.ConvertAll(timeline.Days, day => Math.Tau * order * day.Date.DayOfYear / DaysPerYear);
            yield return new Term($"annual sin {order}", Array.ConvertAll(angles, Math.Sin));
            yield return new Term($"annual cos {order}", Array.ConvertAll(angles, Math.Cos));
        }
    }

    private PenalisedTerm OverRows(Timeline timeline, Term daily, double penaltyDays)
    {
        var values = Resolution == Resolution.Hour ? Known.Gather(daily.Values, timeline.DayOfHour) : daily.Values;
        return new PenalisedTerm(daily.Name, values, penaltyDays);
    }
}
