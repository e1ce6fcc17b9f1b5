namespace ContactFem.Assessments.Stresses;

/// <summary>The normals into a body at the nodes of some faces, and those few of them that a search looks at first.</summary>
internal sealed class SurfaceRays
{
    private readonly Dictionary<int, Ray> rays;
    private readonly ILookup<int, int[]> facesAt;

    /// <summary>For each of the <see cref="Screened"/>, how far its neighbourhood goes.</summary>
    private readonly double[] reaches;

    /// <param name="spacing">Where a flat surface has cells far smaller than this, nodes so far apart stand for the rest.</param>
    public SurfaceRays(Solution solution, Face[] faces, double spacing, Func<Ray, bool> isLeftOut)
    {
        Mesh mesh = solution.Mesh;
        rays = solution
            .Boundaries.NodesOf(faces)
            .Select(at => (at.Node, Ray: Ray.At(mesh, at)))
            .Where(own => !isLeftOut(own.Ray))
            .ToDictionary();
        facesAt = faces
            .Select(mesh.NodesOf)
            .SelectMany(nodes => nodes.Select(node => (node, nodes)))
            .ToLookup(own => own.node, own => own.nodes);
        int[] corners =
        [
            .. faces.SelectMany(face => mesh.NodesOf(face)[..mesh.Shape(face).CornerCount]).Distinct().Where(rays.ContainsKey),
        ];
        Dictionary<int, double> cells = corners.ToDictionary(
            node => node,
            node => Beside(node).Max(other => (rays[other].From - rays[node].From).Length)
        );
        HashSet<int> dense =
        [
            .. corners.Where(node =>
                cells[node] < spacing / 2 && Beside(node).All(other => rays[other].Direction.Dot(rays[node].Direction) > 0.999)
            ),
        ];
        Screened = [.. corners.Except(dense), .. Ray.Apart(corners.Where(dense.Contains), node => rays[node], spacing)];
        reaches = Array.ConvertAll(Screened, node => dense.Contains(node) ? 2 * spacing : 1.01 * cells[node]);
    }

    public int[] Screened { get; }

    public Ray this[int node] => rays[node];

    /// <summary>Those of its faces, itself among them.</summary>
    public IEnumerable<int> Beside(int node) => facesAt[node].SelectMany(nodes => nodes).Where(rays.ContainsKey);

    /// <summary>The screened nodes whose value is the greatest of their neighbourhood, the greatest first.</summary>
    /// <param name="values">One for each of the <see cref="Screened"/>.</param>
    public (int Node, double Value)[] Peaks(double[] values)
    {
        Ray[] own = Array.ConvertAll(Screened, node => rays[node]);
        bool IsPeak(int i)
        {
            for (int j = 0; j < own.Length; j++)
                if (values[j] > values[i] && own[j].IsNear(own[i], reaches[i]))
                    return false;
            return true;
        }
        return [.. Screened.Zip(values).Where((_, i) => IsPeak(i)).OrderByDescending(peak => peak.Second)];
    }
}
