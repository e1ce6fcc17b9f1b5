using ContactFem.Cases.Units;
using ContactFem.Mechanics.Materials;
using ContactFem.Numerics;

namespace ContactFem.Cases.Reading;

/// <summary>A material's 'plasticity': its yield curves, and its back stresses.</summary>
internal sealed class PlasticityReader
{
    private static readonly string[] Kinds = ["yield-stress", "curve", "ramberg-osgood"];

    private readonly HardeningCurves curves;
    private readonly BackStress[] backStresses;

    public PlasticityReader(CaseNode node)
    {
        var (key, value) = node.Allow([.. Kinds, "curves", "back-stresses"]).OneOf([.. Kinds, "curves"]);
        curves = new HardeningCurves(
            key switch
            {
                "curves" => ReadCurves(value),
                "yield-stress" when Samples.PositiveAgainstTemperature(value, key, Dimension.Stress) is var yield =>
                [
                    .. yield.X.Zip(yield.Y.Select(Table.Constant)),
                ],
                _ => [(0, ReadCurve(node))],
            }
        );
        backStresses =
        [
            .. (node.Find("back-stresses")?.Items() ?? []).Select(item => new BackStress(
                item.Allow("slope", "recovery")["slope"].NotNegative(Dimension.Stress),
                item.Find("recovery")?.NotNegative(Dimension.None) ?? 0
            )),
        ];
    }

    public bool Varies => curves.Varies;

    public VonMises Law(IsotropicElastic elastic, double temperature) => new(elastic, curves.At(temperature), backStresses);

    private static List<(double, Table)> ReadCurves(CaseNode list)
    {
        List<(double Temperature, Table)> read =
        [
            .. list.Items().Select(item => (item.Allow([.. Kinds, "temperature"])["temperature"].Temperature(), ReadCurve(item))),
        ];
        return read.Count > 0 && read.Zip(read.Skip(1)).All(pair => pair.Second.Temperature > pair.First.Temperature)
            ? read
            : throw list.Fault("The curves' temperatures do not rise.", "Give one curve for each temperature, in rising order.");
    }

    private static Table ReadCurve(CaseNode holder)
    {
        var (key, node) = holder.OneOf(Kinds);
        if (key != "curve")
            return key == "yield-stress" ? Table.Constant(node.Positive(Dimension.Stress)) : RambergOsgood(node);
        Table curve = Samples.Read(node, ("plastic-strain", Dimension.None), ("stress", Dimension.Stress));
        return curve.X[0] == 0 && curve.Y.All(stress => stress > 0)
            ? curve
            : throw node.Fault("The curve must start at no plastic strain, and have positive stresses.", "Start it with the yield stress.");
    }

    /// <summary>
    /// σ = K εpⁿ, in 40 pieces to the decade. It has no elastic range, so it is given one:
    /// up to its stress at a plastic strain of 10⁻⁵.
    /// </summary>
    private static Table RambergOsgood(CaseNode node)
    {
        double strength = node.Allow("strength", "exponent")["strength"].Positive(Dimension.Stress);
        double exponent = node["exponent"].Value(Dimension.None, value => value is > 0 and < 1, "between 0 and 1");
        double[] strains = [.. Enumerable.Range(0, 201).Select(i => Math.Pow(10, i / 40.0 - 5))];
        return new Table([0, .. strains[1..]], Array.ConvertAll(strains, strain => strength * Math.Pow(strain, exponent)));
    }
}
