namespace ContactFem.Mechanics.Statics;

/// <summary>
/// What lies outside a ball in which a series of models differ, as those of a growing crack do. It is condensed once, and serves for as
/// long as its equations stay the same, so it never changes an answer.
/// </summary>
internal sealed class Surroundings : IDisposable
{
    /// <summary>A new ball is this many times as wide as what changes, so that it serves for a while.</summary>
    private const double Room = 1.6;

    private Vec3 centre;
    private double radius;
    private (SymmetricMatrix Matrix, SparseRows Border, ICondensation Factor)? outside;

    /// <summary>True to part every model, even where that costs more than it saves.</summary>
    public bool IsForced { get; init; }

    /// <summary>Takes the ball that the next model differs in.</summary>
    public void Enclose(Vec3 point, double reach)
    {
        if ((point - centre).Length + reach <= radius)
            return;
        centre = point;
        radius = Room * reach;
        Dispose();
    }

    /// <summary>Null where it is cheaper to factor the whole.</summary>
    /// <exception cref="FactorisationException">The stiffness is singular to working precision.</exception>
    public ICondensation? Condense(Discretisation layout, SymmetricMatrix stiffness, SparseRows border, IBackend backend, Profile profile)
    {
        Mesh mesh = layout.Model.Mesh;
        bool[] isInner = new bool[stiffness.Size];
        for (int dof = 0; dof < mesh.DofCount; dof++)
            if (layout.Dofs.EquationOf(dof) is >= 0 and var equation)
                isInner[equation] = (mesh.Nodes[dof / mesh.Dimension] - centre).Length < radius;
        if (!IsForced && (mesh.Dimension == 2 || 2 * isInner.Count(own => own) > isInner.Length))
            return null;
        var split = new SplitMatrix(stiffness, border, isInner);

        // A solid's factor takes about 10 n² operations.
        double r = split.Rim.Length,
            whole = 10 * Math.Pow(stiffness.Size, 2),
            parted = 10 * Math.Pow(split.Inner.Length, 2) + 2 * r * Math.Pow(r + border.Count, 2);
        if (r == 0 || (!IsForced && 2 * parted > whole))
            return null;
        if (outside is var (matrix, rows, _) && !split.HasOuter(matrix, rows))
        {
            // What changes reaches further than was said, as through the coarse other side of a contact.
            Dispose();
            radius *= 1.5;
            return Condense(layout, stiffness, border, backend, profile);
        }
        profile.Count(outside is null ? "surroundings condensed" : "surroundings reused");
        outside ??= (split.OuterMatrix, split.OuterBorder, backend.Condense(split.OuterMatrix, split.OuterBorder));
        return new SplitCondensation(split, outside.Value.Factor, border.Count, backend);
    }

    public void Dispose()
    {
        outside?.Factor.Dispose();
        outside = null;
    }
}
