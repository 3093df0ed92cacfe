using EnergyFunctions.Modeling.Numerics;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;

/// <summary>What a network trains on: a column per input and the targets, standardised and without gaps.</summary>
internal sealed record Samples(float[][] Inputs, float[] Targets)
{
    public static Samples FromRows(float[][] inputs, float[] targets, int[] rows) =>
        new(Gather(inputs, rows), Known.Gather(targets, rows));

    public static float[][] Gather(float[][] columns, int[] rows) =>
        Array.ConvertAll(columns, column => Known.Gather(column, rows));
}
