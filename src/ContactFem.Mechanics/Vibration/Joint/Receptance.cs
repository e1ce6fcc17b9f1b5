using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>
/// How a <see cref="StuckJoint"/> answers one harmonic: u = flexibility × d + shapes × q, and drives × d acts on the modes.
/// </summary>
internal sealed record Receptance(double[] Eigenvalues, Coupling Flexibility, Coupling Shapes, Coupling Drives);

/// <summary>What the loads do to a stuck joint.</summary>
/// <param name="OnRows">The u that they cause beside the modes.</param>
/// <param name="Residual">The nodal displacements that they cause in the modes that are left out.</param>
internal sealed record LoadEffect(ComplexVector OnModes, ComplexVector OnRows, ComplexVector Residual);

/// <summary>The bodies as the harmonics meet them that have one phase from sector to sector.</summary>
internal interface IHarmonicBodies
{
    Receptance Receptance { get; }

    LoadEffect Loads { get; }

    /// <summary>The ω² up to which they have all their modes.</summary>
    double Reach { get; }

    /// <summary>What gives a weighted sum of the displacements from the modes and the tractions, without the loads' residual.</summary>
    Func<ComplexVector, ComplexVector, Complex> Pickup(double[] weights);

    /// <summary>The nodal displacements of some motions, likewise.</summary>
    ComplexVector[] Recover(ComplexVector[] modes, ComplexVector[] tractions);
}
