using ContactFem.Cases.Running;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Tests.Mechanics;

/// <summary>Solids on meshes by Gmsh. Expected values are closed forms, or those of the plane model of the same problem.</summary>
public sealed class SolidTests : Workspace
{
    private const double E = 200e3,
        Nu = 0.3;

    private const string Common = """
        format: 1
        mesh: {file: boxes.geo}
        model: solid
        materials: {steel: {young: 200 GPa, poisson: 0.3}}

        """;

    private const string Stack =
        Common
        + """
            parts: {a: steel, b: steel}
            loads: {p: {type: pressure, at: b-y1}, q: {type: force, at: b-y1, direction: [3, 0, 4]}}

            """;

    private const string Mirrors = """
        supports: [{at: a-y0, fix: y}, {at: a-x0, fix: x}, {at: b-x0, fix: x}, {at: a-z0, fix: z}, {at: b-z0, fix: z}]

        """;

    [NeedsTheory(gmsh: true)]
    [MemberData(nameof(Solids.AllShapes), MemberType = typeof(Solids))]
    public void Every_shape_passes_the_patch_test(string shape)
    {
        Write("boxes.geo", Solids.Box("a", shape, 0, [2, 3, 1], 0.9, 2, 2));
        RunOutcome outcome = Solve(
            Write(
                "case.yaml",
                Common
                    + """
                    parts: {a: steel}
                    supports: [{at: a-x0, fix: x}, {at: a-y0, fix: y}, {at: a-z0, fix: z}]
                    loads:
                      p: {type: pressure, at: a-x1}
                      t: {type: traction, at: a-y1, direction: y}
                      f: {type: force, at: a-z1, direction: z}
                    steps: [{name: s, type: static, loads: {p: 30 MPa, t: 100 MPa, f: 60 N}}]
                    evaluate: {e: {type: stress, step: s, path: {from: [2 mm, 1 mm, 0.3 mm], direction: -x}, length: 2 mm}}
                    """
            )
        );
        Assert.Equal(shape, outcome.Solution!.Mesh.Shape(0).Name);
        Assert.All(outcome.Nodes("a"), node =>
        {
            Assert.Equal(0, (node.Stress - new SymmetricTensor(-30, 100, 10)).Mises, 1e-7);
            Assert.Equal(node.X.Z * (10 - Nu * 70) / E, node.U.Z, 1e-12);
        });
        Assert.Equal(100, outcome.Number("e.opening"), 1e-7);
    }

    [NeedsTheory(gmsh: true)]
    [InlineData("tet4", "hex8")]
    [InlineData("hex8", "wedge6")]
    [InlineData("wedge6", "tet4")]
    [InlineData("tet10", "hex20")]
    [InlineData("wedge15", "tet10")]
    [InlineData("hex27", "wedge18")]
    [InlineData("wedge18", "hex27")]
    public void A_uniform_pressure_passes_between_solids_that_do_not_match(string lower, string upper)
    {
        Write("boxes.geo", Solids.Box("a", lower, -1, [3, 1, 2], 0.9, 2, 3) + Solids.Box("b", upper, 0.01, [3, 1, 2], 1, 1, 1));
        foreach (string sides in new[] { "surface: a-y1, against: b-y0", "surface: b-y0, against: a-y1, friction: 0.5" })
        {
            RunOutcome outcome = Solve(
                Write(
                    "case.yaml",
                    Stack
                        + Mirrors
                        + $$$"""
                        contacts: {c: {{{{sides}}}}}
                        steps: [{name: s, type: static, increments: 1, loads: {p: 80 MPa}}]
                        evaluate: {c: {type: contact, contact: c, step: s}}
                        """
                )
            );

            // On a quadrilateral that is no parallelogram the integrands are not polynomials, and the rule is not exact.
            double tolerance = upper.StartsWith("hex", StringComparison.Ordinal) ? 0.08 : 1e-4;
            Assert.All(outcome.Last().Contacts[0].Points, point =>
                Assert.Equal(0, double.Hypot(point.Pressure - 80, point.Shear.Length), tolerance)
            );
            Close.Within(1e-9, 6, outcome.Number("c.area"));
        }
    }

    [NeedsTheory(gmsh: true)]
    [InlineData("b-edge", 0.37)]
    [InlineData("b-x1", 0.5)]
    public void A_non_contact_zone_ends_where_it_is_told_to_and_makes_an_edge(string region, double length)
    {
        Write("boxes.geo", Solids.Box("a", "tet10", -1, [4, 1, 2], 0.6, 1, 2) + Solids.Box("b", "hex20", 0, [3, 1, 2], 0.8, 2, 2));
        RunOutcome outcome = Solve(
            Write(
                "case.yaml",
                Stack
                    + Mirrors.Replace("]", ", {at: a-z1, fix: z}, {at: b-z1, fix: z}]")
                    + $$$"""
                    contacts:
                      c: {surface: a-y1, against: b-y0, friction: 0.3, non-contact: [{from: {{{region}}}, length: {{{length}}} mm}]}
                    steps: [{name: s, type: static, increments: 2, loads: {p: 80 MPa}}]
                    evaluate: {c: {type: contact, contact: c, step: s}}
                    """
            )
        );
        Close.Within(1e-6, 2 * (3 - length), outcome.Number("c.area"));
        Close.Within(1e-7, 480, outcome.Number("c.normal-force"));
        var edges = new ContactFem.Mechanics.Results.ContactHistory(outcome.Solution!, 0, 0).Edges();
        Assert.NotEmpty(edges);
        Assert.All(edges, edge => Assert.Equal(0, double.Hypot(edge.Surface.Position.X - (3 - length), Math.Abs(edge.Across.X) - 1), 1e-4));
    }

    [NeedsFact(gmsh: true)]
    public void The_work_of_friction_is_the_area_of_the_loop_in_an_oblique_direction()
    {
        Write("boxes.geo", Solids.Box("a", "hex20", -1, [3, 1, 2], 0.7, 2, 3) + Solids.Box("b", "tet10", 0.01, [3, 0.5, 2], 0.6, 1, 1));
        CommandResult result = Run(
                Write(
                    "case.yaml",
                    Stack
                        + """
                        supports: [{at: a-y0, fix: [x, y, z]}, {at: b-y1, move-together: [x, y, z]}]
                        contacts: {c: {surface: b-y0, against: a-y1, friction: 0.5}}
                        steps:
                          - {name: on, type: static, loads: {p: 100 MPa}}
                          - {name: s, type: cycle, increments: 40, tolerance: 1e-4, loads: {q: {amplitude: 280 N}}}
                        evaluate: {c: {type: contact, contact: c, step: s}}
                        """
                )
            )
            .Succeeded();
        double[] f = result.Column("c.loop.csv", "q [N]"),
            u = result.Column("c.loop.csv", "q displacement [mm]");
        Close.Within(
            0.01,
            Enumerable.Range(1, f.Length - 1).Sum(i => (f[i] + f[i - 1]) / 2 * (u[i] - u[i - 1])),
            result["c.energy-per-cycle"]
        );
        Close.Within(1e-6, 280, result["c.tangential-force-amplitude"]);
        Close.Within(1e-6, 0.8 * 280, result.Column("c.loop.csv", "tangential-force-z [N]").Max());
        Assert.Equal("partial-slip", (string?)result.Value("c.regime"));
    }

    [NeedsTheory(gmsh: true)]
    [InlineData("[{at: a-edge, fix: [x, y, z]}]", "free to rotate about z at (2, 0, 0.5).")]
    [InlineData("[{at: a-x0, fix: x}, {at: a-y0, fix: y}]", "free to move along z.")]
    public void A_solid_that_nothing_holds_is_refused(string supports, string message)
    {
        Write("boxes.geo", Solids.Box("a", "tet4", 0, [2, 3, 1], 0.9, 2, 2));
        Assert.Contains(
            message,
            Refusal(Write("case.yaml", Common + $"parts: {{a: steel}}\nsupports: {supports}\nsteps: [{{name: s, type: static}}]")).Cause
        );
    }
}
