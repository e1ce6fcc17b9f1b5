using ContactFem.Cases.Running;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Tests.Cases;

/// <summary>Constraints, local axes, histories and soft contact from a case file. Expected values are closed forms.</summary>
public sealed class ConstraintCaseTests : Workspace
{
    private const double E = 200e3;
    private const string Plain = "model: plane-stress\nmaterials: {steel: {young: 200 GPa, poisson: 0}}\n";

    private static readonly Block Beam = Block.Rectangle("a", "quad9", 20, 2, 0, -0.5, 20, 1);

    /// <summary>Pure bending turns the end by ML/EI.</summary>
    [Theory]
    [InlineData("a-right", "")]
    [InlineData("tip", "{type: rigid, at: a-right, point: tip}")]
    [InlineData("tip", "{type: rigid, at: a-right, point: tip, along: x}")]
    [InlineData("tip", "{type: distributing, at: a-right, point: tip}")]
    public void A_moment_bends_a_beam(string at, string constraint)
    {
        RunOutcome outcome = Solve(
            Case(
                Plain
                    + $$$"""
                    points: {tip: [20 mm, 0 mm]}
                    supports: [{at: a-left, fix: [x, y]}]
                    constraints: [{{{constraint}}}]
                    loads: {bend: {type: moment, at: {{{at}}}, axis: z}}
                    steps: [{name: s, type: static, loads: {bend: 0.01 N*m}}]
                    evaluate: {r: {type: load, load: bend, step: s}}
                    """,
                Beam
            )
        );
        Close.Within(1e-8, 10 * 20 * 12 / E, outcome.Number("r.rotation"));
        Close.Within(1e-6, -60, outcome.Nodes("a-top")[9].Stress.XX);
    }

    /// <summary>The end turns by ML/EI, which is 0.012 for each 0.01 N m.</summary>
    [Theory]
    [InlineData("type: distributing", 0.025, false)]
    [InlineData("type: distributing", 0.035, true)]
    [InlineData("type: rigid, along: x", 0.035, true)]
    public void A_coupling_that_cannot_turn_is_refused_beyond_two_degrees(string kind, double moment, bool refused)
    {
        CommandResult result = Run(Coupled(kind, 20, "type: moment, axis: z", $"{moment} N*m"));
        Assert.Equal(refused, result.Messages.Contains("turns by over 2 degrees"));
        if (!refused)
            Close.Within(1e-3, double.RadiansToDegrees(1.2 * moment), result.Succeeded()["r.rotation"]);
    }

    /// <summary>At FL²/EI = 1 the elastica deflects by 0.3017 L, and turns by 26° (Bisshopp and Drucker, 1945).</summary>
    [Fact]
    public void A_force_is_distributed_at_any_rotation_but_only_from_the_centroid()
    {
        CommandResult Pulled(double point) => Run(Coupled("type: distributing", point, "type: force, direction: y", $"{E / 12 / 400} N"));
        Close.Within(0.003, 0.3017 * 20, Pulled(20).Succeeded()["r.displacement"]);
        Assert.Contains("turns by over 2 degrees", Pulled(22).Messages);
    }

    /// <summary>The elastica: an end that is turned by θ lies on a circle of the radius L/θ, and takes the moment EIθ/L.</summary>
    [Fact]
    public void A_beam_is_rolled_into_a_quarter_circle()
    {
        RunOutcome outcome = Solve(
            Case(
                Plain
                    + """
                    points: {tip: [20 mm, 0 mm]}
                    supports: [{at: a-left, fix: [x, y]}]
                    constraints: [{type: rigid, at: a-right, point: tip}]
                    loads: {turn: {type: rotation, at: tip, axis: z}}
                    steps: [{name: s, type: static, large-displacements: true, loads: {turn: 90 deg}}]
                    evaluate: {r: {type: load, load: turn, step: s}}
                    """,
                Block.Rectangle("a", "quad9", 80, 1, 0, -0.1, 20, 0.2)
            )
        );
        var middle = outcome.Nodes("a-right").Single(node => Math.Abs(node.X.Y) < 1e-9);
        Assert.Equal(0, (middle.X + middle.U - new Vec3(40 / Math.PI, 40 / Math.PI)).Length, 0.02);
        Close.Within(0.01, E * 0.008 / 12 * Math.PI / 40, outcome.Number("r.reaction"));
        Assert.Empty(outcome.Warnings);
    }

    /// <summary>Two unit squares in a row stretch by 2σ/E, and what joins them adds its own.</summary>
    [Theory]
    [InlineData("constraints: [{type: tie, surface: b-left, against: a-right}]", 100, 0)]
    [InlineData("contacts: {c: {surface: b-left, against: a-right, tied: true, normal-stiffness: 1e5 MPa/mm}}", 100, 1e-3)]
    [InlineData("constraints: [{type: spring, between: [a-right, b-left], direction: x, stiffness: 50 kN/mm}]", 100, 2e-3)]
    [InlineData("constraints: [{type: equation, terms: [{at: b-left, direction: x}, {at: a-right, direction: x, factor: -1}]}]", 100, 0)]
    [InlineData("contacts: {c: {surface: b-left, against: a-right, overclosure: {gap: 2 um, pressure: 10 MPa}}}", -100, -1e-3)]
    [InlineData(
        "contacts: {c: {surface: b-left, against: a-right, overclosure: [[0 MPa, 0 um], [50 MPa, 2 um], [150 MPa, 3 um]]}}",
        -100,
        -2.5e-3
    )]
    [InlineData(
        "contacts: {c: {surface: b-left, against: a-right, normal-stiffness: [[0 MPa, 1e4 MPa/mm], [200 MPa, 7e4 MPa/mm]]}}",
        -100,
        -4.62098e-3
    )]
    public void Two_blocks_are_joined(string joint, double stress, double added)
    {
        RunOutcome outcome = Solve(
            Case(
                Plain
                    + $$$"""
                    supports: [{at: a-left, fix: x}, {at: a-bottom, fix: y}, {at: b-bottom, fix: y}]
                    {{{joint}}}
                    loads: {pull: {type: traction, at: b-right, direction: x}}
                    steps: [{name: s, type: static, loads: {pull: {{{stress}}} MPa}}]
                    """,
                Block.Rectangle("a", "quad9", 2, 2, 0, 0, 1, 1),
                Block.Rectangle("b", "quad9", 2, 4, 1, 0, 1, 1)
            )
        );
        Close.Within(1e-4, 2 * stress / E + added, outcome.Last().Responses[0]);
    }

    /// <summary>A stiff layer that sticks moves by τ/k, with k read at its pressure.</summary>
    [Fact]
    public void A_tangential_stiffness_follows_the_pressure()
    {
        RunOutcome outcome = Solve(
            Case(
                """
                supports: [{at: a, fix: [x, y]}, {at: b, move-together: [x, y]}]
                contacts:
                  c: {surface: b-bottom, against: a-top, friction: 1, tangential-stiffness: [[0 MPa, 100 MPa/mm], [100 MPa, 500 MPa/mm]]}
                loads: {press: {type: force, at: b-top, direction: -y}, drag: {type: force, at: b-top, direction: x}}
                steps: [{name: press, type: static, loads: {press: 25 N}}, {name: drag, type: static, loads: {drag: 2 N}}]
                """,
                Block.Rectangle("a", "quad4", 2, 1, 0, -1, 1, 1),
                Block.Rectangle("b", "quad4", 2, 1, 0, 0, 1, 1)
            )
        );
        Close.Within(1e-6, 2.0 / 200, outcome.Last().Responses[1]);
    }

    /// <summary>Lamé: a ring from 1 to 2 mm whose bore widens by u has the hoop stress Eu there, without Poisson's effect.</summary>
    [Theory]
    [InlineData(
        "constraints: [{type: cyclic-symmetry, surface: a-top, against: a-bottom, sectors: 12, axis: z}]\nsupports: [{at: a-start, fix: y}]"
    )]
    [InlineData("supports: [{at: a-top, fix: y, axes: {about: z}}, {at: a-bottom, fix: y}]")]
    public void A_sector_stands_for_a_ring(string cuts)
    {
        RunOutcome outcome = Solve(
            Case(
                Plain
                    + cuts
                    + """

                    loads: {widen: {type: displacement, at: a-left, direction: x, axes: {about: z}}}
                    steps: [{name: s, type: static, loads: {widen: 1 um}}]
                    """,
                new Block("a", "quad9", 16, 8, (s, t) => (1 + s) * new Vec3(Math.Cos(t * Math.PI / 6), Math.Sin(t * Math.PI / 6)))
            )
        );
        Assert.All(outcome.Nodes("a-right"), node => Close.Within(1e-4, 0.8e-3, node.U.Length));
        Close.Within(1e-4, 0.6e-3 * E * Math.PI / 6, outcome.Last().Responses[0]);
    }

    /// <summary>Off its axes by 45°, 1/E = (1/E₁ + 1/E₂ + 1/G₁₂ − 2ν₁₂/E₁)/4.</summary>
    [Theory]
    [InlineData("x", 1 / 100e3)]
    [InlineData("y", 1 / 20e3)]
    [InlineData("[1, 1]", (1 / 100e3 + 1 / 20e3 + 1 / 5e3 - 0.6 / 100e3) / 4)]
    public void An_orthotropic_part_has_its_own_axes(string axis, double compliance)
    {
        RunOutcome outcome = Solve(
            Case(
                $$$"""
                model: plane-stress
                materials:
                  ply: {orthotropic: {young: [100 GPa, 20 GPa, 10 GPa], poisson: [0.3, 0.2, 0.1], shear: [5 GPa, 4 GPa, 3 GPa]} }
                parts: {a: {material: ply, axes: {x: {{{axis}}} }, elements: reduced, thickness: 2 mm} }
                supports: [{at: a-left, fix: x}, {at: a-start, fix: y}]
                loads: {pull: {type: force, at: a-right, direction: x}}
                steps: [{name: s, type: static, loads: {pull: 2 N}}]
                """,
                Block.Rectangle("a", "quad8", 2, 2, 0, 0, 1, 1)
            )
        );
        Close.Within(1e-9, compliance, outcome.Last().Responses[0]);
    }

    /// <summary>
    /// A bar that yields at 400 MPa and hardens by 10 GPa keeps 1 % after 500 MPa. Held there, it pushes back when released.
    /// </summary>
    [Fact]
    public void A_history_is_followed_and_a_displacement_holds_and_lets_go()
    {
        RunOutcome outcome = Solve(
            Case(
                """
                model: plane-stress
                materials: {steel: {young: 200 GPa, poisson: 0.3, plasticity: {curve: [[0, 400 MPa], [0.1, 1400 MPa]]}}}
                supports: [{at: a-left, fix: x}, {at: a-start, fix: y}]
                loads: {pull: {type: traction, at: a-right, direction: x}, grip: {type: displacement, at: a-right, direction: x}}
                steps:
                  - {name: peak, type: static, duration: 3 s, loads: {pull: [[0 s, 0 MPa], [1.01 s, 500 MPa], [3 s, 100 MPa]]}}
                  - {name: held, type: static, loads: {grip: hold, pull: 0 MPa}}
                  - {name: free, type: static, loads: {grip: free}}
                evaluate: {held: {type: load, load: grip, step: held}}
                """,
                Block.Rectangle("a", "quad4", 1, 1, 0, 0, 1, 1)
            )
        );
        Close.Within(1e-5, 100, outcome.Number("held.reaction"));
        Close.Within(1e-5, 0.01, outcome.Last().Responses[0]);
    }

    /// <summary>Coulomb: a block that is dragged three times its length carries μP, and does the work μPs.</summary>
    [Fact]
    public void A_block_slides_far()
    {
        RunOutcome outcome = Solve(
            Case(
                """
                supports: [{at: a-bottom, fix: [x, y]}, {at: b-top, move-together: y}]
                contacts: {c: {surface: b-bottom, against: a-top, friction: 0.2}}
                loads: {press: {type: force, at: b-top, direction: -y}, drag: {type: displacement, at: b-top, direction: x}}
                steps:
                  - {name: press, type: static, large-displacements: true, loads: {press: 100 N, drag: 0 mm}}
                  - {name: drag, type: static, loads: {drag: 3 mm}}
                evaluate: {c: {type: contact, contact: c, step: drag}}
                """,
                Block.Rectangle("a", "quad4", 12, 2, 0, -1, 6, 1),
                Block.Rectangle("b", "quad4", 5, 2, 1, 0, 1, 0.4)
            )
        );
        Close.Within(0.01, 100, outcome.Number("c.normal-force"));
        Close.Within(0.01, 20, Math.Abs(outcome.Number("c.tangential-force")));
        Close.Within(0.01, 60, outcome.Number("c.friction-work"));
    }

    [Fact]
    public void A_search_with_constraints_factors_once()
    {
        CommandResult result = Run(
                Case(
                    Plain
                        + """
                        parameters: {swing: 1 N}
                        points: {tip: [20 mm, 0 mm]}
                        supports: [{at: a-left, fix: [x, y]}, {at: tip, fix: rz}]
                        constraints: [{type: rigid, at: a-right, point: tip}]
                        loads: {pull: {type: force, at: tip, direction: x}}
                        steps: [{name: s, type: cycle, loads: {pull: {amplitude: $swing}}}]
                        evaluate:
                          arrest:
                            type: crack-arrest
                            step: s
                            path: {from: [5 mm, 0.5 mm], direction: -y}
                            crack: {shape: semi-elliptical, depth-to-length: 0.5, from: 0.02 mm, to: 0.2 mm}
                            threshold: {long-crack: {range: 0.05 MPa*m^0.5}}
                          limit: {type: fatigue-limit, vary: swing, criterion: arrest}
                        """,
                    Beam
                )
            )
            .Succeeded();
        Assert.Equal(1, (int)result.Json("profile.json")["counts"]!["sparse factorisations"]!);
    }

    [Theory]
    [InlineData("constraints: [{type: rigid, at: a-right, point: top}]", "no reference point 'top'")]
    [InlineData("constraints: [{type: tie, surface: a-left, against: a-right}]", "are not within")]
    [InlineData("constraints: [{type: spring, between: [a], direction: x, stiffness: 1 N/mm}]", "'between' has 1 item, and needs 2")]
    [InlineData("points: {a: [0 mm, 0 mm]}", "already has a region")]
    [InlineData("loads: {m: {type: moment, at: a-start, axis: z}}", "cannot carry the moment")]
    [InlineData("loads: {m: {type: moment, at: a-right, axis: x}}", "this axis is z")]
    [InlineData("points: {p: [0 mm, 0 mm]}\nloads: {f: {type: force, at: p, direction: x}}", "move along x")]
    [InlineData("parts: {a: {material: steel, elements: incompatible}}", "no incompatible form")]
    public void Faults_are_named(string lines, string cause) =>
        Assert.Contains(
            cause,
            Refusal(Case($"supports: [{{at: a-left, fix: [x, y]}}]\nsteps: [{{name: s, type: static}}]\n{lines}", Beam)).Cause
        );

    private string Coupled(string kind, double point, string load, string size) =>
        Case(
            Plain
                + $$"""
                points: {tip: [{{point}} mm, 0 mm]}
                supports: [{at: a-left, fix: [x, y]}]
                constraints: [{ {{kind}}, at: a-right, point: tip}]
                loads: {bend: { {{load}}, at: tip} }
                steps: [{name: s, type: static, large-displacements: true, loads: {bend: {{size}} } }]
                evaluate: {r: {type: load, load: bend, step: s} }
                """,
            Beam
        );
}
