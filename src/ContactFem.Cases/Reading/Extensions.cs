using ContactFem.Cases.Evaluators;
using ContactFem.Mechanics.Materials;
using ContactFem.Mechanics.Modelling;
using ContactFem.Meshing.Input;
using YamlDotNet.RepresentationModel;

namespace ContactFem.Cases.Reading;

/// <summary>The materials, friction laws and evaluators that a user's assemblies add, each by its name in a case.</summary>
internal sealed class Extensions
{
    public const string Constants = "constants";

    private const string Law = "law";

    /// <summary>Each is given its entry, and a material with the density and the other properties that any may have.</summary>
    public Dictionary<string, Func<CaseNode, Material, Material>> Materials { get; } = [];

    public Dictionary<string, Func<CaseNode, FrictionFunction>> Frictions { get; } = [];

    public Dictionary<string, Func<CaseNode, EvaluatorScope, Evaluator>> Evaluators { get; } = [];

    /// <summary>The assemblies' files.</summary>
    public List<string> Files { get; } = [];

    public OrderedDictionary<string, Material> ReadMaterials(CaseSections sections, FaultList faults)
    {
        CaseNode? section = sections.Find("materials");
        return faults.Entries(
            section,
            (name, node) => node.Find(Law) is null ? MaterialReader.Read(node) : ReadMaterial(sections, name, node)
        );
    }

    /// <summary>Takes the laws out of the contacts, and returns what puts them into the model that is read.</summary>
    public Func<Model, Model> TakeFrictions(CaseSections sections, FaultList faults)
    {
        static bool HasLaw(YamlNode contact) =>
            contact is YamlMappingNode keys && keys.Children.TryGetValue("friction", out YamlNode? given) && given is YamlMappingNode;
        if (sections.Raw("contacts")?.Value is not YamlMappingNode contacts || !contacts.Children.Values.Any(HasLaw))
            return model => model;
        Dictionary<string, FrictionFunction?> laws = [];
        foreach (DocumentEntry contact in sections["contacts"].RawEntries().Where(contact => HasLaw(contact.Value)))
        {
            CaseNode node = sections["contacts"][contact.Key.Value!]["friction"];
            laws[contact.Key.Value!] = faults.Try(() => Choose(node.Allow(Law, Constants)[Law], "friction law", Frictions)(node));
        }
        var plain = laws.Keys.Select(name => (name, (YamlNode)YamlEdit.Changed(contacts[name], [], ("friction", "1"))));
        sections.Replace("contacts", YamlEdit.Changed(contacts, [], plain));
        ContactPair WithLaw(ContactPair pair) =>
            laws.GetValueOrDefault(pair.Name) is { } law ? pair with { Law = pair.Law with { Varying = law } } : pair;
        return model =>
            model.Steps.OfType<SweepStep>().FirstOrDefault() is { } sweep
                ? throw sweep.Origin.Fault("A sweep cannot follow a friction law of your own.", "Give each contact one coefficient.")
                : model with { Contacts = [.. model.Contacts.Select(WithLaw)] };
    }

    private static T Choose<T>(CaseNode node, string what, Dictionary<string, T> known) =>
        known.GetValueOrDefault(node.Text())
        ?? throw node.Fault(
            $"There is no {what} '{node.Text()}'.",
            known.Count > 0
                ? Spelling.Suggest(node.Text(), known.Keys)
                : "Name the assembly that holds it with --plugin. A case cannot load one."
        );

    private Material ReadMaterial(CaseSections sections, string name, CaseNode node)
    {
        node.Allow([Law, Constants, .. MaterialReader.CommonKeys]);
        YamlNode elastic = YamlEdit.Changed(
            sections.Raw("materials")!.Value[name],
            [Law, Constants, .. FatigueMaterial.Keys],
            ("young", "1 MPa"),
            ("poisson", "0")
        );
        return Choose(node[Law], "material law", Materials)(node, MaterialReader.Read(sections.Inner("materials", elastic, node.Name)));
    }
}
