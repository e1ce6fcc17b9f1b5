using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Damping;
using ContactFem.Mechanics.Modelling;

namespace ContactFem.Cases.Evaluators.Vibration;

/// <summary>The frequency and the damping of a jointed structure at resonance, by Asai's equivalent stiffness.</summary>
internal sealed class JointDampingEvaluator : Evaluator, IJointEvaluator
{
    private static readonly ResultKey Frequency = new("frequency", Dimension.Frequency),
        Damping = new("damping"),
        FrictionDamping = new("friction-damping"),
        Amplitude = new("amplitude", Dimension.Length),
        Stress = new("stress", Dimension.Stress),
        Slip = new("slip", Dimension.Length),
        ForceRatio = new("force-ratio"),
        Pressure = new("pressure", Dimension.Stress),
        Equivalent = new("equivalent-stiffness", Dimension.Stiffness);

    private readonly double size;

    public JointDampingEvaluator(CaseNode node, EvaluatorScope scope)
        : base(node.Origin)
    {
        _ = node.Allow([.. JointSetting.Keys, "size"])["load"];
        Setting = new JointSetting(node, scope);
        size = node["size"].Positive(LoadReader.DimensionOf(Setting.Load!));
        ResultKey[] all = [Frequency, Damping, FrictionDamping, Amplitude, Stress, Slip, ForceRatio, Pressure, Equivalent];
        Keys = [.. all.Where(key => (key != Amplitude || Setting.HasPickup) && (key != Stress || Setting.HasGauge))];
    }

    public JointSetting Setting { get; }

    public override IReadOnlyList<ResultKey> Keys { get; }

    public override Evaluation Evaluate(IEvaluationContext context)
    {
        EquivalentStiffness joint = Setting.Open(context.Solution);
        ContactLaw law = Setting.Law;
        double Ratio(double slip) =>
            Math.Min(law.Friction, law.SlipCurve is { } curve ? PowerLaw.Interpolate(curve.X, curve.Y, slip) : law.Friction);
        JointState? state = joint.Forward(size, law.TangentialCompliance(joint.Pressure) ?? 0, Ratio);
        var evaluation = new Evaluation
        {
            [Frequency] = state?.Mode.Frequency,
            [Damping] = state?.Damping,
            [FrictionDamping] = state?.Friction,
            [Amplitude] = state?.Deflection,
            [Stress] = state?.Stress,
            [Slip] = state?.Slip,
            [ForceRatio] = state is null ? null : joint.ForceRatio(state),
            [Pressure] = joint.Pressure,
            [Equivalent] = state is null ? null : Setting.Stiffness(joint, state.Equivalent),
        };
        evaluation.KeepOnly(Keys);
        if (state is null)
            evaluation.Warnings.Add(
                "Neither friction nor the material bounds this resonance. Give a 'material-damping', or lower the load."
            );
        else if (state.Slip > 0 && law.SlipCurve is { } curve && (state.Slip < curve.X[0] || state.Slip > curve.X[^1]))
            evaluation.Warnings.Add($"The slip, {state.Slip:G3} mm, lies outside the contact's 'slip-curve', which was extended.");
        if (state?.Friction > 0.05)
            evaluation.Warnings.Add("With this much slip one softer spring no longer stands for the joint. Use harmonic balance.");
        return evaluation;
    }
}
