namespace ContactFem.Meshing.Insertion;

/// <summary>
/// Puts a crack into a mesh as a region of inner faces. Only a patch around it is meshed again, with second-order triangles or
/// tetrahedra, and all regions are carried over.
/// </summary>
internal static class CrackInserter
{
    /// <summary>The margins of the patch and the sizes of its cells that are tried, as shares of the usual ones.</summary>
    private static readonly (double Margin, double Size)[] Attempts = [(1, 1), (1.5, 0.93), (2.2, 0.8), (1.2, 0.66)];

    /// <param name="region">The name for its faces. A crack that the mesh has under that name gives way to it.</param>
    /// <exception cref="InputException">The crack cannot be put there.</exception>
    public static MeshChange Insert(Mesh mesh, Flaw flaw, string region, PatchRules rules, IPatchMesher mesher, CrackName crack)
    {
        string? cause = null;
        foreach (var (margin, size) in Attempts)
        {
            try
            {
                return Insert(mesh, flaw with { Size = size * flaw.Size }, region, rules, mesher, crack, margin).Change;
            }
            catch (PatchException error)
            {
                cause ??= error.Message;
            }
        }
        throw crack.Fault(
            $"could not be meshed. {cause!.TrimEnd('.')}",
            "Move it or change its size a little, or use smaller cells there."
        );
    }

    private static Splice Insert(Mesh mesh, Flaw flaw, string region, PatchRules rules, IPatchMesher mesher, CrackName crack, double margin)
    {
        List<FlawPiece> pieces = flaw.Pieces(mesh);
        if (!pieces.Exists(piece => mesh.Dimension == 3 || !(piece.Enters && piece.Leaves)))
            throw crack.Fault("has no front: it cuts right through the body", "Make it smaller.");
        int body = flaw.BodyIn(mesh);
        Vec3[] spread = Array.FindAll(flaw.Spread, point => Flaw.IsIn(mesh, body, point));
        var sizes = SizeField.Around(mesh, flaw, pieces, spread);
        Vec3[] points = [.. spread, .. pieces.SelectMany(piece => piece.Line.Every(flaw.Size).Select(piece.Line.At))];
        var patch = new Patch(mesh, flaw, points, rules, mesh.Regions.GetValueOrDefault(region), margin, crack);
        SizeField On(bool contact) => contact && mesh.Dimension == 3 ? sizes.Sparing() : sizes;
        Facets facets = PatchBoundary.Of(mesh, patch, rules.Regions, On(patch.Faces.Any(rules.Touching.Contains)), mesher);
        var face = new FlawFace(facets, flaw, pieces, On(rules.Rubs), mesher);
        List<int[]> cells = PatchFilling.Of(patch, facets, face, sizes, mesher);
        return new Splice(patch, facets, face, new PatchNodes(patch, facets, face, cells), region);
    }
}
