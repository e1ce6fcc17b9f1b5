namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>A real matrix, or a complex one whose rows are their real parts and then the negatives of their imaginary ones.</summary>
internal sealed record Coupling(DenseMatrix Values, bool IsComplex)
{
    public int Inputs => Values.Columns / (IsComplex ? 2 : 1);

    public Complex this[int row, int input] => new(Values[row, input], IsComplex ? -Values[row, Inputs + input] : 0);

    /// <summary>Its conjugate transpose.</summary>
    public Coupling Adjoint()
    {
        var adjoint = new DenseMatrix(Inputs, (IsComplex ? 2 : 1) * Values.Rows);
        for (int row = 0; row < Values.Rows; row++)
            for (int column = 0; column < Values.Columns; column++)
                adjoint[column % Inputs, column / Inputs * Values.Rows + row] = (column < Inputs ? 1 : -1) * Values[row, column];
        return this with { Values = adjoint };
    }

    /// <summary>What the matrix's rows multiply to give one term of a product with some series.</summary>
    public void Lift(DenseMatrix series, int term, Span<double> lifted)
    {
        series.Row(term)[..Inputs].CopyTo(lifted);
        if (IsComplex && term % 2 == 1)
            series.Row(term + 1)[..Inputs].CopyTo(lifted[Inputs..]);
        else if (IsComplex)
            Vectors.AddScaled(lifted[Inputs..], -1, series.Row(term - 1));
    }
}

/// <summary>A matrix for each harmonic, from the mean on. Harmonics that share theirs are multiplied in one pass over it.</summary>
internal sealed class HarmonicMatrix(Coupling[] harmonics)
{
    private readonly (Coupling Matrix, int[] Terms, int[] Rows)[] groups =
    [
        .. Enumerable
            .Range(0, 2 * harmonics.Length - 1)
            .GroupBy(term => harmonics[(term + 1) / 2])
            .Select(group => (group.Key, group.ToArray(), Enumerable.Range(0, group.Key.Values.Rows).ToArray())),
    ];

    public Coupling this[int harmonic] => harmonics[harmonic];

    public HarmonicMatrix Select(Func<Coupling, Coupling> change)
    {
        var changed = harmonics.Distinct().ToDictionary(own => own, change);
        return new HarmonicMatrix(Array.ConvertAll(harmonics, own => changed[own]));
    }

    /// <summary>sums += this × series.</summary>
    /// <param name="rows">Those that are wanted; null for all.</param>
    public void AddProduct(DenseMatrix series, DenseMatrix sums, int[]? rows = null)
    {
        if (!series.Values.AsSpan().ContainsAnyExcept(0.0))
            return;
        foreach (var (matrix, terms, all) in groups)
        {
            var lifted = new DenseMatrix(terms.Length, matrix.Values.Columns);
            for (int i = 0; i < terms.Length; i++)
                matrix.Lift(series, terms[i], lifted.Row(i));
            RowProducts.Add(matrix.Values, rows ?? all, lifted, sums, terms);
        }
    }
}
