namespace ContactFem.Mechanics.Contact;

/// <summary>A point on the boundary of a body, with the outward normal there.</summary>
internal readonly record struct SurfacePoint(Vec3 Position, Vec3 Normal, int Body);

/// <summary>A place where a contact has a traction of its own. Its gap and slip are weighted means around it.</summary>
/// <param name="Frame">
/// The mean directions of pressure and shear on the surface: into its body, then along it (clockwise, in a plane).
/// </param>
/// <param name="Area">The integral of its weight function, so that traction × area is force.</param>
/// <param name="Spacing">The distance to its neighbours.</param>
/// <param name="Modulus">Of the two materials in series.</param>
/// <param name="Node">The nearest node of its own side, by which it is known again after a new pairing.</param>
internal sealed record ContactPoint(
    SurfacePoint Surface,
    SurfacePoint Against,
    Vec3[] Frame,
    double Area,
    double Spacing,
    double Modulus,
    double Gap,
    int Node
)
{
    /// <summary>How many nodes the other side has here for each of its own side.</summary>
    public double Coarseness { get; init; } = 1;

    /// <summary>The mean angle between the faces of the two sides.</summary>
    public double Skew { get; init; }

    /// <summary>The parts of its rows whose nodes are those of other sectors. The rows have them as if all sectors moved alike.</summary>
    public RowPart[] Beyond { get; init; } = [];
}

/// <param name="Axis">Which of a point's rows it belongs to.</param>
/// <param name="Ahead">How many sectors ahead its nodes lie.</param>
internal sealed record RowPart(int Axis, int Ahead, Term[] Terms);

/// <param name="Across">The direction along the surface that is normal to the edge.</param>
internal sealed record ContactEdge(SurfacePoint Surface, SurfacePoint Against, Vec3 Across);

/// <summary>The part of a contact where something holds. Only that of a plane contact has a width.</summary>
/// <param name="Edges">Its outline, but for planes of symmetry. Worked out when it is read.</param>
internal sealed record ContactZone(double? Width, double Area, int PointCount, IEnumerable<ContactEdge> Edges);

/// <summary>The part of a contact pair whose sides face each other, as points.</summary>
internal abstract class ContactSurface(IReadOnlyList<ContactPoint> points, ContactSides sides)
{
    /// <summary>A rigid contact is this many times as stiff as the thinnest layer of material between two of its points.</summary>
    private const double Penalty = 1e4;

    public IReadOnlyList<ContactPoint> Points { get; private set; } = points;

    public ContactSides Sides { get; private set; } = sides;

    /// <summary>The points of each piece over which both sides are smooth.</summary>
    public abstract IEnumerable<int[]> Patches { get; }

    /// <summary>Displacement over traction. It is one for the whole pair, or a uniform pressure would not stay uniform.</summary>
    public double RigidCompliance => Points.Min(point => point.Spacing / point.Modulus) / Penalty;

    /// <summary>Roughly its length in a plane, and the root of its area on a solid.</summary>
    public double Size { get; } =
        points is [{ Frame.Length: 3 }, ..]
            ? Math.Sqrt(points.Sum(point => point.Spacing * point.Spacing))
            : points.Sum(point => point.Spacing);

    /// <summary>Adds to the gap of each point, before the surface is used. A later pairing adds the same at the same nodes.</summary>
    public void Widen(double[] changes)
    {
        Points = [.. Points.Zip(changes, (point, change) => point with { Gap = point.Gap + change })];
        Sides = Sides with
        {
            Widening = Points.Zip(changes).DistinctBy(at => at.First.Node).ToDictionary(at => at.First.Node, at => at.Second),
        };
    }

    /// <param name="outside">For a point that is no member, the gap or the slip that keeps it out.</param>
    public abstract ContactZone Zone(Func<int, bool> member, Func<int, double> outside);

    /// <summary>A value for each point, carried to the nodes of the side that has the points.</summary>
    public abstract IEnumerable<(int Node, double Value)> AtNodes(double[] values);

    /// <summary>True where the paired part ends at a point, other than on a plane of symmetry.</summary>
    public abstract bool EndsAt(int point);
}
