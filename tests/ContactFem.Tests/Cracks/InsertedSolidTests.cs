using System.Xml.Linq;

namespace ContactFem.Tests.Cracks;

/// <summary>Cracks that are put into solids, and grown there.</summary>
public sealed class InsertedSolidTests : CrackWorkspace
{
    private const string Unit = " [MPa*m^0.5]",
        Paris = "law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}";

    private static string Block => InCheckout("examples/block-flaw.yaml");

    /// <summary>Expected: Newman and Raju's K within 2 %, and their equations integrated at both ends of the front within 8 %.</summary>
    [NeedsFact(gmsh: true)]
    public void A_surface_crack_grows_as_Newman_and_Raju_have_it()
    {
        CommandResult result = Run(Block, "final=1.35 mm").Succeeded();
        static double K(double a, double c, double phi) => 2 * Nominal * Math.Sqrt(a) * NewmanRaju.Surface(a, c, 10, 15, phi);
        double c = 2,
            cycles = 0;
        for (double a = 1.0005; a < 1.35; a += 0.001)
        {
            double blocks = 0.001 / (1e-8 * Math.Pow(K(a, c, Math.PI / 2), 3));
            cycles += blocks;
            c += blocks * 1e-8 * Math.Pow(K(a, c, 0), 3);
        }
        Close.Within(0.02, K(1, 2, Math.PI / 2), result["k.k1"]);
        Close.Within(0.08, cycles, result["growth.cycles"]);
        Close.Within(0.08, 2 * c, result["growth.surface-length"]);
        Assert.Equal(("depth", 1.35), ((string?)result.Value("growth.ended"), Math.Round(result["growth.depth"], 6)));
        Assert.DoesNotContain("warning", result.Messages);

        XElement piece = XDocument.Load(Path.Combine(result.Folder, "growth.fronts.vtu")).Descendants("Piece").Single();
        int points = result.Column("growth.fronts.csv", "k1" + Unit).Length;
        Assert.Equal(points - result["growth.increments"] - 1, (int)piece.Attribute("NumberOfCells")!);
        Assert.Contains("The fronts, seen on the crack", File.ReadAllText(Path.Combine(result.Folder, "report.html")));
    }

    /// <summary>
    /// Expected: Kassir and Sih (1966), each mode within 2 % of its peak. Where mode II peaks, the crack kinks by Erdogan and Sih's angle,
    /// towards the plane normal to the load.
    /// </summary>
    [NeedsFact(gmsh: true)]
    public void A_tilted_penny_has_three_modes_and_turns_across_the_load()
    {
        string text = $$$$"""
            cracks: {flaw: {insert: {centre: [0 mm, -5 mm, 0 mm], normal: [1, 0, 1], depth: 0.5 mm, direction: [-1, 0, 1]}}}
            evaluate:
              k: {type: stress-intensity, crack: flaw, step: service}
              growth: {type: crack-path, crack: flaw, step: service, {{{{Paris}}}}, depth: 0.52 mm}
            """;
        CommandResult result = Run(Changed(Block, text), "size=5 mm").Succeeded();
        double opening = 2 * Nominal * Math.Sqrt(0.5) / Math.PI,
            sliding = 2 * opening / 1.7;
        double[][] rows =
        [
            .. new[] { "x [mm]", "y [mm]", "k1" + Unit, "k2" + Unit, "k3" + Unit }.Select(name => result.Column("k.csv", name)),
        ];
        for (int i = 0; i < rows[0].Length; i++)
        {
            Close.Within(0.02, opening, rows[2][i]);
            Assert.Equal(sliding * Math.Abs(rows[0][i]) * Math.Sqrt(8), Math.Abs(rows[3][i]), 0.02 * sliding);
            Assert.Equal(0.7 * sliding * 2 * Math.Abs(rows[1][i] + 5), Math.Abs(rows[4][i]), 0.02 * 0.7 * sliding);
        }
        var (x, z) = result
            .Column("growth.fronts.csv", "x [mm]")
            .Zip(result.Column("growth.fronts.csv", "z [mm]"))
            .MaxBy(point => point.Second);
        double kink = 2 * Math.Atan((double.Hypot(opening, Math.Sqrt(8) * sliding) - opening) / (4 * sliding));
        Assert.Equal(kink - Math.PI / 4, Math.Atan2(x + Math.Sqrt(0.125), z - Math.Sqrt(0.125)), 0.07);
    }

    /// <summary>Expected: Newman and Raju (1984) within 5 %, but for the layers at the two surfaces.</summary>
    [NeedsFact(gmsh: true)]
    public void A_corner_crack_at_a_hole_follows_Newman_and_Raju()
    {
        Write(
            "hole.geo",
            """
            SetFactory("OpenCASCADE");
            Box(2) = {-50, -5, -25, 100, 5, 50}; Cylinder(3) = {0, -6, 0, 0, 7, 0, 5};
            BooleanDifference(1) = {Volume{2}; Delete;} {Volume{3}; Delete;};
            Mesh.CharacteristicLengthMax = 5; Mesh.MeshSizeFromCurvature = 20; Mesh.ElementOrder = 2;
            Physical Volume("block") = {1};
            Physical Surface("held") = Surface In BoundingBox {-51, -9, -30, -49, 9, 30};
            Physical Surface("pulled") = Surface In BoundingBox {49, -9, -30, 51, 9, 30};
            Physical Point("corner") = Point In BoundingBox {-51, -6, -26, -49, -4, -24};
            Physical Point("other-corner") = Point In BoundingBox {-51, -6, 24, -49, -4, 26};

            """
        );
        string text = """
            mesh: {file: hole.geo}
            cracks: {flaw: {insert: {centre: [0 mm, 0 mm, 5 mm], normal: x, depth: 1 mm}}}
            evaluate: {k: {type: stress-intensity, crack: flaw, step: service}}
            """;
        CommandResult result = Run(Changed(Block, text)).Succeeded();
        foreach (
            var (y, z, k) in result.Column("k.csv", "y [mm]").Zip(result.Column("k.csv", "z [mm]"), result.Column("k.csv", "k1" + Unit))
        )
            if (Math.Atan2(-y, z - 5) is > 0.17 and < 1.4 and var phi)
                Close.Within(0.05, 2 * Nominal * NewmanRaju.AtHole(1, 1, 5, 25, 5, phi), k);
    }

    /// <summary>
    /// The crack's mouth crosses a plane of symmetry, and the deck is in metres and pascals. Expected: Newman and Raju within 3 %, and the
    /// reaction that balances the load.
    /// </summary>
    [NeedsTheory(gmsh: true)]
    [InlineData("C3D8I")]
    [InlineData("C3D20R")]
    public void The_bricks_of_a_deck_take_a_crack_and_keep_their_reactions(string type)
    {
        Write(
            "bar.inp",
            DeckText.Box("A", type, [10, 5, 5], [0.02, 0.01, 0.01])
                + "*MATERIAL, NAME=STEEL\n*ELASTIC\n2e11, 0.3\n*BOUNDARY\nAX0, 1\nAZ0, 3\n1, 2\n"
                + "*STEP\n*STATIC\n*DSLOAD\nAX1, P, -1e8\n*NODE PRINT, NSET=AX0, TOTALS=ONLY\nRF\n*END STEP\n"
        );
        string text = """
            format: 1
            deck: {file: bar.inp, units: {length: m, stress: Pa}}
            cracks: {flaw: {insert: {centre: [3.3 mm, 10 mm, 0 mm], normal: x, depth: 0.5 mm}}}
            evaluate: {k: {type: stress-intensity, crack: flaw, step: 1}}
            """;
        CommandResult result = Run(Write("case.yaml", text)).Succeeded();
        Close.Within(0.03, Nominal * Math.Sqrt(0.5) * NewmanRaju.Surface(0.5, 0.5, 10, 10, Math.PI / 2), result["k.k1"]);
        Assert.InRange(result["k.method-spread"], 0, 0.05);
        Close.Within(1e-6, -1e4, DeckText.Blocks(Path.Combine(result.Folder, "bar.dat"), "total force")[^1].Rows[0][0]);
    }

    [NeedsTheory(gmsh: true)]
    [InlineData("centre: [0 mm, 2 mm, 0 mm], normal: x, depth: 1 mm", "lies outside the body")]
    [InlineData("centre: [0 mm, 0 mm, 0 mm], normal: y, depth: 1 mm", "or in its boundary")]
    [InlineData("centre: [0 mm, 0 mm, 0 mm], normal: x, depth: 30 mm", "cuts right through")]
    [InlineData("centre: [0 mm, 0 mm, 0 mm], normal: x, depth: 1 mm, direction: x", "not along its normal")]
    [InlineData("centre: [0 mm, 0 mm, 0 mm], depth: 1 mm", "has no 'normal'")]
    [InlineData("centre: [0 mm, 0 mm, 0 mm], normal: x, depth: 1 mm, length: 3 mm, through: true", "as long as the body is wide")]
    [InlineData("at: k, depth: 1 mm", "no evaluator above")]
    [InlineData("at: k, depth: 1 mm, normal: x", "with 'at'")]
    public void A_crack_that_cannot_be_inserted_is_refused_with_its_reason(string keys, string cause) =>
        Assert.Contains(cause, Refusal(Changed(Block, $"cracks: {{flaw: {{insert: {{{keys}}}}}}}"), "size=5 mm").Cause);
}
