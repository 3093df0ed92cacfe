using EnergyFunctions.Modeling.Savings.Verdicts;
using EnergyFunctions.Modeling.Units;

namespace EnergyFunctions.Modeling.Portfolios;

/// <summary>A portfolio's verdict and notes.</summary>
internal sealed class PortfolioRemarks(
    IReadOnlyList<MemberSavings> members,
    IReadOnlyList<MonthlyLedger> counted,
    ComparisonSummary? comparison,
    Total total,
    string unit)
{
    private const int MaxNamed = 8;

    /// <summary>The total's model is fit if those of this share of its baseline are.</summary>
    private const double MinFitShare = 0.8;

    /// <summary>Above this share of the half-width's square, a few members decide the total.</summary>
    private const double MaxOutlyingShare = 0.5;

    private readonly List<MemberSavings> inTotals = [.. members.Where(member => member.State == MemberState.Counted)];

    public Verdict Judge(double confidence)
    {
        var savings = total.Amounts.Savings;
        var isDistinguishable = total.Low > 0 || total.High < 0;
        var change =
            (savings < 0 ? "increase" : "saving")
            + (double.IsFinite(total.Fraction) ? $" of {Math.Abs(total.Fraction):0.0%}" : "");
        var finding = double.IsNaN(total.HalfWidth)
            ? $"There is no saying whether the {change} is real."
            : $"The {change} {(isDistinguishable ? "is distinguishable" : "cannot be told")} from zero at "
                + $"{confidence:0.#%} confidence.";
        List<string> cautions = [.. Cautions()];
        var summary = string.Join(
            ' ',
            cautions.Select(caution => $"Caution: {char.ToLowerInvariant(caution[0])}{caution[1..]}").Prepend(finding));
        return new Verdict(
            FitShare() >= MinFitShare,
            isDistinguishable,
            total.HalfWidth < Math.Abs(savings) / 2,
            total.HalfWidth,
            total.ShareOfBaseline(total.HalfWidth),
            cautions,
            summary);
    }

    public IEnumerable<string> Notes()
    {
        var isPriced = inTotals.Exists(member => member.Cost is not null);
        var hasCarbon = inTotals.Exists(member => member.Co2Kg is not null);
        (IEnumerable<MemberSavings> Members, string Opening)[] lists =
        [
            (members.Where(member => member.State != MemberState.Counted), "In no total"),
            (
                inTotals.Where(member => member.Contribution is null),
                $"Kept apart from the total, not being convertible to {unit}"),
            (
                inTotals.Where(member => isPriced && member.Cost is null),
                "Left out of the money, for want of a price in its currency"),
            (
                inTotals.Where(member => hasCarbon && member.Co2Kg is null),
                "Left out of the carbon, for want of an emission factor"),
        ];
        foreach (var (listed, opening) in lists.Where(list => list.Members.Any()))
        {
            yield return $"{opening}: {Named(listed)}.";
        }

        if (inTotals.DistinctBy(member => (member.From, member.To)).Count() > 1)
        {
            yield return "The members count on different dates. Each is listed with its own.";
        }

        if (comparison is { Unused.Count: > 0 })
        {
            yield return $"Of the comparison group's meters, {comparison.Unused.Count} could not be used. "
                + "They are listed with the reasons.";
        }
    }

    private static string Named(IEnumerable<MemberSavings> listed)
    {
        var names = listed.Select(member => $"{member.Site}/{member.Meter}").ToList();
        return string.Join(", ", names.Take(MaxNamed))
            + (names.Count > MaxNamed ? $" and {names.Count - MaxNamed} more" : "");
    }

    private IEnumerable<string> Cautions()
    {
        var absent = members.Count(member => member.State is not (MemberState.Counted or MemberState.LeftOut));
        if (absent > 0)
        {
            yield return $"The total lacks {absent} of the {members.Count} members.";
        }

        if (inTotals.FindAll(member => member.Contribution is not null && double.IsNaN(member.Low!.Value)) is
            { Count: > 0 } unbounded)
        {
            yield return $"The total has no interval, because these members have none: {Named(unbounded)}.";
        }

        if (Math.Pow(total.Parts.Outlying / total.HalfWidth, 2) > MaxOutlyingShare)
        {
            yield return "Most of the interval comes from members whose savings are far from the others'. "
                + "Check them for changes of use.";
        }

        if (FitShare() < MinFitShare)
        {
            yield return $"The models of {1 - FitShare():0%} of the baseline fail the usual screens.";
        }

        if (comparison is null)
        {
            yield break;
        }

        if (comparison.MatchedMembers < inTotals.Count)
        {
            yield return $"The comparison group has no match for {inTotals.Count - comparison.MatchedMembers} of the "
                + "members, which are not corrected.";
        }

        if (comparison.Meters is > 0 and < ComparisonGroup.MatchesPerMember)
        {
            yield return $"The comparison group has only {comparison.Meters} usable meters, "
                + "so one odd building can move the correction.";
        }

        if (comparison.Quality == MatchQuality.Poor)
        {
            yield return "The comparison group matches the members poorly, so a shock may have hit them differently.";
        }
    }

    private double FitShare()
    {
        double SizeOf(MonthlyLedger member) =>
            member.GrossBaseline(0..member.Corrections.Length, corrected: false)
            * (EnergyUnits.ConversionFactor(member.Days.Unit, unit) ?? 0);
        return counted.Where(member => member.Days.FailedScreens is null).Sum(SizeOf) / counted.Sum(SizeOf);
    }
}
