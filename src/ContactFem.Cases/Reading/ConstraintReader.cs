using ContactFem.Cases.Units;
using ContactFem.Mechanics.Constraints;
using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Modelling;
using ContactFem.Meshing;
using ContactFem.Meshing.Input;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Cases.Reading;

/// <summary>Reads supports and constraints into a model that has its parts.</summary>
internal sealed class ConstraintReader(Places places, Model bare)
{
    private readonly Mesh mesh = places.Mesh;
    private readonly Directions directions = places.Directions;
    private readonly List<Support> supports = [];
    private readonly List<Restraint> equations = [];
    private readonly List<Restraint> heatEquations = [];
    private readonly List<Spring> springs = [];
    private readonly List<RigidBody> rigidBodies = [];
    private readonly List<string> warnings = [];
    private bool isSector;

    /// <summary>The model with all that has been read.</summary>
    public Model Model =>
        bare with
        {
            Supports = supports,
            Equations = equations,
            HeatEquations = heatEquations,
            Springs = springs,
            RigidBodies = rigidBodies,
            Warnings = warnings,
            IsSector = isSector,
        };

    /// <summary>The first entry that does not turn with the bodies; null if there is none.</summary>
    public CaseNode? ForSmallRotations { get; private set; }

    private string[] Rotations => mesh.Dimension == 2 ? ["rz"] : ["rx", "ry", "rz"];

    public CaseNode ReadSupport(CaseNode node)
    {
        node.Allow("at", "fix", "move-together", "spring", "axes");
        CaseNode? spring = node.Find("spring")?.Allow(directions.AxisNames);
        Region region = spring is null ? places.Nodes(node["at"]) : places.Any(node["at"]);
        List<CaseNode> fix = node.Find("fix")?.OneOrMore() ?? [],
            together = node.Find("move-together")?.OneOrMore() ?? [];
        if (fix.Count + together.Count == 0 && spring is null)
            throw node.Fault("The support holds nothing.", "Add 'fix', 'move-together' or 'spring'.");
        LocalAxes? axes = AxesOf(node);
        if (axes is not null && spring is not null)
            throw spring.Fault("A support's spring acts along the model's axes.", "Give it in a support without 'axes'.");
        if (places.FindPoint(node["at"]) is { } point)
            fix = FixRotations(point, fix, axes, node.Origin);
        int[] still = [.. fix.Select(directions.Axis)],
            joined = [.. together.Select(directions.Axis)];
        double Stiffness(string axis) => spring?.Find(axis)?.NotNegative(Dimension.Stiffness) ?? 0;
        var stiffness = new Vec3(Stiffness("x"), Stiffness("y"), Stiffness("z"));
        if (axes is null)
            supports.Add(new Support(region, Axes.Of(still), Axes.Of(joined), stiffness, node.Origin));
        else
            HoldAlong(axes, region.Nodes, still, joined, node.Origin);
        return node;
    }

    public CaseNode ReadConstraint(CaseNode node)
    {
        Dictionary<string, Action<CaseNode>> readers = new()
        {
            ["tie"] = given => ReadTie(given.Allow("type", "surface", "against", "within")),
            ["cyclic-symmetry"] = given => ReadTie(given.Allow("type", "surface", "against", "within", "sectors", "axis", "through")),
            ["rigid"] = given => ReadCoupling(given.Allow("type", "at", "point", "along", "axes")),
            ["distributing"] = given => ReadCoupling(given.Allow("type", "at", "point")),
            ["equation"] = given => ReadEquation(given.Allow("type", "terms")),
            ["spring"] = given => ReadSpring(given.Allow("type", "between", "direction", "stiffness")),
        };
        node["type"].Choose("type of constraint", readers)(node);
        return node;
    }

    private LocalAxes? AxesOf(CaseNode node) => node.Find("axes") is { } axes ? AxesReader.Read(axes, mesh.Dimension) : null;

    private Triad Frame(LocalAxes? axes, int node) => axes?.At(mesh.Nodes[node]) ?? Triad.Identity;

    /// <summary>Returns the items that are no rotations.</summary>
    private List<CaseNode> FixRotations(ReferencePoint point, List<CaseNode> fix, LocalAxes? axes, Origin origin)
    {
        int node = point.Turning.Nodes[0];
        var items = fix.ToLookup(item => Rotations.Contains(item.Choose("axis", [.. directions.AxisNames, .. Rotations])));
        foreach (CaseNode turn in items[true])
            equations.Add(new Restraint([.. Couplings.Turn(mesh, node, Frame(axes, node)[turn.Text()[1] - 'x'])], origin));
        return [.. items[false]];
    }

    /// <summary>A support along local axes, as equations.</summary>
    private void HoldAlong(LocalAxes axes, int[] nodes, int[] still, int[] joined, Origin origin)
    {
        IEnumerable<Term> Along(int node, int axis, int sign) => Term.Along(node, sign * Frame(axes, node)[axis], mesh.Dimension);
        foreach (int axis in still)
            equations.AddRange(nodes.Select(node => new Restraint([.. Along(node, axis, 1)], origin)));
        foreach (int axis in joined)
            foreach (int node in nodes.Skip(1))
                equations.Add(new Restraint([.. Along(node, axis, 1), .. Along(nodes[0], axis, -1)], origin));
    }

    private void ReadTie(CaseNode node)
    {
        bool cyclic = node["type"].Text() != "tie";
        if (cyclic)
            RefuseIfRevolved(node);
        var tie = new Tie(
            mesh,
            places.Any(node["surface"]),
            places.Boundary(node["against"]),
            node.Find("within")?.Positive(Dimension.Length),
            cyclic ? (AxesReader.Cylindrical(node, "axis", mesh.Dimension), node["sectors"].Count(100_000)) : null,
            node.Origin,
            "'within'"
        );
        isSector |= cyclic;
        equations.AddRange(tie.Displacements);
        heatEquations.AddRange(tie.Temperatures);
        if (tie.Warning is { } warning)
            warnings.Add(warning);
    }

    private void ReadCoupling(CaseNode node)
    {
        RefuseIfRevolved(node);
        ReferencePoint point = places.Point(node["point"]);
        bool rigid = node["type"].Text() == "rigid";
        Region region = rigid ? places.Nodes(node["at"]) : places.Any(node["at"]);
        var body = new RigidBody(region.Nodes, point.Moving.Nodes[0], point.Turning.Nodes[0], node.Origin);
        int[] along = [.. node.Find("along")?.OneOrMore().Select(directions.Axis).Distinct() ?? Enumerable.Range(0, mesh.Dimension)];
        LocalAxes? axes = AxesOf(node);
        if (rigid && along.Length == mesh.Dimension)
        {
            rigidBodies.Add(body);
            return;
        }
        ForSmallRotations ??= node;
        equations.AddRange(
            rigid
                ? Couplings.Kinematic(mesh, body, own => along.Select(axis => Frame(axes, own)[axis]))
                : Couplings.Distributing(
                    mesh,
                    body,
                    RegionIntegral.Points(bare, region),
                    along.Select(Vec3.Axis),
                    Rotations.Select(name => Vec3.Axis(name[1] - 'x'))
                )
        );
    }

    private void ReadEquation(CaseNode node)
    {
        Term[] terms =
        [
            .. node["terms"]
                .Items()
                .SelectMany(term =>
                    Mean(
                        term.Allow("at", "direction", "factor")["at"],
                        (term.Find("factor")?.Value(Dimension.None) ?? 1) * directions.Direction(term["direction"])
                    )
                ),
        ];
        equations.Add(
            terms.Length > 0
                ? new Restraint(terms, node.Origin)
                : throw node.Fault("The equation has no terms.", "List them as {at: ..., direction: ..., factor: ...}.")
        );
    }

    private void ReadSpring(CaseNode node)
    {
        if (node["between"].Items() is not [var first, var second])
            throw node["between"].Fault("A spring joins two places.", "Write [a, b]. A support's 'spring' goes to the ground.");
        Vec3 direction = directions.Direction(node["direction"]);
        springs.Add(new Spring([.. Mean(second, direction), .. Mean(first, -direction)], node["stiffness"].Positive(Dimension.Stiffness)));
    }

    /// <summary>The mean displacement of a place along a vector.</summary>
    private IEnumerable<Term> Mean(CaseNode place, Vec3 along)
    {
        List<RegionPoint> points = RegionIntegral.Points(bare, places.Any(place));
        double size = points.Sum(point => point.Weight);
        return points
            .SelectMany(point => point.Nodes.Zip(point.Values, (own, value) => (Node: own, Share: value * point.Weight / size)))
            .GroupBy(piece => piece.Node, piece => piece.Share)
            .SelectMany(own => Term.Along(own.Key, own.Sum() * along, mesh.Dimension));
    }

    private void RefuseIfRevolved(CaseNode node)
    {
        if (bare.Parts.All.Any(part => part.Section.Kind == Idealisation.Axisymmetric))
            throw node.Fault(
                $"An axisymmetric model cannot turn, so it has no '{node["type"].Text()}' constraint.",
                "Use a support with 'fix: x' and 'move-together: y'."
            );
    }
}
