using System.Runtime.InteropServices;

namespace ContactFem.Mechanics.Contact;

/// <summary>One side of an integration point: its face's nodes, their shape functions there, and its place.</summary>
/// <param name="Excess">How far that stands out of the face's <see cref="RoundFace"/>.</param>
internal readonly record struct MortarSide(
    int[] Nodes,
    double[] Values,
    SurfacePoint Point,
    Part Part,
    double Fineness = 1,
    double Excess = 0
)
{
    /// <summary>The curvature of its face. That of a chamfer has no bound.</summary>
    public double Bend { get; init; }
}

/// <summary>The mortar integrals under one point's weight function.</summary>
internal sealed class PointIntegrals
{
    /// <summary>For each node, the integral of its shape function, and of that times the normal. The other side's count negative.</summary>
    private readonly Dictionary<int, (double Plain, Vec3 Normal)> nodes = [];
    private readonly HashSet<int[]> opposite = [];
    private Vec3 normal;
    private Vec3 otherNormal;
    private Vec3 moment;
    private Vec3 offset;
    private double gap;
    private double modulus;
    private double spacing;
    private double coarseness;
    private double skew;
    private (int Own, int Other) bodies;

    public double Area { get; private set; }

    public Vec3 Centroid => moment / Area;

    public double Gap => gap / Area;

    public Vec3 Normal => normal.Unit;

    /// <summary>
    /// The rest of its weight function, beyond the cuts of a sector: with what turns its own vectors into those there, and how many
    /// sectors ahead that is.
    /// </summary>
    public (PointIntegrals Sums, Triad Turn, int Ahead)[] Twins { get; set; } = [];

    public Vec3 OtherNormal => otherNormal.Unit;

    public void Add(in MortarSide own, in MortarSide other, double area, double pointSpacing)
    {
        Vec3 n = CommonNormal(own, other);
        Vec3 across = other.Point.Position - own.Point.Position;
        (Area, normal, otherNormal) = (Area + area, normal + area * n, otherNormal + area * other.Point.Normal);
        (moment, offset, gap) = (
            moment + area * own.Point.Position,
            offset + area * across,
            gap + area * (across.Dot(n) + own.Excess + other.Excess)
        );
        modulus += area / (1 / own.Part.Material.Modulus + 1 / other.Part.Material.Modulus);
        skew += area * (own.Point.Normal + other.Point.Normal).Length;
        coarseness += area * other.Fineness / own.Fineness;
        (spacing, bodies) = (Math.Max(spacing, pointSpacing), (own.Point.Body, other.Point.Body));
        opposite.Add(other.Nodes);
        for (int a = 0; a < own.Nodes.Length; a++)
            AddNode(own.Nodes[a], area * own.Values[a], area * own.Values[a] * n);
        for (int a = 0; a < other.Nodes.Length; a++)
            AddNode(other.Nodes[a], -area * other.Values[a], -area * other.Values[a] * n);
    }

    /// <summary>Adds another face's part of the same weight function.</summary>
    public void Add(PointIntegrals part)
    {
        Absorb(part);
        (spacing, bodies) = (Math.Max(spacing, part.spacing), part.nodes.Count > 0 ? part.bodies : bodies);
    }

    /// <summary>Takes over another point's weight function.</summary>
    public void Absorb(PointIntegrals other)
    {
        (Area, normal, otherNormal) = (Area + other.Area, normal + other.normal, otherNormal + other.otherNormal);
        (moment, offset, gap, modulus) = (moment + other.moment, offset + other.offset, gap + other.gap, modulus + other.modulus);
        coarseness += other.coarseness;
        skew += other.skew;
        opposite.UnionWith(other.opposite);
        foreach (var (node, sums) in other.nodes)
            AddNode(node, sums.Plain, sums.Normal);
    }

    /// <summary>
    /// Makes the point, at a position on its own side, and appends its rows. On a plane of symmetry they are those of the whole body:
    /// the normal lies in the plane, and nothing slides across it. A traction across it would have no displacement to answer to.
    /// </summary>
    public ContactPoint Finish(int node, Vec3 position, Mesh mesh, ContactSides sides, SparseRows rows)
    {
        int d = mesh.Dimension;
        SymmetryPlane[] planes =
        [
            .. sides.Mirrors.Shared([node], opposite.SelectMany(face => face)).Where(plane => plane.Continues(normal.Unit)),
        ];
        (PointIntegrals Sums, Triad Turn, int Ahead)[] parts = [(this, Triad.Identity, 0), .. Twins];
        double whole = parts.Sum(part => part.Sums.Area);
        Vec3 Mean(Func<PointIntegrals, Vec3> sum) =>
            planes.Aggregate(
                parts.Aggregate(default(Vec3), (total, part) => total + part.Turn.Components(sum(part.Sums))) / whole,
                (own, plane) => plane.Flatten(own)
            );
        Vec3 n = Mean(sums => sums.normal);
        Vec3[] tangents =
            d == 2 ? [new(n.Y, -n.X)]
            : n.Unit.Tangents() is var (first, second) ? [first, second]
            : [];
        List<(int Axis, int Ahead, Term Term)> beyond = [];
        int firstRow = rows.Count;
        void AddRow(Func<double, Vec3, Triad, Vec3> direction)
        {
            List<(int, double)> entries = new(d * nodes.Count);
            foreach (var (sums, turn, twinAhead) in parts)
                foreach (var (other, (plain, weighted)) in sums.nodes)
                {
                    Vec3 along = direction(plain, weighted, turn) / whole;
                    int ahead = twinAhead;
                    if (sides.Neighbour is { } next && sums.opposite.Any(face => face.Contains(other)))
                    {
                        along = next.Back(along);
                        ahead += next.Ahead;
                    }
                    for (int axis = 0; axis < d; axis++)
                        entries.Add((other * d + axis, along[axis]));
                    if (ahead != 0)
                        beyond.AddRange(Term.Along(other, along, d).Select(term => (rows.Count - firstRow, ahead, term)));
                }
            rows.Add(entries);
        }

        AddRow((_, weighted, _) => -weighted);
        foreach (Vec3 tangent in tangents)
        {
            Vec3 free = planes is [var plane] ? plane.Flatten(tangent) : tangent;
            AddRow(
                (plain, weighted, turn) =>
                    planes.Length >= d - 1 ? default
                    : d == 2 ? new Vec3(weighted.Y, -weighted.X)
                    : plain * turn.Times(free)
            );
        }

        // Faces drawn on each other miss by round-off, and must start out touching.
        double meanGap = parts.Sum(part => part.Sums.gap) / whole;
        meanGap = Math.Abs(meanGap) < 1e-12 * (position.Length + mesh.Bounds.Extent.Length) ? 0 : meanGap;
        var (surface, against) = sides.OnBodies(
            new SurfacePoint(position, n.Unit, bodies.Own),
            new SurfacePoint(position + offset / Area, Mean(sums => sums.otherNormal).Unit, bodies.Other)
        );
        Vec3[] frame = [.. tangents.Prepend(-normal / Area).Select(direction => sides.Swapped ? -direction : direction)];
        return new ContactPoint(surface, against, frame, Area, spacing, modulus / Area, meanGap, node)
        {
            Coarseness = coarseness / Area,
            Skew = skew / Area,
            Beyond =
            [
                .. beyond.GroupBy(
                    own => (own.Axis, own.Ahead),
                    own => own.Term,
                    (key, terms) => new RowPart(key.Axis, key.Ahead, [.. terms])
                ),
            ],
        };
    }

    /// <summary>
    /// That of the plane in which the sides touch, which is nearer to the flatter one's. It is the same whichever side has the points.
    /// Along a crown's or a chamfer's own normal, sliding on a flat would seem to close its gap.
    /// </summary>
    private static Vec3 CommonNormal(in MortarSide own, in MortarSide other) =>
        own.Bend == 0 ? own.Point.Normal
        : double.IsInfinity(own.Bend) ? -other.Point.Normal
        : (own.Point.Normal - own.Bend / (own.Bend + other.Bend) * (own.Point.Normal + other.Point.Normal)).Unit;

    private void AddNode(int node, double plain, Vec3 weighted)
    {
        ref var sums = ref CollectionsMarshal.GetValueRefOrAddDefault(nodes, node, out _);
        sums = (sums.Plain + plain, sums.Normal + weighted);
    }
}
