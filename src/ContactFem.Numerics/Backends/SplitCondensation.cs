namespace ContactFem.Numerics.Backends;

/// <summary>
/// A condensation that factors only the inner part of a matrix. The outer part has been condensed onto the rim before, and may serve
/// other inner parts after it.
/// </summary>
internal sealed class SplitCondensation : ICondensation
{
    private readonly int[] innerEquations;
    private readonly int[] outerEquations;
    private readonly int[] rim;
    private readonly SparseRows coupling = new();
    private readonly ICondensation outer;
    private readonly ICondensation inner;

    /// <param name="outer">Of the split's outer matrix onto its outer border.</param>
    /// <param name="rows">The number of the rows of the whole border.</param>
    public SplitCondensation(SplitMatrix split, ICondensation outer, int rows, IBackend backend)
    {
        innerEquations = split.Inner;
        outerEquations = split.Outer;
        rim = split.Rim;
        this.outer = outer;
        for (int row = 0; row < rim.Length; row++)
            coupling.Add(split.OuterBorder[row]);
        inner = backend.Condense(split.InnerMatrix(outer.Flexibility), split.InnerBorder);
        Flexibility = Joined(split, rows, backend.Product);
    }

    public DenseMatrix Flexibility { get; }

    public void Solve(DenseMatrix loads)
    {
        for (int row = 0; row < loads.Rows; row++)
        {
            double[] far = Array.ConvertAll(outerEquations, i => loads[row, i]),
                near = Array.ConvertAll(innerEquations, i => loads[row, i]);
            foreach (var (place, force) in rim.Zip(coupling.Times(outer.Solve(far))))
                near[place] -= force;
            near = inner.Solve(near);
            coupling.AddTransposed(Array.ConvertAll(rim, place => -near[place]), far);
            foreach (var (i, value) in innerEquations.Zip(near).Concat(outerEquations.Zip(outer.Solve(far))))
                loads[row, i] = value;
        }
    }

    public void Dispose() => inner.Dispose();

    /// <summary>
    /// With G of the outer part and H of the inner: G on the border, plus T H Tᵀ, where T is the inner rows less G's on the rim.
    /// </summary>
    private DenseMatrix Joined(SplitMatrix split, int rows, IMatrixProduct product)
    {
        var (g, h) = (outer.Flexibility, inner.Flexibility);
        var (r, far, near) = (rim.Length, split.OuterRows, split.InnerRows);
        var th = new DenseMatrix(rows, h.Columns);
        var part = new DenseMatrix(far.Length, h.Columns);
        var across = new DenseMatrix(rows, far.Length);
        if (far.Length > 0)
            product.MultiplyAdd(far.Length, h.Columns, r, -1, g.From(r, 0), h.From(0, 0), part.From(0, 0));
        for (int i = 0; i < far.Length; i++)
            part.Row(i).CopyTo(th.Row(far[i]));
        for (int i = 0; i < near.Length; i++)
            Vectors.AddScaled(th.Row(near[i]), 1, h.Row(r + i));
        if (far.Length > 0)
            product.MultiplyAdd(rows, far.Length, r, -1, th.From(0, 0), g.From(0, r), across.From(0, 0));
        for (int i = 0; i < far.Length; i++)
            Vectors.AddScaled(across.Row(far[i]), 1, g.Row(r + i)[r..]);

        var whole = new DenseMatrix(rows, rows);
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < far.Length; j++)
                whole[i, far[j]] = across[i, j];
            for (int j = 0; j < near.Length; j++)
                whole[i, near[j]] += th[i, r + j];
        }
        return whole;
    }
}
