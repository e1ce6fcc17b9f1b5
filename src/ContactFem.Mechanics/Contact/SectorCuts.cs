namespace ContactFem.Mechanics.Contact;

/// <summary>The cuts of a cyclic sector. A contact that crosses them carries on in the next sector, and has no edge there.</summary>
internal sealed class SectorCuts(Model model)
{
    private readonly Bond[] cuts = [.. model.Bonds.Where(bond => bond.Turn is not null)];
    private readonly Sector? sector = model.Sector;

    private FaceSearch Search => field ??= new(model.Mesh, [.. cuts.SelectMany(cut => cut.Tied.Faces.Concat(cut.Against.Faces))]);

    private Dictionary<int, (int Image, Triad Turn, int Ahead)> Images =>
        field ??= cuts.SelectMany(cut =>
                cut.Images.Select(own => (own.Node, Image: (own.Image, cut.Turn!.Value, sector!.Ahead(cut.Sector!.Axis))))
            )
            .DistinctBy(own => own.Node)
            .ToDictionary(own => own.Node, own => own.Image);

    public bool Hold(Vec3 position, double within) => cuts.Length > 0 && Search.Nearest(position, within) is not null;

    /// <summary>
    /// Joins the points on the two cuts that are one point of the whole wheel. Apart, they would be two tractions for one displacement.
    /// </summary>
    /// <param name="points">Those of a contact that stand on a node.</param>
    public void Join(IEnumerable<(int Node, PointIntegrals Sums)> points)
    {
        if (cuts.Length == 0)
            return;
        var groups = points.GroupBy(point => Images.TryGetValue(point.Node, out var own) ? own.Image : point.Node);
        foreach (var group in groups.Where(group => group.Any(point => point.Node != group.Key)))
        {
            // Each with the axes in which its vectors are those on the second cut.
            var parts = group
                .Select(point =>
                    (point.Sums, Own: point.Node == group.Key ? (Image: group.Key, Turn: Triad.Identity, Ahead: 0) : Images[point.Node])
                )
                .ToList();
            foreach (var (sums, (_, turn, ahead)) in parts)
            {
                Triad Towards(Triad other) =>
                    new(other.Times(turn.Transposed[0]), other.Times(turn.Transposed[1]), other.Times(turn.Transposed[2]));
                var others = parts
                    .Where(part => part.Sums != sums)
                    .Select(part => (part.Sums, Turn: Towards(part.Own.Turn), ahead - part.Own.Ahead));
                sums.Twins = [.. others.Where(twin => twin.Turn.Components(twin.Sums.Normal).Dot(sums.Normal) > Corners.Smooth)];
            }
        }
    }
}
