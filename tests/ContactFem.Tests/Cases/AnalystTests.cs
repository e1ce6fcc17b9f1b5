using ContactFem.Assessments.Wear;
using ContactFem.Mechanics.Contact;
using ContactFem.Mechanics.Results;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Tests.Cases;

/// <summary>Tables and results for reading a model. The expected values are Lamé's, or follow from statics.</summary>
public sealed class AnalystTests : Workspace
{
    private const string Tube = """
        supports: [{at: ring-bottom, fix: [y]}, {at: ring-top, fix: [x]}]
        loads: {p: {type: pressure, at: ring-left}}
        steps: [{name: s, type: static, loads: {p: 30 MPa}}]

        """;

    private static readonly Block Ring = Arc("ring", 10, 20);

    [Fact]
    public void A_bore_has_Lames_stresses_along_its_arc()
    {
        CommandResult result = Run(
                Case(Tube + "evaluate: {e: {type: stress, step: s, boundary: ring-left, cylindrical: {about: z}}}", Ring)
            )
            .Succeeded();
        foreach (var (column, stress) in new[] { ("opening", 50.0), ("hoop", 50), ("radial", -30), ("axial", 6), ("radial-hoop", 0) })
            Assert.All(result.Column("e.csv", $"{column} [MPa]"), found => Assert.Equal(stress, found, 0.5));
        Close.Within(1e-3, 10 * (0.91 * 50 + 0.39 * 30) / 200e3, result["e.displacement-radial"]);
        Assert.All(result.Column("e.csv", "arc-length [mm]").Index(), at => Assert.Equal(at.Index * Math.PI * 5 / 16, at.Item, 1e-3));
    }

    [Fact]
    public void A_tube_of_revolution_has_its_hoop_stress_about_y()
    {
        const string Text = """
            model: axisymmetric
            supports: [{at: ring-bottom, fix: [y]}]
            loads: {p: {type: pressure, at: ring-left}}
            steps: [{name: s, type: static, loads: {p: 30 MPa}}]
            evaluate: {e: {type: stress, step: s, path: {from: [10 mm, 1 mm], direction: x}, length: 10 mm, cylindrical: {about: y}}}
            """;
        CommandResult result = Run(Case(Text, Block.Rectangle("ring", "quad8", 16, 1, 10, 0, 10, 2))).Succeeded();
        Close.Within(0.01, 50, result["e.hoop"]);
        Close.Within(0.01, 20, result.Column("e.csv", "hoop [MPa]")[^1]);
    }

    /// <summary>In torsion the greatest stress along the surface is the shear 2T/(πr³), at 45°.</summary>
    [NeedsFact(gmsh: true)]
    public void The_worst_node_of_a_solids_boundary_is_found()
    {
        Write(
            "bar.geo",
            """
            SetFactory("OpenCASCADE"); Cylinder(1) = {0, 0, 0, 0, 0, 10, 5}; Mesh.ElementOrder = 2; Mesh.CharacteristicLengthMax = 2.5;
            Physical Volume("bar") = {1}; Physical Surface("side") = {1}; Physical Surface("end") = {2}; Physical Surface("root") = {3};

            """
        );
        const string Text = """
            format: 1
            mesh: {file: bar.geo}
            model: solid
            materials: {steel: {young: 200 GPa, poisson: 0.3}}
            parts: {bar: steel}
            supports: [{at: root, fix: [x, y, z]}]
            loads: {twist: {type: moment, at: end, axis: z}}
            steps: [{name: s, type: static, loads: {twist: 10 N*m}}]
            evaluate: {e: {type: stress, step: s, boundary: side, cylindrical: {about: z}}}
            """;
        CommandResult result = Run(Write("case.yaml", Text)).Succeeded();
        double shear = 2 * 10e3 / (Math.PI * 125);
        Close.Within(0.05, shear, result["e.opening-max"]);
        Close.Within(0.02, shear, result.Column("e.csv", "hoop-axial [MPa]").Average());
    }

    [Theory]
    [InlineData("boundary: ring-left, length: 1 mm", "length of its own")]
    [InlineData("boundary: ring", "needs a boundary")]
    [InlineData("boundary: ring-left, cylindrical: {about: x}", "the axis is z")]
    [InlineData("path: {from: [10 mm, 0 mm], direction: x}", "length")]
    public void Bad_input_is_refused(string keys, string cause) =>
        Assert.Contains(cause, Refusal(Case($"{Tube}evaluate: {{e: {{type: stress, step: s, {keys}}}}}", Ring)).Cause);

    /// <summary>The pressure is lowest at the cycle's highest load. At its peak it is Lamé's radial stress at 15 mm.</summary>
    [Fact]
    public void A_contact_has_its_extremes_over_the_whole_cycle_and_its_arc_length()
    {
        const string Text = """
            supports: [{at: a-bottom, fix: [y]}, {at: a-top, fix: [x]}, {at: b-bottom, fix: [y]}, {at: b-top, fix: [x]}]
            contacts: {c: {surface: a-right, against: b-left, friction: 0}}
            loads: {p: {type: pressure, at: a-left}, q: {type: pressure, at: b-right}}
            steps: [{name: s, type: cycle, loads: {p: {mean: 100 MPa, amplitude: 1 MPa}, q: {mean: 100 MPa, amplitude: -50 MPa}}}]
            evaluate: {c: {type: contact, contact: c, step: s}, r: {type: reactions, step: s}}
            """;
        CommandResult result = Run(Case(Text, Arc("a", 10, 15), Arc("b", 15, 20))).Succeeded();
        static double Pressure(double inner, double outer) => outer + (inner - outer) * (400.0 / 225 - 1) / 3;
        Close.Within(0.005, Pressure(99, 150), result["c.peak-pressure"]);
        Close.Within(0.005, Pressure(99, 150) * 7.5 * Math.PI, result["c.normal-force-max"]);
        Close.Within(0.005, Pressure(101, 50) * 7.5 * Math.PI, result["c.normal-force-min"]);
        Close.Within(0.005, 150 * 20 - Pressure(99, 150) * 15, result["r.b-bottom-force-max"]);
        Close.Within(1e-3, 7.5 * Math.PI, result.Column("c.csv", "arc-length [mm]")[^1]);
    }

    [Fact]
    public void A_speed_is_tabulated_in_rpm()
    {
        const string Text = """
            materials: {steel: {young: 200 GPa, poisson: 0.3, density: 7800 kg/m^3}}
            supports: [{at: ring-bottom, fix: [y]}, {at: ring-top, fix: [x]}]
            loads: {spin: {type: spin, axis: z}}
            steps: [{name: s, type: static, loads: {spin: 12000 rpm}}]
            evaluate: {e: {type: load, load: spin, step: s}}
            """;
        Close.Within(1e-9, 12000, Run(Case(Text, Ring)).Succeeded().Column("e.csv", "spin [rpm]")[^1]);
    }

    [Fact]
    public void Two_runs_are_compared()
    {
        string file = Write(
            "case.yaml",
            """
            format: 1
            parameters: {energy: 100 mJ}
            evaluate: {w: {type: wear, loop: {energy: $energy}, cycles: 10, law: {energy: 1 mm^3/J}}}
            """
        );
        var (first, second) = (Run(file).Succeeded().Folder, Run(file, "energy=110 mJ").Succeeded().Folder);
        string table = Command("compare", first, Path.Combine(second, "summary.json")).Succeeded().Output;
        Assert.Matches(@"\$energy +100 mJ +110 mJ +\+10 %", table);
        Assert.Matches(@"w\.volume +1 mm\^3 +1\.1 mm\^3 +\+10 %", table);
        Assert.Equal(0, Command("compare", first, second, "--within", "11").Status);
        Assert.Equal(1, Command("compare", first, second, "--within", "9").Status);
        Assert.Equal(2, Command("compare", first, second, "--within", "-1").Status);
        Assert.Contains("no summary", Command("compare", first, Folder).Messages);
        Assert.Contains("not the summary", Command("compare", first, file).Messages);
    }

    /// <summary>A shear that the ends of a pad cannot bear, and its middle can.</summary>
    [Fact]
    public void A_power_law_of_wear_on_a_loop_in_partial_slip_is_outside_its_range()
    {
        const string Text = """
            supports: [{at: base-bottom, fix: [x, y]}]
            contacts: {c: {surface: pad-bottom, against: base-top, friction: 0.3}}
            loads: {p: {type: pressure, at: pad-top}, q: {type: traction, at: pad-top, direction: x}}
            steps:
              - {name: clamp, type: static, loads: {p: 100 MPa}}
              - {name: s, type: cycle, loads: {q: {amplitude: 20 MPa}}}
            evaluate: {w: {type: wear, contact: c, step: s, cycles: 1e6, law: {rate: 1e-9 mm^3/cycle, at: 50 mJ, exponent: 3.2}}}
            """;
        Block[] blocks = [Block.Rectangle("base", "quad4", 8, 2, -4, -2, 8, 2), Block.Rectangle("pad", "quad4", 6, 1, -3, 0, 6, 1)];
        Assert.Contains("in partial slip a Coulomb loop", Run(Case(Text, blocks)).Succeeded().Output);

        // Points on the verge of slipping that never move are stuck, whatever the solver calls them.
        Solution solved = Solve(Case(Text, blocks)).Solution!;
        History cycle = solved.Steps[1];
        State OnVerge(State state) =>
            state with { Contacts = [new([.. state.Contacts[0].Points.Select(point => point with { Status = ContactStatus.Slip })])] };
        History verging = new(cycle.Name, [.. cycle.States.Select(OnVerge)], cycle.Cycle! with { Count = 2 });
        Assert.NotNull(PowerLawRange.Outside(new ContactHistory(solved with { Steps = [verging] }, 0, 0)));
    }

    private static Block Arc(string name, double inner, double outer) =>
        new(name, "quad8", 12, 8, (s, t) => double.Lerp(inner, outer, s) * new Vec3(Math.Cos(t * Math.PI / 2), Math.Sin(t * Math.PI / 2)));
}
