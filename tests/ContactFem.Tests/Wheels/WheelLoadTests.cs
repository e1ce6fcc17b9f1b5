namespace ContactFem.Tests.Wheels;

public sealed class WheelLoadTests : WheelWorkspace
{
    private const string Sweep = "name: sweep, type: harmonic, frequencies: {from: 5.4 kHz, to: 8 kHz}, damping: 0.5 %";

    /// <summary>The spring takes the whole force, so the wheel moves by F/k as a rigid body.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_hub_on_a_spring_carries_a_closed_bore_along(bool solid)
    {
        string file = Edited(
            Wheel(new WheelMesh { Whole = true, Solid = solid }, "steps: [{name: s, type: static, loads: {f: 7000 N}}]"),
            ("constraints: [", $"points: {{centre: [0 mm, 0 mm{(solid ? ", 0 mm" : "")}]}}\nconstraints: ["),
            ("constraints: [", "constraints: [{type: distributing, at: bore, point: centre}"),
            ("at: bore, fix: [x, y]", "at: centre, fix: [rz], spring: {x: 7000 N/mm, y: 7000 N/mm}"),
            ("at: bore, fix: [x, y, z]", "at: centre, fix: [rx, ry, rz], spring: {x: 7000 N/mm, y: 7000 N/mm, z: 7000 N/mm}"),
            ("loads: {spin: {", "loads: {f: {type: force, at: centre, direction: x}, spin: {")
        );
        var solution = Solve(file).Solution!;
        double[] u = solution.Steps[0].States[^1].Fields.Bodies.U;
        int d = solution.Mesh.Dimension;
        foreach (int node in solution.Mesh.Find("disk")!.Nodes)
            for (int axis = 0; axis < d; axis++)
                Assert.Equal(axis == 0 ? 1 : 0, u[d * node + axis], 1e-6);
    }

    [Theory]
    [InlineData("spin, axis: x", "name: s, type: static, loads: {g: 100 rpm}", "not about the axis")]
    [InlineData("spin, axis: z, through: [5 mm, 0 mm, 0 mm]", "name: s, type: static, loads: {g: 100 rpm}", "not about the axis")]
    [InlineData("gravity, direction: y", "name: s, type: static, loads: {g: 10 m/s^2}", "across the axis")]
    [InlineData("base-acceleration, direction: y", Sweep + ", loads: {g: 10 m/s^2}", "across the axis")]
    [InlineData("base-acceleration, direction: z", Sweep + ", engine-order: 1, loads: {g: 10 m/s^2}", "another phase")]
    public void A_load_that_no_wheel_can_feel_is_refused(string load, string step, string cause) =>
        Assert.Contains(cause, Refusal(Loaded(load, step)).Cause);

    [Theory]
    [InlineData("spin, axis: [0, 0, -1], through: [0 mm, 0 mm, 9 mm]", "100 rpm")]
    [InlineData("gravity, direction: z", "10 m/s^2")]
    public void One_that_all_sectors_share_is_solved(string load, string size) =>
        Assert.Equal(0, Run(Loaded(load, $"name: s, type: static, loads: {{g: {size}}}")).Status);

    [Fact]
    public void Cuts_that_do_not_match_are_the_only_fault()
    {
        string file = Wheel(new WheelMesh(), "steps: [{name: m, type: modal, nodal-diameters: [0]}]");
        CommandResult result = Run(Edited(file, ("sectors: 6", "sectors: 8")));
        Assert.NotEqual(0, result.Status);
        Assert.DoesNotContain("Only a sector", result.Messages);
    }

    [Fact]
    public void A_leg_at_another_speed_than_its_sweep_is_refused()
    {
        const string Leg = "{loads: {spin: 40000 rpm}, vibration: {response: sweep, frequency: 6 kHz, cycles: 9}}";
        string steps = $"steps: [{RunUp}, {{{Sweep}, engine-order: 2, loads: {{push0: 1 N}}}}, {{name: f, type: mission, legs: [{Leg}]}}]";
        Assert.Contains("was found at 20000 rpm", Run(Wheel(new WheelMesh(), steps)).Messages);
    }

    /// <summary>Euler's load of the cantilever is π²EI/4L² = 4.1 N. A pull stiffens it by about its share of that.</summary>
    [Theory]
    [InlineData("0.2 N", false)]
    [InlineData("0.8 N", true)]
    public void So_is_one_whose_loads_stiffen_the_response(string pull, bool refused)
    {
        string file = Beam(
            $$"""
            supports: [{at: beam-left, fix: [x, y]}]
            loads: {pull: {type: force, at: beam-right, direction: x}, shake: {type: force, at: beam-right, direction: y} }
            steps:
              - {name: sweep, type: harmonic, frequencies: 10 Hz, loads: {shake: 0.001 N} }
              - {name: f, type: mission, legs: [{loads: {pull: {{pull}} }, vibration: {response: sweep, cycles: 9} }]}
            """
        );
        CommandResult result = Run(file);
        Assert.Equal((refused, refused), (result.Status != 0, result.Messages.Contains("% stiffer")));
    }

    private static string Edited(string file, params (string Old, string New)[] changes)
    {
        File.WriteAllText(file, changes.Aggregate(File.ReadAllText(file), (text, change) => text.Replace(change.Old, change.New)));
        return file;
    }

    private string Loaded(string load, string step) =>
        Edited(
            Wheel(new WheelMesh { Solid = true }, $"steps: [{{{step}}}]"),
            ("loads: {spin: {", $"loads: {{g: {{type: {load}}}, spin: {{")
        );
}
