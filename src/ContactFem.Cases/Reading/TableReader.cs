using ContactFem.Cases.Units;
using ContactFem.Formats.Tables;
using ContactFem.Meshing.Input;

namespace ContactFem.Cases.Reading;

/// <summary>Reads a table that a case names, into the inner units, with its rows in rising order of the first column.</summary>
internal static class TableReader
{
    /// <param name="node">Has 'file', and 'unit' for columns whose header gives none.</param>
    public static double[][] Read(CaseNode node, params (string Name, Dimension Dimension)[] columns)
    {
        var (table, values) = ReadRows(node, columns);
        if (table.Lines.Length < 2)
            throw table.Header.Fault("The table has fewer than two rows.", "Give at least two.");
        double[] first = table.Columns[0].Values;
        int sense = first[^1] < first[0] ? -1 : 1;
        for (int row = 1; row < first.Length; row++)
            if (sense * first[row] <= sense * first[row - 1])
                throw table
                    .Row(row)
                    .Fault(
                        $"The {columns[0].Name} {first[row]} does not follow on from {first[row - 1]}.",
                        $"Sort the rows by {columns[0].Name}, and give each once."
                    );
        if (sense < 0)
            Array.ForEach(values, Array.Reverse);
        return values;
    }

    /// <summary>The columns with their rows as they stand, in any order.</summary>
    public static (CsvTable Table, double[][] Columns) ReadRows(CaseNode node, params (string Name, Dimension Dimension)[] columns)
    {
        var table = CsvTable.Read(node["file"].Path(), node["file"].Origin, [.. columns.Select(column => column.Name)]);
        double[] units = [.. columns.Zip(table.Columns, (own, found) => UnitOf(node, table.Header, own.Name, own.Dimension, found.Unit))];
        return (table, [.. table.Columns.Zip(units, (found, unit) => Array.ConvertAll(found.Values, value => value * unit))]);
    }

    /// <summary>The unit of a column that may hold any kind of quantity. One that has none anywhere holds plain numbers.</summary>
    /// <param name="given">What the case says, if anything.</param>
    public static Quantity AnyUnit(CaseNode? given, Origin header, string name, string? written)
    {
        if (given is null)
            return InHeader(written, header);
        Quantity unit = Expression.Unit(given.Text(), given.Origin),
            inHeader = new FaultList().Try<Quantity?>(() => written is null ? null : InHeader(written, header)) ?? unit;
        return unit.Dimension == inHeader.Dimension && Math.Abs(unit.Value / inHeader.Value - 1) < 1e-12
            ? unit
            : throw Contradiction(given, name, written);
    }

    public static double UnitOf(CaseNode node, Origin header, string name, Dimension dimension, string? written)
    {
        CaseNode? given = node.Find("unit");
        List<CaseNode> listed =
            given is null ? []
            : given.IsScalar || given.IsList ? given.OneOrMore()
            : given.Find(name) is { } own ? [own]
            : [];
        List<Quantity> units =
        [
            .. listed.Select(unit => Expression.Unit(unit.Text(), unit.Origin)).Where(unit => unit.Dimension == dimension).Distinct(),
        ];
        if (written is null && dimension != Dimension.None)
        {
            return units is [var only]
                ? only.Value
                : throw header.Fault(
                    $"The column '{name}' has no unit.",
                    $"Head it '{name} [{dimension.Unit}]', or give one for it beside 'file' in the case: 'unit: [mm, MPa]'."
                );
        }
        Quantity inHeader = InHeader(written, header);
        if (inHeader.Dimension != dimension)
            throw header.Fault(
                $"The column '{name}' must be {dimension.Name}, but is in '{written}'.",
                $"Head it '{name} [{dimension.Unit}]', or with another unit of that kind."
            );
        return units.TrueForAll(unit => Math.Abs(unit.Value / inHeader.Value - 1) < 1e-12)
            ? inHeader.Value
            : throw Contradiction(given!, name, written);
    }

    private static Quantity InHeader(string? written, Origin header) => Expression.Unit(UnitTable.InOwnCase(written ?? ""), header);

    private static InputException Contradiction(CaseNode given, string name, string? written) =>
        given.Fault($"The table's header gives '{name}' in {written}, and the case gives another unit.", "Remove the one that is wrong.");
}
