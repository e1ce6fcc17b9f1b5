using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration;

/// <summary>
/// The inertia against six rigid motions: along x, y and z, and about each through the origin. Of a sector they are those of its
/// whole wheel, and the masses are one sector's share.
/// </summary>
internal sealed class WheelInertia
{
    private readonly Sector? sector;
    private readonly double[][] forces;

    /// <summary>For each sector and motion, the amounts of the six that it is in that sector's own axes.</summary>
    private readonly double[][][] seen;

    /// <param name="sector">Null to take the model as it stands.</param>
    public WheelInertia(LinearisedModel model, Sector? sector)
    {
        this.sector = sector;
        double[][] motions = Workers.Map(6, 1, motion => RigidMotion(model.Model.Mesh, motion));
        forces = model.Mass.Multiply(motions);
        seen =
        [
            .. Enumerable
                .Range(0, (int)Math.Round(sector?.Count ?? 1))
                .Select(j => motions.Select((_, motion) => SeenFrom(j, motion)).ToArray()),
        ];
        DenseMatrix mass = VectorSets.Dots(motions, forces);
        double Square(double[] amounts) => amounts.Select((amount, i) => amount * Vectors.Dot(mass.Row(i), amounts)).Sum();
        Totals = [.. motions.Select((_, motion) => seen.Average(own => Square(own[motion])))];
    }

    /// <summary>The mass along each axis, and the moment of inertia about each.</summary>
    public double[] Totals { get; }

    /// <summary>φᵀM r of each motion r. Its square is the effective mass, which for a mode with a twin is that of the two.</summary>
    public double[] Participations(Mode mode)
    {
        var own = new ComplexVector(
            Array.ConvertAll(forces, force => Vectors.Dot(mode.Shape, force)),
            Array.ConvertAll(forces, force => mode.Quadrature is null ? 0 : Vectors.Dot(mode.Quadrature, force))
        );
        double twins = mode.Travel == 0 && sector?.Stands(mode.Lobes) == false ? 2 : 1;
        double Of(int motion)
        {
            Complex mean =
                seen.Select((amounts, j) => (sector?.Lead(j * mode.Lobes) ?? 1) * own.Weighed(amounts[motion])).Aggregate(Complex.Add)
                / seen.Length;

            // Over the sectors most waves cancel.
            return sector is not null && mean.Magnitude < 1e-10 * Math.Sqrt(Totals[motion]) ? 0
                : mode.Quadrature is null && twins == 1 ? mean.Real
                : Math.Sqrt(twins) * mean.Magnitude;
        }

        return [.. Enumerable.Range(0, forces.Length).Select(Of)];
    }

    private static double[] RigidMotion(Mesh mesh, int motion)
    {
        double[] u = new double[mesh.DofCount];
        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            Vec3 moved = motion < 3 ? Vec3.Axis(motion) : Vec3.Axis(motion - 3).Cross(mesh.Nodes[node]);
            for (int axis = 0; axis < mesh.Dimension; axis++)
                u[node * mesh.Dimension + axis] = moved[axis];
        }
        return u;
    }

    private double[] SeenFrom(int ahead, int motion)
    {
        Triad back = sector?.Turn(-ahead) ?? Triad.Identity;
        Vec3 centre = sector?.Point ?? default;
        Vec3 turn = motion < 3 ? default : Vec3.Axis(motion - 3);
        Vec3 shift = back.Times(motion < 3 ? Vec3.Axis(motion) : turn.Cross(centre)) - back.Times(turn).Cross(centre);
        return [.. shift.ToArray(3), .. back.Times(turn).ToArray(3)];
    }
}
