namespace ContactFem.Mechanics.Constraints;

/// <summary>
/// Two surfaces that are bonded, or the two cuts of a cyclic sector. Each node near enough follows its foot on the other side.
/// </summary>
internal sealed class Tie
{
    /// <summary>
    /// A smaller weight on a cut comes from rounded coordinates. Where both cuts are held, it would hold the node that it belongs to.
    /// </summary>
    private const double Rounded = 2e-4;

    private readonly Mesh mesh;
    private readonly Origin origin;
    private readonly Vec3 centre;
    private readonly Triad turn;
    private readonly List<(int Node, FacePoint Foot)> feet;

    /// <param name="within">How far a node may be from the other side; null for a fortieth of a face's size.</param>
    /// <param name="sector">The axis and the number of sectors about it; null for a plain tie.</param>
    /// <param name="tolerance">What the input calls <paramref name="within"/>.</param>
    public Tie(
        Mesh mesh,
        Region slave,
        Region master,
        double? within,
        (CylindricalAxes Axis, double Count)? sector,
        Origin origin,
        string tolerance
    )
    {
        (this.mesh, this.origin, centre) = (mesh, origin, sector?.Axis.Point ?? default);
        double reach = within ?? 0.025 * TypicalSize(mesh, master);
        var search = new FaceSearch(mesh, master.Faces);

        // Where two bodies touch on a cut, the faces of both lie at a node of either.
        var ofBodies = master
            .Faces.Where(_ => sector is not null)
            .GroupBy(face => mesh.Bodies[face.Cell])
            .ToDictionary(body => body.Key, body => new FaceSearch(mesh, [.. body]));
        FacePoint? Foot(int node, Vec3 position) =>
            (mesh.CellsAt(node) is [int cell, ..] ? ofBodies.GetValueOrDefault(mesh.Bodies[cell])?.Nearest(position, reach) : null)
            ?? search.Nearest(position, reach);
        int[] nodes = sector is null ? [.. slave.Nodes.Except(master.Nodes)] : slave.Nodes;
        List<(int Node, FacePoint Foot)> FeetUnder(Triad motion) =>
            [
                .. nodes
                    .Select(node => (Node: node, Foot: Foot(node, centre + motion.Components(mesh.Nodes[node] - centre))))
                    .Where(found => found.Foot is not null)
                    .Select(found => (found.Node, found.Foot!.Value)),
            ];

        // A sector may carry the second surface onto the first either way round. Within a wide reach both ways find feet.
        Sector?[] ways = sector is var (axis, count) ? [new(centre, axis.Axis, count), new(centre, -axis.Axis, count)] : [null];
        double Miss(Sector? own, (int Node, FacePoint Foot) tied) =>
            ((own?.Carry(tied.Foot.Position, 1) ?? default) - mesh.Nodes[tied.Node]).Length;
        (Sector? way, feet) = ways.Select(own => (Way: own, Feet: FeetUnder(own?.Turn(1) ?? Triad.Identity)))
            .MaxBy(found => (found.Feet.Count, -found.Feet.Sum(tied => Miss(found.Way, tied))));
        turn = way?.Turn(1) ?? Triad.Identity;
        HashSet<int> following = [.. feet.Select(found => found.Node)];
        Face[] faces = Array.FindAll(slave.Faces, face => mesh.NodesOf(face).All(following.Contains));
        int Image(FacePoint foot) => mesh.NodesOf(foot.Face).MinBy(node => (mesh.Nodes[node] - foot.Position).Length);
        Bond = new Bond(new Region(slave.Name, [], faces, [], [.. following]), master, origin)
        {
            Sector = way,
            Sense = way == ways[0] ? 1 : -1,
            Images = feet.Select(found => (found.Node, Image(found.Foot))),
        };
        if (feet.Count == nodes.Length)
            return;
        string missed =
            $"{nodes.Length - feet.Count} of the {nodes.Length} nodes of {slave.Name} are not within {reach:G3} of {master.Name}";
        Warning =
            feet.Count > 0 && sector is null
                ? $"{origin}: {missed}, and are not tied."
                : throw origin.Fault($"{missed}.", $"Check the surfaces and any number of sectors, or give a larger {tolerance}.");
    }

    public Bond Bond { get; }

    public string? Warning { get; }

    public IEnumerable<Restraint> Displacements =>
        feet.SelectMany(tied =>
        {
            var (others, weights) = Interpolation(tied.Foot);
            IEnumerable<Term> Followed(Vec3 along) =>
                others.Zip(weights).SelectMany(other => Term.Along(other.First, -other.Second * along, mesh.Dimension));
            return Enumerable
                .Range(0, mesh.Dimension)
                .Select(axis => new Restraint(
                    [new Term(tied.Node * mesh.Dimension + axis, 1), .. Followed(turn.Components(Vec3.Axis(axis)))],
                    origin
                )
                {
                    Turning = Bond.Sector?.Axis,
                });
        });

    public IEnumerable<Restraint> Temperatures =>
        feet.Select(tied =>
        {
            var (others, weights) = Interpolation(tied.Foot);
            return new Restraint([new Term(tied.Node, 1), .. others.Zip(weights, (other, weight) => new Term(other, -weight))], origin);
        });

    /// <summary>Where each tied node would lie on the other side.</summary>
    public IEnumerable<(int Node, Vec3 Position)> Moves =>
        feet.Select(tied => (tied.Node, centre + turn.Times(tied.Foot.Position - centre)));

    public static double TypicalSize(Mesh mesh, Region region) =>
        region.Faces.Select(mesh.Positions).Average(nodes => (nodes[1] - nodes[0]).Length);

    private (int[] Nodes, double[] Weights) Interpolation(FacePoint foot)
    {
        var (nodes, weights) = foot.Interpolation(mesh);

        // Only a foot at a node is snapped to it, since any other would then miss a rigid rotation.
        int nearest = Array.IndexOf(weights, weights.Max());
        return Bond.Sector is not null && weights.Sum(Math.Abs) - weights[nearest] < Rounded ? ([nodes[nearest]], [1]) : (nodes, weights);
    }
}
