using ContactFem.Mechanics.Vibration.Waves;
using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>A sector in a wave: <see cref="CondensedDynamics"/> and <see cref="StuckJoint"/> with Hermitian matrices.</summary>
internal sealed class WaveBodies : IHarmonicBodies
{
    private readonly SectorWave wave;

    /// <summary>Those of the bodies without their contacts, with their ω² + σ.</summary>
    private readonly HermitianPairs free;

    /// <summary>For each stuck mode, the shares of the free ones.</summary>
    private readonly ComplexVector[] mixes;

    /// <exception cref="FactorisationException">The stiffness is not positive, or the rows' flexibility is singular.</exception>
    /// <exception cref="WaveException">The stiffness is unsymmetric.</exception>
    public WaveBodies(SectorWave wave, Wanted wanted, double[] compliances, double[] working, ComplexVector forces)
    {
        this.wave = wave;
        HermitianPairs found = wave.Modes(wanted);
        if (wave.NeedsSkew(found))
            throw new WaveException("a pressure that ends at a free edge makes the stiffness unsymmetric");
        Reach = found.Count < wanted.Min ? double.PositiveInfinity : found.Values[^1];
        using Profile.Phase phase = wave.Model.Profile.Time("factor and condense");
        free = Orthogonal(found);
        ComplexVector[] shapes = Array.ConvertAll(free.Vectors, Watch);
        ComplexVector residual = Residuals([forces])[0];
        double[] stiffness = [.. wave.Model.Contacts.Holds.Zip(working, (holds, soft) => holds ? 1 / soft : 0)];
        ComplexVector Resistance(ComplexVector u) => u.Map(part => [.. part.Zip(stiffness, (moved, own) => moved * own)]);
        var (flexibility, held) = Hold(shapes, [.. shapes, Watch(residual)], compliances, working, stiffness);
        Complex[,] springs = ComplexVector.Dots(shapes, [.. held[..^1].Select(Resistance)]);
        (double[] eigenvalues, mixes) = HermitianPairs.Of(
            free.Count,
            (i, j) => springs[i, j] + (i == j ? free.Values[i] - wave.Open.Shift : 0)
        );
        ComplexVector[] stuck = ComplexVector.Combine(held[..^1], mixes);
        var drives = new Coupling(VectorSets.Stack([.. stuck.Select(double[] (shape) => [.. shape.Real, .. shape.Imaginary])]), true);
        Receptance = new Receptance(eigenvalues, flexibility, drives.Adjoint(), drives);
        ComplexVector onFree = ComplexVector.Of([.. free.Vectors.Select(mode => mode.Dot(forces))]),
            resistance = Resistance(Watch(residual));
        Loads = new LoadEffect(
            ComplexVector.Of([.. mixes.Zip(stuck, (mix, shape) => mix.Dot(onFree) - shape.Dot(resistance))]),
            held[^1],
            residual
        );
    }

    public Receptance Receptance { get; }

    public LoadEffect Loads { get; }

    public double Reach { get; }

    public Func<ComplexVector, ComplexVector, Complex> Pickup(double[] weights)
    {
        ComplexVector load = ComplexVector.Of(weights),
            onModes = ComplexVector.Of([.. free.Vectors.Select(mode => mode.Dot(load))]),
            onRows = Watch(Residuals([load])[0]);
        return (modes, tractions) => onModes.Dot(ComplexVector.Combine(mixes, [modes])[0]) + onRows.Dot(tractions);
    }

    public ComplexVector[] Recover(ComplexVector[] modes, ComplexVector[] tractions)
    {
        ComplexVector[] u = Residuals([.. tractions.Select(own => wave.Rows.Spread(own.ToArray(), wave.Model.Model.Mesh.DofCount))]),
            shares = ComplexVector.Combine(mixes, modes);
        ComplexVector.Add(u, free.Vectors, (j, k) => shares[k][j]);
        return u;
    }

    private ComplexVector Watch(ComplexVector u) => ComplexVector.Of(wave.Rows.Watch(u));

    /// <summary>The static nodal displacements that some forces cause in the modes that are left out.</summary>
    private ComplexVector[] Residuals(ComplexVector[] forces)
    {
        ComplexVector[] u = wave.Solve(forces);
        Complex[,] shares = ComplexVector.Dots(free.Vectors, forces);
        ComplexVector.Add(u, free.Vectors, (j, k) => -shares[j, k] / free.Values[j]);
        return u;
    }

    /// <summary>One more solve makes the modes exactly orthogonal in the stiffness, so they leave a positive flexibility.</summary>
    private HermitianPairs Orthogonal(HermitianPairs modes)
    {
        ComplexVector[] inertia = wave.Weigh([
                .. modes.Vectors.Zip(modes.Values, (mode, value) => mode.Times(Math.Sqrt(value + wave.Open.Shift))),
            ]),
            solved = wave.Solve(inertia);
        Complex[,] work = ComplexVector.Dots(solved, inertia);
        HermitianPairs axes = HermitianPairs.Of(modes.Count, (i, j) => work[i, j]);
        ComplexVector[] stiff = ComplexVector.Combine(
            solved,
            [.. axes.Vectors.Zip(axes.Values, (axis, value) => axis.Times(1 / Math.Sqrt(value)))]
        );
        Complex[,] mass = ComplexVector.Dots(stiff, wave.Weigh(stiff));
        HermitianPairs inverse = HermitianPairs.Of(modes.Count, (i, j) => mass[i, j]);
        return new HermitianPairs(
            [.. inverse.Values.Select(value => 1 / value)],
            ComplexVector.Combine(stiff, [.. inverse.Vectors.Zip(inverse.Values, (mix, value) => mix.Times(1 / Math.Sqrt(value)))])
        );
    }

    /// <summary>The flexibility, and what is left of some displacements of the rows, once those that hold have resisted.</summary>
    private (Coupling Flexibility, ComplexVector[] Held) Hold(
        ComplexVector[] shapes,
        ComplexVector[] motions,
        double[] compliances,
        double[] working,
        double[] stiffness
    )
    {
        // The equations are those of the real parts, and then of the imaginary ones.
        int n = working.Length;
        var (real, imaginary) = wave.Flexibility();
        var factors = new LuFactors(wave.Model.Backend.Product);
        DenseMatrix matrix = factors.Reset(2 * n),
            sides = new(2 * n, n + motions.Length);
        for (int column = 0; column < n; column++)
        {
            // A row of a Hermitian matrix is the conjugate of its column. Only one triangle is read, so round-off cannot spoil that.
            ComplexVector own = new ComplexVector(real.Row(column).ToArray(), imaginary.Row(column).ToArray()).Conjugate;
            for (int j = 0; j < shapes.Length; j++)
                own.AddScaled(-Complex.Conjugate(shapes[j][column]) / free.Values[j], shapes[j]);
            for (int row = 0; row <= column; row++)
            {
                sides[row, column] = sides[column, row] = own.Real[row];
                sides[n + row, column] = row == column ? 0 : own.Imaginary[row];
                sides[n + column, row] = -sides[n + row, column];
            }
        }
        for (int row = 0; row < n; row++)
        {
            for (int column = 0; column < n; column++)
            {
                double diagonal =
                    row != column ? 0
                    : stiffness[row] > 0 ? compliances[row] * stiffness[row]
                    : 1;
                matrix[row, column] = matrix[n + row, n + column] = sides[row, column] * stiffness[column] + diagonal;
                matrix[n + row, column] = sides[n + row, column] * stiffness[column];
                matrix[row, n + column] = -matrix[n + row, column];
            }
            sides[row, row] += compliances[row] - working[row];
            for (int k = 0; k < motions.Length; k++)
            {
                sides[row, n + k] = motions[k].Real[row];
                sides[n + row, n + k] = motions[k].Imaginary[row];
            }
        }
        if (!factors.Factor())
            throw new FactorisationException("the flexibility of the contacts is singular");
        factors.Solve(sides);
        var flexibility = new DenseMatrix(n, 2 * n);
        for (int row = 0; row < n; row++)
        {
            sides.Row(row)[..n].CopyTo(flexibility.Row(row));
            Vectors.AddScaled(flexibility.Row(row)[n..], -1, sides.Row(n + row));
        }
        ComplexVector Held(int k) =>
            ComplexVector.Of([.. working.Select((_, row) => new Complex(sides[row, n + k], sides[n + row, n + k]))]);
        return (new Coupling(flexibility, true), [.. motions.Select((_, k) => Held(k))]);
    }
}
