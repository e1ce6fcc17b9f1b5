using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>A model that is no sector, or a sector whose neighbours move as it does.</summary>
internal sealed class RealBodies : IHarmonicBodies
{
    private readonly CondensedDynamics bodies;
    private readonly StuckJoint joint;

    public RealBodies(CondensedDynamics bodies, double[] compliances, double[] working, ComplexVector forces)
    {
        this.bodies = bodies;
        Projection[] loads = [bodies.Project(forces.Real), bodies.Project(forces.Imaginary)];
        using Profile.Phase phase = bodies.Model.Profile.Time("factor and condense");
        joint = new StuckJoint(bodies, compliances, working);
        var drives = new Coupling(VectorSets.Stack(joint.Shapes), false);
        Receptance = new Receptance(joint.Eigenvalues, new Coupling(joint.Flexibility(), false), drives.Adjoint(), drives);
        var (real, imaginary) = (joint.Effect(loads[0]), joint.Effect(loads[1]));
        Loads = new LoadEffect(
            new(real.OnModes, imaginary.OnModes),
            new(real.OnRows, imaginary.OnRows),
            new(loads[0].Residual, loads[1].Residual)
        );
    }

    public Receptance Receptance { get; }

    public LoadEffect Loads { get; }

    public double Reach => bodies.Reach;

    public Func<ComplexVector, ComplexVector, Complex> Pickup(double[] weights)
    {
        Projection pickup = bodies.Project(weights);
        return (modes, tractions) => Unmixed(modes).Weighed(pickup.OnModes) + tractions.Weighed(pickup.OnRows);
    }

    public ComplexVector[] Recover(ComplexVector[] modes, ComplexVector[] tractions) =>
        ComplexVector.Paired(bodies.Recover(ComplexVector.Parts(modes.Select(Unmixed)), ComplexVector.Parts(tractions)));

    private ComplexVector Unmixed(ComplexVector modes) => modes.Map(shares => joint.Unmixed(shares));
}
