using ContactFem.Cases.Units;
using ContactFem.Numerics;

namespace ContactFem.Cases.Reading;

/// <summary>A function that a case gives by samples: as pairs, [[x, y], ...], or as a table in a file, {file: ...}.</summary>
internal static class Samples
{
    public static Table Read(CaseNode node, (string Name, Dimension Dimension) x, (string Name, Dimension Dimension) y)
    {
        if (!node.IsList)
        {
            double[][] columns = node.IsScalar
                ? throw node.Fault($"{node.Name} must be a table.", $"Write [[{x.Name}, {y.Name}], ...], or {{file: ...}}.")
                : TableReader.Read(node.Allow("file", "unit"), x, y);
            return new Table(columns[0], columns[1]);
        }
        List<(double X, double Y)> rows = [];
        foreach (CaseNode item in node.Items())
        {
            rows.Add(
                item.IsList && item.Items() is [var first, var second]
                    ? (first.Reading(x.Dimension), second.Reading(y.Dimension))
                    : throw item.Fault($"Each row of {node.Name} must be a pair.", $"Write [[{x.Name}, {y.Name}], ...].")
            );
            if (rows is [.., var before, var last] && last.X <= before.X)
                throw item.Fault(
                    $"The {x.Name} does not rise from row to row of {node.Name}.",
                    $"Sort the rows by {x.Name}, and give each once."
                );
        }
        return rows.Count > 0
            ? new Table([.. rows.Select(row => row.X)], [.. rows.Select(row => row.Y)])
            : throw node.Fault($"{node.Name} has no rows.", $"Write [[{x.Name}, {y.Name}], ...].");
    }

    /// <summary>One value, or values against temperature. A file heads them 'temperature' and with their key.</summary>
    public static Table AgainstTemperature(CaseNode node, string key, Dimension dimension, Func<double, bool> valid, string range)
    {
        if (node.IsScalar)
            return Table.Constant(node.Value(dimension, valid, range));
        Table table = Read(node, ("temperature", Dimension.Temperature), (key, dimension));
        return table.Y.All(valid) ? table : throw node.Fault($"Every value of {node.Name} must be {range}.", "Correct the table.");
    }

    public static Table PositiveAgainstTemperature(CaseNode node, string key, Dimension dimension) =>
        AgainstTemperature(node, key, dimension, value => value > 0, "greater than zero");
}
