namespace ContactFem.Numerics.Sparse;

/// <summary>The upper triangle of a sparse symmetric matrix, in compressed rows. Each row starts with its diagonal.</summary>
internal sealed class SymmetricMatrix(int[] rowStarts, int[] columns, double[]? values = null)
{
    public int Size => RowStarts.Length - 1;

    public int[] RowStarts { get; } = rowStarts;

    public int[] Columns { get; } = columns;

    public double[] Values { get; } = values ?? new double[columns.Length];

    /// <summary>A zero matrix with room to couple all equations within each clique. Negative equations are passed over.</summary>
    public static SymmetricMatrix Coupling(int size, IndexLists cliques)
    {
        var (starts, columns) = CouplingPattern.Of(size, cliques);
        return new SymmetricMatrix(starts, columns);
    }

    /// <summary>A zero matrix with room for this one's entries and for some more cliques.</summary>
    /// <param name="size">No less than this one's.</param>
    public SymmetricMatrix Widened(int size, IndexLists cliques)
    {
        SymmetricMatrix added = Coupling(size, cliques);
        int[] starts = new int[size + 1];
        List<int> all = [];
        for (int i = 0; i < size; i++)
        {
            int[] own = i < Size ? [.. ColumnsOf(i)] : [i];
            all.AddRange(own.Union(added.ColumnsOf(i).ToArray()).Order());
            starts[i + 1] = all.Count;
        }
        return new SymmetricMatrix(starts, [.. all]);
    }

    /// <summary>Takes the values of a matrix that this one has room for.</summary>
    public void Become(SymmetricMatrix narrower)
    {
        Array.Clear(Values);
        for (int i = 0; i < narrower.Size; i++)
        {
            for (int p = narrower.RowStarts[i], at = RowStarts[i]; p < narrower.RowStarts[i + 1]; p++)
            {
                while (Columns[at] != narrower.Columns[p])
                    at++;
                Values[at] = narrower.Values[p];
            }
        }
    }

    public ReadOnlySpan<int> ColumnsOf(int row) => Columns.AsSpan(RowStarts[row]..RowStarts[row + 1]);

    /// <summary>The lower triangle. Each row ends with its diagonal.</summary>
    public CompressedRows Mirrored() => new CompressedRows(RowStarts, Columns, Values).Transpose(Size);

    public ref double Diagonal(int row) => ref Values[RowStarts[row]];

    /// <summary>Adds a full, symmetric block. Equations may repeat; negative ones are passed over.</summary>
    /// <param name="part">The rows are dealt into parts, and only this one's are added, so that threads can share a matrix.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> equations, ReadOnlySpan<double> block, int part = 0, int parts = 1)
    {
        // With the block's columns in rising order, one pass along a row finds them all.
        int n = equations.Length;
        Span<int> order = stackalloc int[n];
        for (int a = 0; a < n; a++)
        {
            int at = a;
            for (; at > 0 && equations[order[at - 1]] > equations[a]; at--)
                order[at] = order[at - 1];
            order[at] = a;
        }
        int[] indices = Columns;
        double[] values = Values;
        int first = 0;
        foreach (int a in order)
        {
            int row = equations[a];
            if (row < 0 || (parts > 1 && (row >> 6) % parts != part))
                continue;
            while (equations[order[first]] < row)
                first++;
            int p = RowStarts[row];
            foreach (int b in order[first..])
            {
                while (indices[p] != equations[b])
                    p++;
                values[p] += block[a * n + b];
            }
            if (p >= RowStarts[row + 1])
                throw new InvalidOperationException("The matrix has no room for a block that is added to it.");
        }
    }

    public double[] Multiply(double[] x)
    {
        double[][] sums = new double[Math.Clamp(Values.Length / 100_000, 1, Math.Min(4, Workers.Count))][];
        int RowAt(int part) => Array.BinarySearch(RowStarts, (int)((long)Values.Length * part / sums.Length)) is var i && i < 0 ? ~i : i;
        Workers.Each(sums.Length, part => sums[part] = Multiply(x, RowAt(part), RowAt(part + 1)));
        foreach (double[] sum in sums.Skip(1))
            Vectors.AddScaled(sums[0], 1, sum);
        return sums[0];
    }

    /// <summary>What some rows, and their mirror images, add to the product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Multiply(double[] x, int first, int end)
    {
        double[] y = new double[Size];
        for (int i = first; i < end; i++)
        {
            ReadOnlySpan<int> indices = ColumnsOf(i);
            ReadOnlySpan<double> values = Values.AsSpan(RowStarts[i], indices.Length);
            double own = x[i],
                sum = values[0] * own;
            for (int p = 1; p < indices.Length; p++)
            {
                sum += values[p] * x[indices[p]];
                y[indices[p]] += values[p] * own;
            }
            y[i] += sum;
        }
        return y;
    }
}
