using MathNet.Numerics;

namespace ContactFem.Numerics;

/// <summary>Smooths values along a line by a polynomial that is fitted about each place, with Gaussian weights.</summary>
internal static class LocalFit
{
    /// <summary>The weights that give the smoothed value at a place from the values at some others.</summary>
    /// <param name="period">Of a closed line; null for an open one.</param>
    /// <param name="degree">One or two.</param>
    public static double[] Weights(double[] places, double? period, double at, double width, int degree)
    {
        double[] x = Array.ConvertAll(places, place => (period is { } whole ? Math.IEEERemainder(place - at, whole) : place - at) / width),
            near = Array.ConvertAll(x, own => Math.Exp(-own * own / 2) + 1e-12 / (1 + Math.Pow(own, 6)));
        double[] m = Generate.Map(Generate.LinearRange(0, 4), power => x.Zip(near, (own, weight) => weight * Math.Pow(own, power)).Sum());
        (double a, double b, double c) =
            degree == 1 ? (m[2], -m[1], 0) : (m[2] * m[4] - m[3] * m[3], m[2] * m[3] - m[1] * m[4], m[1] * m[3] - m[2] * m[2]);
        double determinant = a * m[0] + b * m[1] + c * m[2];
        return [.. x.Zip(near, (own, weight) => weight * (a + own * (b + own * c)) / determinant)];
    }
}
