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
        FewestProbes = 6;

    /// <summary>A small contact is probed more densely: at this many points over the number of its rows.</summary>
    private const int ProbedRows = 400;

    private static readonly int[] Ladder = [3, 5, 7, 11, 15];

    /// <summary>
    /// The first number that one about twice as large confirms, since the series converges too slowly for the next to show its error.
    /// Or else the last, which is in doubt unless it confirms the one before.
    /// </summary>
    /// <param name="follow">Gives the points of a rough curve, and their course.</param>
    public static (int Harmonics, bool IsConfirmed) Find(
        JointDynamics joint,
        Func<BalanceSolver, (List<HarmonicCoefficients>, Course)> follow
    )
    {
        List<Probe> probes = [];
        for (int rung = 0; rung < Ladder.Length; rung++)
        {
            var solver = new BalanceSolver(new BalanceEquations(joint, Ladder[rung]));
            probes = rung == 0 ? Probes(follow(solver)) : probes;
            probes.ForEach(probe => probe.Read(solver));
            Reading[] all = [.. probes.Select(probe => probe.Readings[0]).OfType<Reading>().DefaultIfEmpty()];
            var greatest = new Reading(all.Max(own => own.Size), 0, all.Max(own => own.Gain), all.Max(own => own.Work));
            foreach (int back in rung + 1 < Ladder.Length ? [2] : (int[])[2, 1])
                if (rung >= back && probes.TrueForAll(probe => probe.Change(rung - back, greatest) <= 1))
                    return (Ladder[rung - back], true);

            // Those that have clearly settled need not be solved again.
            probes.ForEach(probe => probe.IsSettled |= rung > 1 && probe.Change(rung - 2, greatest) < 0.2);
        }
        return (Ladder[^1], false);
    }

    /// <summary>Those to try in turn where a curve is lost with some number.</summary>
    public static IEnumerable<int> Instead(int harmonics) =>
        Ladder.Where(own => own > harmonics).Take(1).Concat(Ladder.Where(own => own < harmonics).Reverse());

    private static List<Probe> Probes((List<HarmonicCoefficients> Points, Course Course) curve)
    {
        var (points, course) = curve;
        if (points.Count == 0)
            return [];
        double[] sizes = [.. points.Select(point => point.Size)];
        int[] peaks = [.. Sweep.Summits(sizes).OrderByDescending(i => sizes[i]).Take(MaxPeaks)];
        int count = Math.Max(FewestProbes, ProbedRows / Math.Max(1, points[0].Forces.Columns));
        IEnumerable<int> even = Enumerable.Range(0, count).Select(k => k * (points.Count - 1) / (count - 1));
        Probe At(int i) =>
            new(points[i], points[Math.Min(i + 1, points.Count - 1)].Plus(-1, points[Math.Max(i - 1, 0)]), course, peaks.Contains(i));
        return [.. peaks.Concat(even).Distinct().Where(i => sizes[i] > 0).Select(At)];
    }

    /// <param name="Work">What the contacts take out of a cycle.</param>
    private readonly record struct Reading(double Size, double Omega, double Gain, double Work);

    /// <summary>A point of the rough curve, and the responses with more harmonics that lie abreast of it.</summary>
    /// <param name="chord">Of the curve through it.</param>
    private sealed class Probe(HarmonicCoefficients response, HarmonicCoefficients chord, Course course, bool isPeak)
    {
        /// <summary>One for each rung so far. Null where no response was found nearby.</summary>
        public List<Reading?> Readings { get; } = [];

        public bool IsSettled { get; set; }

        public void Read(BalanceSolver solver)
        {
            HarmonicCoefficients x = solver.Equations.Adopt(response);
            Constraint[] kept = course.Keeping(chord.Size > 0 ? course.Along(x, solver.Equations.Adopt(chord)) : Constraint.Omega, x);
            HarmonicCoefficients? found =
                IsSettled || Readings is [.., null, null] ? null
                : Readings.Count == 0 ? x
                : solver.Solve(x, kept, patient: isPeak);
            if (found is null || Math.Abs(Math.Log(found.Size / x.Size)) > 0.5)
            {
                Readings.Add(IsSettled ? Readings[^1] : null);
                return;
            }
            response = found;
            double work = solver.Equations.Law.Trace(solver.Equations.Rows(found), 0, 1)[^1].Work.Sum();
            Readings.Add(new Reading(found.Size, found.Omega, found.Controls.Gain, work));
        }

        /// <summary>From a rung to the last, as a multiple of what is allowed. Only a peak must have a response on both.</summary>
        public double Change(int rung, Reading greatest)
        {
            if (Readings[rung] is not { } few || Readings[^1] is not { } many)
                return isPeak ? double.PositiveInfinity : 0.5;
            double[] changes =
            [
                (many.Size - few.Size) / Math.Max(few.Size, 0.2 * greatest.Size) / MotionTolerance,
                2 * (many.Omega / few.Omega - 1) / MotionTolerance,
                (many.Gain - few.Gain) / (greatest.Gain + 1e-5) / WorkTolerance,
                (many.Work - few.Work) / (greatest.Work + 1e-4 * Math.Pow(few.Omega * greatest.Size, 2)) / WorkTolerance,
            ];
            return Vectors.MaxAbs(changes) / (isPeak ? 1 : 2);
        }
    }
}
