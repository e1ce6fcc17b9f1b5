using System.Numerics;

namespace ContactFem.Numerics.Dense;

/// <summary>A large matrix times a few vectors, in one pass over the matrix.</summary>
internal static class RowProducts
{
    /// <summary>The operations that are worth a thread.</summary>
    private const int LeastWork = 1_000_000;

    /// <summary>sums[targets[v], row] += the matrix's row · vectors[v], for some of its rows.</summary>
    public static void Add(DenseMatrix matrix, int[] rows, DenseMatrix vectors, DenseMatrix sums, int[] targets) =>
        Workers.Ranges(
            rows.Length,
            Math.Max(2, LeastWork / Math.Max(1, matrix.Columns * vectors.Rows)),
            (first, end) => Add(matrix, rows.AsSpan(first..end), vectors, sums, targets)
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(DenseMatrix matrix, ReadOnlySpan<int> rows, DenseMatrix vectors, DenseMatrix sums, int[] targets)
    {
        Span<double> dots = stackalloc double[8];
        for (int i = 0; i < rows.Length; i += 2)
        {
            int upper = rows[i],
                lower = rows[Math.Min(i + 1, rows.Length - 1)];
            for (int v = 0; v < vectors.Rows; v += 4)
            {
                Tile(matrix.Row(upper), matrix.Row(lower), vectors, v, dots);
                for (int k = 0; k < 4 && v + k < vectors.Rows; k++)
                {
                    sums[targets[v + k], upper] += dots[2 * k];
                    sums[targets[v + k], lower] += lower == upper ? 0 : dots[2 * k + 1];
                }
            }
        }
    }

    /// <summary>Two rows times four vectors. The last vector stands in for those beyond it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tile(Span<double> upper, Span<double> lower, DenseMatrix vectors, int first, Span<double> dots)
    {
        int last = vectors.Rows - 1,
            whole = upper.Length - upper.Length % Vector<double>.Count;
        ref double a = ref MemoryMarshal.GetReference(upper),
            b = ref MemoryMarshal.GetReference(lower),
            w = ref MemoryMarshal.GetReference(vectors.Row(first)[..upper.Length]),
            x = ref MemoryMarshal.GetReference(vectors.Row(Math.Min(first + 1, last))),
            y = ref MemoryMarshal.GetReference(vectors.Row(Math.Min(first + 2, last))),
            z = ref MemoryMarshal.GetReference(vectors.Row(Math.Min(first + 3, last)));
        Vector<double> aw = default,
            bw = default,
            ax = default,
            bx = default,
            ay = default,
            by = default,
            az = default,
            bz = default;
        for (nuint i = 0; i < (nuint)whole; i += (nuint)Vector<double>.Count)
        {
            Vector<double> top = Vector.LoadUnsafe(ref a, i),
                bottom = Vector.LoadUnsafe(ref b, i);
            Accumulate(Vector.LoadUnsafe(ref w, i), top, bottom, ref aw, ref bw);
            Accumulate(Vector.LoadUnsafe(ref x, i), top, bottom, ref ax, ref bx);
            Accumulate(Vector.LoadUnsafe(ref y, i), top, bottom, ref ay, ref by);
            Accumulate(Vector.LoadUnsafe(ref z, i), top, bottom, ref az, ref bz);
        }
        (dots[0], dots[1], dots[2], dots[3]) = (Vector.Sum(aw), Vector.Sum(bw), Vector.Sum(ax), Vector.Sum(bx));
        (dots[4], dots[5], dots[6], dots[7]) = (Vector.Sum(ay), Vector.Sum(by), Vector.Sum(az), Vector.Sum(bz));
        for (int i = whole; i < upper.Length; i++)
        {
            for (int k = 0; k < 4; k++)
            {
                double factor = vectors[Math.Min(first + k, last), i];
                dots[2 * k] += factor * upper[i];
                dots[2 * k + 1] += factor * lower[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(Vector<double> v, Vector<double> a, Vector<double> b, ref Vector<double> av, ref Vector<double> bv)
    {
        av = Vector.MultiplyAddEstimate(v, a, av);
        bv = Vector.MultiplyAddEstimate(v, b, bv);
    }
}
