using System.Runtime.CompilerServices;
using ContactFem.Mechanics.Vibration;
using ContactFem.Mechanics.Vibration.Waves;

namespace ContactFem.Assessments.Wheels;

internal sealed record ScatterKeys(
    [Key(
        "It is the standard deviation of the blades' own frequencies, which are drawn from a normal distribution.",
        "%",
        Min = 0,
        Max = 10
    )]
        double Scatter,
    [Key("Each number gives another wheel. A study varies it.")] double Seed = 1
) : Spec;

[About("It finds by how much [blades that differ](../bladed-disks.md#mistuning) raise the linear response of a sector to an engine order.")]
internal sealed record MistuningSpec(
    [Keys(Only = "step")] StepKeys Step,
    [Keys] PickupKeys Pickup,
    [Key("Name the region of cells whose modulus differs from sector to sector.")] Name Blade,
    [Keys(OneOf = true)] ScatterKeys? Random,
    [Key("Give that of each blade's own frequency, in the direction of the spin.", "%", Min = -30, Max = 30, OneOf = true)]
        double[]? Deviations
) : AssessmentSpec;

internal sealed class MistuningAssessment : IAssessment
{
    private static readonly ResultKey Amplification = new("amplification", Help: "It is `amplitude` over `tuned-amplitude`."),
        Amplitude = new("amplitude", Dimension.Length, Help: "It is the greatest of any blade at any frequency of the sweep."),
        Tuned = new("tuned-amplitude", Dimension.Length, Help: "It is the same with all blades alike."),
        Frequency = new("frequency", Dimension.Frequency, Help: "The greatest amplitude lies here."),
        Blade = new("blade", Help: "This one has it. They count from one."),
        Bound = new("whitehead-bound", Help: "It is (1 + √N)/2, the most that one family of modes can amplify on N blades.");

    /// <summary>The runs of a study that differ only in their blades share a sweep, and so its reduced models.</summary>
    private static readonly ConditionalWeakTable<Sweep, List<(int[] Cells, double[] Pickup, MistunedWheel Wheel)>> Known = [];

    private readonly MistuningSpec spec;
    private readonly int step;
    private readonly int[] cells;
    private readonly double[] pickup;
    private readonly double[] deviations;

    public MistuningAssessment(MistuningSpec spec, CaseScope scope)
    {
        this.spec = spec;
        step = scope.StepOf<SweepStep>(spec.Step, "harmonic");
        Model model = scope.ModelFor(spec);
        if (
            model.Steps[step] is not SweepStep { Method: SweepMethod.Modal, EngineOrder: not null, Coriolis: false } sweep
            || model.Sector is null
        )
            throw spec.Step.Given!.Fault(
                "Mistuning needs the linear response of a sector to an engine order, without Coriolis forces.",
                "Name a step of the type 'harmonic' that has an 'engine-order'."
            );
        if (sweep.From == sweep.To)
            throw spec.Step.Given!.Fault("Mistuning moves the resonances, so one frequency cannot show it.", "Give the sweep a range.");
        cells = Places.Of(model.Mesh).Cells(spec.Blade.Text, spec.Blade.Origin).Cells;
        if (cells.Length == 0)
            throw spec.Blade.Fault($"'{spec.Blade.Text}' has no cells.", $"Name a {model.Mesh.BodyGroup}.");
        pickup = spec.Pickup.At.Pickup(model, spec.Pickup.Direction);
        int blades = (int)model.Sector.Count;
        deviations = spec.Deviations ?? Drawn(spec.Random!, blades);
        if (deviations.Length != blades)
            throw spec.KeyOf(spec.Deviations)
                .Fault($"The wheel has {blades} blades, and 'deviations' has {deviations.Length}.", "Give one for each.");
    }

    public IReadOnlyList<ResultKey> Keys => [Amplification, Amplitude, Tuned, Frequency, Blade, Bound];

    public Findings Assess(ISolvedCase context)
    {
        var sweep = (Sweep)context.Solution.Steps[step].Vibration!;
        MistunedWheel wheel = Reduced(sweep);
        List<BladeAmplitudes> curve = wheel.Respond(deviations);
        List<BladeAmplitudes> tunedCurve = wheel.Respond(new double[deviations.Length]);
        var (peak, tuned) = (curve.MaxBy(point => point.Greatest)!, tunedCurve.MaxBy(point => point.Greatest)!);
        if (sweep.Unbounded.Count > 0 || tuned.Greatest == 0)
            throw spec.Fault(
                $"The tuned response of '{sweep.Step.Name}' has {(tuned.Greatest == 0 ? "no motion there" : "no bound")}, "
                    + "so nothing can be set against it.",
                "Give the sweep some damping, and watch a place that moves."
            );
        if (peak == curve[0] || peak == curve[^1] || tuned == tunedCurve[0] || tuned == tunedCurve[^1])
            throw spec.Fault(
                $"The greatest response lies at an end of the sweep '{sweep.Step.Name}', so its range misses a resonance.",
                "Let it span the whole family of modes, and three times the scatter beyond."
            );
        var findings = new Findings
        {
            [Amplification] = peak.Greatest / tuned.Greatest,
            [Amplitude] = peak.Greatest,
            [Tuned] = tuned.Greatest,
            [Frequency] = peak.Frequency,
            [Blade] = Array.IndexOf(peak.Blades, peak.Greatest) + 1.0,
            [Bound] = (1 + Math.Sqrt(wheel.Blades)) / 2,
        };
        findings.Curves.Add(
            Curve.Of(
                "",
                curve,
                new("frequency", Dimension.Frequency, point => point.Frequency),
                new("amplitude", Dimension.Length, point => point.Greatest)
            )
        );
        findings.Curves.Add(
            Curve.Of(
                "blades",
                Enumerable.Range(0, wheel.Blades),
                new("blade", default, j => j + 1.0),
                new("deviation", default, j => deviations[j]),
                new("amplitude", Dimension.Length, j => curve.Max(point => point.Blades[j]))
            )
        );
        return findings;
    }

    /// <summary>Box and Muller's method, on SplitMix64, whose draws from seeds that lie close together are independent.</summary>
    private static double[] Drawn(ScatterKeys keys, int count)
    {
        ulong state = BitConverter.DoubleToUInt64Bits(keys.Seed);
        double Uniform()
        {
            ulong z = state += 0x9e3779b97f4a7c15;
            z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
            z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
            return (((z ^ (z >> 31)) >> 11) + 0.5) / (1UL << 53);
        }

        return
        [
            .. Enumerable.Range(0, count).Select(_ => keys.Scatter * Math.Sqrt(-2 * Math.Log(Uniform())) * double.CosPi(2 * Uniform())),
        ];
    }

    private MistunedWheel Reduced(Sweep sweep)
    {
        var known = Known.GetOrCreateValue(sweep);
        if (known.Find(own => own.Cells.SequenceEqual(cells) && own.Pickup.SequenceEqual(pickup)).Wheel is { } wheel)
            return wheel;
        known.Add((cells, pickup, new MistunedWheel(sweep, cells, pickup)));
        return known[^1].Wheel;
    }
}
