namespace ContactFem.Tests.Cases;

/// <summary>Under a uniform stress an edge crack has K = 1.1215 σ √(πa), so the expected values are the laws' closed forms.</summary>
public sealed class TableEvaluatorTests : Workspace
{
    private const string Edge = "{shape: edge, from: 0.02 mm, to: 0.5 mm}";

    [Theory]
    [InlineData("long-crack: {range: 6 MPa*m^0.5}", 6)]
    [InlineData("long-crack: {range: 6 MPa*m^0.5, ratio-exponent: 0.5}", 6 * 1.224745)]
    [InlineData("long-crack: {range: {file: threshold.csv}}", 8)]
    [InlineData("small-crack: {law: cube-root, range: 5 MPa*m^0.5, at: 0.16 mm, ratio-exponent: 1}", 5 * 1.5 / 2)]
    [InlineData("small-crack: {law: cube-root, range: 50 MPa*m^0.5, at: 0.16 mm}, long-crack: {range: 20 kgf/mm^1.5}", 20 * 0.310114)]
    [InlineData("small-crack: {law: murakami, hardness: 240}", 3.3e-3 * 360 * 3.984220 * 0.930605)]
    [InlineData("small-crack: {law: el-haddad, intrinsic-length: 60 um}, long-crack: {range: 6 MPa*m^0.5}", 3)]
    [InlineData("small-crack: {law: el-haddad, plain-limit-range: 389.673 MPa}, long-crack: {range: 6 MPa*m^0.5}", 3)]
    public void Each_threshold_has_its_value_at_the_least_depth(string threshold, double expected)
    {
        // R = −0.5. For Murakami, √area = √10 × 20 µm, whose cube root is 3.984, and 0.75^0.25 = 0.9306.
        Write("threshold.csv", "ratio,range [MPa*m^0.5]\n-1,10\n0,6\n0.5,4\n");
        CommandResult result = Arrest("0,100,-50\n1,100,-50", threshold).Succeeded();
        Close.Within(3e-4, expected, result.Column("a.csv", "threshold [MPa*m^0.5]")[0]);
        Close.Within(3e-4, K(150, 0.02) / expected, result["a.lowest-ratio"]);
        Close.Within(3e-4, K(150, 0.5), result["a.range-last"]);
        Assert.Equal(0.02, result["a.arrest-depth"]);
    }

    [Fact]
    public void A_semi_elliptical_crack_uses_its_equivalent_length_and_its_area()
    {
        const string Crack = "{shape: semi-elliptical, depth-to-length: 0.15, from: 0.03 mm, to: 0.2 mm}";
        CommandResult result = Arrest("0,100,-100\n1,100,-100", "small-crack: {law: murakami, hardness: 238}", Crack).Succeeded();

        // Asai (section 2.4.1) gives 0.025 mm for a depth of 0.03 mm.
        Close.Within(0.005, 0.025, result.Column("a.csv", "equivalent-length [mm]")[0]);
        Close.Within(1e-6, 3.3e-3 * 358 * Math.Cbrt(Math.Sqrt(Math.PI * 30 * 100 / 2)), result.Column("a.csv", "threshold [MPa*m^0.5]")[0]);
    }

    [Fact]
    public void The_arrest_depth_is_the_first_crossing()
    {
        // σ = 1000 (1 − 1.6 x/mm) MPa gives K = 1000 √(πa) (1.1215 − 0.683 × 1.6 a/mm), which is falling at 0.8 mm.
        double threshold = 1000 * Math.Sqrt(Math.PI * 0.8e-3) * (1.1215 - 0.683 * 1.6 * 0.8);
        CommandResult result = Arrest(
                "0,1000,0\n1,-600,0",
                $"long-crack: {{range: {threshold} MPa*m^0.5}}",
                "{shape: edge, from: 0.2 mm, to: 0.9 mm}"
            )
            .Succeeded();
        Assert.True((bool)result.Value("a.arrests")!);
        Close.Within(1e-3, 0.8, result["a.arrest-depth"]);
        Assert.Equal(0.9, result["a.lowest-ratio-depth"]);
    }

    [Fact]
    public void A_crack_that_never_opens_does_not_grow()
    {
        CommandResult result = Arrest("0,-10,-9000\n1,-10,-9000", "long-crack: {range: 1 MPa*m^0.5}").Succeeded();
        Assert.True((bool)result.Value("a.arrests")!);
        Assert.Equal(0, result["a.lowest-ratio"]);
    }

    [Theory]
    [InlineData("0,100,-400\n1,100,-400", "", "below -3")]
    [InlineData("0,400,-400\n1,400,-400", ", proof-stress: 500 MPa", "not small-scale")]
    [InlineData("0,9000,0\n0.001,0,0\n1,0,0", ", method: polynomial", "cubic fits the stresses poorly")]
    public void Outside_its_validity_it_warns(string rows, string more, string warning)
    {
        CommandResult result = Arrest(rows, "long-crack: {range: 6 MPa*m^0.5}", Edge + more).Succeeded();
        Assert.Contains(warning, result.Messages);
        Assert.Contains(warning, (string?)result.Summary["warnings"]![0]);
    }

    [Theory]
    [InlineData("0,1,0\n0.4,1,0", Edge, "needed from 0 to 0.5 mm")]
    [InlineData("0.01,1,0\n1,1,0", Edge, "needed from 0 to 0.5 mm")]
    [InlineData("0,1,0\n1,1,0", Edge + ", thickness: 0.6 mm", "hold to 80")]
    public void What_it_cannot_know_is_refused(string rows, string crack, string message)
    {
        CommandResult result = Arrest(rows, "long-crack: {range: 6 MPa*m^0.5}", crack);
        Assert.Equal(2, result.Status);
        Assert.Contains(message, result.Messages);
    }

    [Fact]
    public void A_limit_is_found_on_a_table()
    {
        Write("s.csv", "depth,highest,lowest\n0,100,0\n600,100,0\n");
        CommandResult result = Run(
                Write(
                    "case.yaml",
                    $$$"""
                    format: 1
                    parameters: {factor: 1}
                    evaluate:
                      limit: {type: fatigue-limit, criterion: a, vary: factor}
                      a: {type: crack-arrest, stresses: {file: s.csv, unit: [um, MPa], scale: $factor},
                        crack: {{{Edge}}}, threshold: {long-crack: {range: 6 MPa*m^0.5}} }
                    """
                )
            )
            .Succeeded();
        Close.Within(5e-4, 6 / K(100, 0.02), result["limit.factor"]);
    }

    [Fact]
    public void The_example_table_gives_its_reference_stress_and_no_arrest()
    {
        // By hand from the rows at 0.25 and 0.5 mm: 2 × 125.2 − 129.6 = 120.8, and 2 × −95.1 + 90.4 = −99.8.
        CommandResult result = Run(InCheckout("examples/arrest-from-table.yaml")).Succeeded();
        Assert.Equal(110.3, result["reference.amplitude"], 1e-9);
        Assert.Equal(10.5, result["reference.mean"], 1e-9);
        Assert.Null(result.Value("arrest.arrest-depth"));
    }

    private static double K(double stress, double depth) => 1.1215 * stress * Math.Sqrt(Math.PI * depth / 1000);

    private CommandResult Arrest(string rows, string threshold, string crack = Edge)
    {
        Write("s.csv", $"depth [mm],highest [MPa],lowest [MPa]\n{rows}\n");
        return Run(
            Write(
                "case.yaml",
                "format: 1\nevaluate:\n"
                    + $"  a: {{type: crack-arrest, stresses: {{file: s.csv}}, crack: {crack}, threshold: {{{threshold}}}}}\n"
            )
        );
    }
}
