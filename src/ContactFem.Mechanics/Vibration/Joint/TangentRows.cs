namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>
/// The linearised law of the rows, with each point solved for its own flexibility: δd + coupling × (δu − own × δd) + miss = 0.
/// </summary>
internal sealed class TangentRows
{
    private readonly BalanceEquations equations;

    /// <summary>Null for a point that stays as it was. The last column is its miss.</summary>
    private readonly DenseMatrix?[] couplings;
    private readonly int terms;
    private readonly int d;

    public TangentRows(BalanceEquations equations, HarmonicCoefficients x, Imbalance miss, double drag)
    {
        (this.equations, terms, d) = (equations, equations.Terms, equations.Contacts.Dimension);
        PointSlopes?[] slopes = equations.Law.Slopes(miss.Rows, drag);
        Active = [.. Enumerable.Range(0, slopes.Length * d).Where(row => slopes[row / d]?.Active[row % d] == true)];
        Watched = [.. Enumerable.Range(0, slopes.Length * d).Where(row => slopes[row / d] is not null)];
        Miss = new DenseMatrix(terms, slopes.Length * d, [.. x.Forces.Values]);
        couplings = new DenseMatrix?[slopes.Length];
        Workers.Ranges(
            slopes.Length,
            16,
            (first, end) =>
            {
                var factors = new LuFactors(ManagedProduct.Instance);
                for (int p = first; p < end; p++)
                    couplings[p] = slopes[p] is { } own ? Solve(p, own, miss.Forces, factors) : null;
            }
        );
    }

    /// <summary>The rows that slip, open or close. The others have the equation δd + d = 0.</summary>
    public int[] Active { get; }

    /// <summary>All rows of their points.</summary>
    public int[] Watched { get; }

    public DenseMatrix Miss { get; }

    /// <summary>How a term of an active row follows the terms of each row of its point.</summary>
    public ReadOnlySpan<double> Coupling(int row, int term) => couplings[row / d]!.Value.Row(row % d * terms + term)[..^1];

    /// <summary>The left side without the miss, in the active rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DenseMatrix Apply(DenseMatrix forces, DenseMatrix u)
    {
        var sides = new DenseMatrix(terms, forces.Columns);
        DenseMatrix own = equations.OwnFlexibility;
        Span<double> foreign = stackalloc double[d * terms];
        int gathered = -1;
        foreach (int row in Active)
        {
            int first = row - row % d;
            for (int k = 0; k < d && first != gathered; k++)
            {
                for (int t = 0; t < terms; t++)
                {
                    double sum = u[t, first + k];
                    for (int j = 0; j < d; j++)
                        sum -= own[first + k, j] * forces[t, first + j];
                    foreign[k * terms + t] = sum;
                }
            }
            gathered = first;
            DenseMatrix coupling = couplings[row / d]!.Value;
            for (int t = 0, i = (row - first) * terms; t < terms; t++, i++)
                sides[t, row] = forces[t, row] + Vectors.Dot(foreign, coupling.Row(i));
        }
        return sides;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private DenseMatrix Solve(int point, PointSlopes slopes, DenseMatrix miss, LuFactors factors)
    {
        int width = d * terms;
        DenseMatrix matrix = factors.Reset(width),
            sides = new(width, width + 1);
        for (int i = 0; i < width; i++)
        {
            var (row, t) = (point * d + i / terms, i % terms);
            matrix[i, i] = 1;
            sides[i, width] = Miss[t, row];
            if (!slopes.Active[i / terms])
                continue;
            Span<double> byMotion = slopes.ByMotion.Row(i);
            slopes.ByForce.Row(i).CopyTo(matrix.Row(i));
            for (int k = 0; k < d; k++)
                for (int j = 0; j < d; j++)
                    Vectors.AddScaled(
                        matrix.Row(i).Slice(j * terms, terms),
                        equations.OwnFlexibility[point * d + k, j],
                        byMotion[(k * terms)..]
                    );
            byMotion.CopyTo(sides.Row(i));
            sides[i, width] = miss[t, row];
        }
        if (factors.Factor())
            factors.Solve(sides);
        else
            Array.Fill(sides.Values, double.NaN);
        for (int i = 0; i < width; i++)
            Miss[i % terms, point * d + i / terms] = sides[i, width];
        return sides;
    }
}
