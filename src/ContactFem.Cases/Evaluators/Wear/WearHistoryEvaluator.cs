using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Mechanics.Modelling;
using ContactFem.Mechanics.Results;
using ContactFem.Mechanics.Wear;
using ContactFem.Meshing;

namespace ContactFem.Cases.Evaluators.Wear;

/// <summary>
/// Runs other evaluators on the shapes that a step wore through. With a criterion among them, it is one too: that of the worst shape.
/// </summary>
internal sealed class WearHistoryEvaluator : Evaluator
{
    private static readonly ResultKey Count = new("stages"),
        Highest = new("highest-utilisation"),
        HighestAt = new("highest-at-cycles"),
        FailsAt = new("fails-from-cycles");

    private readonly int step;
    private readonly int stages;
    private readonly string[] followed;

    public WearHistoryEvaluator(CaseNode node, EvaluatorScope scope)
        : base(node.Origin)
    {
        step = scope.Step(node.Allow("type", "step", "follow", "stages")["step"]);
        if (scope.Model(node).Steps[step] is not CycleStep { Wear: not null })
            throw node["step"].Fault($"The step '{node["step"].Text()}' wears nothing.", "Name a cycle step that has 'cycles'.");
        stages = node.Find("stages")?.Value(Dimension.None, value => value is >= 2 and <= 1e4, "from 2 to 10000") is { } count
            ? (int)count
            : 12;
        List<CaseNode> names = node["follow"].OneOrMore();
        if (names.Count == 0)
            throw node["follow"].Fault("There is nothing to follow.", "Name evaluators that stand above this one.");
        IsCriterion = names
            .ConvertAll(name => name.Choose("evaluator above this one named", scope.Others))
            .Exists(other => other.IsCriterion);
        followed = [.. names.Select(name => name.Text()).Distinct()];
    }

    public override bool IsCriterion { get; }

    public override IReadOnlyList<ResultKey> Keys => IsCriterion ? [Count, Highest, HighestAt, FailsAt] : [Count];

    public override Evaluation Evaluate(IEvaluationContext context)
    {
        var rows = WearStage
            .Some(context.Solution.Steps[step].Stages, stages)
            .ConvertAll(stage =>
            {
                var earlier = new StageContext(this, context, stage.In(context.Solution, step));
                Evaluation[] found = Array.ConvertAll(followed, earlier.Evaluate);
                var cells = followed
                    .Zip(found)
                    .SelectMany(own => own.Second.Results.SelectMany(result => Cells(own.First, result, context)));
                Evaluation decisive = found.MaxBy(own => own.Utilisation)!;
                return (stage.Cycles, Cells: cells.ToArray(), decisive.Utilisation, decisive.Warnings);
            });
        var evaluation = new Evaluation { [Count] = (double)rows.Count };
        evaluation.Curves.Add(
            new Curve(
                "",
                [new("cycles"), .. rows[0].Cells.Select(cell => cell.Column)],
                rows.Select(object?[] (row) => [row.Cycles, .. row.Cells.Select(cell => cell.Value)])
            )
        );
        if (!IsCriterion)
            return evaluation;
        var worst = rows.MaxBy(row => row.Utilisation);
        (evaluation[Highest], evaluation[HighestAt], evaluation.Utilisation) = (worst.Utilisation, worst.Cycles, worst.Utilisation);
        evaluation[FailsAt] = rows.Where(row => row.Utilisation >= 1).Select(row => (double?)row.Cycles).FirstOrDefault();
        evaluation.Warnings.AddRange(worst.Warnings.Select(warning => $"After {Quantity.Readable(worst.Cycles)} cycles: {warning}"));
        return evaluation;
    }

    /// <summary>Of the lists, only a position has the same length at every stage.</summary>
    private static IEnumerable<(CurveColumn Column, object? Value)> Cells(string evaluator, Result result, IEvaluationContext context)
    {
        var column = new CurveColumn($"{evaluator}.{result.Key.Name}", result.Key.Dimension);
        return result.Key == ResultKey.Position
                ? new Directions(context.Solution.Mesh.Dimension).AxisNames.Select(
                    (axis, i) => (column with { Name = $"{column.Name}-{axis}" }, (object?)(result.Value as double[])?[i])
                )
            : result.Key.Kind == ResultKind.List ? []
            : [(column, result.Value is bool ? result.ToString() : result.Value)];
    }

    private sealed class StageContext(Evaluator owner, IEvaluationContext whole, Solution solution) : IEvaluationContext
    {
        public Case Case => whole.Case;

        public Solution Solution => solution;

        public Evaluation Evaluate(string evaluator) => Case.Evaluators[evaluator].Evaluate(this);

        public IEvaluationContext With(string parameter, Quantity value) => Refuse();

        public IEvaluationContext Reshaped(IReadOnlyList<(string Parameter, Quantity Value)> settings) => Refuse();

        public IEvaluationContext OnMesh(Mesh mesh) => Refuse();

        private IEvaluationContext Refuse() =>
            throw owner.Origin.Fault(
                "An evaluator that solves other models cannot follow the wear of this one.",
                "Take it out of 'follow'."
            );
    }
}
