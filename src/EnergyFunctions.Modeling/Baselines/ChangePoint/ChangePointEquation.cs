using System.Globalization;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.ChangePoint;

/// <summary>Writes a change-point fit out, with the errors of its coefficients.</summary>
/// <remarks>
/// The base and the slopes are tested with the change points held fixed, as in the Inverse Modeling Toolkit. A change
/// point's own error comes from the model made linear in it too (Gauss-Newton).
/// </remarks>
internal sealed class ChangePointEquation(FittedChangePoint fit, TrainingSet training, string unit)
{
    private readonly int lags = ModelEquation.LagsFor(fit.Resolution);
    private readonly UsePoint[] points = fit.Points(training.Conditions, training.ReadingsAt(fit.Resolution));

    private bool IsBilled => fit.Resolution == Resolution.Bill;

    public ModelEquation Write() => new(
        string.Join(' ', fit.Groups.Select(InWords)),
        [.. fit.Groups.Select(InSymbols)],
        [.. Where()],
        [.. fit.Groups.SelectMany(Coefficients)],
        lags,
        Method());

    private static string Number(double value) =>
        value.ToString(Math.Abs(value) >= 1000 ? "N0" : "G4", CultureInfo.InvariantCulture);

    private static string Celsius(double value) => value.ToString("0.0 °C", CultureInfo.InvariantCulture);

    private string InWords(DayGroup group)
    {
        var day = group.Days == DayGroup.All ? "day" : $"{group.Days} day";
        var further = CurveTerm.List(group).Skip(1).Select(term =>
        {
            var sign = term.Coefficient < 0 ? "less" : "plus";
            var amount = $", {sign} {Number(Math.Abs(term.Coefficient))} {unit} for each";
            return term.Kind switch
            {
                CurveTermKind.Heating => $"{amount} degree below {Celsius(term.FromC)}",
                CurveTermKind.Driver => $"{amount} unit of {group.Curve.Drivers[term.Driver].Name}",
                _ => $"{amount} degree above {Celsius(term.FromC)}",
            };
        });
        return $"A {day} uses {Number(group.Curve.BasePerDay)} {unit}{string.Concat(further)}.";
    }

    private string InSymbols(DayGroup group)
    {
        var mean = IsBilled && group.Curve.Form.SumsDegreeDays() ? "mean " : "";
        var terms = CurveTerm.List(group).Select(term => term.Kind switch
        {
            CurveTermKind.Line => $"{term.Symbol} × (T − {term.FromSymbol})",
            CurveTermKind.Heating => $"{term.Symbol} × {mean}max(0, {term.FromSymbol} − T)",
            CurveTermKind.Cooling => $"{term.Symbol} × {mean}max(0, T − {term.FromSymbol})",
            CurveTermKind.Driver => $"{term.Symbol} × X{term.Driver + 1}",
            _ => term.Symbol,
        });
        var days = fit.Groups.Count > 1 ? $", on {group.Days} days" : "";
        return $"E = D × ({string.Join(" + ", terms)}){days}";
    }

    private IEnumerable<string> Where()
    {
        var row = IsBilled ? "bill" : "day";
        var floor = fit.Floor > double.MinValue ? $" It is never below {Number(fit.Floor)} a day." : "";
        yield return $"E is the {row}'s energy in {unit}.{floor}";
        yield return IsBilled
            ? "D is the bill's number of days."
            : "D is the day's hours over 24: it is 1, but 23/24 or 25/24 when the clocks change.";
        if (fit.UsesWeather)
        {
            yield return IsBilled && fit.Groups[0].Curve.Form.SumsDegreeDays()
                ? "T is a day's mean outdoor temperature in °C, and the means are taken over the bill's days."
                : $"T is the {row}'s mean outdoor temperature in °C.";
        }

        foreach (var (index, driver) in fit.Drivers.Index())
        {
            yield return $"X{index + 1} is the {row}'s {(driver.IsTotal ? "amount a day" : "mean")} of {driver.Name}, "
                + "or the baseline's usual value where that is missing.";
        }
    }

    private string Method()
    {
        var errors = IsBilled
            ? "Standard errors are the larger of the ordinary ones and Newey and West's over one bill, "
                + "because on so few bills the latter can be too small. Bills are weighted by their days."
            : $"Standard errors are Newey and West's over {lags} days, "
                + "which allow for errors that persist from day to day.";
        return fit.UsesWeather
            ? $"{errors} The base and the slopes are tested with any change points held fixed."
            : errors;
    }

    private IEnumerable<EquationCoefficient> Coefficients(DayGroup group)
    {
        var curve = group.Curve;
        var days = fit.Groups.Count > 1 ? $", {group.Days} days" : "";
        var terms = CurveTerm.List(group).ToList();
        double[][] regressors =
        [
            .. terms.Select(term => Array.ConvertAll(points, point => term.Regressor(curve, point))),
        ];
        var fitted = LinearRegression.Combine(regressors, [.. terms.Select(term => term.Coefficient)]);
        double[] residuals = [.. points.Select((point, row) =>
            fit.GroupOf(point) == group ? point.UsePerDay - fitted[row] : double.NaN)];
        var weights = Array.ConvertAll(points, point => point.Days);
        var errors = new RobustErrors(regressors, residuals, lags, weights);
        foreach (var (index, term) in terms.Index())
        {
            var (name, termUnit) = Describe(term, curve);
            yield return EquationCoefficient.Test(
                term.Symbol, name + days, termUnit, term.Coefficient, ErrorOf(errors, index), errors.Freedom);
        }

        var changePoints = terms.Where(term => term.FromSymbol is not null).GroupBy(term => term.FromSymbol!).ToList();
        var gradients = changePoints.Select(legs =>
            Array.ConvertAll(points, point => legs.Sum(leg => leg.ChangePointGradient(curve, point))));
        var joint = new RobustErrors([.. regressors, .. gradients], residuals, lags, weights);
        foreach (var (index, legs) in changePoints.Index())
        {
            var name = legs.Count() > 1 ? "Change point" : legs.First().Kind switch
            {
                CurveTermKind.Heating => "Heating change point",
                CurveTermKind.Cooling => "Cooling change point",
                _ => "The baseline's mean temperature",
            };
            var error = ErrorOf(joint, terms.Count + index);
            yield return new EquationCoefficient(
                legs.Key, name + days, "°C", legs.First().FromC, error, double.NaN, double.NaN, joint.Freedom);
        }
    }

    private (string Name, string Unit) Describe(CurveTerm term, ChangePointCurve curve) => term.Kind switch
    {
        CurveTermKind.Line => ("Slope", $"{unit}/day/°C"),
        CurveTermKind.Heating => ("Heating slope", $"{unit}/day/°C"),
        CurveTermKind.Cooling => ("Cooling slope", $"{unit}/day/°C"),
        CurveTermKind.Driver => ($"Slope on {curve.Drivers[term.Driver].Name}", $"{unit}/day per unit"),
        _ => ("Base use", $"{unit}/day"),
    };

    private double ErrorOf(RobustErrors errors, int column) => IsBilled ? errors.Larger(column) : errors.Robust[column];
}
