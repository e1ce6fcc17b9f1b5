using System.Runtime.InteropServices;

namespace ContactFem.Mechanics.Statics.Interface;

/// <summary>
/// The equations of the <see cref="UnknownRows"/> in single precision, since a product takes as long as reading them does. They are
/// scaled so that every residual is the root of an energy, and stored by columns, each of which comes from one row of the table.
/// </summary>
internal sealed class RoundedEquations(InterfaceEquations equations, UnknownRows unknowns)
{
    private float[] columns = [];
    private float[] factors = [];
    private float[] sum = [];

    /// <summary>The factor on each equation.</summary>
    public double[] Weights { get; private set; } = [];

    public double this[int equation, int unknown] => columns[unknown * sum.Length + equation];

    /// <param name="rows">All that are unknown, in any order that keeps those of one point together.</param>
    public void Assemble(int[] rows)
    {
        int count = rows.Length;
        if (columns.Length < count * count)
            columns = GC.AllocateUninitializedArray<float>((int)Math.Pow(Math.Min(count + count / 4, equations.Size), 2));
        (factors, sum) = (new float[count], new float[count]);
        PivotedMatrix table = unknowns.Table;
        double Stiffness(int row) =>
            row < equations.Rows ? equations.Stiffness[row] : Math.Abs(table.Row(row)[row]) + equations.TypicalStiffness;
        Weights = Array.ConvertAll(rows, row => 1 / Math.Sqrt(Stiffness(row)));
        var terms = new Terms[count];
        for (int i = 0; i < count; i++)
        {
            // Three rows of the table follow each other from here, among them all of the point's.
            var (first, width) = equations.Block(rows[i]);
            int start = Math.Min(first, equations.Size - 3);
            double On(int j) =>
                j < first || j >= first + width ? 0 : Weights[i] * table.Sign(j) * unknowns.Coefficients(rows[i], j, first).Dependent;
            terms[i] = new Terms(i, start, On(start), On(start + 1), On(start + 2));
        }

        // Memory is quick only when it is read and written in order.
        Array.Sort([.. rows], terms);
        Workers.Ranges(
            count,
            64,
            (first, end) =>
            {
                float[] column = new float[count];
                for (int j = first; j < end; j++)
                {
                    Fill(column, terms, table.Row(rows[j]), table.Sign(rows[j]));
                    int block = equations.Block(rows[j]).First;
                    for (int i = Math.Max(0, j - 2); i <= Math.Min(count - 1, j + 2); i++)
                        if (equations.Block(rows[i]).First == block)
                            column[i] += (float)(Weights[i] * unknowns.Coefficients(rows[i], rows[j], block).Direct);
                    column.CopyTo(columns, j * count);
                }
            }
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Times(double[] x)
    {
        for (int i = 0; i < x.Length; i++)
            factors[i] = (float)x[i];
        Array.Clear(sum);
        RowSums.Add(columns, factors, sum);
        double[] product = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
            product[i] = sum[i];
        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(Span<float> column, ReadOnlySpan<Terms> terms, ReadOnlySpan<double> row, double sign)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            ref readonly Terms own = ref terms[i];
            ref double at = ref Unsafe.Add(ref MemoryMarshal.GetReference(row), own.Start);
            column[own.Place] = (float)(sign * (own.First * at + own.Second * Unsafe.Add(ref at, 1) + own.Third * Unsafe.Add(ref at, 2)));
        }
    }

    /// <summary>An equation's factors on what the table derives in three rows.</summary>
    private readonly record struct Terms(int Place, int Start, double First, double Second, double Third);
}
