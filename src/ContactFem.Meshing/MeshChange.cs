namespace ContactFem.Meshing;

/// <summary>A mesh that has been made from another, and the way from that one into it.</summary>
/// <param name="NodeOf">For an old node the new one; −1 for one that has gone.</param>
/// <param name="Carry">For an old region the same place.</param>
/// <param name="Added">The new nodes, each with the old ones that it lies between and their weights.</param>
internal sealed record MeshChange(
    Mesh Mesh,
    Func<int, int> NodeOf,
    Func<Region, Region> Carry,
    IReadOnlyList<(int Node, int[] Between, double[] Weights)> Added
);
