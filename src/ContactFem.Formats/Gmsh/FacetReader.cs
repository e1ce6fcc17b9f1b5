using ContactFem.Meshing.Refinement;

namespace ContactFem.Formats.Gmsh;

/// <summary>Reads the facets of a drawing's boundaries, from the text of format 2.2 that Gmsh has just written.</summary>
internal static class FacetReader
{
    /// <summary>How often the edges of the mesh are halved to give the facets.</summary>
    public static int Halvings(int dimension) => dimension == 2 ? 4 : 2;

    /// <summary>The commands that mesh only the boundaries, finely. Gmsh puts each new node on the drawing.</summary>
    public static string Commands(int dimension) =>
        $"Delete Meshes; Mesh.SecondOrderLinear = 0; Mesh.HighOrderOptimize = 0; Mesh.SecondOrderIncomplete = 0; Mesh {dimension - 1};\n"
        + string.Concat(Enumerable.Repeat("RefineMesh; ", Halvings(dimension)))
        + "SetOrder 2; Mesh.SaveAll = 1; Mesh.SaveParametric = 0;";

    /// <param name="unit">The length of the file's unit.</param>
    public static List<Facet> Read(byte[] bytes, int dimension, double unit)
    {
        var (nodes, elements) = MshText.Read(bytes);
        Vec3 Position(int node) => unit * (dimension == 2 ? nodes[node] with { Z = 0 } : nodes[node]);
        List<Facet> facets = [];
        foreach (var (type, entity, own) in elements)
            if (ShapeOf(type, dimension) is { } shape)
                facets.Add(new Facet(entity, shape, Array.ConvertAll(own, Position)));
        return facets;
    }

    private static CellShape? ShapeOf(int type, int dimension) =>
        (type, dimension) switch
        {
            (8, 2) => Line.Quadratic,
            (9, 3) => Triangle.Quadratic,
            (10, 3) => Quadrilateral.Quadratic,
            _ => null,
        };
}
