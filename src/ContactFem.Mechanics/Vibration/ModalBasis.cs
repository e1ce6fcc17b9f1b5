using ContactFem.Numerics.Eigen;
using ContactFem.Numerics.Iterative;

namespace ContactFem.Mechanics.Vibration;

/// <summary>The lowest modes on the equations, with the factor of K + σM that found them. The shift σ lets bodies be free.</summary>
internal sealed class ModalBasis : IDisposable
{
    public const int MaxShifts = 8;

    /// <summary>Where only a symmetric stiffness can be solved, a skew one is left out if it changes no ω² by this share.</summary>
    public const double ToleratedSkew = 1e-4;

    /// <summary>A skew stiffness is left out where it changes no ω² by this share, and so no response by much over its root.</summary>
    private const double NegligibleSkew = 1e-8;

    /// <summary>Of ω², twice the share of critical damping that a mode may lack. Close modes that barely couple stay below it.</summary>
    private const double ToleratedGrowth = 1e-3;

    private readonly LinearisedModel model;
    private readonly bool stuck;
    private double skewShare;
    private double[] buffer = [];

    /// <param name="stuck">True with the closed contacts as springs. False for the bodies alone, condensed onto the contacts.</param>
    /// <param name="wanted">Its bound is on ω².</param>
    /// <exception cref="FactorisationException">No shift makes the stiffness positive definite.</exception>
    public ModalBasis(LinearisedModel model, bool stuck, Wanted wanted)
    {
        this.model = model;
        this.stuck = stuck;
        SparseRows border = model.Dofs.Reduced(stuck ? 0 : model.Contacts.Count, model.Contacts.Terms);
        Shift = FirstShift(model.Model);
        for (int attempt = 1; ; attempt++, Shift *= 30)
        {
            Matrix = model.Stiffness(stuck, Shift);
            try
            {
                using (model.Profile.Time("factor and condense"))
                    Factor = model.Backend.Condense(Matrix, border);
                model.Profile.Count("sparse factorisations");
                Find(wanted);
                return;
            }
            catch (FactorisationException) when (attempt < MaxShifts)
            {
                // A load beyond buckling gives negative eigenvalues, which a larger shift lifts.
                Factor?.Dispose();
            }
        }
    }

    public double Shift { get; }

    /// <summary>K + σM.</summary>
    public SymmetricMatrix Matrix { get; }

    public ICondensation Factor { get; }

    /// <summary>The values are ω², and the vectors have a unit mass.</summary>
    public Eigenpairs Modes { get; private set; } = new([], []);

    /// <summary>The left eigenvectors, which give a load's share in each mode. Without a skew stiffness they are the modes.</summary>
    public double[][] Duals { get; private set; } = [];

    /// <summary>True where the symmetric part of the stiffness alone would give other modes.</summary>
    public bool NeedsSkew => skewShare > ToleratedSkew;

    /// <summary>The frequency at which two modes merge and grow; null if none do.</summary>
    public double? Flutter { get; private set; }

    /// <summary>Replaces the modes, on the same factor.</summary>
    /// <exception cref="FactorisationException">The shifted stiffness is not positive definite.</exception>
    public void Find(Wanted wanted)
    {
        using Profile.Phase phase = model.Profile.Time("find modes");
        Eigenpairs found =
            new BlockLanczos(Matrix.Size, Solve, (block, room) => model.Mass.Multiply(block, model.Dofs, room)).Lowest(
                wanted with
                {
                    Bound = wanted.Bound + Shift,
                }
            )
            ?? throw new FactorisationException("the stiffness is not positive");
        Modes = found with { Values = Workers.Map(found.Count, 1, k => Unshifted(found.Values[k], found.Vectors[k])) };
        Duals = Modes.Vectors;
        skewShare = stuck && model.HasSkew ? SkewShare() : 0;
        if (skewShare <= NegligibleSkew)
            return;
        (Complex[] values, double[][] right, Duals) = new FollowerModes(model, Matrix, Solve).Solve(Modes.Vectors);
        Modes = new Eigenpairs([.. values.Zip(right, (value, mode) => Unshifted(value.Real, mode))], right);
        Flutter = values
            .Where(value => Math.Abs(value.Imaginary) > ToleratedGrowth * Math.Abs(value.Real - Shift) + 1e-6 * Shift)
            .Min(value => (double?)Complex.Sqrt(value - Shift).Real / (2 * Math.PI));
    }

    /// <summary>(K + σM)⁻¹ times each load.</summary>
    public double[][] Solve(double[][] loads)
    {
        if (buffer.Length != loads.Length * Matrix.Size)
            buffer = new double[loads.Length * Matrix.Size];
        var block = new DenseMatrix(loads.Length, Matrix.Size, buffer);
        Workers.Each(loads.Length, k => loads[k].CopyTo(block.Row(k)));
        Factor.Solve(block);
        model.Profile.Count("block solves");
        return VectorSets.Rows(block);
    }

    /// <summary>The static response of all other modes to each load.</summary>
    public double[][] Residuals(double[][] loads)
    {
        double[][] inertia = model.Weigh(Modes.Vectors),
            rest = [.. loads.Select(load => load.ToArray())];
        DenseMatrix shares = VectorSets.Dots(Duals, loads);
        VectorSets.Add(rest, inertia, (i, j) => -shares[i, j]);
        double[][] dualInertia = skewShare > NegligibleSkew ? model.Weigh(Duals) : inertia;

        // Each pass leaves σ / (λ + σ) of the error that the shift makes, for the lowest λ that is left.
        double[][] residuals = [.. loads.Select(load => new double[load.Length])];
        double contraction = Shift / (Shift + Math.Max(0, Modes.Values.LastOrDefault()));
        for (int pass = 0; pass < 50 && Math.Pow(contraction, pass) > 1e-5; pass++)
        {
            double[][] forces = model.Weigh(residuals);
            for (int j = 0; j < loads.Length; j++)
            {
                Vectors.Scale(forces[j], Shift);
                Vectors.AddScaled(forces[j], 1, rest[j]);
            }
            residuals = skewShare > NegligibleSkew ? Array.ConvertAll(Solve(forces), WithSkew) : Solve(forces);
            DenseMatrix strays = VectorSets.Dots(dualInertia, residuals);
            VectorSets.Add(residuals, Modes.Vectors, (i, j) => -strays[i, j]);
        }
        return residuals;
    }

    public void Dispose() => Factor.Dispose();

    /// <summary>About the lowest eigenvalue of a cantilever that spans the model and is thirty times as long as it is thick.</summary>
    public static double FirstShift(Model model) =>
        1e-3
        * model.Parts.All.Min(part => part.Material.Modulus / part.Material.Density!.Y.Max())
        / Math.Pow(model.Mesh.Bounds.Extent.Length, 2);

    /// <summary>The largest share by which the skew part changes an ω², to second order. At first order it changes none.</summary>
    private double SkewShare()
    {
        double[][] forces = Array.ConvertAll(Modes.Vectors, model.Skew);
        return Solve(forces).Select((u, k) => Vectors.Dot(u, forces[k]) / (Modes.Values[k] == 0 ? Shift : Math.Abs(Modes.Values[k]))).Max();
    }

    /// <summary>The response of the whole stiffness, from that of its symmetric part.</summary>
    private double[] WithSkew(double[] response)
    {
        double[] Multiply(double[] u)
        {
            double[] sum = Solve([model.Skew(u)])[0];
            Vectors.AddScaled(sum, 1, u);
            return sum;
        }

        return Gmres.Solve(Multiply, response, 1e-8 * Vectors.Norm(response), 200);
    }

    /// <summary>Zero where it is within the round-off of the stiffness, as that of a rigid motion is.</summary>
    private double Unshifted(double value, double[] mode)
    {
        double scale = 0;
        for (int i = 0; i < mode.Length; i++)
            scale += Math.Abs(Matrix.Diagonal(i)) * mode[i] * mode[i];
        return Math.Abs(value - Shift) < 1e-14 * scale + 1e-9 * Shift ? 0 : value - Shift;
    }
}
