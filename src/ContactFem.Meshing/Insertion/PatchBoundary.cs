using ContactFem.Meshing.Search;

namespace ContactFem.Meshing.Insertion;

/// <summary>Divides the faces of a patch that lie on the surface of its body, each by itself, to the size that the crack needs.</summary>
internal sealed class PatchBoundary
{
    /// <summary>The cosine of 10°. Faces that meet at more have a crease between them.</summary>
    private const double Smooth = 0.985;

    /// <summary>The most that an edge may bow, as a share of its length.</summary>
    private const double Bow = 0.04;

    private readonly Mesh mesh;
    private readonly SizeField sizes;
    private readonly Facets facets;
    private readonly Dictionary<int, int> pointOf = [];

    /// <summary>For each old edge its points, from its lower node on.</summary>
    private readonly Dictionary<(int, int), int[]> divided = [];

    /// <summary>Each point, where it would lie if the faces were flat.</summary>
    private readonly List<Vec3> flat = [];

    private PatchBoundary(Mesh mesh, SizeField sizes)
    {
        this.mesh = mesh;
        this.sizes = sizes;
        facets = new Facets(mesh);
    }

    public static Facets Of(Mesh mesh, Patch patch, IReadOnlyList<Region> regions, SizeField sizes, IPatchMesher mesher)
    {
        var boundary = new PatchBoundary(mesh, sizes);
        Face[] skin = Array.FindAll(patch.Faces, face => mesh.Opposite(face) is null);
        foreach (Face face in patch.Faces.Except(skin))
            boundary.Keep(face);
        boundary.Divide(skin, patch, mesher);
        boundary.Mark(skin, regions);
        return boundary.facets;
    }

    private int Point(int node) => pointOf.TryGetValue(node, out int point) ? point : pointOf[node] = Add(mesh.Nodes[node], null, node);

    private int Add(Vec3 position, Vec3? onFlat, int node = -1)
    {
        flat.Add(onFlat ?? position);
        return facets.Add(position, node);
    }

    private int[] Corners(Face face) => Array.ConvertAll(mesh.NodesOf(face)[..mesh.Shape(face).CornerCount], Point);

    /// <summary>A quadrilateral is cut along its shorter diagonal.</summary>
    private int[][] Whole(Face face) =>
        Corners(face) is var corners && corners is not [int a, int b, int c, int d] ? [corners]
        : (flat[a] - flat[c]).Length <= (flat[b] - flat[d]).Length
            ?
            [
                [a, b, c],
                [a, c, d],
            ]
        :
        [
            [a, b, d],
            [b, c, d],
        ];

    private void Keep(Face face)
    {
        facets.Pinned.UnionWith(Corners(face));
        facets.RimEdges.UnionWith(mesh.EdgesOf(face).Select(edge => Edge.Of(Point(edge[0]), Point(edge[1]))));
        foreach (int[] corners in Whole(face))
            facets.Add(new PatchFacet(corners, face, true));
    }

    /// <summary>The points of an old edge, from its first node to its second.</summary>
    private int[] Along(int[] edge)
    {
        if (edge[0] > edge[1])
            return [.. Enumerable.Reverse(Along([edge[1], edge[0], .. edge[2..]]))];
        if (divided.TryGetValue((edge[0], edge[1]), out int[]? known))
            return known;
        Vec3[] x = Array.ConvertAll(edge, node => mesh.Nodes[node]);
        Vec3 At(double share) => Mapping.At(Line.With(x.Length), x, new Vec3(2 * share - 1, 0)).Position;
        double length = (x[1] - x[0]).Length,
            bow = (At(0.5) - x[0]).Cross(x[1] - x[0]).Length / length / length;
        double[] shares = facets.RimEdges.Contains(Edge.Of(Point(edge[0]), Point(edge[1])))
            ? [0, 1]
            : sizes.Divide(At, length, fitting => (int)Math.Max(1, Math.Max(fitting + 0.6, bow / Bow + 0.5)));
        return divided[(edge[0], edge[1])] = [
            Point(edge[0]),
            .. shares[1..^1].Select(share => Add(At(share), x[0] + share * (x[1] - x[0]))),
            Point(edge[1]),
        ];
    }

    private void Divide(Face[] skin, Patch patch, IPatchMesher mesher)
    {
        List<(Face Face, int[] Loop)> open = [];
        foreach (Face face in skin)
        {
            int[][] edges = [.. mesh.EdgesOf(face).Select(Along)];
            Vec3 centre = Mapping.At(mesh.Shape(face), mesh.Positions(face), mesh.Shape(face).Centre).Position;
            bool IsFine() => edges.All(edge => edge.Length == 2) && (flat[edges[0][0]] - centre).Length < sizes.At(centre);
            int[][] parts =
                mesh.Dimension == 2 ? [.. edges[0].Zip(edges[0].Skip(1), (a, b) => new[] { a, b })]
                : IsFine() ? Whole(face)
                : [];
            Array.ForEach(parts, corners => facets.Add(new PatchFacet(corners, face, false)));
            if (parts.Length == 0)
                open.Add((face, [.. edges.SelectMany(edge => edge[..^1])]));
        }
        if (open.Count == 0)
            return;

        Vec3 Flattened(Vec3 point) =>
            patch.Locate(point) is var (cell, local) && mesh.Shape(cell).CornerShape is var shape
                ? Mapping.At(shape, mesh.Positions(cell, new Vec3[CellShape.MaxNodes])[..shape.NodeCount], local).Position
                : point;
        Filling filling = mesher.Triangles(flat, open.ConvertAll(own => new Outline([own.Loop], [])), sizes.Moved(Flattened));
        int given = flat.Count;
        filling.Added.ForEach(point => Add(point, point));
        foreach (var (outline, corners) in filling.Cells)
        {
            Face face = open[outline].Face;
            var (shape, nodes) = (mesh.Shape(face), mesh.Positions(face));
            foreach (int point in corners.Where(point => point >= given))
                facets.Points[point] = Mapping
                    .At(shape, nodes, FaceSearch.Foot(shape.CornerShape, nodes[..shape.CornerCount], flat[point]))
                    .Position;
            var facet = new PatchFacet(corners, face, false);
            bool faces = (flat[corners[1]] - flat[corners[0]]).Cross(flat[corners[2]] - flat[corners[0]]).Dot(mesh.Normal(face)) > 0;
            facets.Add(faces ? facet : facet with { Corners = [corners[1], corners[0], corners[2]] });
        }
    }

    /// <summary>Finds the creases, and pins the points at which they meet, end or turn, and those that a region names alone.</summary>
    private void Mark(Face[] skin, IReadOnlyList<Region> regions)
    {
        ILookup<(int, int), (Face Face, int[] Edge)> sides = skin.SelectMany(face => mesh.EdgesOf(face).Select(edge => (face, edge)))
            .ToLookup(side => Edge.Of(side.edge[0], side.edge[1]));
        HashSet<(int, int)> creases =
        [
            .. sides.Where(side => side.ToArray() is not [var one, var other] || IsSharp(one, other.Face)).Select(side => side.Key),
        ];
        foreach (Region region in regions.Where(region => region.Nodes.Any(pointOf.ContainsKey)))
        {
            HashSet<Face> faces = [.. region.Faces];
            HashSet<int> loose = [.. mesh.LooseNodes(region)];
            bool Covers(Face face) => faces.Contains(face) || mesh.NodesOf(face).All(loose.Contains);
            creases.UnionWith(region.Lines.Select(line => Edge.Of(line[0], line[1])).Where(sides.Contains));
            foreach (var side in sides)
            {
                int covered = side.Count(own => Covers(own.Face));
                if (covered == 1 || (covered == 0 && side.First().Edge.All(loose.Contains)))
                    creases.Add(side.Key);
            }
            loose.ExceptWith(skin.Where(Covers).SelectMany(mesh.NodesOf));
            facets.Pinned.UnionWith(loose.Where(pointOf.ContainsKey).Select(Point));
        }
        foreach (int[] edge in creases.Where(_ => mesh.Dimension == 3).Select(crease => sides[crease].First().Edge))
            foreach (var (a, b) in Along(edge).Zip(Along(edge).Skip(1)))
                facets.Creases[Edge.Of(a, b)] = edge;
        foreach (int point in pointOf.Values)
            if (
                facets.CreaseNeighbours(point).Select(other => (facets.Points[other] - facets.Points[point]).Unit).ToArray() is [_, ..] ways
            )
                if (ways.Length != 2 || ways[0].Dot(ways[1]) > -0.94)
                    facets.Pinned.Add(point);
    }

    private bool IsSharp((Face Face, int[] Edge) side, Face other)
    {
        Vec3 Normal(Face face)
        {
            var (shape, nodes) = (mesh.Shape(face), mesh.NodesOf(face));
            Vec3 local = 0.5 * (shape.Nodes[Array.IndexOf(nodes, side.Edge[0])] + shape.Nodes[Array.IndexOf(nodes, side.Edge[1])]);
            return Mapping.At(shape, mesh.Positions(face), local).AreaVector.Unit;
        }
        return Normal(side.Face).Dot(Normal(other)) < Smooth;
    }
}
