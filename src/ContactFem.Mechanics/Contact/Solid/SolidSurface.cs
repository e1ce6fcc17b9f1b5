namespace ContactFem.Mechanics.Contact.Solid;

/// <summary>A contact between solids.</summary>
/// <param name="pointOf">For each vertex of the grid, the point that stands for it; −1 where there is no contact.</param>
/// <param name="opposites">For each point, the patch of the other side that it faces.</param>
internal sealed class SolidSurface(
    IReadOnlyList<ContactPoint> points,
    SurfaceGrid grid,
    int[] pointOf,
    int[] opposites,
    SurfacePairing pairing,
    ContactSides sides
) : ContactSurface(points, sides)
{
    private HashSet<int>? ends;

    public override IEnumerable<int[]> Patches
    {
        get
        {
            var patches = new DisjointSets(Points.Count);
            foreach (var (vertex, point) in grid.Vertices.Zip(pointOf).Where(own => own.Second >= 0))
                foreach (int other in vertex.Neighbours.Select(v => pointOf[v]).Where(other => other >= 0))
                    if (opposites[point] == opposites[other])
                        patches.Join(point, other);
            return Enumerable.Range(0, Points.Count).GroupBy(patches.Find, (_, own) => own.ToArray());
        }
    }

    public override ContactZone Zone(Func<int, bool> member, Func<int, double> outside)
    {
        // Tractions ripple beside a singular edge. Growing the zone by a point and shrinking it again fills those holes.
        bool[] members = Array.ConvertAll(pointOf, point => point >= 0 && member(point));
        bool[] grown =
        [
            .. grid.Vertices.Select((vertex, v) => members[v] || pointOf[v] < 0 || vertex.Neighbours.Any(other => members[other])),
        ];
        bool[] inside =
        [
            .. grid.Vertices.Select(
                (vertex, v) => pointOf[v] >= 0 && (members[v] || (grown[v] && vertex.Neighbours.All(other => grown[other])))
            ),
        ];
        int[] within = [.. pointOf.Where((_, v) => inside[v]).Distinct()];
        double Reach(int inner, int outer)
        {
            Vec3 start = grid.Vertices[inner].Position;
            Vec3 way = grid.Vertices[outer].Position - start;
            Vec3 aside = way.Cross(Points[pointOf[inner]].Surface.Normal);
            var samples = grid.Around(outer, FreeEdge.Samples, v => pointOf[v] >= 0 && !inside[v])
                .Where(v => !grid.Vertices[v].Neighbours.Any(other => inside[other]))
                .Select(v => (To: (grid.Vertices[v].Position - start) / way.Dot(way), Value: outside(pointOf[v])));
            return FreeEdge.Locate(samples.Select(sample => (sample.To.Dot(way), sample.To.Dot(aside), sample.Value)));
        }

        var edges = Outline(inside, Reach).Select(piece => piece.Edge);
        return new ContactZone(null, within.Sum(point => Points[point].Area), within.Length, edges);
    }

    public override IEnumerable<(int Node, double Value)> AtNodes(double[] values) =>
        grid.Vertices.Zip(pointOf).Where(pair => pair.Second >= 0).Select(pair => (pair.First.Node, values[pair.Second]));

    public override bool EndsAt(int point)
    {
        ends ??=
        [
            .. Outline(Array.ConvertAll(pointOf, own => own >= 0), (_, _) => 0.5)
                .SelectMany(piece => piece.Vertices)
                .Select(v => pointOf[v]),
        ];
        return ends.Contains(point);
    }

    /// <summary>The middle of each straight piece of a zone's outline, with the vertices of its facet.</summary>
    /// <param name="reach">How far the zone goes from a vertex towards a neighbour that is paired, but no member.</param>
    private IEnumerable<(ContactEdge Edge, int[] Vertices)> Outline(bool[] inside, Func<int, int, double> reach)
    {
        foreach (var (face, vertices) in grid.Faces.Where(face => face.Vertices.Any(v => inside[v])))
        {
            int[] beyond = [.. vertices.Where(v => inside[v]).SelectMany(v => grid.Vertices[v].Beyond)];
            (SolidFace Face, SurfacePoint Point)? Opposite(Vec3 local) =>
                pairing.Opposite(face, face.At(local).Position) is { } hit && !beyond.Contains(hit.Face.Patch) ? hit : null;

            // A node on the other side's edge is paired, whichever of its two faces the normal meets.
            Vec3 towards = face.Shape.Nodes[Array.FindIndex(vertices, v => inside[v])];
            bool[] paired = [.. face.Shape.Nodes.Select(node => (Opposite(node) ?? Opposite(node + 1e-4 * (towards - node))) is not null)];
            Vec3 End(int inner, int outer) =>
                paired[outer]
                    ? face.Shape.Nodes[inner]
                        + reach(vertices[inner], vertices[outer]) * (face.Shape.Nodes[outer] - face.Shape.Nodes[inner])
                    : EndOfPairing(face.Shape.Nodes[inner], face.Shape.Nodes[outer], Opposite);
            bool In(int a) => inside[vertices[a]] && paired[a];
            foreach (int[] facet in face.Facets)
            {
                // The pairing may end just on an edge of the mesh, where the next face has nothing of the zone.
                Vec3 centre = facet.Aggregate(default(Vec3), (sum, a) => sum + face.Shape.Nodes[a]) / facet.Length;
                bool EndsBeyond(int a, int b) =>
                    Opposite(centre + 1.001 * (0.5 * (face.Shape.Nodes[a] + face.Shape.Nodes[b]) - centre)) is null;

                // Walk round the facet from a node of the zone, so that each piece cuts off what lies outside.
                int first = Math.Max(0, Array.FindIndex(facet, In));
                int[] walk = [.. facet[first..], .. facet[..first]];
                List<(Vec3 From, Vec3 To, Vec3 Inner)> pieces = [];
                List<Vec3> crossings = [];
                foreach (var (a, b) in walk.Zip([.. walk[1..], walk[0]]))
                {
                    if (In(a) != In(b))
                        crossings.Add(In(a) ? End(a, b) : End(b, a));
                    else if (In(a) && (grid.IsBoundary(vertices[a], vertices[b]) || EndsBeyond(a, b)))
                        pieces.Add((face.Shape.Nodes[a], face.Shape.Nodes[b], centre));
                }
                pieces.AddRange(crossings.Chunk(2).Select(pair => (pair[0], pair[1], face.Shape.Nodes[walk[0]])));
                foreach (var (from, to, inner) in pieces.Where(piece => (piece.To - piece.From).Length > 0.01))
                    if (EdgeBetween(face, from, to, inner, Opposite) is { } edge)
                        yield return (edge, [.. facet.Select(a => vertices[a])]);
            }
        }
    }

    private static Vec3 EndOfPairing(Vec3 inside, Vec3 outside, Func<Vec3, (SolidFace, SurfacePoint)?> opposite)
    {
        for (int step = 0; step < 24; step++)
        {
            Vec3 middle = 0.5 * (inside + outside);
            (inside, outside) = opposite(middle) is null ? (inside, middle) : (middle, outside);
        }
        return inside;
    }

    /// <summary>Null on a plane of symmetry.</summary>
    private ContactEdge? EdgeBetween(SolidFace face, Vec3 from, Vec3 to, Vec3 inner, Func<Vec3, (SolidFace, SurfacePoint)?> opposite)
    {
        // The chord of a hollow outline passes outside the contact, so step towards the inner node until something is opposite.
        foreach (double share in (double[])[0, 1e-4, 0.125, 0.25, 0.375, 0.5, 0.75, 1])
        {
            Vec3 local = (1 - share) / 2 * (from + to) + share * inner;
            if (opposite(local) is not var (other, hit))
                continue;
            SurfacePoint own = face.Point(local);
            var (surface, against) = Sides.OnBodies(own, hit);
            var edge = new ContactEdge(surface, against, (face.At(to).Position - face.At(from).Position).Cross(own.Normal).Unit);
            return Sides.IsOnMirror(edge, face, other) ? null : edge;
        }
        return null;
    }
}
