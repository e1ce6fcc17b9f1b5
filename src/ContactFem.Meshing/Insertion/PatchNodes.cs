namespace ContactFem.Meshing.Insertion;

/// <summary>
/// The nodes of a filled patch: its corners, and after them one in the middle of each edge, on the surface that it lies in.
/// </summary>
internal sealed class PatchNodes
{
    /// <summary>A cell is folded where its Jacobian is below this share of the one that straight edges would give.</summary>
    private const double Folded = 0.1;

    private readonly Facets facets;
    private readonly Mesh mesh;
    private readonly Dictionary<(int, int), int> middles = [];

    /// <summary>The middles that may be straightened, with the ends of their edges.</summary>
    private readonly Dictionary<int, (int A, int B)> bowed = [];

    /// <exception cref="PatchException">A cell folds.</exception>
    public PatchNodes(Patch patch, Facets facets, FlawFace face, List<int[]> corners)
    {
        this.facets = facets;
        mesh = facets.Mesh;
        Shape = mesh.Dimension == 2 ? Triangle.Quadratic : Tetrahedron.Quadratic;
        for (int point = 0; point < facets.Points.Count; point++)
            if (facets.OldNodes[point] < 0 && facets.SkinAt(point).Any())
                OnSurface[point] = facets.HostOf(point);
        foreach (PatchFacet facet in facets.All.OrderByDescending(facet => facet.IsRim).ToList())
            foreach (var (a, b) in Edges(facet.Corners).Where(edge => !middles.ContainsKey(edge)))
                middles[(a, b)] = OnBoundary(facet, a, b);
        foreach (var (a, b) in face.Cells.SelectMany(Edges).Where(edge => !middles.ContainsKey(edge)))
            bowed[middles[(a, b)] = facets.Add(face.Middle(a, b))] = (a, b);
        foreach (var (a, b) in corners.SelectMany(Edges).Where(edge => !middles.ContainsKey(edge)))
            middles[(a, b)] = facets.Add(0.5 * (facets.Points[a] + facets.Points[b]));
        Cells = corners.ConvertAll(own => (int[])[.. own, .. Edges(own).Select(edge => middles[edge])]);
        Unfold();
        Parents = Cells.ConvertAll(own => patch.Locate(Mapping.At(Shape, Positions(own), Shape.Centre).Position).Cell);
    }

    public CellShape Shape { get; }

    /// <summary>By the numbers of the facets' points.</summary>
    public List<int[]> Cells { get; }

    /// <summary>For each cell, the old one at its centre.</summary>
    public List<int> Parents { get; }

    /// <summary>Of the new nodes on the boundary of the patch, their places in the old mesh.</summary>
    public Dictionary<int, Host> OnSurface { get; } = [];

    public int Middle(int a, int b) => middles[Edge.Of(a, b)];

    /// <summary>In the order of a second-order cell's nodes.</summary>
    private static IEnumerable<(int, int)> Edges(int[] corners) =>
        corners.Length == 2
            ? [Edge.Of(corners[0], corners[1])]
            : Enumerable
                .Range(0, 3 * corners.Length - 6)
                .Select(i => Edge.Of(corners[i % 3], corners[i < 3 ? (i + 1) % 3 : 3]));

    private Vec3[] Positions(int[] nodes) => Array.ConvertAll(nodes, node => facets.Points[node]);

    /// <summary>An edge that is still the old one keeps its node.</summary>
    private int OnBoundary(PatchFacet facet, int a, int b)
    {
        var (shape, nodes) = (mesh.Shape(facet.Parent), mesh.NodesOf(facet.Parent));
        var (first, second) = (Array.IndexOf(nodes, facets.OldNodes[a]), Array.IndexOf(nodes, facets.OldNodes[b]));
        Host host;
        if (first >= 0 && second >= 0)
        {
            Vec3 local = 0.5 * (shape.Nodes[first] + shape.Nodes[second]);
            if (Array.IndexOf(shape.Nodes, local) is >= 0 and var own)
                return facets.Add(mesh.Nodes[nodes[own]], nodes[own]);
            double[] weights = new double[nodes.Length];
            Vec3 position = Mapping.At(shape, mesh.Positions(facet.Parent), local, weights, new Vec3[nodes.Length]).Position;
            host = new Host(position, [.. nodes.Where((_, i) => weights[i] != 0)], Array.FindAll(weights, weight => weight != 0));
        }
        else
        {
            host = facets.Project(0.5 * (facets.Points[a] + facets.Points[b]), a, b);
        }
        int middle = facets.Add(host.Position);
        OnSurface[middle] = host;
        if (!facet.IsRim)
            bowed[middle] = (a, b);
        return middle;
    }

    /// <summary>A flat cell beneath a hollow surface folds when its edges follow that. They are then straightened, by halves.</summary>
    private void Unfold()
    {
        bool IsFolded(int[] nodes)
        {
            Vec3[] x = Positions(nodes);
            double straight = Mapping.At(Shape.CornerShape, x.AsSpan(0, Shape.CornerCount), Shape.Centre).Determinant;
            return Shape.MassRule.Concat(Shape.FullRule).Any(point => !(Mapping.At(Shape, x, point.Local).Determinant > Folded * straight));
        }

        for (int round = 0; Cells.FindAll(IsFolded) is [var first, ..] folded; round++)
        {
            if (round == 8)
                throw new PatchException($"A cell near {facets.Points[first[0]]} folds on the curved surface.");
            foreach (int node in folded.SelectMany(nodes => nodes).Distinct().Where(bowed.ContainsKey))
                facets.Points[node] = 0.5 * facets.Points[node] + 0.25 * (facets.Points[bowed[node].A] + facets.Points[bowed[node].B]);
        }
    }
}
