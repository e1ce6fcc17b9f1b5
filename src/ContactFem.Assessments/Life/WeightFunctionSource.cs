using ContactFem.Assessments.Stresses;
using ContactFem.Fatigue.Counting;

namespace ContactFem.Assessments.Life;

/// <summary>K from the stresses of the uncracked body, at the deepest point of a crack that keeps its shape.</summary>
internal sealed class WeightFunctionSource : GrowthSource
{
    private readonly CrackGrowthSpec spec;
    private readonly WallCrack shape;
    private readonly double from;
    private readonly double to;
    private readonly SolvedIntensity? history;
    private readonly StressCycle? table;
    private readonly StressPath? path;
    private readonly WallCracks? cracks;
    private readonly PiecewiseLinear? residual;
    private readonly double? proofStress;

    public WeightFunctionSource(CrackGrowthSpec spec, CaseScope scope, LoadSignal? history)
    {
        this.spec = spec;
        shape = spec.Crack.KeptShape();
        from = spec.Crack.From;
        to = spec.Crack.Need(spec.Crack.To);
        IsMission = IsOfMission(spec, scope);
        var reference = Reference(spec, history);
        this.history = history is null ? null : new SolvedIntensity(spec, history, reference);
        residual = ResidualStress.Read(spec.Residual, to);
        proofStress = scope.Material(spec.Material, spec.Strengths).ProofStress;
        table = spec.Source.Table(0, to);
        path = spec.Source.PathTo(to, scope, cracks: true);
        cracks = path is null
            ? null
            : new WallCracks(path, shape, from, to, spec.Crack.KeyOf(spec.Crack.To), spec.Source.Path!.Line is not null);
    }

    public override bool IsMission { get; }

    public override ResultKey? Place => path is null ? null : ResultKey.Position;

    public override IEnumerable<GrowingCrack> Cracks(ISolvedCase context, IAssessment owner)
    {
        if (cracks is null)
            return [Under(table!, shape, to, proofStress, true, (_, ends) => IntensityLoop.SidesOf([0, 1], [ends.Lowest, ends.Highest]))];
        FoundSites sites = cracks.Search(
            context,
            owner,
            residual,
            (own, stress) => Pace(own, stress.Programme, open: false),
            (own, stress) => Pace(own, stress.Programme, open: true),
            (own, _) => Pace(own, null, open: true)
        );
        return sites.Decisive.Select(ray => Along(context.Solution, ray));
    }

    /// <summary>
    /// The steady range of K that would give the same life by a cubic law. Laws and closures differ, so several are tried.
    /// </summary>
    /// <param name="open">True to count only the part of each cycle in tension.</param>
    private static double Pace((double Depth, double[] K)[] cracks, Programme? programme, bool open)
    {
        double Rate(double[] k) =>
            (programme?.Count(k) ?? [new Cycle(k.Max(), k.Min(), 1)]).Sum(own =>
                k.Max() > 0 ? own.Count * Math.Pow(open ? Math.Max(0, own.Peak) - Math.Max(0, own.Valley) : own.Range, 3) : 0
            );
        return Math.Cbrt(1 / cracks.Sum(crack => crack.Depth / Rate(crack.K)));
    }

    private GrowingCrack Along(Solution solution, Ray ray)
    {
        var (own, deepest, samples, warnings) = cracks!.Along(solution, ray);
        History step = path!.Step(solution);
        GrowingCrack crack = Under(
            samples.Cycle(),
            own,
            deepest,
            proofStress ?? samples.Material.ProofStress,
            IntensityPath.IsLinear(solution),
            (k, ends) => IntensityPath.Loop(solution, step, step.Turns, k, ends)
        );
        if (history is { LeavesStep: true } && !solution.Boundaries.KnowsLoads)
            warnings.Add("The history goes beyond the loads of the results. That holds only if the solve that gave them was linear.");
        return crack with
        {
            Place = ray.From.ToArray(solution.Mesh.Dimension),
            Site = ray,
            ProofStress = samples.Material.ProofStress,
            Warnings = [.. warnings, .. samples.Coarseness(from, $"a crack {from:G2} mm deep"), .. crack.Warnings],
        };
    }

    private GrowingCrack Under(
        StressCycle stress,
        WallCrack own,
        double deepest,
        double? proof,
        bool isLinear,
        Func<double[], (double Highest, double Lowest), double[]> loop
    )
    {
        stress = stress.Plus(ResidualStress.Relaxed(residual, stress, spec.Residual?.Relaxes == true ? proof : null));
        double[] depths = CrackDepths.Between(from, deepest);
        PiecewiseLinear[] states = [.. stress.States, stress.Highest, stress.Lowest];
        double[][] k = Array.ConvertAll(depths, depth => StressIntensity.OfEach(own, depth, states, IntensityMethod.WeightFunction));
        List<string> warnings = [.. ResidualStress.Warnings(spec.Residual, proof)];
        IIntensitySource geometry =
            history?.OfHistory(depths, Array.ConvertAll(k, all => loop(all[..^2], (all[^2], all[^1]))), isLinear, warnings)
            ?? SolvedIntensity.OfStep(depths, k, stress.Programme);
        return new GrowingCrack(geometry, new CrackSize(from)) { Warnings = warnings };
    }
}
