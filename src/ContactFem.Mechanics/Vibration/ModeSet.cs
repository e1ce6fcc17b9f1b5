using ContactFem.Mechanics.Vibration.Joint;

namespace ContactFem.Mechanics.Vibration;

/// <summary>The result of a modal step.</summary>
internal sealed class ModeSet : VibrationResult
{
    public const string Unstable = "The static state is unstable: the loads are beyond buckling. A mode that grows is given no frequency.";

    private CondensedDynamics? condensed;

    public ModeSet(LinearisedModel model, ModalBasis basis, ModalStep step)
        : this(
            model,
            Workers.Map(
                Math.Min(basis.Modes.Count, step.Count),
                1,
                k => new Mode(0, basis.Modes.Values[k], model.Nodal(basis.Modes.Vectors[k]), [])
                {
                    Diameter = step.Diameters?[0],
                    Family = k + 1,
                }
            ),
            step
        ) => NeedsSkew = basis.NeedsSkew;

    /// <param name="found">In any order, without their numbers and participations.</param>
    public ModeSet(LinearisedModel model, IReadOnlyList<Mode> found, ModalStep step)
    {
        Model = model;
        Step = step;
        var inertia = new WheelInertia(model, step.Diameters is null ? null : model.Model.Sector);
        Totals = inertia.Totals;
        Mode[] rising = [.. found.OrderBy(mode => mode.Eigenvalue)];
        Mode Read(int k)
        {
            FixPhase(rising[k]);
            return rising[k] with { Number = k + 1, Participations = inertia.Participations(rising[k]) };
        }

        Modes = [.. Workers.Map(rising.Length, 1, Read).Where(mode => mode.Frequency >= step.From && mode.Frequency <= step.To)];
        int fewest = (step.Diameters ?? [0]).Min(own => found.Count(mode => (mode.Diameter ?? 0) == own && mode.Travel <= 0));
        if (fewest < step.Count)
            Warnings.Add(
                $"The model has only {fewest} modes{(step.Diameters is null ? "" : " of a nodal diameter")}, "
                    + $"and {step.Count} were asked for."
            );
    }

    public ModalStep Step { get; }

    /// <summary>True where the symmetric part of the stiffness alone would give other modes.</summary>
    public bool NeedsSkew { get; }

    public LinearisedModel Model { get; }

    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>The mass along each axis, and the moment of inertia about each.</summary>
    public double[] Totals { get; }

    /// <summary>The tonnes in a unit of its masses, where a deck has its own units.</summary>
    public double MassUnit { get; set; } = 1;

    /// <summary>The model for other stiffnesses of its contacts, up to the highest of these modes. It is made on first use.</summary>
    public CondensedDynamics Condensed =>
        NeedsSkew
            ? throw Step.Origin.Fault(
                "A joint's equivalent stiffness needs symmetric modes, and a pressure that ends at a free edge makes these unsymmetric.",
                "Apply the load as a force if it keeps its direction."
            )
        : Step.Coriolis || Step.Diameters?.Contains(0) == false
            ? throw Step.Origin.Fault(
                "A joint's equivalent stiffness is that of a mode without Coriolis forces and without nodal diameters.",
                "Give it a modal step that has such modes, or use a step of the type harmonic-balance."
            )
        : condensed ??= new CondensedDynamics(Model, CondensedDynamics.Needs(2 * Math.PI * Modes.Last(mode => mode.Lobes == 0).Frequency));

    public override void Dispose() => condensed?.Dispose();

    /// <summary>Makes the largest displacement real and positive, or the first of several that are as large.</summary>
    private static void FixPhase(Mode mode)
    {
        var (real, imaginary) = (mode.Shape, mode.Quadrature ?? new double[mode.Shape.Length]);
        double[] squares = new double[real.Length];
        for (int dof = 0; dof < real.Length; dof++)
            squares[dof] = real[dof] * real[dof] + imaginary[dof] * imaginary[dof];
        double largest = Vectors.MaxAbs(squares);
        int at = Array.FindIndex(squares, square => square >= 0.999 * 0.999 * largest);
        var (c, s) = (real[at] / Math.Sqrt(squares[at]), imaginary[at] / Math.Sqrt(squares[at]));
        for (int dof = 0; dof < real.Length; dof++)
            (real[dof], imaginary[dof]) = (c * real[dof] + s * imaginary[dof], c * imaginary[dof] - s * real[dof]);
    }
}
