using ContactFem.Mechanics.Statics.Interface;
using ContactFem.Numerics;
using ContactFem.Numerics.Backends;
using ContactFem.Numerics.Dense;

namespace ContactFem.Mechanics.Statics.Incremental;

/// <summary>The bodies with their tangent stiffness, and the contact between them in full. One Newton step solves this problem.</summary>
internal sealed class Linearisation : IDisposable
{
    private readonly CondensedStiffness stiffness;
    private readonly IBackend backend;
    private readonly Profile profile;

    /// <summary>To the interface, what is out of balance in the bodies is one load of unit size.</summary>
    private readonly double[][] effect =
    [
        [],
    ];
    private Discretisation layout;
    private double[] pairedAt;
    private InterfaceEquations equations;
    private InterfaceSolver solver;

    /// <param name="pairedAt">The displacements of the mesh that the contacts were paired on.</param>
    public Linearisation(Discretisation layout, Assembly assembly, double[] pairedAt, IBackend backend, Profile profile)
    {
        (this.layout, this.pairedAt, this.backend, this.profile) = (layout, pairedAt, backend, profile);
        stiffness = new CondensedStiffness(layout, assembly, backend, profile, answersOnly: true);
        (equations, solver) = Prepare(null);
    }

    public IncrementFailure? Failure => solver.Failure;

    /// <summary>Takes the tangent of another state.</summary>
    public void Renew(Discretisation layout, Assembly assembly, double[] pairedAt)
    {
        (this.layout, this.pairedAt) = (layout, pairedAt);
        stiffness.Renew(layout, assembly);
        (equations, solver) = Prepare(null);
    }

    /// <summary>Moves u until the linearised bodies and the contacts balance a residual. Null if the contacts find no solution.</summary>
    /// <param name="start">The converged state that slip is counted from.</param>
    /// <param name="latest">Contacts near the solution.</param>
    /// <param name="overlap">The share of the overlaps at pairing that is to be pressed out.</param>
    public (ContactStates Contacts, double[] Forces)? Correct(
        double[] u,
        double[] residual,
        Increment start,
        ContactStates latest,
        double overlap
    )
    {
        using Profile.Phase phase = profile.Time("solve and recover");
        InterfaceState? next = null;
        stiffness.AddSolution(residual, u, unrestrained =>
        {
            effect[0] = unrestrained;
            Vectors.AddScaled(unrestrained, 1, stiffness.Watch(SincePairing(u), null));
            next = SolveContacts(start, next is null ? latest : ContactStates.Read(layout, next), new LoadLevel([1], [], overlap));
            return next?.Z ?? new double[unrestrained.Length];
        });
        if (next is null)
            return null;
        double[] forces = new double[u.Length];
        layout.Interface.AddTransposed(next.Z, forces);
        return (ContactStates.Read(layout, next), forces);
    }

    public void Dispose() => stiffness.Dispose();

    private InterfaceState? SolveContacts(Increment start, ContactStates latest, LoadLevel level)
    {
        using Profile.Phase phase = profile.Time("iterate on the contact");
        if (layout.Model.Contacts.Any(pair => pair.Law.DependsOnPressure))
        {
            double[] z = latest.Restore(layout, equations, level).Z;
            (equations, solver) = Prepare([.. equations.Areas.Select((area, point) => z[point * equations.Dimension] / area)]);
        }
        InterfaceState from = start.Contacts.Restore(layout, equations, level);
        Vectors.AddScaled(from.Y, 1, stiffness.Watch(SincePairing(start.Bodies.U), null));
        return solver.Advance(from, level, latest.Restore(layout, equations, level).Trial);
    }

    private (InterfaceEquations, InterfaceSolver) Prepare(double[]? pressures)
    {
        var made = new InterfaceEquations(layout, stiffness.Bodies, effect, [.. layout.Model.Contacts.Select(pair => pair.Law)], pressures);
        return (made, new InterfaceSolver(made, backend.Product, layout.Model.Mesh.Bounds.Extent.Length, profile));
    }

    private double[] SincePairing(double[] u)
    {
        double[] since = [.. u];
        Vectors.AddScaled(since, -1, pairedAt);
        return since;
    }
}
