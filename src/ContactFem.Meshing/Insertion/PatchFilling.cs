using ContactFem.Numerics.Sparse;

namespace ContactFem.Meshing.Insertion;

/// <summary>Fills a patch with first-order cells that follow its crack.</summary>
internal static class PatchFilling
{
    /// <returns>The corners of each cell, in the order that makes its volume positive.</returns>
    /// <exception cref="PatchException">It cannot be filled.</exception>
    public static List<int[]> Of(Patch patch, Facets facets, FlawFace face, SizeField sizes, IPatchMesher mesher)
    {
        bool isPlane = facets.Mesh.Dimension == 2;
        sizes = sizes with { Sources = [.. sizes.Sources, .. FineSkin(facets, sizes)] };
        Vec3 Centre(int[] corners) => corners.Aggregate(default(Vec3), (sum, point) => sum + facets.Points[point]) / corners.Length;
        ILookup<int, int[]> embedded = face.Cells.ToLookup(corners => patch.Pieces[patch.Locate(Centre(corners)).Cell]);
        List<int[]> cells = [];
        foreach (IGrouping<int, PatchFacet> piece in facets.All.ToLookup(facet => patch.Pieces[facet.Parent.Cell]))
        {
            int[][] boundary = [.. piece.Select(facet => facet.Corners)];
            Filling filling = isPlane
                ? mesher.Triangles(facets.Points, [new Outline(Loops(facets, boundary), [.. embedded[piece.Key]])], sizes)
                : mesher.Tetrahedra(facets.Points, Shells(facets, boundary), [.. embedded[piece.Key]], sizes);
            filling.Added.ForEach(point => facets.Add(point));
            cells.AddRange(filling.Cells.Select(cell => Oriented(facets, cell.Corners)));
        }
        return cells;
    }

    /// <summary>Where the surface is finer than the crack needs, as at the edge of a contact, the cells beneath it follow.</summary>
    private static IEnumerable<(Vec3, double)> FineSkin(Facets facets, SizeField sizes) =>
        from point in Enumerable.Range(0, facets.Points.Count)
        where facets.OldNodes[point] >= 0 && facets.SkinAt(point).Any()
        let position = facets.Points[point]
        let size = facets.Neighbours(point).Average(other => (facets.Points[other] - position).Length)
        where size < 0.8 * sizes.At(position)
        select (position, size);

    /// <summary>The outer one comes first.</summary>
    private static int[][] Loops(Facets facets, int[][] edges)
    {
        ILookup<int, int[]> from = edges.ToLookup(edge => edge[0]);
        HashSet<int[]> taken = [];
        List<int[]> loops = [];
        foreach (int[] first in edges.Where(taken.Add))
        {
            List<int> points = [.. first];
            while (points[^1] != points[0])
                points.Add(from[points[^1]].First(taken.Add)[1]);
            loops.Add([.. points.SkipLast(1)]);
        }
        return [.. loops.OrderByDescending(loop => FlawFace.Area(Array.ConvertAll(loop, point => facets.Points[point])))];
    }

    private static int[][][] Shells(Facets facets, int[][] triangles)
    {
        var sets = new DisjointSets(facets.Points.Count);
        foreach (int[] corners in triangles)
            Array.ForEach(corners, corner => sets.Join(corners[0], corner));
        return [.. triangles.GroupBy(corners => sets.Find(corners[0])).Select(shell => shell.ToArray())];
    }

    private static int[] Oriented(Facets facets, int[] corners)
    {
        Vec3 Side(int corner) => corner < corners.Length ? facets.Points[corners[corner]] - facets.Points[corners[0]] : Vec3.Axis(2);
        return new Triad(Side(1), Side(2), Side(3)).Determinant > 0 ? corners : [corners[1], corners[0], .. corners[2..]];
    }
}
