using ContactFem.Mechanics.Vibration;

namespace ContactFem.Assessments.Vibration;

[About("It finds the natural frequencies of a modal step, with the share of the mass that moves in each.")]
internal sealed record ModesSpec([Keys(Only = "step")] StepKeys Step) : AssessmentSpec;

[Gives("It also gives each mode's share of the mass, as `effective-mass-x` and so on.")]
internal sealed class ModesAssessment : IAssessment
{
    private static readonly ResultKey Frequencies = new("frequencies", Dimension.Frequency, ResultKind.List, Help: "Each mode has one."),
        Lowest = new("lowest", Dimension.Frequency, Help: "It is the lowest above zero."),
        Mass = new("mass", Dimension.Mass, Help: "It includes what the supports hold."),
        Diameters = new("nodal-diameters", Kind: ResultKind.List, Help: "Each mode of a sector has so many."),
        Travels =
            new(
                "directions",
                Kind: ResultKind.List,
                Help: "With Coriolis forces, a sector's wave travels forward at 1, backward at −1, and stands at 0."
            );

    private readonly int step;
    private readonly string[] axes;
    private readonly ResultKey[] shares;
    private readonly (ResultKey Key, string Column, Func<Mode, double> Of)[] ofWaves;

    public ModesAssessment(ModesSpec spec, CaseScope scope)
    {
        step = scope.StepOf<ModalStep>(spec.Step, "modal");
        axes = Directions.Axes(scope.ModelFor(spec).Mesh.Dimension);
        shares = [.. axes.Select(axis => new ResultKey($"effective-mass-{axis}", Kind: ResultKind.List))];
        (ResultKey, string, Func<Mode, double>)[] all =
        [
            (Diameters, "nodal-diameter", mode => mode.Diameter!.Value),
            (Travels, "direction", mode => mode.Travel),
        ];
        ofWaves = scope.Model!.Steps[step] is ModalStep { Diameters: not null } modal ? all[..(modal.Coriolis ? 2 : 1)] : [];
    }

    public IReadOnlyList<ResultKey> Keys => [Frequencies, .. ofWaves.Select(own => own.Key), Lowest, Mass, .. shares];

    public Findings Assess(ISolvedCase context)
    {
        var set = (ModeSet)context.Solution.Steps[step].Vibration!;
        var findings = new Findings { [Frequencies] = set.Modes.Select(mode => mode.Frequency).ToArray() };
        foreach (var (key, _, of) in ofWaves)
            findings[key] = set.Modes.Select(of).ToArray();
        findings[Lowest] = set.Modes.FirstOrDefault(mode => mode.Frequency > 0)?.Frequency;
        findings[Mass] = set.MassUnit * set.Totals[0];
        foreach (var (axis, key) in shares.Index())
            findings[key] = set.Modes.Select(mode => Math.Round(Math.Pow(mode.Participations[axis], 2) / set.Totals[0], 9)).ToArray();
        int[] turns = axes.Length == 2 ? [2] : [0, 1, 2];
        findings.Curves.Add(
            new Curve(
                "",
                [
                    new("mode"),
                    new("frequency", Dimension.Frequency),
                    .. ofWaves.Select(own => new CurveColumn(own.Column)),
                    .. axes.Select(axis => new CurveColumn($"effective-mass-{axis}", Dimension.Mass)),
                    .. turns.Select(axis => new CurveColumn($"effective-inertia-share-r{Axes.Names[axis]}")),
                ],
                set.Modes.Select(
                    object?[] (mode) =>
                        [
                            (double)mode.Number,
                            mode.Frequency,
                            .. ofWaves.Select(own => own.Of(mode)),
                            .. mode.Participations.Take(axes.Length).Select(factor => set.MassUnit * factor * factor),
                            .. turns.Select(axis => Math.Pow(mode.Participations[3 + axis], 2) / set.Totals[3 + axis]),
                        ]
                )
            )
        );
        return findings;
    }
}
