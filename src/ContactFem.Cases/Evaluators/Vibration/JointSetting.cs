using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Damping;
using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Loading;
using ContactFem.Mechanics.Modelling;
using ContactFem.Mechanics.Results;
using ContactFem.Mechanics.Vibration;
using ContactFem.Mechanics.Vibration.Joint;
using ContactFem.Meshing;
using ContactFem.Meshing.Search;
using ContactFem.Numerics;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Cases.Evaluators.Vibration;

/// <summary>An evaluator of a joint, which may swing a load that no step sets.</summary>
internal interface IJointEvaluator
{
    JointSetting Setting { get; }
}

/// <summary>What the forward and the inverse method are both told: the mode, the joint's flanks, and what drives and measures it.</summary>
internal sealed class JointSetting
{
    public static readonly string[] Keys = ["type", "step", "mode", "contacts", "load", "at", "direction", "gauge", "material-damping"];

    private readonly CaseNode node;
    private readonly Model model;
    private readonly int step;
    private readonly int mode;
    private readonly int[] pairs;
    private readonly double[]? pickup;
    private readonly (CellPoint Point, Vec3 Direction, double Factor)? gauge;
    private readonly Table material;

    public JointSetting(CaseNode node, EvaluatorScope scope)
    {
        (this.node, model, step) = (node, scope.Model(node), scope.StepOf<ModalStep>(node["step"], "modal"));
        mode = (node.Find("mode")?.Count(((ModalStep)model.Steps[step]).Count) ?? 1) - 1;
        bool Rubs(int pair) => model.Contacts[pair].Law.Friction is > 0 and not ContactLaw.Tied;
        pairs =
        [
            .. node.Find("contacts")?.OneOrMore().Select(scope.Contact).Distinct() ?? Enumerable.Range(0, model.Contacts.Count).Where(Rubs),
        ];
        if (pairs.Length == 0 || !pairs.All(Rubs) || pairs.Any(pair => model.Contacts[pair].Law != Law))
            throw (node.Find("contacts") ?? node).Fault(
                "The joint must be one or more contacts that have friction, and all the same law.",
                "Name its flanks in 'contacts'. For joints that differ, use a step of the type harmonic-balance."
            );
        Load = node.Find("load")
            ?.Choose(
                "force",
                model
                    .Loads.Where(load => LoadEvaluator.DoesWork(load) && load is not (DisplacementLoad or SpinLoad))
                    .ToDictionary(load => load.Name)
            );
        pickup = (node.Find("at") ?? node.Find("direction")) is null ? null : scope.Pickup(node["at"], node["direction"]);
        if (node.Find("gauge")?.Allow("at", "direction", "factor") is { } own)
            gauge = (
                MeshPoints.Read(model.Mesh, own["at"]),
                new Directions(model.Mesh.Dimension).Direction(own["direction"]),
                own.Find("factor")?.Positive(Dimension.None) ?? 1
            );
        material = ReadMaterial(node.Find("material-damping"));
    }

    public Load? Load { get; }

    public ContactLaw Law => model.Contacts[pairs[0]].Law;

    public int Flanks => pairs.Length;

    public bool HasGauge => gauge is not null;

    public bool HasPickup => pickup is not null;

    /// <summary>The joint about the static state of a solution. It outlives that solution.</summary>
    public EquivalentStiffness Open(Solution solution)
    {
        var set = (ModeSet)solution.Steps[step].Vibration!;
        if (set.MassUnit != 1 || set.Model.Model.Mesh != model.Mesh)
            throw node.Fault("This method needs a deck in mm and MPa.", "Convert the deck, or take only its mesh.");
        if (set.Modes.ElementAtOrDefault(mode) is not { Frequency: > 0 })
            throw node.Fault($"The mode {mode + 1} has no frequency.", "Choose one that strains the joint, with 'mode'.");
        double[] none = new double[model.Mesh.DofCount];
        var joint = new EquivalentJoint(
            set.Condensed,
            pairs,
            [Load is null ? none : NodalForces.Of(model, Load), Gauge(set.Model.Elastic), pickup ?? none]
        );
        if (joint.Areas.Contains(0))
            throw node.Fault("A flank of the joint carries no pressure.", "Press it in a static step before the modal one.");
        UnitMode At(double compliance)
        {
            var (eigenvalue, shears, readings) = joint.Solve(mode, compliance);
            return new UnitMode(eigenvalue, shears.Sum(), Math.Abs(readings[0]), Math.Abs(readings[1]), Math.Abs(readings[2]));
        }

        return new EquivalentStiffness(joint.Areas.Sum(), joint.NormalForces.Sum(), At, material.At);
    }

    /// <summary>The stiffness of one flank, from a compliance for a unit of area. Null for a rigid one.</summary>
    public double? Stiffness(EquivalentStiffness joint, double compliance) => compliance > 0 ? joint.Area / Flanks / compliance : null;

    private Table ReadMaterial(CaseNode? given)
    {
        if (given is null or { IsScalar: true })
            return Table.Constant(given is null ? 0 : VibrationStepReader.Ratio(given));
        if (gauge is null)
            throw given.Fault("The material's damping depends on the stress, and nothing says where that is taken.", "Add a 'gauge'.");
        Table table = Samples.Read(given, ("stress", Dimension.Stress), ("damping", Dimension.None));
        return table.Y.All(ratio => ratio is >= 0 and < 1)
            ? table
            : throw given.Fault("A damping ratio lies from zero to below 100 %.", "Correct the table.");
    }

    /// <summary>The stress at the gauge under a unit of each nodal displacement that can change it.</summary>
    private double[] Gauge(Model elastic)
    {
        Mesh mesh = model.Mesh;
        double[] weights = new double[mesh.DofCount],
            u = new double[mesh.DofCount];
        if (gauge is not var (point, direction, factor))
            return weights;
        var cells = mesh.NodesOf(point.Cell).ToArray().SelectMany(own => mesh.CellsAt(own).ToArray());
        foreach (
            int dof in cells
                .SelectMany(cell => mesh.NodesOf(cell).ToArray())
                .Distinct()
                .SelectMany(own => Enumerable.Range(own * mesh.Dimension, mesh.Dimension))
        )
        {
            u[dof] = 1;
            var fields = new Fields(new Configuration(elastic, u) { Temperatures = elastic.InitialTemperatures });
            (weights[dof], u[dof]) = (factor * fields.At(point).Stress.Along(direction), 0);
        }
        return weights;
    }
}
