using EnergyFunctions.Modeling.Savings.Ledgers;
using EnergyFunctions.Modeling.Savings.Valuations;
using EnergyFunctions.Modeling.Savings.Verdicts;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Units;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Portfolios;

/// <summary>The savings of many meters together, corrected by a comparison group if there is one.</summary>
internal sealed class PortfolioCalculator
{
    private const string CommonUnit = "kWh";

    private readonly PortfolioQuery query;
    private readonly DateRange dates;
    private readonly List<DateRange> months;
    private readonly List<MonthlyLedger> counted;
    private readonly List<MonthlyLedger> untreated = [];
    private readonly List<string> unusedUntreated = [];
    private readonly ComparisonGroup? group;
    private readonly Dictionary<MonthlyLedger, MemberMatch> matches = [];
    private readonly PortfolioSum whole;
    private readonly string unit;
    private readonly string? currency;
    private readonly HashSet<MonthlyLedger> priced;
    private readonly HashSet<MonthlyLedger> withCarbon;

    private PortfolioCalculator(
        List<(PortfolioMeter Meter, DateRange Dates)> members,
        IReadOnlyList<PortfolioMeter> comparison,
        PortfolioQuery query)
    {
        this.query = query;
        dates = new DateRange(members.Min(member => member.Dates.From), members.Max(member => member.Dates.To));
        months = MonthlyLedger.MonthsOf(dates);
        counted = members.ConvertAll(member => new MonthlyLedger(member.Meter, member.Dates, months));
        if (comparison.Count > 0)
        {
            SortUntreated(comparison);
            group = new ComparisonGroup(untreated, months);
            foreach (var member in counted)
            {
                matches[member] = MemberMatch.Describe(group.Correct(member));
            }
        }

        whole = new PortfolioSum(AllMonths, query.Confidence, group);
        unit = UnitFor([.. counted.Select(member => member.Days.Unit)]);
        var withPrice = counted.FindAll(member => whole.Value(member, member.Days.Cost) is not null);
        currency = withPrice.GroupBy(member => member.Days.Currency).MaxBy(members => members.Count())?.Key;
        priced = [.. withPrice.Where(member => member.Days.Currency == currency)];
        withCarbon = [.. counted.Where(member => whole.Value(member, member.Days.Co2Kg) is not null)];
    }

    private Range AllMonths => 0..months.Count;

    /// <exception cref="InsufficientDataException">If no member has savings on the dates.</exception>
    public static PortfolioAnswer Calculate(
        string id,
        IReadOnlyList<PortfolioMeter> members,
        IReadOnlyList<PortfolioMeter> comparison,
        PortfolioQuery query)
    {
        if (query.Interval is not (RowInterval.Month or RowInterval.CalendarMonth or RowInterval.Year))
        {
            throw new InvalidRequestException(
                "A portfolio's rows are calendar months or years. Ask for month or year.");
        }

        var counting = new List<(PortfolioMeter Meter, DateRange Dates)>();
        var absent = new List<MemberSavings>();
        foreach (var member in members)
        {
            if (member.Days is null)
            {
                absent.Add(
                    new MemberSavings(member.Site, member.Meter, member.State, member.Reason) { Run = member.Run });
            }
            else if (query.DatesFor(member) is { } dates)
            {
                counting.Add((member, dates));
            }
            else
            {
                absent.Add(
                    new MemberSavings(member.Site, member.Meter, MemberState.NoSavings, NothingCounted(member))
                    {
                        Run = member.Run,
                    });
            }
        }

        if (counting.Count == 0)
        {
            const int MaxShown = 5;
            var reasons = absent.Take(MaxShown).Select(member => $"{member.Site}/{member.Meter}: {member.Reason}");
            throw new InsufficientDataException(
                $"No member of portfolio '{id}' has savings. {string.Join(' ', reasons)}");
        }

        return new PortfolioCalculator(counting, comparison, query).Answer(id, absent);
    }

    private static string NothingCounted(PortfolioMeter meter) =>
        "It has no day with both a reading and a baseline on these dates. "
        + $"It counts from {meter.FirstReportedDate:uuuu-MM-dd}.";

    /// <summary>
    /// The members' own unit if those in energy share one, otherwise kWh, and without any in energy the commonest.
    /// </summary>
    private static string UnitFor(List<string> units) =>
        units.Where(EnergyUnits.KwhPerUnit.ContainsKey).Distinct().ToList() switch
        {
            [] => units.CountBy(unit => unit).MaxBy(count => count.Value).Key,
            [var only] => only,
            _ => CommonUnit,
        };

    private static ValuedSavings? Valued(
        PortfolioSum sum,
        IEnumerable<MonthlyLedger> members,
        Func<MeterDays, ValuedDays?> measure)
    {
        var total = sum.Add(members.Select(member => sum.Value(member, measure(member.Days))).OfType<Contribution>());
        return double.IsNaN(total.Amounts.Savings)
            ? null
            : new ValuedSavings(total.Amounts.Savings, total.Low, total.High);
    }

    /// <summary>An untreated meter serves on any date after its baseline, whatever its own reporting period.</summary>
    private void SortUntreated(IReadOnlyList<PortfolioMeter> comparison)
    {
        foreach (var meter in comparison)
        {
            var after = meter.Days is null
                ? null
                : dates.Overlap(dates with { From = meter.Days.BaselinePeriod.To.PlusDays(1) });
            var ledger = after is null ? null : new MonthlyLedger(meter, after, months);
            if (ledger is null || !ledger.Counts(AllMonths))
            {
                unusedUntreated.Add(
                    $"{meter.Name}: "
                        + (meter.Days is null
                            ? meter.Reason
                            : "It has no counted day after its baseline on these dates.")
                );
            }
            else if (double.IsNaN(ledger.OwnShare(AllMonths, query.Confidence)))
            {
                unusedUntreated.Add($"{meter.Name}: Its baseline shows too little to give it an interval.");
            }
            else
            {
                untreated.Add(ledger);
            }
        }
    }

    private PortfolioAnswer Answer(string id, List<MemberSavings> absent)
    {
        var total = Energy(whole, unit);
        var uncorrected = group is null ? null : Energy(new PortfolioSum(AllMonths, query.Confidence, null), unit);
        var otherUnits = counted
            .Select(member => member.Days.Unit)
            .Distinct()
            .Where(other => EnergyUnits.ConversionFactor(other, unit) is null);
        var attention = new MemberAttention(months, counted.Select(member => member.Dates));
        List<MemberSavings> members =
        [
            .. counted
                .Select(member => Describe(member, attention))
                .Concat(absent)
                .OrderBy(member => member.Site, StringComparer.Ordinal)
                .ThenBy(member => member.Meter, StringComparer.Ordinal),
        ];
        var comparison = uncorrected is null ? null : Summarize(total, uncorrected);
        var remarks = new PortfolioRemarks(members, counted, comparison, total, unit);
        return new PortfolioAnswer
        {
            Portfolio = id,
            Unit = unit,
            From = dates.From,
            To = dates.To,
            Baseline = total.Amounts.Baseline,
            Measured = total.Amounts.Measured,
            Fraction = total.Fraction,
            Confidence = query.Confidence,
            Low = total.Low,
            High = total.High,
            UncertaintyParts = total.Parts,
            Currency = currency,
            Cost = Valued(whole, priced, days => days.Cost),
            Co2Kg = Valued(whole, withCarbon, days => days.Co2Kg),
            OtherUnits = [.. otherUnits.Select(other => UnitTotal.From(other, Energy(whole, other)))],
            Uncorrected = uncorrected is null ? null : UnitTotal.From(unit, uncorrected),
            Comparison = comparison,
            Verdict = remarks.Judge(query.Confidence),
            Coverage = CountDays(),
            Notes = [.. remarks.Notes()],
            Interval = query.Interval,
            Rows = [.. RowSpans().Select(Row)],
            Members = members,
        };
    }

    private IEnumerable<Contribution> InUnit(PortfolioSum sum, string wanted)
    {
        foreach (var member in counted)
        {
            if (EnergyUnits.ConversionFactor(member.Days.Unit, wanted) is { } factor)
            {
                yield return sum.Energy(member, factor);
            }
        }
    }

    private Total Energy(PortfolioSum sum, string wanted) => sum.Add(InUnit(sum, wanted));

    private IEnumerable<Range> RowSpans() =>
        Enumerable
            .Range(0, months.Count)
            .GroupBy(month => query.Interval == RowInterval.Year ? months[month].From.Year : month)
            .Select(row => row.First()..(row.Last() + 1));

    private PortfolioRow Row(Range span)
    {
        var sum = new PortfolioSum(span, query.Confidence, group);
        var total = Energy(sum, unit);
        double? uncorrected = group is null
            ? null
            : InUnit(new PortfolioSum(span, query.Confidence, null), unit).Sum(part => part.Amounts.Savings);
        return new PortfolioRow(
            months[span.Start].From.AtMidnight(),
            total.Amounts.Baseline,
            total.Amounts.Measured,
            total.Amounts.Savings,
            total.Low,
            total.High,
            uncorrected,
            Valued(sum, priced, days => days.Cost)?.Savings,
            Valued(sum, withCarbon, days => days.Co2Kg)?.Savings,
            counted.Count(member => member.Counts(span)));
    }

    private MemberSavings Describe(MonthlyLedger member, MemberAttention attention)
    {
        var own = whole.Add([whole.Energy(member, perUnit: 1)]);
        var match = matches.GetValueOrDefault(member);
        return new MemberSavings(member.Meter.Site, member.Meter.Meter, MemberState.Counted, null)
        {
            Run = member.Meter.Run,
            Unit = member.Days.Unit,
            Model = member.Days.Model,
            From = member.Dates.From,
            To = member.Dates.To,
            CountedDays = member.Days.CountedDays(member.DaysIn(AllMonths)),
            Baseline = own.Amounts.Baseline,
            Measured = own.Amounts.Measured,
            Savings = own.Amounts.Savings,
            Fraction = own.Fraction,
            Low = own.Low,
            High = own.High,
            Contribution = own.Amounts.Savings * EnergyUnits.ConversionFactor(member.Days.Unit, unit),
            Cost = priced.Contains(member) ? Valued(whole, [member], days => days.Cost) : null,
            Co2Kg = withCarbon.Contains(member) ? Valued(whole, [member], days => days.Co2Kg) : null,
            UncorrectedSavings = group is null ? null : member.Energy(AllMonths, corrected: false).Savings,
            Match = match,
            Attention = [.. attention.List(member, own, match)],
        };
    }

    private ComparisonSummary Summarize(Total corrected, Total uncorrected)
    {
        var distances = matches.Values.Select(match => match.Distance).Where(double.IsFinite).ToList();
        var change = (corrected.Amounts.Baseline / uncorrected.Amounts.Baseline) - 1;
        return new ComparisonSummary(
            untreated.Count,
            distances.Count,
            distances.Median(),
            MemberMatch.QualityOf(distances.Median()),
            change,
            unusedUntreated);
    }

    private Coverage CountDays()
    {
        int DaysThatAre(RowState state) =>
            counted.Sum(member => member.Days.States.AsSpan(member.Days.DaysOn(member.Dates)).Count((byte)state));
        static int OutsideWeather(MonthlyLedger member)
        {
            var days = member.Days.DaysOn(member.Dates);
            return member.Days.OutsideBaselineWeather.Count(day => day >= days.Start.Value && day < days.End.Value);
        }

        return new Coverage(
            DaysThatAre(RowState.Counted),
            DaysThatAre(RowState.MissingReading),
            DaysThatAre(RowState.MissingWeather),
            DaysThatAre(RowState.Excluded),
            DaysThatAre(RowState.Glitch),
            counted.Sum(OutsideWeather));
    }
}
