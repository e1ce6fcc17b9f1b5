using ContactFem.Cases.Running;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Tests.Safe;

/// <summary>Assessments take the wall, the pressure, the temperature and the load's law from the model.</summary>
public sealed class RealBodyTests : Workspace
{
    private const string Pulled = """
        loads: {pull: {type: traction, at: body-top, direction: y}}
        steps: [{name: s, type: cycle, loads: {pull: {mean: 50 MPa, amplitude: 50 MPa}}}]
        """;

    /// <summary>Tada, Paris and Irwin for the strip, and Benthem and Koiter for the rod.</summary>
    [Theory]
    [InlineData("plane-strain", "{at: body-start, fix: [x]}", 0.6, 4.03)]
    [InlineData("plane-strain", "{at: body-left, fix: [x]}", 0.6, 1.66)]
    [InlineData("axisymmetric", "{at: body-left, fix: [x]}", 0.5, 1.90)]
    public void The_wall_is_that_of_the_whole_body(string model, string support, double depth, double factor) =>
        Close.Within(0.03, factor * 100 * Math.Sqrt(Math.PI * depth), Solve(Wall(model, support, depth)).Number("arrest.range-last"));

    [Fact]
    public void A_crack_too_deep_for_its_wall_is_refused() =>
        Assert.Contains("put the crack into the mesh", Run(Wall("plane-strain", "{at: body-start, fix: [x]}", 0.9)).Messages);

    /// <summary>Lamé's hoop stress, and the pressure on the faces, on a crack that is small beside the bore.</summary>
    [Theory]
    [InlineData("", 1)]
    [InlineData(", face-pressure: false", 0)]
    public void A_pressure_enters_the_crack(string key, double share)
    {
        string file = Case(
            $$$"""
            supports: [{at: ring-bottom, fix: [y]}, {at: ring-top, fix: [x]}]
            loads: {p: {type: pressure, at: ring-left}}
            steps: [{name: s, type: cycle, loads: {p: {mean: 50 MPa, amplitude: 50 MPa}} }]
            evaluate:
              arrest: {type: crack-arrest, step: s, path: {over: ring-left{{{key}}} }, crack: {shape: edge, from: 0.02 mm, to: 0.05 mm},
                threshold: {long-crack: {range: 6 MPa*m^0.5}} }
            """,
            new Block(
                "ring",
                "quad8",
                16,
                8,
                (s, t) => 10 * Math.Pow(3, s) * new Vec3(Math.Cos(t * Math.PI / 2), Math.Sin(t * Math.PI / 2))
            )
        );
        Close.Within(0.02, 1.1215 * (125 + 100 * share) * Math.Sqrt(Math.PI * 0.05), Solve(file).Number("arrest.range-last"));
    }

    [Theory]
    [InlineData("170 GPa")]
    [InlineData("[[20 degC, 170 GPa], [600 degC, 170 GPa], [700 degC, 100 GPa]]")]
    public void Free_expansion_does_no_damage(string young)
    {
        string file = Case(
            $$$"""
            model: plane-stress
            initial-temperature: 20 degC
            materials: {steel: {young: {{{young}}}, poisson: 0.3, expansion: 1.4e-5/K}}
            supports: [{at: body-bottom, fix: [y]}, {at: body-left, fix: [x]}]
            loads: {pull: {type: traction, at: body-top, direction: y}, warm: {type: temperature}}
            steps: [{name: s, type: static, loads: {pull: 800 MPa, warm: 600 degC}}]
            evaluate: {start: {type: nucleation, step: s, at: body-right, material: steel, criterion: smith-watson-topper}}
            """,
            Block.Rectangle("body", "quad8", 1, 2, 0, 0, 1, 4)
        );
        RunOutcome found = Solve(file);
        Close.Within(1e-6, 800 * 800 / 170e3 / 2, found.Number("start.value"));
        Close.Within(1e-4, 800 / Math.Sqrt(2), found.Number("start.equivalent-amplitude"));
    }

    [Fact]
    public void A_history_of_speeds_gives_the_life_of_the_solved_cycle()
    {
        const string Crack =
            "type: crack-growth, path: {from: [20 mm, 0 mm], direction: -x}, crack: {shape: edge, from: 0.5 mm, to: 4 mm},"
            + " law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}";
        RunOutcome found = Solve(
            Case(
                $$$"""
                materials: {steel: {young: 206 GPa, poisson: 0.3, density: 7800 kg/m^3}}
                supports: [{at: body-bottom, fix: [y]}, {at: body-left, fix: [x]}]
                loads: {spin: {type: spin, axis: z}}
                steps:
                  - {name: whole, type: cycle, loads: {spin: {mean: 10000 rpm, amplitude: 10000 rpm}} }
                  - {name: part, type: cycle, loads: {spin: {mean: 18000 rpm, amplitude: 2000 rpm}} }
                evaluate:
                  solved: { {{{Crack}}}, step: part}
                  scaled: { {{{Crack}}}, step: whole, reference: 20000 rpm, history: {values: [16000 rpm, 20000 rpm]}}
                """,
                Block.Rectangle("body", "quad8", 2, 4, 0, 0, 20, 100)
            )
        );
        Close.Within(1e-3, found.Number("solved.blocks"), found.Number("scaled.blocks"));
    }

    /// <summary>
    /// Paris's law in closed form, for twice the stress that was solved, with K = 1.1215 σ √(πa). Only a linear model knows that K.
    /// </summary>
    [Theory]
    [InlineData("200 GPa", "", true)]
    [InlineData("200 GPa", ", large-displacements: true", false)]
    [InlineData("[[20 degC, 200 GPa], [520 degC, 150 GPa]]", "", false)]
    public void A_history_beyond_the_solved_loads_needs_a_linear_model(string young, string large, bool linear)
    {
        CommandResult run = Run(
            Case(
                $$$"""
                initial-temperature: 20 degC
                materials: {steel: {young: {{{young}}}, poisson: 0.3, expansion: 1e-5/K}}
                supports: [{at: a-bottom, fix: [y]}, {at: a-start, fix: [x]}]
                contacts: {c: {surface: b-bottom, against: a-top, tied: true}}
                loads: {pull: {type: traction, at: b-top, direction: y}, warm: {type: temperature}}
                steps: [{name: s, type: static, loads: {pull: 100 MPa, warm: 20 degC}{{{large}}} }]
                evaluate:
                  g: {type: crack-growth, step: s, path: {from: [0 mm, 5 mm], direction: x},
                    crack: {shape: edge, from: 0.1 mm, to: 0.4 mm}, history: {values: [0 MPa, 200 MPa]}, reference: 100 MPa,
                    law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}}
                """,
                Block.Rectangle("a", "quad8", 2, 2, 0, 0, 200, 10),
                Block.Rectangle("b", "quad8", 2, 2, 0, 10, 200, 10)
            )
        );
        if (linear)
            Close.Within(0.01, 100 / (1e-11 * Math.Pow(1.1215 * 200 * Math.Sqrt(Math.PI), 3)), run.Succeeded()["g.blocks"]);
        else
            Assert.Contains("goes beyond the loads of the step", run.Messages);
    }

    /// <summary>Under ±100 MPa, a proof stress of 400 MPa leaves room for −300.</summary>
    [Theory]
    [InlineData(-500, "", -300)]
    [InlineData(-200, "", -200)]
    [InlineData(-500, ", relaxes: false", -500)]
    public void A_residual_stress_relaxes_where_the_cycle_yields_it(double given, string key, double left)
    {
        Write("stress.csv", "depth [mm],highest [MPa],lowest [MPa]\n0,100,-100\n1,100,-100");
        string file = Write(
            "case.yaml",
            $$$"""
            format: 1
            evaluate:
              arrest: {type: crack-arrest, stresses: {file: stress.csv}, crack: {shape: edge, from: 0.1 mm, to: 0.2 mm}, proof-stress: 400 MPa,
                threshold: {long-crack: {range: 6 MPa*m^0.5}}, residual-stress: [[0 mm, {{{given}}} MPa], [1 mm, {{{given}}} MPa]]{{{key}}} }
            """
        );
        Close.Within(1e-9, left + 100, Run(file).Succeeded().Column("arrest.stresses.csv", "highest [MPa]")[0]);
    }

    private string Wall(string model, string support, double depth) =>
        Case(
            $$$"""
            model: {{{model}}}
            supports: [{at: body-bottom, fix: [y]}, {{{support}}}]
            {{{Pulled}}}
            evaluate:
              arrest: {type: crack-arrest, step: s, path: {from: [1 mm, 1 mm], direction: -x},
                crack: {shape: edge, from: 0.1 mm, to: {{{depth}}} mm}, threshold: {long-crack: {range: 6 MPa*m^0.5}} }
            """,
            Block.Rectangle("body", "quad8", 2, 4, 0, 0, 1, 4)
        );
}
