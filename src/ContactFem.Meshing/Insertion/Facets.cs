using ContactFem.Meshing.Search;

namespace ContactFem.Meshing.Insertion;

/// <summary>A triangle of a patch's boundary, or in a plane an edge of it. Its normal points out of the patch.</summary>
/// <param name="Parent">The face of the old mesh that it is a part of.</param>
/// <param name="IsRim">True where a cell that stays lies beyond it.</param>
internal sealed record PatchFacet(int[] Corners, Face Parent, bool IsRim);

/// <summary>A place in the old mesh.</summary>
/// <param name="Nodes">Those of the least node, edge, face or cell that it lies on.</param>
/// <param name="Weights">Their shape functions there.</param>
internal sealed record Host(Vec3 Position, int[] Nodes, double[] Weights)
{
    /// <summary>The nearest place on any of some edges or faces.</summary>
    public static Host Nearest(Mesh mesh, Vec3 point, IEnumerable<(CellShape Shape, int[] Nodes)> choices)
    {
        (Host? Host, double Miss) best = (null, double.PositiveInfinity);
        foreach (var (shape, nodes) in choices)
        {
            Vec3[] positions = Array.ConvertAll(nodes, node => mesh.Nodes[node]);
            Vec3 local = FaceSearch.Foot(shape, positions, point);
            double[] weights = new double[nodes.Length];
            var at = Mapping.At(shape, positions, local, weights, new Vec3[nodes.Length]);
            double miss = (at.Position - point).Length + Math.Max(0, shape.Outside(local)) * at.First.Length;
            if (miss < best.Miss)
                best = (new Host(at.Position, nodes, weights), miss);
        }
        return best.Host ?? throw new PatchException($"The surface near {point} has no normal.");
    }
}

/// <summary>
/// The corners and the boundary of a patch while it is meshed. The corners lie on the faces of the old mesh, so the body keeps its
/// shape. A crease is an edge of the body or of a region, which a corner may follow and not leave.
/// </summary>
internal sealed class Facets(Mesh mesh)
{
    private readonly List<List<PatchFacet>> around = [];

    public Mesh Mesh => mesh;

    public List<Vec3> Points { get; } = [];

    /// <summary>For each point the old node that it is; −1 for a new one.</summary>
    public List<int> OldNodes { get; } = [];

    /// <summary>For each edge on a crease, the nodes of the old edge.</summary>
    public Dictionary<(int, int), int[]> Creases { get; } = [];

    /// <summary>The edges that may not be divided.</summary>
    public HashSet<(int, int)> RimEdges { get; } = [];

    /// <summary>The points that may not move.</summary>
    public HashSet<int> Pinned { get; } = [];

    public IEnumerable<PatchFacet> All => around.SelectMany((own, point) => own.Where(facet => facet.Corners[0] == point));

    public int Add(Vec3 position, int oldNode = -1)
    {
        Points.Add(position);
        OldNodes.Add(oldNode);
        around.Add([]);
        return Points.Count - 1;
    }

    public void Add(PatchFacet facet) => Array.ForEach(facet.Corners, corner => around[corner].Add(facet));

    /// <summary>Those at a point that lie on the surface of the body.</summary>
    public IEnumerable<PatchFacet> SkinAt(int point) => around[point].Where(facet => !facet.IsRim);

    public IEnumerable<PatchFacet> SkinAt(int a, int b) => SkinAt(a).Where(facet => facet.Corners.Contains(b));

    public IEnumerable<int> Neighbours(int point) => SkinAt(point).SelectMany(facet => facet.Corners).Where(own => own != point).Distinct();

    public IEnumerable<int> CreaseNeighbours(int point) => Neighbours(point).Where(other => Creases.ContainsKey(Edge.Of(point, other)));

    /// <summary>Twice a triangle's area, along its normal.</summary>
    public Vec3 Area(PatchFacet facet) =>
        (Points[facet.Corners[1]] - Points[facet.Corners[0]]).Cross(Points[facet.Corners[2]] - Points[facet.Corners[0]]);

    /// <summary>The place on the surface that a point of it has.</summary>
    public Host HostOf(int point) =>
        CreaseNeighbours(point).Select(other => (int?)other).FirstOrDefault() is { } along
            ? Project(Points[point], point, along)
            : Project(Points[point], SkinAt(point));

    /// <summary>The nearest place on the surface to a position on the edge between two points.</summary>
    public Host Project(Vec3 position, int a, int b)
    {
        int[] ends = [a, b];
        if (!Creases.ContainsKey(Edge.Of(a, b)))
            return Project(position, SkinAt(a, b).Concat(ends.Where(end => !CreaseNeighbours(end).Any()).SelectMany(end => SkinAt(end))));
        IEnumerable<int[]> edges = ends.Where(end => CreaseNeighbours(end).Count() == 2)
            .SelectMany(end => CreaseNeighbours(end).Select(other => Creases[Edge.Of(end, other)]))
            .Prepend(Creases[Edge.Of(a, b)]);
        return Host.Nearest(mesh, position, edges.Select(edge => ((CellShape)Line.With(edge.Length), edge)));
    }

    public Host Project(Vec3 position, IEnumerable<PatchFacet> near) =>
        Host.Nearest(mesh, position, near.Select(facet => facet.Parent).Distinct().Select(face => (mesh.Shape(face), mesh.NodesOf(face))));

    /// <summary>Moves a point of a solid, unless that would spoil one of its triangles.</summary>
    public bool TryMove(int point, Vec3 position)
    {
        Vec3 before = Points[point];
        Vec3[] areas = [.. around[point].Select(Area)];
        Points[point] = position;
        if (around[point].Zip(areas).All(own => Area(own.First).Dot(own.Second) > 0.25 * own.Second.Dot(own.Second)))
        {
            OldNodes[point] = -1;
            return true;
        }
        Points[point] = before;
        return false;
    }

    /// <summary>Puts a new point into an edge or a facet, which is given by its corners.</summary>
    public int Split(Vec3 position, params int[] corners)
    {
        (int, int) edge = Edge.Of(corners[0], corners[1]);
        if (corners.Length == 2 && RimEdges.Contains(edge))
            throw new PatchException($"Near {position} it comes too close to cells that must stay.");
        int point = Add(position);
        if (corners.Length == 2 && Creases.Remove(edge, out int[]? old))
            Creases[Edge.Of(corners[0], point)] = Creases[Edge.Of(corners[1], point)] = old;
        foreach (PatchFacet facet in around[corners[0]].FindAll(facet => corners.All(facet.Corners.Contains)))
        {
            Array.ForEach(facet.Corners, corner => around[corner].Remove(facet));
            foreach (int gone in corners)
                Add(facet with { Corners = Array.ConvertAll(facet.Corners, corner => corner == gone ? point : corner) });
        }
        return point;
    }
}
