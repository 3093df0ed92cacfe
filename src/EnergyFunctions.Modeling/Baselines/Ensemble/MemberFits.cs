using EnergyFunctions.Modeling.Baselines.Contracts;

namespace EnergyFunctions.Modeling.Baselines.Ensemble;

/// <summary>The level and every member, fitted to one series of readings.</summary>
/// <param name="Reference">The fit that the level was measured against.</param>
/// <param name="Level">The level through the baseline.</param>
/// <param name="Models">Each regression and each set of trees, fitted at the average level.</param>
/// <param name="Networks">The last member, where the meter suits it.</param>
/// <param name="Predicted">Each member's prediction of every training row, at that row's own level.</param>
internal sealed record MemberFits(
    IFittedBaseline Reference,
    LevelPath Level,
    IFittedBaseline[] Models,
    FittedNetworks? Networks,
    double[][] Predicted);
