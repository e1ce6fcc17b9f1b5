namespace ContactFem.Assessments.Common;

/// <summary>A straight line into one body.</summary>
/// <param name="Opening">The normal of a crack that runs along it. Zero where the stresses are to decide.</param>
internal sealed record Ray(Vec3 From, Vec3 Direction, Vec3 Opening, int Body)
{
    public static Ray At(Mesh mesh, BoundaryNode at) =>
        new(mesh.Nodes[at.Node], at.Inward, mesh.Dimension == 2 ? new Vec3(-at.Inward.Y, at.Inward.X) : default, mesh.Bodies[at.Cell]);

    /// <summary>Those that lie further than a distance from all before them in their body.</summary>
    public static IEnumerable<T> Apart<T>(IEnumerable<T> places, Func<T, Ray> rayOf, double distance)
    {
        List<Ray> kept = [];
        foreach (T place in places)
        {
            Ray ray = rayOf(place);
            if (kept.Exists(other => other.IsNear(ray, distance)))
                continue;
            kept.Add(ray);
            yield return place;
        }
    }

    public bool IsNear(Ray other, double distance) => other.Body == Body && (other.From - From).Length <= distance;

    public Wall WallIn(Solution solution) => solution.Boundaries.WallAt(From, Direction, Body);
}
