using ContactFem.Mechanics.Fracture;
using ContactFem.Meshing.Cracks;

namespace ContactFem.Assessments.Cracks;

internal sealed record FitRangeSpec(
    [Key("Give the least distance from the front.", "mm", Above = 0)] double From,
    [Key("Give the greatest.", "mm", After = "From")] double To
) : Spec;

internal sealed record FrontKeys(
    [Key("Name one of the case's `cracks`.")] Name Crack,
    [Key("The integral is the most accurate. It is the default of `crack-path` and of inserted cracks, and elsewhere the stresses are.")]
        FrontMethod? Method = null,
    [Key("An extrapolation uses these distances. By default they follow from the mesh and the geometry.")] FitRangeSpec? Fit = null,
    [Key("The results are those of the place on a front that is nearest to it.")] PointSpec? Near = null
) : Spec;

/// <summary>Where an assessment takes its K from: a crack, a step, a method and a place on the front.</summary>
internal sealed class FrontSource
{
    public FrontSource(FrontKeys keys, StepKeys step, CaseScope scope, FrontMethod usual = FrontMethod.StressExtrapolation)
    {
        Crack? crack = scope.Crack(keys.Crack);
        Model model = scope.ModelFor(keys);
        if (crack is not null)
            CrackBody.RequireElastic(model, crack);
        Crack = keys.Crack.Text;
        WaitsForSite = crack is null;
        Step = scope.Step(step);
        Method = keys.Method ?? (scope.Inserted.ContainsKey(Crack) ? FrontMethod.InteractionIntegral : usual);
        Near = keys.Near?.In(model.Mesh.Dimension);
        Fit = keys.Fit is var (from, to) ? (from, to) : null;
        if (Method == FrontMethod.InteractionIntegral)
            keys.Refuse(keys.Fit, "The interaction integral fits nothing.", "Remove 'fit', or choose an extrapolation.");
    }

    public string Crack { get; }

    /// <summary>True where only a variant of the case holds the crack.</summary>
    public bool WaitsForSite { get; }

    public int Step { get; }

    public FrontMethod Method { get; }

    public (double From, double To)? Fit { get; }

    public Vec3? Near { get; }

    /// <summary>The case itself, or its variant that holds the crack.</summary>
    public ISolvedCase Holding(ISolvedCase context) =>
        context.Scope.Cracked?.Cracks.Any(crack => crack.Name == Crack) == true
            ? context
            : context.WithCrack(Crack, context.Scope.Inserted[Crack].In(context));

    /// <summary>Of a sweep, at the frequency with the greatest ΔK_θ. That is found for each model, since a crack moves it.</summary>
    public CrackIntensity Analyse(ISolvedCase context)
    {
        context = Holding(context);
        var body = new CrackBody(context.Scope.Loaded!, context.Scope.Cracked!.Cracks.Single(crack => crack.Name == Crack));
        return SweepSearch.Of(context, Step) is null
            ? new CrackIntensity(this, body, context.Solution)
            : SweepSearch.Worst(
                context,
                Step,
                (frequency, solution) => new CrackIntensity(this, body, solution) { Frequency = frequency },
                found => [found.Cycle.GreatestOpening.Range]
            );
    }
}
