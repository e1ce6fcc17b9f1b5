using ContactFem.Cases.Evaluators.Life;
using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Fretting;
using ContactFem.Fatigue.Growth;

namespace ContactFem.Cases.Evaluators.Nucleation;

/// <summary>The cycles to start a crack and to grow it, at the case's load and, as an S-N curve, at others.</summary>
internal sealed class FrettingLifeEvaluator : Evaluator
{
    private static readonly ResultKey Total = new("life"),
        Starting = new("nucleation-life"),
        Growing = new("growth-life"),
        Lives = new("lives", Kind: ResultKind.List);

    private readonly string? nucleation;
    private readonly string arrest;
    private readonly GrowthLaw law;
    private readonly (ResultKey Key, double[] Values)? curve;

    public FrettingLifeEvaluator(CaseNode node, EvaluatorScope scope)
        : base(node.Origin)
    {
        Evaluator Named(CaseNode name) => name.Choose("evaluator above this one named", scope.Others);
        node.Allow("type", "nucleation", "arrest", "law", "vary", "values");
        if (node.Find("nucleation") is { } start && Named(start) is not NucleationEvaluator { HasLife: true })
            throw start.Fault($"'{start.Text()}' gives no life to nucleation.", "Name a nucleation whose material has 'strain-life'.");
        if (Named(node["arrest"]) is not CrackArrestEvaluator)
            throw node["arrest"].Fault($"'{node["arrest"].Text()}' follows no crack.", "Name an evaluator of the type crack-arrest.");
        (nucleation, arrest, law) = (node.Find("nucleation")?.Text(), node["arrest"].Text(), GrowthReader.Law(node["law"]));
        if ((node.Find("vary") ?? node.Find("values")) is null)
            return;
        string parameter = Varied.Name(node["vary"]);
        Dimension dimension = Varied.Start(parameter, node["vary"], scope).Dimension;
        curve = (new ResultKey(parameter, dimension), [.. node["values"].OneOrMore().Select(item => item.Value(dimension))]);
    }

    public override IReadOnlyList<ResultKey> Keys => curve is null ? [Total, Starting, Growing] : [Total, Starting, Growing, Lives];

    public override Evaluation Evaluate(IEvaluationContext context)
    {
        var (starting, growing) = Find(context);
        var evaluation = new Evaluation
        {
            [Total] = starting + growing,
            [Starting] = nucleation is null ? null : starting,
            [Growing] = growing,
            Verdict =
                growing is null ? "The crack arrests, so the life has no end."
                : starting is null ? "No crack starts."
                : $"The life is {Quantity.Readable(starting.Value + growing.Value)} cycles.",
        };
        if (curve is not var (key, values))
            return evaluation;
        var rows = Array.ConvertAll(
            values,
            value => (Value: value, Life: Find(context.With(key.Name, new Quantity(value, key.Dimension))))
        );
        double?[] lives = Array.ConvertAll(rows, row => row.Life.Starting + row.Life.Growing);
        evaluation[Lives] = lives.All(life => life is not null) ? lives.Select(life => life!.Value).ToArray() : null;
        evaluation.Curves.Add(
            new Curve(
                "",
                [key.Column, new(Total.Name), new(Starting.Name), new(Growing.Name)],
                rows.Select(object?[] (row, i) => [row.Value, lives[i], row.Life.Starting, row.Life.Growing])
            )
        );
        return evaluation;
    }

    private (double? Starting, double? Growing) Find(IEvaluationContext context)
    {
        var (model, result) = context.Evaluate(arrest).Arrest!.Value;
        return (
            nucleation is null ? 0 : (double?)context.Evaluate(nucleation)[NucleationEvaluator.Life],
            FiniteLife.Cycles(model, result, law)
        );
    }
}
