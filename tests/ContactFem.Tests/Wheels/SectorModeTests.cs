using System.Numerics;
using ContactFem.Cases.Output;
using ContactFem.Cases.Running;
using ContactFem.Mechanics.Results;
using ContactFem.Mechanics.Vibration;
using ContactFem.Mechanics.Vibration.Waves;
using ContactFem.Numerics.Eigen;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Tests.Wheels;

public sealed class SectorModeTests : WheelWorkspace
{
    private static readonly Dictionary<string, WheelMesh> Wheels = new()
    {
        ["plane"] = new(),
        ["odd"] = new(5),
        ["solid"] = new(4) { Solid = true },
        ["unmatched"] = new() { Unmatched = true },
        ["fitted"] = new() { Fitted = true },
        ["shrouded"] = new() { Shrouded = true },
        ["shrouded solid"] = new(5) { Shrouded = true, Solid = true },
        ["free, on the axis"] = new() { Bore = 0 },
        ["free solid, on the axis"] = new(4) { Bore = 0, Solid = true },
    };

    public static TheoryData<string> Names => [.. Wheels.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_modes_of_a_sector_are_those_of_the_whole_wheel(string name)
    {
        const int Count = 10;
        WheelMesh mesh = Wheels[name];
        string steps = Modal(mesh.Bore > 0, $"count: {Count}");
        RunOutcome sector = Solve(Wheel(mesh, steps));
        RunOutcome whole = Solve(Wheel(mesh with { Whole = true }, steps));
        double[] diameters = List(sector, "modes.nodal-diameters");
        Assert.Equal(Enumerable.Range(0, Count * (mesh.Sectors / 2 + 1)).Select(k => (double)(k / Count)), diameters.Order());
        double[] doubled =
        [
            .. List(sector, "modes.frequencies").SelectMany((f, k) => Enumerable.Repeat(f, 2 * diameters[k] % mesh.Sectors == 0 ? 1 : 2)),
        ];
        Assert.All(List(whole, "modes.frequencies").Zip(doubled), pair => Close.Within(2e-4, pair.First, pair.Second));

        // The first pair of each wheel that moves its mass sideways has one nodal diameter.
        double[] shares = List(whole, "modes.effective-mass-x");
        int first = Array.IndexOf(doubled, List(sector, "modes.frequencies")[Array.IndexOf(diameters, 1)]);
        if (mesh.Bore > 0)
            Assert.Equal(shares[first] + shares[first + 1], List(sector, "modes.effective-mass-x")[Array.IndexOf(diameters, 1)], 1e-4);
    }

    [Theory]
    [InlineData("supernodal")]
    [InlineData("csparse")]
    public void Listed_diameters_give_the_same_modes_with_any_solver(string solver)
    {
        WheelMesh mesh = Wheels["shrouded"];
        RunOutcome all = Solve(Wheel(mesh, Modal(true, "count: 1")));
        foreach (int diameter in new[] { 0, 2 })
        {
            CommandResult one = Run(Wheel(mesh, Modal(true, $"count: 1, nodal-diameters: [{diameter}]")), "--solver", solver).Succeeded();
            double expected = List(all, "modes.frequencies")[Array.IndexOf(List(all, "modes.nodal-diameters"), diameter)];
            Close.Within(1e-7, expected, one["modes.lowest"]);
            Assert.Equal([diameter], one.Column("modes.csv", "nodal-diameter"));
        }
    }

    /// <summary>The flexibility that the factor gives is that of a solve for each row.</summary>
    [Theory]
    [InlineData("shrouded")]
    [InlineData("fitted")]
    public void The_contacts_of_a_wave_have_the_flexibility_of_its_solves(string name)
    {
        LinearisedModel model = ((ModeSet)Solve(Wheel(Wheels[name], Modal(true, "count: 1"))).Solution!.Steps[^1].Vibration!).Model;
        SectorWave? wave = null;
        using OpenSector open = OpenSector.Stable(model, stuck: false, sector => wave = new SectorWave(sector, -2));
        var (real, imaginary) = wave!.Flexibility();
        for (int column = 0; column < real.Columns; column++)
        {
            Complex[] unit = [.. Enumerable.Range(0, real.Rows).Select(row => row == column ? Complex.One : 0)];
            ComplexVector u = wave.Solve([wave.Rows.Spread(unit, model.Model.Mesh.DofCount)])[0];
            foreach (var (row, moved) in wave.Rows.Watch(u).Index())
                Assert.Equal(0, (moved - new Complex(real[row, column], imaginary[row, column])).Magnitude, 1e-7 * real[column, column]);
        }
    }

    /// <summary>Bryan's thin ring: ω = √(ω₀² + (nΩ(n² − 1)/(n² + 1))²) ± 2nΩ/(n² + 1), of which the backward wave is the higher.</summary>
    [Theory]
    [InlineData("z")]
    [InlineData("-z")]
    public void Coriolis_forces_split_the_waves_of_a_spinning_ring(string axis)
    {
        const double Radius = 100;
        const double Spin = 200;
        RunOutcome outcome = Solve(
            Case(
                $$"""
                {{Steel}}supports: [{at: ring, spring: {x: 1e-7 N/mm, y: 1e-7 N/mm} }]
                constraints: [{type: cyclic-symmetry, surface: ring-bottom, against: ring-top, sectors: 12, axis: z}]
                loads: {spin: {type: spin, axis: {{axis}} } }
                steps:
                  - {name: run-up, type: static, loads: {spin: {{Spin}} rad/s} }
                  - {name: modes, type: modal, count: 1, nodal-diameters: [2, 3], coriolis: true}
                evaluate: {modes: {type: modes, step: modes} }
                """,
                new Block("ring", "quad9", 1, 16, (s, t) => (Radius - 0.5 + s) * new Vec3(double.CosPi(t / 6), double.SinPi(t / 6)))
            )
        );
        Assert.Equal([1, -1, 1, -1], List(outcome, "modes.directions"));
        Assert.Equal([2, 2, 3, 3], List(outcome, "modes.nodal-diameters"));
        foreach (var (frequency, n, way) in List(outcome, "modes.frequencies").Zip([2, 2, 3, 3], [1, -1, 1, -1]))
        {
            double bending = E / (12 * Rho * Math.Pow(Radius, 4)) * Math.Pow(n * (n * n - 1), 2) / (n * n + 1);
            double omega = Math.Sqrt(bending + Math.Pow(n * Spin * (n * n - 1) / (n * n + 1), 2)) - way * 2 * n * Spin / (n * n + 1);
            Close.Within(2e-3, omega / (2 * Math.PI), frequency);
        }
    }

    [Fact]
    public void A_sector_with_Coriolis_forces_has_the_modes_of_its_wheel()
    {
        WheelMesh mesh = Wheels["solid"];
        string steps = Modal(true, "count: 8, coriolis: true");
        double[] whole = List(Solve(Wheel(mesh with { Whole = true }, steps), "speed=60000 rpm"), "modes.frequencies");
        double[] sector = List(Solve(Wheel(mesh, steps), "speed=60000 rpm"), "modes.frequencies");
        Assert.All(whole.Zip(sector), pair => Close.Within(2e-4, pair.First, pair.Second));
    }

    /// <summary>A shape on the wheel is continuous across the cuts, and its blades' motion has as many lobes as it has diameters.</summary>
    [Fact]
    public void A_shape_is_written_on_the_whole_wheel()
    {
        string file = Wheel(new WheelMesh(), Modal(false, "count: 1, nodal-diameters: [2], wheel-shapes: 1"));
        Assert.True(File.Exists(Path.Combine(Run(file).Succeeded().Folder, "fields.modes.wheel.vtu")));
        Solution solution = Solve(file).Solution!;
        WheelExport wheel = WheelExport.Of(solution.Steps[0], solution, new FieldExport(solution).Grid)!;
        static Vec3[] Points(double[] values) => [.. values.Chunk(3).Select(own => new Vec3(own[0], own[1], own[2]))];
        var (places, shape) = (Points(wheel.Grid.Coordinates), Points(wheel.Shapes()[0].Values));
        var twice = places
            .Zip(shape)
            .GroupBy(own => (Math.Round(own.First.X, 4) + 0.0, Math.Round(own.First.Y, 4) + 0.0))
            .Where(own => own.Count() == 2)
            .ToList();
        Assert.Equal(6 * 5, twice.Count);
        Assert.All(twice, pair => Assert.Equal(0, (pair.First().Second - pair.Last().Second).Length, 1e-9 * shape.Max(u => u.Length)));
        int[] tips = [.. Enumerable.Range(0, 6).Select(j => j * solution.Mesh.Nodes.Length + solution.Mesh.Find("tip0")!.Nodes[0])];
        Assert.All(
            tips.Index(),
            tip =>
                Close.Within(
                    0.01,
                    double.CosPi(2 * tip.Index / 3.0),
                    places[tip.Item].Cross(shape[tip.Item]).Z / places[tips[0]].Cross(shape[tips[0]]).Z
                )
        );
    }

    [Theory]
    [InlineData(false, "nodal-diameters: [4]", "no more than 3 nodal diameters")]
    [InlineData(false, "nodal-diameters: every", "'every'")]
    [InlineData(false, "nodal-diameters: [1.5]", "whole number")]
    [InlineData(true, "nodal-diameters: all", "Only a sector")]
    [InlineData(true, "coriolis: true", "nothing spins")]
    public void Waves_that_a_model_cannot_have_are_refused(bool whole, string keys, string cause) =>
        Assert.Contains(cause, Refusal(Wheel(new WheelMesh { Whole = whole }, Modal(false, keys))).Cause);

    [Fact]
    public void A_pressure_that_is_not_conservative_leaves_only_the_modes_without_diameters()
    {
        static string Steps(string keys) => Modal(true, keys).Replace("spin: $speed", "gas: 3000 MPa");
        CommandResult all = Run(Wheel(new WheelMesh(), Steps("count: 1")));
        Assert.Contains("makes the stiffness unsymmetric", all.Messages);
        Assert.NotEqual(0, all.Status);
        Run(Wheel(new WheelMesh(), Steps("count: 1, nodal-diameters: [0]"))).Succeeded();
    }

    private static string Modal(bool spins, string keys) =>
        $"steps: [{(spins ? $"{RunUp}, " : "")}{{name: modes, type: modal, {keys}}}]\nevaluate: {{modes: {{type: modes, step: modes}}}}";
}
