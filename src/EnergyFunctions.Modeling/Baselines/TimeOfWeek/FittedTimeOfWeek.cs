using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.TimeOfWeek;

/// <summary>An intercept for each cell of the week, and a coefficient for each of the design's terms.</summary>
/// <remarks>A row's energy is max(floor, its cell's intercept + the sum of coefficient x term).</remarks>
internal sealed record FittedTimeOfWeek(
    TimeOfWeekDesign Design, double Floor, double[] Intercepts, IReadOnlyList<string> TermNames, double[] Coefficients)
    : IFittedBaseline, IRegression
{
    /// <summary>The ridge uses fewer degrees of freedom than this, so in-sample scores err on the high side.</summary>
    public int ParameterCount => Intercepts.Length + Coefficients.Count(coefficient => coefficient != 0);

    public double[] Predict(Conditions conditions) =>
        Predict(Design.PlainTerms(conditions), TimeOfWeekDesign.CellsOf(conditions.Timeline, Design.Resolution));

    /// <summary>The second half of the coefficients are summed apart, and multiplied by the activity once.</summary>
    public double[] Predict(IEnumerable<PenalisedTerm> plainTerms, int[] cells)
    {
        var plainCount = Coefficients.Length / 2;
        var predicted = Known.Gather(Intercepts, cells);
        var perActivity = new double[cells.Length];
        foreach (var (index, term) in plainTerms.Index())
        {
            TensorPrimitives.MultiplyAdd<double>(term.Values, Coefficients[index], predicted, predicted);
            TensorPrimitives.MultiplyAdd<double>(
                term.Values,
                Coefficients[plainCount + index],
                perActivity,
                perActivity);
        }

        var activity = Known.Gather(Design.Activity, cells);
        TensorPrimitives.MultiplyAdd<double>(perActivity, activity, predicted, predicted);
        TensorPrimitives.Max<double>(predicted, Floor, predicted);
        return predicted;
    }

    public ModelEquation Equation(TrainingSet training, string unit) => TimeOfWeekEquation.Write(this, training, unit);

    public IReadOnlyList<string> DriverNames() => [.. Design.Drivers.Select(driver => driver.Name)];

    ModelDetails IFittedBaseline.Describe() => Describe();

    public TimeOfWeekDetails Describe() => new(
        [.. Design.Splines.Select(spline => new SplineDetails(spline.Input, spline.Deviation, spline.Knots))],
        [.. Design.Drivers.Select(driver => new DriverScale(driver.Name, driver.Mean, driver.Deviation))],
        [.. Enum.GetValues<DayOfWeek>().Select(Describe)],
        [.. TermNames.Zip(Coefficients, (name, coefficient) => new TermCoefficient(name, coefficient))]);

    private WeekdayDetails Describe(DayOfWeek weekday)
    {
        var cellsPerDay = Intercepts.Length / 7;
        var firstCell = (int)weekday * cellsPerDay;
        var cells = firstCell..(firstCell + cellsPerDay);
        return new WeekdayDetails(weekday, Intercepts[cells], Design.Activity[cells]);
    }
}
