namespace ContactFem.Fatigue.Growth;

/// <summary>The growth in one cycle, from the extremes of K between which the crack is open.</summary>
internal abstract class CycleLaw
{
    /// <summary>The K at which the rate has no bound.</summary>
    public virtual double Toughness => double.PositiveInfinity;

    /// <summary>The range below which a long crack does not grow at R = 0.</summary>
    public virtual double Threshold => 0;

    /// <summary>Zero for a cycle without a range, or without tension.</summary>
    /// <param name="length">The crack's.</param>
    /// <param name="threshold">A range that stands in place of the law's own threshold, where it is lower.</param>
    public double Rate(double max, double min, double length, double threshold = double.PositiveInfinity) =>
        max <= 0 || max <= min ? 0
        : max >= Toughness ? double.PositiveInfinity
        : Stable(max, min, length, threshold);

    /// <param name="ranges">All above zero.</param>
    public virtual double Sum(ReadOnlySpan<double> peaks, ReadOnlySpan<double> ranges, ReadOnlySpan<double> counts, double length)
    {
        double sum = 0;
        for (int i = 0; i < ranges.Length; i++)
            sum += counts[i] * Rate(peaks[i], peaks[i] - ranges[i], length);
        return sum;
    }

    /// <param name="max">Above zero and above the least K, and below the toughness.</param>
    /// <param name="cap">The most that its threshold may be.</param>
    protected abstract double Stable(double max, double min, double length, double cap);
}
