using ContactFem.Tests.Life;

namespace ContactFem.Tests.Fretting;

/// <summary>An edge crack under a uniform stress, whose K is 1.1215 σ √(πa). Every expected value is a closed form of that.</summary>
public sealed class FrettingLifeTests : LifeWorkspace
{
    private const string Crack = "crack: {shape: edge, from: 0.1 mm, to: 1 mm}",
        Threshold = "threshold: {long-crack: {range: 4 MPa*m^0.5, ratio-exponent: 0.5}}",
        Arrest = $"a: {{type: crack-arrest, stresses: {{file: s.csv, scale: $load * $factor^2}}, {Crack}, {Threshold}";

    /// <summary>K of the first crack under 100 MPa.</summary>
    private static readonly double First = 112.15 * Math.Sqrt(Math.PI * 1e-4);

    public FrettingLifeTests() => Write("s.csv", "depth [mm],highest [MPa],lowest [MPa]\n0,100,0\n2,100,0\n");

    [Fact]
    public void The_limit_is_in_proportion_to_its_threshold()
    {
        CommandResult result = Table(
            $"{Arrest}}}\n  l: {{type: fatigue-limit, criterion: a, vary: load, sensitivity: [factor, threshold]}}"
        );
        Close.Within(2e-3, 4 / First, result["l.load"]);
        Close.Within(1e-6, 1, result["l.sensitivity-threshold"]);
        Close.Within(1e-6, -2, result["l.sensitivity-factor"]);
    }

    /// <summary>From 0 to 200 MPa on −100 MPa is R = −1, and on −200 MPa the crack never opens.</summary>
    [Theory]
    [InlineData(-100, 0.70710678)]
    [InlineData(-201, 0)]
    public void A_residual_stress_shifts_the_stress_ratio(double residual, double share)
    {
        CommandResult result = Table($"{Arrest}, residual-stress: [[0 mm, {residual} MPa], [1 mm, {residual} MPa]]}}", "load=2");
        Close.Within(2e-3, 2 * First, result["a.range-first"]);
        Close.Within(2e-3, share * 2 * First / 4, result["a.lowest-ratio"]);
    }

    /// <summary>A crack that is shut for half of its range grows 2³ times as slowly.</summary>
    [Fact]
    public void A_residual_stress_slows_growth()
    {
        string keys =
            $"stresses: {{file: s.csv}}, {Crack}, law: {{rate: 1e-5 mm, at: 10 MPa*m^0.5, exponent: 3}}, closure: "
                + $"{{opening-level: 0 MPa*m^0.5}}";
        double plain = Evaluate("crack-growth", keys).Succeeded()["e.cycles"];
        Close.Within(
            1e-3,
            8 * plain,
            Evaluate("crack-growth", $"{keys}, residual-stress: [[0 mm, -50 MPa], [1 mm, -50 MPa]]").Succeeded()["e.cycles"]
        );
        Assert.Contains(
            "is needed from the surface",
            Evaluate("crack-growth", $"{keys}, residual-stress: [[0 mm, -50 MPa], [0.5 mm, -5 MPa]]").Messages
        );
    }

    /// <summary>With da/dN = C (k²a − T²) the life is ln((k²a₂ − T²) / (k²a₁ − T²)) / Ck².</summary>
    [Fact]
    public void The_life_grows_without_end_towards_the_limit()
    {
        double[] loads = [2.1, 3, 6];
        CommandResult result = Table(
            $"{Arrest}}}\n  f: {{type: fretting-life, arrest: a, law: {{rate: 1e-6 mm, at: 1 MPa*m^0.5, exponent: 2}}, "
                + $"vary: load, values: [{string.Join(", ", loads)}]}}"
        );
        Assert.Null(result.Value("f.life"));
        foreach (var (load, life) in loads.Zip(result.Column("f.csv", "life")))
        {
            double square = Math.Pow(load * First, 2) / 0.1;
            Close.Within(0.01, Math.Log((square - 16) / (0.1 * square - 16)) / (1e-6 * square), life);
        }
    }

    /// <summary>
    /// The last crack has a range of 6.29 MPa√m × load, which passes the law's 20 at a load of 6 but not of 3. Only at 6 is the
    /// first crack, of 0.1 mm, shallower than 2.5 (ΔK / 2σ₀.₂)², which is then 0.18 mm.
    /// </summary>
    [Fact]
    public void Each_point_of_a_life_curve_has_its_warnings()
    {
        Write("law.csv", "range [MPa*m^0.5],rate [mm]\n1,1e-6\n20,4e-4\n");
        CommandResult result = Table(
            $"{Arrest}, proof-stress: 700 MPa}}\n  f: {{type: fretting-life, arrest: a, law: {{file: law.csv}}, "
                + "vary: load, values: [3, 6]}"
        );
        Assert.Contains("f: With load = 6: The range of K passes the law's last row", result.Messages);
        Assert.Contains("f: With load = 6: At the depth that decides, 0.1 mm, yielding is not small-scale", result.Messages);
        Assert.DoesNotContain("With load = 3", result.Messages);
    }

    /// <summary>As above, yielding is small-scale at the case's load of 1, and not at the fitted one of 6.</summary>
    [Fact]
    public void A_fit_has_the_warnings_of_its_fitted_values()
    {
        CommandResult result = Table(
            $"{Arrest}, proof-stress: 700 MPa}}\n  f: {{type: fit, vary: {{load: {{from: 1, to: 10}}}}, "
                + $"match: {{a.range-first: {6 * First} MPa*m^0.5}}}}"
        );
        Close.Within(2e-3, 6, result["f.load"]);
        Assert.Contains("f: At the fitted values: At the depth that decides, 0.1 mm, yielding is not small-scale", result.Messages);
    }

    /// <summary>
    /// At R = −1 the limit is 4 √2 / (2 First) × 2^exponent. Three times that needs an exponent of 1.58, and the greatest is 1.
    /// </summary>
    [Theory]
    [InlineData(3, "'added-exponent' ends on its bound, 1")]
    [InlineData(9, "finds no limit for 'test 1' within a factor of four")]
    public void A_limit_that_no_threshold_reaches_is_warned_of(double share, string warning)
    {
        Write("s.csv", "depth [mm],highest [MPa],lowest [MPa]\n0,100,-100\n2,100,-100\n");
        string keys = $"criterion: a, vary: load, constants: added-exponent, tests: [{{limit: {share * Math.Sqrt(8) / First}}}]";
        Assert.Contains(warning, Table($"{Arrest}}}\n  t: {{type: threshold-fit, {keys}}}").Messages);
    }

    /// <summary>From 20 to −100 MPa is R = −5.</summary>
    [Fact]
    public void A_threshold_that_is_fitted_beyond_its_stress_ratios_is_warned_of()
    {
        Write("s.csv", "depth [mm],highest [MPa],lowest [MPa]\n0,20,-100\n2,20,-100\n");
        CommandResult result = Table($"{Arrest}}}\n  t: {{type: threshold-fit, criterion: a, vary: load, tests: [{{limit: 4}}]}}");
        Assert.Contains("t: At the fitted limit of 'test 1', the stress ratio is -5", result.Messages);
    }

    /// <summary>The limits are 1.1, 1.2 and 1.6 times the predicted ones. A factor fitted to some is their geometric mean.</summary>
    [Fact]
    public void A_test_takes_no_part_in_the_fit_that_predicts_it()
    {
        double[] shares = [1.1, 1.2, 1.6];
        string tests = string.Join(
            ", ",
            shares.Select((share, i) => $"{{set: {{factor: {i + 1}}}, limit: {share * 4 / First / Math.Pow(i + 1, 2)}}}")
        );
        CommandResult result = Table($"{Arrest}}}\n  t: {{type: threshold-fit, criterion: a, vary: load, tests: [{tests}]}}");
        Close.Within(3e-3, Math.Cbrt(1.1 * 1.2 * 1.6), result["t.factor"]);
        Close.Within(5e-3, 1 - 1 / 1.6, result["t.worst-error-unfitted"]);
        foreach (var (share, error) in shares.Zip(result.Column("t.csv", "left-out-error")))
            Assert.Equal(Math.Sqrt(1.1 * 1.2 * 1.6 / share) / share - 1, error, 2e-3);
    }

    [Fact]
    public void The_table_of_a_search_gives_its_limit_and_a_fit_can_be_pasted_back()
    {
        CommandResult search = Table($"{Arrest}}}\n  l: {{type: fatigue-limit, criterion: a, vary: load, also-at: [4]}}");
        File.Copy(Path.Combine(search.Folder, "l.intensities.csv"), Path.Combine(Folder, "k.csv"));
        CommandResult fit = Evaluate("threshold-fit", $"{Crack}, {Threshold}, tests: [{{intensities: {{file: k.csv}}, limit: 3}}]")
            .Succeeded();
        Close.Within(1e-3, 3 / search["l.load"], fit["e.factor"]);
        Assert.Null(fit.Value("e.mean-error-left-out"));
        string fitted = Arrest.Replace("threshold: {", $"threshold: {{fitted: {{factor: {fit["e.factor"]}}}, ");
        Close.Within(1e-3, 1, Table($"{fitted}}}", "load=3")["a.lowest-ratio"]);
    }

    /// <summary>Amplitude and mean are both 50 MPa × load, on the line 200 MPa − mean / 2.</summary>
    [Fact]
    public void A_diagram_gives_a_safety_factor_and_a_limit()
    {
        const string Reference =
            "r: {type: reference-stress, stresses: {file: s.csv, scale: $load * $factor}, diagram: [[0 MPa, 200 MPa], [200 MPa, 100 MPa]]}";
        CommandResult result = Table($"{Reference}\n  l: {{type: fatigue-limit, criterion: r, vary: load}}");
        Close.Within(1e-9, 175.0 / 50, result["r.safety-factor"]);
        Close.Within(1e-3, 200.0 / 75, result["l.load"]);
        Assert.Contains("the diagram ends at", Run(Path.Combine(Folder, "case.yaml"), "load=5").Messages);
    }

    private CommandResult Table(string evaluators, params string[] settings) =>
        Run(Write("case.yaml", $"format: 1\nparameters: {{load: 1, factor: 1}}\nevaluate:\n  {evaluators}\n"), settings).Succeeded();
}
