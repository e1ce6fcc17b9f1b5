using ContactFem.Formats.Inp;

namespace ContactFem.Tests.Wheels;

/// <summary>
/// A small wheel with leaning blades, as the mesh of a deck: one sector, or all. It has the element sets DISK and BLADEj, the node sets
/// BORE, SEAT (the bore without CUTA) and TIPj, and those surfaces that its options need. A sector spans three cells.
/// </summary>
internal sealed record WheelMesh(int Sectors = 6)
{
    private const int Columns = 3;

    public bool Whole { get; init; }

    public bool Solid { get; init; }

    /// <summary>Zero puts nodes on the axis.</summary>
    public double Bore { get; init; } = 10;

    /// <summary>True where the nodes of CUTA and CUTB do not match. The whole wheel then needs a tie between them.</summary>
    public bool Unmatched { get; init; }

    /// <summary>True with a shroud on each blade, whose ends SHROUDA and SHROUDB meet those of its neighbours.</summary>
    public bool Shrouded { get; init; }

    /// <summary>True where the disk is two rings, which meet at HUB and RIM.</summary>
    public bool Fitted { get; init; }

    public override string ToString()
    {
        string type = Solid ? "C3D20" : "CPS8";
        var shape = ElementType.All[type].Shape;
        double[] radii = [Bore, 20, 30, 45, 60, 64];
        Dictionary<(int Body, int I, int J, int K), int> labels = [];
        List<string> nodes = [];
        List<string> cells = [];
        List<(string Card, string Line)> members = [];
        int Node(int sector, int row, int i, int j, int k)
        {
            bool apart = (Unmatched && i <= 4) || i >= 8;
            int around =
                i == 0 && Bore == 0 ? 0
                : Whole && !apart ? (2 * Columns * sector + j) % (2 * Columns * Sectors)
                : j;
            var key = (
                Fitted && row == 0 ? -1
                : apart ? sector
                : 0,
                i,
                around,
                k
            );
            if (!labels.TryAdd(key, labels.Count + 1))
                return labels[key];
            double r = double.Lerp(radii[i / 2], radii[(i + 1) / 2], 0.5) + (Unmatched && i < 4 ? 0.1 * i * (4 - i) * j : 0);
            double angle = 2 * Math.PI * (sector + j / (2.0 * Columns)) / Sectors + 0.003 * Math.Max(0, r - 30) * (1 + 0.2 * k);
            nodes.Add(FormattableString.Invariant($"{labels.Count}, {r * Math.Cos(angle):F12}, {r * Math.Sin(angle):F12}, {3 * k}"));
            if (i == 0)
                members.Add(("*NSET, NSET=BORE", $"{labels.Count}"));
            if (i == 0 && j > 0)
                members.Add(("*NSET, NSET=SEAT", $"{labels.Count}"));
            if (i == 8 && j == Columns && k == 0)
                members.Add(($"*NSET, NSET=TIP{sector}", $"{labels.Count}"));
            return labels.Count;
        }

        void AddCell(int sector, int row, int column)
        {
            var own = shape.Nodes.Select(at =>
                Node(sector, row, 2 * row + 1 + (int)at.X, 2 * column + 1 + (int)at.Y, Solid ? 1 + (int)at.Z : 0)
            );
            cells.Add(string.Join(",\n", own.Prepend(cells.Count + 1).Chunk(16).Select(line => string.Join(", ", line))));
            members.Add(($"*ELSET, ELSET={(row < 2 ? "DISK" : $"BLADE{sector}")}", $"{cells.Count}"));
            void Surface(bool has, string name, int axis, int side)
            {
                int face = shape.Faces.Index().First(one => one.Item.Nodes.All(a => shape.Nodes[a][axis] == side)).Index;
                if (has)
                    members.Add(($"*SURFACE, NAME={name}", $"{cells.Count}, S{face + 1}"));
            }

            Surface(column == 0, row == 4 ? "SHROUDA" : "CUTA", 1, -1);
            Surface(column == Columns - 1, row == 4 ? "SHROUDB" : "CUTB", 1, 1);
            Surface(Fitted && row < 2, row == 0 ? "HUB" : "RIM", 0, row == 0 ? 1 : -1);
            Surface(row is 2 or 3, "FLANK", 1, 1);
        }

        for (int sector = 0; sector < (Whole ? Sectors : 1); sector++)
            for (int row = 0; row < (Shrouded ? 5 : 4); row++)
                for (int column = 0; column < Columns; column++)
                    if (column == 1 || row is < 2 or 4)
                        AddCell(sector, row, column);
        var sets = members.GroupBy(member => member.Card, member => member.Line, (card, lines) => $"{card}\n{string.Join('\n', lines)}\n");
        return $"*NODE\n{string.Join('\n', nodes)}\n*ELEMENT, TYPE={type}, ELSET=ALL\n{string.Join('\n', cells)}\n{string.Concat(sets)}";
    }
}
