namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>Fourier series as the columns of a matrix, with a row for each term: 1, cos θ, −sin θ, cos 2θ and so on.</summary>
internal static class Series
{
    /// <summary>A harmonic of one column, from the mean on.</summary>
    public static Complex Harmonic(DenseMatrix terms, int h, int column) =>
        h == 0 ? terms[0, column] : new Complex(terms[2 * h - 1, column], terms[2 * h, column]);

    /// <summary>The mean keeps only its real part.</summary>
    public static DenseMatrix Of(int harmonics, int columns, Func<int, int, Complex> harmonic)
    {
        var terms = new DenseMatrix(2 * harmonics + 1, columns);
        for (int h = 0; h <= harmonics; h++)
        {
            for (int column = 0; column < columns; column++)
            {
                Complex value = harmonic(h, column);
                terms[2 * h, column] = value.Imaginary;
                terms[Math.Max(0, 2 * h - 1), column] = value.Real;
            }
        }
        return terms;
    }

    public static DenseMatrix Sum(DenseMatrix a, double factor, DenseMatrix b)
    {
        var sum = new DenseMatrix(a.Rows, a.Columns, [.. a.Values]);
        Vectors.AddScaled(sum.Values, factor, b.Values);
        return sum;
    }

    /// <summary>Each harmonic of each column times the same one of the other.</summary>
    public static DenseMatrix Product(DenseMatrix a, DenseMatrix b) =>
        Of(a.Rows / 2, a.Columns, (h, column) => Harmonic(a, h, column) * Harmonic(b, h, column));

    /// <summary>Cut off, or filled with zeros.</summary>
    public static DenseMatrix Resized(DenseMatrix terms, int harmonics, int columns) =>
        Of(harmonics, columns, (h, column) => 2 * h < terms.Rows && column < terms.Columns ? Harmonic(terms, h, column) : 0);
}
