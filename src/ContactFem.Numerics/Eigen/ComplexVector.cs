using System.Numerics;

namespace ContactFem.Numerics.Eigen;

/// <summary>A complex vector as two real ones, so that real matrices and their factors serve it.</summary>
internal readonly record struct ComplexVector(double[] Real, double[] Imaginary)
{
    public int Length => Real.Length;

    public ComplexVector Conjugate => new([.. Real], Array.ConvertAll(Imaginary, value => -value));

    public Complex this[int i] => new(Real[i], Imaginary[i]);

    public static ComplexVector Zero(int length) => new(new double[length], new double[length]);

    public static ComplexVector Of(double[] real) => new(real, new double[real.Length]);

    public static ComplexVector Of(Complex[] values) =>
        new(Array.ConvertAll(values, value => value.Real), Array.ConvertAll(values, value => value.Imaginary));

    /// <summary>The real and the imaginary part of each, in turn.</summary>
    public static double[][] Parts(IEnumerable<ComplexVector> vectors) => [.. vectors.SelectMany(own => new[] { own.Real, own.Imaginary })];

    /// <summary>The reverse of <see cref="Parts"/>.</summary>
    public static ComplexVector[] Paired(double[][] parts) => [.. parts.Chunk(2).Select(pair => new ComplexVector(pair[0], pair[1]))];

    /// <summary>aᴴb for each a of <paramref name="rows"/> and each b of <paramref name="columns"/>.</summary>
    public static Complex[,] Dots(IReadOnlyList<ComplexVector> rows, IReadOnlyList<ComplexVector> columns)
    {
        DenseMatrix dots = VectorSets.Dots(Parts(rows), Parts(columns));
        var sums = new Complex[rows.Count, columns.Count];
        for (int i = 0; i < rows.Count; i++)
            for (int j = 0; j < columns.Count; j++)
                sums[i, j] = new Complex(dots[2 * i, 2 * j] + dots[2 * i + 1, 2 * j + 1], dots[2 * i, 2 * j + 1] - dots[2 * i + 1, 2 * j]);
        return sums;
    }

    /// <summary>targets[j] += Σ factor(i, j) × sources[i].</summary>
    public static void Add(IReadOnlyList<ComplexVector> targets, IReadOnlyList<ComplexVector> sources, Func<int, int, Complex> factor) =>
        VectorSets.Add(Parts(targets), Parts(sources), (i, j) =>
            i % 2 == j % 2 ? factor(i / 2, j / 2).Real : (j % 2 - i % 2) * factor(i / 2, j / 2).Imaginary
        );

    /// <summary>For each list of factors, that combination of the sources.</summary>
    public static ComplexVector[] Combine(IReadOnlyList<ComplexVector> sources, IReadOnlyList<ComplexVector> factors)
    {
        ComplexVector[] sums = [.. factors.Select(_ => Zero(sources[0].Length))];
        Add(sums, sources, (i, j) => factors[j][i]);
        return sums;
    }

    /// <summary>The conjugate of this vector times another.</summary>
    public Complex Dot(ComplexVector other) =>
        new(
            Vectors.Dot(Real, other.Real) + Vectors.Dot(Imaginary, other.Imaginary),
            Vectors.Dot(Real, other.Imaginary) - Vectors.Dot(Imaginary, other.Real)
        );

    /// <summary>The sum that some real weights take of it.</summary>
    public Complex Weighed(ReadOnlySpan<double> weights) => new(Vectors.Dot(Real, weights), Vectors.Dot(Imaginary, weights));

    /// <summary>Its image under a real linear map.</summary>
    public ComplexVector Map(Func<double[], double[]> map) => new(map(Real), map(Imaginary));

    public ComplexVector Times(Complex factor)
    {
        ComplexVector product = Zero(Length);
        product.AddScaled(factor, this);
        return product;
    }

    public void AddScaled(Complex factor, ComplexVector source)
    {
        Vectors.AddScaled(Real, factor.Real, source.Real);
        Vectors.AddScaled(Real, -factor.Imaginary, source.Imaginary);
        Vectors.AddScaled(Imaginary, factor.Real, source.Imaginary);
        Vectors.AddScaled(Imaginary, factor.Imaginary, source.Real);
    }

    public void Scale(double factor)
    {
        Vectors.Scale(Real, factor);
        Vectors.Scale(Imaginary, factor);
    }

    public Complex[] ToArray() => [.. Real.Zip(Imaginary, (real, imaginary) => new Complex(real, imaginary))];
}
