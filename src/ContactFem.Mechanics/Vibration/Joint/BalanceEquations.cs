namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>How far a trial is from balance.</summary>
/// <param name="Forces">The rows' tractions less those of the law.</param>
/// <param name="Modes">The force that is out of balance on each mode.</param>
/// <param name="Size">Of the forces, as the root of an energy.</param>
/// <param name="Error">The larger of the two, as a share of the forces that act.</param>
internal sealed record Imbalance(RowMotion Rows, DenseMatrix Forces, DenseMatrix Modes, double Size, double Error);

/// <summary>The equations of harmonic balance on a stuck joint: λ = law(u) in the rows, and Z q = load + drives × d in the modes.</summary>
internal sealed class BalanceEquations
{
    private readonly Receptance[] receptances;

    public BalanceEquations(JointDynamics joint, int harmonics)
    {
        Joint = joint;
        Harmonics = harmonics;
        receptances = [.. Enumerable.Range(0, harmonics + 1).Select(joint.Of)];
        ModeCount = receptances.Max(own => own.Eigenvalues.Length);
        Flexibility = new HarmonicMatrix([.. receptances.Select(own => own.Flexibility)]);
        Shapes = new HarmonicMatrix([.. receptances.Select(own => own.Shapes)]);
        Drives = new HarmonicMatrix([.. receptances.Select(own => own.Drives)]);
        Law = new HarmonicLaw(Contacts, joint.Working, harmonics, joint.Force);
        Weights = [.. Enumerable.Repeat(joint.Working, Terms).SelectMany(working => working.Select(Math.Sqrt))];
        OwnFlexibility = new DenseMatrix(Contacts.Count, Contacts.Dimension);
        Receptance mean = receptances[0];
        for (int row = 0; row < Contacts.Count; row++)
        {
            for (int k = 0, other = row - row % Contacts.Dimension; k < Contacts.Dimension; k++, other++)
            {
                OwnFlexibility[row, k] = mean.Flexibility.Values[row, other];
                foreach (var (j, eigenvalue) in mean.Eigenvalues.Index().Where(mode => mode.Item > Math.Pow(2 * joint.Top, 2)))
                    OwnFlexibility[row, k] += mean.Drives.Values[j, row] * mean.Drives.Values[j, other] / eigenvalue;
            }
        }
    }

    public JointDynamics Joint { get; }

    public ContactSprings Contacts => Joint.Model.Contacts;

    public HarmonicLaw Law { get; }

    public int Harmonics { get; }

    public int Terms => 2 * Harmonics + 1;

    /// <summary>That of the harmonic with the most. The others are filled with modes that nothing drives.</summary>
    public int ModeCount { get; }

    public HarmonicMatrix Flexibility { get; }

    public HarmonicMatrix Shapes { get; }

    public HarmonicMatrix Drives { get; }

    /// <summary>About the u of each row under a unit d in each row of its own point.</summary>
    public DenseMatrix OwnFlexibility { get; }

    /// <summary>For each term of each row, what makes its force the root of an energy, so that large and small points compare.</summary>
    public double[] Weights { get; }

    public HarmonicCoefficients Rest(Controls controls) => new(new(Terms, Contacts.Count), new(Terms, ModeCount), controls);

    /// <summary>A response with other harmonics, as a trial for these.</summary>
    public HarmonicCoefficients Adopt(HarmonicCoefficients x) =>
        new(Series.Resized(x.Forces, Harmonics, Contacts.Count), Series.Resized(x.Modes, Harmonics, ModeCount), x.Controls);

    /// <summary>
    /// The dynamic stiffness Z of each mode at each harmonic. A mode above the sweep is damped as one at its top: its stiffness is
    /// mostly that of stuck contacts, which must not damp the sliding that takes its place.
    /// </summary>
    public DenseMatrix Stiffnesses(Controls at) =>
        Series.Of(
            Harmonics,
            ModeCount,
            (h, mode) =>
            {
                double[] eigenvalues = receptances[h].Eigenvalues;
                double own = eigenvalues[Math.Min(mode, eigenvalues.Length - 1)],
                    square = at.Omega * at.Omega;

                // The least of stiffnesses keeps the mean of a free body from dividing by zero.
                if (h == 0)
                    return Math.Abs(own) < 1e-6 * square ? 1e-6 * square : own;
                double loss = Joint.Damping.Loss(mode, Math.Min(own, Math.Pow(Joint.Top * h, 2)), h * at.Omega);
                return new Complex(own - h * h * square, loss - 2 * at.Gain * h * square);
            }
        );

    /// <summary>What the loads put on the modes, and the u that they cause beside those.</summary>
    public (DenseMatrix OnModes, DenseMatrix OnRows) Loads(Controls at)
    {
        var (real, imaginary) = (receptances[1].Effects[0], receptances[1].Effects[1]);
        var factor = Complex.FromPolarCoordinates(at.Load, at.Phase);
        DenseMatrix Turned(double[] re, double[] im, int columns)
        {
            var terms = new DenseMatrix(Terms, columns);
            for (int i = 0; i < Math.Min(columns, re.Length); i++)
            {
                Complex value = factor * new Complex(re[i], im[i]);
                terms[1, i] = value.Real;
                terms[2, i] = value.Imaginary;
            }
            return terms;
        }

        return (Turned(real.OnModes, imaginary.OnModes, ModeCount), Turned(real.OnRows, imaginary.OnRows, Contacts.Count));
    }

    public RowMotion Rows(HarmonicCoefficients x)
    {
        DenseMatrix u = Loads(x.Controls).OnRows;
        Flexibility.AddProduct(x.Forces, u);
        Shapes.AddProduct(x.Modes, u);
        return Law.Motion(x.Forces, u);
    }

    public Imbalance Evaluate(HarmonicCoefficients x)
    {
        RowMotion rows = Rows(x);
        DenseMatrix forces = Law.Miss(rows),
            elastic = Series.Product(Stiffnesses(x.Controls), x.Modes),
            loads = Loads(x.Controls).OnModes,
            driven = new(Terms, ModeCount, [.. loads.Values]);
        Drives.AddProduct(x.Forces, driven);
        DenseMatrix modes = Series.Sum(elastic, -1, driven);
        static double Share(double miss, double size) => miss == 0 ? 0 : double.IsFinite(miss) ? miss / size : double.PositiveInfinity;
        double[] misses = Norms(forces),
            tractions = Norms(rows.Tractions),
            slips = Norms(x.Forces);

        // Each contact is judged by its own forces, or by those of its slip where they are less.
        double Acting(int pair) =>
            Math.Min(slips[pair], tractions[pair]) + 0.01 * tractions.Max() + 1e-5 * slips[pair] + misses[pair];
        double inertia = x.Omega * x.Omega * x.Size;
        double error = Math.Max(
            misses.Select((miss, pair) => Share(miss, Acting(pair))).DefaultIfEmpty().Max(),
            Share(
                Vectors.Norm(modes.Values),
                Vectors.Norm(loads.Values) + 1e-5 * Vectors.Norm(elastic.Values) + (1e-5 + Math.Abs(x.Controls.Gain)) * inertia
            )
        );
        return new Imbalance(rows, forces, modes, Vectors.Norm(misses), error);
    }

    /// <summary>What gives the harmonics of a weighted sum of the nodal displacements, with the loads at no phase.</summary>
    public Func<HarmonicCoefficients, Complex[]> Pickup(double[] weights)
    {
        var pickups = receptances.Distinct().ToDictionary(own => own, own => own.Pickup(weights));
        Complex direct = receptances[1].Direct(weights);
        return x =>
        {
            DenseMatrix tractions = Rows(x).Tractions,
                terms = new(Terms, 1, [.. Enumerable.Range(0, Terms).Select(t => pickups[receptances[(t + 1) / 2]](x.Modes, tractions, t))]);
            Complex Harmonic(int h) =>
                Series.Harmonic(terms, h, 0) * Complex.FromPolarCoordinates(1, -h * x.Controls.Phase) + (h == 1 ? x.Controls.Load * direct : 0);
            return [.. Enumerable.Range(0, Harmonics + 1).Select(Harmonic)];
        };
    }

    /// <summary>Of the weighted forces on each contact.</summary>
    private double[] Norms(DenseMatrix forces)
    {
        double[] squares = new double[Joint.Model.Model.Contacts.Count];
        int[] pairs = Contacts.PairOf;
        for (int t = 0, d = Contacts.Dimension; t < forces.Rows; t++)
            for (int row = 0; row < forces.Columns; row++)
                squares[pairs[row / d]] += forces[t, row] * forces[t, row] * Joint.Working[row];
        return Array.ConvertAll(squares, Math.Sqrt);
    }
}
