using System.Collections.Concurrent;
using ContactFem.Cases.Foreign;
using ContactFem.Formats.Inp;
using ContactFem.Meshing.Input;
using YamlDotNet.RepresentationModel;

namespace ContactFem.Cases.Reading;

/// <summary>A key of a case file with its value, and the file that holds them.</summary>
internal sealed record DocumentEntry(YamlScalarNode Key, YamlNode Value, string File);

/// <summary>The YAML of a case file, laid over that of the case that it is based on. No value is interpreted yet.</summary>
internal sealed class CaseDocument
{
    public const int Format = 1;

    public static readonly string[] Keys =
    [
        "format",
        "title",
        "source",
        "kind",
        "assumptions",
        "fitted",
        "based-on",
        "parameters",
        "mesh",
        "materials",
        .. ModelReader.Sections,
        CrackReader.Section,
        ForeignReader.DeckSection,
        ForeignReader.ResultsSection,
        Submodel.Section,
        "evaluate",
        "expect",
    ];

    private readonly ConcurrentDictionary<string, DeckParameters> decks = [];

    private CaseDocument(string path) => Path = path;

    public string Path { get; }

    public OrderedDictionary<string, DocumentEntry> Sections { get; } = [];

    public OrderedDictionary<string, DocumentEntry> Parameters { get; } = [];

    /// <summary>The case's file, and then each that it is based on.</summary>
    public List<(string Path, string Text)> Texts { get; } = [];

    public static CaseDocument Load(string path, Origin? namedAt = null) =>
        Parse(path, InputFile.ReadText(path, namedAt ?? new Origin(path), Limits.YamlBytes));

    /// <param name="path">What messages call the text, and what the paths in it are relative to.</param>
    public static CaseDocument Parse(string path, string text)
    {
        var document = new CaseDocument(path);
        document.Overlay(path, text);
        document.AdoptDeckParameters();
        return document;
    }

    /// <summary>The top of a case file or of a study file, whose format is one that this version reads.</summary>
    public static CaseNode Root(string path, string text, string name, ParameterScope scope) =>
        Root(path, YamlText.Parse(text, path), name, scope);

    public static CaseNode Root(string path, YamlNode yaml, string name, ParameterScope scope)
    {
        var root = new CaseNode(yaml, path, name, scope);
        CaseNode format = root["format"];
        if (format.Text() != Format.ToString())
            throw format.Fault(
                $"The format '{format.Text()}' is not one that this version reads.",
                $"Write 'format: {Format}', or use the version of ContactFem that the case was written for."
            );
        return root;
    }

    /// <summary>Those of a deck, as the deck gives them.</summary>
    public DeckParameters DeckParameters(string path, Origin namedAt) =>
        decks.GetOrAdd(path, _ => Formats.Inp.DeckParameters.Of(path, namedAt));

    /// <summary>The independent parameters of a deck are the case's too, unless the case sets them.</summary>
    private void AdoptDeckParameters()
    {
        if (!Sections.TryGetValue(ForeignReader.DeckSection, out DocumentEntry? entry))
            return;
        var deck = CaseNode.Of(entry, new ParameterScope([]));
        if (deck["file"].Literal().StartsWith('$'))
            return;
        DeckParameters declared = DeckParameters(deck["file"].Path(), deck["file"].Origin);
        foreach (string name in declared.Independent.Keys.Where(name => deck.Find("set")?.Find(name) is null))
            if (declared.Values[name] is var value && (value is not string word || char.IsLetter(word.FirstOrDefault())))
                Parameters.TryAdd(name, entry with { Value = YamlEdit.Word(FormattableString.Invariant($"{value}"), entry.Key) });
    }

    private void Overlay(string path, string text)
    {
        Texts.Add((path, text));
        CaseNode root = Root(path, text, "the case", new ParameterScope([]));
        if (root.Find("case") is { } study)
            throw study.Fault("This is a study, not a case.", "Run it with 'contactfem study'.");
        root.Allow(Keys);
        if (root.Find("based-on") is { } basis)
        {
            if (Texts.Exists(known => System.IO.Path.GetFullPath(known.Path) == System.IO.Path.GetFullPath(basis.Path())))
                throw basis.Fault("The case is based on itself.", "Remove 'based-on' from one file of the circle.");
            if (Texts.Count >= Limits.Nesting)
                throw basis.Fault(
                    $"More than {Limits.Nesting} cases are based on each other.",
                    "Look for a circle through a linked folder."
                );
            Overlay(basis.Path(), InputFile.ReadText(basis.Path(), basis.Origin, Limits.YamlBytes));
        }

        // What a case expects holds for its own parameters only.
        Sections.Remove("expect");
        foreach (DocumentEntry entry in root.RawEntries())
            Sections[entry.Key.Value!] = entry;
        foreach (DocumentEntry entry in root.Find("parameters")?.RawEntries() ?? [])
            Parameters[entry.Key.Value!] = entry;
    }
}
