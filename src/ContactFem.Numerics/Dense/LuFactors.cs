namespace ContactFem.Numerics.Dense;

/// <summary>Blocked LU with row pivoting. It keeps its buffers, so that a Newton loop allocates nothing.</summary>
internal sealed class LuFactors(IMatrixProduct product)
{
    private double[] buffer = [];
    private int[] pivots = [];
    private DenseMatrix matrix;

    /// <summary>A zero matrix for the caller to fill before <see cref="Factor"/>.</summary>
    public DenseMatrix Reset(int size)
    {
        if (pivots.Length < size)
        {
            pivots = new int[size + Math.Min(size / 4, 500)];
            (buffer, matrix) = ([], default);
            Garbage.CollectIfLarge();
            buffer = new double[checked(pivots.Length * pivots.Length)];
        }
        Array.Clear(buffer, 0, size * size);
        return matrix = new DenseMatrix(size, size, buffer);
    }

    /// <summary>Factors the matrix in place; false if a pivot is zero or not finite.</summary>
    public bool Factor() => FactorColumns(0, matrix.Rows);

    public void Solve(Span<double> x)
    {
        int n = matrix.Rows;
        for (int i = 0; i < n; i++)
        {
            (x[i], x[pivots[i]]) = (x[pivots[i]], x[i]);
            x[i] -= Vectors.Dot(matrix.Row(i)[..i], x);
        }
        for (int i = n - 1; i >= 0; i--)
            x[i] = (x[i] - Vectors.Dot(matrix.Row(i)[(i + 1)..], x[(i + 1)..])) / matrix[i, i];
    }

    /// <summary>The same for each column of a matrix.</summary>
    public void Solve(DenseMatrix x)
    {
        const int Panel = 48;
        int n = matrix.Rows;
        for (int i = 0; i < n; i++)
            for (int c = 0; c < x.Columns && pivots[i] != i; c++)
                (x[i, c], x[pivots[i], c]) = (x[pivots[i], c], x[i, c]);
        for (int start = 0; start < n; start += Panel)
        {
            int stop = Math.Min(start + Panel, n);
            for (int i = start; i < stop; i++)
                for (int p = start; p < i; p++)
                    Vectors.AddScaled(x.Row(i), -matrix[i, p], x.Row(p));
            if (stop < n)
                product.MultiplyAdd(n - stop, x.Columns, stop - start, -1, matrix.From(stop, start), x.From(start, 0), x.From(stop, 0));
        }
        for (int stop = n; stop > 0; stop -= Panel)
        {
            int start = Math.Max(stop - Panel, 0);
            for (int i = stop - 1; i >= start; i--)
            {
                for (int p = i + 1; p < stop; p++)
                    Vectors.AddScaled(x.Row(i), -matrix[i, p], x.Row(p));
                Vectors.Scale(x.Row(i), 1 / matrix[i, i]);
            }
            if (start > 0)
                product.MultiplyAdd(start, x.Columns, stop - start, -1, matrix.From(0, start), x.From(start, 0), x.From(0, 0));
        }
    }

    /// <summary>Eliminates columns in panels, each of which is itself eliminated in narrower panels.</summary>
    private bool FactorColumns(int first, int end)
    {
        if (end - first <= 8)
            return FactorNarrow(first, end);
        int width = end - first > 96 ? 48 : 8;
        for (int start = first; start < end; start += width)
        {
            int stop = Math.Min(start + width, end);
            if (!FactorColumns(start, stop))
                return false;
            if (stop == end)
                break;
            for (int i = start + 1; i < stop; i++)
                for (int p = start; p < i; p++)
                    Vectors.AddScaled(matrix.Row(i)[stop..end], -matrix[i, p], matrix.Row(p)[stop..]);
            product.MultiplyAdd(
                matrix.Rows - stop,
                end - stop,
                stop - start,
                -1,
                matrix.From(stop, start),
                matrix.From(start, stop),
                matrix.From(stop, stop)
            );
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FactorNarrow(int first, int end)
    {
        int n = matrix.Rows;
        double[] a = buffer;
        for (int j = first; j < end; j++)
        {
            int best = j;
            double largest = 0;
            for (int i = j; i < n; i++)
            {
                if (Math.Abs(a[i * n + j]) > largest)
                    (best, largest) = (i, Math.Abs(a[i * n + j]));
            }
            if (largest == 0 || !double.IsFinite(largest))
                return false;
            pivots[j] = best;
            if (best != j)
                for (int c = 0; c < n; c++)
                    (a[j * n + c], a[best * n + c]) = (a[best * n + c], a[j * n + c]);
            double inverse = 1 / a[j * n + j];
            for (int i = j + 1; i < n; i++)
            {
                double multiplier = a[i * n + j] *= inverse;
                for (int c = j + 1; c < end; c++)
                    a[i * n + c] -= multiplier * a[j * n + c];
            }
        }
        return true;
    }
}
