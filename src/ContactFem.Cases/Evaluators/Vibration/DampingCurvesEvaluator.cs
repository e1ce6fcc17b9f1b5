using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;

namespace ContactFem.Cases.Evaluators.Vibration;

/// <summary>The frequency, the damping and the amplitude of a resonance for every combination of some parameters' values.</summary>
internal sealed class DampingCurvesEvaluator : Evaluator
{
    private readonly string source;
    private readonly ResultKey[] taken;
    private readonly (string Name, Quantity[] Values)[] varied;

    public DampingCurvesEvaluator(CaseNode node, EvaluatorScope scope)
        : base(node.Origin)
    {
        var resonances = scope.Others.Where(other => other.Value is ResonanceEvaluator or JointDampingEvaluator).ToDictionary();
        Evaluator of = node.Allow("type", "of", "vary")["of"]
            .Choose("earlier evaluator of the type resonance or joint-damping", resonances);
        (source, taken) = (node["of"].Text(), [.. of.Keys]);
        (string, Quantity[]) Values(string name, CaseNode list)
        {
            Dimension dimension = Varied.Start(name, list, scope).Dimension;
            return (name, [.. list.OneOrMore().Select(item => new Quantity(item.Value(dimension), dimension))]);
        }

        varied = [.. node["vary"].Entries().Select(entry => Values(entry.Key, entry.Value))];
        if (varied.Length == 0 || varied.Any(parameter => parameter.Values.Length == 0))
            throw node["vary"].Fault("'vary' needs a list of values for each parameter.", "Write {shaking: [1 m/s^2, 5 m/s^2]}.");
        Keys =
        [
            .. taken.Where(key => key.Name is "frequency" or "damping" or "amplitude").Select(key => key with { Kind = ResultKind.List }),
        ];
    }

    public override IReadOnlyList<ResultKey> Keys { get; }

    public override IEnumerable<string> Overrides => varied.Select(parameter => parameter.Name);

    public override Evaluation Evaluate(IEvaluationContext context)
    {
        var evaluation = new Evaluation();
        List<(Quantity[] Settings, Evaluation Found)> runs = [];
        void Visit(IEvaluationContext variant, Quantity[] settings)
        {
            if (settings.Length < varied.Length)
            {
                foreach (Quantity value in varied[settings.Length].Values)
                    Visit(variant.With(varied[settings.Length].Name, value), [.. settings, value]);
                return;
            }
            runs.Add((settings, variant.Evaluate(source)));
            string where = string.Join(", ", varied.Zip(settings, (parameter, value) => $"{parameter.Name} = {value}"));
            var ofSteps = variant.Case.Model is null ? [] : variant.Solution.Steps.SelectMany(step => step.Vibration?.Warnings ?? []);
            evaluation.Warnings.AddRange(runs[^1].Found.Warnings.Concat(ofSteps).Distinct().Select(warning => $"With {where}: {warning}"));
        }

        Visit(context, []);

        // A list has no place for a value that is missing. The curve has.
        foreach (ResultKey key in Keys)
        {
            object?[] values = [.. runs.Select(run => run.Found[key with { Kind = ResultKind.Number }])];
            evaluation[key] = values.Contains(null) ? null : values.Cast<double>().ToArray();
        }
        evaluation.Curves.Add(
            new Curve(
                "",
                [
                    .. varied.Select(own => new CurveColumn(own.Name, own.Values[0].Dimension)),
                    .. taken.Select(key => key.Column),
                ],
                runs.Select(object?[] (run) => [.. run.Settings.Select(value => value.Value), .. taken.Select(key => run.Found[key])])
            )
        );
        return evaluation;
    }
}
