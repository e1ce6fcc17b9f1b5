using System.Numerics;

namespace ContactFem.Fatigue.Growth;

/// <summary>
/// The growth in one cycle against the effective range of K: straight lines between points, on logarithmic axes, that run on at both ends.
/// Paris's law is one such line.
/// </summary>
internal sealed class GrowthLaw : CycleLaw
{
    private readonly PiecewiseLinear logarithms;

    /// <param name="ranges">Rising, as the rates are.</param>
    public GrowthLaw(double[] ranges, double[] rates)
    {
        logarithms = new PiecewiseLinear(Array.ConvertAll(ranges, Math.Log), Array.ConvertAll(rates, Math.Log));
        var (x, y) = logarithms;
        Exponents = [.. Enumerable.Range(1, x.Length - 1).Select(i => (y[i] - y[i - 1]) / (x[i] - x[i - 1]))];
        GreatestRange = ranges[^1];
    }

    public double[] Exponents { get; }

    /// <summary>Where the data end.</summary>
    public double GreatestRange { get; private init; }

    public static GrowthLaw Paris(double rate, double at, double exponent) =>
        new([at, 2 * at], [rate, rate * Math.Pow(2, exponent)]) { GreatestRange = double.PositiveInfinity };

    public double RangeFor(double rate) => Math.Exp(new PiecewiseLinear(logarithms.Y, logarithms.X).At(Math.Log(rate)));

    public override double Sum(ReadOnlySpan<double> peaks, ReadOnlySpan<double> ranges, ReadOnlySpan<double> counts, double length) =>
        Sum(ranges, counts);

    /// <param name="ranges">All above zero.</param>
    public double Sum(ReadOnlySpan<double> ranges, ReadOnlySpan<double> counts)
    {
        var (x, y) = logarithms;
        Vector<double> sums = default;
        int i = 0;
        for (; i + Vector<double>.Count <= ranges.Length; i += Vector<double>.Count)
        {
            Vector<double> range = Vector.Log(new Vector<double>(ranges[i..])),
                rate = new Vector<double>(y[0] - Exponents[0] * x[0]) + Exponents[0] * range;
            for (int k = 1; k < Exponents.Length; k++)
                rate += (Exponents[k] - Exponents[k - 1]) * Vector.MaxNative(range - new Vector<double>(x[k]), default);
            sums += Vector.Exp(rate) * new Vector<double>(counts[i..]);
        }
        double sum = Vector.Sum(sums);
        for (; i < ranges.Length; i++)
            sum += counts[i] * Math.Exp(logarithms.At(Math.Log(ranges[i])));
        return sum;
    }

    protected override double Stable(double max, double min, double length, double cap) => Math.Exp(logarithms.At(Math.Log(max - min)));
}
