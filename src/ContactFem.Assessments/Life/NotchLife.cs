using ContactFem.Fatigue.Notches;
using ContactFem.Numerics;

namespace ContactFem.Assessments.Life;

/// <summary>
/// The local cycle at a notch's root, by Neuber's rule or from a model that yields, and its life on the strain-life curve.
/// </summary>
internal sealed class NotchLife
{
    public static readonly ResultKey Strain = new("strain-amplitude", Help: "It is taken at the root, without free thermal strain.");

    private static readonly ResultKey Stress =
            new("stress-amplitude", Dimension.Stress, Help: "It is taken at the root, in the direction of opening."),
        Mean = new("mean-stress", Dimension.Stress, Help: "It is taken there too."),
        StressFactor = new("local-stress-factor", Help: "It is K_σ."),
        StrainFactor = new("local-strain-factor", Help: "It is K_ε."),
        Life = new("life", Help: "It is the cycles until a crack starts, by a uniaxial law."),
        Lives = new("lives", Kind: ResultKind.List, Help: "The next result belongs to these."),
        Factors = new("notch-factor-by-life", Kind: ResultKind.List, Help: "K_f is the plain strength over the notched one.");

    private readonly Origin origin;
    private readonly FatigueMaterial material;
    private readonly double? amplitude;
    private readonly double? mean;
    private readonly double[] lives;
    private readonly MeanStressRule rule;
    private readonly NeuberFactor neuber;
    private readonly Table? young;
    private readonly StrainLifeSpec? endurance;

    /// <param name="modulus">That of the material. A model's root has a temperature, so there it may be a table.</param>
    public NotchLife(NotchSpec spec, FatigueMaterial material, PropertySpec? modulus)
    {
        origin = spec.Origin;
        this.material = material;
        amplitude = spec.Amplitude;
        mean = spec.Mean;
        rule = spec.MeanStressRule;
        lives = spec.Lives ?? [1e4, 1e5, 1e6, 1e7];
        // Without a model, an amplitude is of no use unless there is a curve.
        if (spec.Lives is not null || (amplitude is not null && spec.Path is null))
            material.Holder.Need(material.CyclicCurve);
        neuber = spec.NeuberFactor;
        if (material.CyclicCurve is null)
            spec.Idle(spec.NeuberFactor, "without the material's 'cyclic-curve'");
        endurance = spec.Material is null ? null : material.Holder.StrainLife;
        if (spec.Lives is not null)
            material.Holder.Need(material.Holder.StrainLife);
        young =
            spec.Path is not null && modulus is not null ? modulus.Read()
            : material.CyclicCurve is not null || endurance is not null ? Table.Constant(material.Young)
            : null;
    }

    public static IReadOnlyList<ResultKey> Keys { get; } = [Stress, Strain, Mean, StressFactor, StrainFactor, Life, Lives, Factors];

    /// <param name="modelled">The nominal amplitude of a model's step.</param>
    public void AddTo(Findings findings, NotchRoot root, double? beta, double? modelled)
    {
        double? nominal = amplitude ?? modelled,
            modulus = young?.At(root.Temperature ?? young.X[0]),
            concentration = neuber == NeuberFactor.NotchFactor ? beta : root.Concentration;
        CyclicCurve? curve = material.CyclicCurve is var (strength, exponent) ? new(modulus!.Value, strength, exponent) : null;
        StrainLife? strainLife = endurance?.Build(modulus!.Value, material.CyclicCurve);
        if (root.Yielding is not null && (mean is not null || Math.Abs(nominal / modelled - 1 ?? 0) > 1e-9))
            throw origin.Fault(
                "A model that yields cannot be scaled to another load.",
                "Apply the amplitude and the mean in its cycle step."
            );
        LocalCycle? local =
            root.Yielding
            ?? (
                concentration * nominal is { } elastic
                    ? curve?.Cycle(elastic, concentration * (mean ?? root.ElasticMean / root.Concentration) ?? 0)
                    : null
            );
        double? life = local is { } cycle ? strainLife?.Cycles(cycle, rule) : null;
        bool relative = local is not null && nominal > 0;
        findings[Stress] = local?.StressAmplitude;
        findings[Strain] = local?.StrainAmplitude;
        findings[Mean] = local?.MeanStress;
        findings[StressFactor] = relative ? local?.StressAmplitude / nominal : null;
        findings[StrainFactor] = relative ? local?.StrainAmplitude * modulus / nominal : null;
        findings[Life] = findings.Life = life;

        double[]? factors = (curve, strainLife, concentration) is ({ }, { }, double factor)
            ? [.. lives.Select(n => strainLife.NotchFactor(n, curve, factor))]
            : null;
        findings[Lives] = factors is null ? null : lives;
        findings[Factors] = factors;
        if (factors is not null)
            findings.Curves.Add(Strengths(curve!, strainLife!, concentration!.Value));
        bool yields = root.Yielding is null && nominal + Math.Abs(mean ?? 0) is { } peak && curve?.Strain(peak) > 1.1 * peak / modulus;
        string doubt = yields ? ", or sooner: the whole section yields, which is outside the range of Neuber's rule" : "";
        if (life is { } cycles)
            findings.Verdict = $"A crack starts after {Quantity.Readable(cycles)} cycles{doubt}. {findings.Verdict}".TrimEnd();
        findings.Warnings.AddRange(Warnings(yields, life));
    }

    private static Curve Strengths(CyclicCurve curve, StrainLife strainLife, double factor) =>
        new(
            "",
            [new("life"), new("plain-strength", Dimension.Stress), new("notched-strength", Dimension.Stress), new("notch-factor")],
            Enumerable
                .Range(12, 21)
                .Select(i => Math.Pow(10, i / 4.0))
                .Select(n => (Life: n, Plain: curve.Stress(strainLife.Strain(n)), Factor: strainLife.NotchFactor(n, curve, factor)))
                .Select(object?[] (row) => [row.Life, row.Plain, row.Plain / row.Factor, row.Factor])
        );

    private static IEnumerable<string> Warnings(bool yields, double? life)
    {
        if (yields)
            yield return "The nominal stress yields the section, with over a tenth more strain than elastic. "
                + "Neuber's rule then overstates the life.";
        if (life < 10)
            yield return "The life is under ten cycles: the notch is near to tearing, which the strain-life curve does not describe.";
        if (life > 1e7)
            yield return "Beyond 10⁷ cycles the strain-life curve is an extrapolation. Go by the fatigue limits.";
    }
}
