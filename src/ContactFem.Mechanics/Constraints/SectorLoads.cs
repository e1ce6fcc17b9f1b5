namespace ContactFem.Mechanics.Constraints;

/// <summary>A sector's loads repeat in every other, turned with it. Those on its mass must be ones that a whole wheel can feel.</summary>
internal static class SectorLoads
{
    /// <summary>In radians, and as a share of the wheel's radius. Axes that differ by less were rounded.</summary>
    private const double Rounded = 1e-3;

    /// <summary>So many sectors are a row of like cells on a far larger wheel, along which gravity keeps its direction.</summary>
    private const int Straight = 360;

    public static void Check(Model model)
    {
        Sector[] sectors = [.. model.Bonds.Select(bond => bond.Sector).OfType<Sector>().Where(sector => sector.Count > 1)];
        if (sectors.Length == 0)
            return;
        foreach (Step step in model.Steps)
        {
            var set = step.Settings.Where(own => own.Value != 0 || own.Amplitude != 0).Select(own => own.Load);
            var swung = (step as SweepStep)?.Excitations.Select(own => own.Load) ?? [];
            foreach (Load load in set.Concat(swung).Distinct().Select(index => model.Loads[index]))
            {
                if (load is SpinLoad spin && !sectors.Any(sector => SharesAxis(model.Mesh, sector, spin)))
                    throw spin.Origin.Fault(
                        "This spin is not about the axis of the cyclic symmetry, so it does not load every sector alike.",
                        "Give both the same axis, through the same point, or model the whole wheel."
                    );
                if (load is GravityLoad gravity)
                    CheckAcceleration(sectors, gravity, step);
            }
        }
    }

    private static bool SharesAxis(Mesh mesh, Sector sector, SpinLoad spin)
    {
        double Radius(Vec3 position) => (position - sector.Point).Cross(sector.Axis).Length;
        return spin.Axis.Cross(sector.Axis).Length <= Rounded && Radius(spin.Point) <= Rounded * mesh.Nodes.Max(Radius);
    }

    private static void CheckAcceleration(Sector[] sectors, GravityLoad load, Step step)
    {
        if (sectors.All(sector => sector.Count < Straight && load.Direction.Cross(sector.Axis).Length > Rounded))
            throw load.Origin.Fault(
                $"In '{step.Name}' this acceleration acts across the axis of a sector. It would turn with each, as on no real wheel.",
                "Model the whole wheel. For a load that does turn with each sector, put a force on the cells."
            );
        if (step is SweepStep { EngineOrder: { } order } && sectors.All(sector => order % sector.Count != 0))
            throw load.Origin.Fault(
                $"An acceleration shakes all sectors at once, and the engine order of '{step.Name}' would give each another phase.",
                "Remove 'engine-order'. For a load that travels round the wheel, put a force on the cells."
            );
    }
}
