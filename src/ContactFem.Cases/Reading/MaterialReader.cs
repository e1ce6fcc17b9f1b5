using ContactFem.Cases.Units;
using ContactFem.Mechanics.Materials;
using ContactFem.Numerics;
using ContactFem.Numerics.Tensors;

namespace ContactFem.Cases.Reading;

internal static class MaterialReader
{
    /// <summary>The keys that a material may have whatever its law.</summary>
    public static readonly string[] CommonKeys =
        ["density", "proof-stress", "expansion", "expansion-from", "conductivity", "specific-heat"];

    private static readonly Dimension Conductivity = Dimension.HeatRate / Dimension.Length / Dimension.Kelvin,
        SpecificHeat = Dimension.Energy / Dimension.Mass / Dimension.Kelvin;

    public static Material Read(CaseNode node)
    {
        node.Allow(["young", "poisson", "orthotropic", "plasticity", .. CommonKeys]);
        Table? Positive(string key, Dimension dimension) =>
            node.Find(key) is { } given ? Samples.PositiveAgainstTemperature(given, key, dimension) : null;
        Material law = node.Find("orthotropic") is { } constants ? ReadOrthotropic(node, constants) : ReadIsotropic(node);
        return law with
        {
            Density = Positive("density", Dimension.Density),
            ProofStress = node.Find("proof-stress")?.Positive(Dimension.Stress),
            Expansion = ReadExpansion(node),
            Conductivity = node.Find("conductivity") is { } conductivity ? ReadConductivity(conductivity) : null,
            SpecificHeat = Positive("specific-heat", SpecificHeat),
        };
    }

    private static Material ReadIsotropic(CaseNode node)
    {
        Table young = Samples.PositiveAgainstTemperature(node["young"], "young", Dimension.Stress),
            poisson = Samples.AgainstTemperature(
                node["poisson"],
                "poisson",
                Dimension.None,
                value => value is > -1 and < 0.5,
                "above -1 and below 0.5"
            );
        PlasticityReader? plasticity = node.Find("plasticity") is { } given ? new PlasticityReader(given) : null;
        Material At(double temperature)
        {
            var elastic = new IsotropicElastic(young.At(temperature), poisson.At(temperature));
            return plasticity is null ? elastic : plasticity.Law(elastic, temperature);
        }

        return young.X.Length > 1 || poisson.X.Length > 1 || plasticity is { Varies: true }
            ? new TemperatureDependent(At, young.X[0])
            : At(0);
    }

    private static Material ReadOrthotropic(CaseNode material, CaseNode node)
    {
        if ((material.Find("young") ?? material.Find("poisson") ?? material.Find("plasticity")) is { } isotropic)
            throw isotropic.Fault($"An orthotropic material cannot have {isotropic.Name} beside its constants.", "Remove one of the two.");
        node.Allow("young", "poisson", "shear");
        Table[] Three(string key, Func<CaseNode, Table> read) =>
            node[key].IsList && node[key].Items() is { Count: 3 } items
                ? [.. items.Select(read)]
                : throw node[key]
                    .Fault(
                        $"An orthotropic material has three values of '{key}'.",
                        $"Give those of {(key == "young" ? "1, 2 and 3" : "12, 13 and 23")}."
                    );
        Table[] Moduli(string key) => Three(key, item => Samples.PositiveAgainstTemperature(item, key, Dimension.Stress));
        Table[] young = Moduli("young"),
            shear = Moduli("shear"),
            poisson = Three("poisson", item => Samples.AgainstTemperature(item, "poisson", Dimension.None, double.IsFinite, "a number"));
        Material At(double temperature)
        {
            Vec3 Of(Table[] tables) => new(tables[0].At(temperature), tables[1].At(temperature), tables[2].At(temperature));
            return AnisotropicElastic.Orthotropic(Of(young), Of(poisson), Of(shear));
        }

        double[] temperatures = [.. young.Concat(poisson).Concat(shear).Where(table => table.X.Length > 1).SelectMany(table => table.X)];
        if (!temperatures.DefaultIfEmpty().All(temperature => At(temperature).IsStable()))
            throw node.Fault("These elastic constants give no positive stiffness.", "Check the order of Poisson's ratios: 12, 13 and 23.");
        return temperatures.Length > 0 ? new TemperatureDependent(At, temperatures[0]) : At(0);
    }

    /// <summary>Only a coefficient that varies depends on the temperature that it is reckoned from.</summary>
    private static Expansion? ReadExpansion(CaseNode node)
    {
        if (node.Find("expansion") is not { } given)
            return node.Find("expansion-from") is { } stray
                ? throw stray.Fault("The material has no 'expansion'.", "Add it, or remove 'expansion-from'.")
                : null;
        Table coefficient = Samples.AgainstTemperature(given, "expansion", Dimension.Kelvin.Power(-1), double.IsFinite, "a number");
        return new Expansion(
            coefficient,
            (coefficient.X.Length > 1 ? node["expansion-from"] : node.Find("expansion-from"))?.Temperature() ?? 0
        );
    }

    private static Table[] ReadConductivity(CaseNode node)
    {
        bool directed = node is { IsScalar: false, IsList: false } && node.Find("along-axes") is not null;
        List<CaseNode> items = directed ? node.Allow("along-axes")["along-axes"].Items() : [node];
        return items.Count is 1 or 3
            ? [.. items.Select(item => Samples.PositiveAgainstTemperature(item, "conductivity", Conductivity))]
            : throw node.Fault("A material has three axes.", "Give a conductivity for each.");
    }
}
