using System.Numerics.Tensors;
using EnergyFunctions.Modeling.Numerics;

namespace EnergyFunctions.Modeling.Baselines.Neighborhoods.Networks;

/// <summary>
/// J'J and J'e of a network, where nearly all of training's time goes. The Jacobian is formed in single precision, a
/// cache-sized block of rows at a time, and the blocks' products are summed in double precision.
/// </summary>
internal sealed class JacobianProducts(int weightCount, int rowCount)
{
    private const int BlockRows = 512;

    private readonly float[][] columns =
        [.. Enumerable.Range(0, weightCount).Select(_ => new float[Math.Min(rowCount, BlockRows)])];

    /// <summary>J'J, row-major; only its lower triangle is filled.</summary>
    public double[] Curvature { get; } = new double[weightCount * weightCount];

    /// <summary>J'e.</summary>
    public double[] Gradient { get; } = new double[weightCount];

    public void Compute(Network network, float[][] inputs, float[] errors)
    {
        Array.Clear(Curvature);
        Array.Clear(Gradient);
        for (var firstRow = 0; firstRow < errors.Length; firstRow += BlockRows)
        {
            var blockErrors = errors.AsSpan(firstRow, Math.Min(BlockRows, errors.Length - firstRow));
            network.Differentiate(inputs, firstRow, blockErrors.Length, columns);
            for (var weight = 0; weight < columns.Length; weight++)
            {
                Gradient[weight] += TensorPrimitives.Dot(columns[weight].AsSpan(0, blockErrors.Length), blockErrors);
            }

            Gram.AddLowerTriangle(columns, 0, blockErrors.Length, Curvature);
        }
    }
}
