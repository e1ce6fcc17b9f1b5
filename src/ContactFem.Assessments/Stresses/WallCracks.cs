namespace ContactFem.Assessments.Stresses;

/// <summary>A crack at one place of a model, with the weight function of the body there.</summary>
/// <param name="To">As deep as was asked for, or as the wall allows.</param>
internal sealed record CrackInWall(WallCrack Shape, double To, PathSamples Samples, List<string> Warnings);

/// <summary>Cracks along a path, whose K follows from the stresses of the uncracked body.</summary>
/// <param name="shape">A thickness that it has stands in place of the mesh's.</param>
/// <param name="depth">The key of the greatest depth.</param>
internal sealed class WallCracks(StressPath path, WallCrack shape, double from, double to, Given depth, bool isGiven)
{
    private const int RoughCracks = 5;

    /// <param name="measures">Each is given some cracks of a place, with K in each state, and says how bad it is.</param>
    public FoundSites Search(
        ISolvedCase context,
        IAssessment owner,
        PiecewiseLinear? residual,
        params Func<(double Depth, double[] K)[], StressCycle, double>[] measures
    )
    {
        if (context.Earlier(owner)?.Sites is [var site, ..])
            return new FoundSites([site], []);
        Solution solution = context.Solution;
        double[] cracks = CrackDepths.Between(from, to, RoughCracks - 1);
        double[] depths =
        [
            0,
            from / 8,
            from / 2.5,
            .. CrackDepths.Between(from, to, Math.Clamp((int)Math.Ceiling(Math.Log2(to / from)), 2, 6)),
        ];
        double Measure(Ray ray, StressCycle stress, int which)
        {
            var (own, deepest) = Fit(ray, ray.WallIn(solution));
            double limit = Math.Min(deepest, stress.Highest.X[^1]) * (1 + 1e-9);
            stress = stress.Plus(residual);
            return limit <= 1.01 * from
                ? -1
                : measures[which]
                    (
                        [
                            .. cracks
                                .Where(a => a <= limit)
                                .Select(a => (a, StressIntensity.OfEach(own, a, stress.States, IntensityMethod.WeightFunction))),
                        ],
                        stress
                    );
        }

        // The nodes within the cell at an edge only repeat it, with the scatter of a stress that the cell cannot follow.
        double Clearance(Ray edge) =>
            solution.Mesh.Locator.Find(edge.From, edge.Body) is { } at
                ? Math.Min(from / 2, 0.75 * solution.Mesh.Extent(at.Cell, edge.Opening))
                : 0;
        return path.Search(
            solution,
            depths,
            [.. measures.Select((_, which) => (SiteMeasure)((ray, stress) => Measure(ray, stress, which)))],
            Clearance
        );
    }

    public bool Fits(Solution solution, Ray ray) => Fit(ray, ray.WallIn(solution)).Deepest > 1.01 * from;

    public CrackInWall Along(Solution solution, Ray ray)
    {
        Wall wall = ray.WallIn(solution);
        var (own, deepest) = Fit(ray, wall);
        List<string> warnings = [.. path.Warnings(solution, ray)];
        if (deepest < to && (isGiven || deepest <= from))
            throw depth.Fault(
                $"At {ray.From} the crack reaches {to:G3} mm, and the weight functions hold to {deepest:G3} mm: "
                    + $"{100 * WallCrack.DeepestShare} % of the wall that the mesh has there.",
                "Lower 'to', or put the crack into the mesh. If the body goes on beyond the mesh, give its thickness."
            );
        if (deepest < to)
            warnings.Add($"At {ray.From} the wall lets the crack be followed only to {deepest:G3} mm.");
        if (
            own is EdgeCrack edge
            && (solution.Mesh.Dimension == 3 || ray.Opening.Z == 0)
            && solution.Boundaries.ConvexRadius(ray.From, ray.Direction, ray.Opening, deepest, ray.Body) is { } radius
        )
            own = edge with { DiscDiameter = Math.Max(2 * radius, Math.Max(wall.Thickness ?? 0, 2 * deepest)) };
        return new CrackInWall(own, deepest, PathSamples.ForCracks(solution, path, ray, from, deepest), warnings);
    }

    private (WallCrack Shape, double Deepest) Fit(Ray ray, Wall wall)
    {
        WallCrack own = shape with { Thickness = shape.Thickness ?? wall.Thickness };
        double room = own.Thickness ?? double.PositiveInfinity;
        if (shape is EdgeCrack && ray.Opening.Z != 0 && wall.RodRadius is { } outer)
            own = (EdgeCrack)own with { DiscDiameter = 2 * outer };
        else if (shape is EdgeCrack edge && wall.RodRadius is { } radius)
        {
            own = edge with { RodRadius = radius, Thickness = wall.IsSolidRod ? shape.Thickness : own.Thickness };
            room = Math.Min(room, radius);
        }
        double deepest = Math.Min(WallCrack.DeepestShare * room, isGiven ? to : wall.Reach);
        return (own, deepest >= to * (1 - 1e-6) ? to : deepest);
    }
}
