using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Settings;
using MathNet.Numerics.Statistics;

namespace EnergyFunctions.Modeling.Baselines.UrbanHourly;

/// <summary>Where the search starts and how far it may go. A parameter that the user gave has no room.</summary>
internal sealed record ShapeBounds(WeatherShape Start, WeatherShape Min, WeatherShape Max)
{
    /// <summary>The paper searches growth from 0 to 10% a year in steps of 0.5%.</summary>
    public const double GrowthStep = 0.005;
    private const double MaxGrowth = 0.1;

    private const double PaperKappa = 0.98;
    private const double PaperOmega = 13;
    private const double PaperAlpha = 0.19;
    private const double MinTimeConstantHours = 2;
    private const double MaxTimeConstantHours = 150;
    private const double MaxOmega = 50;

    /// <summary>Thresholds keep this share of the hours on either side, so that no slope rests on a few.</summary>
    private const double TailShare = 0.02;

    /// <summary>A load that rises with the temperature or enthalpy of air colder than this is not cooling it.</summary>
    private const double MinCoolingC = 8;
    private const double MinLatentKjKg = 30;

    /// <summary>Wider thresholds would overlap, and count base load as both heating and cooling.</summary>
    private static readonly (double Min, double Start, double Max) SpreadC = (0.5, 2, 4);
    private static readonly (double Min, double Start, double Max) SpreadKjKg = (1, 5, 10);

    public static ShapeBounds Choose(UrbanWeather weather, int[] hours, UrbanHourlyOptions options, bool searchesGrowth)
    {
        double? givenTimeConstant = options.Kappa is { } kappa ? TimeConstantHours(kappa) : null;
        var givenOmega = weather.SunKwM2.Any(sun => sun > 0) ? options.Omega : 0;
        var givenGrowth = options.GrowthPerYear ?? 0;

        // The thresholds' centres start from a grid between their bounds.
        var start = new WeatherShape(
            TimeConstantHours: givenTimeConstant ?? TimeConstantHours(PaperKappa),
            Omega: givenOmega ?? PaperOmega,
            Alpha: options.Alpha ?? PaperAlpha,
            Cooling: new SoftThreshold(0, SpreadC.Start),
            Heating: new SoftThreshold(0, SpreadC.Start),
            Latent: new SoftThreshold(0, SpreadKjKg.Start),
            GrowthPerYear: givenGrowth);
        var (coldC, hotC) = RangeWithoutTails(weather.CompositeC(start), hours);
        var (dryKjKg, humidKjKg) = RangeWithoutTails(weather.EnthalpyKjKg, hours);
        var min = new WeatherShape(
            TimeConstantHours: givenTimeConstant ?? MinTimeConstantHours,
            Omega: givenOmega ?? 0,
            Alpha: options.Alpha ?? 0,
            Cooling: new SoftThreshold(Math.Max(coldC, MinCoolingC), SpreadC.Min),
            Heating: new SoftThreshold(coldC, SpreadC.Min),
            Latent: new SoftThreshold(Math.Max(dryKjKg, MinLatentKjKg), SpreadKjKg.Min),
            GrowthPerYear: givenGrowth);
        var max = new WeatherShape(
            TimeConstantHours: givenTimeConstant ?? MaxTimeConstantHours,
            Omega: givenOmega ?? MaxOmega,
            Alpha: options.Alpha ?? 1,
            Cooling: new SoftThreshold(hotC, SpreadC.Max),
            Heating: new SoftThreshold(hotC, SpreadC.Max),
            Latent: new SoftThreshold(humidKjKg, SpreadKjKg.Max),
            GrowthPerYear: searchesGrowth ? MaxGrowth : givenGrowth);
        return new ShapeBounds(start, min, max);
    }

    /// <summary>
    /// False for a term whose threshold the weather never reaches, such as cooling in a winter's data.
    /// </summary>
    public bool HasRoomFor(int term) => term switch
    {
        UrbanTerms.Cooling => Min.Cooling.Centre < Max.Cooling.Centre,
        UrbanTerms.Heating => Min.Heating.Centre < Max.Heating.Centre,
        UrbanTerms.Latent => Min.Latent.Centre < Max.Latent.Centre,
        _ => true,
    };

    /// <summary>The start, with each threshold's centre at that fraction of its range.</summary>
    public WeatherShape StartAt(double fraction) => Start with
    {
        Cooling = Start.Cooling with { Centre = double.Lerp(Min.Cooling.Centre, Max.Cooling.Centre, fraction) },
        Heating = Start.Heating with { Centre = double.Lerp(Min.Heating.Centre, Max.Heating.Centre, fraction) },
        Latent = Start.Latent with { Centre = double.Lerp(Min.Latent.Centre, Max.Latent.Centre, fraction) },
    };

    private static double TimeConstantHours(double kappa) => -1 / Math.Log(kappa);

    private static (double Min, double Max) RangeWithoutTails(double[] hourly, int[] hours)
    {
        var values = Known.Gather(hourly, hours);
        var min = ArrayStatistics.QuantileInplace(values, TailShare);
        var max = ArrayStatistics.QuantileInplace(values, 1 - TailShare);
        return (min, max);
    }
}
