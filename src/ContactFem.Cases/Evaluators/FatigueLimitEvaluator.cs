using ContactFem.Cases.Evaluators.Fitting;
using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Fretting;
using ContactFem.Meshing.Input;

namespace ContactFem.Cases.Evaluators;

/// <summary>The value of a parameter at which a criterion turns from safe to failing. Each trial runs the whole load history.</summary>
internal sealed class FatigueLimitEvaluator : Evaluator
{
    private readonly string criterion;
    private readonly Quantity start;
    private readonly double least;
    private readonly double most;
    private readonly ResultKey limit;
    private readonly LimitSensitivity sensitivity;
    private readonly double[] further;

    public FatigueLimitEvaluator(CaseNode node, EvaluatorScope scope)
        : base(node.Origin)
    {
        node.Allow("type", "criterion", "vary", "from", "to", "sensitivity", "also-at");
        criterion = node["criterion"].Text();
        if (!node["criterion"].Choose("evaluator", scope.Others).IsCriterion)
            throw node["criterion"].Fault($"'{criterion}' does not tell safe from failing.", "Name one that does, such as a crack-arrest.");
        string parameter = Varied.Name(node["vary"]);
        start = Varied.Start(parameter, node["vary"], scope, criterion);
        limit = new ResultKey(parameter, start.Dimension);
        least = node.Find("from")?.Value(start.Dimension) ?? double.NegativeInfinity;
        most = node.Find("to")?.Value(start.Dimension, value => value > least, "above 'from'") ?? double.PositiveInfinity;
        sensitivity = new LimitSensitivity(node.Find("sensitivity"), scope, criterion, parameter);
        further = [.. (node.Find("also-at")?.OneOrMore() ?? []).Select(item => item.Value(start.Dimension))];
    }

    public override IReadOnlyList<ResultKey> Keys => [limit, .. sensitivity.Keys];

    public override Evaluation Evaluate(IEvaluationContext context)
    {
        Dictionary<double, Evaluation> trials = [];
        string? obstacle = null;
        double? Utilisation(double value)
        {
            try
            {
                IEvaluationContext trial = value == start.Value ? context : context.With(limit.Name, Sized(value));
                return (trials[value] = trial.Evaluate(criterion)).Utilisation;
            }
            catch (Exception error) when (trials.Count > 0 && error is InputException or SolveFailedException)
            {
                string cause = error is SolveFailedException failed ? failed.Failure.Cause : ((InputException)error).Faults[0].Cause;
                obstacle = $" At {Sized(value)}: {cause}";
                return null;
            }
        }

        var search = new LimitSearch(Utilisation, least, most);
        double? found = search.Find(start.Value);
        var tried = search.Trials;
        var evaluation = new Evaluation { [limit] = found };
        evaluation.Curves.Add(
            new Curve("", [limit.Column, new("ratio")], tried.Select(object?[] (trial) => [trial.Value, trial.Ratio]))
        );
        foreach (double other in further.Where(other => !trials.ContainsKey(other) && Utilisation(other) is null))
            evaluation.Warnings.Add($"A value of 'also-at' could not be tried.{obstacle}");
        if (trials.Values.All(trial => trial.Arrest is not null))
            evaluation.Curves.Add(IntensityTable.Of(limit, trials));
        sensitivity.AddTo(evaluation, context, found is { } at ? Sized(at) : null);
        if (found is not { } value)
        {
            evaluation.Verdict = "No limit was found.";
            string outcome =
                tried.All(trial => trial.Ratio < 1) ? "was safe in every trial"
                : tried.All(trial => trial.Ratio >= 1) ? "failed in every trial"
                : "turns, but the place could not be found";
            evaluation.Warnings.Add(
                $"With {limit.Name} from {Sized(tried[0].Value)} to {Sized(tried[^1].Value)}, '{criterion}' {outcome}.{obstacle}"
            );
            return evaluation;
        }
        bool safeBelow = tried.LastOrDefault(trial => trial.Value < value, tried[0]).Ratio < 1;
        evaluation.Verdict =
            $"The fatigue limit is {limit.Name} = {Sized(value)}: by '{criterion}', {(safeBelow ? "lower" : "higher")} values are safe.";
        evaluation.Warnings.AddRange(trials.MinBy(trial => Math.Abs(trial.Key - value)).Value.Warnings);
        return evaluation;
    }

    private Quantity Sized(double value) => start with { Value = value };
}
