using ContactFem.Mechanics.Vibration;
using ContactFem.Meshing.Shapes;
using ContactFem.Numerics.Eigen;

namespace ContactFem.Assessments.Wheels;

/// <summary>The modes that share a nodal diameter and a way of travel. Only they can change places.</summary>
internal readonly record struct WaveKind(int? Diameter, int Travel);

/// <summary>A mode, with just enough of its shape to know it again at another speed.</summary>
/// <param name="Sketch">Of unit length.</param>
internal sealed record SketchedMode(double Frequency, ComplexVector Sketch)
{
    /// <summary>The modal assurance criterion: one for the same shape, and zero for one that has nothing of it.</summary>
    public double Likeness(SketchedMode other) => Math.Pow(Sketch.Dot(other.Sketch).Magnitude, 2);
}

/// <summary>The modes at one speed, each kind in rising order.</summary>
internal sealed record SpeedModes(double Speed, SortedDictionary<WaveKind, SketchedMode[]> Kinds)
{
    private const int MaxCells = 2000;

    private static readonly Comparer<WaveKind> Order = Comparer<WaveKind>.Create(
        (a, b) => (a.Diameter, a.Travel).CompareTo((b.Diameter, b.Travel))
    );

    /// <summary>A sketch is the mean motion of some cells, weighed by their size.</summary>
    public static SpeedModes Of(double speed, ModeSet set)
    {
        Mesh mesh = set.Model.Model.Mesh;
        int[] cells = [.. Enumerable.Range(0, mesh.CellCount).Where(cell => cell % (mesh.CellCount / MaxCells + 1) == 0)];
        double Weight(int cell) =>
            Math.Sqrt(
                Math.Abs(
                    Mapping.At(mesh.Shape(cell), mesh.Positions(cell, new Vec3[CellShape.MaxNodes]), mesh.Shape(cell).Centre).Determinant
                )
            );
        double[] weights = Array.ConvertAll(cells, Weight);
        double[] Sample(double[]? u)
        {
            double[] sample = new double[cells.Length * mesh.Dimension];
            for (int k = 0; k < cells.Length && u is not null; k++)
                foreach (int node in mesh.NodesOf(cells[k]))
                    for (int axis = 0; axis < mesh.Dimension; axis++)
                        sample[k * mesh.Dimension + axis] += weights[k] * u[node * mesh.Dimension + axis];
            return sample;
        }

        SketchedMode Sketched(Mode mode)
        {
            var sketch = new ComplexVector(Sample(mode.Shape), Sample(mode.Quadrature));
            sketch.Scale(1 / Math.Max(Math.Sqrt(sketch.Dot(sketch).Real), 1e-300));
            return new SketchedMode(mode.Frequency, sketch);
        }

        var kinds = set.Modes.GroupBy(mode => new WaveKind(mode.Diameter, mode.Travel));
        return new SpeedModes(speed, new(kinds.ToDictionary(kind => kind.Key, kind => kind.Select(Sketched).ToArray()), Order));
    }
}
