namespace ContactFem.Tests.Cracks;

/// <summary>Arrest from cracked models, and crack paths. In the half-plane K = 1.1215 σ √(πa) (Hartranft and Sih, 1973).</summary>
public sealed class CrackSeriesTests : CrackWorkspace
{
    private const string Cycle = "steps: [{name: s, type: cycle, loads: {pull: {mean: $stress / 2, amplitude: $stress / 2}}}]";

    /// <summary>The shortest crack that is considered stops at 6 MPa√m. The inclined ones have the lower K at the same length.</summary>
    [NeedsFact(gmsh: true)]
    public void The_limit_from_cracked_models_is_that_of_the_closed_form()
    {
        string file = Arrest(
            "depths: [0.3 mm, 1 mm], depth-parameter: length, angles: [30 deg, 0 deg]",
            ", from: 0.5 mm",
            "limit: {type: fatigue-limit, criterion: a, vary: stress}"
        );
        CommandResult result = Run(file).Succeeded();
        double first = 1.1215 * Nominal * Math.Sqrt(0.5);
        Close.Within(0.01, first, result["a.range-first"]);
        Close.Within(0.01, 1.1215 * Nominal, result["a.range-last"]);
        Close.Within(0.01, 100 * 6 / first, result["limit.stress"]);
        Assert.Equal(0, result["a.angle"]);
        Assert.Equal([30, 30, 0, 0], result.Column("a.models.csv", "angle [deg]"));

        // Each geometry is factored once, however many trials the search takes.
        Assert.Equal(5, (int)result.Json("profile.json")["counts"]!["sparse factorisations"]!);
    }

    [NeedsTheory(gmsh: true)]
    [InlineData("depths: [1 mm, 2 mm]", "", "", "no parameter 'depth'")]
    [InlineData("depths: [1 mm, 2 mm], depth-parameter: stress", "", "", "is not a length")]
    [InlineData("depths: [1 mm], depth-parameter: length", "", "", "at least two")]
    [InlineData("depths: [1 mm, 2 mm], depth-parameter: length", ", to: 3 mm", "", "within the depths of the models")]
    [InlineData("depths: [1 mm, 2 mm], depth-parameter: length", ", thickness: 9 mm", "", "belongs to K from the uncracked stress")]
    [InlineData("depths: [1 mm, 2 mm], depth-parameter: length", "", "l: {type: fatigue-limit, criterion: a, vary: length}", "itself")]
    [InlineData(
        "depths: [1 mm, 2 mm], depth-parameter: length",
        "",
        "l: {type: fretting-life, arrest: a, law: {rate: 1 um, at: 9 MPa*m^0.5, exponent: 3}, vary: length, values: [1 mm]}",
        "itself"
    )]
    [InlineData(
        "depths: [1 mm, 2 mm], depth-parameter: length",
        "",
        "l: {type: threshold-fit, criterion: a, vary: stress, tests: [{limit: 90 MPa, set: {length: 1 mm}}]}",
        "itself"
    )]
    public void A_series_that_cannot_work_is_refused(string models, string crack, string more, string cause) =>
        Assert.Contains(cause, Refusal(Arrest(models, crack, more)).Cause);

    [NeedsFact(gmsh: true)]
    public void A_parameter_that_leaves_the_crack_alone_is_found_out()
    {
        string file = Arrest("depths: [1 mm, 2 mm], depth-parameter: wall", "", "");
        File.AppendAllText(file, "parameters: {wall: 1 mm}\nthickness: $wall\n");
        CommandResult result = Run(file);
        Assert.Equal(2, result.Status);
        Assert.Contains("'wall' does not move the front", result.Messages);
    }

    /// <summary>
    /// The first kink is that of Erdogan and Sih for F_I = 0.7049 and F_II = 0.3645: 40.9°. Then the crack runs across the tension.
    /// </summary>
    [NeedsFact(gmsh: true)]
    public void An_inclined_crack_turns_normal_to_the_tension()
    {
        string text = "evaluate: {p: {type: crack-path, crack: edge, step: pull, increment: 0.3 mm, length: 2.5 mm}}";
        CommandResult result = Run(Changed(Validation("edge-crack"), text)).Succeeded();
        double kink = double.RadiansToDegrees(2 * Math.Atan((double.Hypot(0.7049, Math.Sqrt(8) * 0.3645) - 0.7049) / (4 * 0.3645)));
        Assert.Equal(kink - 45, result.Column("p.csv", "direction [deg]")[0], 0.2);
        Assert.Equal(("length", 5), ((string?)result.Value("p.ending"), result["p.increments"]));
        Assert.Equal(0, result["p.direction"], 1.5);
        Close.Within(0.015, 1.1215 * Nominal * Math.Sqrt(result["p.depth"]), result["p.range-last"]);
        Assert.DoesNotContain("Refine", result.Messages);
    }

    /// <summary>
    /// Six-node triangles fill the patch among the deck's coarse quadrilaterals, whose surface lists both sides of the crack.
    /// </summary>
    [NeedsFact(gmsh: true)]
    public void A_crack_grows_in_the_mesh_of_a_deck()
    {
        const int Cells = 16;
        static int Node(int i, int j) => 1 + i + (2 * Cells + 1) * j;
        static IEnumerable<(int I, int J)> Grid(int count) => Enumerable.Range(0, count * count).Select(n => (n % count, n / count));
        static string Element(int i, int j) =>
            $"{Node(i, j)}, {Node(i, j)}, {Node(i + 2, j)}, {Node(i + 2, j + 2)}, {Node(i, j + 2)}, "
            + $"{Node(i + 1, j)}, {Node(i + 2, j + 1)}, {Node(i + 1, j + 2)}, {Node(i, j + 1)}";
        static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);
        static string Sides(int count, int row, string side) =>
            Lines(Enumerable.Range(0, count).Select(i => $"{Node(2 * i, 2 * row)}, {side}"));
        Write(
            "strip.inp",
            $"""
            *NODE
            {Lines(Grid(2 * Cells + 1).Select(at => $"{Node(at.I, at.J)}, {at.I / 2.0}, {1.5 * at.J}"))}
            *ELEMENT, TYPE=CPE8, ELSET=plate
            {Lines(Grid(Cells).Select(at => Element(2 * at.I, 2 * at.J)))}
            *SURFACE, NAME=crack
            {Sides(3, 7, "S3")}
            {Sides(3, 8, "S1")}
            *SURFACE, NAME=top
            {Sides(Cells, Cells - 1, "S3")}
            *SURFACE, NAME=bottom
            {Sides(Cells, 0, "S1")}
            *NSET, NSET=corner
            1

            """
        );
        string text =
            "mesh: {file: strip.inp}\nevaluate: {p: {type: crack-path, crack: edge, step: pull, increment: 2 mm, length: 4.8 mm}}";

        // Tada's formula for a strip that is cracked through 30 % of its width.
        Close.Within(0.015, 1.655 * Nominal * Math.Sqrt(4.8), Run(Changed(Validation("edge-crack"), text)).Succeeded()["p.range-last"]);
    }

    [NeedsFact(gmsh: true)]
    public void A_crack_stops_short_of_the_far_side()
    {
        string text = "evaluate: {p: {type: crack-path, crack: edge, step: pull, increment: 25 mm}}";
        CommandResult result = Run(Changed(Validation("edge-crack"), text), "angle=0 deg").Succeeded();
        Assert.Equal(("boundary", 1), ((string?)result.Value("p.ending"), result["p.increments"]));

        // Tada's formula for a strip that is cracked through 26 of its 60 mm.
        Close.Within(0.015, 2.311 * Nominal * Math.Sqrt(26), result["p.range-last"]);
    }

    /// <summary>Expected: it leans under the pad by up to about 20°, as the Stage II cracks that Asai saw.</summary>
    [NeedsTheory(gmsh: true)]
    [InlineData(142, "arrest")]
    [InlineData(160, "clear")]
    public void A_fretting_crack_turns_under_the_pad_and_arrests_or_leaves_its_field(int amplitude, string ending)
    {
        string pad = InCheckout("examples/pad-crack-path.yaml");
        CommandResult result = Run(pad, $"amplitude={amplitude} MPa", $"depth={(ending == "clear" ? 0.3 : 0.1)} mm", "angle=10 deg");
        Assert.Equal(ending, (string?)result.Succeeded().Value("path.ending"));
        Assert.True(result["path.increments"] > 1);
        double[] ratios =
        [
            .. result.Column("path.csv", "range [MPa*m^0.5]").Zip(result.Column("path.csv", "threshold [MPa*m^0.5]"), (k, t) => k / t),
        ];
        Assert.All(ratios[..^1], ratio => Assert.True(ratio > 1));
        Assert.Equal(ending == "arrest", ratios[^1] < 1);
        Assert.InRange(result.Column("path.csv", "direction [deg]")[0], 0, 25);
    }

    private string Arrest(string models, string crack, string more) =>
        Changed(
            Validation("edge-crack"),
            $$$"""
            {{{Cycle}}}
            evaluate:
              a:
                type: crack-arrest
                step: s
                cracked-models: {crack: edge, {{{models}}} }
                crack: {shape: edge{{{crack}}} }
                threshold: {long-crack: {range: 6 MPa*m^0.5}}
              {{{more}}}
            """
        );
}
