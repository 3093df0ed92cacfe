namespace EnergyFunctions.Modeling.Training.Stretches;

/// <summary>A run of days that departs from the daily regression as a whole.</summary>
/// <param name="FirstDay">Its first day.</param>
/// <param name="LastDay">Its last day.</param>
/// <param name="IsWorkingDaysOnly">Whether it leaves weekends and holidays as they were.</param>
/// <param name="Change">What it adds to the logarithm of use.</param>
/// <param name="ExplainedSquares">How much of the squared error it explains.</param>
internal sealed record Stretch(
    int FirstDay,
    int LastDay,
    bool IsWorkingDaysOnly,
    double Change,
    double ExplainedSquares)
{
    /// <summary>Fewer days than this beyond a stretch, which may all be holidays, do not show that it ended.</summary>
    private const int EdgeDays = 12;

    public int DayCount => LastDay - FirstDay + 1;

    public bool ReachesStart(DailyResiduals fit) => fit.IsRead.Take(FirstDay).Count(isRead => isRead) < EdgeDays;

    public bool ReachesEnd(DailyResiduals fit) => fit.IsRead.Skip(LastDay + 1).Count(isRead => isRead) < EdgeDays;

    public double[] Column(DailyResiduals fit) => [.. fit.Days.Select((day, index) =>
        index >= FirstDay && index <= LastDay && (day.IsWorking || !IsWorkingDaysOnly) ? 1.0 : 0)];
}
