using System.Numerics;
using ContactFem.Cases.Running;
using ContactFem.Mechanics.Vibration;

namespace ContactFem.Tests.Wheels;

public sealed class MistuningTests : WheelWorkspace
{
    private const string Swept = "name: sweep, type: harmonic, frequencies: {from: 4.6 kHz, to: 8 kHz}, damping: 0.3 %";

    /// <summary>The reference is the whole wheel, with a modulus of its own for each blade.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void The_reduced_model_responds_as_a_mistuned_wheel(int order)
    {
        var mesh = new WheelMesh();
        double[] deviations = [0.012, -0.02, 0.004, 0.017, -0.009, -0.003];
        CommandResult sector = Run(Mistuned(order, $"deviations: [{string.Join(", ", deviations)}]")).Succeeded();
        string pushes = string.Join(", ", deviations.Select((_, j) => $"push{j}: {{amplitude: 1 N, phase: {60 * order * j} deg}}"));
        RunOutcome outcome = Solve(
            Wheel(
                mesh with
                {
                    Whole = true,
                },
                $"steps: [{RunUp}, {{{Swept}, loads: {{{pushes}}}}}]",
                [.. deviations.Select(own => Math.Pow(1 + own, 2))]
            )
        );
        var whole = (Sweep)outcome.Solution!.Steps[^1].Vibration!;
        double Peak(int j)
        {
            double[] weights = new double[outcome.Solution.Mesh.DofCount];
            int tip = outcome.Solution.Mesh.Find($"tip{j}")!.Nodes[0];
            (weights[2 * tip], weights[2 * tip + 1]) = (-double.SinPi(j / 3.0), double.CosPi(j / 3.0));
            return whole.Watch(weights).Max(harmonics => Complex.Abs(harmonics[1]));
        }

        double[] expected = [.. deviations.Select((_, j) => Peak(j))];
        Assert.All(
            expected.Zip(sector.Column("mistuned.blades.csv", "amplitude [mm]")),
            pair => Close.Within(0.01, pair.First, pair.Second)
        );
        Close.Within(0.01, expected.Max(), sector["mistuned.amplitude"]);
        Assert.Equal(Array.IndexOf(expected, expected.Max()) + 1, sector["mistuned.blade"]);
        Close.Within(1e-3, sector["peak.amplitude"], sector["mistuned.tuned-amplitude"]);
    }

    /// <summary>Whitehead's bound on twelve blades is 2.23. Mistuning of a few times the damping raises nearly every wheel.</summary>
    [NeedsFact(gmsh: true)]
    public void A_study_gives_a_distribution_within_Whiteheads_bound()
    {
        string text = File.ReadAllText(InCheckout("examples/study-mistuning.yaml"))
            .Replace("case: ", $"case: {InCheckout("examples")}/")
            .Replace("[0.2 %, 0.5 %, 2 %]", "[0.5 %]")
            .Replace("count: 100", "count: 20");
        CommandResult result = Command("study", Write("study.yaml", text), "--out", Path.Combine(Folder, "out")).Succeeded();
        double[] found = result.Column("results.csv", "mistuned.amplification");
        Assert.Equal(20, found.Distinct().Count());
        Assert.InRange(found.Max(), 1, (1 + Math.Sqrt(12)) / 2);
        Assert.True(found.Count(own => own > 1) > 15);
        Assert.Contains("mistuned.amplification", File.ReadAllText(Path.Combine(result.Folder, "percentiles.csv")));
    }

    [Fact]
    public void Several_wheels_give_the_worst_and_the_percentiles()
    {
        CommandResult many = Run(Mistuned(2, "scatter: 1 %, wheels: 30")).Succeeded();
        double[] rising = many.Column("mistuned.wheels.csv", "amplification");
        Assert.Equal(rising[^1], many["mistuned.amplification"], 1e-6);
        Assert.Equal(rising[28], many["mistuned.amplification-p95"], 1e-6);
        Assert.Equal((rising[14] + rising[15]) / 2, many["mistuned.amplification-median"], 1e-6);
        Assert.InRange(rising[^1], 1, (1 + Math.Sqrt(6)) / 2);
        string worst = string.Join(", ", many.Column("mistuned.blades.csv", "deviation"));
        Close.Within(1e-5, rising[^1], Run(Mistuned(2, $"deviations: [{worst}]")).Succeeded()["mistuned.amplification"]);
    }

    [Theory]
    [InlineData("deviations: [1 %, 2 %]", "has 6 blades")]
    [InlineData("scatter: 1 %, deviations: [1 %]", "exactly one of")]
    [InlineData("deviations: [-30 %, -30 %, -30 %, -30 %, -30 %, -30 %]", "misses a resonance")]
    [InlineData("scatter: 10 %", "four times the scatter can move it")]
    public void Blades_that_do_not_fit_the_case_are_refused(string keys, string cause) =>
        Assert.Contains(cause, Run(Mistuned(2, keys)).Messages);

    private string Mistuned(int order, string keys) =>
        Wheel(
            new WheelMesh(),
            $$"""
            steps: [{{RunUp}}, { {{Swept}}, engine-order: {{order}}, loads: {push0: 1 N} }]
            evaluate:
              peak: {type: resonance, step: sweep, at: tip0, direction: y}
              mistuned: {type: mistuning, step: sweep, at: tip0, direction: y, blade: blade0, {{keys}} }
            """
        );
}
