using ContactFem.Mechanics.Vibration.Waves;
using ContactFem.Numerics.Eigen;
using MathNet.Numerics.LinearAlgebra;

namespace ContactFem.Mechanics.Vibration.Linear;

/// <summary>
/// Modal superposition in a travelling wave, or with Coriolis forces. Pseudo-modes stand for the modes that are left out.
/// </summary>
internal sealed class WaveResponse : ILinearResponse
{
    private readonly Damping damping;
    private readonly LoadPattern[] patterns;
    private readonly HermitianPairs modes;
    private readonly Complex[,] shares;
    private readonly Complex[,]? coupling;

    public WaveResponse(SectorWave wave, SweepStep step, HermitianPairs found)
    {
        damping = step.Damping;
        patterns = LoadPattern.Of(wave.Model, step.Excitations);
        Rows = wave.Rows;
        ComplexVector[] loads = Array.ConvertAll(patterns, pattern => ComplexVector.Of(pattern.Forces));
        GyroscopicModes? gyroscopic = step.Coriolis ? new GyroscopicModes(wave, found, loads) : null;
        modes = gyroscopic?.Basis ?? wave.Augmented(found, loads);
        coupling = gyroscopic?.Coupling;
        Eigenvalues = gyroscopic?.Lowest(found.Count).Own.Values ?? found.Values;
        shares = ComplexVector.Dots(modes.Vectors, loads);
        Basis = ComplexVector.Parts(modes.Vectors);
    }

    /// <summary>The ω² of its resonances.</summary>
    public double[] Eigenvalues { get; }

    public WaveRows Rows { get; }

    public IReadOnlyList<double[]> Basis { get; }

    public Complex[] At(double frequency)
    {
        double omega = 2 * Math.PI * frequency;
        Complex Dynamic(int j) => new(modes.Values[j] - omega * omega, damping.Loss(j, modes.Values[j], omega));
        Complex[] q =
        [
            .. modes.Values.Select((_, j) => patterns.Select((own, k) => own.Factor(frequency) * shares[j, k]).Aggregate(Complex.Add)),
        ];
        q = coupling is null
            ? [.. q.Select((force, j) => force / Dynamic(j))]
            :
            [
                .. Matrix<Complex>
                    .Build.Dense(q.Length, q.Length, (i, j) => (i == j ? Dynamic(j) : 0) + new Complex(0, omega) * coupling[i, j])
                    .Solve(MathNet.Numerics.LinearAlgebra.Vector<Complex>.Build.Dense(q)),
            ];
        return [.. q.SelectMany(factor => new[] { factor, Complex.ImaginaryOne * factor })];
    }

    public void Dispose() { }
}
