using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>The response of a model whose contact points stick, slip and open, by harmonic balance.</summary>
internal sealed class BalanceSweep : Sweep
{
    /// <summary>Of the whole motion. A mode that swings less than this is not taken to resonate.</summary>
    private const double LeastShare = 0.01;

    private readonly JointDynamics joint;
    private readonly ResponseCurve curve;

    public BalanceSweep(LinearisedModel model, SweepStep step)
        : base(model, step)
    {
        LoadPattern[] patterns = LoadPattern.Of(model, step.Excitations);
        double[][] parts = VectorSets.Combine(
            [.. patterns.Select(pattern => pattern.Forces)],
            [
                [.. patterns.Select(pattern => Math.Cos(pattern.Phase))],
                [.. patterns.Select(pattern => Math.Sin(pattern.Phase))],
            ],
            model.Model.Mesh.DofCount
        );
        joint = new JointDynamics(model, step.Damping, 2 * Math.PI * step.To, step.Harmonics ?? HarmonicChoice.Usual, step.Modes, parts);
        using Profile.Phase phase = model.Profile.Time("balance harmonics");
        double mass = model.Mass.Multiply([.. parts[0].Select(_ => 1.0)]).Sum() / model.Model.Mesh.Dimension;

        // Without damping, a response that outgrows the theory of small displacements is taken as boundless.
        double boundless = (step.Damping.Loss(0, 1, 1) == 0 ? 0.1 : 100) * model.Model.Mesh.Bounds.Extent.Length * Math.Sqrt(mass);
        HarmonicCoefficients? first = null;
        (List<HarmonicCoefficients>, Course) Rough(BalanceSolver solver)
        {
            var rough = new ResponseCurve(solver, step, boundless, rough: true, first);
            first = rough.Points.FirstOrDefault();
            return (rough.Points.FindAll(point => !rough.Unbounded.Exists(omega => Math.Abs(point.Omega / omega - 1) < 0.01)), rough.Course);
        }

        ResponseCurve Follow(int harmonics) => new(new BalanceSolver(new BalanceEquations(joint, harmonics)), step, boundless, near: first);
        var (enough, confirmed) = step.Harmonics is { } given ? (given, true) : HarmonicChoice.Find(joint, Rough);
        curve = Follow(enough);

        // The ripples of a series decide where a curve has its sharpest corners, so another may be whole.
        if (curve.Lost is not null && step.Harmonics is null)
            curve = Follow(enough + 2);
        Tune.Say(1, $"END H {Harmonics} points {Points.Count} lost {Lost} its {model.Profile.Counts.GetValueOrDefault("balance iterations")} products {model.Profile.Counts.GetValueOrDefault("balance products")} times {string.Join(" ", Tune.Times.Select(t => $"{t:F1}"))}"); //DBG
        if (Tune.Get("EXIT", 0) > 0) Environment.Exit(0); //DBG
        model.Profile.Count("balanced points", Points.Count);
        Frequencies = [.. Points.Select(point => point.Omega / (2 * Math.PI))];
        Unbounded.AddRange(curve.Unbounded.Select(omega => omega / (2 * Math.PI)));
        Warnings.AddRange(Unbounded.Select(f => $"Friction does not bound the response at {f:G6} Hz. Give the step some damping."));
        if (!confirmed)
            Warnings.Add($"The response has not settled with {enough} harmonics, as in a hard impact. Give more 'harmonics' and compare.");
        if (Points.Find(point => Equations.Law.Creep(Equations.Rows(point)) > 0.01) is { } creeping)
            Warnings.Add(
                $"From {creeping.Omega / (2 * Math.PI):G6} Hz on, the joint slides under a mean force that nothing else bears. "
                    + "It would creep from cycle to cycle, and has no steady state."
            );
        if (Receptances.FirstOrDefault(own => !own.Bodies.Reach(joint.Top * Harmonics)) is { } few)
            Warnings.Add($"The {few.Eigenvalues.Length} modes do not reach twice the highest harmonic. Use more modes.");
    }

    public override IReadOnlyList<double> Frequencies { get; }

    public override int Harmonics => Equations.Harmonics;

    /// <summary>The frequency at which the curve was lost; null if it is whole.</summary>
    public double? Lost => curve.Lost / (2 * Math.PI);

    protected override double[] Motions => field ??= [.. Points.Select(point => point.Size)];

    private List<HarmonicCoefficients> Points => curve.Points;

    private BalanceEquations Equations => curve.Solver.Equations;

    private IEnumerable<Receptance> Receptances => Enumerable.Range(0, Harmonics + 1).Select(joint.Of).Distinct();

    public override Complex[][] Watch(double[] weights)
    {
        Func<HarmonicCoefficients, Complex[]> signal = Equations.Pickup(weights);
        return [.. Points.Select(signal)];
    }

    public override Periodic AtPoint(int point) => Motion(Points[point]);

    public override Periodic? AtFrequency(double frequency)
    {
        double omega = 2 * Math.PI * frequency;
        using Profile.Phase phase = Model.Profile.Time("balance harmonics");
        HarmonicCoefficients? Between(HarmonicCoefficients a, HarmonicCoefficients b) =>
            a.Omega == omega ? a
            : (a.Omega - omega) * (b.Omega - omega) >= 0 ? null
            : curve.Between(a, b, omega);
        return Points.Zip([.. Points.Skip(1), Points[^1]], Between).OfType<HarmonicCoefficients>().MaxBy(x => x.Size) is { } largest
            ? Motion(largest)
            : null;
    }

    public override void Dispose() => joint.Dispose();

    protected override IEnumerable<int> OfModes()
    {
        static double Swing(DenseMatrix terms, int mode) =>
            Math.Sqrt(Enumerable.Range(1, terms.Rows - 1).Sum(term => terms[term, mode] * terms[term, mode]));
        return Enumerable
            .Range(0, Equations.ModeCount)
            .Select(mode => Points.Select(point => Swing(point.Modes, mode)).ToArray())
            .SelectMany(swings => Summits(swings).Where(point => swings[point] > LeastShare * Motions[point]));
    }

    private Periodic Motion(HarmonicCoefficients x)
    {
        RowMotion rows = Equations.Rows(x);
        double[][] nodal = new double[Equations.Terms][];
        foreach (var group in Enumerable.Range(0, nodal.Length).GroupBy(term => joint.Of((term + 1) / 2)))
            foreach (var (term, u) in group.Zip(group.Key.Recover(x.Modes, rows.Tractions, [.. group])))
                nodal[term] = u;
        DenseMatrix terms = VectorSets.Stack(nodal);
        Complex[] Harmonic(int h)
        {
            var back = Complex.FromPolarCoordinates(1, -h * x.Controls.Phase);
            return [.. Enumerable.Range(0, Model.Model.Mesh.DofCount).Select(dof => back * Series.Harmonic(terms, h, dof) + (h == 1 ? joint.Of(1).Direct(dof) : 0))];
        }

        return new Periodic(
            x.Omega / (2 * Math.PI),
            [.. Enumerable.Range(0, Harmonics + 1).Select(Harmonic)],
            (start, count) => Equations.Law.Trace(rows, start - x.Controls.Phase, count)
        );
    }
}
