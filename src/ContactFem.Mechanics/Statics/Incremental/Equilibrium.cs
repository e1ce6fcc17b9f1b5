using ContactFem.Mechanics.Constraints;
using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Loading;
using ContactFem.Mechanics.Modelling;
using ContactFem.Meshing.Input;
using ContactFem.Numerics;
using ContactFem.Numerics.Backends;
using ContactFem.Numerics.Dense;

namespace ContactFem.Mechanics.Statics.Incremental;

/// <summary>What an increment came to: a state, or why there is none.</summary>
internal sealed record Attempt(Increment? State, int Iterations, string Cause = "", string Remedy = "");

/// <summary>
/// Newton's method on the bodies, under one set of restraints. Each step solves the contacts in full on the tangent stiffness.
/// While the bodies are elastic and their displacements small, one factorisation serves and one step is exact.
/// </summary>
internal sealed class Equilibrium(Discretisation atRest, int[] holding, bool finite, IBackend backend, Profile profile) : IDisposable
{
    private const int MostIterations = 25;

    /// <summary>After this many iterations the contacts keep their pairing, so that a point on a face's edge cannot stop convergence.</summary>
    private const int PairingIterations = 8;

    /// <summary>On the unbalanced force, as a share of the largest force of a cell or a contact on a node.</summary>
    private const double Tolerance = 1e-6;

    private readonly Model model = atRest.Model;
    private readonly RestraintList linear = new(atRest.Model, holding);
    private readonly bool elasticVaries = finite || atRest.Model.Parts.All.Any(part => part.Material.DependsOnTemperature);
    private readonly bool curved = atRest.Model.Contacts.Any(pair => pair.Law.DependsOnPressure);
    private (Configuration State, double[] Stiffness)? unloaded;
    private BalancedForces? balancedForces;
    private Linearisation? elastic;
    private Linearisation? current;

    /// <summary>The last increment, if it flowed, with the way that each load went in it.</summary>
    private (Increment State, int[] Trend)? flowed;

    /// <param name="extra">Nodal forces beside the loads; null for none.</param>
    /// <param name="overlap">The share of the initial overlaps that is pressed out.</param>
    public Attempt Seek(Increment start, double[] loads, double[]? temperatures, double[]? extra, double overlap)
    {
        try
        {
            return Iterate(start, loads, temperatures, extra, finite ? 1 : overlap);
        }
        catch (FactorisationException error)
        {
            return new Attempt(
                null,
                0,
                $"the stiffness could not be factored ({error.Message})",
                "Look for collapse or buckling, or for cells with too few integration points to hold them."
            );
        }
        catch (InputException error) when (finite)
        {
            return new Attempt(
                null,
                0,
                $"on the deformed mesh: {error.Faults[0].Cause.TrimEnd('.')}",
                "Check that the load does not slide a body off its contact."
            );
        }
    }

    public void Dispose()
    {
        elastic?.Dispose();
        current?.Dispose();
    }

    private Attempt Iterate(Increment start, double[] loads, double[]? temperatures, double[]? extra, double overlap)
    {
        var state = start.Bodies with
        {
            U = [.. start.Bodies.U],
            Finite = finite,
            Temperatures = temperatures,
            Committed = start.Internal.Trial,
        };
        bool same = finite == start.Bodies.Finite && state.Temperatures.AsSpan().SequenceEqual(start.Bodies.Temperatures);
        InternalForces stresses = same ? start.Internal : Evaluate(state);
        var (contacts, contactForces) = (start.Contacts, start.ContactForces);
        double scale = start.Internal.Scale,
            previous = double.PositiveInfinity,
            correction = 0;
        Discretisation layout = atRest;
        double[]? external = null;

        // While the loads go on as they went, the last tangent predicts better than the elastic one.
        int[] trend = [.. loads.Zip(start.Loads, (now, before) => now.CompareTo(before))];
        Linearisation? tangent = ReferenceEquals(flowed?.State, start) && trend.SequenceEqual(flowed!.Value.Trend) ? current : null;
        flowed = null;
        for (int iteration = 0, rises = 0; ; iteration++)
        {
            Model moved = finite ? model with { Mesh = model.Mesh.Moved(state.U) } : model;
            RestraintList restraints = finite && model.RigidBodies.Count > 0 ? new RestraintList(model, holding, state.U) : linear;
            DofMap dofs = restraints == linear ? atRest.Dofs : new DofMap(state.U.Length, restraints.All);
            external = finite || external is null ? External(moved, loads, extra) : external;
            double[] lift = dofs.Lift(restraints.Misfits(loads, state.U), out _),
                residual = [.. external];
            Vectors.AddScaled(residual, -1, stresses.Forces);
            double[] unbalanced = dofs.Gather(residual);
            Vectors.AddScaled(unbalanced, 1, dofs.Gather(contactForces));
            double error = Vectors.MaxAbs(unbalanced),
                size = Vectors.MaxAbs(state.U);
            scale = Math.Max(scale, Math.Max(stresses.Scale, Vectors.MaxAbs(contactForces)));
            profile.Iterated?.Invoke(new Iteration(iteration, contacts.Closed, error / scale, correction / size));
            bool yields = !stresses.Trial.AsSpan().SequenceEqual(state.Committed);
            bool balanced = error <= Tolerance * scale && (!(finite || curved) || model.Contacts.Count == 0 || correction <= 1e-4 * size);
            if (
                iteration > 0
                && (
                    (!finite && !yields && !curved && iteration == 1 && (elasticVaries || tangent == elastic))
                    || ((balanced || correction <= 1e-12 * size) && Vectors.MaxAbs(lift) <= 1e-8 * size)
                )
            )
            {
                var reached = new Increment(loads, state, stresses, contacts, contactForces);
                flowed = yields && !elasticVaries && tangent == current ? (reached, trend) : null;
                return new Attempt(reached, iteration);
            }

            // The last tangent will do if one more step at its rate reaches the tolerance.
            bool nearly = iteration > 1 && !elasticVaries && tangent == current && 10 * error * error < previous * Tolerance * scale;
            (rises, previous) = (rises + (error > previous && iteration > 2 ? 1 : 0), error);
            if (iteration == MostIterations || rises > 3 || !double.IsFinite(error))
                return Unbalanced(dofs, unbalanced, iteration);

            profile.Count("equilibrium iterations");
            double[] pairedAt =
                !finite ? new double[lift.Length]
                : iteration < PairingIterations ? [.. state.U]
                : current!.PairedAt;
            using (profile.Time("pair the contact"))
                layout = !finite ? atRest : new Discretisation(iteration < PairingIterations ? moved : layout.Model, dofs, []);
            if (tangent is null || (iteration > 0 && !nearly))
                tangent = Linearise(layout, state, stresses, pairedAt, reusable: !elasticVaries && !yields);
            double[] before = [.. state.U];
            Vectors.AddScaled(residual, -1, new Assembly(state).Multiply(lift));
            Vectors.AddScaled(state.U, 1, lift);
            if (tangent.Correct(state.U, residual, start, contacts, overlap) is not { } found)
            {
                var (cause, remedy) = FailureReport.Explain(model, layout, tangent.Failure!);
                return new Attempt(null, iteration, cause, remedy);
            }
            (contacts, contactForces) = found;
            stresses = elasticVaries || curved || model.Parts.StateSize > 0 ? Evaluate(state) : Balance(state, external, contactForces);
            Vectors.AddScaled(before, -1, state.U);
            correction = Vectors.MaxAbs(before);
            if (stresses.Inverted is { } cell)
                return new Attempt(
                    null,
                    iteration,
                    $"the element {model.Mesh.CellLabel(cell)} turns inside out",
                    "Check the size of the loads, or improve the mesh there."
                );
        }
    }

    private Linearisation Linearise(Discretisation layout, Configuration state, InternalForces stresses, double[] pairedAt, bool reusable)
    {
        var assembly = new Assembly(state) { Flowing = reusable || elasticVaries ? null : Flowing(state, stresses) };
        if (reusable)
            return elastic ??= new Linearisation(layout, assembly, pairedAt, backend, profile);
        current?.Renew(layout, assembly, pairedAt);
        return current ??= new Linearisation(layout, assembly, pairedAt, backend, profile);
    }

    private (int[], Configuration, double[]) Flowing(Configuration state, InternalForces stresses)
    {
        using Profile.Phase phase = profile.Time("assemble");
        if (unloaded is null && Configuration.AtRest(model) is var rest)
            unloaded = (rest, new Assembly(rest).Stiffness(atRest.Dofs).Values);
        bool Flows(int cell) =>
            !stresses.Trial.AsSpan(model.Parts.StateOf(cell)).SequenceEqual(state.Committed.AsSpan(model.Parts.StateOf(cell)));
        return ([.. Enumerable.Range(0, model.Mesh.CellCount).Where(Flows)], unloaded!.Value.State, unloaded.Value.Stiffness);
    }

    private InternalForces Evaluate(Configuration state)
    {
        using Profile.Phase phase = profile.Time("internal forces");
        return new Assembly(state).Forces();
    }

    private InternalForces Balance(Configuration state, double[] external, double[] contactForces)
    {
        using Profile.Phase phase = profile.Time("internal forces");
        return (balancedForces ??= new BalancedForces(model.Mesh, atRest.Dofs)).Of(state, external, contactForces);
    }

    private double[] External(Model moved, double[] loads, double[]? extra)
    {
        double[] forces = extra is null ? new double[model.Mesh.DofCount] : [.. extra];
        for (int load = 0; load < loads.Length; load++)
            NodalForces.Add(model, moved, model.Loads[load], loads[load], forces);
        return forces;
    }

    private Attempt Unbalanced(DofMap dofs, double[] unbalanced, int iteration)
    {
        int node =
            Enumerable.Range(0, model.Mesh.DofCount).MaxBy(dof => dofs.EquationOf(dof) < 0 ? 0 : Math.Abs(unbalanced[dofs.EquationOf(dof)]))
            / model.Mesh.Dimension;
        string part = model.Mesh.CellsAt(node) is [int cell, ..] ? $" in '{model.Parts[cell].Region.Name}'" : "";
        return new Attempt(
            null,
            iteration,
            $"the forces do not balance at the node {model.Mesh.NodeLabel(node)}{part}",
            "The load may exceed what the part can carry. Extend the hardening curve, drive it by a displacement, or look for buckling."
        );
    }
}
