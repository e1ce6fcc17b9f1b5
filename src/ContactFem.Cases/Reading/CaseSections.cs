using ContactFem.Meshing.Input;
using YamlDotNet.RepresentationModel;

namespace ContactFem.Cases.Reading;

/// <summary>The top-level keys of a document, under one set of parameter values.</summary>
internal sealed class CaseSections(CaseDocument document, ParameterScope scope)
{
    private readonly Dictionary<string, DocumentEntry> replaced = [];

    public CaseNode this[string key] =>
        Find(key) ?? throw (Find("mesh")?.Origin ?? new Origin(document.Path)).Fault($"The case has no '{key}'.", $"Add '{key}: ...'.");

    public ParameterScope Parameters => scope;

    public CaseNode? Find(string key) => Raw(key) is { } entry ? CaseNode.Of(entry, scope) : null;

    public DocumentEntry? Raw(string key) => replaced.GetValueOrDefault(key) ?? document.Sections.GetValueOrDefault(key);

    /// <summary>A node inside a section.</summary>
    public CaseNode Inner(string section, YamlNode node, string name) => new(node, Raw(section)!.File, name, scope);

    /// <summary>For this reading alone, puts what a short form stands for in place of a section.</summary>
    public void Replace(string key, YamlNode value) =>
        replaced[key] = new DocumentEntry(Raw(key)?.Key ?? new YamlScalarNode(key), value, Raw(key)?.File ?? document.Path);
}
