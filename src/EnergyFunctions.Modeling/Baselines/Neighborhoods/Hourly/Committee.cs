using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Hourly;

/// <summary>Networks from different seeded starts, whose outputs are averaged.</summary>
/// <remarks>
/// Neighbouring hours say much the same, so the hours are dealt out among the members. All of them together cost about
/// as much as one network trained on every hour.
/// </remarks>
internal sealed record Committee(Network[] Members)
{
    /// <summary>Shares no factor with 24 or 168, so that each member sees every hour of the week.</summary>
    public const int Size = 5;

    /// <summary>A round value from a broad optimum, found on half of the real sites (docs/neighborhoods.md).</summary>
    private const double Decay = 10;

    private static readonly TrainingRule FromScratch = new(Decay, MaxSteps: 15);

    /// <summary>A local network starts from the global one, and may move as freely as that did from zero.</summary>
    public static TrainingRule Refinement { get; } = new(Decay, MaxSteps: 4) { StaysNearStart = true };

    public static int[] HoursOfMember(int[] hours, int member) => Array.FindAll(hours, hour => hour % Size == member);

    public static Committee Train(
        float[][] inputs, float[] targets, int[] hours, int hiddenUnits, int memberCount = Size)
    {
        var seeded = Enumerable.Range(0, memberCount).Select(seed => Network.Seeded(inputs.Length, hiddenUnits, seed));
        return new Committee([.. seeded]).TrainFurther(inputs, targets, hours, FromScratch);
    }

    /// <summary>Trained further on some of the hours. The fewer they are, the less it moves.</summary>
    public Committee Refine(float[][] inputs, float[] targets, int[] hours) =>
        TrainFurther(inputs, targets, hours, Refinement);

    public float[] Predict(float[][] inputs)
    {
        var mean = new float[inputs[0].Length];
        foreach (var member in Members)
        {
            TensorPrimitives.MultiplyAdd(member.Predict(inputs), 1f / Members.Length, mean, mean);
        }

        return mean;
    }

    private Committee TrainFurther(float[][] inputs, float[] targets, int[] hours, TrainingRule rule)
    {
        return new Committee([.. Members.Select(TrainMember)]);

        Network TrainMember(Network member, int index) =>
            LevenbergMarquardt.Train(member, Samples.FromRows(inputs, targets, HoursOfMember(hours, index)), rule);
    }
}
