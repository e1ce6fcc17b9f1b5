namespace ContactFem.Numerics.Backends.Supernodal;

/// <summary>A range of panels that one thread takes: a whole subtree, or one supernode above the subtrees.</summary>
/// <param name="Outer">The rows that its panels have beyond its own columns.</param>
internal sealed record Branch(int FirstPanel, int EndPanel, ArraySegment<int> Outer, long Entries);

/// <summary>Cuts the tree of supernodes into work for threads.</summary>
internal static class Branches
{
    private const int SubtreesPerThread = 4;

    /// <summary>
    /// The first stage has the subtrees. A branch needs only those of earlier stages, and the largest of a stage comes first.
    /// </summary>
    public static Branch[][] InStages(FactorLayout layout, int threads)
    {
        List<Supernode> nodes = layout.Supernodes;
        int[] firstPanels = [.. nodes.Select(node => layout.PanelOf[node.Rows[0]]), layout.FactorPanels];
        long StartOf(int panel) => panel < layout.Panels.Length ? layout.Panels[panel].Start : layout.Entries;
        long most = threads == 1 ? long.MaxValue : StartOf(layout.FactorPanels) / (SubtreesPerThread * threads);
        int[] lowest = firstPanels[..^1],
            stages = new int[nodes.Count],
            parents = [.. nodes.Select(node => ParentOf(node, layout, firstPanels))];
        bool IsSmall(int k) => StartOf(firstPanels[k + 1]) - StartOf(lowest[k]) <= most;
        for (int k = 0; k < nodes.Count; k++)
            if (parents[k] >= 0)
                lowest[parents[k]] = Math.Min(lowest[parents[k]], lowest[k]);

        List<(int Stage, Branch Branch)> branches = [];
        for (int k = 0; k < nodes.Count; k++)
        {
            if (IsSmall(k) && parents[k] >= 0 && IsSmall(parents[k]))
                continue;
            var (stage, first) = IsSmall(k) ? (0, lowest[k]) : (Math.Max(1, stages[k]), firstPanels[k]);
            ArraySegment<int> outer = new ArraySegment<int>(nodes[k].Rows)[nodes[k].Width..];
            branches.Add((stage, new Branch(first, firstPanels[k + 1], outer, StartOf(firstPanels[k + 1]) - StartOf(first))));
            if (parents[k] >= 0)
                stages[parents[k]] = Math.Max(stages[parents[k]], stage + 1);
        }
        return
        [
            .. Enumerable
                .Range(0, branches.Select(branch => branch.Stage + 1).DefaultIfEmpty(1).Max())
                .GroupJoin(branches, stage => stage, branch => branch.Stage, (_, own) => own.Select(branch => branch.Branch))
                .Select(stage => stage.OrderByDescending(branch => branch.Entries).ToArray()),
        ];
    }

    private static int ParentOf(Supernode node, FactorLayout layout, int[] firstPanels)
    {
        if (node.Width == node.Rows.Length || node.Rows[node.Width] >= layout.Size)
            return -1;
        int found = Array.BinarySearch(firstPanels, layout.PanelOf[node.Rows[node.Width]]);
        return found >= 0 ? found : ~found - 1;
    }
}
