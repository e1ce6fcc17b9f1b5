namespace ContactFem.Mechanics.Statics.Interface;

/// <summary>The bodies condensed into one symmetric matrix, which is only read.</summary>
internal sealed class DenseBodies(DenseMatrix matrix, int rows) : IInterfaceBodies
{
    private readonly double[] diagonal = [.. Enumerable.Range(0, matrix.Rows).Select(row => matrix[row, row])];

    public int Size => matrix.Rows;

    public double Flexibility(int row) => diagonal[row];

    public IEnumerable<int> MotionsAt(int row) => Enumerable.Range(0, Size - rows).Where(motion => matrix[row, rows + motion] != 0);

    /// <summary>By rows, so that open points cost nothing.</summary>
    public void AddResponse(double[] z, double[] y)
    {
        int parts = Math.Clamp(Size / 150, 1, Workers.Count);
        Workers.Each(parts, part =>
        {
            var (first, end) = (Size * part / parts, Size * (part + 1) / parts);
            for (int i = 0; i < Size; i++)
                if (z[i] != 0)
                    Vectors.AddScaled(y.AsSpan(first..end), z[i], matrix.Row(i)[first..]);
        });
    }

    public INewtonSystem NewtonSystem(InterfaceEquations equations, IMatrixProduct product) => new DenseNewton(equations, matrix, product);
}
