using ContactFem.Meshing.Cracks;
using ContactFem.Meshing.Insertion;

namespace ContactFem.Assessments.Paths;

/// <summary>The line of a growing crack in a plane, from its mouth to its tip.</summary>
internal sealed class CrackCourse
{
    /// <summary>The number of the tip's cells that would span the last increment.</summary>
    private const int Divisions = 24;

    private readonly Mesh mesh;
    private readonly PartMap parts;
    private readonly int seed;
    private readonly Vec3 inside;

    /// <summary>The nodes of other cracks, and those that are held or loaded inside the body.</summary>
    private readonly HashSet<int> obstacles;
    private readonly List<Vec3> corners = [];

    public CrackCourse(Model model, CrackedMesh cracked, Crack crack, Origin origin)
    {
        mesh = cracked.Uncut;
        parts = model.Parts;
        Region face = mesh.Regions[crack.Surface.Name];
        ILookup<int, int> next = face
            .Faces.Select(mesh.NodesOf)
            .SelectMany(ends => new[] { (From: ends[0], To: ends[1]), (From: ends[1], To: ends[0]) })
            .ToLookup(edge => edge.From, edge => edge.To);
        List<int> nodes = [crack.Fronts[0].Nodes[0]];
        while (next[nodes[^1]].Except(nodes.TakeLast(2)).ToArray() is [int only])
            nodes.Add(only);
        if (nodes.Count != crack.Surface.Faces.Length + 1)
            throw origin.Fault($"The crack '{crack.Name}' branches or has gaps, so it cannot be grown.", "Let its face be one line.");
        foreach (Vec3 position in Enumerable.Reverse(nodes).Select(node => mesh.Nodes[node]))
        {
            if (corners.Count > 1 && (corners[^1] - corners[^2]).Unit.Cross((position - corners[^1]).Unit).Length < 1e-6)
                corners.RemoveAt(corners.Count - 1);
            corners.Add(position);
        }
        seed = mesh.CellsAt(nodes[0])[0];
        inside = Tip;
        IEnumerable<Region> used = model
            .Loads.Select(load => load.Region)
            .Concat(model.Supports.Select(support => support.Region))
            .Concat(cracked.Cracks.Select(other => other.Surface));
        obstacles =
        [
            .. used.Select(region => mesh.Find(region.Name))
                .OfType<Region>()
                .Where(region => region.Cells is [])
                .SelectMany(region => region.Nodes.Except(face.Nodes))
                .Where(node => !mesh.OuterFacesAt(node).Any()),
        ];
    }

    public Vec3 Mouth => corners[0];

    public Vec3 Tip => corners[^1];

    public double Length => new Polyline([.. corners]).Length;

    /// <summary>How far the body goes on from the tip along a heading, roughly, up to a distance.</summary>
    public double Ligament(Vec3 heading, double most) =>
        most / 64 * Enumerable.Range(1, 64).TakeWhile(i => Flaw.IsIn(mesh, mesh.Bodies[seed], Tip + i * most / 64 * heading)).Count();

    /// <summary>Adds an increment. Null if the tip would come within half of it of a boundary, another material or an obstacle.</summary>
    public Flaw? Grow(Vec3 increment)
    {
        Vec3 tip = Tip + increment,
            across = new(-increment.Y, increment.X);
        IEnumerable<Vec3> around = Enumerable
            .Range(0, 16)
            .Select(i => tip + double.CosPi(i / 8.0) / 2 * increment + double.SinPi(i / 8.0) / 2 * across);
        bool IsFree(int cell) => parts.Continuous(seed, cell) && !mesh.NodesOf(cell).ToArray().Any(obstacles.Contains);
        if (!around.Append(tip).All(point => mesh.Locator.Find(point, mesh.Bodies[seed]) is { } found && IsFree(found.Cell)))
            return null;
        corners.Add(tip);
        var course = new Polyline([.. corners]);
        return new Flaw([course.Points], [.. course.Every(Length / 16).Select(course.At)], inside, Length, increment.Length / Divisions)
        {
            StartsAtMouth = true,
        };
    }
}
