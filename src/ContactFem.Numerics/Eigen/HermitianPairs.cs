using System.Numerics;

namespace ContactFem.Numerics.Eigen;

/// <summary>Real eigenvalues in rising order, with a complex vector for each.</summary>
internal sealed record HermitianPairs(double[] Values, ComplexVector[] Vectors)
{
    public int Count => Values.Length;

    /// <summary>
    /// All those of a small Hermitian matrix. Only its upper triangle is read. Householder's reflections make it tridiagonal, and a
    /// phase on each axis makes that real. A real matrix has real vectors.
    /// </summary>
    public static HermitianPairs Of(int size, Func<int, int, Complex> entry)
    {
        Complex Mirrored(int i, int j) =>
            i < j ? entry(i, j)
            : i > j ? Complex.Conjugate(entry(j, i))
            : entry(i, i).Real;
        ComplexVector[] columns =
        [
            .. Enumerable.Range(0, size).Select(j => ComplexVector.Of([.. Enumerable.Range(0, size).Select(i => Mirrored(i, j))])),
        ];
        List<ComplexVector> mirrors = [];
        for (int k = 0; k + 2 < size; k++)
            if (Reflect(columns, k) is { } mirror)
                mirrors.Insert(0, mirror);
        Complex[] phases = [.. Enumerable.Repeat(Complex.One, size)];
        for (int k = 1; k < size; k++)
            phases[k] = phases[k - 1] * Unit(columns[k - 1][k]);
        var (values, real) = Eigenpairs.Of(
            size,
            (i, j) =>
                j == i ? columns[i].Real[i]
                : j == i + 1 ? columns[i][j].Magnitude
                : 0
        );
        ComplexVector Restored(double[] own)
        {
            var vector = ComplexVector.Of([.. phases.Zip(own, (phase, value) => phase * value)]);
            foreach (ComplexVector mirror in mirrors)
                vector.AddScaled(-2 * mirror.Dot(vector), mirror);
            return vector;
        }

        return new HermitianPairs(values, Array.ConvertAll(real, Restored));
    }

    private static Complex Unit(Complex value) => value == 0 ? 1 : value / value.Magnitude;

    /// <summary>Clears a column below the subdiagonal by I − 2vvᴴ from both sides. Returns v; null if it is clear.</summary>
    private static ComplexVector? Reflect(ComplexVector[] columns, int k)
    {
        ComplexVector v = columns[k].Map(part => [.. new double[k + 1], .. part[(k + 1)..]]);
        double length = Math.Sqrt(v.Dot(v).Real);
        if (length < 1e-150)
            return null;
        Complex head = v[k + 1] + length * Unit(v[k + 1]);
        (v.Real[k + 1], v.Imaginary[k + 1]) = (head.Real, head.Imaginary);
        v.Scale(1 / Math.Sqrt(v.Dot(v).Real));
        ComplexVector w = ComplexVector.Zero(v.Length);
        for (int j = k + 1; j < v.Length; j++)
            w.AddScaled(v[j], columns[j]);
        w.AddScaled(-v.Dot(w).Real, v);
        for (int j = k; j < v.Length; j++)
        {
            columns[j].AddScaled(-2 * Complex.Conjugate(w[j]), v);
            columns[j].AddScaled(-2 * Complex.Conjugate(v[j]), w);
        }
        return v;
    }
}
