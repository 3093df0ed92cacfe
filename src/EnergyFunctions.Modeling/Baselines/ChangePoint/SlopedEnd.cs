namespace EnergyFunctions.Modeling.Baselines.ChangePoint;

/// <summary>A candidate for the cold or the warm end of a curve: the points beyond a change point.</summary>
/// <remarks>
/// The change point is either pinned to a measured temperature, or lies free in the gap between two, where the end's
/// own line meets the base (Hudson 1966). Either way, the end's squared error is Q b² - 2 L b + C in the base b.
/// </remarks>
/// <param name="Split">How many of the sorted points are colder than the change point.</param>
/// <param name="Points">The end's own points; measured from the change point when that is pinned.</param>
/// <param name="MinC">The lowest that the change point may be.</param>
/// <param name="MaxC">The highest; equal to <paramref name="MinC"/> when pinned.</param>
/// <param name="Quadratic">Q.</param>
/// <param name="Linear">L.</param>
/// <param name="Constant">C.</param>
internal sealed record SlopedEnd(
    int Split, Moments Points, double MinC, double MaxC, double Quadratic, double Linear, double Constant)
{
    private readonly double lineSlope = Points.Slope;
    private readonly double lineIntercept = Points.Intercept;

    public bool IsPinned => MinC == MaxC;

    public bool IsNone => Points.W == 0;

    public (int Split, double MinC, double MaxC) Place => (Split, MinC, MaxC);

    /// <summary>No slope: the base runs to the end of the points.</summary>
    public static SlopedEnd None(int split) => new(split, default, 0, 0, 0, 0, 0);

    /// <summary>A free end follows its own line, so its error does not depend on the base.</summary>
    public static SlopedEnd Free(int split, Moments points, double minC, double maxC) =>
        new(split, points, minC, maxC, Quadratic: 0, Linear: 0, Constant: points.ErrorAboutLine);

    public static SlopedEnd Pinned(int split, Moments points, double changePointC)
    {
        var sums = points.MeasuredFrom(changePointC);
        return new SlopedEnd(
            split,
            sums,
            changePointC,
            changePointC,
            Quadratic: sums.W - (sums.X * sums.X / sums.XX),
            Linear: sums.Y - (sums.X * sums.XY / sums.XX),
            Constant: sums.YY - (sums.XY * sums.XY / sums.XX));
    }

    /// <summary>The best leg from that base, with its slope counted towards the cold.</summary>
    public Leg? HeatingLeg(double basePerDay) =>
        CoolingLeg(basePerDay) is { } leg ? leg with { SlopePerC = -leg.SlopePerC } : null;

    /// <summary>The best leg from that base; null where <see cref="SlopeFrom"/> gives none.</summary>
    public Leg? CoolingLeg(double basePerDay)
    {
        var slope = SlopeFrom(basePerDay);
        return double.IsNaN(slope) ? null : new Leg(IsPinned ? MinC : WhereLineMeets(basePerDay), slope);
    }

    /// <summary>The best slope from that base; NaN if the end has none, or a free line misses its gap.</summary>
    public double SlopeFrom(double basePerDay)
    {
        if (IsNone)
        {
            return double.NaN;
        }

        if (IsPinned)
        {
            return (Points.XY - (basePerDay * Points.X)) / Points.XX;
        }

        var meetsBaseC = WhereLineMeets(basePerDay);
        return meetsBaseC >= MinC && meetsBaseC <= MaxC ? lineSlope : double.NaN;
    }

    private double WhereLineMeets(double basePerDay) => (basePerDay - lineIntercept) / lineSlope;
}
