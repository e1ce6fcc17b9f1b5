using ContactFem.Meshing.Shapes;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Tests.Support;

/// <summary>
/// A structured mesh of the unit square under a map. Its regions are NAME, NAME-left, -right, -bottom and -top,
/// and the points NAME-start (bottom left) and NAME-end (bottom right).
/// </summary>
internal sealed record Block(string Name, string Shape, int Columns, int Rows, Func<double, double, Vec3> Map)
{
    public static readonly Dictionary<string, (CellShape Shape, int GmshType)> Shapes = new()
    {
        ["tri3"] = (Triangle.Linear, 2),
        ["tri6"] = (Triangle.Quadratic, 9),
        ["quad4"] = (Quadrilateral.Linear, 3),
        ["quad8"] = (Quadrilateral.Serendipity, 16),
        ["quad9"] = (Quadrilateral.Quadratic, 10),
    };

    public static TheoryData<string> AllShapes => [.. Shapes.Keys];

    /// <summary>Joins the last column to the first.</summary>
    public bool Closed { get; init; }

    /// <summary>Keeps the cells' sides straight, as the patch test needs of eight-node cells.</summary>
    public bool Straight { get; init; }

    public static Block Rectangle(string name, string shape, int columns, int rows, double x, double y, double width, double height) =>
        new(name, shape, columns, rows, (s, t) => new Vec3(x + s * width, y + t * height));

    /// <summary>The same outline, with uneven sides and skewed cells.</summary>
    public Block Distorted() =>
        this with
        {
            Straight = true,
            Map = (s, t) => Map(s + 0.4 * s * (1 - s) * (0.3 + t), t + 0.5 * t * (1 - t) * (s - 0.4)),
        };

    public static string ToMsh(IEnumerable<Block> blocks)
    {
        List<string> names = [],
            nodes = [],
            elements = [];
        foreach (Block block in blocks)
            block.AddTo(names, nodes, elements);
        static string Section(string name, List<string> lines) => $"${name}\n{lines.Count}\n{string.Join('\n', lines)}\n$End{name}\n";
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
            + Section("PhysicalNames", names)
            + Section("Nodes", nodes)
            + Section("Elements", elements);
    }

    private void AddTo(List<string> names, List<string> nodes, List<string> elements)
    {
        var (shape, type) = Shapes[Shape];
        int width = 2 * Columns,
            height = 2 * Rows,
            first = nodes.Count + 1,
            cellGroup = names.Count + 1;
        Vec3 At(int i, int j) => Map((double)i / width, (double)j / height);
        for (int j = 0; j <= height; j++)
        {
            for (int i = 0; i <= width; i++)
            {
                var (di, dj) = Straight ? (i % 2, j % 2) : (0, 0);
                Vec3 x = 0.5 * (At(i - di, j - dj) + At(i + di, j + dj));
                if (di + dj == 2 && shape is Quadrilateral)
                    x = 0.5 * x + 0.25 * (At(i - 1, j + 1) + At(i + 1, j - 1));
                nodes.Add(FormattableString.Invariant($"{nodes.Count + 1} {x.X:R} {x.Y:R} 0"));
            }
        }

        int Label((int I, int J) p) => first + p.J * (width + 1) + (Closed ? p.I % width : p.I);
        void Add(int gmshType, IEnumerable<(int I, int J)> grid) =>
            elements.Add($"{elements.Count + 1} {gmshType} 2 {names.Count} 1 {string.Join(' ', grid.Select(Label))}");
        names.Add($"2 {cellGroup} \"{Name}\"");
        for (int j = 0; j < height; j += 2)
        {
            for (int i = 0; i < width; i += 2)
            {
                if (shape is Quadrilateral)
                {
                    Add(type, shape.Nodes.Select(n => (i + 1 + (int)n.X, j + 1 + (int)n.Y)));
                    continue;
                }
                Add(type, shape.Nodes.Select(n => (i + (int)(2 * (n.X + n.Y)), j + (int)(2 * n.Y))));
                Add(type, shape.Nodes.Select(n => (i + (int)(2 * n.X), j + (int)(2 * (n.X + n.Y)))));
            }
        }

        (string Side, int Count, Func<int, (int, int)> Node)[] sides =
        [
            ("bottom", width, k => (k, 0)),
            ("top", width, k => (k, height)),
            ("left", height, k => (0, k)),
            ("right", height, k => (width, k)),
        ];
        foreach (var (side, count, node) in sides)
        {
            names.Add($"1 {names.Count + 1} \"{Name}-{side}\"");
            for (int k = 0; k < count; k += 2)
                Add(shape.Order == 1 ? 1 : 8, new[] { k, k + 2, k + 1 }.Take(shape.Order + 1).Select(node));
        }
        foreach (var (point, i) in new[] { ("start", 0), ("end", width) })
        {
            names.Add($"0 {names.Count + 1} \"{Name}-{point}\"");
            Add(15, [(i, 0)]);
        }
    }
}
