using ContactFem.Meshing.Cracks;

namespace ContactFem.Mechanics.Fracture;

/// <summary>
/// The interaction integral with each node's shape function N as its weight, for each state and mode. With primes for the
/// auxiliary field and 1 for the direction of advance, p = σ u′,₁ + σ′ u,₁ − (σ : ε′) e₁, and
/// I = ∫ (p·∇N + s N) dV − ∮ p·n N dS. The source s holds the body force, the thermal strain and the front's curvature
/// (Gosz, Dolbow and Moran, 1998). A model of revolution is a front that curves about its axis.
/// Where the moduli vary with the temperature T, u′ has those of each point, and s gains (σ ∂u′,₁/∂T)·∇T to make up for that.
/// </summary>
internal sealed class InteractionForces
{
    private readonly CrackBody body;
    private readonly Mesh mesh;
    private readonly CrackFront front;
    private readonly CrackLoads loads;
    private readonly HashSet<int> included = [];
    private readonly Dictionary<int, Vec3[]> forces = [];

    /// <summary>At the nodes on one face of the crack, the normal into their own side.</summary>
    private readonly Dictionary<int, Vec3> inward = [];

    /// <summary>In each state. It changes no K, but a large one would magnify the error of the quadrature.</summary>
    private readonly Vec3[] rotations;

    public InteractionForces(CrackBody body, CrackFront front, CrackLoads loads)
    {
        (this.body, mesh, this.front, this.loads) = (body, body.Model.Mesh, front, loads);
        foreach (Face face in body.Faces)
            foreach (int node in mesh.NodesOf(face))
                inward[node] = -mesh.Normal(face);
        foreach (int node in body.Crack.Fronts.SelectMany(any => any.Nodes))
            inward.Remove(node);
        int[] cells = [.. body.Tube(front).CellsAt(front.Nodes)];
        rotations = [.. loads.States.Select(state => body.Crack.IsHalf ? default : Rotation(state.Fields, cells))];
    }

    /// <summary>In each state. Every cell at the node must have been included.</summary>
    public Vec3[] this[int node] => forces[node];

    public void Include(IEnumerable<int> cells)
    {
        foreach (int cell in cells.Where(included.Add))
            Integrate(cell);
    }

    /// <summary>The mean over the centres of some of the cells. A body of revolution cannot turn.</summary>
    private Vec3 Rotation(Fields fields, int[] cells)
    {
        int[] some = [.. cells.Where((_, index) => index % (1 + cells.Length / 200) == 0)];
        Vec3 sum = default;
        foreach (int cell in some.Where(cell => body.Model.Parts[cell].Section.Kind != Idealisation.Axisymmetric))
        {
            CellShape shape = mesh.Shape(cell);
            var gradients = new Vec3[shape.NodeCount];
            Mapping
                .At(shape, mesh.Positions(cell, new Vec3[gradients.Length]), shape.Centre, new double[gradients.Length], gradients)
                .ToGradients(gradients);
            for (int a = 0; a < gradients.Length; a++)
                sum += gradients[a].Cross(fields.Displacement(mesh.NodesOf(cell)[a]));
        }
        return sum / (2 * some.Length);
    }

    private void Integrate(int index)
    {
        CellShape shape = mesh.Shape(index);
        int[] nodes = [.. mesh.NodesOf(index)];
        Part part = body.Model.Parts[index];
        Vec3[] positions = Array.ConvertAll(nodes, node => mesh.Nodes[node]);
        NearTipField field =
            NearTipField.Of(part)
            ?? throw body.Crack.Origin.Fault(
                $"The cells around the front of '{body.Crack.Name}' reach into '{part.Region.Name}', which is not elastic and isotropic.",
                "Refine the mesh at the front."
            );
        var cell = new Cell(
            index,
            positions,
            field,
            nodes.Select(inward.GetValueOrDefault).FirstOrDefault(normal => normal != default),
            [.. loads.States.Select((state, s) => Displacements(state.Fields, rotations[s]))],
            [.. loads.States.Select(state => Array.ConvertAll(nodes, node => state.Fields.ThermalStrain(node, index)))],
            Array.ConvertAll(nodes, node => forces.GetValueOrDefault(node) ?? (forces[node] = new Vec3[loads.States.Count]))
        );
        foreach (QuadraturePoint point in shape.MassRule)
            Add(cell, point.Local, point.Weight, null);
        foreach (Face face in mesh.FacesOf(index).Where(face => mesh.Opposite(face) is null))
        {
            ShapeFace side = shape.Faces[face.Side];
            Vec3[] corners = Array.ConvertAll(side.Nodes, a => shape.Nodes[a]);
            foreach (QuadraturePoint point in side.Shape.MassRule)
            {
                double[] values = new double[corners.Length];
                Vec3 area = Mapping.At(side.Shape, mesh.Positions(face), point.Local, values, new Vec3[values.Length]).AreaVector;
                Add(cell, Mapping.At(side.Shape, corners, point.Local).Position, point.Weight * area.Length, (face, values, area.Unit));
            }
        }

        Vec3[] Displacements(Fields fields, Vec3 rotation) =>
            [.. nodes.Select((node, a) => fields.Displacement(node) - rotation.Cross(positions[a] - positions[0]))];
    }

    /// <summary>One integration point, of the cell or of one of its boundary faces. All vectors are taken along the front's axes.</summary>
    private void Add(Cell cell, Vec3 local, double weight, (Face Face, double[] Values, Vec3 Normal)? boundary)
    {
        int count = cell.Positions.Length,
            modes = mesh.Dimension;
        Span<double> values = stackalloc double[count];
        Span<Vec3> gradients = stackalloc Vec3[count];
        var at = Mapping.At(mesh.Shape(cell.Index), cell.Positions, local, values, gradients);
        Part part = body.Model.Parts[cell.Index];
        Section section = part.Section;
        weight *= section.Breadth(at.Position) * (boundary is null ? at.Determinant : 1);
        if (weight == 0)
            return;
        at.ToGradients(gradients);
        var (_, foot, axes, curvature) = front.Nearest(at.Position);
        foreach (ref Vec3 gradient in gradients)
            gradient = axes.Components(gradient);
        double hoop = section.Kind == Idealisation.Axisymmetric ? 1 / at.Position.X : 0;
        Vec3 k = axes.Components(hoop != 0 ? new Vec3(-hoop, 0) : curvature / Math.Max(0.1, 1 - curvature.Dot(at.Position - foot))),
            offset = axes.Components(at.Position - foot);
        Vec3 Turn(Vec3 v) => v.Z * k - new Vec3(0, 0, k.Dot(v));

        // The cut of the auxiliary field follows the faces, also where they curve away from the plane of the front.
        double angle = Math.Atan2(offset.Y, offset.X),
            radius = double.Hypot(offset.X, offset.Y),
            side = Math.Sign(cell.Inward.Dot(axes.Second));
        angle += side * angle < -Math.PI / 2 ? 2 * Math.PI * side : 0;
        Span<Triad> auxiliary = stackalloc Triad[modes];
        Span<SymmetricTensor> auxiliaryStress = stackalloc SymmetricTensor[modes];
        for (int mode = 0; mode < modes; mode++)
        {
            auxiliary[mode] = cell.Field.Gradient(mode, radius, angle);
            auxiliaryStress[mode] = cell.Field.Stress(auxiliary[mode]);
        }

        Span<Vec3> flux = stackalloc Vec3[3];
        Span<double> source = stackalloc double[3];
        for (int state = 0; state < cell.U.Length; state++)
        {
            var (x, y, z, heat, heatSlope) = (default(Vec3), default(Vec3), default(Vec3), 0.0, 0.0);
            for (int a = 0; a < count; a++)
            {
                Vec3 u = cell.U[state][a];
                (x, y, z) = (
                    x + gradients[a].X * u,
                    y + gradients[a].Y * u,
                    z + gradients[a].Z * u + new Vec3(0, 0, hoop * values[a] * u.X)
                );
                (heat, heatSlope) = (heat + values[a] * cell.Heat[state][a], heatSlope + gradients[a].X * cell.Heat[state][a]);
            }
            var (temperature, warming) = Temperature(cell, state, values, gradients);
            NearTipField field = temperature is null ? cell.Field : NearTipField.Of(part, temperature)!;
            var h = new Triad(axes.Components(x), axes.Components(y), axes.Components(z));
            SymmetricTensor stress = field.Stress(h, heat);

            // A traction that is known is taken as it is, since the cells at a front have a large error of stress.
            Vec3 normal = axes.Components(boundary?.Normal ?? default),
                load = boundary is not var (face, onFace, outward) ? axes.Components(loads.BodyForce(state, cell.Index, at.Position))
                : body.Faces.Contains(face) ? axes.Components(loads.Traction(state, face, onFace, outward))
                : body.Mirrors.IsMirror(face) ? stress.Along(normal) * normal
                : loads.IsFree(face) ? axes.Components(loads.Applied(state, face, outward))
                : stress.Times(normal);
            for (int mode = 0; mode < modes; mode++)
            {
                Triad own = temperature is null ? auxiliary[mode] : field.Gradient(mode, radius, angle);
                var (slope, across, _) = own;
                SymmetricTensor other = temperature is null ? auxiliaryStress[mode] : field.Stress(own);
                Vec3 pull = stress.Times(slope),
                    along = other.Times(Vec3.Axis(2));
                double work = pull.X + stress.Times(across).Y;
                Vec3 rest = other.Times(h.First) - new Vec3(work, 0);
                flux[mode] = boundary is null ? pull + rest : default;
                source[mode] =
                    -load.Dot(slope)
                    + (
                        boundary is not null
                            ? -rest.Dot(normal)
                            : other.Trace * heatSlope
                                + k.X * (work - along.Dot(h.Third))
                                + stress.Times(Turn(slope)).Z
                                + h.First.Dot(Turn(along) - other.Times(k))
                    );
                if (boundary is not null || temperature is not { } t)
                    continue;
                Vec3 change =
                    NearTipField.Of(part, t + 0.5)!.Gradient(mode, radius, angle).First
                    - NearTipField.Of(part, t - 0.5)!.Gradient(mode, radius, angle).First;
                source[mode] += stress.Times(change).Dot(warming);
            }
            var (fluxes, sources) = (new Triad(flux[0], flux[1], flux[2]), new Vec3(source[0], source[1], source[2]));
            for (int a = 0; a < count; a++)
                cell.Forces[a][state] += weight * (fluxes.Components(gradients[a]) + values[a] * sources);
        }
    }

    /// <summary>At a point, with its gradient. Null where it does not change the moduli.</summary>
    private (double? Value, Vec3 Gradient) Temperature(Cell cell, int state, ReadOnlySpan<double> values, ReadOnlySpan<Vec3> gradients)
    {
        if (!body.Model.Parts[cell.Index].Material.DependsOnTemperature || loads.States[state].Fields.Bodies.Temperatures is not { } all)
            return default;
        ReadOnlySpan<int> nodes = mesh.NodesOf(cell.Index);
        double value = 0;
        Vec3 gradient = default;
        for (int a = 0; a < nodes.Length; a++)
        {
            value += values[a] * all[nodes[a]];
            gradient += all[nodes[a]] * gradients[a];
        }
        return (value, gradient);
    }

    /// <param name="Inward">For a cell on a face of the crack, the normal into its side; else zero.</param>
    /// <param name="Heat">The thermal strain, like the displacements by state and then by node.</param>
    private sealed record Cell(int Index, Vec3[] Positions, NearTipField Field, Vec3 Inward, Vec3[][] U, double[][] Heat, Vec3[][] Forces);
}
