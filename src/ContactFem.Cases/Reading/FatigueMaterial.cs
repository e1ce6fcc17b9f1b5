using System.Runtime.CompilerServices;
using ContactFem.Cases.Units;
using ContactFem.Fatigue.Notches;

namespace ContactFem.Cases.Reading;

/// <summary>The properties that an evaluator takes from the material that it names, unless it gives them itself.</summary>
internal sealed class FatigueMaterial
{
    /// <summary>The keys of a material that only evaluators read.</summary>
    public static readonly string[] Keys = ["tensile-strength", "toughness", "plain-limit", "torsion-limit", "cyclic-curve", "strain-life"];

    /// <summary>The section 'materials' of each reading of a case. A reading has its own parameters.</summary>
    private static readonly ConditionalWeakTable<ParameterScope, CaseNode> Sections = [];

    private readonly CaseNode evaluator;
    private readonly CaseNode? material;

    public FatigueMaterial(CaseNode evaluator, ParameterScope parameters)
    {
        this.evaluator = evaluator;
        material = evaluator
            .Find("material")
            ?.Choose("material", (Sections.TryGetValue(parameters, out CaseNode? section) ? section.Entries() : []).ToDictionary());
    }

    public CaseNode this[string key] => Find(key) ?? (material ?? evaluator["material"])[key];

    public static void Remember(ParameterScope parameters, CaseNode section) => Sections.AddOrUpdate(parameters, section);

    public CaseNode? Find(string key) => evaluator.Find(key) ?? material?.Find(key);

    public double? Stress(string key) => Find(key)?.Positive(Dimension.Stress);

    public double Poisson() => this["poisson"].Value(Dimension.None, value => value is > -1 and <= 0.5, "above -1 and at most 0.5");

    /// <summary>Null if there is none.</summary>
    public StrainLife? StrainLife()
    {
        if (Find("strain-life")?.Allow("strength", "strength-exponent", "ductility", "ductility-exponent") is not { } given)
            return null;
        double Exponent(string key) => given[key].Value(Dimension.None, value => value is < 0 and > -2, "below 0 and above -2");
        return new StrainLife(
            this["young"].Positive(Dimension.Stress),
            given["strength"].Positive(Dimension.Stress),
            Exponent("strength-exponent"),
            given["ductility"].NotNegative(Dimension.None),
            Exponent("ductility-exponent")
        );
    }
}
