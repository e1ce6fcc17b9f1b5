using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;

namespace ContactFem.Cases.Evaluators.Wear;

/// <summary>The measures of each loop in a record of force against displacement. The results are those of the last.</summary>
internal sealed class FrictionLoopsEvaluator(CaseNode node) : Evaluator(node.Origin)
{
    private static readonly ResultKey Count = new("loops"),
        Summed = new("summed-energy", Dimension.Energy);

    private static readonly (ResultKey Key, Func<RecordedLoop, double?> Of)[] Measures =
    [
        (new("force-amplitude", Dimension.Force), own => own.Loop.ForceAmplitude),
        (new("force-ratio"), own => own.Loop.ForceAmplitude / own.NormalForce),
        (new("displacement-range", Dimension.Length), own => own.Loop.DisplacementRange),
        (new("slip-range", Dimension.Length), own => own.Loop.SlipRange),
        (new("stiffness", Dimension.Stiffness), own => own.Loop.Stiffness),
        (new("energy-per-cycle", Dimension.Energy), own => own.Loop.Energy),
    ];

    private readonly LoopRecord record = LoopRecord.Read(node.Allow("type", "record")["record"]);

    public override IReadOnlyList<ResultKey> Keys => [Count, .. Measures.Select(measure => measure.Key), Summed];

    public override Evaluation Evaluate(IEvaluationContext context)
    {
        var evaluation = new Evaluation { [Count] = (double)record.Loops.Count };
        foreach (var (key, of) in Measures)
            evaluation[key] = of(record.Loops[^1]);
        evaluation[Summed] = record.Sum(own => own.Loop.Energy, record.Cycles);
        evaluation.Curves.Add(
            new Curve(
                "",
                [new("cycle"), .. Measures.Select(measure => measure.Key.Column)],
                record.Loops.Select(object?[] (own) => [own.Cycle, .. Measures.Select(measure => measure.Of(own))])
            )
        );
        evaluation.Warnings.AddRange(record.Warnings);
        return evaluation;
    }
}
