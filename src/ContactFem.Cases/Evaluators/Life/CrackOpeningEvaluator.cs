using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue;
using ContactFem.Fatigue.Growth;

namespace ContactFem.Cases.Evaluators.Life;

/// <summary>
/// The opening load and the crack's length in measured loops of load against displacement. The results are those of the last loop.
/// </summary>
internal sealed class CrackOpeningEvaluator : Evaluator
{
    private static readonly ResultKey Loops = new("loops"),
        Ratio = new("opening-ratio"),
        OpenShare = new("open-share"),
        Length = new("length", Dimension.Length),
        Peak = new("k-max", Dimension.Intensity),
        Level = new("opening-level", Dimension.Intensity),
        Range = new("effective-range", Dimension.Intensity);

    private readonly MeasuredLoops measured;
    private readonly ResultKey load;
    private readonly ResultKey compliance;
    private readonly Specimen? body;
    private readonly Func<double, double?>? lengthAt;

    public CrackOpeningEvaluator(CaseNode node)
        : base(node.Origin)
    {
        measured = MeasuredLoops.Read(node.Allow("type", "loops", "crack", "calibration")["loops"]);
        (load, compliance) = (new("opening-load", measured.Load), new("compliance", measured.Displacement / measured.Load));
        double from = 0,
            first = measured.Loops[0].Loop.Compliance;
        if (node.Find("crack") is { } crack)
        {
            (body, (from, _)) = SpecimenReader.Read(crack, measured.Load, node["loops"]);
            if (body is SurfaceCrack || crack.Find("to") is not null)
                throw crack.Fault("The loops give the length of a through crack.", "Choose such a shape, and leave out 'to'.");
        }
        if (node.Find("calibration") is { } calibration)
            lengthAt = calibration.Allow("file", "unit", "modulus").OneOf("file", "modulus") is ("modulus", CaseNode modulus)
                ? ByEnergy(node["crack"], modulus, from, first)
                : ByTable(calibration, first);
        else if (body is not null)
            lengthAt = now => Math.Abs(now / first - 1) < 0.01 ? from : null;
    }

    public override IReadOnlyList<ResultKey> Keys =>
        [
            Loops,
            load,
            Ratio,
            OpenShare,
            compliance,
            .. ((ResultKey[])[Length, Peak, Level, Range]).Take(
                body is not null ? 4
                : lengthAt is null ? 0
                : 1
            ),
        ];

    public override Evaluation Evaluate(IEvaluationContext context)
    {
        double?[][] rows = [.. measured.Loops.Select(item => Row(item.Loop))];
        var evaluation = new Evaluation { [Loops] = (double)rows.Length };
        foreach (var (key, value) in Keys.Skip(1).Zip(rows[^1]))
            evaluation[key] = value;
        if (lengthAt is not null && Array.FindIndex(rows, row => row[4] is null) is >= 0 and int lost)
            evaluation.Warnings.Add(
                $"No length is known for the compliance of cycle {measured.Loops[lost].Cycle}. Add or extend 'calibration'."
            );
        if (measured.Loops.FirstOrDefault(item => item.Loop.Scatter > 0.003) is (double noisy, { }))
            evaluation.Warnings.Add(
                $"Cycle {noisy} scatters by over 0.3 % of its displacement, so its opening load is unsure. Average several loops."
            );
        if (measured.Loops.FirstOrDefault(item => Row(item.Loop)[2] < ComplianceLoop.StraightTo) is (double late, { }))
            evaluation.Warnings.Add(
                $"Cycle {late} opens in the top quarter of its range, which is also where the open compliance is read."
            );

        double? Rate(int i) => i == 0 ? null : (rows[i][4] - rows[i - 1][4]) / (measured.Loops[i].Cycle - measured.Loops[i - 1].Cycle);
        evaluation.Curves.Add(
            new Curve(
                "",
                [
                    new("cycle"),
                    .. Keys.Skip(1).Select(key => key.Column),
                    .. lengthAt is null ? [] : new CurveColumn[] { new("rate", Dimension.Length) },
                ],
                rows.Select(object?[] (row, i) => [measured.Loops[i].Cycle, .. row.Take(Keys.Count - 1), Rate(i)])
            )
        );
        return evaluation;
    }

    private static Func<double, double?> ByTable(CaseNode node, double first)
    {
        double[][] table = TableReader.Read(node, ("ratio", Dimension.None), ("length", Dimension.Length));
        var curve = new PiecewiseLinear(table[0], table[1]);
        return now => now / first is var ratio && ratio >= 0.99 * curve.X[0] && ratio <= 1.01 * curve.X[^1] ? curve.At(ratio) : null;
    }

    private Func<double, double?> ByEnergy(CaseNode crack, CaseNode modulus, double from, double first)
    {
        if (
            measured.Load * measured.Displacement
            != (measured.Load == Dimension.Energy ? Dimension.Energy * Dimension.Angle : Dimension.Energy)
        )
            throw modulus.Fault(
                "The length follows from the modulus only for a force with its displacement, or a moment with its angle.",
                "Give a table."
            );
        var calibration = new ComplianceCalibration(
            body!,
            from,
            SpecimenReader.FrontLength(crack, body!),
            modulus.Positive(Dimension.Stress)
        );
        return now => calibration.Length(Math.Abs(now) - Math.Abs(first));
    }

    /// <summary>In the order of the keys, after the first.</summary>
    private double?[] Row(ComplianceLoop loop)
    {
        double? length = lengthAt?.Invoke(loop.Compliance),
            k = length is { } a && body is not null && body.Beyond(new CrackSize(a)) is null ? body.At(new CrackSize(a)).PerLoad : null;
        double open = loop.Highest - loop.Opening;
        return
        [
            loop.Opening,
            loop.Highest > 0 ? loop.Opening / loop.Highest : null,
            open / (loop.Highest - loop.Lowest),
            loop.Compliance,
            length,
            k * loop.Highest,
            k * loop.Opening,
            k * open,
        ];
    }
}
