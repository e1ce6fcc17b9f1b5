using ContactFem.Cases.Running;

namespace ContactFem.Tests.Wheels;

public sealed class CampbellTests : WheelWorkspace
{
    /// <summary>Twelve sectors alias the order 7 to five diameters. The whole wheel, solved at each crossing, has a mode there.</summary>
    [NeedsFact(gmsh: true)]
    public void The_example_crosses_only_the_orders_that_excite_its_diameters()
    {
        string example = InCheckout("examples/bladed-wheel.yaml");
        CommandResult result = Run(example).Succeeded();
        Assert.Equal("", result.Messages.Trim());
        Assert.Equal([7, 4], result.Column("campbell.crossings.csv", "order"));
        Assert.Equal([5, 4], result.Column("campbell.crossings.csv", "nodal-diameter"));
        string[] lines = File.ReadAllText(example).Replace("../meshes", InCheckout("meshes")).Replace("kept: 1", "kept: 12").Split('\n');
        var kept = lines.Where(line => !line.Contains("constraints") && !line.Contains("cyclic") && !line.Contains("campbell"));
        string whole = Write("whole.yaml", string.Join('\n', kept).Replace("count: 2, nodal-diameters: all", "count: 12"));
        foreach (var (speed, order) in result.Column("campbell.crossings.csv", "speed [rpm]").Zip([7, 4]))
        {
            double[] frequencies = List(Solve(whole, FormattableString.Invariant($"speed={speed} rpm")), "modes.frequencies");
            Assert.Contains(frequencies, frequency => Math.Abs(frequency / (order * speed / 60) - 1) < 1e-4);
        }
        string report = File.ReadAllText(Path.Combine(result.Folder, "report.html"));
        Assert.All(["Campbell", "interference diagram at 30000 rpm", "with 1 nodal diameter."], words => Assert.Contains(words, report));
    }

    /// <summary>
    /// A stiff block on springs at the axis has ω₀ − Ω and ω₀ + Ω with Coriolis forces, and turns at ω₀. So the order n meets it at
    /// ω₀/(n + 1), ω₀/n and ω₀/(n − 1).
    /// </summary>
    [Fact]
    public void Coriolis_forces_move_the_crossings_of_a_mass_on_springs()
    {
        double natural = Math.Sqrt(BlockSpring / (4 * Rho));
        RunOutcome outcome = Solve(Block("{x: 20 N/mm, y: 20 N/mm}", "coriolis: true", $"to: {0.7 * natural} rad/s, engine-orders: [3]"));
        Assert.All(List(outcome, "campbell.speeds").Zip([4, 3, 2]), pair => Close.Within(2e-4, natural / pair.Second, pair.First));
        Assert.Equal(3, List(outcome, "campbell.speeds").Length);
    }

    /// <summary>The block's critical speed is ω₀. The crossings below it are those of the test above.</summary>
    [Fact]
    public void A_diagram_ends_below_a_critical_speed()
    {
        double natural = Math.Sqrt(BlockSpring / (4 * Rho));
        CommandResult result = Run(Block("{x: 20 N/mm, y: 20 N/mm}", "coriolis: true", $"to: {1.7 * natural} rad/s, engine-orders: [3]"))
            .Succeeded();
        Assert.Contains("reach only up to", result.Messages);
        Assert.InRange(result.Column("campbell.csv", "speed [rpm]").Max() * Math.PI / 30, 0.99 * natural, natural);
        double[] speeds = result.Column("campbell.crossings.csv", "speed [rpm]");
        Assert.Equal(3, speeds.Length);
        Assert.All(speeds.Zip([4, 3, 2]), pair => Close.Within(2e-4, natural / pair.Second, pair.First * Math.PI / 30));
    }

    /// <summary>
    /// Without them the spin softens each way of moving to ω₀² − Ω², but not the turning. The stiffer way falls through it.
    /// </summary>
    [Fact]
    public void A_mode_keeps_its_number_where_it_passes_another()
    {
        double soft = BlockSpring / (4 * Rho);
        CommandResult result = Run(
                Block("{x: 20 N/mm, y: 30 N/mm}", "coriolis: false", $"to: {0.8 * Math.Sqrt(soft)} rad/s, engine-orders: [3]")
            )
            .Succeeded();
        var rows = result
            .Column("campbell.csv", "speed [rpm]")
            .Zip(result.Column("campbell.csv", "frequency [Hz]"), result.Column("campbell.csv", "mode"));
        Assert.All(
            rows,
            row =>
                Close.Within(
                    1e-3,
                    Hertz(row.Third == 2 ? 1.25 * soft : (row.Third == 1 ? 1 : 1.5) * soft - Math.Pow(row.First * Math.PI / 30, 2)),
                    row.Second
                )
        );
    }

    /// <summary>
    /// The wave that an order drives travels backward, and its aliases travel forward. Each is solved again at its crossing.
    /// </summary>
    [Fact]
    public void With_Coriolis_forces_an_order_meets_one_of_two_waves()
    {
        string file = Wheel(
            new WheelMesh(),
            $$"""
            steps: [{{RunUp}}, {name: modes, type: modal, count: 1, nodal-diameters: [1], coriolis: true}]
            evaluate:
              modes: {type: modes, step: modes}
              campbell: {type: campbell, step: modes, vary: speed, from: 0 rpm, to: 100000 rpm, engine-orders: [5, 7], points: 3}
            """
        );
        CommandResult result = Run(file).Succeeded();
        Assert.Contains("rises above all the modes", result.Messages);
        Assert.Equal([7, 5], result.Column("campbell.crossings.csv", "order"));
        Assert.Equal([-1, 1], result.Column("campbell.crossings.csv", "direction"));
        RunOutcome there = Solve(
            file,
            FormattableString.Invariant($"speed={result.Column("campbell.crossings.csv", "speed [rpm]")[1]} rpm")
        );
        double forward = List(there, "modes.frequencies")[Array.IndexOf(List(there, "modes.directions"), 1)];
        Close.Within(2e-4, forward, result.Column("campbell.crossings.csv", "frequency [Hz]")[1]);
    }

    [Theory]
    [InlineData("nodal-diameters: [1]", "speed", "$speed", "excites the nodal diameter 2")]
    [InlineData("count: 1", "speed", "0.5 * $speed", "those of a spin at")]
    [InlineData("count: 1", "seed", "$seed * 1000 rpm", "no speed of rotation")]
    public void A_diagram_that_would_mislead_is_refused(string keys, string vary, string spin, string cause) =>
        Assert.Contains(
            cause,
            Run(
                Wheel(
                    new WheelMesh(),
                    $"steps: [{RunUp.Replace("$speed", spin)}, {{name: modes, type: modal, {keys}}}]\n"
                        + $"evaluate: {{c: {{type: campbell, step: modes, vary: {vary}, from: 0 rpm, to: 9000 rpm, engine-orders: [4]}}}}"
                )
            ).Messages
        );

    private string Block(string springs, string modal, string range) =>
        Case(
            $$"""
            model: plane-stress
            materials: {steel: {young: 2000 GPa, poisson: 0, density: 8000 kg/m^3} }
            parameters: {speed: 100 rpm}
            supports: [{at: block, spring: {{springs}} }]
            loads: {spin: {type: spin, axis: z} }
            steps: [{{RunUp}}, {name: modes, type: modal, count: 3, {{modal}} }]
            evaluate: {campbell: {type: campbell, step: modes, vary: speed, from: 0 rpm, {{range}} } }
            """,
            Support.Block.Rectangle("block", "quad4", 2, 2, -1, -1, 2, 2)
        );
}
