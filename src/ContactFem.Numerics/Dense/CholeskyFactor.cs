namespace ContactFem.Numerics.Dense;

/// <summary>UᵀU of a dense symmetric matrix, by blocks of rows and in its place. Only the upper triangle is read.</summary>
internal sealed class CholeskyFactor
{
    private const int Width = 64;

    /// <summary>The rows of one product. Each product also fills half a square of that size below the diagonal.</summary>
    private const int Strip = 64;

    private readonly DenseMatrix u;

    private CholeskyFactor(DenseMatrix u) => this.u = u;

    /// <summary>Null if the matrix is not positive definite.</summary>
    public static CholeskyFactor? Of(DenseMatrix a, IMatrixProduct product)
    {
        int n = a.Rows;
        var panel = new DenseMatrix(n, Width);
        for (int first = 0; first < n; first += Width)
        {
            int end = Math.Min(first + Width, n);
            for (int i = first; i < end; i++)
            {
                Span<double> row = a.Row(i)[i..];
                for (int p = first; p < i; p++)
                    Vectors.AddScaled(row, -a[p, i], a.Row(p)[i..]);
                if (!(row[0] > 0))
                    return null;
                Vectors.Scale(row, 1 / Math.Sqrt(row[0]));
                for (int j = end; j < n; j++)
                    panel[j, i - first] = a[i, j];
            }
            Workers.Each(
                (n - end + Strip - 1) / Strip,
                strip =>
                {
                    int top = end + strip * Strip;
                    product.MultiplyAdd(
                        Math.Min(Strip, n - top),
                        n - top,
                        end - first,
                        -1,
                        panel.From(top, 0),
                        a.From(first, top),
                        a.From(top, top)
                    );
                }
            );
        }
        return new CholeskyFactor(a);
    }

    /// <summary>Replaces each vector b by A⁻¹ b.</summary>
    public void Solve(double[][] loads) =>
        Workers.Ranges(
            loads.Length,
            4,
            (first, end) =>
            {
                for (int i = 0; i < u.Rows; i++)
                    foreach (double[] x in loads.AsSpan(first..end))
                        Vectors.AddScaled(x.AsSpan(i + 1), -(x[i] /= u[i, i]), u.Row(i)[(i + 1)..]);
                for (int i = u.Rows - 1; i >= 0; i--)
                    foreach (double[] x in loads.AsSpan(first..end))
                        x[i] = (x[i] - Vectors.Dot(u.Row(i)[(i + 1)..], x.AsSpan(i + 1))) / u[i, i];
            }
        );
}
