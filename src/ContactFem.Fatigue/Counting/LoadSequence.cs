namespace ContactFem.Fatigue.Counting;

/// <summary>A load history in memory. It has at least one sample.</summary>
/// <param name="Repeats">Further copies of cycles that follow one another in the samples, as in a programme of levels.</param>
internal sealed record LoadSequence(double[] Samples, params Cycle[] Repeats)
{
    /// <summary>For each of the repeats, the index of the sample that it follows: the last of its copies that are spelt out.</summary>
    public int[] RepeatsAfter { get; init; } = [];

    /// <summary>True where the repeats are all of its cycles, in no order. The samples are then only the extremes.</summary>
    public bool IsCounted { get; init; }

    /// <summary>Levels in turn, each for a number of cycles from its valley to its peak and back.</summary>
    public static LoadSequence OfLevels(IReadOnlyList<Cycle> levels)
    {
        const int Spelt = 2;
        List<double> samples = [];
        List<Cycle> repeats = [];
        List<int> after = [];
        foreach (Cycle level in levels)
        {
            int length = 1 + 2 * (int)Math.Min(level.Count, Spelt);
            samples.AddRange(Enumerable.Range(0, length).Select(i => i % 2 == 0 ? level.Valley : level.Peak));
            if (level.Count <= Spelt || level.Range == 0)
                continue;
            repeats.Add(level with { Count = level.Count - Spelt });
            after.Add(samples.Count - 1);
        }
        return new LoadSequence([.. samples], [.. repeats]) { RepeatsAfter = [.. after] };
    }

    /// <summary>Cycles that have been counted already, as in a range-mean matrix. There is at least one.</summary>
    public static LoadSequence OfCounted(Cycle[] cycles) =>
        new([cycles.Min(cycle => cycle.Valley), cycles.Max(cycle => cycle.Peak)], [.. cycles.Where(cycle => cycle.Range > 0)])
        {
            IsCounted = true,
        };

    /// <summary>One large cycle that carries small ones, evenly spaced in time (Kondo, sections 3.3.4 and 5.5).</summary>
    public static LoadSequence OfSuperposed(double lowest, double highest, bool sine, double smallRange, int smallCycles)
    {
        List<double> rising = [],
            falling = [];
        for (int i = 0; i < smallCycles; i++)
        {
            double time = (i + 0.5) / smallCycles,
                level = sine ? (1 - Math.Cos(2 * Math.PI * time)) / 2 : 1 - Math.Abs(2 * time - 1),
                valley = double.Lerp(lowest, highest - smallRange, level),
                peak = double.Lerp(lowest + smallRange, highest, level);
            if (time <= 0.5)
                rising.AddRange(peak, valley);
            else
                falling.AddRange(valley, peak);
        }
        return new LoadSequence([lowest, .. rising, highest, .. falling, lowest]);
    }

    public LoadSequence Scaled(double factor, double offset) =>
        factor == 0 ? new LoadSequence([offset]) : Mapped(value => factor * value + offset);

    /// <summary>The history of a function of the load. Within a repeat it must only rise, or only fall.</summary>
    public LoadSequence Mapped(Func<double, double> map)
    {
        Cycle Moved(Cycle cycle) => Cycle.Between(map(cycle.Peak), map(cycle.Valley), cycle.Count);
        return this with { Samples = [.. Samples.Select(map)], Repeats = Array.ConvertAll(Repeats, Moved) };
    }

    public void Count(CountingMethod method, bool repeats, Action<ReadOnlySpan<Cycle>> sink)
    {
        var counter = new CycleCounter(method, repeats, sink, Samples.Length);
        counter.Add(IsCounted ? [] : Samples);
        counter.Finish();
        sink(Repeats);
    }
}
