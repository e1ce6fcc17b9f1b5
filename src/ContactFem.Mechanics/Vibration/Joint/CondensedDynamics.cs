using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>Nodal forces, or the weights of a sum of displacements, as a condensed model sees them.</summary>
/// <param name="OnModes">Their work on each mode.</param>
/// <param name="OnRows">What <paramref name="Residual"/> moves the contacts' rows by.</param>
/// <param name="Residual">The static nodal displacements that they cause in the modes that are left out.</param>
internal sealed record Projection(double[] OnModes, double[] OnRows, double[] Residual)
{
    /// <summary>The sum that these weights take of a motion, from its modes and from the forces in the rows that drive it.</summary>
    public double Of(ReadOnlySpan<double> modes, ReadOnlySpan<double> forces) => Vectors.Dot(OnModes, modes) + Vectors.Dot(OnRows, forces);
}

/// <summary>
/// The bodies without their contacts, as a few modes and the static flexibility of all others at the contacts' rows (MacNeal).
/// One factorisation then serves for any state, and any stiffness, of the contacts.
/// </summary>
internal sealed class CondensedDynamics : IDisposable
{
    private const int FewestModes = 24,
        MaxModes = 200;

    private readonly ModalBasis basis;
    private readonly double[][] modes;

    public CondensedDynamics(LinearisedModel model, Wanted wanted)
    {
        Model = model;
        basis = new ModalBasis(model, stuck: false, wanted);
        using Profile.Phase phase = model.Profile.Time("find modes");

        // Modes that are exactly orthogonal in the stiffness leave a flexibility that is exactly positive.
        // With the stiffness as the metric, it is the lowest modes that keep their digits.
        double[][] found = basis.Modes.Vectors;
        foreach (var (mode, value) in found.Zip(basis.Modes.Values))
            Vectors.Scale(mode, 1 / Math.Sqrt(value + basis.Shift));
        var (inverses, mixes) = Eigenpairs.Of(
            VectorSets.Dots(found, model.Weigh(found)),
            VectorSets.Dots(found, [.. found.Select(mode => basis.Matrix.Multiply(mode))])
        );
        double[] shifted = [.. Enumerable.Reverse(inverses).Select(inverse => 1 / inverse)];
        modes = VectorSets.Combine(found, [.. Enumerable.Reverse(mixes)], basis.Matrix.Size);
        foreach (var (mode, value) in modes.Zip(shifted))
            Vectors.Scale(mode, Math.Sqrt(value));
        Eigenvalues = [.. shifted.Select(value => value - basis.Shift)];
        Shapes = [.. modes.Select(mode => model.Contacts.Watch(model.Nodal(mode)))];
        Flexibility = new DenseMatrix(model.Contacts.Count, model.Contacts.Count, [.. basis.Factor.Flexibility.Values]);
        for (int row = 0; row < Flexibility.Rows; row++)
            for (int j = 0; j < modes.Length; j++)
                Vectors.AddScaled(Flexibility.Row(row), -Shapes[j][row] / shifted[j], Shapes[j]);

        // Little may be left of it, and round-off that is not symmetric would then couple sliding with opening.
        for (int row = 0; row < Flexibility.Rows; row++)
            for (int column = 0; column < row; column++)
                Flexibility[row, column] = Flexibility[column, row];
    }

    public LinearisedModel Model { get; }

    public double[] Eigenvalues { get; }

    /// <summary>For each mode, its displacements in the rows.</summary>
    public double[][] Shapes { get; }

    /// <summary>Between the rows, of the modes that are left out.</summary>
    public DenseMatrix Flexibility { get; }

    /// <summary>The ω² up to which it has all modes.</summary>
    public double Reach => modes.Length == basis.Matrix.Size ? double.PositiveInfinity : Eigenvalues[^1];

    /// <param name="highest">The highest angular frequency that the modes must serve.</param>
    /// <param name="count">Their number; null to take those up to five times that frequency.</param>
    public static Wanted Needs(double highest, int? count = null) =>
        count is { } given ? Wanted.Exactly(given) : new Wanted(FewestModes, Math.Pow(5 * highest, 2), MaxModes);

    public Projection Project(double[] forces)
    {
        double[] residual = Residuals([forces])[0],
            load = Model.Gather(forces);
        return new Projection([.. modes.Select(mode => Vectors.Dot(mode, load))], Model.Contacts.Watch(residual), residual);
    }

    /// <summary>The nodal displacements of some motions, each from its modes and its forces in the rows.</summary>
    public double[][] Recover(double[][] shares, double[][] forces)
    {
        double[][] u = Residuals([.. forces.Select(own => Model.Contacts.Spread(own, Model.Model.Mesh.DofCount))]);
        foreach (var (sum, modal) in u.Zip(VectorSets.Combine(modes, shares, basis.Matrix.Size)))
            Model.Dofs.Scatter(modal, sum);
        return u;
    }

    /// <summary>Its matrices outlive this, but nothing more can be projected or recovered.</summary>
    public void Dispose() => basis.Dispose();

    private double[][] Residuals(double[][] forces)
    {
        using Profile.Phase phase = Model.Profile.Time("recover fields");
        double[][] loads = [.. forces.Select(Model.Gather)],
            whole = basis.Solve(loads);
        DenseMatrix shares = VectorSets.Dots(modes, loads);
        VectorSets.Add(whole, modes, (j, k) => -shares[j, k] / (Eigenvalues[j] + basis.Shift));
        return [.. whole.Select(Model.Nodal)];
    }
}
