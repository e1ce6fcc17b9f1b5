namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>
/// The normal and the tangential spring through which a point's offsets s become its trial forces, λ − s / c. They have the compliance
/// c*, but for two things. A point that moves further than the instants resolve gets a softer spring, which only the harmonics that
/// are not balanced can feel (the dynamic Lagrangian of Nacivet, Pierre, Thouverez and Jezequel). And the contact's own part of them
/// may follow the pressure at every instant, as in statics. The terms of its rows stand one row after another.
/// </summary>
internal sealed class PointSprings
{
    private readonly ContactSprings contacts;
    private readonly int d;
    private readonly int terms;
    private readonly double[] offsets;

    /// <summary>For each spring that is softened, the slope of its compliance by a term of its offsets, over that term.</summary>
    private readonly double[] softening = new double[2];
    private readonly double[] compliances = new double[2];

    /// <param name="reaches">For each row, the greatest swing of a trial force that the instants resolve.</param>
    public PointSprings(ContactSprings contacts, int index, RowMotion rows, double[] working, double[] reaches)
    {
        (this.contacts, Index, d, terms) = (contacts, index, contacts.Dimension, rows.Tractions.Rows);
        int first = index * d;
        offsets = new double[d * terms];
        Span<double> squares = stackalloc double[2];
        for (int k = 0, i = 0; k < d; k++)
        {
            for (int t = 0; t < terms; t++, i++)
            {
                offsets[i] = rows.Offsets[t, first + k] + (t == 0 ? contacts.Gaps[first + k] : 0);
                squares[Math.Min(k, 1)] += t == 0 ? 0 : offsets[i] * offsets[i];
            }
        }
        for (int spring = 0; spring < 2; spring++)
        {
            double own = working[first + spring],
                resolved = Math.Sqrt(squares[spring]) / reaches[first + spring];
            compliances[spring] = Math.Max(own, resolved);
            softening[spring] = resolved > own ? resolved / squares[spring] : 0;
        }
        Sliding = Math.Sqrt(squares[1]);
        double[] trial = new double[d * terms];
        for (int i = 0; i < trial.Length; i++)
            trial[i] =
                rows.Tractions[i % terms, first + i / terms] - Stretch(i) + (i % terms == 0 ? contacts.Forces[first + i / terms] : 0);
        Trial = new PointTrial(
            contacts.Frictions[index],
            trial,
            Pressing(trial.Take(terms)),
            contacts.Laws[index].TangentialStiffnesses is null ? null : Shearing
        );
    }

    public int Index { get; }

    public PointTrial Trial { get; }

    /// <summary>About the amplitude of its slip.</summary>
    public double Sliding { get; }

    public (double Normal, double Tangential) Compliances => (compliances[0], compliances[1]);

    public bool FollowsPressure => contacts.Laws[Index].DependsOnPressure;

    /// <summary>A term of s / c.</summary>
    public double Stretch(int term) => offsets[term] / compliances[term < terms ? 0 : 1];

    /// <summary>True if bounds on the forces show that the point stays stuck, or open, without following it in time.</summary>
    public bool Stays()
    {
        Span<double> means = stackalloc double[d],
            swings = stackalloc double[d];
        for (int k = 0; k < d; k++)
        {
            means[k] = Trial.Forces[k * terms];
            for (int t = k * terms + 1; t < (k + 1) * terms; t += 2)
                swings[k] += Math.Sqrt(Trial.Forces[t] * Trial.Forces[t] + Trial.Forces[t + 1] * Trial.Forces[t + 1]);
        }
        double friction = Trial.Friction,
            least = means[0] - swings[0];
        if (!contacts.Holds[Index * d])
            return means[0] + swings[0] < 0;
        bool sticks = friction == 0 || CoulombFriction.Shear(means) + CoulombFriction.Shear(swings) < friction * least;
        return !FollowsPressure && (friction == ContactLaw.Tied || (least > 0 && sticks));
    }

    /// <summary>Turns derivatives by the stretches into those by the offsets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Chain(DenseMatrix byStretch)
    {
        for (int i = 0; i < byStretch.Rows; i++)
        {
            for (int spring = 0; spring < 2; spring++)
            {
                Range own = spring == 0 ? ..terms : terms..;
                Span<double> row = byStretch.Row(i)[own];
                ReadOnlySpan<double> moved = offsets.AsSpan(own);
                Vectors.Scale(row, 1 / compliances[spring]);
                double byCompliance = -Vectors.Dot(row, moved) / compliances[spring];
                for (int j = 0; j < row.Length && softening[spring] > 0; j++)
                    row[j] += j % terms == 0 ? 0 : byCompliance * softening[spring] * moved[j];
            }
        }
    }

    /// <summary>The tangential spring's stiffness under a normal force as a share of that in the static state, and its slope.</summary>
    private (double, double) Shearing(double force)
    {
        Table curve = contacts.Laws[Index].TangentialStiffnesses!;
        double area = contacts.Points[Index].Area,
            own = 1 / (curve.At(force / area) * area),
            share = compliances[1] / (compliances[1] - contacts.Compliances[Index * d + 1] + own);
        return (share, Math.Pow(share * own, 2) * curve.Slope(force / area) / compliances[1]);
    }

    /// <summary>The normal force against its trial, through the overclosure in series with the rest of the spring.</summary>
    private Table? Pressing(IEnumerable<double> trial)
    {
        if (contacts.Laws[Index].Overclosure is not { } curve)
            return null;
        double area = contacts.Points[Index].Area,
            force = contacts.Forces[Index * d],
            linear = contacts.Compliances[Index * d],
            sunk = curve.At(force / area);
        double TrialOf(double normal) => normal + (curve.At(normal / area) - sunk - linear * (normal - force)) / compliances[0];
        double touching = TrialOf(0),
            beyond = Math.Abs(touching) + 2 * trial.Sum(Math.Abs);
        double[] normals = [.. curve.X.Select(pressure => pressure * area), curve.X[^1] * area + beyond / (1 - linear / compliances[0])];
        return new Table([touching - 2 * beyond, .. normals.Select(TrialOf)], [-2 * beyond, .. normals]);
    }
}
