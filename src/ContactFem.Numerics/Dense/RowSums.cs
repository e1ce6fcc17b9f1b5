using System.Numerics;

namespace ContactFem.Numerics.Dense;

/// <summary>Adds multiples of some rows of a square matrix to a vector. Its cost is that of reading those rows once.</summary>
internal static class RowSums
{
    /// <summary>The entries that are worth a thread.</summary>
    private const int LeastWork = 100_000;

    /// <param name="factors">One for each row of the matrix. Those that are zero cost nothing.</param>
    public static void Add<T>(T[] matrix, T[] factors, T[] sum)
        where T : unmanaged, INumber<T>
    {
        int n = sum.Length;
        int parts = (int)Math.Clamp((long)(n - factors.AsSpan().Count(T.Zero)) * n / LeastWork, 1, Workers.Count);
        Workers.Each(parts, part => Add(matrix, factors, sum, n * part / parts, n * (part + 1) / parts));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add<T>(T[] matrix, T[] factors, T[] sum, int first, int end)
        where T : unmanaged, INumber<T>
    {
        Span<T> target = sum.AsSpan(first..end);
        Span<Vector<T>> lanes = MemoryMarshal.Cast<T, Vector<T>>(target);
        int next = 0;

        // Rows are taken four at a time. Beyond the last, the first stands in with no weight.
        (int Row, T Factor) Take()
        {
            while (next < factors.Length && T.IsZero(factors[next]))
                next++;
            return next < factors.Length ? (next, factors[next++]) : (0, T.Zero);
        }
        while (Take() is var (a, fa) && !T.IsZero(fa))
        {
            var ((b, fb), (c, fc), (d, fd)) = (Take(), Take(), Take());
            ref T ra = ref matrix[a * sum.Length + first],
                rb = ref matrix[b * sum.Length + first],
                rc = ref matrix[c * sum.Length + first],
                rd = ref matrix[d * sum.Length + first];
            Vector<T> va = new(fa),
                vb = new(fb),
                vc = new(fc),
                vd = new(fd);
            nuint at = 0;
            for (int i = 0; i < lanes.Length; i++, at += (nuint)Vector<T>.Count)
                lanes[i] +=
                    va * Vector.LoadUnsafe(ref ra, at)
                    + vb * Vector.LoadUnsafe(ref rb, at)
                    + (vc * Vector.LoadUnsafe(ref rc, at) + vd * Vector.LoadUnsafe(ref rd, at));
            for (int i = (int)at; i < target.Length; i++)
                target[i] +=
                    fa * Unsafe.Add(ref ra, i) + fb * Unsafe.Add(ref rb, i) + (fc * Unsafe.Add(ref rc, i) + fd * Unsafe.Add(ref rd, i));
        }
    }
}
