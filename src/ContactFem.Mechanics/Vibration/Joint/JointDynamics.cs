namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>The bodies as each harmonic of the contacts' forces meets them.</summary>
internal sealed class JointDynamics : IDisposable
{
    /// <summary>
    /// Along the surface of a solid, a rigid contact has this share of the compliance of the material beneath a point. Were it stiffer,
    /// rows that the bodies cannot move, as across a plane of symmetry, would stall Newton's method.
    /// </summary>
    private const double Stiffest = 0.01;

    private readonly Receptance receptance;

    /// <param name="top">The highest angular frequency of the first harmonic.</param>
    /// <param name="harmonics">Those that the modes are chosen for.</param>
    /// <param name="forces">The real and the imaginary part of the nodal loads.</param>
    public JointDynamics(LinearisedModel model, Damping damping, double top, int harmonics, int? modes, double[][] forces)
    {
        Model = model;
        Damping = damping;
        Top = top;
        ContactSprings contacts = model.Contacts;

        // The harmonics that are not balanced feel c*, so it includes the material beneath the point.
        Working = contacts.WithLayer(contacts.Compliances);
        double Least(int row) => contacts.Dimension == 3 && row % 3 > 0 ? Stiffest * Working[row] : 0;
        double[] compliances = [.. contacts.Compliances.Select((own, row) => Math.Max(own, Least(row)))];
        receptance = new Receptance(new CondensedDynamics(model, top * harmonics, modes), compliances, Working, forces);
        Force = forces.Sum(part => model.Gather(part).Sum(Math.Abs));
    }

    public LinearisedModel Model { get; }

    public Damping Damping { get; }

    public double Top { get; }

    /// <summary>The c* of each row.</summary>
    public double[] Working { get; }

    /// <summary>About the sum of the sizes of the loads that swing.</summary>
    public double Force { get; }

    public Receptance Of(int harmonic) => harmonic >= 0 ? receptance : receptance;

    public void Dispose() => receptance.Bodies.Dispose();
}
