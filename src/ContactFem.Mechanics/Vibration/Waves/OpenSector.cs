namespace ContactFem.Mechanics.Vibration.Waves;

/// <summary>
/// K + σM of a sector whose cuts are not joined, condensed onto its rim: the equations that anything links to other sectors.
/// The rest is real and the same in every wave, so it is factored once. A model that is no sector has no rim.
/// </summary>
internal sealed class OpenSector : IDisposable
{
    private readonly ICondensation factor;

    /// <summary>The stiffness between the rim and the rest, and then the rows of any contacts that are left free.</summary>
    private readonly SparseRows border = new();

    /// <summary>The equation of each place on the rim, and the place of each equation, or −1.</summary>
    private readonly int[] rim;
    private readonly int[] places;
    private double[] buffer = [];

    /// <exception cref="FactorisationException">The stiffness is singular with the rim held.</exception>
    private OpenSector(LinearisedModel model, bool stuck, double shift)
    {
        (Model, IsStuck, Shift) = (model, stuck, shift);
        ContactSprings contacts = model.Contacts;
        Cuts = [.. model.Dofs.Restraints.Where(restraint => restraint.Turning is not null)];
        Dofs = new DofMap(model.Model.Mesh.DofCount, [.. model.Dofs.Restraints.Where(restraint => restraint.Turning is null)]);
        var held = Enumerable
            .Range(0, stuck ? contacts.Count : 0)
            .Where(row => contacts.Holds[row])
            .ToLookup(row => WaveRows.Crosses(contacts, row));
        Crossing = [.. held[true]];
        SymmetricMatrix matrix = model.Stiffness(
            Dofs,
            held[false].Select(row => new Spring(contacts.Terms(row), 1 / contacts.Compliances[row])),
            shift
        );
        Diagonal = [.. Enumerable.Range(0, Dofs.EquationCount).Select(i => matrix.Diagonal(i))];

        using Profile.Phase phase = model.Profile.Time("factor and condense");
        var crossing = stuck ? Crossing : Enumerable.Range(0, contacts.Count).Where(row => WaveRows.Crosses(contacts, row));
        var linked = Cuts.SelectMany(cut => cut.Terms).Concat(crossing.SelectMany(contacts.Terms));
        rim = [.. Dofs.Reduced(linked).Select(share => share.Equation).Distinct().Order()];
        places = [.. Diagonal.Select(_ => -1)];
        foreach (var (place, equation) in rim.Index())
            places[equation] = place;
        Stiffness = new DenseMatrix(rim.Length, rim.Length);
        SymmetricMatrix inner = Split(matrix);
        for (int row = 0; row < (stuck ? 0 : contacts.Count); row++)
            border.Add(
                Dofs.Reduced(contacts.Terms(row)).Where(share => places[share.Equation] < 0).Select(share => (share.Equation, share.Factor))
            );
        factor = model.Backend.Condense(inner, border);
        model.Profile.Count("sparse factorisations");
        for (int place = 0; place < rim.Length; place++)
            Vectors.AddScaled(Stiffness.Row(place), -1, factor.Flexibility.Row(place));
    }

    public LinearisedModel Model { get; }

    /// <summary>True with the closed contacts as springs, and false for the bodies alone.</summary>
    public bool IsStuck { get; }

    /// <summary>σ, which lets bodies be free.</summary>
    public double Shift { get; }

    /// <summary>Under all restraints but the <see cref="Cuts"/>.</summary>
    public DofMap Dofs { get; }

    public Restraint[] Cuts { get; }

    /// <summary>The rows of stuck contacts that reach into other sectors. Their springs are not in the stiffness.</summary>
    public int[] Crossing { get; }

    /// <summary>Of K + σM on the equations.</summary>
    public double[] Diagonal { get; }

    /// <summary>Between the places on the rim, with all the rest in balance.</summary>
    public DenseMatrix Stiffness { get; }

    /// <summary>
    /// With the rim held. Its first rows are the rim's forces and the others the motion of the contacts' rows, where those are free.
    /// </summary>
    public DenseMatrix Flexibility => factor.Flexibility;

    /// <summary>
    /// The sector at the least shift with which some work succeeds. The work must find the modes of each wave that it needs.
    /// </summary>
    /// <exception cref="FactorisationException">No shift makes the stiffness positive definite.</exception>
    public static OpenSector Stable(LinearisedModel model, bool stuck, Action<OpenSector> work)
    {
        double shift = ModalBasis.FirstShift(model.Model);
        for (int attempt = 1; ; attempt++, shift *= 30)
        {
            OpenSector? sector = null;
            try
            {
                work(sector = new OpenSector(model, stuck, shift));
                return sector;
            }
            catch (Exception error)
            {
                // A load beyond buckling gives negative eigenvalues, which a larger shift lifts.
                sector?.Dispose();
                if (error is not FactorisationException || attempt == ModalBasis.MaxShifts)
                    throw;
            }
        }
    }

    /// <summary>What a nodal displacement has of each place on the rim.</summary>
    public IEnumerable<Share> OnRim(int dof) =>
        Dofs.Reduced([new Term(dof, 1)])
            .Where(share => places[share.Equation] >= 0)
            .Select(share => share with { Equation = places[share.Equation] });

    /// <summary>The nodal displacements under some nodal forces. One thread at a time.</summary>
    /// <param name="answer">Gives the displacements of the rim, from the forces that it would have to bear if it were held.</param>
    public double[][] Solve(double[][] loads, Func<double[][], double[][]> answer)
    {
        if (buffer.Length < loads.Length * places.Length)
            buffer = new double[loads.Length * places.Length];
        var block = new DenseMatrix(loads.Length, places.Length, buffer);
        double[][] onRim = Workers.Map(
            loads.Length,
            1,
            k =>
            {
                Dofs.Gather(loads[k]).CopyTo(block.Row(k));
                return Array.ConvertAll(rim, equation => block[k, equation]);
            }
        );
        factor.Solve(
            block,
            border,
            watched =>
            {
                foreach (var (forces, inner) in onRim.Zip(watched))
                    Vectors.AddScaled(forces, -1, inner);
                onRim = answer(onRim);
                return Array.ConvertAll(
                    onRim,
                    double[] (moved) => [.. moved.Select(value => -value), .. new double[border.Count - rim.Length]]
                );
            }
        );
        Model.Profile.Count("block solves");
        return Workers.Map(
            loads.Length,
            1,
            k =>
            {
                foreach (var (place, equation) in rim.Index())
                    block[k, equation] = onRim[k][place];
                double[] u = new double[loads[k].Length];
                Dofs.Scatter(block.Row(k), u);
                return u;
            }
        );
    }

    public void Dispose() => factor.Dispose();

    /// <summary>Moves the rim's entries into its stiffness and the border. In what is left, its equations stand by themselves.</summary>
    private SymmetricMatrix Split(SymmetricMatrix matrix)
    {
        List<(int, double)>[] links = Array.ConvertAll(rim, _ => new List<(int, double)>());
        int[] starts = new int[matrix.Size + 1];
        int kept = 0;
        for (int i = 0; i < matrix.Size; starts[++i] = kept)
        {
            for (int p = matrix.RowStarts[i]; p < matrix.RowStarts[i + 1]; p++)
            {
                var (j, value) = (matrix.Columns[p], matrix.Values[p]);
                if (places[i] >= 0 && places[j] >= 0)
                    Stiffness[places[i], places[j]] = Stiffness[places[j], places[i]] = value;
                else if (places[i] >= 0 || places[j] >= 0)
                    links[Math.Max(places[i], places[j])].Add((places[i] < 0 ? i : j, value));
                if (i != j && (places[i] >= 0 || places[j] >= 0))
                    continue;
                matrix.Columns[kept] = j;
                matrix.Values[kept++] = places[i] < 0 ? value : 1;
            }
        }
        Array.ForEach(links, own => border.Add(own));
        return new SymmetricMatrix(starts, matrix.Columns[..kept], matrix.Values[..kept]);
    }
}
