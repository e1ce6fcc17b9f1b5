using ContactFem.Meshing.Insertion;

namespace ContactFem.Assessments.Wear;

[About("It runs other assessments on the shapes that a step wore through. With a criterion among them, it is one too.")]
internal sealed record WearHistorySpec(
    [Keys] StepKeys Step,
    [Key("Name assessments that stand above this one.", MinCount = 1)] Name[] Follow,
    [Key("Give the most shapes to take.", Min = 2, Max = 10_000)] int Stages = 12
) : AssessmentSpec;

internal sealed class WearHistoryAssessment : IAssessment
{
    private static readonly ResultKey Count = new("stages", Help: "This many shapes were taken."),
        Highest = new("highest-utilisation", Help: "A criterion has it on its worst shape, whose warnings are given too."),
        HighestAt = new("highest-at-cycles", Help: "That shape is reached then."),
        FailsAt = new("fails-from-cycles", Help: "The criterion first fails then.");

    private readonly WearHistorySpec spec;
    private readonly int step;
    private readonly string[] followed;

    public WearHistoryAssessment(WearHistorySpec spec, CaseScope scope)
    {
        this.spec = spec;
        step = scope.Step(spec.Step);
        if (scope.ModelFor(spec).Steps[step] is not CycleStep { Wear: not null } and var other)
            throw spec.Step.Given!.Fault($"The step '{other.Name}' wears nothing.", "Name a cycle step that has 'cycles'.");
        IsCriterion = Array.ConvertAll(spec.Follow, scope.Above).Any(own => own.IsCriterion);
        followed = [.. spec.Follow.Select(name => name.Text).Distinct()];
    }

    public bool IsCriterion { get; }

    public IReadOnlyList<ResultKey> Keys => IsCriterion ? [Count, Highest, HighestAt, FailsAt] : [Count];

    public Findings Assess(ISolvedCase context)
    {
        var rows = WearStage
            .Some(context.Solution.Steps[step].Stages, spec.Stages)
            .ConvertAll(stage =>
            {
                var earlier = new StageContext(spec, context, stage.In(context.Solution, step));
                Findings[] found = Array.ConvertAll(followed, earlier.Assess);
                var cells = followed
                    .Zip(found)
                    .SelectMany(own => own.Second.Results.SelectMany(result => Cells(own.First, result, context)));
                Findings decisive = found.MaxBy(own => own.Utilisation)!;
                return (stage.Cycles, Cells: cells.ToArray(), decisive.Utilisation, decisive.Warnings);
            });
        var findings = new Findings { [Count] = (double)rows.Count };
        findings.Curves.Add(
            new Curve(
                "",
                [new("cycles"), .. rows[0].Cells.Select(cell => cell.Column)],
                rows.Select(object?[] (row) => [row.Cycles, .. row.Cells.Select(cell => cell.Value)])
            )
        );
        if (!IsCriterion)
            return findings;
        var worst = rows.MaxBy(row => row.Utilisation);
        findings[Highest] = worst.Utilisation;
        findings[HighestAt] = worst.Cycles;
        findings.Utilisation = worst.Utilisation;
        findings[FailsAt] = rows.Where(row => row.Utilisation >= 1).Select(row => (double?)row.Cycles).FirstOrDefault();
        findings.Warnings.AddRange(worst.Warnings.Select(warning => $"After {Quantity.Readable(worst.Cycles)} cycles: {warning}"));
        return findings;
    }

    /// <summary>Of the lists, only a position has the same length at every stage.</summary>
    private static IEnumerable<(CurveColumn Column, object? Value)> Cells(string evaluator, Result result, ISolvedCase context)
    {
        var column = new CurveColumn($"{evaluator}.{result.Key.Name}", result.Key.Dimension);
        return result.Key == ResultKey.Position
                ? Directions
                    .Axes(context.Solution.Mesh.Dimension)
                    .Select((axis, i) => (column with { Name = $"{column.Name}-{axis}" }, (object?)(result.Value as double[])?[i]))
            : result.Key.Kind == ResultKind.List ? []
            : [(column, result.Value is bool ? result.ToString() : result.Value)];
    }

    private sealed class StageContext(Spec owner, ISolvedCase whole, Solution solution) : ISolvedCase
    {
        public CaseScope Scope => whole.Scope;

        public Solution Solution => solution;

        public Findings Assess(string evaluator) => Scope.Others[evaluator].Assess(this);

        public ISolvedCase With(string parameter, Quantity value) => Refuse();

        public ISolvedCase Reshaped(IReadOnlyList<(string Parameter, Quantity Value)> settings) => Refuse();

        public ISolvedCase WithCrack(string crack, IFlaw flaw) => Refuse();

        private ISolvedCase Refuse() =>
            throw owner.Fault("An evaluator that solves other models cannot follow the wear of this one.", "Take it out of 'follow'.");
    }
}
