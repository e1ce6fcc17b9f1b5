using ContactFem.Cases.Running;
using ContactFem.Mechanics.Loading;
using ContactFem.Mechanics.Vibration;
using ContactFem.Numerics.Eigen;

namespace ContactFem.Tests.Vibration;

/// <summary>Expected values are those of a <see cref="TimeIntegration"/>.</summary>
public sealed class TimeIntegrationTests : VibrationWorkspace
{
    private const double Normal = 2e4,
        Tangential = 1e4,
        Alpha = 4000;

    /// <summary>A post stands on a base. Shaking makes its foot slip, and at the higher load lift at the edges too.</summary>
    [Theory]
    [InlineData(0.05, 1000, 10_200, false, "harmonics: 7")]
    [InlineData(0.15, 4000, 11_000, true, "harmonics: 7")]
    [InlineData(0.15, 4000, 9500, true, "harmonics: 7")]
    [InlineData(0.15, 4000, 11_000, true, "")]
    public void Harmonic_balance_agrees_with_time_integration(double friction, double shaking, double frequency, bool opens, string keys)
    {
        string law = $"friction: {friction}, normal-stiffness: {Normal} MPa/mm, tangential-stiffness: {Tangential} MPa/mm";
        var (outcome, (amplitude, work, opened)) = Post(
            law,
            keys,
            shaking,
            frequency,
            new TimeIntegration(friction, Normal, Tangential, Alpha)
        );
        Assert.Equal(opens, opened);
        Close.Within(0.02, amplitude, outcome.Number("top.response-amplitude"));
        Assert.True(work > 0);

        // The harmonics are chosen to hold the work to 5 %.
        Close.Within(keys == "" ? 0.05 : 0.02, work, outcome.Number("foot.energy-per-cycle"));
    }

    /// <summary>Both stiffnesses go with the root of the pressure, so the overclosure does too.</summary>
    [Theory]
    [InlineData(0.1, 2500, 9500)]
    public void Stiffnesses_follow_the_pressure(double friction, double shaking, double frequency)
    {
        static string Law(double stiffness) => $"{{stiffness: {stiffness} MPa/mm, at: 10 MPa, exponent: 0.5}}";
        static double Pressure(double before, double added) => 10 * Math.Pow(Math.Max(0, Math.Sqrt(before / 10) + Normal * added / 20), 2);
        var following = new TimeIntegration(friction, Pressure, pressure => Tangential * Math.Sqrt(pressure / 10), Alpha);
        string law = $"friction: {friction}, normal-stiffness: {Law(Normal)}, tangential-stiffness: {Law(Tangential)}";
        var (outcome, (amplitude, _, _)) = Post(law, "harmonics: 5", shaking, frequency, following);

        // With constant stiffnesses the integration gives 3 % less.
        Close.Within(0.02, amplitude, outcome.Number("top.response-amplitude"));
    }

    private (RunOutcome Outcome, (double Amplitude, double Work, bool Opened) Expected) Post(
        string law,
        string keys,
        double shaking,
        double frequency,
        TimeIntegration integration
    )
    {
        string text = $$"""
            {{Steel}}supports: [{at: base, fix: [x, y]}]
            contacts: {foot: {surface: post-bottom, against: base-top, {{law}} } }
            loads: {press: {type: force, at: post-top, direction: -y}, shake: {type: base-acceleration, direction: x} }
            steps:
              - {name: clamp, type: static, loads: {press: 100 N} }
              - name: sweep
                type: harmonic-balance
                {{keys}}
                frequencies: {from: 6 kHz, to: 14 kHz, points: 10}
                damping: {rayleigh: {alpha: {{Alpha}} Hz} }
                loads: {shake: {{shaking}} m/s^2}
              - {name: point, type: response-point, of: sweep, frequency: {{frequency}} Hz}
            evaluate: {top: {type: load, load: shake, step: point}, foot: {type: contact, contact: foot, step: point} }
            """;
        RunOutcome outcome = Solve(
            Case(text, Block.Rectangle("base", "quad4", 1, 1, -6, -1, 12, 1), Block.Rectangle("post", "quad4", 4, 4, -5, 0, 10, 20))
        );
        LinearisedModel model = ((Sweep)outcome.Solution!.Steps[1].Vibration!).Model;
        double[] load = NodalForces.Of(model.Model, model.Model.Loads[1]);
        var expected = integration.Run(model, ComplexVector.Of(load).Times(1000 * shaking), frequency, load);
        return (outcome, expected);
    }
}
