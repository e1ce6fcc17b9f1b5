using ContactFem.Meshing.Search;

namespace ContactFem.Meshing.Insertion;

/// <summary>What describes a crack without a mesh.</summary>
internal interface IFlaw
{
    Flaw In(Mesh mesh);
}

/// <summary>A crack that is to be put into a mesh. Only the part of it that lies in its body counts.</summary>
/// <param name="Lines">
/// In a plane, its course. In a solid, its fronts, with the crack on their left as seen from above the <see cref="Sheet"/>.
/// They are rings, or run on out of the body.
/// </param>
/// <param name="Spread">Points all over its face.</param>
/// <param name="Inside">A point within its body.</param>
/// <param name="Depth">Its least dimension.</param>
/// <param name="Size">Of the cells at its front.</param>
internal sealed record Flaw(Vec3[][] Lines, Vec3[] Spread, Vec3 Inside, double Depth, double Size) : IFlaw
{
    /// <summary>The surface that it lies in; null in a plane.</summary>
    public Sheet? Sheet { get; init; }

    /// <summary>True for a course in a plane that starts on the boundary, and stays within the body.</summary>
    public bool StartsAtMouth { get; init; }

    /// <summary>The faces must be this far from a boundary that they run along.</summary>
    public double Hair => 0.01 * Size;

    /// <summary>Unlike the mesh's locator, it allows no slack.</summary>
    public static bool IsIn(Mesh mesh, int body, Vec3 point) =>
        mesh.Locator.Find(point, body) is { } at && mesh.Shape(at.Cell).Outside(at.Local) <= 1e-9;

    public Flaw In(Mesh mesh) => this;

    public int BodyIn(Mesh mesh) => mesh.Bodies[mesh.Locator.Find(Inside)!.Value.Cell];

    /// <summary>The parts of its lines that lie in the body. Those too short to mesh are left out.</summary>
    public List<FlawPiece> Pieces(Mesh mesh)
    {
        if (StartsAtMouth)
            return [new FlawPiece(new Polyline(Lines[0]), true, false)];
        int body = BodyIn(mesh);
        return [.. Lines.SelectMany(line => Pieces(mesh, body, new Polyline(line))).Where(piece => piece.Line.Length > Size)];
    }

    private IEnumerable<FlawPiece> Pieces(Mesh mesh, int body, Polyline line)
    {
        Vec3 across = Hair * (Sheet?.Axes.Third ?? Vec3.Axis(2).Cross(line.Points[1] - line.Points[0]).Unit);
        bool Holds(double arc) => line.At(arc) is var at && IsIn(mesh, body, at + across) && IsIn(mesh, body, at - across);
        double Border(double inside, double outside)
        {
            for (int i = 0; i < 24; i++)
                (inside, outside) = (inside + outside) / 2 is var middle && Holds(middle) ? (middle, outside) : (inside, middle);
            return inside;
        }

        int count = (int)Math.Min(Math.Ceiling(2 * line.Length / Size), 1e5);
        double step = line.Length / count;
        bool[] held = [.. Enumerable.Range(0, count + 1).Select(i => Holds(i * step))];
        int outer = Array.IndexOf(held, false);
        if (outer < 0)
        {
            yield return new FlawPiece(line, false, false);
            yield break;
        }

        // A ring is followed from a place outside the body, so that no piece lies across its start.
        int first = line.IsRing ? outer : 0;
        double? from = held[first] ? 0 : null;
        for (int i = first + 1; i <= first + count; i++)
        {
            bool holds = held[line.IsRing ? i % count : i];
            if (holds)
                from ??= Border(i * step, (i - 1) * step);
            if (from is not { } start || (holds && i < first + count))
                continue;
            yield return new FlawPiece(line.Between(start, holds ? line.Length : Border((i - 1) * step, i * step)), start > 0, !holds);
            from = null;
        }
    }
}

/// <summary>A part of a flaw's line within the body.</summary>
/// <param name="Enters">True where it starts on the boundary.</param>
/// <param name="Leaves">True where it ends there.</param>
internal sealed record FlawPiece(Polyline Line, bool Enters, bool Leaves);

/// <summary>A patch could not be meshed. Another margin or size of cells may serve.</summary>
internal sealed class PatchException(string cause) : Exception(cause);
