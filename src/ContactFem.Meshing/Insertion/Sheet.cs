using MathNet.Numerics.LinearAlgebra;

namespace ContactFem.Meshing.Insertion;

/// <summary>The surface of a crack in a solid: a height above a plane. A curved one is a thin-plate spline through its points.</summary>
internal sealed class Sheet
{
    /// <summary>Of their spacing squared. It lets the spline pass beside points that disagree.</summary>
    private const double Smoothing = 0.02;

    private readonly Vec3 centre;
    private readonly double unit = 1;
    private readonly Vec3[] knots = [];

    /// <summary>One for each knot, and then those of the plane.</summary>
    private readonly double[] weights = [0, 0, 0];

    /// <param name="axes">The third is the plane's normal.</param>
    public Sheet(Vec3 centre, Triad axes)
    {
        this.centre = centre;
        Axes = axes;
    }

    /// <param name="points">Of two within the spacing, the first is kept.</param>
    public Sheet(Vec3 normal, IReadOnlyList<Vec3> points, double spacing)
        : this(points[0], new Triad(normal.Tangents().First, normal.Tangents().Second, normal))
    {
        unit = spacing;
        List<Vec3> kept = [];
        foreach (Vec3 point in points.Select(point => Local(point) / unit))
            if (kept.TrueForAll(other => double.Hypot(other.X - point.X, other.Y - point.Y) > 1))
                kept.Add(point);
        knots = [.. kept];
        int n = knots.Length;
        double Entry(int i, int j) =>
            i > j ? Entry(j, i)
            : i >= n ? 0
            : j >= n ? (j == n ? 1 : knots[i][j - n - 1])
            : i == j ? Smoothing
            : Kernel(knots[i], knots[j]);
        var heights = Vector<double>.Build.Dense(n + 3, i => i < n ? knots[i].Z : 0);
        weights = Matrix<double>.Build.Dense(n + 3, n + 3, Entry).Solve(heights).ToArray();
    }

    public Triad Axes { get; }

    /// <summary>The place of a point in the plane.</summary>
    public Vec3 Flat(Vec3 point) => Local(point) with { Z = 0 };

    /// <summary>The point of the surface above a place in the plane.</summary>
    public Vec3 Lift(Vec3 flat) => centre + Axes.Times(flat with { Z = Height(flat) });

    /// <summary>How far a point lies above the surface.</summary>
    public double Level(Vec3 point) => Local(point) is var local ? local.Z - Height(local) : 0;

    private static double Kernel(Vec3 a, Vec3 b) =>
        (a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y) is > 0 and var square ? square * Math.Log(square) / 2 : 0;

    private Vec3 Local(Vec3 point) => Axes.Components(point - centre);

    private double Height(Vec3 flat)
    {
        Vec3 at = flat / unit;
        double sum = weights[^3] + weights[^2] * at.X + weights[^1] * at.Y;
        for (int i = 0; i < knots.Length; i++)
            sum += weights[i] * Kernel(knots[i], at);
        return unit * sum;
    }
}
