namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>The numbers that set a response, or a change of them.</summary>
/// <param name="Phase">Of the loads. The motion keeps its own phase along a curve, so that little of it changes near a peak.</param>
/// <param name="Load">A factor on the loads.</param>
/// <param name="Gain">The share of critical damping that is fed back into the first harmonic, to sustain a mode without loads.</param>
internal readonly record struct Controls(double Omega = 0, double Phase = 0, double Load = 0, double Gain = 0)
{
    public const int Count = 4;

    public static Controls operator +(Controls a, Controls b) =>
        new(a.Omega + b.Omega, a.Phase + b.Phase, a.Load + b.Load, a.Gain + b.Gain);

    public static Controls operator *(double factor, Controls a) => a * new Controls(factor, factor, factor, factor);

    public static Controls operator *(Controls a, Controls b) =>
        new(a.Omega * b.Omega, a.Phase * b.Phase, a.Load * b.Load, a.Gain * b.Gain);

    public static Controls Of(ReadOnlySpan<double> values) => new(values[0], values[1], values[2], values[3]);

    public static Controls Unit(int index) => Of([.. Enumerable.Range(0, Count).Select(k => k == index ? 1.0 : 0)]);

    public double Dot(Controls b) => Omega * b.Omega + Phase * b.Phase + Load * b.Load + Gain * b.Gain;
}

/// <summary>A linear function of the modes and the controls, which Newton's method keeps as it is.</summary>
internal sealed record Constraint(Controls OnControls, DenseMatrix? OnModes = null)
{
    public static Constraint Omega { get; } = new(new Controls(Omega: 1));

    public static Constraint Phase { get; } = new(new Controls(Phase: 1));

    public static Constraint Load { get; } = new(new Controls(Load: 1));

    public static Constraint Gain { get; } = new(new Controls(Gain: 1));

    /// <summary>Keeps the phase of a motion's first harmonic, or that of the loads if it has none.</summary>
    public static Constraint Anchor(HarmonicCoefficients x)
    {
        var turned = new DenseMatrix(x.Modes.Rows, x.Modes.Columns);
        double square = Vectors.Dot(x.Modes.Row(1), x.Modes.Row(1)) + Vectors.Dot(x.Modes.Row(2), x.Modes.Row(2));
        if (square == 0)
            return Phase;
        Vectors.AddScaled(turned.Row(1), -1 / square, x.Modes.Row(2));
        Vectors.AddScaled(turned.Row(2), 1 / square, x.Modes.Row(1));
        return new Constraint(default, turned);
    }

    public double Of(DenseMatrix modes, Controls controls) =>
        OnControls.Dot(controls) + (OnModes is { } weights ? Vectors.Dot(weights.Values, modes.Values) : 0);
}

/// <summary>The unknowns of harmonic balance, or a change of them. The matrices are <see cref="Series"/>.</summary>
/// <param name="Forces">The d of a <see cref="StuckJoint"/>.</param>
/// <param name="Modes">Its q.</param>
internal sealed record HarmonicCoefficients(DenseMatrix Forces, DenseMatrix Modes, Controls Controls)
{
    public double Omega => Controls.Omega;

    /// <summary>How far the bodies swing, as their mass weighs it.</summary>
    public double Size => Math.Sqrt(Swing(this));

    /// <summary>Without the forces, which are many and which no length depends on.</summary>
    public HarmonicCoefficients Motion => this with { Forces = new DenseMatrix(0, 0) };

    public HarmonicCoefficients Plus(double factor, HarmonicCoefficients change) =>
        new(Series.Sum(Forces, factor, change.Forces), Series.Sum(Modes, factor, change.Modes), Controls + factor * change.Controls);

    public HarmonicCoefficients Times(double factor) => Plus(factor - 1, this);

    public HarmonicCoefficients Towards(HarmonicCoefficients other, double share) => Plus(share, other.Plus(-1, this));

    /// <summary>The product of the modes' swings with those of another, without their means.</summary>
    public double Swing(HarmonicCoefficients other) =>
        Vectors.Dot(Modes.Values.AsSpan(Modes.Columns), other.Modes.Values.AsSpan(Modes.Columns));
}
