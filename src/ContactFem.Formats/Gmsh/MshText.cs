namespace ContactFem.Formats.Gmsh;

/// <summary>Reads the text of format 2.2 that Gmsh has just written, where that is no whole mesh of bodies.</summary>
internal static class MshText
{
    /// <returns>The nodes by their numbers, and the elements with Gmsh's numbers for their types.</returns>
    public static (Dictionary<int, Vec3> Nodes, List<(int Type, int Entity, int[] Nodes)> Elements) Read(byte[] bytes)
    {
        Dictionary<int, Vec3> nodes = [];
        List<(int, int, int[])> elements = [];
        string section = "";
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        using var reader = new StreamReader(new MemoryStream(bytes));
        while (reader.ReadLine() is { } line)
        {
            section = line.StartsWith('$') ? line : section;
            string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (section == "$Nodes" && words is [var label, var x, var y, var z])
                nodes[int.Parse(label)] = new Vec3(Number(x), Number(y), Number(z));
            if (section == "$Elements" && words is [_, var type, var tags, _, var entity, ..])
                elements.Add((int.Parse(type), int.Parse(entity), Array.ConvertAll(words[(3 + int.Parse(tags))..], int.Parse)));
        }
        return (nodes, elements);
    }
}
