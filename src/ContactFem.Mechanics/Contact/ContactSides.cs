namespace ContactFem.Mechanics.Contact;

/// <summary>The faces of a pair: those that carry its points, and those opposite.</summary>
/// <param name="Swapped">True where the points lie on the pair's second side.</param>
internal sealed record ContactSides(
    Face[] Own,
    Face[] Other,
    bool Swapped,
    ZoneClearance Clearance,
    SymmetryPlanes Mirrors,
    SectorCuts Cuts,
    LineOfSight Sight
)
{
    /// <summary>Faces more than 60° from parallel cannot touch without a large rotation.</summary>
    public const double Facing = -0.5;

    /// <summary>What the pair's fit adds to the gap, at the nodes that have a point; null without a fit.</summary>
    public IReadOnlyDictionary<int, double>? Widening { get; init; }

    /// <summary>The sector that the other side lies in; null for the model's own. Such sides are never swapped.</summary>
    public Neighbour? Neighbour { get; init; }

    public ContactSides Reversed => this with { Own = Other, Other = Own, Swapped = !Swapped };

    /// <summary>Two things in the order surface, against.</summary>
    public (T Surface, T Against) InOrder<T>(T own, T other) => Swapped ? (other, own) : (own, other);

    /// <summary>The same for two points that were paired, each where the mesh has it.</summary>
    public (SurfacePoint Surface, SurfacePoint Against) OnBodies(SurfacePoint own, SurfacePoint other) =>
        Neighbour is { } next
            ? (own, other with { Position = next.Sector.Carry(other.Position, -next.Ahead), Normal = next.Back(other.Normal) })
            : InOrder(own, other);

    /// <summary>True where an edge between two faces lies on a cut, or on a plane of symmetry that crosses the contact.</summary>
    public bool IsOnMirror(ContactEdge edge, ContactFace own, ContactFace other)
    {
        double near = 1e-2 * own.Bounds.Extent.Length;
        return Cuts.Hold(edge.Surface.Position, near)
            || Cuts.Hold(edge.Against.Position, near)
            || Mirrors
                .Shared(own.Nodes, other.Nodes)
                .Concat(Mirrors.Shared(other.Nodes, own.Nodes))
                .Any(plane =>
                    Math.Abs(edge.Across.Dot(plane.Normal)) > 0.4
                    && Math.Min(plane.DistanceTo(edge.Surface.Position), plane.DistanceTo(edge.Against.Position)) < near
                );
    }
}
