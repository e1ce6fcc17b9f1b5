using ContactFem.Numerics.Backends.Embedded;
using ContactFem.Numerics.Dense;
using ContactFem.Numerics.Sparse;

namespace ContactFem.Numerics.Backends;

/// <summary>The seam to a library of linear algebra.</summary>
internal interface IBackend
{
    /// <summary>The word that selects it with --solver.</summary>
    string Name { get; }

    IMatrixProduct Product { get; }

    /// <summary>Its operations in a second when it factors, as a multiple of those of a sparse product.</summary>
    double FactorSpeed => 20;

    /// <summary>A larger factor is held in single precision by <see cref="CondenseRoughly"/>.</summary>
    double MostDoubleBytes => double.PositiveInfinity;

    /// <summary>Factors a positive definite K and condenses it onto the rows B of a border, which may be empty.</summary>
    /// <exception cref="FactorisationException">The library found K singular, or failed.</exception>
    ICondensation Condense(SymmetricMatrix matrix, SparseRows border);

    /// <summary>The same, but a large factor may be a <see cref="RefinedCondensation"/>, whose flexibility is rough.</summary>
    ICondensation CondenseRoughly(SymmetricMatrix matrix, SparseRows border) => Condense(matrix, border);

    IComplexSolver ComplexSolver(SymmetricMatrix pattern) => new EmbeddedComplexSolver(pattern);
}

/// <summary>A factored matrix K with its border B.</summary>
internal interface ICondensation : IDisposable
{
    /// <summary>B K⁻¹ Bᵀ: the Schur complement of the bordered matrix, with the sign changed.</summary>
    DenseMatrix Flexibility { get; }

    /// <summary>K⁻¹ b. One thread at a time.</summary>
    double[] Solve(ReadOnlySpan<double> load)
    {
        var loads = new DenseMatrix(1, load.Length, load.ToArray());
        Solve(loads);
        return loads.Values;
    }

    /// <summary>Replaces each row b by K⁻¹ b. Several at once cost little more than one.</summary>
    void Solve(DenseMatrix loads);

    /// <summary>K⁻¹ (b + Bᵀλ), for the λ that answers B K⁻¹ b. A library that can stop halfway does it in the time of one solve.</summary>
    /// <param name="answer">May be asked again, with a corrected value. The last answer counts.</param>
    double[] Solve(ReadOnlySpan<double> load, SparseRows border, Func<double[], double[]> answer) => SolveTwice(load, border, answer);

    /// <summary>The same by two solves, which serves any border.</summary>
    sealed double[] SolveTwice(ReadOnlySpan<double> load, SparseRows border, Func<double[], double[]> answer)
    {
        double[] solution = Solve(load),
            forces = new double[load.Length];
        border.AddTransposed(answer(border.Times(solution)), forces);
        if (border.Count > 0)
            Vectors.AddScaled(solution, 1, Solve(forces));
        return solution;
    }

    /// <summary>
    /// Takes new values, and saves the ordering. False, with nothing changed, if the pattern differs or there is no gain.
    /// </summary>
    /// <exception cref="FactorisationException">The library found K singular, or failed.</exception>
    bool TryRefactor(SymmetricMatrix matrix, SparseRows border) => false;
}

internal sealed class FactorisationException(string message) : Exception(message);
