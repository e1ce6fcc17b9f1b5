using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Nucleation;

namespace ContactFem.Cases.Evaluators.Nucleation;

internal static class CriterionReader
{
    /// <summary>The criterion, which is null for Ruiz's, and the dimension of its value.</summary>
    public static (PlaneCriterion? Criterion, Dimension Dimension) Read(CaseNode node, FatigueMaterial material)
    {
        string name = node["criterion"].Choose("criterion", "smith-watson-topper", "fatemi-socie", "findley", "dang-van", "ruiz");
        if (name is "smith-watson-topper" or "ruiz" && node.Find("k") is { } idle)
            throw idle.Fault("This criterion has no constant.", "Remove 'k'.");
        double? k = node.Find("k")?.NotNegative(Dimension.None);
        double Ratio()
        {
            if (material.Find("torsion-limit") is not { } torsion)
                throw node.Fault(
                    $"The criterion '{name}' needs a constant.",
                    "Give 'k', or the material's 'plain-limit' and 'torsion-limit'."
                );
            double plain = material["plain-limit"].Positive(Dimension.Stress);
            return plain
                / torsion.Value(
                    Dimension.Stress,
                    value => value >= plain / 2 && value < plain,
                    "below the plain limit, and at least half of it"
                );
        }

        return name switch
        {
            "smith-watson-topper" => (new SmithWatsonTopper(), Dimension.Stress),
            "fatemi-socie" => (
                new FatemiSocie(
                    node["k"].NotNegative(Dimension.None) / material["proof-stress"].Positive(Dimension.Stress),
                    material["young"].Positive(Dimension.Stress),
                    material.Poisson()
                ),
                Dimension.None
            ),
            "findley" => (k is { } given ? new Findley(given) : Findley.Of(Ratio()), Dimension.Stress),
            "dang-van" => (k is { } given ? new DangVan(given) : DangVan.Of(Ratio()), Dimension.Stress),
            _ => (null, Dimension.Stress.Power(2) * Dimension.Length),
        };
    }
}
