using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Modelling;
using ContactFem.Meshing;
using ContactFem.Meshing.Shapes;

namespace ContactFem.Formats.Inp;

/// <summary>The faults and doubts that no one card shows, but only a deck's whole model.</summary>
internal static class DeckChecks
{
    /// <summary>Refuses a material that its steps cannot use.</summary>
    public static void RequireConstants(Model model)
    {
        bool steady = model.Steps.Any(step => step is TimedStep { Physics: Physics.SteadyHeat });
        foreach (Part part in model.Parts.All)
        {
            if (part.Material.DependsOnTemperature && model.InitialTemperatures is null)
                throw part.Origin.Fault(
                    "This section's material depends on the temperature, and the model has none.",
                    "Add *INITIAL CONDITIONS, TYPE=TEMPERATURE."
                );
            if (steady && part.Material.Conductivity?.All(table => table.Y.Max() == 0) == true)
                throw part.Origin.Fault(
                    "This section's material conducts no heat, so it has no steady temperature.",
                    "Give it a *CONDUCTIVITY above zero."
                );
        }
    }

    /// <param name="isSector">True if it has cyclic symmetry.</param>
    public static IEnumerable<string> Doubts(Model model, bool isSector)
    {
        if (isSector && model.Steps.OfType<ModalStep>().FirstOrDefault() is { } modal)
            yield return $"{modal.Origin}: Of a cyclic sector only the modes with no nodal diameter are found. Others may lie lower.";
        if (!model.Steps.Any(step => step is TimedStep { Physics: Physics.Static }))
            yield break;
        foreach (Part part in model.Parts.All.Where(part => part.Formulation == Formulation.Reduced))
            if (part.Region.Cells.Any(cell => IsInSingleRow(model.Mesh, cell)))
                yield return $"{part.Origin}: C3D20R elements in a single row have hourglass modes. Unless the supports prevent those, "
                    + "the displacements are partly arbitrary. Use C3D20, or two elements side by side.";
    }

    private static bool IsInSingleRow(Mesh mesh, int cell)
    {
        foreach (int node in mesh.NodesOf(cell))
            if (mesh.CellsAt(node).Length > 2)
                return false;
        return mesh.Shape(cell) == Hexahedron.Serendipity;
    }
}
