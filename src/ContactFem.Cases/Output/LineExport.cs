using ContactFem.Formats.Vtk;
using ContactFem.Meshing.Shapes;
using ContactFem.Numerics.Sparse;

namespace ContactFem.Cases.Output;

/// <summary>Writes a curve whose rows are the points of lines in space as a grid of VTK, with each other column as a field.</summary>
internal static class LineExport
{
    public static void Write(Stream stream, Curve curve, List<object?[]> rows)
    {
        int keys = curve.LineKeys!.Value;
        int[] joined = [.. Enumerable.Range(1, rows.Count - 1).Where(row => rows[row].Take(keys).SequenceEqual(rows[row - 1].Take(keys)))];
        var pieces = new IndexLists();
        Array.ForEach(joined, row => pieces.Add([row - 1, row]));
        static double Number(object? cell) => cell as double? ?? double.NaN;
        double[] coordinates = [.. rows.SelectMany(row => row[keys..(keys + 3)]).Select(Number)];
        VtkWriter.WriteGrid(
            stream,
            new VtkGrid(coordinates, [.. joined.Select(_ => Line.Linear)], pieces, new int[joined.Length]),
            curve
                .Columns.Select((column, k) => new PointField(column.Name, 1, [.. rows.Select(row => Number(row[k]))]))
                .Where((_, k) => k < keys || k >= keys + 3)
        );
    }
}
