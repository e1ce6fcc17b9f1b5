namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>Finds how many harmonics are enough: with more, some responses along a rough curve barely move.</summary>
internal static class HarmonicChoice
{
    /// <summary>The modes of the bodies are chosen for so many. With their margin they serve for the most.</summary>
    public const int Usual = 7;

    /// <summary>Of the motion, and of the greatest work of the contacts, at a peak. Elsewhere they may change twice as much.</summary>
    private const double MotionTolerance = 0.02,
        WorkTolerance = 0.05;

    private const int MaxPeaks = 3,
        EvenProbes = 6;

    public static IReadOnlyList<int> Ladder { get; } = [3, 5, 7, 11, 15];

    /// <summary>The first number that the next confirms, or else the last, which is then in doubt.</summary>
    /// <param name="follow">Gives the points of a rough curve, and their course.</param>
    public static (int Harmonics, bool IsConfirmed) Find(JointDynamics joint, Func<BalanceSolver, (List<HarmonicCoefficients>, Course)> follow)
    {
        var fewer = new BalanceSolver(new BalanceEquations(joint, Ladder[0]));
        Probe[] probes = Probes(follow(fewer));
        foreach (int harmonics in Ladder.Skip(1))
        {
            var more = new BalanceSolver(new BalanceEquations(joint, harmonics));
            Probe?[] finer = [.. probes.Select(probe => Refine(probe, more))];
            double motion = probes.Select(probe => probe.Response.Size).DefaultIfEmpty().Max(),
                work = probes.Select(probe => Work(fewer, probe.Response)).DefaultIfEmpty().Max();
            bool Agree(Probe probe, Probe? other)
            {
                if (other is null)
                    return !probe.IsPeak;
                var (x, y, slack) = (probe.Response, other.Response, probe.IsPeak ? 1 : 2);
                Tune.Say(1, $"H {harmonics} peak {probe.IsPeak} f {x.Omega / 2 / Math.PI:F2} motion {(y.Size - x.Size) / Math.Max(x.Size, 0.2 * motion):F4} work {(Work(more, y) - Work(fewer, x)) / (work + 1e-4 * Math.Pow(x.Omega * motion, 2)):F4}"); //DBG
                return Math.Abs(y.Size - x.Size) <= slack * MotionTolerance * Math.Max(x.Size, 0.2 * motion)
                    && Math.Abs(y.Omega / x.Omega - 1) <= slack * MotionTolerance / 2
                    && Math.Abs(Work(more, y) - Work(fewer, x)) <= slack * WorkTolerance * (work + 1e-4 * Math.Pow(x.Omega * motion, 2));
            }

            if (probes.Zip(finer, Agree).ToList().All(agree => agree))
                return (fewer.Equations.Harmonics, true);
            bool lost = probes.Zip(finer).Any(pair => pair.First.IsPeak && pair.Second is null);
            probes = lost && harmonics < Ladder[^1] ? Probes(follow(more)) : [.. finer.OfType<Probe>()];
            fewer = more;
        }
        return (Ladder[^1], false);
    }

    private static Probe[] Probes((List<HarmonicCoefficients> Points, Course Course) curve)
    {
        var (points, course) = curve;
        double[] sizes = [.. points.Select(point => point.Size)];
        int[] peaks = [.. Sweep.Summits(sizes).OrderByDescending(i => sizes[i]).Take(MaxPeaks)];
        IEnumerable<int> even = Enumerable.Range(0, EvenProbes).Select(k => k * (points.Count - 1) / (EvenProbes - 1));
        Probe At(int i) => new(points[i], points[Math.Min(i + 1, points.Count - 1)].Plus(-1, points[Math.Max(i - 1, 0)]), course, peaks.Contains(i));
        return points.Count == 0 ? [] : [.. peaks.Concat(even).Distinct().Where(i => sizes[i] > 0).Select(At)];
    }

    /// <summary>The response with other harmonics that lies abreast of a probe. Null if none is found nearby.</summary>
    private static Probe? Refine(Probe probe, BalanceSolver solver)
    {
        HarmonicCoefficients x = solver.Equations.Adopt(probe.Response),
            chord = solver.Equations.Adopt(probe.Chord);
        Constraint[] kept = probe.Course.Keeping(chord.Size > 0 ? probe.Course.Along(x, chord) : Constraint.Omega, x);
        return solver.Solve(x, kept, patient: true) is { } found && Math.Abs(Math.Log(found.Size / x.Size)) < 0.5
            ? probe with { Response = found }
            : null;
    }

    /// <summary>What the contacts take out of a cycle.</summary>
    private static double Work(BalanceSolver solver, HarmonicCoefficients x)
    {
        var (tractions, offsets) = solver.Equations.Rows(x);
        double Of(int h) => Vectors.Dot(tractions.Row(2 * h - 1), offsets.Row(2 * h)) - Vectors.Dot(tractions.Row(2 * h), offsets.Row(2 * h - 1));
        return Math.Abs(Math.PI * Enumerable.Range(1, solver.Equations.Harmonics).Sum(h => h * Of(h)));
    }

    /// <param name="Chord">Of the curve through it.</param>
    private sealed record Probe(HarmonicCoefficients Response, HarmonicCoefficients Chord, Course Course, bool IsPeak);
}
