namespace ContactFem.Mechanics.Contact;

/// <summary>Tells faces that can touch from those that only lie along one normal, as the lobes of a fir tree do.</summary>
internal sealed class LineOfSight(Mesh mesh)
{
    /// <summary>Of a face's size. Nothing fits between faces that are nearer than this.</summary>
    private const double Near = 0.05;

    /// <summary>The cosine below which a line only grazes a face.</summary>
    private const double Grazing = 1e-6;

    /// <summary>Of an overlap's depth. One that is thinner than this is pressed out sideways.</summary>
    private const double Thin = 0.15;

    private readonly Lazy<FaceSearch> boundary = new(() => new FaceSearch(mesh, mesh.OuterFaces));

    /// <summary>
    /// True where the other side is another sector's, whose bodies the mesh does not have. Only a deep overlap then blocks it.
    /// </summary>
    public bool LeavesSector { get; init; }

    /// <summary>A gap must hold no material. An overlap must lie within both bodies from end to end.</summary>
    /// <param name="size">Of the face that the point is on.</param>
    /// <param name="gap">How far the other body's face lies along the normal; negative where it lies behind.</param>
    public bool IsClear(SurfacePoint own, double size, double gap, int otherBody)
    {
        if (LeavesSector)
            return gap > -size;
        double margin = Near * size;
        if (Math.Abs(gap) < 2 * margin)
            return true;
        Vec3 ray = Math.Sign(gap) * own.Normal;
        var crossed = boundary.Value.Crossings(own.Position + margin * ray, own.Position + (gap - margin) * own.Normal);
        bool Enters(FacePoint at) => at.Normal.Dot(ray) < -Grazing;
        bool Breaks(FacePoint at) =>
            Enters(at)
                ? mesh.Bodies[at.Face.Cell] == otherBody
                : mesh.Bodies[at.Face.Cell] == own.Body && own.Body != otherBody && at.Normal.Dot(ray) > Grazing;
        return gap > 0 ? !crossed.Any(Enters) : !crossed.Any(Breaks) && !RunsAlongSeat(own, gap, otherBody);
    }

    /// <summary>The two ends of a fit overlap by its whole length, in the thin layer of its seat. It is the seat that bears.</summary>
    private bool RunsAlongSeat(SurfacePoint own, double gap, int otherBody)
    {
        bool IsInSeat(int quarter)
        {
            FacePoint[] beside =
            [
                .. boundary
                    .Value.Feet(own.Position + quarter * gap / 4 * own.Normal, -Thin * gap)
                    .Where(foot => Math.Abs(foot.Normal.Dot(own.Normal)) < 0.7),
            ];
            IEnumerable<Vec3> Normals(int body) => beside.Where(foot => mesh.Bodies[foot.Face.Cell] == body).Select(foot => foot.Normal);
            return Normals(own.Body).Any(first => Normals(otherBody).Any(second => first.Dot(second) < ContactSides.Facing));
        }

        return Enumerable.Range(0, 5).Any(IsInSeat);
    }
}
