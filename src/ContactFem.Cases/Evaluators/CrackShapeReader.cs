using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Fretting;

namespace ContactFem.Cases.Evaluators;

/// <summary>A 'crack' that keeps its shape, for a weight function or a threshold.</summary>
internal static class CrackShapeReader
{
    /// <summary>Refuses the keys that its shape does not have.</summary>
    public static CaseNode Allow(CaseNode crack) =>
        crack.Allow(IsEdge(crack) ? ["shape", "from", "to", "thickness"] : ["shape", "from", "to", "thickness", "depth-to-length"]);

    public static CrackShape Read(CaseNode crack, double? wall) => IsEdge(Allow(crack)) ? new EdgeCrack(wall) : SemiElliptical(crack, wall);

    public static SemiEllipticalCrack SemiElliptical(CaseNode crack, double? wall) =>
        new(
            crack["depth-to-length"].Value(Dimension.None, value => value is > 0 and <= 0.5, "above 0 and at most 0.5, a half circle"),
            wall
        );

    public static (double From, double To) Depths(CaseNode crack)
    {
        double from = crack["from"].Positive(Dimension.Length);
        return (from, crack["to"].Value(Dimension.Length, value => value > from, "deeper than 'from'"));
    }

    private static bool IsEdge(CaseNode crack) => crack["shape"].Choose("shape of crack", "edge", "semi-elliptical") == "edge";
}
