using ContactFem.Assessments.Response;
using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Loading;
using ContactFem.Mechanics.Vibration;
using ContactFem.Mechanics.Vibration.Joint;
using ContactFem.Numerics;

namespace ContactFem.Assessments.Vibration;

internal sealed record StressGaugeSpec(
    [Key("The stress is taken here.")] PointSpec At,
    [Key("It is taken along this.")] DirectionSpec Direction,
    [Key("It multiplies it.", Above = 0)] double Factor = 1
) : Spec;

[About("It is a share of critical damping, or a table against the gauge's stress.")]
internal sealed record MaterialDampingSpec(
    [Bare("%", Min = 0, Below = 100)] double? Ratio,
    [Keys(OneOf = true, Columns = "stress [MPa], damping", Min = 0, Below = 1)] TableSpec? Samples
) : Spec;

internal sealed record JointKeys(
    [Keys(Only = "step")] StepKeys Step,
    [Key("Choose a mode of that modal step.")] int Mode = 1,
    [Key("Name the flanks, which share one law. The default is all contacts with friction.")] Name[]? Contacts = null,
    [Key("Name what drives the resonance.")] Name? Load = null,
    [Keys] PickupKeys? Pickup = null,
    [Key("It says where the stress is taken.")] StressGaugeSpec? Gauge = null,
    [Key("By default there is none.")] MaterialDampingSpec? MaterialDamping = null
) : Spec;

/// <summary>An assessment that may swing a load which no step sets.</summary>
internal interface ISwingsLoad
{
    Load? Load { get; }
}

/// <summary>What the forward and the inverse method are both told: the mode, the joint's flanks, and what drives and measures it.</summary>
internal sealed class JointSetting
{
    private readonly Origin origin;
    private readonly Model model;
    private readonly int step;
    private readonly int mode;
    private readonly int[] pairs;
    private readonly double[]? pickup;
    private readonly (CellPoint Point, Vec3 Direction, double Factor)? gauge;
    private readonly Table material;

    public JointSetting(JointKeys keys, CaseScope scope)
    {
        origin = keys.Origin;
        model = scope.ModelFor(keys);
        step = scope.StepOf<ModalStep>(keys.Step, "modal");
        int count = ((ModalStep)model.Steps[step]).Count;
        mode = (int)keys.Within(keys.Mode, keys.Mode <= count, $"a whole number from 1 to {count}") - 1;
        bool Rubs(int pair) => model.Contacts[pair].Law.Friction is > 0 and not ContactLaw.Tied;
        pairs = [.. keys.Contacts?.Select(scope.Contact).Distinct() ?? Enumerable.Range(0, model.Contacts.Count).Where(Rubs)];
        if (pairs.Length == 0 || !pairs.All(Rubs) || pairs.Any(pair => model.Contacts[pair].Law != Law))
            throw keys.KeyOf(keys.Contacts)
                .Fault(
                    "The joint must be one or more contacts that have friction, and all the same law.",
                    "Name its flanks in 'contacts'. For joints that differ, use a step of the type harmonic-balance."
                );
        var forces = model.Loads.Where(load => LoadAssessment.DoesWork(load) && load is not (DisplacementLoad or SpinLoad));
        Load = keys.Load?.Choose("force", forces.ToDictionary(load => load.Name));
        pickup = keys.Pickup?.At.Pickup(model, keys.Pickup.Direction);
        if (keys.Gauge is var (at, direction, factor))
            gauge = (MeshPoints.Find(model.Mesh, at), direction.In(model.Mesh.Dimension), factor);
        else if (keys.MaterialDamping?.Samples is { } table)
            throw table.Fault("The material's damping depends on the stress, and nothing says where that is taken.", "Add a 'gauge'.");
        material = keys.MaterialDamping?.Samples?.Read() ?? Table.Constant(keys.MaterialDamping?.Ratio ?? 0);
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
            throw origin.Fault("This method needs a deck in mm and MPa.", "Convert the deck, or take only its mesh.");
        if (set.Modes.ElementAtOrDefault(mode) is not { Frequency: > 0 })
            throw origin.Fault($"The mode {mode + 1} has no frequency.", "Choose one that strains the joint, with 'mode'.");
        double[] none = new double[model.Mesh.DofCount];
        var joint = new EquivalentJoint(
            set.Condensed,
            pairs,
            [Load is null ? none : NodalForces.Of(model, Load), Gauge(set.Model.Elastic), pickup ?? none]
        );
        if (joint.Areas.Contains(0))
            throw origin.Fault("A flank of the joint carries no pressure.", "Press it in a static step before the modal one.");
        UnitMode At(double compliance)
        {
            var (eigenvalue, shears, readings) = joint.Solve(mode, compliance);
            return new UnitMode(eigenvalue, shears.Sum(), Math.Abs(readings[0]), Math.Abs(readings[1]), Math.Abs(readings[2]));
        }

        return new EquivalentStiffness(joint.Areas.Sum(), joint.NormalForces.Sum(), At, material.At);
    }

    /// <summary>The stiffness of one flank, from a compliance for a unit of area. Null for a rigid one.</summary>
    public double? Stiffness(EquivalentStiffness joint, double compliance) => compliance > 0 ? joint.Area / Flanks / compliance : null;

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
            weights[dof] = factor * fields.At(point).Stress.Along(direction);
            u[dof] = 0;
        }
        return weights;
    }
}
