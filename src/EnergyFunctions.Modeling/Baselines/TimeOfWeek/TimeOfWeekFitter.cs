using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.TimeOfWeek;

/// <summary>The design laid over one training set. It keeps work between fits, so only one thread may use it.</summary>
internal sealed class TimeOfWeekFitter
{
    private readonly TrainingSet training;
    private readonly TimeOfWeekDesign design;
    private readonly double floor;
    private readonly int[] foldOfRow;

    /// <summary>
    /// The terms with zero for the unknown, so that a row without a reading adds nothing to a product.
    /// </summary>
    private readonly double[][] zeroedTerms;

    /// <summary>Each fold's equations, with the rows that they were built on.</summary>
    private readonly Dictionary<int, (int[] Rows, CellEquations Equations)> builtByFold = [];

    public TimeOfWeekFitter(TrainingSet training, int harmonics, SitePosition? daylightAt = null)
    {
        this.training = training;
        design = TimeOfWeekDesign.Choose(training, harmonics, daylightAt);
        floor = training.Floor();
        Cells = TimeOfWeekDesign.CellsOf(training.Timeline, training.Resolution);
        Terms = design.Terms(training.Conditions, Cells);
        foldOfRow = training.FoldOfRow(training.Resolution);
        zeroedTerms = [.. Terms.Select(term => ZeroUnknown(term.Values))];
    }

    public int[] Cells { get; }

    public IReadOnlyList<PenalisedTerm> Terms { get; }

    private int RowsPerDay => design.Activity.Length / 7;

    /// <summary>A fold's products are built once. Each later fit with the same rows only sums them.</summary>
    public Refit Fit(double[] readings)
    {
        var rowsByFold = Enumerable.Range(0, training.Folds.Count).Select(_ => new List<int>()).ToArray();
        var response = new double[readings.Length];
        foreach (var row in KnownRows(readings))
        {
            rowsByFold[foldOfRow[row]].Add(row);
            response[row] = readings[row];
        }

        var equations = CellEquations.Sum([.. rowsByFold.Select((rows, fold) => Equations(fold, [.. rows], response))]);
        equations.ReplaceResponse(zeroedTerms, response, Cells);
        var fit = Solve(equations);
        return new Refit(fit, fit.Predict(Terms.Take(Terms.Count / 2), Cells));
    }

    public BaselineFit FitAndValidate()
    {
        var readFolds = KnownRows(training.Readings).Select(row => foldOfRow[row]).ToHashSet();
        var heldOut = Validator.HeldOut(training, training.Resolution, PredictWithout);
        return new BaselineFit(Fit(training.Readings).Model, heldOut);

        double[]? PredictWithout(int fold) =>
            readFolds.Contains(fold) && readFolds.Count > 1 ? Fit(training.Without(fold).Readings).Predicted : null;
    }

    private static double[] ZeroUnknown(double[] values) => double.IsNaN(TensorPrimitives.Sum<double>(values))
        ? Array.ConvertAll(values, value => double.IsNaN(value) ? 0 : value)
        : values;

    /// <summary>The first term is unknown wherever any is.</summary>
    private int[] KnownRows(double[] readings) => Known.Rows(readings, Terms[0].Values);

    private CellEquations Equations(int fold, int[] rows, double[] response)
    {
        if (builtByFold.TryGetValue(fold, out var built) && built.Rows.AsSpan().SequenceEqual(rows))
        {
            return built.Equations;
        }

        var equations = new CellEquations([.. zeroedTerms, response], Cells, design.Activity.Length, rows);
        if (rows.Length > 0)
        {
            builtByFold[fold] = (rows, equations);
        }

        return equations;
    }

    private FittedTimeOfWeek Solve(CellEquations equations)
    {
        double[] penalties = [.. Terms.Select(term => term.PenaltyDays * RowsPerDay)];
        var (intercepts, coefficients) = equations.Solve(penalties);
        string[] names = [.. Terms.Select(term => term.Name)];
        return new FittedTimeOfWeek(design, floor, FillUnseen(intercepts), names, coefficients);
    }

    /// <summary>A cell that was never read takes the same hour of the other weekdays, or the week's mean.</summary>
    private double[] FillUnseen(double[] intercepts)
    {
        var weekMean = intercepts.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
        return [.. intercepts.Select((intercept, cell) => double.IsFinite(intercept) ? intercept : SameHourMean(cell))];

        double SameHourMean(int cell) => intercepts
            .Where((intercept, other) => other % RowsPerDay == cell % RowsPerDay && double.IsFinite(intercept))
            .DefaultIfEmpty(weekMean)
            .Average();
    }
}
