using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Loading;
using ContactFem.Mechanics.Modelling;
using ContactFem.Numerics;
using ContactFem.Numerics.Backends;
using ContactFem.Numerics.Dense;

namespace ContactFem.Mechanics.Statics.Condensed;

/// <summary>Linear bodies and their few loads, condensed once. Any history of those loads then needs no sparse solve.</summary>
internal sealed class CondensedModel : IDisposable
{
    private readonly Profile profile;
    private readonly bool[] driven;
    private readonly double[][] unitDisplacements;
    private readonly DenseMatrix unitResponses;

    /// <exception cref="FactorisationException">The stiffness is singular to working precision.</exception>
    public CondensedModel(Discretisation discretisation, IBackend backend, Profile profile)
    {
        (Discretisation, Backend, this.profile) = (discretisation, backend, profile);
        Model model = discretisation.Model;
        var assembly = new Assembly(Configuration.AtRest(model));
        Stiffness = new CondensedStiffness(discretisation, assembly, backend, profile);

        using Profile.Phase phase = profile.Time("factor and condense");
        int loads = model.Loads.Count;
        driven = [.. Enumerable.Range(0, loads).Select(load => WholeHistory.IsDriven(model, load))];
        (unitDisplacements, Effects, unitResponses) = (new double[loads][], new double[loads][], new DenseMatrix(loads, loads));
        double[][] forces = [.. model.Loads.Select(load => NodalForces.Of(model, load))];
        double[][] drives = [.. Enumerable.Range(0, loads).Select(load => discretisation.Dofs.Drive(load, out _))];
        try
        {
            for (int load = 0; load < loads; load++)
            {
                // A driven displacement acts on the rest as the forces that hold the rest still, reversed.
                if (driven[load])
                    Vectors.AddScaled(forces[load], -1, assembly.Multiply(drives[load]));
                Stiffness.AddSolution(forces[load], unitDisplacements[load] = [.. drives[load]]);
                Effects[load] = Stiffness.Watch(unitDisplacements[load], driven[load] ? null : forces[load]);
            }
        }
        catch (FactorisationException)
        {
            Dispose();
            throw;
        }
        for (int p = 0; p < loads; p++)
            for (int q = 0; q < loads; q++)
                unitResponses[p, q] = Vectors.Dot(forces[p], unitDisplacements[q]) + (driven[q] ? 0 : Vectors.Dot(drives[p], forces[q]));
    }

    public Discretisation Discretisation { get; }

    public IBackend Backend { get; }

    public CondensedStiffness Stiffness { get; }

    /// <summary>For each load, what a unit of it adds to y.</summary>
    public double[][] Effects { get; }

    /// <summary>The nodal displacements of a state: one solve with the factor.</summary>
    public double[] Recover(ReadOnlySpan<double> loads, ReadOnlySpan<double> z)
    {
        using Profile.Phase phase = profile.Time("recover fields");
        double[] u = new double[Discretisation.Model.Mesh.DofCount];
        Stiffness.AddResponse(z, u);
        for (int load = 0; load < loads.Length; load++)
            Vectors.AddScaled(u, loads[load], unitDisplacements[load]);
        return u;
    }

    /// <summary>What does work with each load: f·u for a force pattern, the reaction for a displacement. Needs no solve.</summary>
    public double[] Responses(ReadOnlySpan<double> loads, ReadOnlySpan<double> z)
    {
        double[] responses = new double[loads.Length];
        for (int p = 0; p < loads.Length; p++)
            responses[p] = (driven[p] ? -1 : 1) * (Vectors.Dot(loads, unitResponses.Row(p)) + Vectors.Dot(z, Effects[p]));
        for (int k = 0; k < Discretisation.LateHolds.Count; k++)
            responses[Discretisation.LateHolds[k].Load] += z[Discretisation.ContactRows + k];
        return responses;
    }

    public void Dispose() => Stiffness.Dispose();
}
