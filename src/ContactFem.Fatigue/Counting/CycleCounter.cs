namespace ContactFem.Fatigue.Counting;

/// <summary>The methods of ASTM E1049.</summary>
internal enum CountingMethod
{
    /// <summary>Section 5.4.4. Ranges that never close are half cycles.</summary>
    Rainflow,

    /// <summary>Section 5.4.3. What is left at the end is counted backwards.</summary>
    RangePair,

    /// <summary>Section 5.3. Each step from one reversal to the next is a half cycle.</summary>
    Range,
}

/// <summary>Counts the cycles of a history that arrives in pieces. It keeps only the reversals whose cycles are still open.</summary>
/// <param name="repeats">
/// The history's end joins its start. Rainflow and range pairs then agree, and every cycle closes (section 5.4.5).
/// </param>
/// <param name="sink">Gets the cycles in batches, in the order in which they close.</param>
/// <param name="length">That of the history, where it is known. A short one then takes little room.</param>
internal sealed class CycleCounter(CountingMethod method, bool repeats, Action<ReadOnlySpan<Cycle>> sink, int length = int.MaxValue)
{
    private readonly ReversalFilter filter = new();
    private readonly double[] reversals = new double[Batch(length)];
    private readonly Cycle[] cycles = new Cycle[Batch(length)];
    private int counted;

    /// <summary>Open reversals. Valleys are held negated, so that of two of a kind the greater is the more extreme.</summary>
    private double[] open = new double[Batch(length)];
    private int height;

    /// <summary>1 if the next reversal is a peak, −1 if it is a valley, and 0 until the second one shows which the first was.</summary>
    private double sign;
    private (double First, double Second) start;
    private bool passedFirstRange;

    public static IReadOnlyDictionary<string, CountingMethod> Methods { get; } =
        new Dictionary<string, CountingMethod>
        {
            ["rainflow"] = CountingMethod.Rainflow,
            ["range-pair"] = CountingMethod.RangePair,
            ["range"] = CountingMethod.Range,
        };

    public static List<Cycle> Count(ReadOnlySpan<double> samples, CountingMethod method, bool repeats = false)
    {
        List<Cycle> all = [];
        var counter = new CycleCounter(method, repeats, batch => all.AddRange(batch), samples.Length);
        counter.Add(samples);
        counter.Finish();
        return all;
    }

    /// <param name="samples">All finite.</param>
    public void Add(ReadOnlySpan<double> samples)
    {
        for (int from = 0; from < samples.Length; from += reversals.Length)
            Push(reversals.AsSpan(0, filter.Take(samples.Slice(from, Math.Min(reversals.Length, samples.Length - from)), reversals)));
    }

    /// <summary>Counts what is still open. Call it once, after the last sample.</summary>
    public void Finish()
    {
        if (filter.Last is not { } last)
            return;
        if (repeats && method == CountingMethod.Range)
        {
            Add([sign == 0 ? open[0] : start.First]);
            last = filter.Last.Value;
        }
        Push([last]);
        double[] rest = [.. open.Take(height).Select((value, i) => (height - i) % 2 == 0 ? sign * value : -sign * value)];
        if (method == CountingMethod.Range)
            JoinEnds(rest[0], rest[1]);
        else if (repeats)
            CloseLoop(rest);
        else if (method == CountingMethod.RangePair)
            CountBackwards(rest);
        else
            for (int i = 1; i < rest.Length; i++)
                Emit(rest[i - 1], rest[i], 0.5);
        Flush();
    }

    private static int Batch(int length) => Math.Clamp(length, 4, 2048);

    private void Push(ReadOnlySpan<double> points)
    {
        for (; sign == 0 && points.Length > 0; points = points[1..])
        {
            open[height++] = points[0];
            if (height < 2)
                continue;
            start = (open[0], open[1]);
            sign = open[1] > open[0] ? -1 : 1;
            open[0] = sign * open[0];
            open[1] = -sign * open[1];
        }
        if (open.Length < height + points.Length)
            Array.Resize(ref open, 2 * (height + points.Length));
        if (method == CountingMethod.Range)
            PushRanges(points);
        else
            PushPairs(points);
    }

    private void PushPairs(ReadOnlySpan<double> points)
    {
        double[] stack = open;
        int n = height;
        double s = sign;
        foreach (double point in points)
        {
            double next = s * point;
            while (n >= 2 && next >= stack[n - 2])
            {
                // In a block, a range is a cycle only if those on both sides of it are as large.
                if (repeats && (n == 2 || stack[n - 3] < stack[n - 1]))
                    break;
                bool holdsStart = n == 2 && method == CountingMethod.Rainflow;
                Emit(s * stack[n - 2], -s * stack[n - 1], holdsStart ? 0.5 : 1);
                if (holdsStart)
                    stack[0] = stack[--n];
                else
                    n -= 2;
            }
            stack[n++] = next;
            s = -s;
        }
        height = n;
        sign = s;
    }

    /// <summary>The latest range is held back, and in a block the first too: they may be one.</summary>
    private void PushRanges(ReadOnlySpan<double> points)
    {
        foreach (double point in points)
        {
            if (!repeats || passedFirstRange)
                Emit(sign * open[0], -sign * open[1], 0.5);
            open[0] = open[1];
            open[1] = sign * point;
            sign = -sign;
            passedFirstRange = true;
        }
    }

    private void JoinEnds(double from, double to)
    {
        bool continues = repeats && to > from == start.Second > start.First;
        Emit(from, continues ? start.Second : to, 0.5);
        if (repeats && !continues)
            Emit(start.First, start.Second, 0.5);
    }

    /// <summary>From the highest peak round to itself, every range finds its pair.</summary>
    private void CloseLoop(double[] rest)
    {
        int top = Array.IndexOf(rest, rest.Max());
        foreach (Cycle cycle in Count([.. rest.AsSpan(top), .. rest.AsSpan(0, top + 1)], CountingMethod.RangePair))
            Emit(cycle.Peak, cycle.Valley, cycle.Count);
    }

    /// <summary>The ranges that are left only shrink, so seen from the end each is followed by a larger one.</summary>
    private void CountBackwards(double[] rest)
    {
        for (int i = rest.Length - 1; i > 0; i -= 2)
            Emit(rest[i - 1], rest[i], i > 1 ? 1 : 0.5);
    }

    private void Emit(double from, double to, double count)
    {
        cycles[counted++] = new Cycle(double.MaxNative(from, to), double.MinNative(from, to), count);
        if (counted == cycles.Length)
            Flush();
    }

    private void Flush()
    {
        sink(cycles.AsSpan(0, counted));
        counted = 0;
    }
}
