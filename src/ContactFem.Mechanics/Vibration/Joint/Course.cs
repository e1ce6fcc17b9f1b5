namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>What varies along a curve of responses, and how far a step of unit length goes.</summary>
/// <param name="Fixed">The two controls that keep their values.</param>
/// <param name="Change">Of the motion, as a share of itself.</param>
/// <param name="Weights">Near a point, one over the change of each control.</param>
internal sealed record Course(Constraint[] Fixed, double Change, Func<HarmonicCoefficients, Controls> Weights)
{
    /// <summary>The most that a step should change the angular frequency by.</summary>
    public double Spacing { get; init; } = double.PositiveInfinity;

    /// <summary>The product with a change near a point.</summary>
    public Constraint Along(HarmonicCoefficients near, HarmonicCoefficients change)
    {
        var modes = new DenseMatrix(near.Modes.Rows, near.Modes.Columns);
        Vectors.AddScaled(modes.Values, near.Size > 0 ? Math.Pow(Change * near.Size, -2) : 0, change.Modes.Values);
        modes.Row(0).Clear();
        return new Constraint(Weights(near) * Weights(near) * change.Controls, modes);
    }

    public double Dot(HarmonicCoefficients near, HarmonicCoefficients a, HarmonicCoefficients b) => Along(near, a).Of(b.Modes, b.Controls);

    public double Length(HarmonicCoefficients near, HarmonicCoefficients change) => Math.Sqrt(Dot(near, change, change));

    public double Distance(HarmonicCoefficients from, HarmonicCoefficients to) => Length(from, to.Motion.Plus(-1, from.Motion));

    public HarmonicCoefficients Unit(HarmonicCoefficients near, HarmonicCoefficients change) => change.Times(1 / Length(near, change));

    /// <summary>All that is kept in a search for a point near another.</summary>
    public Constraint[] Keeping(Constraint first, HarmonicCoefficients near) => [first, Constraint.Anchor(near), .. Fixed];
}
