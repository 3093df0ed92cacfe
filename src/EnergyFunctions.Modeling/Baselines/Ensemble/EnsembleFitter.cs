using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Baselines.BoostedTrees;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;
using EnergyFunctions.Modeling.Baselines.TimeOfWeek;
using EnergyFunctions.Modeling.Inputs;
using EnergyFunctions.Modeling.Training;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>
/// The ensemble's members laid over one training set, from which outages and any step have been taken.
/// </summary>
internal sealed class EnsembleFitter
{
    private const int SeasonalHarmonics = 6;

    /// <summary>A member whose held-out error is over this many times the best one's is left out.</summary>
    private const double MaxErrorOverBest = 1.5;

    /// <summary>The trees are averaged with other members, so they need be half as many as the trees alone.</summary>
    private static readonly Effort Final = new(TreeCount: 40, NetworkCount: Committee.Size);

    /// <summary>Validation's fits are thrown away, and smaller ones give nearly the same errors.</summary>
    private static readonly Effort ForValidation = new(TreeCount: 16, NetworkCount: 1);

    private readonly TrainingSet training;
    private readonly LevelFitter levelFitter;
    private readonly NetworkFitter? networkFitter;

    /// <summary>The first is also the reference for the level, so it must have no term for the date.</summary>
    private readonly List<Member> members = [];

    public EnsembleFitter(TrainingSet training)
    {
        this.training = training;
        levelFitter = new LevelFitter(training);
        networkFitter = NetworkFitter.Suits(training) ? new NetworkFitter(training) : null;
        var position = Daylight.PositionOf(training.Conditions);
        var showsSeasons = training.ShowsSeasons();
        foreach (var isSeasonal in showsSeasons ? [false, true] : new[] { false })
        {
            var regression = new TimeOfWeekFitter(training, isSeasonal ? SeasonalHarmonics : 0, position);
            members.Add(new(TimeOfWeekModel.ModelName, isSeasonal, (readings, _) => regression.Fit(readings)));

            // Beside the networks, a second set of trees gains nothing.
            if (isSeasonal == showsSeasons || networkFitter is null)
            {
                var booster = new Booster(training, isSeasonal, position);
                members.Add(new(BoostedTreesModel.ModelName, isSeasonal, booster.Fit));
            }
        }
    }

    /// <summary>Measures the level, and fits the members to the readings with that level taken out.</summary>
    public MemberFits Fit(double[] readings) => Fit(readings, Final);

    /// <summary>Each member's held-out predictions. The level too is measured again without each fold.</summary>
    public double[][] Validate()
    {
        var folds = Validator.FitWithoutEachFold(training, part => Fit(part.Readings, ForValidation));
        return [.. folds[0].Predicted.Select((_, member) =>
            Validator.HeldOut(training, training.Resolution, fold => folds[fold].Predicted[member]))];
    }

    /// <summary>The members that validate well weigh the same.</summary>
    public MemberWeight[] Weigh(double[][] heldOut)
    {
        var scores = Array.ConvertAll(heldOut, predicted => Accuracy.Score(training.Readings, predicted));
        var limit = MaxErrorOverBest * scores.Min(score => score.Rmse);
        var isLeftOut = Array.ConvertAll(scores, score => score.Rmse > limit);
        var weight = 1.0 / isLeftOut.Count(leftOut => !leftOut);
        string[] names = [.. members.Select(member => member.Name), NetworkFitter.MemberName];
        return [.. scores.Select((score, index) => new MemberWeight(
            names[index],
            isLeftOut[index] ? 0 : weight,
            LevelsOff: members.ElementAtOrDefault(index)?.Model != TimeOfWeekModel.ModelName,
            score.CvRmse))];
    }

    public NamedFit[] Name(IEnumerable<IFittedBaseline> fits) =>
        [.. members.Zip(fits, (member, fit) => new NamedFit(member.Model, fit))];

    private MemberFits Fit(double[] readings, Effort effort)
    {
        var reference = members[0].Fit(readings, effort.TreeCount);
        var level = levelFitter.Fit(readings, reference.Predicted);
        var levelEnergy = level.Energy(training.Conditions, training.Resolution, reference.Predicted);
        var levelled = new double[readings.Length];
        TensorPrimitives.Subtract<double>(readings, levelEnergy, levelled);

        var fits = members.ConvertAll(member => member.Fit(levelled, effort.TreeCount));
        var networks = networkFitter?.Fit(levelled, effort.NetworkCount);
        var predictions = fits.Select(fit => fit.Predicted).Append(networks?.Predicted).OfType<double[]>().ToArray();
        foreach (var predicted in predictions)
        {
            TensorPrimitives.Add<double>(predicted, levelEnergy, predicted);
        }

        IFittedBaseline[] models = [.. fits.Select(fit => fit.Model)];
        return new MemberFits(reference.Model, level, models, networks?.Model, predictions);
    }

    private sealed record Effort(int TreeCount, int NetworkCount);

    /// <summary><paramref name="Fit"/> takes the readings, and how many trees to grow if it grows any.</summary>
    private sealed record Member(string Model, bool IsSeasonal, Func<double[], int, Refit> Fit)
    {
        public string Name => IsSeasonal ? $"{Model} with seasons" : Model;
    }
}
