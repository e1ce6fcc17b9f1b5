namespace ContactFem.Mechanics.Statics.Interface;

/// <summary>
/// Newton's steps on a large dense interface whose bodies are held, at a cost in proportion to the rows that slip. The table gives both
/// Δz and Δy, and only its rows with a given quantity are read. What a change of the loads does to the stuck rows is remembered.
/// </summary>
internal sealed class QuickSteps(
    InterfaceEquations equations,
    DenseMatrix bodies,
    UnknownRows unknowns,
    DenseNewton exact,
    IMatrixProduct product
)
{
    /// <summary>A smaller matrix stays in the processor's cache.</summary>
    private const int LeastSize = 400;

    private const int MaxMotions = 24;
    private const int MaxPatterns = 4;

    /// <summary>Up to this many unknowns, a factorisation is quicker than an iteration.</summary>
    private const int MaxFactored = 150;

    private readonly SlipIteration iteration = new(equations, unknowns, product);
    private readonly double[] given = new double[equations.Size];
    private readonly double[] derived = new double[equations.Size];
    private readonly double[] found = new double[equations.Size];
    private readonly double[] room = new double[equations.Size];

    /// <summary>Orthonormal changes of y in the closed rows, each with what the table derives from it.</summary>
    private readonly List<(double[] Given, double[] Derived)> patterns = [];
    private int version;

    public static bool Serves(InterfaceEquations equations) => equations.Rows >= LeastSize && equations.Size - equations.Rows <= MaxMotions;

    /// <summary>The Δz, with its Δy, by which the table's closed rows stay where they are when the loads add something to y.</summary>
    public void Resist(double[] shift, double[] step, double[] response)
    {
        if (version != unknowns.Table.Version || patterns.Count == MaxPatterns)
            patterns.Clear();
        version = unknowns.Table.Version;
        double[] rest = room;
        for (int row = 0; row < rest.Length; row++)
            rest[row] = unknowns.Table.IsExchanged(row) ? -shift[row] : 0;
        double whole = Vectors.Norm(rest);
        Array.Clear(given);
        Array.Clear(derived);
        void Add(double size, (double[] Given, double[] Derived) pattern)
        {
            Vectors.AddScaled(given, size, pattern.Given);
            Vectors.AddScaled(derived, size, pattern.Derived);
        }
        foreach (var pattern in patterns)
        {
            double size = Vectors.Dot(rest, pattern.Given);
            Vectors.AddScaled(rest, -size, pattern.Given);
            Add(size, pattern);
        }
        if (Vectors.Norm(rest) is var left && left > 1e-9 * whole)
        {
            Vectors.Scale(rest, 1 / left);
            patterns.Add(([.. rest], new double[rest.Length]));
            unknowns.Table.AddProduct(rest, patterns[^1].Derived);
            Add(left, patterns[^1]);
        }
        Unpivot(step, response);
    }

    /// <summary>As <see cref="INewtonSystem.Solve"/>, with the step's Δy. False where a body may drift, or no step was found.</summary>
    public bool TrySolve(double[] derivatives, double[] change, double[] step, double[] response)
    {
        exact.Choose(derivatives, iterates: true);
        if (!AreHeld())
            return false;
        int[] rows = [.. unknowns.Rows];
        unknowns.Known(change, given);
        Array.Clear(derived);
        unknowns.Table.AddProduct(given, derived);
        Array.Clear(found);
        foreach (int row in rows)
            found[row] = change[row] - unknowns.LeftSide(row, given, derived);
        if (!(rows.Length > MaxFactored && iteration.TrySolve(found)) && !exact.TrySolve(found))
            return false;
        Vectors.AddScaled(given, 1, found);
        unknowns.Table.AddProduct(found, derived);
        Unpivot(step, response);

        // A row that has just opened loses all its force, however roughly it was solved for.
        foreach (int row in rows)
        {
            if (!unknowns.IsOpen(row))
                continue;
            double missing = change[row] - step[row];
            step[row] = change[row];
            Vectors.AddScaled(response, missing, bodies.Row(row));
            response[row] += missing * equations.Compliance[row];
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Unpivot(double[] step, double[] response)
    {
        for (int row = 0; row < step.Length; row++)
            (step[row], response[row]) = unknowns.Table.IsExchanged(row) ? (derived[row], given[row]) : (given[row], derived[row]);
    }

    /// <summary>True if the rows that do not give way stop every free motion: their Gram matrix has a Cholesky factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AreHeld()
    {
        int rows = equations.Rows,
            count = equations.Size - rows;
        var gram = new DenseMatrix(count, count);
        Span<double> held = room.AsSpan(0, rows);
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<double> motion = bodies.Row(rows + i)[..rows];
            for (int row = 0; row < rows; row++)
                held[row] = unknowns.IsStuck(row) ? motion[row] : 0;
            for (int j = 0; j <= i; j++)
            {
                double rest = Vectors.Dot(held, bodies.Row(rows + j)) - Vectors.Dot(gram.Row(i)[..j], gram.Row(j));
                if (j == i && !(rest > 1e-4 * Vectors.Dot(motion, motion)))
                    return false;
                gram[i, j] = j == i ? Math.Sqrt(rest) : rest / gram[j, j];
            }
        }
        return true;
    }
}
