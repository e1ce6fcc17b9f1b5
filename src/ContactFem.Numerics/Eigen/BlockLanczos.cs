namespace ContactFem.Numerics.Eigen;

/// <summary>How many eigenvalues are wanted: the least number, and more until one lies above a bound, up to the most.</summary>
internal readonly record struct Wanted(int Min, double Bound, int Max)
{
    public static Wanted Exactly(int count) => new(count, double.NegativeInfinity, count);
}

/// <summary>
/// The lowest eigenvalues of A x = λ M x, by the block Lanczos method on A⁻¹M with full reorthogonalisation (Grimes, Lewis and Simon).
/// A block is solved for at once, and finds repeated roots up to its size. M may be singular.
/// </summary>
/// <param name="solve">A⁻¹ times each vector.</param>
/// <param name="mass">Writes M times each of its first vectors over its second.</param>
internal sealed class BlockLanczos(int size, Func<double[][], double[][]> solve, Action<double[][], double[][]> mass)
{
    /// <summary>On the relative residual. The error of an eigenvalue is about its square.</summary>
    public const double Tolerance = 1e-5;

    /// <summary>A vector that orthogonalisation shrinks to this share holds only round-off.</summary>
    public const double Spent = 1e-12;

    /// <summary>Eigenvalues this close may hide from a block that is smaller than their number.</summary>
    private const double Cluster = 1e-4;

    private readonly List<double[]> basis = [];
    private readonly List<double[]> images = [];

    /// <summary>The columns of the upper triangle of A⁻¹M in the basis.</summary>
    private readonly List<double[]> projection = [];

    /// <summary>
    /// The vectors have a unit M-norm. There are fewer than wanted if M has no more rank. Null if A is not positive definite.
    /// </summary>
    public Eigenpairs? Lowest(Wanted wanted)
    {
        for (int block = Math.Clamp(wanted.Min / 3, 8, 32); ; block *= 2)
        {
            Eigenpairs? found = Iterate(wanted, Math.Min(block, size));
            if (found is null || block >= size || LargestCluster(found.Values) < block)
                return found;
        }
    }

    /// <summary>Of those that a higher eigenvalue follows. One that is missing from the last would displace nothing.</summary>
    public static int LargestCluster(double[] values)
    {
        int largest = 0;
        for (int first = 0, next = 1; next < values.Length; next++)
            if (values[next] - values[next - 1] > Cluster * values[next])
                (largest, first) = (Math.Max(largest, next - first), next);
        return largest;
    }

    /// <param name="ritz">The eigenvalues of A⁻¹M in a basis, in rising order.</param>
    public static bool IsIndefinite(double[] ritz) => ritz.Length > 0 && ritz[0] < -1e-9 * Math.Abs(ritz[^1]);

    /// <summary>Gram and Schmidt's method within a block. It drops what is spent.</summary>
    /// <param name="before">The square of each vector's M-norm before anything was taken from it.</param>
    private static (double[][] Vectors, double[][] Weighted) Normalise(double[][] block, double[][] weighted, double[] before)
    {
        List<int> kept = [];
        for (int j = 0; j < block.Length; j++)
        {
            double[][] earlier = [.. kept.Select(i => block[i])],
                earlierWeighted = [.. kept.Select(i => weighted[i])];
            for (int pass = 0; pass < 2; pass++)
            {
                DenseMatrix shares = VectorSets.Dots(earlierWeighted, [block[j]]);
                VectorSets.Add([block[j]], earlier, (i, _) => -shares[i, 0]);
                VectorSets.Add([weighted[j]], earlierWeighted, (i, _) => -shares[i, 0]);
            }
            double square = Vectors.Dot(block[j], weighted[j]);

            // A vector that has no mass has a product with M that is only round-off.
            if (square <= Spent * Spent * before[j] || square <= 1e-6 * Vectors.Norm(block[j]) * Vectors.Norm(weighted[j]))
                continue;
            Vectors.Scale(block[j], 1 / Math.Sqrt(square));
            Vectors.Scale(weighted[j], 1 / Math.Sqrt(square));
            kept.Add(j);
        }
        return ([.. kept.Select(j => block[j])], [.. kept.Select(j => weighted[j])]);
    }

    private static double[] Squares(double[][] block, double[][] weighted) =>
        Workers.Map(block.Length, 1, k => Vectors.Dot(block[k], weighted[k]));

    private Eigenpairs? Iterate(Wanted wanted, int width)
    {
        basis.Clear();
        images.Clear();
        projection.Clear();
        var random = new Random(width);
        double[][] block = [.. Enumerable.Range(0, width).Select(_ => new double[size])];
        foreach (double[] vector in block)
            for (int i = 0; i < size; i++)
                vector[i] = random.NextDouble() - 0.3;
        double[][] weighted = Weighted(block, [.. block.Select(_ => new double[size])]);
        (block, weighted) = Normalise(block, weighted, Squares(block, weighted));
        for (int checkAt = wanted.Min; block.Length > 0;)
        {
            basis.AddRange(block);
            images.AddRange(solve(weighted));
            block = Workers.Map(block.Length, 1, k => images[images.Count - weighted.Length + k].ToArray());
            mass(block, weighted);
            double[] before = Squares(block, weighted);
            DenseMatrix shares = Deflate(block, weighted);
            projection.AddRange(block.Select((_, j) => Enumerable.Range(0, basis.Count).Select(i => shares[i, j]).ToArray()));
            mass(block, weighted);
            if (basis.Count >= checkAt)
            {
                Eigenpairs ritz = Ritz();
                if (IsIndefinite(ritz.Values))
                    return null;
                if (Converged(ritz, VectorSets.Dots(block, weighted), wanted) is { } count)
                    return Purified(ritz, count);
                checkAt = basis.Count + basis.Count / 10;
            }
            (block, weighted) = Normalise(block, weighted, before);
            Deflate(block, weighted);
            (block, weighted) = Normalise(block, Weighted(block, weighted), [.. block.Select(_ => 0.01 / (Spent * Spent))]);
        }
        Eigenpairs all = Ritz();
        return IsIndefinite(all.Values) ? null : Purified(all, Converged(all, default, wanted) ?? Finite(all));
    }

    private static int Finite(Eigenpairs ritz) => ritz.Values.Count(value => value > 1e-14 * ritz.Values[^1]);

    private double[][] Weighted(double[][] block, double[][] room)
    {
        mass(block, room);
        return room;
    }

    private Eigenpairs Ritz() => Eigenpairs.Of(basis.Count, (i, j) => projection[j][i]);

    /// <summary>Takes the basis out of a block, and returns the shares that it had.</summary>
    private DenseMatrix Deflate(double[][] block, double[][] weighted)
    {
        DenseMatrix shares = VectorSets.Dots(basis, weighted);
        VectorSets.Add(block, basis, (i, j) => -shares[i, j]);
        return shares;
    }

    /// <summary>The number that is wanted, if that many have converged.</summary>
    /// <param name="remainder">The M-products of what the last images have outside the basis.</param>
    private int? Converged(Eigenpairs ritz, DenseMatrix remainder, Wanted wanted)
    {
        for (int count = 1; count <= Finite(ritz); count++)
        {
            ReadOnlySpan<double> tail = ritz.Vectors[^count].AsSpan(basis.Count - remainder.Rows);
            double square = 0,
                value = ritz.Values[^count];
            for (int i = 0; i < tail.Length; i++)
                square += tail[i] * Vectors.Dot(remainder.Row(i), tail);
            if (square > Math.Pow(Tolerance * value, 2))
                return null;
            if (count >= wanted.Max || (count >= wanted.Min && 1 / value > wanted.Bound))
                return count;
        }
        return null;
    }

    /// <summary>The images of the Ritz vectors. They are a step nearer the eigenvectors, and right where there is no mass.</summary>
    private Eigenpairs Purified(Eigenpairs ritz, int count)
    {
        int[] chosen = [.. Enumerable.Range(1, count).Select(k => ritz.Count - k)];
        double[][] vectors = VectorSets.Combine(images, [.. chosen.Select(k => ritz.Vectors[k])], size),
            weighted = Weighted(vectors, [.. vectors.Select(_ => new double[size])]);

        // Round-off leaves a little of the lowest modes, whose images are far the longest, in the others.
        for (int j = 0; j < count; j++)
        {
            double[] shares = [.. weighted.Take(j).Select(lower => Vectors.Dot(lower, vectors[j]))];
            VectorSets.Add([vectors[j]], vectors[..j], (i, _) => -shares[i]);
            VectorSets.Add([weighted[j]], weighted[..j], (i, _) => -shares[i]);
            double scale = 1 / Math.Sqrt(Vectors.Dot(vectors[j], weighted[j]));
            Vectors.Scale(vectors[j], scale);
            Vectors.Scale(weighted[j], scale);
        }
        return new Eigenpairs([.. chosen.Select(k => 1 / ritz.Values[k])], vectors);
    }
}
