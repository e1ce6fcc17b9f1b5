using System.Numerics;

namespace ContactFem.Numerics.Eigen;

/// <summary>
/// <see cref="BlockLanczos"/> for a Hermitian A and a real M. In real arithmetic each root would come twice, at twice the cost.
/// It starts from real vectors, so a real A has real modes.
/// </summary>
/// <param name="solve">A⁻¹ times each vector.</param>
/// <param name="mass">M times each vector.</param>
internal sealed class HermitianLanczos(int size, Func<ComplexVector[], ComplexVector[]> solve, Func<ComplexVector[], ComplexVector[]> mass)
{
    private readonly List<ComplexVector> basis = [];

    /// <summary>M times the basis.</summary>
    private readonly List<ComplexVector> inertia = [];

    /// <summary>The columns of the upper triangle of A⁻¹M in the basis.</summary>
    private readonly List<Complex[]> projection = [];

    /// <inheritdoc cref="BlockLanczos.Lowest"/>
    public HermitianPairs? Lowest(Wanted wanted)
    {
        for (int block = Math.Clamp(wanted.Min / 6, 4, 16); ; block *= 2)
        {
            HermitianPairs? found = Iterate(wanted, Math.Min(block, size));
            if (found is null || block >= size || BlockLanczos.LargestCluster(found.Values) < block)
                return found;
        }
    }

    /// <summary>Gram and Schmidt's method, in place. It drops what is spent.</summary>
    /// <param name="least">For each vector, the square of the M-norm at which it holds only round-off.</param>
    private static (ComplexVector[] Vectors, ComplexVector[] Weighted) Normalise(
        ComplexVector[] block,
        ComplexVector[] weighted,
        double[] least
    )
    {
        List<ComplexVector> kept = [];
        List<ComplexVector> keptWeighted = [];
        foreach (var (vector, forces, bound) in block.Zip(weighted, least))
        {
            Complex[,] shares = ComplexVector.Dots(keptWeighted, [vector]);
            ComplexVector.Add([vector], kept, (i, _) => -shares[i, 0]);
            ComplexVector.Add([forces], keptWeighted, (i, _) => -shares[i, 0]);
            double square = vector.Dot(forces).Real;

            // A vector that has no mass has a product with M that is only round-off.
            if (square <= bound || square <= 1e-6 * Math.Sqrt(vector.Dot(vector).Real * forces.Dot(forces).Real))
                continue;
            vector.Scale(1 / Math.Sqrt(square));
            forces.Scale(1 / Math.Sqrt(square));
            kept.Add(vector);
            keptWeighted.Add(forces);
        }
        return ([.. kept], [.. keptWeighted]);
    }

    private static int Finite(HermitianPairs ritz) => ritz.Values.Count(value => value > 1e-14 * ritz.Values[^1]);

    private HermitianPairs? Iterate(Wanted wanted, int width)
    {
        basis.Clear();
        inertia.Clear();
        projection.Clear();
        var random = new Random(width);
        ComplexVector[] block = [.. Enumerable.Range(0, width).Select(_ => ComplexVector.Zero(size))];
        foreach (ComplexVector vector in block)
            for (int i = 0; i < size; i++)
                vector.Real[i] = random.NextDouble() - 0.3;
        (block, ComplexVector[] weighted) = Normalise(block, mass(block), new double[width]);
        for (int checkAt = wanted.Min; block.Length > 0;)
        {
            basis.AddRange(block);
            inertia.AddRange(weighted);
            block = solve(weighted);
            Complex[,] shares = Deflate(block);
            projection.AddRange(block.Select((_, j) => basis.Select((_, i) => shares[i, j]).ToArray()));
            weighted = mass(block);
            if (basis.Count >= checkAt)
            {
                HermitianPairs ritz = Ritz();
                if (BlockLanczos.IsIndefinite(ritz.Values))
                    return null;
                if (Converged(ritz, ComplexVector.Dots(block, weighted), wanted) is { } count)
                    return Purified(ritz, count, block);
                checkAt = basis.Count + basis.Count / 16;
            }
            double Spent(Complex[] column) => BlockLanczos.Spent * BlockLanczos.Spent * column.Sum(share => Math.Pow(share.Magnitude, 2));
            (block, weighted) = Normalise(block, weighted, [.. projection[^block.Length..].Select(Spent)]);
            Deflate(block);
            (block, weighted) = Normalise(block, mass(block), [.. block.Select(_ => 0.01)]);
        }
        HermitianPairs all = Ritz();
        return BlockLanczos.IsIndefinite(all.Values) ? null : Purified(all, Converged(all, new Complex[0, 0], wanted) ?? Finite(all), null);
    }

    private HermitianPairs Ritz() => HermitianPairs.Of(basis.Count, (i, j) => projection[j][i]);

    /// <summary>Takes the basis out of a block, and returns the shares that it had.</summary>
    private Complex[,] Deflate(ComplexVector[] block)
    {
        Complex[,] shares = ComplexVector.Dots(inertia, block);
        ComplexVector.Add(block, basis, (i, j) => -shares[i, j]);
        return shares;
    }

    /// <summary>The number that is wanted, if that many have converged.</summary>
    /// <param name="remainder">The M-products of what the last images have outside the basis.</param>
    private int? Converged(HermitianPairs ritz, Complex[,] remainder, Wanted wanted)
    {
        int width = remainder.GetLength(0);
        int first = basis.Count - width;
        for (int count = 1; count <= Finite(ritz); count++)
        {
            var (value, vector) = (ritz.Values[^count], ritz.Vectors[^count]);
            double square = 0;
            for (int i = 0; i < width; i++)
                for (int j = 0; j < width; j++)
                    square += (Complex.Conjugate(vector[first + i]) * remainder[i, j] * vector[first + j]).Real;
            if (square > Math.Pow(BlockLanczos.Tolerance * value, 2))
                return null;
            if (count >= wanted.Max || (count >= wanted.Min && 1 / value > wanted.Bound))
                return count;
        }
        return null;
    }

    /// <summary>The images of the Ritz vectors. They are a step nearer the eigenvectors, and right where there is no mass.</summary>
    /// <param name="remainder">What the last images have outside the basis; null where it has no mass, and was dropped.</param>
    private HermitianPairs Purified(HermitianPairs ritz, int count, ComplexVector[]? remainder)
    {
        int[] chosen = [.. Enumerable.Range(1, count).Select(k => ritz.Count - k)];
        ComplexVector[] mixes = Array.ConvertAll(chosen, k => ritz.Vectors[k]);
        ComplexVector[] vectors = remainder is null ? solve(ComplexVector.Combine(inertia, mixes)) : ComplexVector.Combine(basis, mixes);
        if (remainder is not null)
            ComplexVector.Add(vectors, remainder, (i, j) => mixes[j][basis.Count - remainder.Length + i] / ritz.Values[chosen[j]]);
        vectors = Normalise(vectors, mass(vectors), new double[count]).Vectors;
        return new HermitianPairs([.. chosen.Take(vectors.Length).Select(k => 1 / ritz.Values[k])], vectors);
    }
}
