using ContactFem.Mechanics.Statics;

namespace ContactFem.Mechanics.Stepping;

/// <summary>The sides of a contact have left their pairing behind, so the model must be solved as one that slides far.</summary>
internal sealed class FarSlidingException : Exception;

/// <summary>
/// Watches contacts that are paired as they were meshed. A curved seat that turns in itself keeps its geometry, so it does not count.
/// A model that wears cannot be paired anew. Its gaps follow the sliding, which is enough until the load's lever arm changes.
/// </summary>
internal sealed class FarSliding(Model model, IReadOnlyList<ContactSurface> surfaces)
{
    /// <summary>Of the longest that the closed zone has been, along the sliding.</summary>
    private const double Share = 0.05;

    /// <summary>A zone counts as at least so many spacings of its points long.</summary>
    private const double FewestSpacings = 4;

    /// <summary>The angle by which the normal may turn along the sliding, on a seat that is still straight.</summary>
    private const double Straight = 0.035;

    private readonly Step? wearing = model.Steps.FirstOrDefault(step => step is CycleStep { Wear: not null });
    private readonly Dictionary<int, int[][]> patches = [];
    private readonly Dictionary<int[], double> lengths = [];
    private readonly LeverArms arms = new(model);

    /// <exception cref="FarSlidingException">A contact has slid too far for its pairing.</exception>
    /// <exception cref="InputException">It has done so in a model that wears.</exception>
    public void Check(State state)
    {
        if (model.SlidesFar || state.Bodies is not BalancedBodies bodies || !ReferenceEquals(state.Surfaces, surfaces))
            return;
        int d = model.Mesh.Dimension;
        int first = 0;
        foreach (var (pair, surface) in surfaces.Index())
        {
            int start = first;
            first += surface.Points.Count;
            Vec3 Slide(int p) =>
                bodies.Rows.Y[(start + p) * d + 1] * surface.Points[p].Frame[1]
                + (d == 3 ? bodies.Rows.Y[(start + p) * d + 2] * surface.Points[p].Frame[2] : default);
            double Force(int p) => state.Contacts[pair].Points[p].Pressure * surface.Points[p].Area;
            bool MayBeFar(int p) => Force(p) > 0 && Slide(p).Length > Share * FewestSpacings * surface.Points[p].Spacing;
            if (model.Contacts[pair].KeepsPairing || !Enumerable.Range(0, surface.Points.Count).Any(MayBeFar))
                continue;
            foreach (int[] patch in patches.GetValueOrDefault(pair) ?? (patches[pair] = [.. surface.Patches]))
                if (Array.FindAll(patch, p => Force(p) > 0) is { Length: > 0 } closed)
                    Check(
                        model.Contacts[pair],
                        patch,
                        patch.Max(p => surface.Points[p].Spacing),
                        Array.ConvertAll(closed, p => (surface.Points[p], Force(p), Slide(p)))
                    );
        }
    }

    /// <param name="widest">Of the spacings in the patch.</param>
    private void Check(ContactPair pair, int[] patch, double widest, (ContactPoint Point, double Force, Vec3 Slide)[] closed)
    {
        Vec3 slide = closed.Aggregate(default(Vec3), (sum, own) => sum + own.Force * own.Slide) / closed.Sum(own => own.Force);
        if (slide.Length == 0)
            return;
        double Along(ContactPoint point) => point.Surface.Position.Dot(slide.Unit);
        double[] tilts = Array.ConvertAll(closed, own => own.Point.Surface.Normal.Dot(slide.Unit));
        double length = closed.Max(own => Along(own.Point)) - closed.Min(own => Along(own.Point));

        // A spot that is finer than both the rest of its side and the other side, as at an inserted crack, resolves no more than they do.
        double Spacing(ContactPoint point) =>
            model.Mesh.Dimension == 3 ? Math.Clamp(point.Spacing / point.Coarseness, point.Spacing, widest) : point.Spacing;
        length = Math.Max(length, FewestSpacings * closed.Average(own => Spacing(own.Point)));
        lengths[patch] = Math.Max(length, lengths.GetValueOrDefault(patch));
        if (slide.Length <= Share * lengths[patch] || tilts.Max() - tilts.Min() >= Straight)
            return;
        if (wearing is null)
            throw new FarSlidingException();
        if (arms.Change(pair, closed.MaxBy(own => own.Force).Point, slide) > Share)
            throw pair.Origin.Fault(
                $"The contact '{pair.Name}' slides so far that its load moves by over 5 % of its distance from the supports. "
                    + "In a model that wears, the load stays where the sides were paired, so the bending would be wrong.",
                $"Shorten the stroke, or remove '{(wearing is MissionStep ? "missions" : "cycles")}' from '{wearing.Name}' "
                    + "and take the volume from an evaluator of the type 'wear'."
            );
    }
}
