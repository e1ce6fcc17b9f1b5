using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Results;
using ContactFem.Meshing;
using ContactFem.Meshing.Search;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Cases.Evaluators;

/// <summary>Points of the mesh at which evaluators read nodal values.</summary>
internal static class MeshPoints
{
    public static CellPoint Read(Mesh mesh, CaseNode node)
    {
        Vec3 position = new Directions(mesh.Dimension).Components(node, Dimension.Length);
        return mesh.Locator.Find(position) ?? throw node.Fault($"The point {position} lies in no body.", "Give one on or in a body.");
    }

    /// <summary>The point as a region of unit size.</summary>
    public static RegionPoint Interpolation(Mesh mesh, CellPoint point)
    {
        var (nodes, values) = point.Interpolation(mesh);
        return new RegionPoint(nodes, values, 1, default);
    }

    /// <summary>The smooth total strain along a direction.</summary>
    public static double Strain(Mesh mesh, Fields fields, CellPoint point, Vec3 direction)
    {
        var (nodes, weights) = point.Interpolation(mesh);
        return nodes.Zip(weights, (node, weight) => weight * fields.Smoothed(node, point.Cell).Strain.Along(direction)).Sum();
    }
}
