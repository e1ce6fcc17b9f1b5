using ContactFem.Numerics.Iterative;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>
/// The linear equations of one iteration, solved without their matrix. GMRES works on the forces of the rows, and each of its trials
/// is completed by a small direct solve: for the modes, the controls, and an even slip or opening of each of some patches. That solve
/// takes in all that is nearly singular, as a resonance, a fold and a body that slides are.
/// </summary>
internal sealed class NewtonStep
{
    private const int MaxIterations = 150,
        RowsInPatch = 12;

    /// <summary>Of the unknowns of the direct solve. With the most, its cost is bounded however many points slip.</summary>
    private const int MinDirect = 160,
        MaxDirect = 900;

    /// <summary>Of ω², the least dynamic stiffness. It keeps the digits of an exact resonance, and leaves the solution alone.</summary>
    private const double Softest = 1e-8;

    private readonly BalanceEquations equations;
    private readonly Imbalance miss;
    private readonly Constraint[] constraints;
    private readonly TangentRows rows;
    private readonly List<int[]> patches;
    private readonly LuFactors factors;
    private readonly int terms;

    /// <summary>1 / Z.</summary>
    private readonly DenseMatrix inverses;

    /// <summary>The u of a unit motion of each patch, without that of the modes.</summary>
    private readonly HarmonicMatrix patchMotions;

    /// <summary>What a unit of each control puts on the modes, and the u that it causes beside them.</summary>
    private readonly (DenseMatrix OnModes, DenseMatrix OnRows)[] rates;

    /// <param name="constraints">One for each of the controls.</param>
    public NewtonStep(
        BalanceEquations equations,
        HarmonicCoefficients x,
        Imbalance miss,
        Constraint[] constraints,
        double drag,
        LuFactors factors
    )
    {
        (this.equations, this.miss, this.constraints, this.factors, terms) = (equations, miss, constraints, factors, equations.Terms);
        rows = new TangentRows(equations, x, miss, drag);
        patches = Patches.Of(
            equations.Contacts,
            rows.Active,
            Math.Clamp(rows.Active.Length * terms / RowsInPatch, MinDirect, MaxDirect) / terms
        );
        DenseMatrix stiffnesses = equations.Stiffnesses(x.Controls);
        double least = Softest * x.Omega * x.Omega;
        inverses = Series.Of(
            equations.Harmonics,
            equations.ModeCount,
            (h, mode) => Series.Harmonic(stiffnesses, h, mode) is var own && own.Magnitude > least ? 1 / own : 1 / least
        );
        rates = [.. Enumerable.Range(0, Controls.Count).Select(control => Rate(x, control))];
        patchMotions = equations.Flexibility.Select(own => OnPatches(own, rows.Watched));
        IsRegular = Factor();
    }

    public bool IsRegular { get; }

    /// <summary>Those of GMRES, so far.</summary>
    public int Iterations { get; private set; }

    private int Size => patches.Count * terms + Controls.Count;

    /// <summary>The change that takes away the imbalance.</summary>
    /// <param name="tolerance">The share of it that may be left.</param>
    public HarmonicCoefficients Correction(double tolerance) => Solve(1, 0, tolerance);

    /// <summary>The change along the curve of solutions that adds one to the first constraint.</summary>
    public HarmonicCoefficients Tangent(double tolerance) => Solve(0, 1, tolerance);

    private HarmonicCoefficients Solve(double share, double advance, double tolerance)
    {
        double[] weights = equations.Weights;
        DenseMatrix Forces(double[] weighted)
        {
            var forces = new DenseMatrix(terms, equations.Contacts.Count);
            for (int i = 0; i < weighted.Length; i++)
                forces.Values[i] = weighted[i] / weights[i];
            return forces;
        }

        double[] Left(DenseMatrix forces, double share, double advance)
        {
            Iterations++;
            double[] left = Complete(forces, share, advance).Sides.Values;
            Vectors.Multiply(left, weights, left);
            return left;
        }

        DenseMatrix known = Series.Sum(Forces([]), -share, rows.Miss);
        foreach (int row in rows.Active)
            for (int t = 0; t < terms; t++)
                known[t, row] = 0;
        double[] first = Left(known, share, advance);
        double enough = tolerance * (share > 0 ? Math.Max(miss.Size, 1e-3 * Vectors.Norm(first)) : Vectors.Norm(first));
        double[] found =
            rows.Active.Length > patches.Count ? Gmres.Solve(trial => Left(Forces(trial), 0, 0), first, enough, MaxIterations) : [];
        return Complete(Series.Sum(known, -1, Forces(found)), share, advance).Change;
    }

    /// <summary>Adds to some forces what makes the small equations hold, and gives what is left in the rows.</summary>
    /// <param name="share">Of the imbalance.</param>
    private (HarmonicCoefficients Change, DenseMatrix Sides) Complete(DenseMatrix forces, double share, double advance)
    {
        var u = new DenseMatrix(terms, forces.Columns);
        equations.Flexibility.AddProduct(forces, u, rows.Watched);
        double[] small = Restrict(Respond(forces, u, default, share));
        small[^Controls.Count] -= advance;
        Vectors.Scale(small, -1);
        factors.Solve(small);
        var moved = new DenseMatrix(terms, patches.Count, small[..^Controls.Count]);
        patchMotions.AddProduct(moved, u, rows.Watched);
        var whole = new DenseMatrix(terms, forces.Columns, [.. forces.Values]);
        for (int patch = 0; patch < patches.Count; patch++)
            foreach (int row in patches[patch])
                for (int t = 0; t < terms; t++)
                    whole[t, row] += moved[t, patch] / equations.Joint.Working[row];
        return Respond(whole, u, Controls.Of(small.AsSpan(^Controls.Count)), share);
    }

    /// <summary>The modes that go with changes of the forces and the controls, and the left sides of the active rows.</summary>
    /// <param name="flexed">The flexibility times the forces.</param>
    private (HarmonicCoefficients Change, DenseMatrix Sides) Respond(
        DenseMatrix forces,
        DenseMatrix flexed,
        Controls controls,
        double share
    )
    {
        DenseMatrix driven = Series.Sum(new DenseMatrix(terms, equations.ModeCount), -share, miss.Modes),
            u = new(terms, flexed.Columns, [.. flexed.Values]);
        foreach (
            var (rate, size) in rates.Zip([controls.Omega, controls.Phase, controls.Load, controls.Gain]).Where(own => own.Second != 0)
        )
        {
            Vectors.AddScaled(driven.Values, size, rate.OnModes.Values);
            Vectors.AddScaled(u.Values, size, rate.OnRows.Values);
        }
        equations.Drives.AddProduct(forces, driven);
        DenseMatrix modes = Series.Product(inverses, driven);
        equations.Shapes.AddProduct(modes, u, rows.Watched);
        DenseMatrix sides = rows.Apply(forces, u);
        for (int t = 0; t < terms && share != 0; t++)
            foreach (int row in rows.Active)
                sides[t, row] += share * rows.Miss[t, row];
        return (new HarmonicCoefficients(forces, modes, controls), sides);
    }

    /// <summary>The left sides of the small equations: the sum over each patch, and the constraints.</summary>
    private double[] Restrict((HarmonicCoefficients Change, DenseMatrix Sides) response)
    {
        double[] small = new double[Size];
        for (int patch = 0; patch < patches.Count; patch++)
            foreach (int row in patches[patch])
                for (int t = 0; t < terms; t++)
                    small[t * patches.Count + patch] += response.Sides[t, row];
        foreach (var (i, constraint) in constraints.Index())
            small[Size - Controls.Count + i] = constraint.Of(response.Change.Modes, response.Change.Controls);
        return small;
    }

    private (DenseMatrix OnModes, DenseMatrix OnRows) Rate(HarmonicCoefficients x, int control)
    {
        double step = 1e-5 * (control == 0 ? x.Omega : 1);
        Controls above = x.Controls + step * Controls.Unit(control),
            below = x.Controls + -step * Controls.Unit(control);
        var (more, less) = (equations.Loads(above), equations.Loads(below));
        DenseMatrix stiffer = Series.Sum(equations.Stiffnesses(above), -1, equations.Stiffnesses(below)),
            onModes = Series.Sum(Series.Sum(more.OnModes, -1, less.OnModes), -1, Series.Product(stiffer, x.Modes)),
            onRows = Series.Sum(more.OnRows, -1, less.OnRows);
        Vectors.Scale(onModes.Values, 0.5 / step);
        Vectors.Scale(onRows.Values, 0.5 / step);
        return (onModes, onRows);
    }

    /// <summary>Some rows of a matrix, times the forces of a unit motion of each patch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Coupling OnPatches(Coupling matrix, IEnumerable<int> wanted)
    {
        int parts = matrix.IsComplex ? 2 : 1;
        double[] stiffness = Array.ConvertAll(equations.Joint.Working, compliance => 1 / compliance);
        var sums = new DenseMatrix(matrix.Values.Rows, parts * patches.Count);
        foreach (int row in wanted)
        {
            for (int column = 0; column < sums.Columns; column++)
            {
                ReadOnlySpan<double> entries = matrix.Values.Row(row)[(column / patches.Count * matrix.Inputs)..];
                double sum = 0;
                foreach (int source in patches[column % patches.Count])
                    sum += entries[source] * stiffness[source];
                sums[row, column] = sum;
            }
        }
        return matrix with { Values = sums };
    }

    /// <summary>The matrix of the small equations. Its columns are those of <see cref="Restrict"/>, for all patches at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Factor()
    {
        int m = patches.Count,
            n = equations.Contacts.Count,
            d = equations.Contacts.Dimension;
        DenseMatrix matrix = factors.Reset(Size),
            own = equations.OwnFlexibility,
            foreign = new(n * terms, m);
        HarmonicMatrix drives = equations.Drives.Select(all => OnPatches(all, Enumerable.Range(0, all.Values.Rows)));
        foreach (var (patch, members) in patches.Index())
        {
            DenseMatrix u = new(terms, n),
                modes = Series.Of(
                    equations.Harmonics,
                    equations.ModeCount,
                    (h, mode) => mode < drives[h].Values.Rows ? drives[h][mode, patch] * Series.Harmonic(inverses, h, mode) : 0
                );
            equations.Shapes.AddProduct(modes, u, rows.Watched);
            for (int t = 0; t < terms; t++)
            {
                Coupling flexed = patchMotions[(t + 1) / 2];
                bool real = t == 0 || t % 2 == 1;
                foreach (int row in rows.Watched)
                    foreign[row * terms + t, patch] = u[t, row] + (real ? flexed[row, patch].Real : flexed[row, patch].Imaginary);
                foreach (int row in members)
                {
                    matrix[t * m + patch, t * m + patch] += 1 / equations.Joint.Working[row];
                    for (int other = row - row % d, k = 0; k < d && real; k++, other++)
                        foreign[other * terms + t, patch] -= own[other, row % d] / equations.Joint.Working[row];
                }
            }
            for (int i = 0; i < Controls.Count; i++)
                for (int t = 0; t < terms && constraints[i].OnModes is { } weights; t++)
                    matrix[m * terms + i, t * m + patch] = Weighted(weights, modes, t);
        }
        foreach (var (patch, members) in patches.Index())
            foreach (int row in members)
                for (int t = 0; t < terms; t++)
                    for (int k = 0, source = row - row % d; k < d; k++, source++)
                        AddProduct(matrix.Row(t * m + patch), rows.Coupling(row, t).Slice(k * terms, terms), foreign, source * terms);
        var none = new DenseMatrix(terms, n);
        for (int control = 0; control < Controls.Count; control++)
            foreach (var (i, entry) in Restrict(Respond(none, none, Controls.Unit(control), 0)).Index())
                matrix[i, m * terms + control] = entry;
        return factors.Factor();
    }

    /// <summary>A weighted sum of the response to one term, from the response to a unit cosine of each harmonic.</summary>
    private static double Weighted(DenseMatrix weights, DenseMatrix response, int term) =>
        term == 0 ? Vectors.Dot(weights.Row(0), response.Row(0))
        : term % 2 == 1 ? Vectors.Dot(weights.Row(term), response.Row(term)) + Vectors.Dot(weights.Row(term + 1), response.Row(term + 1))
        : Vectors.Dot(weights.Row(term), response.Row(term - 1)) - Vectors.Dot(weights.Row(term - 1), response.Row(term));

    /// <summary>target += slope × receptance, where the receptance of each harmonic is a complex number for each patch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddProduct(Span<double> target, ReadOnlySpan<double> slope, DenseMatrix receptances, int first)
    {
        if (!slope.ContainsAnyExcept(0.0))
            return;
        int m = receptances.Columns;
        Vectors.AddScaled(target[..m], slope[0], receptances.Row(first));
        for (int re = 1, im = 2; re < terms; re += 2, im += 2)
        {
            ReadOnlySpan<double> real = receptances.Row(first + re),
                imaginary = receptances.Row(first + im);
            Vectors.AddScaled(target.Slice(re * m, m), slope[re], real);
            Vectors.AddScaled(target.Slice(re * m, m), slope[im], imaginary);
            Vectors.AddScaled(target.Slice(im * m, m), -slope[re], imaginary);
            Vectors.AddScaled(target.Slice(im * m, m), slope[im], real);
        }
    }
}
