using ContactFem.Cases.Units;

namespace ContactFem.Cases.Reading;

/// <summary>Ways to read a <see cref="CaseNode"/> that are made of its own.</summary>
internal static class CaseValues
{
    /// <summary>A value in the inner units. A temperature may be given on either scale.</summary>
    public static double Reading(this CaseNode node, Dimension dimension) =>
        dimension == Dimension.Temperature ? node.Temperature() : node.Value(dimension);

    /// <summary>False for a key that is left out.</summary>
    public static bool IsTrue(this CaseNode? node) => node?.Choose("answer", "true", "false") == "true";
}
