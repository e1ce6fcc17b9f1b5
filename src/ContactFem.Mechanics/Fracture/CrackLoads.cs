namespace ContactFem.Mechanics.Fracture;

/// <summary>What acts near a front in some states: the tractions of loads and contact on the faces, and the body forces.</summary>
internal sealed class CrackLoads
{
    private readonly Model model;
    private readonly ILookup<Face, (int Load, double Size)> onFaces;
    private readonly List<(int Load, HashSet<int> Cells, double Size)> onCells = [];
    private readonly HashSet<Face> against;
    private readonly HashSet<int> covered;

    /// <summary>For each state, the traction of the other side on the crack's surface, by position.</summary>
    private readonly Dictionary<Vec3, Vec3>[] contact = [];

    public CrackLoads(CrackBody body, Solution solution, IReadOnlyList<State> states)
    {
        (model, States, against) = (body.Model, states, [.. body.Crack.Against.Faces]);
        covered =
        [
            .. model.Supports.SelectMany(support => support.Region.Nodes),
            .. model
                .Loads.Where(load => load is { Region.Cells: [] } and not (TemperatureLoad or HeatLoad) && !IsOnFaces(load))
                .SelectMany(load => load.Region.Nodes),
            .. model.Contacts.SelectMany(pair => pair.Surface.Nodes.Concat(pair.Against.Nodes)),
        ];
        List<(Face Face, int Load, double Size)> faces = [];
        foreach (var (index, load) in model.Loads.Index())
        {
            double Size() => load is ForceLoad ? RegionIntegral.Points(model, load.Region).Sum(point => point.Weight) : 1;
            if (load is GravityLoad or SpinLoad or ForceLoad && load.Region.Cells.Length > 0)
                onCells.Add((index, [.. load.Region.Cells], Size()));
            else if (IsOnFaces(load) && Size() / solution.Boundaries.StressUnit is var size)
                faces.AddRange(load.Region.Faces.Select(face => (face, index, size)));
        }
        onFaces = faces.ToLookup(own => own.Face, own => (own.Load, own.Size));
        foreach (var (index, _) in model.Contacts.Index().Where(pair => pair.Item.Surface == body.Crack.Surface))
            contact = [.. states.Select(state => AtNodes(solution.Surfaces[index], state.Contacts[index]))];
        ActOnFaces = contact.Length > 0 || body.Faces.Any(onFaces.Contains);
    }

    public IReadOnlyList<State> States { get; }

    public bool ActOnFaces { get; }

    /// <summary>On a face of the crack, where its shape functions have these values.</summary>
    public Vec3 Traction(int state, Face face, ReadOnlySpan<double> values, Vec3 normal)
    {
        Vec3 sum = Applied(state, face, normal);
        if (contact.Length == 0)
            return sum;
        foreach (var (a, position) in model.Mesh.Positions(face).Index())
            sum += (against.Contains(face) ? -1 : 1) * values[a] * contact[state].GetValueOrDefault(position);
        return sum;
    }

    /// <summary>The traction of the loads on any face.</summary>
    public Vec3 Applied(int state, Face face, Vec3 normal)
    {
        Vec3 sum = default;
        foreach (var (load, size) in onFaces[face])
            sum += States[state].Loads[load] / size * Density(model.Loads[load], face.Cell, default, normal);
        return sum;
    }

    /// <summary>True for a face of the boundary that bears only what is <see cref="Applied"/>.</summary>
    public bool IsFree(Face face) => !Array.TrueForAll(model.Mesh.NodesOf(face), covered.Contains);

    public Vec3 BodyForce(int state, int cell, Vec3 position)
    {
        Vec3 sum = default;
        foreach (var (load, cells, size) in onCells)
            if (cells.Contains(cell))
                sum += States[state].Loads[load] / size * Density(model.Loads[load], cell, position, default);
        return sum;
    }

    private static bool IsOnFaces(Load load) => load is (PressureLoad or TractionLoad or ForceLoad) and { Region.Faces: [_, ..] };

    private Vec3 Density(Load load, int cell, Vec3 position, Vec3 normal)
    {
        double Mass() => model.Parts[cell].Material.Density!.At(model.InitialTemperatures?[model.Mesh.NodesOf(cell)[0]] ?? 0);
        return load switch
        {
            ForceLoad force => force.Direction,
            TractionLoad traction => traction.Direction,
            GravityLoad gravity => Mass() * gravity.Direction,
            SpinLoad spin => Mass() * spin.Axis.Cross(position - spin.Point).Cross(spin.Axis),
            _ => -normal,
        };
    }

    private Dictionary<Vec3, Vec3> AtNodes(ContactSurface surface, ContactState state)
    {
        Vec3[] tractions = [.. surface.Points.Zip(state.Points, (point, at) => at.Traction(point))];
        Dictionary<Vec3, Vec3> found = [];
        for (int axis = 0; axis < model.Mesh.Dimension; axis++)
        {
            foreach (
                var (node, value) in surface.AtNodes(Array.ConvertAll(tractions, traction => traction[axis])).DistinctBy(at => at.Node)
            )
                found[model.Mesh.Nodes[node]] = found.GetValueOrDefault(model.Mesh.Nodes[node]) + value * Vec3.Axis(axis);
        }
        return found;
    }
}
