using ContactFem.Cases.Running;

namespace ContactFem.Tests.Vibration;

public sealed class JointMethodTests : VibrationWorkspace
{
    private const string Modes = "  - {name: modes, type: modal, count: 1}\n";
    private const string Common = "step: modes, at: block-top, direction: x";

    /// <summary>The expected values are Asai's equations 5-2 to 5-4, written out for one mass.</summary>
    [Theory]
    [InlineData("slip-curve: {force-ratio: 0.2, at: 1 um, exponent: 0.5}", 30)]
    [InlineData("slip-curve: [[0.01 um, 0.02], [1 um, 0.2], [4 um, 0.4]]", 100)]
    [InlineData("slip-curve: {force-ratio: 0.2, at: 1 um, exponent: 0.5}", 600)]
    public void The_forward_method_satisfies_the_equations_of_its_source(string curve, double shaking)
    {
        string text =
            $"{Modes}evaluate: {{joint: {{type: joint-damping, {Common}, load: shake, size: {shaking} m/s^2, material-damping: 0.1 %}}}}";
        RunOutcome outcome = Solve(SlidingBlock($"friction: 0.5, tangential-stiffness: 1 MPa/mm, {curve}", text));
        double amplitude = outcome.Number("joint.amplitude"),
            slip = outcome.Number("joint.slip"),
            force = 0.2 * Math.Min(0.5, 0.2 * Math.Sqrt(slip / 1e-3)),
            stiffness = BlockSpring + force / amplitude,
            damping = 0.001 + 2 * force * slip / (4 * Math.PI * stiffness * amplitude * amplitude / 2);
        Close.Within(2e-3, force / BlockArea + slip / 2, amplitude);
        Close.Within(2e-3, Hertz(stiffness / BlockMass), outcome.Number("joint.frequency"));
        Close.Within(2e-3, damping, outcome.Number("joint.damping"));
        Close.Within(2e-3, 1000 * shaking * BlockMass / (2 * damping * stiffness), amplitude);
        Assert.DoesNotContain(outcome.Warnings, warning => warning.Contains("No step sets"));
    }

    /// <summary>The expected values are the constants of the law that made the tests. One clamp force is left out of the fit.</summary>
    [Fact]
    public void The_inverse_method_recovers_the_law_behind_the_forward_one()
    {
        string Model(string law, string evaluate) =>
            Case(
                $$"""
                {{Steel}}parameters: {clamp: 1 kN, shaking: 1 m/s^2}
                supports: [{at: base-bottom, fix: [x, y]}]
                contacts: {foot: {surface: post-bottom, against: base-top, friction: 0.9{{law}} } }
                loads: {push: {type: force, at: post-top, direction: -y}, shake: {type: base-acceleration, direction: x} }
                steps: [{name: clamp, type: static, increments: 1, loads: {push: $clamp} }, {name: modes, type: modal, count: 1}]
                evaluate:
                  joint:
                    step: modes
                    load: shake
                    gauge: {at: [10 mm, 5 mm], direction: y}
                    material-damping: [[0 MPa, 0.02 %], [100 MPa, 0.1 %]]
                {{evaluate}}
                """,
                Block.Rectangle("base", "quad4", 6, 2, -15, -6, 30, 6),
                Block.Rectangle("post", "quad4", 4, 4, -10, 0, 20, 20)
            );
        const string Law =
            ", tangential-stiffness: {stiffness: 4000 MPa/mm, at: 50 MPa, exponent: 0.45}, "
            + "slip-curve: {force-ratio: 0.3, at: 1 um, exponent: 0.6}";
        const string Forward = """
                type: joint-damping
                size: $shaking
              tests: {type: damping-curves, of: joint, vary: {clamp: [500 N, 1 kN, 2 kN], shaking: [200 m/s^2, 1000 m/s^2, 4000 m/s^2]}}
            """;
        CommandResult made = Run(Model(Law, Forward)).Succeeded();
        Write("tests.csv", File.ReadAllText(Path.Combine(made.Folder, "tests.csv")).Replace("shaking [", "shake ["));
        const string Inverse = """
                type: joint-identification
                tests: {file: tests.csv, parameters: [clamp]}
                fit: {where: {clamp: [500 N, 2 kN]}, frequency-within: 0.05 %, damping-within: 1.02}
            """;
        CommandResult found = Run(Model("", Inverse)).Succeeded();
        Assert.All(
            made.Column("tests.csv", "slip [mm]").Zip(found.Column("joint.csv", "slip [mm]")),
            slip => Close.Within(0.02, slip.First, slip.Second)
        );
        Close.Within(0.02, 0.6, found["joint.force-ratio-exponent"]);
        Close.Within(0.02, 0.3 * Math.Pow(found["joint.force-ratio-at"] / 1e-3, 0.6), found["joint.force-ratio"]);
        Close.Within(0.02, 0.45, found["joint.stiffness-exponent"]);
        Close.Within(0.02, 4000 * Math.Pow(found["joint.stiffness-at"] / 50, 0.45), found["joint.stiffness"]);
        Assert.Equal((6, 3, 1), (found["joint.fitted"], found["joint.predicted"], found["joint.score"]));
    }

    /// <summary>The expected value is that of a modal step, which factors the whole model with its springs.</summary>
    [Fact]
    public void The_condensed_model_has_the_frequency_of_the_whole_one()
    {
        string text = $$"""
            {{Steel}}supports: [{at: base-bottom, fix: [x, y]}]
            contacts: {foot: {surface: post-bottom, against: base-top, friction: 0.9, tangential-stiffness: 2e4 MPa/mm} }
            loads: {push: {type: force, at: post-top, direction: -y}, shake: {type: base-acceleration, direction: x} }
            steps: [{name: clamp, type: static, loads: {push: 100 N} }, {name: modes, type: modal, count: 2}]
            evaluate:
              modes: {type: modes, step: modes}
              joint: {type: joint-damping, step: modes, mode: 2, load: shake, size: 1 m/s^2, material-damping: 1 %}
            """;
        RunOutcome outcome = Solve(
            Case(text, Block.Rectangle("base", "quad8", 6, 2, -15, -6, 30, 6), Block.Rectangle("post", "quad8", 3, 8, -4, 0, 8, 60))
        );
        Close.Within(2e-4, List(outcome, "modes.frequencies")[1], outcome.Number("joint.frequency"));
    }

    [Fact]
    public void Tests_that_the_model_cannot_explain_are_named()
    {
        Write("tests.csv", "frequency [Hz],damping [%],amplitude [um]\n2400,1,5\n2400,0.05,5\n1000,1,5\n9e6,1,5\n2400,30,5\n");
        string text =
            $"{Modes}evaluate: {{joint: {{type: joint-identification, {Common}, material-damping: 0.1 %, tests: {{file: tests.csv}}}}}}";
        RunOutcome outcome = Solve(SlidingBlock("friction: 0.5", text));
        Assert.Equal(
            [
                "",
                "no more damping than the material's",
                "below the free joint's frequency",
                "above the rigid joint's frequency",
                "slip alone is softer than the test",
            ],
            outcome.Evaluations["joint"].Curves[0].Rows.Select(row => (string)row[^1]!)
        );
        Assert.Equal(1, outcome.Number("joint.identified"));
    }

    [Fact]
    public void A_response_that_is_measured_where_nothing_moves_is_refused()
    {
        Write("tests.csv", "frequency [Hz],damping [%],amplitude [um]\n2400,1,5\n");
        const string Keys = "type: joint-identification, step: modes, at: base-bottom, direction: x, tests: {file: tests.csv}";
        CommandResult result = Run(SlidingBlock("friction: 0.5", $"{Modes}evaluate: {{joint: {{{Keys}}}}}"));
        Assert.Equal(2, result.Status);
        Assert.Contains("The mode gives no response", result.Messages);
    }

    /// <summary>Asai's joint has an elastic stiffness of 157 kN/mm, and the method holds up to about 1000 kN/mm.</summary>
    [Theory]
    [InlineData(100, 275.44, true)]
    [InlineData(134, 914.70, true)]
    [InlineData(140, 1292.9, false)]
    [InlineData(160, null, false)]
    public void A_measured_stiffness_gives_that_of_the_contact_within_its_range(double measured, double? contact, bool valid)
    {
        RunOutcome outcome = Solve(
            Write("case.yaml", $"format: 1\nevaluate: {{k: {{type: joint-stiffness, measured: {measured} kN/mm, elastic: 157 kN/mm}}}}")
        );
        Close.Within(1e-4, 1000 * contact ?? 0, (double?)outcome.Result("k.stiffness") ?? 0);
        Assert.Equal((valid, valid), ((bool)outcome.Result("k.valid")!, outcome.Warnings.Count == 0));
    }

    /// <summary>Two layers, 1 mm thick and 10 mm long, in simple shear: K = G A / 2 mm.</summary>
    [Fact]
    public void The_elastic_stiffness_comes_from_the_model()
    {
        string text = $$"""
            {{Steel}}supports: [{at: low-bottom, fix: [x]}, {at: low, fix: [y]}, {at: high, fix: [y]}]
            contacts: {joint: {surface: high-bottom, against: low-top, tied: true} }
            loads: {pull: {type: force, at: high-top, direction: x} }
            steps: [{name: pull, type: static, loads: {pull: 10 N} }]
            evaluate:
              k:
                type: joint-stiffness
                measured: 250 kN/mm
                elastic: {step: pull, contact: joint, between: [high-top, low-bottom], direction: x}
            """;
        RunOutcome outcome = Solve(
            Case(text, Block.Rectangle("low", "quad4", 3, 1, 0, -1, 10, 1), Block.Rectangle("high", "quad4", 2, 1, 0, 0, 10, 1))
        );
        Close.Within(1e-3, 500e3, outcome.Number("k.elastic"));
        Close.Within(2e-3, 50e3, outcome.Number("k.stiffness-per-area"));
    }

    [Theory]
    [InlineData("friction: 0.5, slip-curve: [[1 um, 0.3], [2 um, 0.2]]", "", "must not fall")]
    [InlineData("friction: 0", "", "have friction")]
    [InlineData("friction: 0.5", ", mode: 2", "from 1 to 1")]
    [InlineData("friction: 0.5", ", material-damping: [[1 MPa, 1 %]]", "where that is taken")]
    public void Bad_input_is_refused(string law, string keys, string cause) =>
        Assert.Contains(
            cause,
            Refusal(SlidingBlock(law, $"{Modes}evaluate: {{j: {{type: joint-damping, {Common}, load: shake, size: 1 m/s^2{keys}}}}}")).Cause
        );
}
