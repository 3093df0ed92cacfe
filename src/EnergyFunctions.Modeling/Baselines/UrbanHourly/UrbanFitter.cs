using EnergyFunctions.Modeling.Baselines.LoadSplit;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Numerics;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Baselines.UrbanHourly;

/// <summary>Fits the model to any part of one training set's readings.</summary>
internal sealed class UrbanFitter
{
    /// <summary>
    /// The search's last steps settle the parameters but barely move a prediction, so folds skip them.
    /// </summary>
    private const double FinalMinGain = 2e-4;
    private const double FoldMinGain = 3e-3;

    private readonly TrainingSet training;
    private readonly SitePosition? position;
    private readonly Sunlight sun;
    private readonly UrbanWeather weather;
    private readonly Growth growth;
    private readonly double[] years;
    private readonly bool spansYear;

    public UrbanFitter(TrainingSet training)
    {
        this.training = training;
        position = SitePosition.MatchingSunOf(training.Conditions);
        sun = Sunlight.Resolve(training.Conditions, position);
        weather = UrbanWeather.Prepare(training.Conditions, sun);
        growth = Growth.Over(Timeline, 0, Options.ExtrapolateGrowth, Options.GrowthAfterBaselinePerYear);
        years = [.. Enumerable.Range(0, Timeline.HourCount).Select(hour => growth.YearsAt(Timeline.SecondsAt(hour)))];
        spansYear = Growth.CanBeFitted(Timeline, CoolingTraining.Readings(training, Resolution.Day));
    }

    private Timeline Timeline => training.Timeline;

    private UrbanHourlyOptions Options => training.Options.UrbanHourly;

    /// <summary>Only the final fit, unlike a validation fold's, gets its standard errors.</summary>
    public FittedUrbanHourly Fit(double[] load, bool isFinal)
    {
        var kinds = DayOffsets.SeenIn(Timeline, training.Conditions.RowMeans(load, Resolution.Day));
        var hours = Known.Rows(load);
        var regression = new CalendarRegression(new CalendarDesign(Timeline, kinds, spansYear), hours, load.Length);
        var hasTrend = spansYear && Options.Growth == GrowthForm.Additive;
        var searchesGrowth = spansYear && Options is { Growth: GrowthForm.Multiplicative, GrowthPerYear: null };
        var bounds = ShapeBounds.Choose(weather, hours, Options, searchesGrowth);
        var problem = new ShapeProblem(regression, weather, load, years, hasTrend);
        var (shape, solution) = FitSignificantTerms(problem, bounds, isFinal ? FinalMinGain : FoldMinGain);

        var residuals = solution.Residuals.Select((value, hour) => double.IsFinite(load[hour]) ? value : double.NaN);
        var estimate = searchesGrowth && isFinal ? EstimateGrowth(problem, shape, solution) : null;
        var fittedGrowth = growth with { PerYear = shape.GrowthPerYear, Estimate = estimate };
        return new FittedUrbanHourly(shape, kinds, fittedGrowth, solution.Coefficients)
        {
            Position = position,
            IsNeverNegative = hours.All(hour => load[hour] >= 0),
            Errors = isFinal ? [.. solution.Coefficients.Select(Error)] : [],
            DurbinWatson = Autocorrelation.DurbinWatson([.. residuals]),
            Notes = [.. Notes(solution.Coefficients[regression.CalendarSize..], shape, bounds, estimate)],
        };

        double Error(double coefficient, int column) =>
            coefficient == 0 ? double.NaN : solution.Error(column, Options.NeweyWestLags);
    }

    public double[] Predict(FittedUrbanHourly fitted) =>
        Array.ConvertAll(fitted.Split(Timeline, weather, sunIsDirect: true), parts => parts.Total());

    /// <summary>
    /// Drops the weakest weather term that its Newey-West error cannot tell from zero, and searches again without it,
    /// until none is left to drop. Insignificant offsets are set to zero too, as in the paper's section 7.
    /// </summary>
    private (WeatherShape Shape, CalendarRegression.Solution Solution) FitSignificantTerms(
        ShapeProblem problem, ShapeBounds bounds, double minGain)
    {
        var regression = problem.Regression;
        var firstTerm = regression.CalendarSize;
        var search = new ShapeSearch(problem, bounds, minGain);
        var (shape, terms) = search.Run();
        while (true)
        {
            var columns = problem.Columns(shape, weather.CompositeC(shape));
            var response = problem.WithoutGrowth(shape.GrowthPerYear, atYears: 0);
            var isTermKept = Enumerable.Range(0, columns.Length).Select(term => terms.Contains(term));
            bool[] kept = [.. Enumerable.Repeat(true, firstTerm), .. isTermKept];
            var solution = regression.Solve(columns, response, kept);
            var weakest = WeakestInsignificantTerm(solution, terms, firstTerm);
            if (weakest is null)
            {
                for (var offset = CalendarDesign.FirstOffset; offset < firstTerm; offset++)
                {
                    kept[offset] = Math.Abs(TValue(solution, offset)) > Coefficient.SignificantT;
                }

                solution = regression.Solve(columns, response, kept);
                weakest = WeakestInsignificantTerm(solution, terms, firstTerm);
            }

            if (weakest is null)
            {
                return (shape, solution);
            }

            (shape, terms) = search.Resume(shape, Array.FindAll(terms, term => term != weakest));
        }
    }

    /// <summary>The growth off the paper's grid and bounds, with its error, by one Gauss-Newton step.</summary>
    private EstimatedGrowth EstimateGrowth(
        ShapeProblem problem, WeatherShape shape, CalendarRegression.Solution solution)
    {
        var response = problem.WithoutGrowth(shape.GrowthPerYear, atYears: 0);
        var growthColumn = problem.Regression.Column(hour =>
        {
            var modelled = response[hour] - solution.Residuals[hour];
            return modelled * years[hour] / Growth.Factor(shape.GrowthPerYear, years[hour]);
        });
        double[][] columns = [.. problem.Columns(shape, weather.CompositeC(shape)), growthColumn];
        bool[] kept = [.. solution.Coefficients.Select(coefficient => coefficient != 0), true];
        var step = problem.Regression.Solve(columns, response, kept);
        var error = step.Error(kept.Length - 1, Options.NeweyWestLags);
        return new EstimatedGrowth(shape.GrowthPerYear + step.Coefficients[^1], error);
    }

    private int? WeakestInsignificantTerm(CalendarRegression.Solution solution, int[] terms, int firstTerm)
    {
        var insignificant = terms
            .Where(term => term != UrbanTerms.Trend)
            .Select(term => (Term: term, Margin: MarginOverLimit(term)))
            .Where(test => !(test.Margin > 0))
            .OrderBy(test => test.Margin)
            .ToList();
        return insignificant.Count > 0 ? insignificant[0].Term : null;

        // Wind may have either sign, and has no searched threshold.
        double MarginOverLimit(int term) => term == UrbanTerms.Wind
            ? Math.Abs(TValue(solution, firstTerm + term)) - Coefficient.SignificantT
            : TValue(solution, firstTerm + term) - Coefficient.SignificantSearchedT;
    }

    private double TValue(CalendarRegression.Solution solution, int column) =>
        solution.Coefficients[column] / solution.Error(column, Options.NeweyWestLags);

    private IEnumerable<string> Notes(
        double[] terms, WeatherShape shape, ShapeBounds bounds, EstimatedGrowth? estimate)
    {
        var conditions = training.Conditions;
        if (!(terms[UrbanTerms.Cooling] > 0))
        {
            yield return "The load does not rise significantly with the temperature, "
                + "so there is no sensible cooling term.";
        }
        else if (shape.Cooling.Centre - shape.Cooling.Spread < bounds.Min.Cooling.Centre)
        {
            yield return "The load follows the weather even in the coolest hours, "
                + "so the line between base load and cooling is uncertain.";
        }

        if (conditions.SpecificHumidityKgKg is null)
        {
            yield return "The weather has no humidity, so there is no latent term.";
        }
        else if (!(terms[UrbanTerms.Latent] > 0))
        {
            yield return "The load does not rise significantly with enthalpy, so there is no latent term.";
        }
        else if (shape.Latent.Centre - shape.Latent.Spread < bounds.Min.Latent.Centre)
        {
            yield return "The load follows enthalpy even in cool air, where that is mostly sensible heat. "
                + "So the humidity component is an upper bound on latent cooling.";
        }

        if (conditions.WindSpeedMs is null)
        {
            yield return "The weather has no wind speed, so there is no wind term.";
        }

        if (sun.Caveat(conditions) is { } sunCaveat)
        {
            yield return sunCaveat;
        }

        if (conditions.WeatherResolution != Resolution.Hour)
        {
            yield return "The weather is daily, so the daily cycle of cooling is counted as base load.";
        }

        if (!spansYear)
        {
            yield return "The baseline does not cover a whole year, so neither annual seasons nor growth were fitted.";
        }

        if (shape.GrowthPerYear != 0 && estimate is not null && !estimate.DiffersFromZero())
        {
            yield return $"The growth, estimated at {estimate.InWords()}, cannot be told from none.";
        }

        var hasGrowth = shape.GrowthPerYear != 0 || terms[UrbanTerms.Trend] != 0;
        if (hasGrowth && Options.GrowthPerYear is null && growth.CaveatOnEstimate() is { } growthCaveat)
        {
            yield return growthCaveat;
        }
    }
}
