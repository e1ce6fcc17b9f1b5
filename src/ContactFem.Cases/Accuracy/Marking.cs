using ContactFem.Mechanics.Contact;
using ContactFem.Meshing.Search;
using ContactFem.Meshing.Shapes;

namespace ContactFem.Cases.Accuracy;

/// <summary>Chooses the cells to divide. Every source of error must be among them, or a result would seem to have settled.</summary>
internal static class Marking
{
    /// <summary>The marked cells hold this share of the error's energy (Dörfler 1996).</summary>
    private const double Bulk = 0.8;

    /// <summary>Of the accuracy: a cell that an assessment reads may keep this error.</summary>
    private const double LocalShare = 0.5;

    /// <summary>A contact with fewer closed points is refined all over.</summary>
    private const int FewPoints = 24;

    public static IEnumerable<int> Cells(Solution solution, MagnifiedCase magnified, IEnumerable<Findings> findings, double accuracy)
    {
        Mesh mesh = solution.Mesh;
        IEnumerable<int> all = Enumerable.Range(0, mesh.CellCount);

        // Stresses say nothing of the error of a temperature or a mode.
        if (magnified.Scope.Model!.Steps.Any(step => step is HeatStep or VibrationStep))
            return all;
        State[] states =
        [
            .. solution
                .Steps.SelectMany(step => step.Swings ? [step.AtLoadExtremes.Highest, step.AtLoadExtremes.Lowest] : new[] { step.Highest })
                .DistinctBy(state => state.Bodies),
        ];
        HashSet<int> cells =
        [
            .. states.Select(magnified.Errors).SelectMany(errors => Worst(solution, errors).Concat(Read(magnified, errors, accuracy))),
            .. findings
                .SelectMany(own => own.Results)
                .Where(result => result.Key == ResultKey.Position)
                .Select(result => result.Value)
                .OfType<double[]>()
                .SelectMany(at => Around(mesh, new Vec3(at[0], at[1], at.ElementAtOrDefault(2)))),
            .. solution.Surfaces.SelectMany((surface, pair) => AtContact(mesh, surface, states.Select(state => state.Contacts[pair]))),
        ];
        return cells.Count > 0 ? cells : all;
    }

    private static IEnumerable<int> Worst(Solution solution, StressErrors errors)
    {
        Mesh mesh = solution.Mesh;
        double Energy(int cell)
        {
            CellShape shape = mesh.Shape(cell);
            var centre = Mapping.At(shape, mesh.Positions(cell, stackalloc Vec3[shape.NodeCount]), shape.Centre);
            double volume = centre.Determinant * shape.FullRule.Sum(point => point.Weight);
            return Math.Pow(errors.OfCell(cell), 2) * volume / solution.Parts[cell].Material.Modulus;
        }
        double[] energies = [.. Enumerable.Range(0, mesh.CellCount).Select(Energy)];
        double left = Bulk * energies.Sum();
        foreach (var (cell, energy) in energies.Index().OrderByDescending(own => own.Item).TakeWhile(_ => left > 0))
        {
            left -= energy;
            yield return cell;
        }
    }

    private static IEnumerable<int> Read(MagnifiedCase magnified, StressErrors errors, double accuracy)
    {
        double usual = magnified.ReadCells.Order().Select(errors.Size).DefaultIfEmpty().Average();
        return magnified.ReadCells.Order().Where(cell => errors.OfCell(cell) > LocalShare * accuracy * Math.Max(errors.Size(cell), usual));
    }

    /// <summary>The cells that hold a point, and their neighbours, in one body or in each.</summary>
    private static IEnumerable<int> Around(Mesh mesh, Vec3 point, int? only = null) =>
        (only is { } body ? [body] : Enumerable.Range(0, mesh.Bodies.Max() + 1))
            .Select(own => mesh.Locator.Find(point, own))
            .OfType<CellPoint>()
            .SelectMany(at => mesh.NodesOf(at.Cell).ToArray())
            .SelectMany(node => mesh.CellsAt(node).ToArray());

    /// <summary>Both sides, at the peak of the pressure and at the edges of the closed and the stuck zones.</summary>
    private static IEnumerable<int> AtContact(Mesh mesh, ContactSurface surface, IEnumerable<ContactState> states)
    {
        HashSet<int> points = [];
        ILookup<int, int> ofCell = surface
            .Points.SelectMany((point, p) => mesh.CellsAt(point.Node).ToArray().Select(cell => (cell, p)))
            .ToLookup(own => own.cell, own => own.p);
        foreach (ContactPointState[] at in states.Select(state => state.Points))
        {
            int[] closed = [.. Enumerable.Range(0, at.Length).Where(p => at[p].Pressure > 0)];
            points.UnionWith(closed.Length < FewPoints ? closed : [closed.MaxBy(p => at[p].Pressure), .. closed.Where(surface.EndsAt)]);
            points.UnionWith(ofCell.Where(own => own.DistinctBy(p => at[p].Status).Count() > 1).SelectMany(own => own));
        }
        return points
            .SelectMany(p => new[] { surface.Points[p].Surface, surface.Points[p].Against })
            .SelectMany(side => Around(mesh, side.Position, side.Body));
    }
}
