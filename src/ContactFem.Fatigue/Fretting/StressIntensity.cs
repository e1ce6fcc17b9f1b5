using System.Numerics;
using ContactFem.Fatigue.Cracks;

namespace ContactFem.Fatigue.Fretting;

internal enum IntensityMethod
{
    WeightFunction,
    Polynomial,
}

/// <summary>K in mode I, in MPa√mm, from the stress that the uncracked body has where the crack would be.</summary>
internal static class StressIntensity
{
    private const int PolynomialTerms = 4;

    /// <summary>The three-point Gauss rule on [0, 1].</summary>
    private static readonly (double X, double Weight)[] Gauss =
    [
        (0.5 - Math.Sqrt(0.15), 5.0 / 18),
        (0.5, 8.0 / 18),
        (0.5 + Math.Sqrt(0.15), 5.0 / 18),
    ];

    public static double Of(WallCrack shape, double depth, PiecewiseLinear stress, IntensityMethod method) =>
        method == IntensityMethod.Polynomial ? Of(shape, depth, FitCubic(stress, depth), []) : Of(shape, depth, stress.At, stress.X);

    /// <summary>For stresses that are known at the same depths. K is linear in them, so the weight function is integrated once.</summary>
    public static double[] OfEach(WallCrack shape, double depth, PiecewiseLinear[] stresses, IntensityMethod method)
    {
        if (method == IntensityMethod.Polynomial)
            return Array.ConvertAll(stresses, stress => Of(shape, depth, stress, method));
        double[] places = stresses[0].X;
        Span<double> factors = places.Length > 1024 ? new double[places.Length] : stackalloc double[places.Length];
        Func<double, double> weight = shape.Weight(depth);
        int i = 0;
        for (var pieces = new Pieces(depth, places); pieces.MoveNext();)
        {
            foreach (var (position, share) in Gauss)
            {
                double v = pieces.From + position * pieces.Length,
                    x = depth * (1 - v * v);
                while (i > 0 && places[i] > x)
                    i--;
                while (i < places.Length - 2 && places[i + 1] < x)
                    i++;
                double along = (x - places[i]) / (places[i + 1] - places[i]),
                    part = share * pieces.Length * weight(v);
                factors[i] += (1 - along) * part;
                factors[i + 1] += along * part;
            }
        }
        factors = factors[..(factors.LastIndexOfAnyExcept(0.0) + 1)];
        double[] k = new double[stresses.Length];
        for (int state = 0; state < k.Length; state++)
            k[state] = Math.Sqrt(depth) * Dot(factors, stresses[state].Y);
        return k;
    }

    /// <param name="kinks">The rising depths at which the stress is not smooth.</param>
    public static double Of(WallCrack shape, double depth, Func<double, double> stress, double[] kinks)
    {
        Func<double, double> weight = shape.Weight(depth);
        return Math.Sqrt(depth) * Integrate(depth, kinks, (x, v) => stress(x) * weight(v));
    }

    /// <summary>
    /// The least-squares cubic over the crack's depth, as in ASME XI, A-3000. Its K is the sum of its terms times influence
    /// coefficients, which here are the moments of the weight function.
    /// </summary>
    private static Func<double, double> FitCubic(PiecewiseLinear stress, double depth)
    {
        // In Legendre's polynomials each coefficient is an integral of its own. dx/a is 2v dv.
        double Legendre(int degree, double x)
        {
            double t = 2 * x / depth - 1;
            return degree switch
            {
                0 => 1,
                1 => t,
                2 => (3 * t * t - 1) / 2,
                _ => t * (5 * t * t - 3) / 2,
            };
        }

        double[] coefficients = new double[PolynomialTerms];
        for (int n = 0; n < PolynomialTerms; n++)
            coefficients[n] = (2 * n + 1) * Integrate(depth, stress.X, (x, v) => stress.At(x) * Legendre(n, x) * 2 * v);
        return x => coefficients.Select((coefficient, n) => coefficient * Legendre(n, x)).Sum();
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector<double> lanes = default;
        int i = 0;
        for (; i + Vector<double>.Count <= a.Length; i += Vector<double>.Count)
            lanes += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
        double sum = Vector.Sum(lanes);
        for (; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>∫₀¹ f(x, v) dv with x = a (1 − v²).</summary>
    private static double Integrate(double depth, double[] kinks, Func<double, double, double> f)
    {
        double sum = 0;
        for (var pieces = new Pieces(depth, kinks); pieces.MoveNext();)
        {
            foreach (var (position, weight) in Gauss)
            {
                double v = pieces.From + position * pieces.Length;
                sum += weight * pieces.Length * f(depth * (1 - v * v), v);
            }
        }
        return sum;
    }

    /// <summary>Divides v, from the mouth at one to the tip at zero, into short pieces that end at the kinks.</summary>
    private struct Pieces(double depth, double[] kinks)
    {
        private const double Longest = 1.0 / 16;

        private double end = 1;
        private int kink;
        private int left;

        public double Length { get; private set; }

        public readonly double From => end + left * Length;

        public bool MoveNext()
        {
            while (left == 0)
            {
                if (end == 0)
                    return false;
                double next = kink < kinks.Length && kinks[kink] < depth ? Math.Sqrt(1 - kinks[kink++] / depth) : 0;
                left = Math.Max(0, (int)Math.Ceiling((end - next) / Longest));
                Length = (end - next) / left;
                end = next;
            }
            left--;
            return true;
        }
    }
}
