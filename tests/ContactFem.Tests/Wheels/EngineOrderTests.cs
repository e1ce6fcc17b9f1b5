using System.Numerics;
using ContactFem.Cases.Running;
using ContactFem.Mechanics.Vibration;

namespace ContactFem.Tests.Wheels;

public sealed class EngineOrderTests : WheelWorkspace
{
    /// <summary>On the whole wheel, each blade's load leads that of the one behind by the order times the pitch.</summary>
    [Theory]
    [InlineData(2, false, false, "z")]
    [InlineData(4, true, false, "-z")]
    [InlineData(3, true, false, "z")]
    [InlineData(7, false, true, "z")]
    public void A_sector_answers_an_engine_order_as_its_wheel_does(int order, bool shrouded, bool coriolis, string axis)
    {
        var mesh = new WheelMesh { Shrouded = shrouded, Fitted = !shrouded };
        string Steps(string keys) =>
            $"steps: [{RunUp}, {{name: sweep, type: harmonic, frequencies: {{from: 1 kHz, to: 20 kHz}}, "
            + $"damping: {{structural: 0.04}}, coriolis: {(coriolis ? "true" : "false")}, {keys}}}]";
        string pushes = string.Join(
            ", ",
            Enumerable.Range(0, mesh.Sectors).Select(j => $"push{j}: {{amplitude: 0.01 N, phase: {60 * order * j} deg}}")
        );
        Sweep sector = SweepOf(Solve(Wheel(mesh, Steps($"engine-order: {order}, loads: {{push0: 0.01 N}}"), axis: axis)));
        Sweep whole = SweepOf(
            Solve(Wheel(mesh with { Whole = true }, Steps($"{(coriolis ? "" : "method: direct, ")}loads: {{{pushes}}}")))
        );
        foreach (double frequency in new[] { 1000, sector.Frequencies[sector.Peak], 15_000 })
        {
            var (expected, found) = (whole.AtFrequency(frequency)!, sector.AtFrequency(frequency)!);
            Complex Tip(Sweep sweep, Periodic motion) => motion.Harmonics[1][2 * sweep.Model.Model.Mesh.Find("tip0")!.Nodes[0] + 1];
            Assert.Equal(0, (Tip(sector, found) / Tip(whole, expected) - 1).Magnitude, 1e-3);

            // The swing of the pressure at the point of the contact that lies on the first cut.
            double Swing(Sweep sweep, Periodic motion)
            {
                var points = sweep.Model.Contacts.Points;
                var place = sector.Model.Contacts.Points.MinBy(own => own.Surface.Position.Y)!.Surface.Position;
                int p = Enumerable.Range(0, points.Length).MinBy(own => (points[own].Surface.Position - place).Length);
                ContactInstant[] instants = motion.Contacts(0, 4);
                return double.Hypot(
                        instants[0].Forces[2 * p] - instants[2].Forces[2 * p],
                        instants[1].Forces[2 * p] - instants[3].Forces[2 * p]
                    ) / points[p].Area;
            }

            Close.Within(1e-2, Swing(whole, expected), Swing(sector, found));
        }
    }

    [Fact]
    public void Without_an_engine_order_all_sectors_move_alike()
    {
        double Peak(string keys) =>
            Solve(
                    Wheel(
                        new WheelMesh(),
                        $"steps: [{{name: sweep, type: harmonic, frequencies: {{from: 1 kHz, to: 20 kHz}}, "
                            + $"damping: 1 %, loads: {{push0: 1 N}}{keys}}}]\n"
                            + "evaluate: {peak: {type: resonance, step: sweep, at: tip0, direction: y}}"
                    )
                )
                .Number("peak.amplitude");
        Close.Within(1e-3, Peak(", engine-order: 6"), Peak(""));
    }

    [Theory]
    [InlineData(true, "", "no cyclic sector")]
    [InlineData(false, "method: direct, ", "needs a symmetric matrix")]
    public void An_engine_order_is_refused_where_it_cannot_act(bool whole, string keys, string cause) =>
        Assert.Contains(
            cause,
            Refusal(
                Wheel(
                    new WheelMesh { Whole = whole },
                    $"steps: [{{name: sweep, type: harmonic, {keys}frequencies: 1 kHz, engine-order: 2, loads: {{push0: 1 N}}}}]"
                )
            ).Cause
        );

    /// <summary>The mission vibrates at the crossing that Campbell's diagram finds, and that does most of its damage.</summary>
    [NeedsFact(gmsh: true)]
    public void The_example_goes_from_an_engine_order_to_a_fretting_life()
    {
        CommandResult result = Run(InCheckout("examples/bladed-disk.yaml"), "size=0.2 mm").Succeeded();
        Close.Within(1e-3, result.Column("campbell.crossings.csv", "frequency [Hz]")[^1], result["peak.frequency"]);
        Close.Within(1e-3, result["peak.amplitude"], result["mistuned.tuned-amplitude"]);
        Assert.InRange((double)result.Value("start.damage-shares")![0]!, 0.5, 1);
        Close.Within(1e-6, result["life.nucleation-life"] + result["life.growth-life"], result["life.life"]);
    }

    private static Sweep SweepOf(RunOutcome outcome) => (Sweep)outcome.Solution!.Steps[^1].Vibration!;
}
