using ContactFem.Meshing.Search;

namespace ContactFem.Meshing.Insertion;

/// <summary>A flat crack as a user gives it. In a plane it is the straight piece of the ellipse along its depth.</summary>
/// <param name="Direction">That of its depth, within its plane.</param>
/// <param name="Depth">The semi-axis along that.</param>
/// <param name="Length">The whole other axis; null for straight fronts right through the body.</param>
/// <param name="Inside">A point within its body.</param>
internal sealed record Ellipse(Vec3 Centre, Vec3 Normal, Vec3 Direction, double Depth, double? Length, Vec3 Inside) : IFlaw
{
    /// <summary>The number of the front's cells that would span the crack's least dimension.</summary>
    private const double SolidDivisions = 16,
        PlaneDivisions = 100;

    private const int Corners = 720;

    /// <summary>A point inside each body that a disc reaches into, on both of its faces.</summary>
    public static Dictionary<int, Vec3> BodiesAt(Mesh mesh, Vec3 centre, Vec3 normal, double radius)
    {
        var (first, second) = mesh.Dimension == 2 ? (Vec3.Axis(2).Cross(normal), default(Vec3)) : normal.Tangents();
        Vec3 hair = 1e-3 * radius * normal;
        Dictionary<int, Vec3> found = [];
        foreach (double share in (double[])[0.1, 0.3, 0.5, 0.7, 0.9])
            for (int i = 0; i < 16; i++)
            {
                Vec3 point = centre + share * radius * (double.CosPi((i + 0.3) / 8) * first + double.SinPi((i + 0.3) / 8) * second);
                if (mesh.Locator.Find(point) is { } at && mesh.Bodies[at.Cell] is var body)
                    if (Flaw.IsIn(mesh, body, point + hair) && Flaw.IsIn(mesh, body, point - hair))
                        found.TryAdd(body, point);
            }
        return found;
    }

    /// <summary>The directions, within a plane, in which a body lies behind its nearest surfaces. On an edge there are two.</summary>
    /// <param name="within">Surfaces whose distances differ by less are equally near.</param>
    public static List<Vec3> Inwards(Mesh mesh, int body, Vec3 centre, Vec3 normal, double within)
    {
        List<(double Distance, Vec3 Inward)> feet = [];
        foreach (Face face in mesh.OuterFaces.Where(face => mesh.Bodies[face.Cell] == body))
        {
            var (shape, nodes) = (mesh.Shape(face), mesh.Positions(face));
            Vec3 local = FaceSearch.Foot(shape, nodes, centre);
            local = shape.Outside(local) < 0.05 ? local : shape.Nodes[Array.IndexOf(nodes, nodes.MinBy(node => (node - centre).Length))];
            var at = Mapping.At(shape, nodes, local);
            Vec3 inward = at.AreaVector.Unit is var outward ? outward.Dot(normal) * normal - outward : default;
            if (inward.Length > 0.1)
                feet.Add(((at.Position - centre).Length, inward.Unit));
        }
        double least = feet.Min(foot => foot.Distance);
        List<Vec3> sums = [];
        foreach (var (_, inward) in feet.Where(foot => foot.Distance <= least + within).OrderBy(foot => foot.Distance))
            if (sums.FindIndex(sum => Math.Abs(sum.Unit.Dot(inward)) > 0.8) is >= 0 and var known)
                sums[known] += sums[known].Dot(inward) > 0 ? inward : default;
            else
                sums.Add(inward);
        return sums.ConvertAll(sum => sum.Unit);
    }

    /// <summary>
    /// The same shape at another depth, turned about its length towards its normal. The depth is then along the old direction.
    /// </summary>
    public Ellipse Resized(double depth, double lean) =>
        this with
        {
            Normal = Math.Cos(lean) * Normal - Math.Sin(lean) * Direction,
            Direction = Math.Cos(lean) * Direction + Math.Sin(lean) * Normal,
            Depth = depth / Math.Cos(lean),
            Length = Length * depth / Depth,
        };

    public Flaw In(Mesh mesh)
    {
        if (mesh.Dimension == 2)
        {
            var course = new Polyline([Centre - Depth * Direction, Centre + Depth * Direction]);
            return new Flaw([course.Points], [.. course.Every(Depth / 8).Select(course.At)], Inside, Depth, Depth / PlaneDivisions);
        }
        Vec3 along = Normal.Cross(Direction);
        double reach = (Centre - mesh.Bounds.Centre).Length + mesh.Bounds.Extent.Length,
            half = Length / 2 ?? reach,
            least = Math.Min(Depth, half);
        Vec3 At(double x, double y) => Centre + x * Depth * Direction + y * half * along;
        Vec3[] ring = Length is null
            ? [At(1, -1), At(1, 1), At(-1, 1), At(-1, -1)]
            : [.. Enumerable.Range(0, Corners).Select(i => At(double.CosPi(2.0 * i / Corners), double.SinPi(2.0 * i / Corners)))];
        int rows = (int)Math.Min(4 * Depth / least, 2000),
            columns = (int)Math.Min(4 * Math.Min(half, reach) / least, 20000);
        IEnumerable<Vec3> spread =
            from i in Enumerable.Range(-rows, 2 * rows + 1)
            from j in Enumerable.Range(-columns, 2 * columns + 1)
            let place = new Vec3((i + 0.1) / rows, (j + 0.1) / columns * Math.Min(1, reach / half))
            where Length is null ? place.X < 1 : place.Length < 1
            select At(place.X, place.Y);
        return new Flaw([[.. ring, ring[0]]], [.. spread], Inside, least, least / SolidDivisions)
        {
            Sheet = new Sheet(Centre, new Triad(Direction, along, Normal)),
        };
    }
}
