using System.Collections.Concurrent;

namespace ContactFem.Mechanics.Results;

/// <summary>A node of a body's boundary, with one of its cells.</summary>
internal sealed record BoundaryNode(int Node, int Cell, Vec3 Inward);

/// <summary>What a line into a body meets.</summary>
/// <param name="Mouth">The faces that it starts on.</param>
/// <param name="Reach">How far the mesh goes on along it.</param>
/// <param name="Thickness">The same in the whole body, beyond planes of symmetry. Null where it has no far side.</param>
/// <param name="RodRadius">In a body of revolution, the radius at its start if it runs towards the axis; else null.</param>
/// <param name="IsSolidRod">True where it crosses the axis.</param>
internal sealed record Wall(Face[] Mouth, double Reach, double? Thickness, double? RodRadius, bool IsSolidRod);

/// <summary>The outsides of a solved model's bodies: their walls, their planes of symmetry, and the pressures on them.</summary>
/// <param name="loads">Those whose sizes the states hold; null where they are not known.</param>
/// <param name="stressUnit">That of those sizes, in MPa.</param>
internal sealed class Boundaries(Mesh mesh, bool revolved, SymmetryPlanes mirrors, IReadOnlyList<Load>? loads, double stressUnit = 1)
{
    private static readonly ConditionalWeakTable<Mesh, FaceSearch> Searches = [];

    private readonly ConcurrentDictionary<(Vec3, Vec3, int), Wall> walls = [];

    public bool KnowsLoads => loads is not null;

    private FaceSearch Outside => Searches.GetValue(mesh, static mesh => new FaceSearch(mesh, mesh.OuterFaces));

    private ILookup<Face, int> Pressures =>
        field ??= (loads ?? [])
            .Index()
            .Where(load => load.Item is PressureLoad)
            .SelectMany(load => load.Item.Region.Faces.Select(face => (Face: face, load.Index)))
            .ToLookup(own => own.Face, own => own.Index);

    public double StressUnit => stressUnit;

    /// <summary>The greatest that loads put on some faces; zero where they only pull.</summary>
    public double Pressure(Face[] faces, State state) =>
        faces.Aggregate(0.0, (most, face) => Math.Max(most, stressUnit * Pressures[face].Sum(load => state.Loads[load])));

    /// <summary>On a plane of symmetry a normal is that of the whole body.</summary>
    public IEnumerable<BoundaryNode> NodesOf(IEnumerable<Face> faces) => NodesOf(mesh, faces, mirrors);

    public static IEnumerable<BoundaryNode> NodesOf(Mesh mesh, IEnumerable<Face> faces, SymmetryPlanes? mirrors)
    {
        OrderedDictionary<int, (int Cell, Vec3 Sum, int Count)> around = [];
        foreach (Face face in faces)
        {
            Vec3[] positions = mesh.Positions(face);
            foreach (var (a, node) in mesh.NodesOf(face).Index())
            {
                Vec3 normal = Mapping.At(mesh.Shape(face), positions, mesh.Shape(face).Nodes[a]).AreaVector.Unit;
                around[node] = around.TryGetValue(node, out var known)
                    ? (known.Cell, known.Sum + normal, known.Count + 1)
                    : (face.Cell, normal, 1);
            }
        }
        foreach (var (node, (cell, sum, count)) in around)
        {
            Vec3 inward = -sum.Unit;
            if (!double.IsFinite(inward.Length))
                continue;
            if (mirrors is not null && (mesh.Dimension == 3 || count == 1))
                foreach (SymmetryPlane plane in mirrors.At(node).Where(plane => plane.Continues(inward)))
                    inward = plane.Flatten(inward).Unit;
            yield return new BoundaryNode(node, cell, inward);
        }
    }

    /// <summary>Some faces, and those that continue them without a corner, as far as they meet some boxes.</summary>
    public List<Face> Around(IEnumerable<Face> faces, Box[] boxes)
    {
        bool IsNear(Face face) => mesh.NodesOf(face).Any(node => boxes.Any(box => box.Contains(mesh.Nodes[node])));
        List<Face> found = [.. faces.Where(IsNear)];
        HashSet<Face> seen = [.. found];
        for (int i = 0; i < found.Count; i++)
        {
            Face face = found[i];
            foreach (int node in mesh.NodesOf(face)[..mesh.Shape(face).CornerCount])
                foreach (Face next in mesh.OuterFacesAt(node))
                    if (!seen.Contains(next) && IsNear(next) && Continues(face, next) && seen.Add(next))
                        found.Add(next);
        }
        return found;
    }

    public Wall WallAt(Vec3 from, Vec3 direction, int body) => walls.GetOrAdd((from, direction, body), _ => Measure(from, direction, body));

    /// <summary>The radius of the circle through a place and the surface at a distance to its sides; null unless that is convex.</summary>
    public double? ConvexRadius(Vec3 from, Vec3 inward, Vec3 along, double distance, int body)
    {
        double? Drop(int sign) =>
            Outside
                .Crossings(from + distance * (sign * along - inward), from + distance * (sign * along + inward))
                .Where(at => mesh.Bodies[at.Face.Cell] == body && at.Normal.Dot(inward) < 0)
                .Min(at => (double?)(at.Position - from).Dot(inward));
        double? drop = new[] { Drop(1), Drop(-1) }.Average();
        return drop > 1e-4 * distance ? (distance * distance + drop * drop) / (2 * drop) : null;
    }

    /// <summary>Faces that turn outwards may meet in a corner. A notch counts unless it is as sharp.</summary>
    private bool Continues(Face face, Face next)
    {
        int[] own = mesh.NodesOf(face)[..mesh.Shape(face).CornerCount];
        int[] other = mesh.NodesOf(next)[..mesh.Shape(next).CornerCount];
        int[] shared = [.. own.Intersect(other)];
        if (shared.Length < mesh.Dimension - 1)
            return false;
        Vec3 normal = mesh.Normal(face);
        double turn = mesh.Normal(next).Dot(normal);
        bool IsNotch() => other.Except(shared).All(node => (mesh.Nodes[node] - mesh.Nodes[shared[0]]).Unit.Dot(normal) > 0.05);
        return turn > Corners.Smooth || (turn > -Corners.Smooth && IsNotch() && !mirrors.IsMirror(next));
    }

    private Wall Measure(Vec3 from, Vec3 direction, int body)
    {
        if (mesh.Locator.Find(from, body) is not { Cell: var cell })
            return new Wall([], 0, 0, null, false);
        CellShape shape = mesh.Shape(cell);
        Vec3 toCentre = Mapping.At(shape, mesh.Positions(cell, stackalloc Vec3[shape.NodeCount]), shape.Centre).Position - from;
        Face[] mouth =
        [
            .. Outside
                .Feet(from, 0.1 * mesh.Extent(cell, direction))
                .Where(foot => mesh.Bodies[foot.Face.Cell] == body && foot.Normal.Dot(direction) < -0.3)
                .Select(foot => foot.Face),
        ];
        double? rod = revolved && direction.X < -0.5 ? from.X : null;

        // A line that runs in a side of the body is moved just within it.
        Vec3 at = from + 1e-3 * (toCentre - toCentre.Dot(direction) * direction);
        double? reach = null;
        double length = 0;
        bool crossesAxis = false;
        for (int reflections = 0; reflections < 4; reflections++)
        {
            FacePoint[] exits =
            [
                .. Outside
                    .Crossings(at, at + 1.01 * mesh.Bounds.Extent.Length * direction)
                    .Where(exit => mesh.Bodies[exit.Face.Cell] == body && exit.Normal.Dot(direction) > 0.02),
            ];
            if (exits.Length == 0)
                break;
            FacePoint first = exits.MinBy(exit => (exit.Position - at).Length);
            length += (first.Position - at).Length;
            reach ??= length;
            bool onAxis = revolved && first.Position.X < 1e-6 * from.X;
            crossesAxis |= onAxis;
            if (!onAxis && !mirrors.IsMirror(first.Face))
                return new Wall(mouth, reach.Value, length, rod, crossesAxis);
            direction -= 2 * direction.Dot(first.Normal) * first.Normal;
            at = first.Position;
        }
        return new Wall(mouth, reach ?? double.PositiveInfinity, null, rod, crossesAxis);
    }
}
