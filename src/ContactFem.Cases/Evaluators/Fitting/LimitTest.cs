using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Fretting;

namespace ContactFem.Cases.Evaluators.Fitting;

/// <summary>A measured fatigue limit, with K for it from a table or from variants of the case.</summary>
internal sealed class LimitTest
{
    private static readonly double[] Loads = [0.7, 0.85, 1, 1.2];

    private readonly Func<IEvaluationContext, (CrackArrest, IntensityByLoad)> find;

    /// <param name="fit">The evaluator, whose keys a test may leave to it.</param>
    public LimitTest(CaseNode node, CaseNode fit, EvaluatorScope scope, Dimension load, int number)
    {
        bool tabled = node.Find("intensities") is not null;
        node.Allow(["name", "limit", "arrested", .. tabled ? (string[])["intensities", "threshold"] : ["set"]]);
        (Name, Measured) = (node.Find("name")?.Text() ?? $"test {number}", node["limit"].Positive(load));
        Arrested =
        [
            .. (node.Find("arrested")?.Items() ?? []).Select(item =>
                item.IsList && item.Items() is [var at, var length]
                    ? (at.Positive(load), length.Positive(Dimension.Length))
                    : throw item.Fault("An arrested crack is a pair.", "Write [load, equivalent length].")
            ),
        ];
        if (tabled)
        {
            CaseNode crack = fit["crack"];
            CrackShape shape = CrackShapeReader.Read(crack, crack.Find("thickness")?.Positive(Dimension.Length));
            var (from, to) = CrackShapeReader.Depths(crack);
            var model = new CrackArrest(shape, from, to, ThresholdReader.Read(node.Find("threshold") ?? fit["threshold"], shape), default);
            IntensityByLoad table = IntensityTable.Read(node["intensities"], load, model);
            find = _ => (model, table);
            return;
        }
        if (fit["criterion"].Choose("evaluator above this one named", scope.Others) is not CrackArrestEvaluator)
            throw fit["criterion"].Fault($"'{fit["criterion"].Text()}' has no threshold.", "Name an evaluator of the type crack-arrest.");
        string criterion = fit["criterion"].Text(),
            varied = Varied.Name(fit["vary"]);
        if (Varied.Start(varied, fit["vary"], scope, criterion).Dimension != load)
            throw node["limit"].Fault($"The limit and '{varied}' are not of one kind.", "Give the limit as a value of that parameter.");
        List<(string Name, Quantity Value)> settings = [];
        foreach (var (name, given) in node.Find("set")?.Entries() ?? [])
        {
            Dimension dimension = Varied.Start(name, given, scope, criterion).Dimension;
            settings.Add((name, new Quantity(given.Value(dimension), dimension)));
        }
        find = context =>
        {
            IEvaluationContext own = settings.Aggregate(context, (known, setting) => known.With(setting.Name, setting.Value));
            Evaluation[] found = Array.ConvertAll(
                Loads,
                share => own.With(varied, new Quantity(share * Measured, load)).Evaluate(criterion)
            );
            return (
                found[0].Arrest!.Value.Model,
                new([.. Loads.Zip(found, (share, arrest) => IntensityTable.Sample(share * Measured, arrest))])
            );
        };
    }

    public string Name { get; }

    public double Measured { get; }

    /// <summary>The cracks that were found after run-outs.</summary>
    public (double Load, double EquivalentLength)[] Arrested { get; }

    public SolvedTest Solve(IEvaluationContext context)
    {
        var (model, intensities) = find(context);
        return new SolvedTest(this, model, intensities);
    }
}
