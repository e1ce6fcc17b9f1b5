using ContactFem.Meshing.Insertion;

namespace ContactFem.Assessments.Common;

/// <summary>An assessment of a cycle, which reads a sweep: it is repeated over the resonances, and its worst findings stand.</summary>
internal sealed class AtWorstFrequency(IAssessment inner, int step) : IAssessment
{
    /// <summary>A life falls about as this power of the stress.</summary>
    private const double LifeExponent = 10;

    public IReadOnlyList<ResultKey> Keys => [.. inner.Keys, ResultKey.WorstFrequency];

    public bool IsCriterion => inner.IsCriterion;

    public Findings Assess(ISolvedCase context)
    {
        if (SweepSearch.Of(context, step) is not { } sweep)
        {
            Findings only = inner.Assess(context);
            only[ResultKey.WorstFrequency] = null;
            return only;
        }
        List<(double Frequency, Result[] Results)> rows = [];
        Dictionary<(string, Quantity), ISolvedCase> variants = [];
        OpenContactException? open = null;
        (double Frequency, Findings? Findings) Judge(double frequency, Solution solution)
        {
            try
            {
                Findings found = inner.Assess(new PointContext(context, step, solution, variants));
                rows.Add((frequency, [.. found.Results]));
                return (frequency, found);
            }
            catch (OpenContactException error)
            {
                open = error;
                return (frequency, null);
            }
        }

        if (
            SweepSearch.Worst(context, step, Judge, at => at.Findings is null ? [-1] : Severity(at.Findings))
            is not
            (var worst, { } findings)
        )
            throw open!;
        foreach (var (i, result) in findings.Results.Index().Where(own => own.Item.Key.Extreme != 0).ToList())
            findings.Results[i] = rows.Select(row => row.Results[i]).MaxBy(own => result.Key.Extreme * (double?)own.Value)!;
        findings.Curves.Add(Table(rows));
        findings[ResultKey.WorstFrequency] = worst;
        if (findings.Verdict is not null)
            findings.Verdict += $" That is at {new Quantity(worst, Dimension.Frequency)}, the worst of the sweep.";
        return findings;
    }

    private static Curve Table(List<(double Frequency, Result[] Results)> rows)
    {
        ResultKey[] keys = [.. rows[0].Results.Select(result => result.Key).Where(key => key.Kind == ResultKind.Number)];
        return new Curve(
            "frequencies",
            [new("frequency", Dimension.Frequency), .. keys.Select(key => key.Column)],
            rows.OrderBy(row => row.Frequency)
                .Select(object?[] (row) => [row.Frequency, .. keys.Select(key => Array.Find(row.Results, own => own.Key == key)?.Value)])
        );
    }

    /// <summary>By the criterion, then by the life, and then by the results that the assessment names, or its first stress or K.</summary>
    private double[] Severity(Findings findings)
    {
        List<Result> results = findings.Results;
        double life = findings.Life ?? double.PositiveInfinity;
        IEnumerable<Result?> ranking =
            inner.Ranking.Count > 0
                ? inner.Ranking.Select(key => results.Find(result => result.Key == key))
                :
                [
                    results.Find(result => result.Key.Dimension == Dimension.Stress || result.Key.Dimension == Dimension.Intensity)
                        ?? results.Find(result => result.IsMeasured),
                ];
        return [findings.Utilisation ?? 0, Math.Pow(life + 1, -1 / LifeExponent), .. ranking.Select(result => result?.Size ?? 0)];
    }

    /// <summary>The case at one point of the sweep. Its variants are whole sweeps again, which all points share.</summary>
    private sealed class PointContext(ISolvedCase whole, int step, Solution solution, Dictionary<(string, Quantity), ISolvedCase> variants)
        : ISolvedCase
    {
        private readonly Dictionary<string, Findings> found = [];

        public CaseScope Scope => whole.Scope;

        public Solution Solution => solution;

        public Findings Assess(string assessment) =>
            Scope.Sweeps.GetValueOrDefault(assessment, -1) != step
                ? whole.Assess(assessment)
                : found.GetValueOrDefault(assessment) ?? (found[assessment] = Scope.Others[assessment].Assess(this));

        public ISolvedCase With(string parameter, Quantity value) =>
            variants.GetValueOrDefault((parameter, value)) ?? (variants[(parameter, value)] = whole.With(parameter, value));

        public ISolvedCase Reshaped(IReadOnlyList<(string Parameter, Quantity Value)> settings) => whole.Reshaped(settings);

        public ISolvedCase WithCrack(string crack, IFlaw flaw) => whole.WithCrack(crack, flaw);
    }
}
