namespace ContactFem.Meshing.Insertion;

/// <summary>Points joined by straight pieces, by the distance along them. A ring ends with its first point.</summary>
internal sealed class Polyline
{
    public Polyline(Vec3[] points)
    {
        Points = points;
        Arcs = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
            Arcs[i] = Arcs[i - 1] + (points[i] - points[i - 1]).Length;
    }

    public Vec3[] Points { get; }

    public double[] Arcs { get; }

    public double Length => Arcs[^1];

    public bool IsRing => Points[0] == Points[^1];

    /// <summary>Beyond its ends a ring goes round again, and any other line goes straight on.</summary>
    public Vec3 At(double arc)
    {
        arc -= IsRing ? Length * Math.Floor(arc / Length) : 0;
        int found = Array.BinarySearch(Arcs, arc),
            i = Math.Clamp(found < 0 ? ~found - 1 : found, 0, Points.Length - 2);
        return Points[i] + (arc - Arcs[i]) / (Arcs[i + 1] - Arcs[i]) * (Points[i + 1] - Points[i]);
    }

    public Polyline Between(double from, double to)
    {
        double least = 1e-9 * Length;
        IEnumerable<double> corners = IsRing ? Arcs.Concat(Arcs.Skip(1).Select(arc => arc + Length)) : Arcs;
        return new([.. corners.Where(arc => arc > from + least && arc < to - least).Prepend(from).Append(to).Select(At)]);
    }

    /// <summary>Points at even distances of at most a step, with both ends.</summary>
    public IEnumerable<double> Every(double step)
    {
        int count = Math.Max(1, (int)Math.Ceiling(Length / step));
        return Enumerable.Range(0, count + 1).Select(i => Length * i / count);
    }

    /// <summary>The distance along it of its nearest point.</summary>
    public double Nearest(Vec3 point)
    {
        double Foot(int i) =>
            Points[i + 1] - Points[i] is var chord
                ? double.Lerp(Arcs[i], Arcs[i + 1], Math.Clamp((point - Points[i]).Dot(chord) / chord.Dot(chord), 0, 1))
                : 0;
        return Enumerable.Range(0, Points.Length - 1).Select(Foot).MinBy(arc => (At(arc) - point).Length);
    }
}
