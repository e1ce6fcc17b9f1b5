using ContactFem.Meshing.Insertion;

namespace ContactFem.Assessments.Common;

/// <summary>A crack that the case puts into its mesh.</summary>
internal abstract record InsertedCrack
{
    public abstract Ellipse In(ISolvedCase context);

    /// <summary>One at a given place, which the case's own model holds.</summary>
    public sealed record Placed(Ellipse Ellipse) : InsertedCrack
    {
        public override Ellipse In(ISolvedCase context) => Ellipse;
    }

    /// <summary>One at the site that an assessment finds. The case's own model is then without it, and its variants hold it.</summary>
    /// <param name="Length">Null for a through crack, and in a plane.</param>
    public sealed record AtSite(Name Assessment, double Depth, double? Length) : InsertedCrack
    {
        /// <summary>The sine of the least angle between a crack and the surface.</summary>
        private const double Steep = 0.25;

        public override Ellipse In(ISolvedCase context)
        {
            Findings found = context.Assess(Assessment.Text);
            Mesh mesh = context.Solution.Mesh;
            if (found.Sites is not [var ray, ..] || ray.Opening == default || (mesh.Dimension == 2 && ray.Opening.Z != 0))
                throw Assessment.Fault(
                    $"'{Assessment.Text}' has found no site with a plane that this model can hold a crack in.",
                    "Give the crack's 'centre' and 'normal', or name a 'nucleation' or a 'crack-arrest' on the model's stresses."
                );
            Vec3? InsideOf(Vec3 plane) =>
                Ellipse.BodiesAt(mesh, ray.From, plane, Math.Min(Depth, Length / 2 ?? Depth)).TryGetValue(ray.Body, out Vec3 point)
                    ? point
                    : null;
            Vec3 normal = ray.Opening;
            if (found.Results.Find(result => result.Key == ResultKey.PlaneNormal)?.Value is double[] plane)
                if (Directions.Vector(Assessment, plane, mesh.Dimension) is { Length: > 0 } critical)
                    normal =
                        critical.Unit.Cross(ray.Direction).Length > Steep && InsideOf(critical.Unit) is not null ? critical.Unit : normal;
            Vec3 direction = (ray.Direction - ray.Direction.Dot(normal) * normal).Unit;
            return InsideOf(normal) is { } inside
                ? new Ellipse(ray.From, normal, direction, Depth, Length, inside)
                : throw Assessment.Fault(
                    $"The plane that '{Assessment.Text}' has found at {ray.From} runs along the boundary, and not into the body.",
                    "If that is a plane of symmetry, model both sides of it. If it is held, keep the search away from it."
                );
        }
    }
}
