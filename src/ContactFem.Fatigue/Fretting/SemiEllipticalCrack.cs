namespace ContactFem.Fatigue.Fretting;

/// <param name="DepthToLength">The depth over the full length on the surface: 0.5 for a half circle, and no more.</param>
internal sealed record SemiEllipticalCrack(double DepthToLength, double? Thickness = null) : CrackShape(Thickness)
{
    /// <summary>The square of the elliptic integral, as a fit.</summary>
    public double Q => 1 + 4.593 * Math.Pow(DepthToLength, 1.65);

    public override double EquivalentLength(double depth) => depth / Q;

    public override double RootArea(double depth) => depth * Math.Sqrt(Math.Min(10, Math.PI / (4 * DepthToLength)));

    /// <summary>
    /// Shen and Glinka (1991), from the solutions Y0 and Y1 for a uniform stress and for one that falls to zero at the tip.
    /// </summary>
    public override Func<double, double> Weight(double depth)
    {
        double r = 2 * DepthToLength,
            d2 = Math.Pow(depth / Thickness ?? 0, 2);
        double y0 =
            1.10190
            - 0.019863 * r
            - 0.043588 * r * r
            + (4.32489 + r * (-14.9372 + r * (19.4389 - 8.52318 * r))) * d2
            + (-3.03329 + r * (9.96083 + r * (-12.582 + 5.3462 * r))) * d2 * d2;
        double y1 =
            0.456128
            - 0.114206 * r
            - 0.046523 * r * r
            + (3.022 + r * (-10.8679 + r * (14.94 - 6.8537 * r))) * d2
            + (-2.28655 + r * (7.88771 + r * (-11.0675 + 5.16354 * r))) * d2 * d2;
        double beta = Math.PI / Math.Sqrt(2 * Q),
            m1 = beta * (4 * y0 - 6 * y1) - 4.8,
            m3 = 2 * (beta * y0 - m1 - 4);
        return v => Math.Sqrt(8 / Math.PI) * (1 + v * (m1 + v * (3 + v * m3)));
    }
}
