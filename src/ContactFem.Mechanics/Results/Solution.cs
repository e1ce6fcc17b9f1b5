namespace ContactFem.Mechanics.Results;

/// <summary>What assessments see of a solve. After a failure it holds what converged.</summary>
internal sealed record Solution(
    Mesh Mesh,
    PartMap Parts,
    IReadOnlyList<ContactSurface> Surfaces,
    IReadOnlyList<History> Steps,
    SolveFailure? Failure
)
{
    public required Boundaries Boundaries { get; init; }

    /// <summary>True where its stresses are in proportion to its loads. Foreign results without contacts are taken so.</summary>
    public required bool IsLinear { get; init; }

    /// <summary>Frees the factors that its sweeps keep. What has not been read of them by then no longer can be.</summary>
    public void Release()
    {
        foreach (History step in Steps)
            step.Vibration?.Dispose();
    }
}

internal sealed record SolveFailure(Origin Origin, string Cause, string Remedy)
{
    public override string ToString() => new InputFault(Origin, Cause, Remedy).ToString();
}
