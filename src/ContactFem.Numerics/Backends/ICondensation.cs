namespace ContactFem.Numerics.Backends;

/// <summary>A factored matrix K, condensed onto its border B.</summary>
internal interface ICondensation : ILinearSolver
{
    /// <summary>B K⁻¹ Bᵀ: the Schur complement of the bordered matrix, with the sign changed.</summary>
    DenseMatrix Flexibility { get; }

    /// <summary>K⁻¹ (b + Bᵀλ), for the λ that answers B K⁻¹ b. A library that can stop halfway does it in the time of one solve.</summary>
    /// <param name="answer">May be asked again, with a corrected value. The last answer counts.</param>
    double[] Solve(ReadOnlySpan<double> load, SparseRows border, Func<double[], double[]> answer) => SolveTwice(load, border, answer);

    /// <summary>The same for each row of a matrix, in its place.</summary>
    /// <param name="answer">Is asked once, with every B K⁻¹ b, and gives a λ for each.</param>
    void Solve(DenseMatrix loads, SparseRows border, Func<double[][], double[][]> answer)
    {
        Solve(loads);
        var forces = new DenseMatrix(loads.Rows, loads.Columns);
        foreach (var (k, own) in answer([.. Enumerable.Range(0, loads.Rows).Select(k => border.Times(loads.Row(k)))]).Index())
            border.AddTransposed(own, forces.Row(k));
        Solve(forces);
        Vectors.AddScaled(loads.Values.AsSpan(0, forces.Values.Length), 1, forces.Values);
    }
}
