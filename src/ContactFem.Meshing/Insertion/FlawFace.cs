namespace ContactFem.Meshing.Insertion;

/// <summary>The face of a crack, meshed to join the boundary of its patch.</summary>
internal sealed class FlawFace
{
    private readonly Facets facets;
    private readonly Flaw flaw;
    private readonly SizeField sizes;

    /// <summary>The middles of the edges along the fronts.</summary>
    private readonly Dictionary<(int, int), Vec3> middles = [];

    /// <exception cref="PatchException">It cannot be meshed.</exception>
    public FlawFace(Facets facets, Flaw flaw, List<FlawPiece> pieces, SizeField sizes, IPatchMesher mesher)
    {
        this.facets = facets;
        this.flaw = flaw;
        this.sizes = sizes;
        Cells = flaw.Sheet is { } sheet ? Triangles(sheet, Loops(pieces), mesher) : [.. pieces.SelectMany(Edges)];
    }

    /// <summary>Its triangles, or in a plane its edges.</summary>
    public List<int[]> Cells { get; }

    /// <summary>Twice the area within a loop in the x-y plane; negative for one that runs clockwise.</summary>
    public static double Area(Vec3[] loop) => loop.Select((at, i) => (at - loop[0]).Cross(loop[(i + 1) % loop.Length] - loop[0]).Z).Sum();

    /// <summary>Of one of its edges that does not lie on the surface of the body.</summary>
    public Vec3 Middle(int a, int b)
    {
        Vec3 middle = 0.5 * (facets.Points[a] + facets.Points[b]);
        return middles.TryGetValue(Edge.Of(a, b), out Vec3 onFront) ? onFront
            : flaw.Sheet is not { } sheet ? middle
            : middle + ((sheet.Level(facets.Points[a]) + sheet.Level(facets.Points[b])) / 2 - sheet.Level(middle)) * sheet.Axes.Third;
    }

    /// <summary>How often a loop runs anticlockwise round a point.</summary>
    private static int Winding(Vec3[] loop, Vec3 point)
    {
        double Turn(Vec3 from, Vec3 to) => Math.Atan2(from.Cross(to).Z, from.Dot(to));
        return (int)Math.Round(loop.Select((at, i) => Turn(at - point, loop[(i + 1) % loop.Length] - point)).Sum() / Math.Tau);
    }

    /// <summary>In a plane. The corners of the course are kept.</summary>
    private IEnumerable<int[]> Edges(FlawPiece piece)
    {
        Vec3[] course = piece.Line.Points;
        int Corner(int i) =>
            (i == 0 && piece.Enters) || (i == course.Length - 1 && piece.Leaves) ? Mouth(course[i]) : facets.Add(course[i]);
        List<int> points = [Corner(0)];
        foreach (int next in Enumerable.Range(1, course.Length - 1).Select(Corner))
        {
            Vec3 from = facets.Points[points[^1]],
                chord = facets.Points[next] - from;
            double[] shares = sizes.Divide(share => from + share * chord, chord.Length, fitting => (int)Math.Ceiling(fitting));
            points.AddRange([.. shares[1..^1].Select(share => facets.Add(from + share * chord)), next]);
        }
        return points.Zip(points.Skip(1), (a, b) => new[] { a, b });
    }

    /// <summary>In a plane. A corner beside it is moved there, unless that is one of the old mesh's.</summary>
    private int Mouth(Vec3 position)
    {
        double Apart(int point) => (facets.Points[point] - position).Length;
        double Detour(int[] ends) => Apart(ends[0]) + Apart(ends[1]) - (facets.Points[ends[0]] - facets.Points[ends[1]]).Length;
        PatchFacet facet = facets.All.Where(own => !own.IsRim).MinBy(own => Detour(own.Corners))!;
        int near = facet.Corners.MinBy(Apart);
        Vec3 target = facets.Project(position, [facet]).Position;
        if (facets.OldNodes[near] >= 0)
            return Apart(near) < 0.2 * flaw.Size ? near : facets.Split(target, facet.Corners);
        facets.Points[near] = target;
        return near;
    }

    /// <summary>The outlines of the face in a solid: its fronts, and the mouths that join them.</summary>
    private List<int[]> Loops(List<FlawPiece> pieces)
    {
        if (pieces.Find(piece => !piece.Line.IsRing && !(piece.Enters && piece.Leaves)) is { } unfinished)
            throw new PatchException($"Its front does not reach the surface near {unfinished.Line.Points[unfinished.Enters ? ^1 : 0]}.");
        var cutter = new MouthCutter(facets, flaw);
        List<int[]> fronts = pieces.ConvertAll(piece => Front(piece.Line, cutter)),
            loops = [.. fronts.Where(front => front[0] == front[^1]).Select(front => front[..^1])];
        Dictionary<int, int[]> open = fronts.Where(front => front[0] != front[^1]).ToDictionary(front => front[0]);
        HashSet<int> starts = [.. open.Keys];
        while (open.Count > 0)
        {
            List<int> loop = [open.Keys.First()];
            while (open.Remove(loop[^1], out int[]? front))
                loop.AddRange([.. front[1..^1], .. cutter.Follow(front[^1], starts)]);
            loops.Add(loop[0] == loop[^1] ? [.. loop[..^1]] : throw new PatchException("Its mouths do not join its fronts."));
        }
        while (cutter.Another(point => loops.Sum(loop => Winding(Flat(loop), flaw.Sheet!.Flat(point))) > 0) is { } start)
            loops.Add([.. cutter.Follow(start, new HashSet<int> { start }).SkipLast(1)]);
        return loops;
    }

    /// <summary>Its number of edges is even, so that a symmetric crack has a corner at its deepest point.</summary>
    private int[] Front(Polyline line, MouthCutter cutter)
    {
        int first = line.IsRing ? facets.Add(line.Points[0]) : cutter.End(line.Points[0]),
            last = line.IsRing ? first : cutter.End(line.Points[^1]);

        // Where an end has given way to a crease, the front follows it smoothly.
        double blend = Math.Min(6 * flaw.Size, line.Length / 2);
        Vec3 Shift(int end, Vec3 drawn, double arc) => Math.Pow(Math.Max(0, 1 - arc / blend), 2) * (facets.Points[end] - drawn);
        Vec3 At(double share) =>
            line.At(share * line.Length)
            + Shift(first, line.Points[0], share * line.Length)
            + Shift(last, line.Points[^1], (1 - share) * line.Length);
        double[] shares = sizes.Divide(At, line.Length, fitting => 2 * Math.Max(2, (int)Math.Round(fitting / 2)));
        int[] points = [first, .. shares[1..^1].Select(share => facets.Add(At(share))), last];
        for (int i = 1; i < points.Length; i++)
            middles[Edge.Of(points[i - 1], points[i])] = At((shares[i - 1] + shares[i]) / 2);
        return points;
    }

    private Vec3[] Flat(int[] loop) => Array.ConvertAll(loop, point => flaw.Sheet!.Flat(facets.Points[point]));

    private List<int[]> Triangles(Sheet sheet, List<int[]> loops, IPatchMesher mesher)
    {
        ILookup<bool, int[]> outer = loops.ToLookup(loop => Area(Flat(loop)) > 0);
        Outline[] outlines =
        [
            .. outer[true]
                .Select(loop => new Outline([loop, .. outer[false].Where(hole => Winding(Flat(loop), Flat(hole)[0]) != 0)], [])),
        ];
        if (outlines.Sum(outline => outline.Loops.Count) != loops.Count)
            throw new PatchException("Its face surrounds its front, as that of a crack all round a bar does.");
        Filling filling = mesher.Triangles(facets.Points.ConvertAll(sheet.Flat), outlines, sizes.Moved(sheet.Flat));
        filling.Added.ForEach(point => facets.Add(sheet.Lift(point)));
        return filling.Cells.ConvertAll(cell => cell.Corners);
    }
}
