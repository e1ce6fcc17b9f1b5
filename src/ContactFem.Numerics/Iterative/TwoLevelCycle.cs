using System.Runtime.CompilerServices;
using ContactFem.Numerics.Backends;
using ContactFem.Numerics.Sparse;

namespace ContactFem.Numerics.Iterative;

/// <summary>How the equations follow from fewer: a row for each, with its weights on the coarse ones.</summary>
internal sealed record Prolongation(int CoarseSize, SparseRows Weights);

/// <summary>A symmetric multigrid cycle: a sweep forward, an exact solve of Pᵀ K P, and a sweep back.</summary>
internal sealed class TwoLevelCycle : IDisposable
{
    private readonly SlabMatrix matrix;
    private readonly SparseRows weights = new();
    private readonly SparseRows followers;
    private readonly ICondensation coarse;
    private readonly double[] residual;

    /// <exception cref="FactorisationException">The coarse matrix is singular.</exception>
    public TwoLevelCycle(SlabMatrix matrix, Prolongation prolongation, IBackend backend)
    {
        (this.matrix, residual) = (matrix, new double[matrix.Size]);
        foreach (int equation in matrix.Equations)
            weights.Add(prolongation.Weights[equation]);
        followers = weights.Transpose(prolongation.CoarseSize);
        coarse = backend.Condense(Galerkin(), new SparseRows());
    }

    /// <summary>x ≈ K⁻¹ b, in the numbering of the slabs.</summary>
    public void Apply(double[] b, double[] x)
    {
        matrix.SweepForward(b, x, residual);
        double[] correction = coarse.Solve(Workers.Map(followers.Count, 1024, row => followers.Dot(row, residual)));
        Workers.Ranges(x.Length, 1024, (first, end) =>
        {
            for (int i = first; i < end; i++)
                x[i] += weights.Dot(i, correction);
        });
        matrix.SweepBackward(b, x);
    }

    public void Dispose() => coarse.Dispose();

    private SymmetricMatrix Galerkin()
    {
        var rows = new (int[] Columns, double[] Values)[followers.Count];
        Workers.Ranges(rows.Length, 256, (first, end) =>
        {
            var (fine, sums) = (new SparseSum(matrix.Size), new SparseSum(rows.Length));
            for (int row = first; row < end; row++)
                rows[row] = CoarseRow(row, fine, sums);
        });
        int[] starts = new int[rows.Length + 1];
        for (int row = 0; row < rows.Length; row++)
            starts[row + 1] = starts[row] + rows[row].Columns.Length;
        var product = new SymmetricMatrix(starts, new int[starts[^1]]);
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row].Columns.CopyTo(product.Columns, starts[row]);
            rows[row].Values.CopyTo(product.Values, starts[row]);
        }
        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[], double[]) CoarseRow(int row, SparseSum fine, SparseSum sums)
    {
        foreach (var (follower, weight) in followers[row].Columns.Zip(followers[row].Values))
            fine.Add(matrix.ColumnsOf(follower), matrix.ValuesOf(follower), weight);
        var (columns, values) = fine.Take(0);
        for (int p = 0; p < columns.Length; p++)
            sums.Add(weights[columns[p]].Columns, weights[columns[p]].Values, values[p]);
        (columns, values) = sums.Take(row);
        Array.Sort(columns, values);
        return (columns, values);
    }

    /// <summary>A sum of sparse vectors, in a dense buffer.</summary>
    private sealed class SparseSum(int size)
    {
        private readonly double[] sums = new double[size];
        private readonly bool[] used = new bool[size];
        private readonly List<int> indices = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double factor)
        {
            for (int p = 0; p < columns.Length; p++)
            {
                if (!used[columns[p]])
                    indices.Add(columns[p]);
                used[columns[p]] = true;
                sums[columns[p]] += factor * values[p];
            }
        }

        /// <summary>The entries from an index on, in no order. The sum starts anew.</summary>
        public (int[], double[]) Take(int first)
        {
            int[] columns = first == 0 ? [.. indices] : [.. indices.Where(index => index >= first)];
            double[] values = Array.ConvertAll(columns, index => sums[index]);
            foreach (int index in indices)
                (sums[index], used[index]) = (0, false);
            indices.Clear();
            return (columns, values);
        }
    }
}
