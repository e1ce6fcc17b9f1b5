namespace ContactFem.Mechanics.Statics.Interface;

/// <summary>Newton's step on dense bodies, by a factorisation of the equations of its <see cref="UnknownRows"/>.</summary>
internal sealed class DenseNewton(InterfaceEquations equations, DenseMatrix bodies, IMatrixProduct product) : INewtonSystem
{
    private readonly UnknownRows unknowns = new(equations, bodies, product);
    private readonly LuFactors factors = new(product);
    private readonly double[] x = new double[equations.Size];
    private readonly double[] reduced = new double[equations.Size];
    private bool factored;

    /// <summary>Null for an interface that is too small to gain by them.</summary>
    public QuickSteps? Quick => QuickSteps.Serves(equations) ? field ??= new(equations, bodies, unknowns, this, product) : null;

    public bool Linearise(ReadOnlySpan<double> derivatives)
    {
        Choose(derivatives, iterates: false);
        return Factor();
    }

    /// <inheritdoc cref="UnknownRows.Choose"/>
    public void Choose(ReadOnlySpan<double> derivatives, bool iterates) => factored &= !unknowns.Choose(derivatives, iterates);

    /// <summary>Replaces the right sides of the unknown rows by their unknowns; false if the matrix is singular.</summary>
    public bool TrySolve(double[] values)
    {
        if (!Factor())
            return false;
        ReadOnlySpan<int> rows = unknowns.Rows;
        for (int slot = 0; slot < rows.Length; slot++)
            reduced[slot] = values[rows[slot]];
        factors.Solve(reduced);
        for (int slot = 0; slot < rows.Length; slot++)
            values[rows[slot]] = reduced[slot];
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ReadOnlySpan<double> change, Span<double> step)
    {
        PivotedMatrix table = unknowns.Table;
        ReadOnlySpan<int> rows = unknowns.Rows;
        unknowns.Known(change, x);
        for (int slot = 0; slot < rows.Length; slot++)
        {
            int row = rows[slot];
            reduced[slot] = change[row];
            var (first, width) = equations.Block(row);
            for (int j = first; j < first + width; j++)
            {
                var (direct, dependent) = unknowns.Coefficients(row, j, first);
                reduced[slot] -= direct * x[j] + (dependent == 0 ? 0 : dependent * Vectors.Dot(x, table.Row(j)));
            }
        }
        factors.Solve(reduced);
        for (int slot = 0; slot < rows.Length; slot++)
            x[rows[slot]] = reduced[slot];
        Workers.Ranges(x.Length, 128, (first, end) =>
        {
            for (int row = first; row < end; row++)
                reduced[row] = table.IsExchanged(row) ? Vectors.Dot(x, table.Row(row)) : x[row];
        });
        for (int row = 0; row < x.Length; row++)
            step[row] = unknowns.IsOpen(row) ? change[row] : reduced[row];
    }

    private bool Factor()
    {
        if (factored)
            return true;
        DenseMatrix matrix = factors.Reset(unknowns.Count);
        Workers.Ranges(unknowns.Count, 64, (first, end) => unknowns.Assemble(matrix, first, end));
        return factored = factors.Factor();
    }
}
