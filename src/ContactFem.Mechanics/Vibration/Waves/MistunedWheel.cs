using ContactFem.Mechanics.Statics;
using ContactFem.Mechanics.Vibration.Linear;
using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Waves;

/// <summary>The amplitude of each blade at one frequency.</summary>
internal sealed record BladeAmplitudes(double Frequency, double[] Blades)
{
    public double Greatest => Blades.Max();
}

/// <summary>
/// A wheel whose blades differ in their moduli, in a subset of its nominal modes (Yang and Griffin): those of every wave of the tuned
/// sector, up to twice the highest frequency of a sweep. The blades' differences couple the waves.
/// </summary>
internal sealed class MistunedWheel
{
    private const int MaxModes = 1500;

    /// <summary>The steps into which the two intervals beside the highest point of a curve are divided.</summary>
    private const int Refinement = 16;

    /// <summary>A mode whose frequency differs from a resonance by a greater share is the disk's, and not of its family.</summary>
    private const double FamilyWidth = 0.25;

    private readonly SweepStep step;
    private readonly Sector sector;
    private readonly LoadPattern[] patterns;
    private readonly List<(int Lobes, double Eigenvalue, ComplexVector Shape)> modes = [];

    /// <summary>The natural frequencies of each nodal diameter.</summary>
    private readonly List<double[]> natural = [];

    /// <summary>Between the modes, the stiffness of one blade.</summary>
    private readonly Complex[,] stiffness;
    private readonly Complex[,] shares;
    private readonly Complex[] readings;

    /// <param name="blade">Its cells.</param>
    /// <param name="pickup">The nodal weights of the displacement that is watched on each blade.</param>
    /// <exception cref="FactorisationException">The tuned wheel has no modes.</exception>
    public MistunedWheel(Sweep sweep, int[] blade, double[] pickup)
    {
        step = sweep.Step;
        LinearisedModel model = sweep.Model;
        sector = model.Model.Sector!;
        patterns = LoadPattern.Of(model, step.Excitations);
        ComplexVector[] loads = Array.ConvertAll(patterns, pattern => ComplexVector.Of(pattern.Forces));
        OpenSector.Stable(model, stuck: true, open => FindModes(open, loads)).Dispose();
        ComplexVector[] shapes = [.. modes.Select(mode => mode.Shape)];

        // The modes are those of the blade as it has been bent and untwisted.
        Model bent = model.Elastic with
        {
            Mesh = model.Model.Mesh.Moved(model.About.Fields.Bodies.U),
            Supports = [],
            Springs = [],
        };
        double[] Forces(double[] u) =>
            new Assembly(new Configuration(bent, u) { Temperatures = bent.InitialTemperatures }).Forces(blade).Forces;
        stiffness = ComplexVector.Dots(shapes, Array.ConvertAll(shapes, shape => shape.Map(Forces)));
        shares = ComplexVector.Dots(shapes, loads);
        readings = Array.ConvertAll(shapes, shape => shape.Weighed(pickup));
        modes = modes.ConvertAll(mode => mode with { Shape = default });
    }

    public int Blades => (int)sector.Count;

    /// <summary>The span of the family of a resonance: the mode of each diameter that lies nearest to it.</summary>
    public (double Lowest, double Highest) FamilyOf(double resonance)
    {
        double Distance(double frequency) => Math.Abs(frequency / resonance - 1);
        double[] family = [resonance, .. natural.SelectMany(own => own.Where(f => Distance(f) <= FamilyWidth).OrderBy(Distance).Take(1))];
        return (family.Min(), family.Max());
    }

    /// <summary>The response over the sweep's range, by rising frequency.</summary>
    /// <param name="deviations">For each blade, the share by which its own natural frequencies lie above the tuned ones.</param>
    public List<BladeAmplitudes> Respond(double[] deviations)
    {
        double[] moduli = Array.ConvertAll(deviations, share => share * (2 + share));
        Complex[] spectrum =
        [
            .. moduli.Select((_, lobes) => moduli.Select((own, j) => own * sector.Lead(j * lobes)).Aggregate(Complex.Add) / Blades),
        ];
        Complex Entry(int a, int b) =>
            (a == b ? modes[a].Eigenvalue : 0) + spectrum[(modes[b].Lobes - modes[a].Lobes + Blades) % Blades] * stiffness[a, b];
        var (values, mixes) = HermitianPairs.Of(modes.Count, Entry);

        // The roots of the number of blades, by which a mode of the wheel is scaled, cancel between the load and the reading.
        ComplexVector Over(Func<int, Complex> value) => ComplexVector.Of([.. modes.Select((_, a) => value(a))]);
        ComplexVector[] loads = [.. patterns.Select((_, k) => Over(a => modes[a].Lobes == step.EngineOrder % Blades ? shares[a, k] : 0))];
        Complex[,] driven = ComplexVector.Dots(mixes, loads);
        Complex[,] read = ComplexVector.Dots(
            [.. deviations.Select((_, j) => Over(a => sector.Lead(j * modes[a].Lobes) * readings[a]).Conjugate)],
            mixes
        );
        ComplexVector[] onBlades = [.. mixes.Select((_, m) => ComplexVector.Of([.. deviations.Select((_, j) => read[j, m])]))];
        double Loss(int m, double omega) => step.Damping.Loss(m / Blades, values[m], omega);
        BladeAmplitudes At(double frequency)
        {
            double omega = 2 * Math.PI * frequency;
            ComplexVector sum = ComplexVector.Zero(Blades);
            for (int m = 0; m < values.Length; m++)
                for (int k = 0; k < patterns.Length; k++)
                    sum.AddScaled(
                        patterns[k].Factor(frequency) * driven[m, k] / new Complex(values[m] - omega * omega, Loss(m, omega)),
                        onBlades[m]
                    );
            return new BladeAmplitudes(frequency, [.. sum.Real.Zip(sum.Imaginary, double.Hypot)]);
        }

        var peaks = values
            .Index()
            .Where(mode => mode.Item > 0)
            .Select(mode => (Math.Sqrt(mode.Item) / (2 * Math.PI), Loss(mode.Index, Math.Sqrt(mode.Item)) / (2 * mode.Item)));
        List<BladeAmplitudes> curve = [.. FrequencyPoints.Of(step, [.. peaks]).Select(At)];
        int best = curve.IndexOf(curve.MaxBy(point => point.Greatest)!);
        var (from, to) = (curve[Math.Max(0, best - 1)].Frequency, curve[Math.Min(best + 1, curve.Count - 1)].Frequency);
        curve.AddRange(Enumerable.Range(1, Refinement - 1).Select(k => At(double.Lerp(from, to, (double)k / Refinement))));
        return [.. curve.DistinctBy(point => point.Frequency).OrderBy(point => point.Frequency)];
    }

    private void FindModes(OpenSector open, ComplexVector[] loads)
    {
        modes.Clear();
        natural.Clear();
        for (int diameter = 0; diameter <= sector.MaxDiameter; diameter++)
        {
            var wave = new SectorWave(open, diameter);
            HermitianPairs found = wave.Modes(new Wanted(2, Math.Pow(2 * 2 * Math.PI * step.To, 2), MaxModes / Blades + 2));
            natural.Add(Array.ConvertAll(found.Values, value => Math.Sqrt(Math.Max(value, 0)) / (2 * Math.PI)));
            if ((step.EngineOrder - diameter) % Blades == 0 || (step.EngineOrder + diameter) % Blades == 0)
                found = wave.Augmented(found, loads);
            foreach (var (value, shape) in found.Values.Zip(found.Vectors))
            {
                modes.Add((diameter, value, shape));
                if (!sector.Stands(diameter))
                    modes.Add((Blades - diameter, value, shape.Conjugate));
            }
            if (modes.Count > MaxModes)
                throw step.Origin.Fault(
                    $"The wheel has over {MaxModes} modes up to twice the highest frequency of '{step.Name}', "
                        + "which is too many to mistune.",
                    "Let the sweep end at a lower frequency."
                );
        }
    }
}
