namespace ContactFem.Reports.Curves;

/// <summary>
/// Chooses the plots of any curve from its columns alone: each group of like columns against the first that varies.
/// The few forms that the field draws otherwise are known by their columns' names.
/// </summary>
internal static class CurvePlots
{
    private const int MaxPlots = 4,
        MaxTraces = 6;

    private static readonly string[] Coordinates = ["x", "y", "z"];

    /// <summary>Columns that only number the rows' groups, or restate another.</summary>
    private static readonly string[] Idle = ["front", "equivalent-length", "blocks", "direction"];

    public static IEnumerable<Plot> Of(List<Column> columns)
    {
        Column? Named(string name) => columns.Find(column => column.Name == name);
        if (columns is not [{ Values.Length: > 1 }, ..])
            return [];
        if (columns is [var only])
            return [new Plot(new Column("sample", default, [.. only.Values.Select((_, row) => row + 1.0)]), [only]) { IsLinear = true }];
        if (Loops(columns).ToList() is [_, ..] loops)
            return loops.Take(MaxPlots);
        if (columns[0].Name == "normal-force")
            return [];
        if (Named("increment") is { } increments && Named("inward") is not null)
            return Fronts(increments, name => Named(name)!);
        if (columns[0].Name == "cycles" && Named("surface-length") is { } mouth)
            return
            [
                new Plot(columns[0], [Named("depth")!, mouth])
                {
                    Quantity = "size",
                    IsLinear = true,
                    Caption = "The growth of the crack",
                },
                new Plot(Named("depth")!, columns.FindAll(column => column.Dimension == Dimension.Intensity)),
            ];
        if (Named("range") is { } ranges && Named("count") is { } counts)
            return [Exceedance(ranges, counts)];

        List<Column> rest = columns.FindAll(column => !Idle.Contains(column.Name));
        List<Plot> plots = [];
        if (Named("x") is { } x && Named("y") is { } y && Named("length") is not null && columns[0] == x)
        {
            plots.Add(new Plot(x, [y]) { IsPath = true, Caption = "The path, on unequal scales" });
            rest.RemoveAll(column => Coordinates.Contains(column.Name));
        }
        if (rest.Find(column => column.Varies) is not { } along)
            return plots;
        rest.RemoveAll(column => column == along || Coordinates.Contains(column.Name));
        if (Named("threshold") is null && Families(along, rest) is { } families)
            return families.Take(MaxPlots);
        if (Named("range") is { } range && Named("threshold") is { } threshold)
        {
            Plot arrest = new(along, [range with { Name = "ΔK" }, threshold]) { Quantity = "range of K" };
            plots.Add(arrest with { Caption = "ΔK against its threshold: a crack stops where ΔK is the lower" });
            rest.RemoveAll(column => column == range || column == threshold || column.Name == "stress-ratio");
        }
        if (along.Name == "length" && Named("cycles") is { Varies: true } cycles)
        {
            Column life = Named("blocks") is { } blocks && !blocks.Values.SequenceEqual(cycles.Values) ? blocks : cycles;
            plots.Add(new Plot(life, [along]) { IsLinear = true, Caption = "The growth of the crack" });
            rest.Remove(cycles);
            if ((Named("residual-strength") is { Varies: true } load ? load : Named("reserve-factor")) is { Varies: true } strength)
                plots.Add(new Plot(along, [strength]) { Caption = "The residual strength" });
            rest.RemoveAll(column => column.Name is "residual-strength" or "reserve-factor");
        }
        return plots.Concat(Groups(rest).Select(group => new Plot(along, group))).Take(MaxPlots);
    }

    /// <summary>
    /// Columns of one dimension and a like size share a plot, if any of them varies. Plain numbers have nothing in common.
    /// </summary>
    public static IEnumerable<List<Column>> Groups(IEnumerable<Column> columns)
    {
        List<List<Column>> groups = [];
        foreach (Column column in columns.Where(column => column.Size > 0))
        {
            bool Suits(List<Column> group) =>
                group[0].Dimension == column.Dimension
                && (
                    group.Exists(member => member.Quantity == column.Quantity)
                    || (
                        column.Dimension != Dimension.None
                        && !column.Name.Contains(' ')
                        && group.Count < MaxTraces
                        && column.Size / group[0].Size is > 1e-2 and < 1e2
                    )
                );
            if (groups.Find(Suits) is { } found)
                found.Add(column);
            else if (!groups.Exists(group => group[0].Dimension == column.Dimension && column.Size < 1e-9 * group[0].Size))
                groups.Add([column]);
        }
        return groups.Where(group => group.Exists(column => column.Varies)).Select(group => group[..Math.Min(group.Count, MaxTraces)]);
    }

    /// <summary>A load is followed by what does work with it, under the load's name and another word.</summary>
    private static IEnumerable<Plot> Loops(List<Column> columns) =>
        columns
            .Zip(columns.Skip(1))
            .Where(pair => pair.Second.Name.StartsWith(pair.First.Name + " ", StringComparison.Ordinal) && pair.First.Varies)
            .Select(pair =>
                pair.Second.Name.EndsWith(" reaction", StringComparison.Ordinal)
                    ? new Plot(pair.First, [pair.Second])
                    : new Plot(pair.Second, [pair.First])
            )
            .Select(plot =>
                plot with
                {
                    IsPath = true,
                    Caption =
                        $"The path of {plot.Quantity} against {plot.X.Name}"
                        + (columns.Exists(own => own.Dimension == Dimension.AngularSpeed) ? "" : ": the area of a loop is its work"),
                }
            );

    /// <summary>Of a grid, whose first column keeps each of a few values while the next runs: a trace for each value. Else null.</summary>
    private static IEnumerable<Plot>? Families(Column outer, List<Column> rest)
    {
        double[] levels = [.. outer.Values.Distinct().Take(MaxTraces + 1)];
        if (levels.Length > MaxTraces || 2 * levels.Length > outer.Values.Length || rest.Find(column => column.Varies) is not { } inner)
            return null;
        Column At(Column column, double level) =>
            new(
                $"{outer.Name} = {new UnitNames(true).Value(level, outer.Dimension)}".TrimEnd(),
                column.Dimension,
                [.. column.Values.Select((value, row) => outer.Values[row] == level ? value : double.NaN)]
            );
        return rest.Where(column => column != inner && column.Varies)
            .Select(column => new Plot(inner, [.. levels.Select(level => At(column, level))]) { Quantity = column.Name, IsFamily = true });
    }

    /// <summary>The fronts of a growing crack. A gap parts each from the next.</summary>
    private static IEnumerable<Plot> Fronts(Column increments, Func<string, Column> named)
    {
        bool Starts(int row) => row > 0 && new[] { increments, named("front") }.Any(key => key.Values[row] != key.Values[row - 1]);
        Column Parted(string name, string shown) =>
            new(
                shown,
                named(name).Dimension,
                [.. named(name).Values.SelectMany((value, row) => Starts(row) ? [double.NaN, value] : new[] { value })]
            );
        var (along, inward) = (Parted("along", "length"), Parted("inward", "depth"));
        yield return new Plot(along, [inward])
        {
            IsPath = true,
            IsToScale = true,
            Caption = "The fronts, seen on the crack's face",
        };
        if (named("across").Size > 0.02 * inward.Size)
            yield return new Plot(Parted("across", "offset"), [inward])
            {
                IsPath = true,
                IsToScale = true,
                Caption = "The fronts, seen along the surface",
            };
        yield return new Plot(along, [Parted("range", "ΔK")]) { IsPath = true, Caption = "The range of K along each front" };
    }

    private static Plot Exceedance(Column ranges, Column counts)
    {
        int[] order = [.. Enumerable.Range(0, ranges.Values.Length).OrderByDescending(row => ranges.Values[row])];
        double sum = 0;
        return new Plot(
            new Column("cycles of this range or more", default, [.. order.Select(row => sum += counts.Values[row])]),
            [ranges.Pick(order)]
        )
        {
            Caption = "The spectrum of the counted cycles",
        };
    }
}
