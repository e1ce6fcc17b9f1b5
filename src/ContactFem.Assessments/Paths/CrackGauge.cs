using ContactFem.Mechanics.Fracture;

namespace ContactFem.Assessments.Paths;

/// <summary>Measures a crack in a solid: from the surface that it grows from, or while it is buried, about its middle.</summary>
/// <param name="Origin">On the mouth; null for a buried crack.</param>
/// <param name="Inward">The normal of that surface, or the direction of a buried crack's depth.</param>
internal sealed record CrackGauge(Vec3? Origin, Vec3 Inward)
{
    /// <param name="direction">That of the crack's depth; null where its mouth is to show it.</param>
    public static CrackGauge Of(CrackBody body, Vec3? direction)
    {
        if (body.Deepest is not { } deepest)
            return new CrackGauge(null, direction ?? body.Stations[0].Point.Axes.First);
        Vec3 way = direction ?? body.Mouth(deepest)!.Value.Inward;
        double best = body.MouthEdges.Max(edge => Math.Abs(edge.Normal.Dot(way)) - 1e-3 * edge.Normal.Dot(way));
        var facing = body.MouthEdges.Where(edge => Math.Abs(edge.Normal.Dot(way)) - 1e-3 * edge.Normal.Dot(way) > best - 1e-3).ToList();
        return new CrackGauge(
            facing.Aggregate(default(Vec3), (sum, edge) => sum + edge.Nodes[^1]) / facing.Count,
            -facing.Aggregate(default(Vec3), (sum, edge) => sum + edge.Normal).Unit
        );
    }

    public double Depth(IEnumerable<Vec3> front)
    {
        double[] levels = [.. front.Select(point => point.Dot(Inward))];
        return levels.Max() - Origin?.Dot(Inward) ?? (levels.Max() - levels.Min()) / 2;
    }

    /// <summary>That of the mouth on the surface that the depth starts from. A plane of symmetry through it doubles it.</summary>
    public double SurfaceLength(CrackBody body) =>
        body.MouthEdges.Where(edge => edge.Normal.Dot(Inward) < -0.3).Sum(edge => (edge.Nodes[1] - edge.Nodes[0]).Length)
        * (body.Stations.Count(station => station.OnMirror) == 1 ? 1 : 0.5);
}
