namespace ContactFem.Mechanics.Contact.Plane;

/// <summary>An unbroken stretch of a plane contact. Places on it are given by their distance from its start.</summary>
internal sealed class ContactStrip
{
    private readonly ContactSides sides;

    public ContactStrip(IReadOnlyList<MortarSegment> segments, bool isRing, ContactSides sides, int firstPoint)
    {
        (Segments, IsRing, this.sides, FirstPoint) = (segments, isRing, sides, firstPoint);
        Starts = new double[segments.Count + 1];
        for (int i = 0; i < segments.Count; i++)
            Starts[i + 1] = Starts[i] + segments[i].Length;

        // A point stands at each node and at each end. A node close to an end that lies inside a face gives way to it.
        List<double> stations = [0];
        for (int i = 1; i < segments.Count; i++)
        {
            double clear = Math.Min(segments[i - 1].Face.Length, segments[i].Face.Length) / segments[i].Face.Shape.Order / 2;
            bool atNode = segments[i].From == -1 || (segments[i].From == 0 && segments[i].Face.Shape.Order == 2);
            if (atNode && (isRing || Math.Min(Starts[i], Length - Starts[i]) > clear))
                stations.Add(Starts[i]);
        }
        Stations = isRing ? [.. stations] : [.. stations, Length];
    }

    public IReadOnlyList<MortarSegment> Segments { get; }

    /// <summary>Where each segment starts, and last where the strip ends.</summary>
    public double[] Starts { get; }

    /// <summary>Where each point stands.</summary>
    public double[] Stations { get; }

    /// <summary>The index of its first point in the contact. The others follow.</summary>
    public int FirstPoint { get; }

    public bool IsRing { get; }

    public double Length => Starts[^1];

    /// <summary>Null on a plane of symmetry or on the axis, which are no edges.</summary>
    public ContactEdge? EdgeAt(double station)
    {
        var (segment, xi) = Locate(station);
        var (surface, against) = sides.OnBodies(segment.Face.Point(xi), segment.Opposite.Point(segment.Across(xi)));
        var edge = new ContactEdge(surface, against, new Vec3(surface.Normal.Y, -surface.Normal.X));
        return sides.IsOnMirror(edge, segment.Face, segment.Opposite) ? null : edge;
    }

    /// <summary>The mesh's nodes on the strip, with their stations.</summary>
    public IEnumerable<(int Node, double Station)> Nodes()
    {
        for (int i = 0; i < Segments.Count; i++)
        {
            var (face, from, to, _) = Segments[i];
            for (int a = 0; a < face.Nodes.Length; a++)
                if (face.Shape.Nodes[a].X == from || (face.Shape.Nodes[a].X == to && i == Segments.Count - 1 && !IsRing))
                    yield return (face.Nodes[a], face.Shape.Nodes[a].X == from ? Starts[i] : Length);
        }
    }

    public (MortarSegment Segment, double Xi) Locate(double station)
    {
        station = IsRing ? station - Length * Math.Floor(station / Length) : Math.Clamp(station, 0, Length);
        int found = Array.BinarySearch(Starts, station),
            i = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Segments.Count - 1);
        return (Segments[i], double.Lerp(Segments[i].From, Segments[i].To, (station - Starts[i]) / Segments[i].Length));
    }
}
