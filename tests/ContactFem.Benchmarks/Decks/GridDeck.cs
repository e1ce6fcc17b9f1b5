using System.Text;

namespace ContactFem.Benchmarks.Decks;

/// <summary>Picks nodes by where they lie in their grid, before that is bent.</summary>
internal delegate bool Place(double x, double y, double z);

/// <summary>A deck of steel bodies, each a structured grid, that CalculiX and ContactFem both read.</summary>
internal sealed class GridDeck(string type)
{
    /// <summary>The nodes of a twenty-node brick, in half cells. Smaller elements take the first of them.</summary>
    private static readonly string[] Halves = "000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021".Split(' ');

    private readonly string[] faces = type == "CPE4" ? ["01", "12", "23", "30"] : ["0123", "4567", "0145", "1256", "2367", "0347"];
    private readonly Dictionary<(string Body, double X, double Y, double Z), int> nodes = [];
    private readonly List<(string Body, int[] Nodes)> cells = [];
    private readonly StringBuilder coordinates = new("*NODE\n");
    private readonly StringBuilder model = new();
    private readonly StringBuilder steps = new();
    private bool contact;

    /// <summary>The rows of a hardening curve; empty for elastic steel.</summary>
    public string Hardening { get; init; } = "";

    public static bool Is(double a, double b) => Math.Abs(a - b) < 1e-7;

    /// <param name="bend">Moves a point within the plane. Grids of one body share their nodes.</param>
    public void Grid(string body, double[] xs, double[] ys, double[] zs, Func<double, double, (double X, double Y)>? bend = null)
    {
        static double At(double[] lines, int cell, char half) =>
            Math.Round(double.Lerp(lines[cell], lines[cell + 1], (half - '0') / 2.0), 9) + 0.0;
        int Node(double x, double y, double z)
        {
            if (nodes.TryAdd((body, x, y, z), nodes.Count + 1) && (bend?.Invoke(x, y) ?? (x, y)) is var (bentX, bentY))
                coordinates.Append($"{nodes.Count}, {bentX:G12}, {bentY:G12}, {z:G12}\n");
            return nodes[(body, x, y, z)];
        }

        string[] own = Halves[
            ..(
                type == "CPE4" ? 4
                : type == "C3D20R" ? 20
                : 8
            )
        ];
        for (int k = 0; k + 1 < zs.Length; k++)
            for (int j = 0; j + 1 < ys.Length; j++)
                for (int i = 0; i + 1 < xs.Length; i++)
                    cells.Add((body, Array.ConvertAll(own, half => Node(At(xs, i, half[0]), At(ys, j, half[1]), At(zs, k, half[2])))));
    }

    public int[] Nodes(string body, Place place) =>
        [.. nodes.Where(node => node.Key.Body == body && place(node.Key.X, node.Key.Y, node.Key.Z)).Select(node => node.Value)];

    public void Hold(string body, Place place, int first, int last) =>
        model.Append("*BOUNDARY\n").AppendJoin("", Nodes(body, place).Select(node => $"{node}, {first}, {last}\n"));

    /// <summary>Makes some nodes share their displacements along axes. Returns the node that leads them.</summary>
    public int Join(string body, Place place, params int[] axes)
    {
        int[] joined = Nodes(body, place);
        model.Append("*EQUATION\n");
        model.AppendJoin("", joined.Skip(1).SelectMany(node => axes.Select(axis => $"2\n{node}, {axis}, 1, {joined[0]}, {axis}, -1\n")));
        return joined[0];
    }

    /// <summary>The nodes whose displacements are printed, to compare the two programs by.</summary>
    public void Probe(string body, Place place) =>
        model.Append("*NSET, NSET=PROBE\n").AppendJoin("", Nodes(body, place).Select(node => $"{node},\n"));

    /// <param name="slope">Of the pressure against overclosure, which CalculiX needs. A tenth of it holds a stuck point.</param>
    public void Contact(string name, (string Body, Place Place) slave, (string Body, Place Place) master, double friction, double slope)
    {
        contact = true;
        foreach (var (side, (body, place)) in new[] { ("SLAVE", slave), ("MASTER", master) })
            model
                .Append($"*SURFACE, NAME={name}{side}\n")
                .AppendJoin("", Faces(body, place).Select(face => $"{face.Cell}, S{face.Side}\n"));
        model.Append($"*SURFACE INTERACTION, NAME={name}\n*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR\n{slope}\n");
        model.Append($"*FRICTION\n{friction}, {slope / 10}\n*CONTACT PAIR, INTERACTION={name}, TYPE=SURFACE TO SURFACE\n");
        model.Append($"{name}SLAVE, {name}MASTER\n");
    }

    /// <summary>Makes it a sector about z, whose first cut follows the second.</summary>
    public void Cuts(string body, Place first, Place second, int sectors)
    {
        foreach (var (name, place) in new[] { ("FIRST", first), ("SECOND", second) })
            model.Append($"*SURFACE, NAME={name}, TYPE=NODE\n").AppendJoin("", Nodes(body, place).Select(node => $"{node}\n"));
        model.Append($"*TIE, CYCLIC SYMMETRY, NAME=CUTS\nFIRST, SECOND\n*CYCLIC SYMMETRY MODEL, N={sectors}\n0, 0, 0, 0, 0, 1\n");
    }

    /// <summary>A step that writes no fields.</summary>
    public void Printed(string procedure) => steps.Append($"*STEP\n{procedure}*NODE PRINT, NSET=PROBE\nU\n*END STEP\n");

    public string Pressure(string body, Place place, double value) =>
        $"*DLOAD\n{string.Concat(Faces(body, place).Select(face => $"{face.Cell}, P{face.Side}, {value:G8}\n"))}";

    public void Static(int increments, string loads) => Step($"*STATIC\n{1.0 / increments}, 1, 1e-5, {1.0 / increments}\n{loads}");

    /// <summary>Three steps: to the highest load, to the lowest, and back.</summary>
    public void Cycle(int increments, Func<int, string> loads)
    {
        foreach (int sign in new[] { 1, -1, 1 })
            Static(increments, loads(sign));
    }

    public void Step(string procedure)
    {
        const string AtEnd = "FREQUENCY=9999";
        steps.Append($"*STEP, INC=1000\n{procedure}*NODE PRINT, NSET=PROBE, {AtEnd}\nU\n*NODE FILE, {AtEnd}\nU\n");
        steps.Append($"*EL FILE, {AtEnd}\n{(Hardening == "" ? "S" : "S, PEEQ")}\n");
        steps.Append(contact ? $"*CONTACT FILE, {AtEnd}\nCDIS, CSTR\n*END STEP\n" : "*END STEP\n");
    }

    public override string ToString()
    {
        var text = new StringBuilder().Append(coordinates).Append($"*ELEMENT, TYPE={type}, ELSET=ALL\n");
        foreach (var (index, cell) in cells.Index())
            text.AppendJoin(",\n", cell.Nodes.Prepend(index + 1).Chunk(12).Select(line => string.Join(", ", line))).Append('\n');
        text.Append("*MATERIAL, NAME=STEEL\n*ELASTIC\n206000, 0.3\n*DENSITY\n7.8e-9\n")
            .Append(Hardening == "" ? "" : $"*PLASTIC\n{Hardening}");
        text.Append("*SOLID SECTION, ELSET=ALL, MATERIAL=STEEL\n").Append(type == "CPE4" ? "1\n" : "");
        return text.Append(model).Append(steps).ToString();
    }

    private IEnumerable<(int Cell, int Side)> Faces(string body, Place place)
    {
        HashSet<int> chosen = [.. Nodes(body, place)];
        foreach (var (index, cell) in cells.Index())
            for (int side = 0; side < faces.Length; side++)
                if (faces[side].All(corner => chosen.Contains(cell.Nodes[corner - '0'])))
                    yield return (index + 1, side + 1);
    }
}
