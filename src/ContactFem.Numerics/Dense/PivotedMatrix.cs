namespace ContactFem.Numerics.Dense;

/// <summary>
/// The relation y = M x, solved for the x of some rows in terms of their y: a principal pivot transform.
/// With every row exchanged it is the inverse. Exchanging one row, either way, costs 2n² operations.
/// </summary>
/// <param name="diagonal">Is added to the first diagonal entries of the original, to make M.</param>
internal sealed class PivotedMatrix(DenseMatrix original, double[] diagonal, IMatrixProduct product)
{
    private const int BlockSize = 48;

    private readonly DenseMatrix table = Fill(new DenseMatrix(original.Rows, original.Rows), original, diagonal);
    private readonly DenseMatrix pivotRows = new(BlockSize, original.Rows);
    private readonly DenseMatrix pivotColumns = new(original.Rows, BlockSize);
    private readonly bool[] exchanged = new bool[original.Rows];
    private readonly double[] signed = new double[original.Rows];
    private int exchangesSinceReset;

    /// <summary>Rises whenever the table changes.</summary>
    public int Version { get; private set; }

    /// <summary>True where y is the given quantity and x follows from <see cref="Row"/>.</summary>
    public bool IsExchanged(int row) => exchanged[row];

    public ReadOnlySpan<double> Row(int row) => table.Row(row);

    /// <summary>Where M is symmetric, a column of the table is its row times the signs of both.</summary>
    public double Sign(int row) => exchanged[row] ? 1 : -1;

    /// <summary>Adds what follows from some given quantities, of which those that are zero cost nothing. M must be symmetric.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(double[] given, double[] sum)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            signed[i] = Sign(i) * given[i];
            sum[i] *= Sign(i);
        }
        RowSums.Add(table.Values, signed, sum);
        for (int i = 0; i < sum.Length; i++)
            sum[i] *= Sign(i);
    }

    /// <summary>Exchanges rows until exactly the wanted ones are. Their principal submatrices must be positive definite.</summary>
    public void Exchange(ReadOnlySpan<bool> wanted)
    {
        Version++;

        // Round-off grows with each exchange, so start again from the original once that adds little to the cost.
        if (exchangesSinceReset > 4 * table.Rows)
        {
            Fill(table, original, diagonal);
            Array.Clear(exchanged);
            exchangesSinceReset = 0;
        }
        int[] block = new int[BlockSize];
        int count = 0;
        for (int i = 0; i < exchanged.Length; i++)
        {
            if (wanted[i] != exchanged[i])
                block[count++] = i;
            if (count == BlockSize || (count > 0 && i == exchanged.Length - 1))
            {
                ExchangeBlock(block[..count]);
                count = 0;
            }
        }
    }

    private static DenseMatrix Fill(DenseMatrix table, DenseMatrix original, double[] diagonal)
    {
        original.Values.AsSpan(0, table.Values.Length).CopyTo(table.Values);
        for (int i = 0; i < diagonal.Length; i++)
            table[i, i] += diagonal[i];
        return table;
    }

    private void ExchangeBlock(int[] block)
    {
        int n = table.Rows,
            k = block.Length;
        for (int p = 0; p < k; p++)
            table.Row(block[p]).CopyTo(pivotRows.Row(p));
        for (int p = 0; p < k; p++)
        {
            Span<double> row = pivotRows.Row(p);
            double inverse = 1 / row[block[p]];
            Vectors.Scale(row, -inverse);
            row[block[p]] = inverse;
            for (int q = 0; q < k; q++)
            {
                if (q == p)
                    continue;
                double multiplier = pivotRows[q, block[p]];
                pivotRows[q, block[p]] = 0;
                Vectors.AddScaled(pivotRows.Row(q), multiplier, row);
            }
        }
        Workers.Ranges(n, 128, (first, end) =>
        {
            for (int i = first; i < end; i++)
                for (int p = 0; p < k; p++)
                    (pivotColumns[i, p], table[i, block[p]]) = (table[i, block[p]], 0);
        });
        product.MultiplyAdd(n, n, k, 1, pivotColumns.From(0, 0), pivotRows.From(0, 0), table.From(0, 0));
        for (int p = 0; p < k; p++)
        {
            pivotRows.Row(p).CopyTo(table.Row(block[p]));
            exchanged[block[p]] ^= true;
        }
        exchangesSinceReset += k;
    }
}
