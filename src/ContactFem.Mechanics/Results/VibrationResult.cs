namespace ContactFem.Mechanics.Results;

/// <summary>What a step of vibration found, beside its states.</summary>
internal abstract class VibrationResult : IDisposable
{
    public List<string> Warnings { get; } = [];

    /// <summary>Frees any factor that it keeps.</summary>
    public abstract void Dispose();
}

/// <param name="Number">Its place among all modes, from one.</param>
/// <param name="Eigenvalue">ω². It is negative beyond buckling.</param>
/// <param name="Shape">The nodal displacements, for a unit mass.</param>
/// <param name="Participations">φᵀM r, for a unit motion r along x, y and z, and a unit turn about each through the origin.</param>
internal sealed record Mode(int Number, double Eigenvalue, double[] Shape, double[] Participations)
{
    /// <summary>Of a sector's mode; else null.</summary>
    public int? Diameter { get; init; }

    /// <summary>Its place among the modes of its diameter and its way of travel, from one.</summary>
    public int Family { get; init; }

    /// <summary>One for a wave that Coriolis forces make travel with the spin, minus one against it, and zero for any other mode.</summary>
    public int Travel { get; init; }

    /// <summary>The imaginary part of a mode whose points do not all move in phase; else null. The two parts share the unit mass.</summary>
    public double[]? Quadrature { get; init; }

    /// <summary>Those of its wave, as <see cref="Sector.Lead"/> counts them.</summary>
    public int Lobes => (Travel > 0 ? -Diameter : Diameter) ?? 0;

    public double Frequency => Math.Sqrt(Math.Max(0, Eigenvalue)) / (2 * Math.PI);
}
