using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Waves;

/// <summary>
/// A sector in a wave round its wheel (Thomas): the cuts are joined with a phase, so the stiffness is Hermitian. Only the rim is
/// factored for it. All vectors are nodal, and stand for the real part of u exp(iωt). The wave with the opposite phase is the conjugate.
/// </summary>
internal sealed class SectorWave
{
    /// <summary>A smaller factor in the equation of a cut is round-off.</summary>
    private const double Negligible = 1e-9;

    /// <summary>Of the complex loads that are solved for at once.</summary>
    private const int Batch = 8;

    /// <summary>Over the real parts of the rim's displacements, and then the imaginary ones.</summary>
    private readonly DofMap joined;
    private readonly CholeskyFactor factor;
    private readonly int size;

    /// <param name="lobes">As <see cref="Sector.Lead"/> counts them. Zero for a model that is no sector.</param>
    /// <exception cref="FactorisationException">The shifted stiffness is not positive definite.</exception>
    public SectorWave(OpenSector open, int lobes)
    {
        using Profile.Phase phase = open.Model.Profile.Time("join the cuts");
        Open = open;
        size = open.Stiffness.Rows;
        Sector? sector = Model.Model.Sector;
        Rows = new WaveRows(Model.Contacts, sector?.Lead(lobes) ?? 1);
        IEnumerable<Restraint> Join(Restraint cut)
        {
            Complex lead = sector!.Lead(lobes * sector.Ahead(cut.Turning!.Value));
            return Parted(cut.Terms.Select((term, k) => (term.Dof, (k == 0 ? 1 : lead) * term.Factor)))
                .Select(terms => new Restraint(Array.FindAll(terms, term => Math.Abs(term.Factor) > Negligible), cut.Origin));
        }

        joined = new DofMap(2 * size, [.. open.Cuts.SelectMany(Join)]);
        factor =
            CholeskyFactor.Of(RimStiffness(), Model.Backend.Product) ?? throw new FactorisationException("the stiffness is not positive");
    }

    public OpenSector Open { get; }

    public LinearisedModel Model => Open.Model;

    /// <summary>The motion of the contacts, and the nodal forces of their tractions.</summary>
    public WaveRows Rows { get; }

    /// <summary>(K + σM)⁻¹ times each load.</summary>
    public ComplexVector[] Solve(ComplexVector[] loads) =>
        [.. loads.Chunk(Batch).SelectMany(some => ComplexVector.Paired(Open.Solve(ComplexVector.Parts(some), OnRim)))];

    /// <summary>M times each vector.</summary>
    public ComplexVector[] Weigh(ComplexVector[] vectors) => ComplexVector.Paired(Model.Mass.Multiply(ComplexVector.Parts(vectors)));

    /// <summary>The lowest modes, each with a unit mass in the sector. The values, and the bound of what is wanted, are ω².</summary>
    /// <exception cref="FactorisationException">The shifted stiffness is not positive definite.</exception>
    public HermitianPairs Modes(Wanted wanted)
    {
        using Profile.Phase phase = Model.Profile.Time("find modes");
        HermitianPairs found =
            new HermitianLanczos(Model.Model.Mesh.DofCount, Solve, Weigh).Lowest(wanted with { Bound = wanted.Bound + Open.Shift })
            ?? throw new FactorisationException("the stiffness is not positive");
        return found with { Values = [.. found.Values.Zip(found.Vectors, Unshifted)] };
    }

    /// <summary>Some modes, and after them pseudo-modes that hold the static response of all others to some loads.</summary>
    public HermitianPairs Augmented(HermitianPairs modes, ComplexVector[] loads)
    {
        ComplexVector[] inertia = Weigh(modes.Vectors);
        ComplexVector[] rest = Array.ConvertAll(loads, load => load.Times(1));
        Complex[,] shares = ComplexVector.Dots(modes.Vectors, loads);
        ComplexVector.Add(rest, inertia, (i, j) => -shares[i, j]);
        ComplexVector[] residuals = Solve(rest);
        Complex[,] strays = ComplexVector.Dots(inertia, residuals);
        ComplexVector.Add(residuals, modes.Vectors, (i, j) => -strays[i, j]);

        // Each is measured by the work of its whole load, so that one which the modes already hold is dropped.
        Complex[,] work = ComplexVector.Dots(residuals, rest);
        double Whole(int j) =>
            work[j, j].Real + modes.Values.Select((value, i) => Math.Pow(shares[i, j].Magnitude, 2) / (value + Open.Shift)).Sum();
        double[] scales = [.. loads.Select((_, j) => Whole(j) > 0 ? 1 / Math.Sqrt(Whole(j)) : 0)];
        HermitianPairs axes = HermitianPairs.Of(loads.Length, (i, j) => scales[i] * scales[j] * work[i, j]);
        ComplexVector Mix(double value, ComplexVector axis) =>
            ComplexVector.Of([.. scales.Select((scale, i) => scale * axis[i] / Math.Sqrt(value))]);
        ComplexVector[] stiff = ComplexVector.Combine(
            residuals,
            [.. axes.Values.Zip(axes.Vectors).Where(axis => axis.First > 1e-9).Select(axis => Mix(axis.First, axis.Second))]
        );
        Complex[,] mass = ComplexVector.Dots(stiff, Weigh(stiff));
        HermitianPairs inverse = HermitianPairs.Of(stiff.Length, (i, j) => mass[i, j]);
        int[] kept = [.. Enumerable.Range(0, inverse.Count).Reverse().Where(k => inverse.Values[k] > 0)];
        return new HermitianPairs(
            [.. modes.Values, .. kept.Select(k => 1 / inverse.Values[k] - Open.Shift)],
            [
                .. modes.Vectors,
                .. ComplexVector.Combine(stiff, [.. kept.Select(k => inverse.Vectors[k].Times(1 / Math.Sqrt(inverse.Values[k])))]),
            ]
        );
    }

    /// <summary>B (K + σM)⁻¹ Bᴴ between the rows of the contacts, of a sector whose contacts are not stuck.</summary>
    public (DenseMatrix Real, DenseMatrix Imaginary) Flexibility()
    {
        int count = Model.Contacts.Count;
        ComplexVector RimForces(int row)
        {
            ComplexVector forces = ComplexVector.Zero(size);
            Vectors.AddScaled(forces.Real, -1, Open.Flexibility.Row(size + row));
            foreach (var (dof, own) in Rows.Terms(row))
            {
                foreach (var (place, share) in Open.OnRim(dof))
                {
                    forces.Real[place] += share * own.Real;
                    forces.Imaginary[place] -= share * own.Imaginary;
                }
            }
            return forces;
        }

        ComplexVector[] forces = Workers.Map(count, 16, RimForces);
        Complex[,] sums = ComplexVector.Dots(
            forces,
            [.. forces.Chunk(Batch).SelectMany(some => ComplexVector.Paired(OnRim(ComplexVector.Parts(some))))]
        );
        var (real, imaginary) = (new DenseMatrix(count, count), new DenseMatrix(count, count));
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
            {
                real[i, j] = sums[i, j].Real + Open.Flexibility[size + i, size + j];
                imaginary[i, j] = sums[i, j].Imaginary;
            }
        }
        return (real, imaginary);
    }

    /// <summary>True where pressures that are not conservative would change some of its modes, which leave them out.</summary>
    public bool NeedsSkew(HermitianPairs modes)
    {
        ComplexVector[] forces = Model.HasSkew ? Array.ConvertAll(modes.Vectors, mode => mode.Map(Model.SkewForces)) : [];
        double Share(ComplexVector u, int k) => u.Dot(forces[k]).Real / (modes.Values[k] == 0 ? Open.Shift : Math.Abs(modes.Values[k]));
        return Solve(forces).Select(Share).Any(share => share > ModalBasis.ToleratedSkew);
    }

    /// <summary>The real and the imaginary part of a complex sum of nodal displacements, over those of the rim.</summary>
    private Term[][] Parted(IEnumerable<(int Dof, Complex Factor)> sum)
    {
        List<Term> real = [];
        List<Term> imaginary = [];
        foreach (var (dof, own) in sum)
        {
            foreach (var (place, share) in Open.OnRim(dof))
            {
                real.AddRange(new Term(place, share * own.Real), new Term(size + place, -share * own.Imaginary));
                imaginary.AddRange(new Term(size + place, share * own.Real), new Term(place, share * own.Imaginary));
            }
        }
        return
        [
            [.. real],
            [.. imaginary],
        ];
    }

    private DenseMatrix RimStiffness()
    {
        int count = joined.EquationCount;
        var parts = Enumerable
            .Range(0, 2 * size)
            .SelectMany(part => joined.Reduced([new Term(part, 1)]).Select(share => (Part: part, Share: share)))
            .ToLookup(own => own.Share.Equation);
        var matrix = new DenseMatrix(count, count);
        Workers.Ranges(
            count,
            16,
            (first, end) =>
            {
                double[] forces = new double[2 * size];
                for (int equation = first; equation < end; equation++)
                {
                    Array.Clear(forces);
                    foreach (var (part, share) in parts[equation])
                        Vectors.AddScaled(forces.AsSpan(part / size * size, size), share.Factor, Open.Stiffness.Row(part % size));
                    joined.Gather(forces).CopyTo(matrix.Row(equation));
                }
            }
        );
        foreach (int row in Open.Crossing)
        {
            foreach (Term[] stretch in Parted(Rows.Terms(row)))
            {
                Share[] shares =
                [
                    .. joined.Reduced(stretch).GroupBy(own => own.Equation, (key, all) => new Share(key, all.Sum(own => own.Factor))),
                ];
                foreach (Share a in shares)
                    foreach (Share b in shares)
                        matrix[a.Equation, b.Equation] += a.Factor * b.Factor / Model.Contacts.Compliances[row];
            }
        }
        return matrix;
    }

    /// <summary>The rim's displacements under its forces, both as real and imaginary parts in turn.</summary>
    private double[][] OnRim(double[][] forces)
    {
        double[][] solutions = [.. forces.Chunk(2).Select(pair => joined.Gather([.. pair[0], .. pair[1]]))];
        factor.Solve(solutions);
        double[][] Scatter(double[] solution)
        {
            double[] both = new double[2 * size];
            joined.Scatter(solution, both);
            return [both[..size], both[size..]];
        }

        return [.. solutions.SelectMany(Scatter)];
    }

    /// <summary>Zero where it is within the round-off of the stiffness, as that of a rigid motion is.</summary>
    private double Unshifted(double value, ComplexVector mode)
    {
        double scale = 0;
        for (int dof = 0; dof < mode.Length; dof++)
            if (Open.Dofs.EquationOf(dof) is >= 0 and var equation)
                scale += Math.Abs(Open.Diagonal[equation]) * (mode.Real[dof] * mode.Real[dof] + mode.Imaginary[dof] * mode.Imaginary[dof]);
        return Math.Abs(value - Open.Shift) < 1e-14 * scale + 1e-9 * Open.Shift ? 0 : value - Open.Shift;
    }
}
