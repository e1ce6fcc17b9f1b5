namespace ContactFem.Fatigue.Growth;

/// <summary>A straight line on logarithmic axes, by a point and a slope.</summary>
internal readonly record struct GrowthLine(double Rate, double At, double Exponent)
{
    public double Of(double range) => Rate * Math.Pow(range / At, Exponent);
}

/// <summary>The line at ΔK (1 − R)^(γ − 1).</summary>
internal sealed class WalkerLaw(GrowthLine line, double gamma) : CycleLaw
{
    protected override double Stable(double max, double min, double length, double cap) => line.Of(max * Math.Pow(1 - min / max, gamma));
}

/// <summary>C ΔK^n / ((1 − R) K_c − ΔK), with C such that it passes through the line's point at R = 0.</summary>
internal sealed class FormanLaw(GrowthLine line, double toughness) : CycleLaw
{
    public override double Toughness => toughness;

    protected override double Stable(double max, double min, double length, double cap) =>
        line.Of(max - min) * (toughness - line.At) / ((1 - min / max) * (toughness - max));
}

/// <summary>The line at (ΔK − ΔK_thr) / √(1 − K_max / A).</summary>
internal sealed class HartmanSchijveLaw(GrowthLine line, double threshold, double toughness) : CycleLaw
{
    public override double Toughness => toughness;

    public override double Threshold => threshold;

    protected override double Stable(double max, double min, double length, double cap) =>
        max - min - Math.Min(threshold, cap) is > 0 and var excess ? line.Of(excess / Math.Sqrt(1 - max / toughness)) : 0;
}

/// <summary>The line at the range above Newman's opening level, times (1 − ΔK_th / ΔK)^p / (1 − K_max / K_c)^q.</summary>
internal sealed class NasgroLaw(GrowthLine line, NewmanOpening opening, double threshold, double toughness) : CycleLaw
{
    public required double P { get; init; }

    public required double Q { get; init; }

    /// <summary>C_th, for stress ratios above and below zero.</summary>
    public required (double Positive, double Negative) Fanning { get; init; }

    /// <summary>El Haddad's a_0, which lowers the threshold of a short crack.</summary>
    public required double IntrinsicLength { get; init; }

    public override double Toughness => toughness;

    public override double Threshold => threshold;

    protected override double Stable(double max, double min, double length, double cap)
    {
        double range = max - min,
            ratio = min / max,
            open = max - Math.Max(min, opening.At(max, ratio)),
            fanning = ratio < 0 ? Fanning.Negative : Fanning.Positive,
            openerThanAtZero = open / (range * (1 - opening.At(1, 0))),
            least = Math.Min(cap, threshold / Math.Sqrt(1 + IntrinsicLength / length) / Math.Pow(openerThanAtZero, 1 + fanning * ratio));
        return range > least ? line.Of(open) * Math.Pow(1 - least / range, P) / Math.Pow(1 - max / toughness, Q) : 0;
    }
}
