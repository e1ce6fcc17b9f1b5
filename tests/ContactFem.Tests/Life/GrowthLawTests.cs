namespace ContactFem.Tests.Life;

/// <summary>
/// Thresholds, named laws, residual strength and matrices, on a centre crack in a wide plate. The laws are written here in their usual
/// form, with a coefficient C in metres and MPa√m, and are summed in tenths of a cycle.
/// </summary>
public sealed class GrowthLawTests : LifeWorkspace
{
    private const string Paris = "law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}",
        Wide = "crack: {shape: centre, from: 1 mm, to: 10 mm}",
        Pulsating = "history: {values: [0 MPa, 100 MPa]}",
        Walker = "law: {walker: {rate: 1e-7 m/cycle, at: 10 MPa*m^0.5, exponent: 3, gamma: 0.6}}",
        Forman = "law: {forman: {rate: 2e-7 m/cycle, at: 10 MPa*m^0.5, exponent: 3, toughness: 60 MPa*m^0.5}}",
        Hartman =
            "law: {hartman-schijve: {rate: 2e-9 m/cycle, at: 1 MPa*m^0.5, exponent: 2, threshold: 2 MPa*m^0.5, toughness: 60 MPa*m^0.5}}",
        NasgroKeys =
            "rate: 2e-10 m/cycle, at: 1 MPa*m^0.5, exponent: 3, threshold: 3.2 MPa*m^0.5, toughness: 60 MPa*m^0.5, "
            + "threshold-exponent: 0.5, toughness-exponent: 1, constraint: 2, fanning: 1.5",
        Nasgro = $"law: {{nasgro: {{{NasgroKeys}}}}}",
        Disk =
            "bore-radius: 20 mm, outer-radius: 100 mm, speed: 20000 rpm, density: 7800 kg/m^3, poisson: 0.3, initial-length: 1 mm, "
            + "final-length: 5 mm, toughness: 200 MPa*m^0.5";

    /// <summary>K for each MPa at the first length, in MPa√m.</summary>
    private static readonly double Root = Math.Sqrt(Math.PI * 1e-3);

    [Theory]
    [InlineData(Walker)]
    [InlineData(Forman)]
    [InlineData(Hartman)]
    [InlineData(Nasgro)]
    public void A_named_law_has_the_life_of_a_plain_loop(string law)
    {
        (double Peak, double Valley)[] pairs = [(200, -100), (180, 120), (100, 60), (190, 170)];
        double blocks = 0;
        for (double a = 1e-3; a < 1e-2; blocks += 0.1)
            foreach (var (peak, valley) in pairs)
                a += 0.1 * Rate(law, peak * Math.Sqrt(Math.PI * a), valley / peak, a);
        const string History = "history: {values: [-100, 200, 170, 190, 120, 180, 60, 100], scale: 1 MPa}";
        Close.Within(1e-3, blocks, Grow(Wide, History, law)["e.blocks"]);
    }

    [Fact]
    public void A_law_ends_the_growth_at_its_own_toughness()
    {
        CommandResult result = Grow("crack: {shape: centre, from: 1 mm}", Pulsating, Forman);
        Assert.Equal("toughness", (string?)result.Value("e.stop"));
        Close.Within(1e-8, 360 / Math.PI, result["e.final-length"]);
        double life = Integral(x => Math.Exp(x) * (60 - K(x)) / (1e-8 * Math.Pow(K(x), 3)), Math.Log(1e-3), Math.Log(0.36 / Math.PI));
        Close.Within(1e-5, life, result["e.blocks"]);
        static double K(double logarithm) => 100 * Math.Sqrt(Math.PI * Math.Exp(logarithm));
    }

    [Fact]
    public void The_disk_takes_Walkers_law()
    {
        // Half the speed is R = 1/4.
        string keys = Disk.Replace("20000 rpm", "{highest: 20000 rpm, lowest: 10000 rpm}", StringComparison.Ordinal);
        double Life(string law) => Evaluate("rotating-disk", $"{keys}, {law}").Succeeded()["e.life-final-length"];
        Close.Within(1e-6, Life(Paris) / 10 * Math.Pow(0.75, 3 * 0.4), Life(Walker));
    }

    [Theory]
    [InlineData(4.25, -3, "peak: 4.6 MPa*m^0.5", "opening-ratio: 0.29", true)]
    [InlineData(4.25, -3, "peak: 4.6 MPa*m^0.5", "opening-ratio: 0", true)]
    [InlineData(1.1, -3, "peak: 4.6 MPa*m^0.5", "opening-ratio: 0.29", false)]
    [InlineData(4.25, 0, "peak: 4.6 MPa*m^0.5", "opening-ratio: 0.29", false)]
    [InlineData(2.4, -3, "effective-range: 2.5 MPa*m^0.5", "opening-ratio: 0", false)]
    [InlineData(2.6, -3, "effective-range: 2.5 MPa*m^0.5", "opening-ratio: 0", true)]
    [InlineData(24, 0.9, "effective-range: 2.5 MPa*m^0.5", "opening-ratio: 0.29", false)]
    [InlineData(26, 0.9, "effective-range: 2.5 MPa*m^0.5", "opening-ratio: 0.29", true)]
    [InlineData(4, 0, "effective-range: 2.5 MPa*m^0.5, peak: 4.6 MPa*m^0.5", "opening-ratio: 0.29", true)]
    public void A_threshold_holds_only_what_it_is_known_to_hold(double peak, double ratio, string threshold, string closure, bool grows)
    {
        string history = FormattableString.Invariant($"history: {{values: [{ratio * peak / Root}, {peak / Root}], scale: 1 MPa}}");
        CommandResult result = Grow(Wide, history, Paris, $"threshold: {{{threshold}}}, closure: {{{closure}}}");
        Assert.Equal(grows, (bool)result.Value("e.grows")!);
    }

    [Fact]
    public void A_fresh_crack_starts_below_the_steady_threshold_and_stops_as_its_closure_builds_up()
    {
        // As in Kondo's test (iii) of section 4.3.1: a constant K_max of 17.3, and a threshold of 8.0 on the effective range.
        Write("k.csv", "length [mm],k [kgf/mm^1.5]\n1,17.3\n9,17.3\n");
        CommandResult Test(string fresh) =>
            Grow(
                "crack: {from: 2 mm, to: 3 mm}, intensity: {file: k.csv}, proof-stress: 38 kgf/mm^2",
                $"threshold: {{effective-range: 8 kgf/mm^1.5}}, closure: {{opening-ratio: 0.6, fresh: {fresh}}}, {Paris}"
            );
        CommandResult fresh = Test("true"),
            steady = Test("false");
        double zone = Math.Pow(17.3 / 38, 2) / (2 * Math.Sqrt(2) * Math.PI);
        Assert.Equal((true, "arrest"), ((bool)fresh.Value("e.grows")!, (string?)fresh.Value("e.stop")));
        Close.Within(1e-6, 3 * zone * (17.3 - 8) / (0.6 * 17.3), fresh["e.final-length"] - 2);
        Assert.False((bool)steady.Value("e.grows")!);
        Assert.Contains("fresh: true", steady.Messages);
    }

    [Fact]
    public void A_fresh_crack_has_the_life_of_its_rising_level()
    {
        double cycles = 0;
        for (double a = 1e-3; a < 2e-3; cycles++)
        {
            double k = 200 * Math.Sqrt(Math.PI * a),
                built = Math.Min((a - 1e-3) / (3 * Math.Pow(k / 300, 2) / (2 * Math.Sqrt(2) * Math.PI)), 1);
            a += 1e-11 * Math.Pow(k * (1 - 0.4 * built), 3);
        }
        CommandResult result = Grow(
            "crack: {shape: centre, from: 1 mm, to: 2 mm}, history: {values: [0 MPa, 200 MPa]}, proof-stress: 300 MPa",
            $"closure: {{opening-ratio: 0.4, fresh: true}}, {Paris}"
        );
        Close.Within(1e-4, cycles, result["e.blocks"]);
    }

    [Theory]
    [InlineData(-50, 0.2)]
    [InlineData(-300, 0)]
    public void A_measured_level_fades_below_the_ratio_of_its_test(int lowest, double ratio)
    {
        Write("r0.csv", "peak [MPa*m^0.5],opening [MPa*m^0.5]\n2,0.8\n30,12\n");
        CommandResult result = Grow(Wide, $"history: {{values: [{lowest} MPa, 100 MPa]}}, closure: {{table: {{file: r0.csv}}}}", Paris);
        Assert.Equal(ratio, result["e.opening-level"] / result["e.k-max-first"], 1e-9);
    }

    [Fact]
    public void The_residual_strength_is_the_lesser_of_fracture_and_collapse()
    {
        const string Limits = "toughness: 30 MPa*m^0.5, flow-stress: 400 MPa";
        CommandResult result = Grow(Wide, Pulsating, Paris, Limits);
        Close.Within(1e-9, 400, result["e.residual-strength"]);
        Close.Within(1e-9, 4, result["e.reserve-factor"]);
        Close.Within(1e-8, 30 / Math.Sqrt(Math.PI * 0.01), result["e.residual-strength-last"]);
        foreach (var (length, strength) in result.Column("e.csv", "length [mm]").Zip(result.Column("e.csv", "residual-strength [MPa]")))
            Close.Within(1e-5, Math.Min(400, 30 / Math.Sqrt(Math.PI * length / 1000)), strength);

        CommandResult required = Grow(Wide, Pulsating, Paris, Limits, "required-strength: 250 MPa");
        Close.Within(1e-8, 1000 * Math.Pow(30.0 / 250, 2) / Math.PI, required["e.final-length"]);
        Assert.Contains("residual strength is used up", required.Output);
    }

    [Theory]
    [InlineData("range [MPa],mean [MPa],count\n200,100,0.5\n40,160,30\n40,20,7\n10,0,0\n", "")]
    [InlineData("Rig 4\nCycles;Mean;Range\n0,5;100;200\n30;160;40\n7;20;40\n", ", unit: MPa")]
    [InlineData("range\\mean,20,100,160\n40,7,0,30\n200,0,0.5,0\n", ", unit: MPa")]
    public void A_matrix_is_a_block_of_counted_cycles(string text, string unit)
    {
        // The level is at 50 MPa, so the seven low cycles stay shut.
        Write("m.csv", text);
        CommandResult result = Grow(Wide, $"history: {{file: m.csv{unit}}}, closure: {{opening-ratio: 0.25}}", Paris);
        double sum = 0.5 * Math.Pow(150, 3) + 30 * Math.Pow(40, 3);
        Close.Within(1e-6, 2 * (Math.Sqrt(1000) - 10) / (1e-11 * Math.Pow(Math.PI, 1.5) * sum), result["e.blocks"]);
        Assert.Equal(37.5, result["e.cycles-per-block"]);
        Assert.Equal(37.5, Evaluate("cycle-count", $"history: {{file: m.csv{unit}}}").Succeeded()["e.cycles"]);
        CommandResult counted = Command("count", Path.Combine(Folder, "m.csv"), "--column", "1");
        Assert.Equal(2, counted.Status);
        Assert.Contains("counted already", counted.Messages);
    }

    [Fact]
    public void The_report_draws_the_length_against_the_blocks_and_the_residual_strength()
    {
        CommandResult result = Grow(Wide, "history: {values: [0, 200, 120, 180], scale: 1 MPa}, toughness: 50 MPa*m^0.5", Paris);
        string report = File.ReadAllText(Path.Combine(result.Folder, "report.html"));
        Assert.Matches(@"(?s)<figure(?:(?!</figure>).)*>blocks<(?:(?!</figure>).)*The growth of the crack", report);
        Assert.Contains("The residual strength", report);
    }

    [Fact]
    public void The_matrix_that_is_written_gives_the_same_life_again()
    {
        CommandResult first = Grow(Wide, "history: {values: [0, 200, 120, 180, 0, 80], scale: 1 MPa}", Paris);
        Close.Within(1e-9, first["e.blocks"], Grow(Wide, $"history: {{file: {first.Folder}/e.matrix.csv}}", Paris)["e.blocks"]);
    }

    [Theory]
    [InlineData($"{Pulsating}, {Walker}, closure: {{opening-ratio: 0.3}}", "closure would count twice")]
    [InlineData($"{Pulsating}, {Nasgro}, threshold: {{peak: 3 MPa*m^0.5}}", "a threshold of its own")]
    [InlineData($"{Pulsating}, {Paris}, threshold: {{}}", "'effective-range'")]
    [InlineData($"{Pulsating}, {Paris}, closure: {{opening-ratio: 0.3, fresh: true}}", "Add 'proof-stress'")]
    [InlineData($"{Pulsating}, {Paris}, closure: {{strip-yield: {{constraint: 2}}}}", "needs the flow stress")]
    [InlineData($"{Pulsating}, {Paris}, retardation: {{wheeler: {{exponent: 1}}}}", "Add 'proof-stress'")]
    [InlineData($"{Pulsating}, {Paris}, proof-stress: 1 GPa, retardation: {{willenborg: {{shut-off: 3}}}}", "would not slow this law")]
    [InlineData(
        $"{Pulsating}, {Paris}, proof-stress: 1 GPa, retardation: {{wheeler: {{exponent: 1}}}}, closure: {{opening-ratio: 0.3}}",
        "count it twice"
    )]
    [InlineData($"{Pulsating}, {Paris}, required-strength: 150 MPa", "Nothing limits")]
    [InlineData($"history: {{file: m.csv}}, {Paris}, proof-stress: 1 GPa, retardation: {{wheeler: {{exponent: 1}}}}", "matrix has none")]
    [InlineData($"history: {{file: m.csv, column: range}}, {Paris}", "Remove 'column'")]
    [InlineData($"history: {{file: negative.csv}}, {Paris}", "negative.csv:3: error: The matrix has a range or a count below zero")]
    [InlineData($"history: {{file: ranges.csv}}, {Paris}", "no column 'mean'")]
    public void What_makes_no_sense_is_refused(string keys, string cause)
    {
        Write("m.csv", "range [MPa],mean [MPa],count\n200,100,1\n");
        Write("negative.csv", "range [MPa],mean [MPa],count\n200,100,1\n20,100,-1\n");
        Write("ranges.csv", "range [MPa],count\n200,1\n");
        CommandResult result = Evaluate("crack-growth", $"{Wide}, {keys}");
        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Messages);
    }

    [Theory]
    [InlineData(Nasgro, "intrinsic-length: 0 mm")]
    [InlineData($"{Paris}, closure: {{strip-yield: {{constraint: 2}}}}", "Only 'crack-growth'")]
    [InlineData($"{Paris}, closure: {{opening-ratio: 0.3, fresh: true}}", "Only 'crack-growth'")]
    public void The_disk_refuses_a_rate_that_depends_on_more_than_K(string keys, string cause) =>
        Assert.Contains(cause, Evaluate("rotating-disk", $"{Disk}, {keys}").Messages);

    /// <summary>
    /// The rate at the arrest's threshold of 1.5 MPa√m is taken off, and that threshold stands in place of a law's own higher one.
    /// </summary>
    [Theory]
    [InlineData(Walker)]
    [InlineData(Forman)]
    [InlineData(Hartman)]
    [InlineData(Nasgro)]
    public void A_fretting_life_takes_a_named_law_at_the_cracks_own_ratio(string law)
    {
        Write("s.csv", "depth [mm],highest [MPa],lowest [MPa]\n0,300,180\n10,300,180\n");
        string text = $$$"""
            format: 1
            evaluate:
              arrest:
                type: crack-arrest
                stresses: {file: s.csv}
                crack: {shape: edge, from: 0.1 mm, to: 1 mm}
                threshold: {long-crack: {range: 1.5 MPa*m^0.5, ratio-exponent: 0}}
              life: {type: fretting-life, arrest: arrest, {{{law}}} }
            """;
        double Net(double a) =>
            Rate(law, 1.1215 * 300 * Math.Sqrt(Math.PI * a), 0.6, a, cap: 1.5) - Rate(law, 1.5 / 0.4 - 1e-12, 0.6, a, cap: 1.5);
        double life = Integral(x => Math.Exp(x) / Net(Math.Exp(x)), Math.Log(1e-4), Math.Log(1e-3));
        Close.Within(0.01, life, Run(Write("case.yaml", text)).Succeeded()["life.life"]);
    }

    private static double Rate(string law, double max, double r, double a, double cap = double.PositiveInfinity)
    {
        // Newman's coefficients for a constraint of 2 and a stress of 0.3 of the flow stress.
        const double A0 = 0.325656,
            A1 = 0.0819,
            A3 = 2 * A0 + A1 - 1,
            A2 = 1 - A0 - A1 - A3;
        double range = max * (1 - r),
            f = r < 0 ? A0 + A1 * r : Math.Max(r, A0 + A1 * r + A2 * r * r + A3 * r * r * r),
            threshold = 3.2 * Math.Sqrt(a / (a + 38.1e-6)) / Math.Pow((1 - f) / ((1 - A0) * (1 - r)), 1 + (r < 0 ? 0.1 : 1.5) * r);
        return law switch
        {
            Walker => 1e-10 * Math.Pow(range * Math.Pow(1 - r, 0.6 - 1), 3),
            Forman => 1e-8 * Math.Pow(range, 3) / ((1 - r) * 60 - range),
            Hartman => 2e-9 * Math.Pow(Math.Max(range - Math.Min(2, cap), 0), 2) / (1 - max / 60),
            _ => 2e-10
                * Math.Pow((1 - f) / (1 - r) * range, 3)
                * Math.Sqrt(Math.Max(1 - Math.Min(threshold, cap) / range, 0))
                / (1 - max / 60),
        };
    }

    private CommandResult Grow(params string[] keys) => Evaluate("crack-growth", string.Join(", ", keys)).Succeeded();
}
