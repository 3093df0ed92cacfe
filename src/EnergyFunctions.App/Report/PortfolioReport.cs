using System.Globalization;
using EnergyFunctions.App.Report.Blocks;
using EnergyFunctions.App.Report.Charts;
using EnergyFunctions.App.Report.Sections;
using EnergyFunctions.Modeling;
using EnergyFunctions.Modeling.Portfolios;
using EnergyFunctions.Modeling.Savings.Ledgers;
using EnergyFunctions.Modeling.Savings.Valuations;
using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.App.Report;

/// <summary>A member, and the reasons to look at it.</summary>
internal sealed record AttentionEntry(string Name, IReadOnlyList<string> Reasons);

/// <summary>Everything that portfolio.liquid shows. Charts and tables are markup.</summary>
internal sealed record PortfolioReport(
    string Id,
    SiteHeadline Headline,
    string Finding,
    IReadOnlyList<string> Comparison,
    IReadOnlyList<string> Charts,
    IReadOnlyList<AttentionEntry> Attention,
    IReadOnlyList<string> Tables)
{
    public string Version { get; } = Release.Version;

    public string StyleSheet { get; } = ReportTemplates.StyleSheet;

    public static PortfolioReport Build(PortfolioAnswer total)
    {
        var counted = total.Members.Count(member => member.State == MemberState.Counted);
        var finding = $"{counted:N0} of {total.Members.Count:N0} members are counted.";
        Chart[] charts =
            total.Rows.Count > 1
                ? [PortfolioCharts.OverTime(total), PortfolioCharts.Members(total)]
                : [PortfolioCharts.Members(total)];
        return new PortfolioReport(
            total.Portfolio,
            Summarize(total),
            finding,
            [.. ComparisonInWords(total)],
            [.. charts.Select(chart => chart.Render())],
            [.. NeedingAttention(total)],
            [Ranking(total).Render(), Periods(total).Render()]);
    }

    public string Render() => ReportTemplates.Render("portfolio", this);

    private static SiteHeadline Summarize(PortfolioAnswer total)
    {
        var hasCautions = total.Verdict.Cautions.Count > 0;
        HeadlineFigure? Figure(
            string saved,
            string spent,
            ValuedSavings? value,
            Func<double, string> write,
            double fraction = double.NaN) =>
            HeadlineFigure.Describe(
                saved,
                spent,
                value,
                write,
                total.Confidence,
                hasCautions,
                double.IsFinite(fraction) ? [$"{Figures.Percent(Math.Abs(fraction))} of the baseline."] : []);

        HeadlineFigure?[] figures =
        [
            Figure(
                "Energy saved",
                "Extra energy used",
                new(total.Savings, total.Low, total.High),
                value => $"{Figures.Amount(value)} {total.Unit}",
                total.Fraction),
            .. total.OtherUnits.Select(other =>
                Figure(
                    "Also saved",
                    "Also used extra",
                    new(other.Savings, other.Low, other.High),
                    value => $"{Figures.Amount(value)} {other.Unit}",
                    other.Fraction)),
            Figure("Money saved", "Extra cost", total.Cost, value => Figures.Money(value, total.Currency)),
            Figure("Carbon avoided", "Extra carbon", total.Co2Kg, Figures.Carbon),
        ];
        return new SiteHeadline(
            Figures.Dates(new DateRange(total.From, total.To)),
            [.. figures.OfType<HeadlineFigure>()],
            [.. total.Verdict.Cautions, .. total.Notes]);
    }

    private static IEnumerable<string> ComparisonInWords(PortfolioAnswer total)
    {
        if (total is not { Comparison: { } group, Uncorrected: { } plain })
        {
            yield break;
        }

        yield return $"The figures are corrected by {group.Meters:N0} meters that were left alone. Those most like the "
            + $"members used {Figures.Percent(Math.Abs(group.Change))} {(group.Change < 0 ? "less" : "more")} than "
            + "their own baselines, and the members would presumably have done the same.";
        yield return $"Without the correction the {(plain.Savings < 0 ? "increase" : "saving")} is "
            + $"{Figures.Amount(Math.Abs(plain.Savings))} {plain.Unit}, "
            + $"or {Figures.Percent(Math.Abs(plain.Fraction))}.";
        yield return group.Quality == MatchQuality.None
            ? "No member has a match."
            : $"The match is {EnumNames.NameOf(group.Quality)}: in the baseline period, "
                + "a typical member's pattern of use differed from its matches' by "
                + $"{Figures.Percent(group.Distance)}.";
        foreach (var unused in group.Unused)
        {
            yield return $"Not used: {unused}";
        }
    }

    /// <summary>Those that are not counted come first, and then those that move the total most.</summary>
    private static IEnumerable<AttentionEntry> NeedingAttention(PortfolioAnswer total) =>
        total
            .Members.Where(member => member.Reason is not null || member.Attention.Count > 0)
            .OrderBy(member => member.State == MemberState.Counted)
            .ThenByDescending(member => Math.Abs(member.Contribution ?? 0))
            .Select(member => new AttentionEntry(
                $"{member.Site}/{member.Meter}",
                member.Reason is { } reason ? [$"Not counted. {reason}"] : member.Attention));

    private static ReportTable Ranking(PortfolioAnswer total)
    {
        var ranked = total
            .Members.Where(member => member.State == MemberState.Counted)
            .OrderByDescending(member => member.Contribution ?? double.NegativeInfinity);
        (string Heading, bool IsShown, Func<MemberSavings, string> Cell)[] columns =
        [
            ("Member", true, member => $"{member.Site}/{member.Meter}{(member.Attention.Count > 0 ? " !" : "")}"),
            ("Saved", true, member => $"{Figures.Amount(member.Savings!.Value)} {member.Unit}"),
            ("Share", true, member => Figures.Percent(member.Fraction!.Value)),
            ($"{Figures.Level(total.Confidence)} interval", true, member =>
                $"{Figures.Amount(member.Low!.Value)} to {Figures.Amount(member.High!.Value)}"),
            ("Uncorrected", total.Comparison is not null, member => Figures.Amount(member.UncorrectedSavings!.Value)),
            ("Match", total.Comparison is not null, member => EnumNames.NameOf(member.Match!.Quality)),
            ("Money", total.Cost is not null, member =>
                member.Cost is { } cost ? Figures.Money(cost.Savings, total.Currency) : ""),
            ("Carbon", total.Co2Kg is not null, member =>
                member.Co2Kg is { } carbon ? Figures.Carbon(carbon.Savings) : ""),
            ("Days", true, member => $"{member.CountedDays}"),
        ];
        var shown = Array.FindAll(columns, column => column.IsShown);
        return new ReportTable(
            "members",
            "Members, by what they saved",
            "A negative figure is an increase. ! marks a member that needs attention.",
            [.. shown.Select(column => column.Heading)],
            [.. ranked.Select(member => Array.ConvertAll(shown, column => column.Cell(member)))]);
    }

    private static ReportTable Periods(PortfolioAnswer total)
    {
        var isYearly = total.Interval == RowInterval.Year;
        string[] Cells(PortfolioRow row) =>
            [
                row.Start.ToString(isYearly ? "uuuu" : "MMM uuuu", CultureInfo.InvariantCulture),
                Figures.Amount(row.Baseline),
                Figures.Amount(row.Measured),
                Figures.Amount(row.Savings),
                $"{Figures.Amount(row.Low)} to {Figures.Amount(row.High)}",
                $"{row.Members}",
            ];
        return new ReportTable(
            "periods",
            isYearly ? "By year" : "By month",
            $"In {total.Unit}.",
            [
                isYearly ? "Year" : "Month",
                "Baseline",
                "Measured",
                "Saved",
                $"{Figures.Level(total.Confidence)} interval",
                "Members",
            ],
            [.. total.Rows.Select(Cells)]);
    }
}
