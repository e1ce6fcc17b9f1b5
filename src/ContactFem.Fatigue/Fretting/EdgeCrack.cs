namespace ContactFem.Fatigue.Fretting;

/// <summary>A through crack from an edge.</summary>
internal sealed record EdgeCrack(double? Thickness = null) : CrackShape(Thickness)
{
    /// <summary>K / (σ √(πa)) in a half-plane under a uniform stress.</summary>
    public const double SurfaceFactor = 1.1215;

    public override double EquivalentLength(double depth) => depth;

    public override double RootArea(double depth) => Math.Sqrt(10) * depth;

    public override Func<double, double> Weight(double depth)
    {
        Func<double, double> correction = Thickness is { } width ? Strip(depth / width) : HalfPlane;
        return v => 4 * correction(1 - v * v) / Math.Sqrt(Math.PI * (2 - v * v));
    }

    /// <summary>Hartranft and Sih (1973), with s = x/a.</summary>
    private static double HalfPlane(double s)
    {
        double t = s * s;
        return 1 + (1 - t) * (0.2945 + t * (-0.3912 + t * (0.7685 + t * (-0.9942 + t * 0.5094))));
    }

    /// <summary>Tada, Paris and Irwin (2000): a strip that is free to bend, cracked through the share A of its width.</summary>
    private static Func<double, double> Strip(double A)
    {
        double q = A * A * (1 - A) * (1 - A),
            fifth = Math.Pow(1 - A, 5),
            ligament = Math.Pow(1 - A, 1.5);
        double g1 = 0.46 + 3.06 * A + 0.84 * fifth + 0.66 * q;
        double g2 = -3.52 * A * A;
        double g3 = 6.17 + A * (-28.22 + A * (34.54 - 14.39 * A)) - ligament - 5.88 * fifth - 2.64 * q;
        double g4 = -6.63 + A * (25.16 + A * (-31.04 + 14.41 * A)) + 2 * ligament + 5.04 * fifth + 1.98 * q;
        return s => (g1 + s * (g2 + s * (g3 + s * g4))) / ligament;
    }
}
