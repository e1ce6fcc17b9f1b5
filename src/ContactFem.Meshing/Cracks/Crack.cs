namespace ContactFem.Meshing.Cracks;

/// <summary>A curve or surface of a mesh that is to become a crack.</summary>
internal sealed record CrackCut(string Name, Region Region, Origin Origin);

/// <summary>A crack in a split mesh.</summary>
/// <param name="Against">Face by face opposite <paramref name="Surface"/>. Empty for a crack on the boundary of a half model.</param>
/// <param name="Fronts">In a plane, one for each tip.</param>
internal sealed record Crack(string Name, Region Surface, Region Against, IReadOnlyList<CrackFront> Fronts, Origin Origin)
{
    /// <summary>True where the mesh holds only one side of it, so that it must lie in a plane of symmetry.</summary>
    public bool IsHalf => Against.Faces.Length == 0;

    public IEnumerable<Face> Faces => Surface.Faces.Concat(Against.Faces);
}

/// <param name="Uncut">The mesh before its cracks were opened.</param>
internal sealed record CrackedMesh(Mesh Uncut, Mesh Mesh, IReadOnlyList<Crack> Cracks)
{
    public required MeshChange Change { get; init; }

    /// <summary>For each crack that was inserted, the box around its new nodes.</summary>
    public IReadOnlyDictionary<string, Box> Patches { get; init; } = new Dictionary<string, Box>();
}
