using ContactFem.Fatigue.Growth;

namespace ContactFem.Fatigue.Fretting;

/// <summary>
/// The growth of a short crack that does not arrest: the law's rate at its range, less that at its threshold (Klesnil and Lukáš),
/// so that the life grows without end towards the fatigue limit. A law of the range alone is that of R = 0, and other ratios scale as the
/// threshold does. Any other is taken at the crack's own ratio, and its threshold is at most the crack's.
/// </summary>
internal static class FiniteLife
{
    private const int Pieces = 200;

    /// <summary>The range that is as far above the threshold at R = 0 as the crack's own is above its threshold.</summary>
    public static double RangeAtZeroRatio(CrackArrest model, CrackPoint point) => point.Ratio * ThresholdAtZeroRatio(model, point);

    public static double Rate(CrackArrest model, CycleLaw law, CrackPoint point)
    {
        if (point.Block is { } block)
            return block.Sum(own => own.Count * Rate(model, law, own.Cycle));
        if (point.Ratio <= 1)
            return 0;
        if (law is GrowthLaw ofRange)
            return ofRange.Sum([RangeAtZeroRatio(model, point), ThresholdAtZeroRatio(model, point)], [1, -1]);
        double At(double share) => law.Rate(share * point.KMax, share * point.KMin, point.Depth, point.Threshold!.Value);
        return point.KMax >= law.Toughness ? double.PositiveInfinity : At(1) - At(1 / point.Ratio);
    }

    /// <summary>From the least depth of the model to its greatest; null if the crack arrests.</summary>
    public static double? Cycles(CrackArrest model, ArrestResult result, CycleLaw law)
    {
        if (result.Arrest is not null)
            return null;

        // The midpoint rule in ln a, with pieces that shrink towards the slowest crack, which may take most of the life.
        double Towards(double end)
        {
            double span = Math.Log(end / result.Lowest.Depth),
                sum = 0;
            for (int i = 0; i < Pieces && span != 0; i++)
            {
                double t = (i + 0.5) / Pieces,
                    depth = result.Lowest.Depth * Math.Exp(span * t * t * t);
                sum += Math.Abs(span) * 3 * t * t / Pieces * depth / Rate(model, law, result.At(depth));
            }
            return sum;
        }

        return Towards(model.From) + Towards(model.To) is var cycles && double.IsFinite(cycles) ? cycles : null;
    }

    private static double ThresholdAtZeroRatio(CrackArrest model, CrackPoint point) => model.Threshold.Range(model.Shape, point.Depth, 0);
}
