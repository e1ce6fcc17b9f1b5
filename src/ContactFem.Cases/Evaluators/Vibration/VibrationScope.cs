using ContactFem.Cases.Reading;
using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Modelling;
using ContactFem.Meshing;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Cases.Evaluators.Vibration;

/// <summary>What the evaluators of vibration refer to.</summary>
internal static class VibrationScope
{
    public static int StepOf<T>(this EvaluatorScope scope, CaseNode node, string type)
        where T : Step =>
        scope.AnyStep(node) is var step && scope.Model(node).Steps[step] is T
            ? step
            : throw node.Fault($"The step '{node.Text()}' is of the wrong type for this evaluator.", $"Name one of the type {type}.");

    /// <summary>The nodal weights of the displacement along a direction: the mean over a region, or that of a point.</summary>
    public static double[] Pickup(this EvaluatorScope scope, CaseNode at, CaseNode along)
    {
        Model model = scope.Model(at);
        Mesh mesh = model.Mesh;
        Vec3 direction = new Directions(mesh.Dimension).Direction(along);
        List<RegionPoint> points = at.IsList
            ? [MeshPoints.Interpolation(mesh, MeshPoints.Read(mesh, at))]
            : RegionIntegral.Points(model, Places.Read(mesh, null).Any(at));
        double size = points.Sum(point => point.Weight);
        double[] weights = new double[mesh.DofCount];
        foreach (RegionPoint point in points)
            foreach (var (own, value) in point.Nodes.Zip(point.Values))
                foreach (Term term in Term.Along(own, point.Weight * value / size * direction, mesh.Dimension))
                    weights[term.Dof] += term.Factor;
        return weights;
    }
}
