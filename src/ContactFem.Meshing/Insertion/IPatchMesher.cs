namespace ContactFem.Meshing.Insertion;

/// <summary>A flat surface, by the numbers of its points.</summary>
/// <param name="Loops">Its outline, and then those of its holes.</param>
/// <param name="Embedded">Edges within it that the cells must follow.</param>
internal sealed record Outline(IReadOnlyList<int[]> Loops, IReadOnlyList<int[]> Embedded);

/// <summary>First-order triangles or tetrahedra.</summary>
/// <param name="Added">The new points, which are numbered after the given ones.</param>
/// <param name="Cells">Each with the index of its outline.</param>
internal sealed record Filling(List<Vec3> Added, List<(int Outline, int[] Corners)> Cells);

/// <summary>The mesher that fills a patch. It adds no node to the edges and facets that it is given.</summary>
internal interface IPatchMesher
{
    /// <exception cref="PatchException">It cannot.</exception>
    Filling Triangles(IReadOnlyList<Vec3> points, IReadOnlyList<Outline> outlines, SizeField sizes);

    /// <param name="shells">The closed surfaces that bound one volume, as triangles.</param>
    /// <param name="embedded">Triangles within it that the cells must follow.</param>
    /// <exception cref="PatchException">It cannot.</exception>
    Filling Tetrahedra(IReadOnlyList<Vec3> points, IReadOnlyList<int[][]> shells, IReadOnlyList<int[]> embedded, SizeField sizes);
}
