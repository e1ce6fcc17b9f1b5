using ContactFem.Fatigue.Counting;

namespace ContactFem.Assessments.Life;

/// <summary>Makes the K that a crack grows by, from its K in the states of a step.</summary>
/// <param name="history">Null where the step itself is the block.</param>
/// <param name="reference">The values of the history at the step's lowest and highest load.</param>
internal sealed class SolvedIntensity(CrackGrowthSpec spec, LoadSignal? history, (double Lower, double Upper) reference)
{
    /// <summary>Of the range of K. It is linear in the load if it bends by less.</summary>
    private const double Straight = 1e-3;

    /// <summary>A longer history is taken by its range pairs, and loses their order.</summary>
    private const int MaxSamples = 2000;

    /// <summary>True where the history goes beyond the loads that were solved.</summary>
    public bool LeavesStep =>
        Shares
            .Samples.Concat(Shares.Repeats.SelectMany(cycle => new[] { cycle.Peak, cycle.Valley }))
            .Any(share => share is < -0.02 or > 1.02);

    private bool IsSpeed => history!.Dimension == Dimension.AngularSpeed;

    /// <summary>The history, from 0 at the step's lowest load to 1 at its highest. A speed loads by its square.</summary>
    private LoadSequence Shares
    {
        get
        {
            if (field is not null)
                return field;
            double Load(double value) => IsSpeed ? value * value : value;
            double Share(double value) => (Load(value) - Load(reference.Lower)) / (Load(reference.Upper) - Load(reference.Lower));
            LoadSequence given = history!.Sequence;
            if (IsSpeed && given.Samples.Min() < 0 && given.Samples.Max() > 0)
                throw spec.History!.Fault("The speed changes its sign.", "Give its size, with a zero where it turns.");
            return field = (given.Samples.Length > MaxSamples ? LoadSequence.OfCounted(new LoadBlock(given).Pairs) : given).Mapped(Share);
        }
    }

    /// <param name="k">For each depth, in each state.</param>
    public static IIntensitySource OfStep(double[] depths, double[][] k, Programme? programme) =>
        programme is null
            ? new TabulatedIntensity(depths, (0, [.. k.Select(Enumerable.Min)]), (1, [.. k.Select(Enumerable.Max)]))
            : new CountedIntensity(new IntensityByState(depths, k), programme.Sequence);

    /// <param name="sides">For each depth, those of its loop.</param>
    /// <param name="isLinear">True where the model is, so that K goes on straight beyond the loads that were solved.</param>
    public IIntensitySource OfHistory(double[] depths, double[][] sides, bool isLinear, List<string> warnings)
    {
        IntensityLoop[] loops = Array.ConvertAll(sides, own => new IntensityLoop(own));
        bool bends = loops.Any(loop => loop.Bend > Straight);
        if (!isLinear && LeavesStep)
            throw spec.History!.Fault(
                "The history goes beyond the loads of the step, and K is not known there: "
                    + "contact, yielding, large displacements or a changing modulus keep it from following them in proportion.",
                "Let the step swing between the history's extremes, and give those as 'reference'."
            );
        if (loops.Any(loop => loop.Width > 0.03))
            warnings.Add("K makes a loop against the load, so smaller cycles are taken on the safe side. A mission solves them.");
        return bends || IsSpeed
            ? new CountedIntensity(new IntensityByState(depths, sides), own => new IntensityLoop(own).Under(Shares))
            : new TabulatedIntensity(
                depths,
                (reference.Lower, [.. sides.Select(own => own[0])]),
                (reference.Upper, [.. sides.Select(own => own[^1])])
            );
    }
}
