using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>
/// A condensed model with its closed contacts stuck, in its own modes. Each row has a compliance c and a working compliance c* ≥ c,
/// and is followed by u = y + (c − c*) λ, from its displacement y and its force λ. A row that holds has λ = −u / c*, whatever c* is,
/// so a rigid contact needs no large numbers. A force d beyond that, as of slip or opening, gives
/// u = <see cref="Flexibility"/> d + Σ <see cref="Shapes"/> q, where each mode q is driven by its shape times d.
/// </summary>
internal sealed class StuckJoint
{
    private readonly CondensedDynamics bodies;
    private readonly double[] relief;
    private readonly LuFactors factors;
    private readonly double[][] mixes;

    /// <exception cref="FactorisationException">The rows' flexibility is singular.</exception>
    public StuckJoint(CondensedDynamics bodies, double[] compliances, double[] working)
    {
        (this.bodies, relief) = (bodies, [.. compliances.Zip(working, (own, soft) => own - soft)]);
        Stiffness = [.. bodies.Model.Contacts.Holds.Zip(working, (holds, soft) => holds ? 1 / soft : 0)];
        factors = new LuFactors(bodies.Model.Backend.Product);
        DenseMatrix matrix = factors.Reset(Stiffness.Length);
        for (int row = 0; row < matrix.Rows; row++)
        {
            Vectors.Multiply(bodies.Flexibility.Row(row), Stiffness, matrix.Row(row));
            matrix[row, row] += Stiffness[row] > 0 ? compliances[row] * Stiffness[row] : 1;
        }
        if (!factors.Factor())
            throw new FactorisationException("the flexibility of the contacts is singular");
        double[][] held = [.. bodies.Shapes.Select(shape => Held(shape))];
        DenseMatrix springs = VectorSets.Dots(bodies.Shapes, [.. held.Select(Resistance)]);
        (Eigenvalues, mixes) = Eigenpairs.Of(held.Length, (i, j) => springs[i, j] + (i == j ? bodies.Eigenvalues[i] : 0));
        Shapes = VectorSets.Combine(held, mixes, Stiffness.Length);
    }

    /// <summary>1 / c* in a row that holds, and else zero.</summary>
    public double[] Stiffness { get; }

    public double[] Eigenvalues { get; }

    /// <summary>For each mode, its u.</summary>
    public double[][] Shapes { get; }

    /// <summary>Between the rows. It is symmetric.</summary>
    public DenseMatrix Flexibility()
    {
        var flexibility = new DenseMatrix(relief.Length, relief.Length, [.. bodies.Flexibility.Values]);
        for (int row = 0; row < relief.Length; row++)
            flexibility[row, row] += relief[row];
        factors.Solve(flexibility);
        return flexibility;
    }

    /// <summary>What a load does: its force on each mode, and the u that it causes beside them.</summary>
    public (double[] OnModes, double[] OnRows) Effect(Projection load)
    {
        double[] resistance = Resistance(load.OnRows);
        return ([.. mixes.Zip(Shapes, (mix, shape) => Vectors.Dot(mix, load.OnModes) - Vectors.Dot(shape, resistance))], Held(load.OnRows));
    }

    /// <summary>The shares of the bodies' own modes in a motion of these.</summary>
    public double[] Unmixed(ReadOnlySpan<double> shares) => VectorSets.Combine(mixes, [shares.ToArray()], mixes.Length)[0];

    /// <summary>u / c* in the rows that hold.</summary>
    public double[] Resistance(double[] u) => [.. u.Zip(Stiffness, (moved, stiffness) => moved * stiffness)];

    /// <summary>The u that is left of a displacement of the rows once those that hold have resisted it.</summary>
    private double[] Held(ReadOnlySpan<double> free)
    {
        double[] u = free.ToArray();
        factors.Solve(u);
        return u;
    }
}
