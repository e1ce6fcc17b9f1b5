namespace ContactFem.Numerics.Ordering;

/// <summary>
/// An order of elimination that keeps a factor small (George): two halves first, each ordered in the same way, and then the vertices
/// that separate them. It does not depend on the number of threads.
/// </summary>
internal static class NestedDissection
{
    /// <summary>The vertices, in order.</summary>
    public static int[] Of(Graph graph)
    {
        int[] order = [.. Enumerable.Range(0, graph.Size)];
        Dissect(graph, graph, order);
        return order;
    }

    /// <param name="piece">The graph of the vertices, as they stand on entry.</param>
    private static void Dissect(Graph whole, Graph piece, ArraySegment<int> vertices)
    {
        Side[] sides = Bisection.Of(piece);
        int[] before = [.. vertices];
        int[][] members = [.. Enum.GetValues<Side>().Select(side => Enumerable.Range(0, piece.Size).Where(v => sides[v] == side).ToArray())];
        if (members[0].Length == 0 || members[1].Length == 0)
            return;
        int at = 0;
        foreach (int[] side in members)
            foreach (int v in side)
                vertices[at++] = before[v];
        Workers.Each(2, half =>
        {
            ArraySegment<int> own = vertices.Slice(half * members[0].Length, members[half].Length);
            if (own.Count <= MinimumDegree.MostVertices)
                MinimumDegree.Sort(whole, own);
            else
                Dissect(whole, piece.Among(members[half]), own);
        });
    }
}
