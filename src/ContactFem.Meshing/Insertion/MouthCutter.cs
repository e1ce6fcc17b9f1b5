namespace ContactFem.Meshing.Insertion;

/// <summary>
/// Makes the triangles on the surface of a solid follow the mouth of a crack. A corner that lies near the mouth is moved onto it,
/// and an edge is divided only where none is near, so that no sliver is cut off. The mouth gives way to a crease right beside it.
/// </summary>
internal sealed class MouthCutter(Facets facets, Flaw flaw)
{
    /// <summary>Of an edge. A corner that may not move and lies this near is taken as it is.</summary>
    private const double Beside = 0.1;

    private readonly Sheet sheet = flaw.Sheet!;

    /// <summary>The points of the mouths so far.</summary>
    private readonly HashSet<int> taken = [];

    /// <summary>Gives the surface a corner where a front meets it.</summary>
    public int End(Vec3 position)
    {
        var (facet, shares) = facets
            .All.Where(own => !own.IsRim)
            .Select(own => (Facet: own, Shares: Shares(own, position)))
            .MinBy(own => (position - Sum(own.Facet, own.Shares)).Length);
        int[] order = [.. Enumerable.Range(0, 3).OrderByDescending(corner => shares[corner])];
        var (a, b, c) = (facet.Corners[order[0]], facet.Corners[order[1]], facet.Corners[order[2]]);
        Vec3 target = facets.Project(position, [facet]).Position;
        double across = shares[order[2]];
        bool Moves(int corner) => IsFree(corner) && facets.TryMove(corner, target);
        int point =
            Moves(a) ? a
            : shares[order[0]] > 1 - 1.5 * Beside && facets.Pinned.Contains(a) ? a
            : across < 1.5 * Beside && facets.Creases.ContainsKey(Edge.Of(a, b)) ? OnEdge(a, b, shares[order[1]] / (1 - across))
            : shares[order[1]] > 0.25 && Moves(b) ? b
            : across < 1.5 * Beside ? facets.Split(target, a, b)
            : facets.Split(target, a, b, c);
        return taken.Contains(point) ? throw new PatchException($"Its front grazes the surface near {position}.") : Take(point);
    }

    /// <summary>Follows the mouth from a point, with the crack on its left, up to and with the next of some ends.</summary>
    public List<int> Follow(int start, IReadOnlySet<int> ends)
    {
        List<int> mouth = [start];
        do
        {
            int from = mouth[^1];
            Vec3 heading = sheet.Axes.Third.Cross(Outward(from));
            int[] reached =
            [
                .. facets
                    .Neighbours(from)
                    .Where(point => ends.Contains(point) && (point != start || mouth.Count > 2))
                    .Where(point => mouth.Count > 1 || (facets.Points[point] - facets.Points[from]).Dot(heading) > 0),
            ];
            int next = reached is [int end, ..] ? end : Step(from, heading);

            // A triangle of the surface with all three corners on the mouth would be one of the crack too.
            if (mouth.Count > 1 && facets.SkinAt(from, next).Any(facet => facet.Corners.Contains(mouth[^2])))
                mouth.RemoveAt(mouth.Count - 1);
            mouth.Add(Take(next));
        } while (!ends.Contains(mouth[^1]));
        return mouth;
    }

    /// <summary>A point of a mouth that has not been followed, such as that of a hole within the crack; null if there is none.</summary>
    public int? Another(Predicate<Vec3> isOnCrack)
    {
        foreach (int[] corners in facets.All.Where(facet => !facet.IsRim).Select(facet => facet.Corners))
            if (Crossing(corners[0], corners[1]) is { } share && isOnCrack(Between(corners[0], corners[1], share)))
                if (!corners.SelectMany(facets.Neighbours).Any(taken.Contains))
                    return Take(OnEdge(corners[0], corners[1], share));
        return null;
    }

    private int Take(int point)
    {
        facets.Pinned.Add(point);
        taken.Add(point);
        return point;
    }

    private int Step(int from, Vec3 heading)
    {
        (int A, int B, double Share, double Ahead) best = (0, 0, 0, double.NegativeInfinity);
        foreach (int[] corners in facets.SkinAt(from).Select(facet => facet.Corners))
        {
            int place = Array.IndexOf(corners, from);
            var (a, b) = (corners[(place + 1) % 3], corners[(place + 2) % 3]);
            if (Crossing(a, b) is not { } share || taken.Contains(share < 0.5 ? a : b))
                continue;
            double ahead = (Between(a, b, share) - facets.Points[from]).Unit.Dot(heading);
            best = ahead > best.Ahead ? (a, b, share, ahead) : best;
        }
        return double.IsFinite(best.Ahead)
            ? OnEdge(best.A, best.B, best.Share)
            : throw new PatchException($"Its mouth cannot be followed beyond {facets.Points[from]}, where it runs along the surface.");
    }

    /// <summary>The share of an edge at which it passes up through the crack's surface; null if it does not.</summary>
    private double? Crossing(int a, int b) =>
        (Level(a), Level(b)) is ( < 0 and var below, >= 0 and var above) ? below / (below - above) : null;

    /// <summary>It is taken just inside the body, so that a face in the crack's own plane lies on one side of it.</summary>
    private double Level(int point) => sheet.Level(facets.Points[point] - flaw.Hair * Outward(point));

    private Vec3 Outward(int point) => facets.SkinAt(point).Aggregate(default(Vec3), (sum, facet) => sum + facets.Area(facet).Unit).Unit;

    private Vec3 Between(int a, int b, double share) => facets.Points[a] + share * (facets.Points[b] - facets.Points[a]);

    private bool IsFree(int point) => !facets.Pinned.Contains(point) && !facets.CreaseNeighbours(point).Any();

    private int OnEdge(int a, int b, double share)
    {
        if (share > 0.5)
            return OnEdge(b, a, 1 - share);
        Vec3 target = facets.Project(Between(a, b, share), a, b).Position;
        bool slides = IsFree(a) || (!facets.Pinned.Contains(a) && facets.Creases.ContainsKey(Edge.Of(a, b)));
        return (slides && facets.TryMove(a, target)) || share < Beside ? a : facets.Split(target, a, b);
    }

    /// <summary>The shares of its corners in the point of a triangle that is nearest, roughly, to a position.</summary>
    private Vec3 Shares(PatchFacet facet, Vec3 position)
    {
        Vec3 area = facets.Area(facet);
        double Share(int corner) =>
            (facets.Points[facet.Corners[(corner + 1) % 3]] - position)
                .Cross(facets.Points[facet.Corners[(corner + 2) % 3]] - position)
                .Dot(area);
        Vec3 shares = Vec3.Max(default, new Vec3(Share(0), Share(1), Share(2)));
        return shares / (shares.X + shares.Y + shares.Z);
    }

    private Vec3 Sum(PatchFacet facet, Vec3 shares) =>
        new Triad(facets.Points[facet.Corners[0]], facets.Points[facet.Corners[1]], facets.Points[facet.Corners[2]]).Times(shares);
}
