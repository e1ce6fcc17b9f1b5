namespace ContactFem.Assessments.Wheels;

/// <summary>An engine order meets the frequency of a mode that it can excite.</summary>
/// <param name="Rank">The mode's place in its kind at that speed, from zero.</param>
internal sealed record Crossing(int Order, WaveKind Kind, int Rank, double Speed)
{
    public double Frequency => Order * Speed / (2 * Math.PI);
}

/// <summary>
/// The modes of a wheel against its speed. Crossings are sought on the frequencies in their rising order, which are continuous whatever
/// the shapes do. The shapes only tell which curve is which mode.
/// </summary>
/// <param name="sector">Null for a model that every order can excite.</param>
internal sealed class CampbellDiagram(Sector? sector, int[] orders)
{
    /// <summary>Of a crossing's speed: two estimates of it must agree within this, or the modes are solved there.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>A mode that is less alike than this to any at the last speed is another.</summary>
    private const double Alike = 0.3;

    private const int MaxRounds = 6;

    private readonly SortedList<double, SpeedModes> solved = [];

    public IList<SpeedModes> Speeds => solved.Values;

    /// <summary>
    /// An order drives the wave whose lobes differ from its own by a multiple of the sectors.
    /// </summary>
    public bool Excites(int order, WaveKind kind) =>
        sector is null
        || kind.Diameter is not { } diameter
        || (kind.Travel <= 0 && (order - diameter) % sector.Count == 0)
        || (kind.Travel >= 0 && (order + diameter) % sector.Count == 0);

    /// <summary>The nodal diameter that an order excites.</summary>
    public int DiameterOf(int order) => (int)Math.Min(order % sector!.Count, sector.Count - order % sector.Count);

    public void Add(SpeedModes modes) => solved[modes.Speed] = modes;

    /// <summary>In the order of their speeds. It solves at more speeds, until each is known well.</summary>
    public List<Crossing> Crossings(Func<double, SpeedModes> solve)
    {
        for (int round = 0; ; round++)
        {
            var found = Estimates().ToList();
            double[] doubtful = [.. found.Where(own => own.Error > Tolerance).Select(own => own.Crossing.Speed).Order()];
            if (doubtful.Length == 0 || round == MaxRounds)
                return [.. found.Select(own => own.Crossing).OrderBy(own => own.Speed)];

            // One solve serves the crossings that lie close together.
            for (int k = 0, last = -1; k < doubtful.Length; k++)
                if (last < 0 || doubtful[k] > 1.01 * doubtful[last])
                    Add(solve(doubtful[last = k]));
        }
    }

    /// <summary>
    /// For each speed, the number of each mode of a kind. A mode keeps that of the one which it is most alike at the last speed.
    /// </summary>
    public int[][] Numbers(WaveKind kind)
    {
        List<int[]> numbers = [];
        SketchedMode[] earlier = [];
        int count = 0;
        foreach (SketchedMode[] modes in Speeds.Select(speed => speed.Kinds[kind]))
        {
            int[] own = new int[modes.Length];
            var pairs = modes.SelectMany(
                (mode, k) => earlier.Select((other, i) => (Mode: k, Number: numbers[^1][i], Likeness: mode.Likeness(other)))
            );
            foreach (var (mode, number, _) in pairs.Where(pair => pair.Likeness > Alike).OrderByDescending(pair => pair.Likeness))
                if (own[mode] == 0 && !own.Contains(number))
                    own[mode] = number;
            numbers.Add(Array.ConvertAll(own, number => number > 0 ? number : ++count));
            earlier = modes;
        }
        return [.. numbers];
    }

    /// <summary>That of the mode which crosses, at the nearest speed that is solved.</summary>
    public int NumberOf(Crossing crossing) =>
        Numbers(crossing.Kind)[Enumerable.Range(0, Speeds.Count).MinBy(k => Math.Abs(Speeds[k].Speed - crossing.Speed))][crossing.Rank];

    private IEnumerable<(Crossing Crossing, double Error)> Estimates()
    {
        foreach (
            var (order, kind) in orders.SelectMany(order =>
                Speeds[0].Kinds.Keys.Where(own => Excites(order, own)).Select(own => (order, own))
            )
        )
        {
            for (int rank = 0; rank < Speeds.Min(speed => speed.Kinds[kind].Length); rank++)
            {
                // Without Coriolis forces, the square of a frequency is nearly straight in that of the speed.
                (double X, double Y)[] gaps =
                [
                    .. Speeds.Select(at =>
                        (at.Speed * at.Speed, Math.Pow(2 * Math.PI * at.Kinds[kind][rank].Frequency, 2) - Math.Pow(order * at.Speed, 2))
                    ),
                ];
                for (int k = 0; k + 1 < gaps.Length; k++)
                    if (gaps[k].Y > 0 != gaps[k + 1].Y > 0 && Root(gaps, k) is ( > 0 and var square, var error))
                        yield return (new Crossing(order, kind, rank, Math.Sqrt(square)), error / (2 * square));
            }
        }
    }

    /// <summary>The zero of the chord from a point to the next, and how far a parabola through either neighbour would move it.</summary>
    private static (double Zero, double Error) Root((double X, double Y)[] points, int k)
    {
        double Slope(int i, int j) => (points[j].Y - points[i].Y) / (points[j].X - points[i].X);
        double zero = points[k].X - points[k].Y / Slope(k, k + 1);
        double span = (zero - points[k].X) * (points[k + 1].X - zero);
        double Shift(int third) =>
            Math.Abs((Slope(k + 1, third) - Slope(k, k + 1)) / (points[third].X - points[k].X) * span / Slope(k, k + 1));
        return (zero, new[] { k - 1, k + 2 }.Where(third => third >= 0 && third < points.Length).Max(Shift));
    }
}
