using ContactFem.Meshing.Cracks;

namespace ContactFem.Mechanics.Fracture;

/// <summary>How far the field of a front extends before something else shapes the stresses.</summary>
internal sealed class FrontClearance
{
    /// <summary>The sine of the angle by which faces may leave the plane that they have at the front: 3°.</summary>
    private const double Kink = 0.052;

    /// <summary>The same for the integral in a solid, which allows for faces that curve: 35°.</summary>
    private const double Bend = 0.57;

    private readonly Model model;
    private readonly Crack crack;

    /// <summary>Points on boundaries and between materials, with the normal there; and loaded or held points, with none.</summary>
    private readonly List<(Vec3 Position, Vec3 Normal, int Body)> obstacles = [];

    public FrontClearance(Model model, Crack crack, Func<Face, bool> isMirror)
    {
        (this.model, this.crack) = (model, crack);
        Mesh mesh = model.Mesh;
        HashSet<Face> own = [.. crack.Faces];
        Vec3 plane = mesh.Normal(crack.Surface.Faces[0]);
        foreach (Face face in Enumerable.Range(0, mesh.CellCount).SelectMany(mesh.FacesOf))
        {
            if (mesh.Opposite(face) is { } other ? model.Parts.Continuous(face.Cell, other.Cell) : own.Contains(face))
                continue;
            Vec3 normal = mesh.Normal(face);
            if (!(crack.IsHalf && normal.Dot(plane) > 0.999 && isMirror(face)))
                obstacles.AddRange(mesh.Positions(face).Select(position => (position, normal, mesh.Bodies[face.Cell])));
        }
        HashSet<int> front = [.. crack.Fronts.SelectMany(found => found.Nodes)];
        IEnumerable<int> Points(IEnumerable<Region> regions) =>
            regions
                .Where(region => region is { Cells: [], Faces: [] } && !region.Nodes.Any(front.Contains))
                .SelectMany(region => region.Nodes);

        // A deck holds a face node by node, and that is a boundary like any other.
        Region[] holds =
        [
            .. model.Loads.OfType<DisplacementLoad>().Select(load => load.Region).Concat(model.Supports.Select(own => own.Region)),
        ];
        HashSet<int> held = [.. holds.SelectMany(region => region.Nodes)];
        IEnumerable<int> points = Points(model.Loads.Where(load => load is ForceLoad or MomentLoad).Select(load => load.Region))
            .Concat(Points(holds).Distinct().Where(node => !mesh.OuterFacesAt(node).Any(face => mesh.NodesOf(face).All(held.Contains))));
        foreach (int node in points.Where(node => !mesh.CellsAt(node).IsEmpty))
            obstacles.Add((mesh.Nodes[node], default, mesh.Bodies[mesh.CellsAt(node)[0]]));
    }

    /// <summary>In a solid only what lies near the plane normal to the front counts, and no surface that the front runs into.</summary>
    public (double Reach, double Room) At(FrontPoint point, int cell)
    {
        Mesh mesh = model.Mesh;
        Vec3 tangent = point.Axes.Third;
        double least = 1 / point.Curvature.Length;
        void Count(Vec3 position, double share)
        {
            Vec3 offset = position - point.Position;
            if (Math.Abs(offset.Dot(tangent)) < 0.5 * offset.Length)
                least = Math.Min(least, share * offset.Length);
        }

        foreach (var (position, normal, body) in obstacles)
            if (body == mesh.Bodies[cell] && Math.Abs(normal.Dot(tangent)) < 0.7)
                Count(position, 1);
        foreach (FrontPoint other in crack.Fronts.SelectMany(front => front.Points))
            Count(other.Position, 0.5);
        double WithFaces(double sine)
        {
            foreach (Vec3 position in crack.Surface.Nodes.Select(node => mesh.Nodes[node]))
                if (point.Axes.Components(position - point.Position) is var local && Math.Abs(local.Y) > sine * local.Length)
                    Count(position, 1);
            return least;
        }

        double room = WithFaces(mesh.Dimension == 3 ? Bend : Kink);
        return (WithFaces(Kink), room);
    }
}
