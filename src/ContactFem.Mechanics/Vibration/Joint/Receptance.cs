using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>How a stuck joint answers the forces of one harmonic: u = Flexibility d + Shapes q, and Drives × d acts on the modes.</summary>
internal sealed class Receptance
{
    private readonly StuckJoint joint;
    private readonly Projection[] loads;

    /// <param name="forces">The real and the imaginary part of the nodal loads.</param>
    public Receptance(CondensedDynamics bodies, double[] compliances, double[] working, double[][] forces)
    {
        Bodies = bodies;
        loads = Array.ConvertAll(forces, bodies.Project);
        using Profile.Phase phase = bodies.Model.Profile.Time("factor and condense");
        joint = new StuckJoint(bodies, compliances, working);
        int rows = working.Length;
        Flexibility = new Coupling(joint.Flexibility(), false);
        Drives = new Coupling(VectorSets.Stack(joint.Shapes), false);
        Shapes = new Coupling(new DenseMatrix(rows, Eigenvalues.Length), false);
        for (int row = 0; row < rows; row++)
            for (int j = 0; j < Eigenvalues.Length; j++)
                Shapes.Values[row, j] = Drives.Values[j, row];
        Effects = [.. loads.Select(joint.Effect)];
    }

    public CondensedDynamics Bodies { get; }

    public double[] Eigenvalues => joint.Eigenvalues;

    public Coupling Flexibility { get; }

    public Coupling Shapes { get; }

    public Coupling Drives { get; }

    /// <summary>Of the real and of the imaginary part of the loads.</summary>
    public (double[] OnModes, double[] OnRows)[] Effects { get; }

    /// <summary>What gives a term of a weighted sum of the nodal displacements, from the series of the modes and of the tractions.</summary>
    public Func<DenseMatrix, DenseMatrix, int, double> Pickup(double[] weights)
    {
        Projection pickup = Bodies.Project(weights);
        return (modes, tractions, term) => pickup.Of(Shares(modes, term), Lifted(tractions, term));
    }

    /// <summary>What the loads add to that sum, through the modes that are left out.</summary>
    public Complex Direct(double[] weights) => new(Vectors.Dot(weights, loads[0].Residual), Vectors.Dot(weights, loads[1].Residual));

    /// <summary>The same for one nodal displacement.</summary>
    public Complex Direct(int dof) => new(loads[0].Residual[dof], loads[1].Residual[dof]);

    /// <summary>Some terms of the nodal displacements, without those.</summary>
    public double[][] Recover(DenseMatrix modes, DenseMatrix tractions, int[] terms) =>
        Bodies.Recover([.. terms.Select(term => Shares(modes, term))], [.. terms.Select(term => Lifted(tractions, term))]);

    private double[] Shares(DenseMatrix modes, int term) => joint.Unmixed(modes.Row(term)[..Eigenvalues.Length]);

    private double[] Lifted(DenseMatrix tractions, int term)
    {
        double[] lifted = new double[Flexibility.Values.Columns];
        Flexibility.Lift(tractions, term, lifted);
        return lifted;
    }
}
