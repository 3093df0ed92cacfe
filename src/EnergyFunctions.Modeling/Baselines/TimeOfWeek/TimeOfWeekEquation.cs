using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.TimeOfWeek;

/// <summary>Writes a time-of-week fit out, with the errors of its coefficients.</summary>
internal static class TimeOfWeekEquation
{
    /// <summary>The coefficients are the terms' in their order, and then the cells' intercepts.</summary>
    public static ModelEquation Write(FittedTimeOfWeek fit, TrainingSet training, string unit)
    {
        var resolution = fit.Design.Resolution;
        var row = resolution == Resolution.Hour ? "hour" : "day";
        var lags = ModelEquation.LagsFor(resolution);
        var floor = fit.Floor > double.MinValue ? $" It is never below {fit.Floor:0.###}." : "";
        return new ModelEquation(
            $"Each {row} of the week has a usual use of its own. To that are added straight-line responses to each "
                + "band of the weather, and to holidays, named periods and drivers, each of which may differ in busy "
                + $"{row}s.",
            ["E = a(k) + Σ (b_i + c_i × A(k)) × x_i"],
            [
                $"E is the {row}'s energy in {unit}.{floor}",
                $"k is the {row} of the week on the local clock, from 1 at the start of Sunday. "
                    + "A holiday follows Sunday.",
                $"A(k) is how busy that {row} is: its typical load, in standard deviations over the week.",
                "x_i is a term. For a band of weather it is the input held within the band, less the band's middle, "
                    + "over the input's standard deviation. For a kind of day it is 1 or 0. For a driver it is the "
                    + "standard deviations above the baseline's mean. The factor workingHours is that clock hour's "
                    + "mean A on working weekdays, less its mean A on weekends.",
            ],
            Coefficients(fit, training, unit, lags),
            lags,
            $"Standard errors are Newey and West's over {lags} {row}s, which allow for errors that persist. "
                + "The fit is a ridge regression, which shrinks each b and c towards zero, "
                + "and the errors are those of the shrunken values.");
    }

    private static EquationCoefficient[] Coefficients(FittedTimeOfWeek fit, TrainingSet training, string unit, int lags)
    {
        var cells = TimeOfWeekDesign.CellsOf(training.Timeline, fit.Design.Resolution);
        var terms = fit.Design.Terms(training.Conditions, cells);
        double[][] columns =
        [
            .. terms.Select(term => term.Values),
            .. fit.Intercepts.Select((_, own) => Array.ConvertAll(cells, cell => cell == own ? 1.0 : 0)),
        ];
        double[] estimates = [.. fit.Coefficients, .. fit.Intercepts];
        var fitted = LinearRegression.Combine(columns, estimates);
        double[] residuals = [.. training.Readings.Zip(fitted, (reading, prediction) => reading - prediction)];
        var rowsPerDay = fit.Intercepts.Length / 7;
        double[] penalties =
        [
            .. terms.Select(term => term.PenaltyDays * rowsPerDay),
            .. new double[fit.Intercepts.Length],
        ];
        var errors = new RobustErrors(columns, residuals, lags, penalties: penalties);

        var plainCount = terms.Count / 2;
        string[] symbols =
        [
            .. terms.Select((_, index) => index < plainCount ? $"b_{index + 1}" : $"c_{index - plainCount + 1}"),
            .. fit.Intercepts.Select((_, cell) => $"a({cell + 1})"),
        ];
        string[] names = [.. terms.Select(term => term.Name), .. fit.Intercepts.Select((_, cell) => CellName(cell))];
        return
        [
            .. estimates.Select(
                (estimate, index) =>
                    EquationCoefficient.Test(
                        symbols[index],
                        names[index],
                        unit,
                        estimate,
                        errors.Robust[index],
                        errors.Freedom)),
        ];

        string CellName(int cell) =>
            $"{(DayOfWeek)(cell / rowsPerDay)}{(rowsPerDay > 1 ? $" {cell % rowsPerDay:00}:00" : "")}";
    }
}
