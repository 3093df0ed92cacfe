using EnergyFunctions.Modeling.Time;

namespace EnergyFunctions.Modeling.Portfolios;

/// <summary>The reasons to look at one member of a portfolio.</summary>
internal sealed class MemberAttention(IReadOnlyList<DateRange> months, IEnumerable<DateRange> membersDates)
{
    /// <summary>Few retrofits save more than this, and many closures do.</summary>
    private const double MaxUsualSaving = 0.4;
    private const double MinCoverage = 0.9;

    private readonly DateRange usualDates = membersDates.CountBy(own => own).MaxBy(count => count.Value).Key;

    public IEnumerable<string> List(MonthlyLedger member, Total own, MemberMatch? match)
    {
        if (member.Meter.Reason is { } siteProblem)
        {
            yield return siteProblem;
        }

        if (double.IsNaN(own.HalfWidth))
        {
            yield return "Its baseline shows too little to give it an interval.";
        }
        else if (own.High < 0)
        {
            yield return "It used more than its baseline, by more than chance explains.";
        }
        else if (own.Low > 0 && own.Fraction > MaxUsualSaving)
        {
            yield return $"Its saving of {own.Fraction:0%} is more than most retrofits give. "
                + "Look for a closure or a fault in the meter.";
        }

        if (member.Dates != usualDates)
        {
            yield return $"It counts from {member.Dates}, and most members from {usualDates}.";
        }

        var countedDays = member.Days.CountedDays(member.Days.DaysOn(member.Dates));
        if (countedDays < MinCoverage * member.Dates.DayCount())
        {
            yield return $"Only {countedDays} of its {member.Dates.DayCount()} days are counted.";
        }

        if (MatchProblem(member, match) is { } matchProblem)
        {
            yield return matchProblem;
        }

        if (member.Days.FailedScreens is { } failures)
        {
            yield return $"Its model fails the usual screens: {failures}.";
        }

        // Its own cautions are of its uncorrected savings over its reporting period. After a shock every member has
        // some, so they count only where the comparison group leaves something to explain.
        var isExplained = match is { Quality: not MatchQuality.None } && own.Low <= 0 && own.High >= 0;
        if (isExplained || member.Days.Reporting?.Overlap(member.Dates) is null)
        {
            yield break;
        }

        foreach (var caution in member.Days.Cautions)
        {
            yield return member.Days.Reporting == member.Dates ? caution : $"From {member.Days.Reporting}: {caution}";
        }
    }

    private string? MatchProblem(MonthlyLedger member, MemberMatch? match)
    {
        var uncorrected = Enumerable
            .Range(0, months.Count)
            .Count(month => member.CountedDays(month) > 0 && member.Corrections[month] is null);
        return match?.Quality switch
        {
            null => null,
            MatchQuality.None =>
                "It is not corrected: no comparison meter is of its kind and shares half of its baseline's dates.",
            _ when uncorrected > 0 =>
                $"It is not corrected in {uncorrected} of its months, in which its matches have too few readings.",
            MatchQuality.Poor => "Its matches in the comparison group are poor.",
            _ => null,
        };
    }
}
