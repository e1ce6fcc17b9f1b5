using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;
using ContactFem.Formats;
using ContactFem.Formats.Inp;
using ContactFem.Mechanics.Modelling;
using ContactFem.Meshing.Input;
using ContactFem.Numerics;

namespace ContactFem.Cases.Foreign;

/// <summary>
/// Reads the 'deck' or the 'results' of a case. While their settings stay the same, so does the object, and a deck is solved once.
/// </summary>
internal sealed class ForeignReader(CaseDocument document, Profile profile)
{
    public const string DeckSection = "deck",
        ResultsSection = "results";

    private readonly ResultFiles files = new(profile);
    private (object Key, ForeignSteps Steps)? latest;

    /// <summary>Null for a case that has neither.</summary>
    public ForeignCase? Read(CaseSections sections, FaultList faults)
    {
        if ((sections.Find(DeckSection) ?? sections.Find(ResultsSection)) is not { } node)
            return null;
        bool isDeck = sections.Find(DeckSection) is not null;
        string[] own = ["mesh", CrackReader.Section, Submodel.Section, .. ModelReader.Sections];
        foreach (string key in isDeck ? [ResultsSection, .. own] : own.Except(["model", "thickness"]))
            if (sections.Find(key) is { } stray)
                throw stray.Fault(
                    $"A case with {node.Name} takes its model and steps from there, and cannot have {stray.Name}.",
                    $"Remove one of the two.{(isDeck ? "" : " To drive a mesh by results, name them under 'submodel'.")}"
                );
        List<string> warnings = [];
        node.Allow(isDeck ? ["file", "units", "set"] : [.. ResultFiles.Keys, "friction"]);
        var units = ForeignUnits.Read(node, warnings);
        return new ForeignCase(
            isDeck ? ReadDeck(node, sections.Parameters, units) : ReadResults(node, sections, units),
            sections,
            warnings,
            faults
        );
    }

    private ForeignSteps Kept(object key, Func<ForeignSteps> read)
    {
        if (!key.Equals(latest?.Key))
            latest = (key, read());
        return latest!.Value.Steps;
    }

    private ForeignSteps ReadDeck(CaseNode node, ParameterScope scope, ForeignUnits units)
    {
        string path = node["file"].Path();
        var known = document.DeckParameters(path, node["file"].Origin).Values;
        object Number(Quantity value) => double.Parse(units.Number(value).ToString("G14"));
        SortedDictionary<string, object> settings = new(StringComparer.Ordinal);
        foreach (var (name, value) in node.Find("set")?.Entries() ?? [])
        {
            settings[name] =
                !known.TryGetValue(name, out object? old)
                    ? throw value.Fault($"The deck has no *PARAMETER '{name}'.", Spelling.Suggest(name, known.Keys))
                : old is string ? value.Text()
                : Number(value.Quantity());
        }
        foreach (string name in scope.Names.Intersect(known.Keys).Except(settings.Keys).ToList())
            settings[name] = known[name] is string ? scope.Text(name, node.Origin).Text : Number(scope.Value(name, node.Origin));
        return Kept(
            (path, units, string.Join('\n', settings)),
            () =>
            {
                using Profile.Phase phase = profile.Time("read the deck");
                var deck = Deck.Read(path, node["file"].Origin, new DeckParameters(settings));
                return new SolvedDeck(deck, path, units);
            }
        );
    }

    private ForeignSteps ReadResults(CaseNode node, CaseSections sections, ForeignUnits units)
    {
        ForeignResults results = files.Read(node, units);
        CaseNode? kind = sections.Find("model"),
            thickness = sections.Find("thickness");
        Section section =
            kind is null && thickness is null
                ? new Section(results.Mesh.Dimension == 3 ? Idealisation.Solid : Idealisation.PlaneStrain)
                : ModelReader.ReadSection(kind ?? sections.Inner("thickness", "plane-strain", "'model'"), thickness);
        if (section.Dimension != results.Mesh.Dimension)
            throw (kind ?? thickness)!.Fault($"The results have {results.Mesh.Dimension} dimensions.", "Correct or remove this key.");
        double? friction = node.Find("friction")?.NotNegative(Dimension.None);
        return Kept((results, units, section, friction), () => new ImportedResults(results, units, section, friction, node.Origin));
    }
}
