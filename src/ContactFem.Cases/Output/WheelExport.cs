using ContactFem.Formats.Vtk;
using ContactFem.Mechanics.Vibration;
using ContactFem.Numerics.Sparse;

namespace ContactFem.Cases.Output;

/// <summary>
/// A sector repeated round its wheel, and its modes there. Each sector has its own points, in the order of the mesh's nodes.
/// </summary>
internal sealed class WheelExport(ModeSet set, VtkGrid sectorGrid)
{
    private readonly Mesh mesh = set.Model.Model.Mesh;
    private readonly Sector sector = set.Model.Model.Sector!;

    public int Sectors => (int)sector.Count;

    public VtkGrid Grid => field ??= Repeated();

    /// <summary>Null for a step that is not the modes of a sector.</summary>
    public static WheelExport? Of(History step, Solution solution, VtkGrid grid) =>
        step.Vibration is ModeSet { Step.Diameters: not null } set && set.Model.Model.Mesh == solution.Mesh
            ? new WheelExport(set, grid)
            : null;

    /// <summary>Those that the step asks for.</summary>
    public PointField[] Shapes() =>
        [.. set.Modes.Take(set.Step.WheelShapes).Select(mode => new PointField($"mode-{mode.Number}", 3, Shape(mode)))];

    /// <summary>At the instant at which the model's own sector has the mode's real part.</summary>
    public double[] Shape(Mode mode) =>
        AtPoints(ahead =>
        {
            var (lead, turn) = (sector.Lead(ahead * mode.Lobes), sector.Turn(ahead));
            Vec3 Late(int node) => mode.Quadrature is null ? default : mesh.VectorAt(mode.Quadrature, node);
            return node => turn.Times(lead.Real * mesh.VectorAt(mode.Shape, node) - lead.Imaginary * Late(node));
        });

    private double[] AtPoints(Func<int, Func<int, Vec3>> ofSector)
    {
        double[] values = new double[3 * Sectors * mesh.Nodes.Length];
        Workers.Each(
            Sectors,
            ahead =>
            {
                Func<int, Vec3> ofNode = ofSector(ahead);
                for (int node = 0, at = 3 * ahead * mesh.Nodes.Length; node < mesh.Nodes.Length; node++, at += 3)
                    (values[at], values[at + 1], values[at + 2]) = ofNode(node);
            }
        );
        return values;
    }

    private VtkGrid Repeated()
    {
        var cells = new IndexLists();
        for (int ahead = 0; ahead < Sectors; ahead++)
            for (int cell = 0; cell < mesh.CellCount; cell++)
                cells.Add(Array.ConvertAll([.. mesh.NodesOf(cell)], node => ahead * mesh.Nodes.Length + node));
        return new VtkGrid(
            AtPoints(ahead => node => sector.Carry(mesh.Nodes[node], ahead)),
            [.. Enumerable.Repeat(sectorGrid.Shapes, Sectors).SelectMany(shapes => shapes)],
            cells,
            [.. Enumerable.Repeat(sectorGrid.Parts, Sectors).SelectMany(parts => parts)]
        );
    }
}
