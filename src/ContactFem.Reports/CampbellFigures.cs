namespace ContactFem.Reports;

/// <summary>Campbell's diagram, and the interference diagram of a sector.</summary>
internal static class CampbellFigures
{
    private static readonly (double, double) Gap = (double.NaN, double.NaN);

    /// <param name="curves">The columns of each of an assessment's curves, by its suffix.</param>
    public static IEnumerable<Figure> Of(string name, Func<string, List<Column>> curves, UnitNames units)
    {
        string frequency = units.Heading("frequency", Dimension.Frequency);
        Row[] modes = Rows(curves(""));
        Row[] crossings = Rows(curves("crossings"));
        double top = 1.05 * modes.Max(row => row["frequency"]);
        static (double, double) OnSpeed(Row row) => (row["speed"], row["frequency"]);
        Trace Order(IGrouping<double, Row> line)
        {
            var (first, last) = (line.First(), line.Last());
            double reach = Math.Clamp((top - first["frequency"]) / (last["frequency"] - first["frequency"]), 0, 1);
            (double, double) end = (
                double.Lerp(first["speed"], last["speed"], reach),
                double.Lerp(first["frequency"], last["frequency"], reach)
            );
            return new Trace($"order {line.Key}", [OnSpeed(first), end], Joined: true, Marked: false);
        }

        Trace[] traces =
        [
            new(
                "modes",
                Lines(modes.GroupBy(row => (row["nodal-diameter"], row["direction"], row["mode"])), OnSpeed),
                Joined: true,
                Marked: false
            ),
            .. Rows(curves("orders")).GroupBy(row => row["order"]).Select(Order),
            .. crossings.Length == 0 ? [] : new[] { new Trace("resonances", [.. crossings.Select(OnSpeed)], Joined: false, Marked: true) },
        ];
        yield return new Figure(
            $"Campbell's diagram. A crossing is marked where the order can excite the mode ({name}.csv).",
            () => Chart.OfTraces(null, units.Heading("speed", Dimension.AngularSpeed), frequency, traces, mayBeLogarithmic: false)
        );
        Row[] waves = Rows(curves("interference"));
        if (waves.Length == 0)
            yield break;
        static (double, double) OnDiameter(Row row) => (row["nodal-diameter"], row["frequency"]);
        Row[] own = Array.FindAll(waves, row => row["family"] > 0);
        int[] ways = own.Any(row => row["direction"] != 0) ? [-1, 1] : [0];
        Trace Way(int way) =>
            new(
                way == 0 ? "modes"
                    : way < 0 ? "backward waves"
                    : "forward waves",
                Lines(own.Where(row => row["direction"] != -way || way == 0).GroupBy(row => row["family"]), OnDiameter),
                Joined: true,
                Marked: true
            );
        Trace[] interference =
        [
            .. ways.Select(Way),
            new("engine orders", [.. waves.Where(row => row["order"] >= 0).Select(OnDiameter)], Joined: true, Marked: true),
        ];
        yield return new Figure(
            $"The interference diagram at {units.Value(waves[0]["speed"], Dimension.AngularSpeed)}. "
                + $"A mode resonates where an order's mark meets it ({name}.interference.csv).",
            () => Chart.OfTraces(null, "nodal diameter", frequency, interference, mayBeLogarithmic: false)
        );
    }

    private static Row[] Rows(List<Column> columns) =>
        [.. (columns.FirstOrDefault()?.Values ?? []).Select((_, row) => new Row(columns, row))];

    private static (double X, double Y)[] Lines(IEnumerable<IEnumerable<Row>> lines, Func<Row, (double, double)> point) =>
        [.. lines.SelectMany(line => line.Select(point).Append(Gap))];

    private readonly record struct Row(List<Column> Columns, int Index)
    {
        public double this[string name] => Columns.Find(column => column.Name == name)?.Values[Index] ?? double.NaN;
    }
}
