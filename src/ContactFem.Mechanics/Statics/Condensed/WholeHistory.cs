using ContactFem.Mechanics.Constraints;
using ContactFem.Mechanics.Modelling;

namespace ContactFem.Mechanics.Statics.Condensed;

/// <summary>
/// One discretisation for all steps of a linear model. A displacement load that the first step sets drives its nodes, and is
/// eliminated. One that a later step sets becomes rows of the interface.
/// </summary>
internal static class WholeHistory
{
    /// <summary>Refuses restraints that contradict each other, and a body that is free.</summary>
    public static Discretisation Discretise(Model model)
    {
        int[] held =
        [
            .. Enumerable.Range(0, model.Loads.Count).Where(load => model.Loads[load] is DisplacementLoad && model.FirstStepOf(load) >= 0),
        ];
        var dofs = new DofMap(model.Mesh.DofCount, new RestraintList(model, held).All);
        foreach (int load in held)
            RequireFree(model, dofs, load);
        if (held.All(load => IsDriven(model, load)))
            return new Discretisation(model, dofs, []);

        // Nodes that move together need one row between them.
        dofs = new DofMap(model.Mesh.DofCount, new RestraintList(model, held.Where(load => IsDriven(model, load))).All);
        var late = held.Where(load => !IsDriven(model, load)).SelectMany(load => RestraintList.Of(model, load));
        return new Discretisation(model, dofs, [.. late.DistinctBy(hold => string.Join(' ', dofs.Reduced(hold.Terms)))]);
    }

    public static bool IsDriven(Model model, int load) => model.Loads[load] is DisplacementLoad && model.FirstStepOf(load) == 0;

    private static void RequireFree(Model model, DofMap dofs, int load)
    {
        dofs.Drive(load, out Restraint? conflict);
        if (conflict is not null)
        {
            int node = conflict.Terms[0].Dof / model.Mesh.Dimension;
            throw conflict.Origin.Fault(
                $"The load '{model.Loads[conflict.Load].Name}' moves the node at {model.Mesh.Nodes[node]}, which is already "
                    + (conflict.Load == load ? "held that way." : $"moved that way by '{model.Loads[load].Name}'."),
                "Hold each node along an axis in one way only. A support that moves together spreads a hold over its whole region."
            );
        }
    }
}
