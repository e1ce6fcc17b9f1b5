using ContactFem.Cases.Evaluators;
using ContactFem.Cases.Foreign;
using ContactFem.Mechanics.Materials;
using ContactFem.Mechanics.Modelling;
using ContactFem.Meshing;
using ContactFem.Meshing.Cracks;
using ContactFem.Meshing.Input;
using ContactFem.Numerics;

namespace ContactFem.Cases.Reading;

/// <summary>A case under one set of parameter values. One that only evaluates tables has no model.</summary>
internal sealed record Case(
    string Path,
    string Title,
    string? Source,
    IReadOnlyList<string> Assumptions,
    ParameterScope Parameters,
    Model? Model,
    IReadOnlyDictionary<string, Evaluator> Evaluators,
    IReadOnlyList<Expectation> Expectations
)
{
    /// <summary>True for a validation, which is scored against experiments. What any other case expects must hold.</summary>
    public bool IsScored { get; init; }

    /// <summary>The constants that were fitted, and to what.</summary>
    public IReadOnlyList<string> Fitted { get; init; } = [];

    /// <summary>Null for a case without cracks.</summary>
    public CrackedMesh? Cracked { get; init; }

    /// <summary>The deck or the results that the model and its steps come from; null where they are the case's own.</summary>
    public ForeignCase? Foreign { get; init; }

    /// <summary>Null for a deck that is run by itself.</summary>
    public CaseDocument? Document { get; init; }
}

/// <summary>Reads a document into a case, as often as its parameters change.</summary>
internal sealed class CaseReader(CaseDocument document, MeshSource meshes, Profile profile, Extensions extensions)
{
    private readonly CrackReader cracks = new(profile);
    private readonly ForeignReader foreigners = new(document, profile);
    private readonly ResultFiles drivers = new(profile);

    /// <param name="withExpectations">False for the trials of a search, whose results nothing is expected of.</param>
    /// <param name="mesh">Stands in for the one that the case names.</param>
    public Case Read(ParameterScope scope, bool withExpectations = true, Mesh? mesh = null)
    {
        using Profile.Phase phase = profile.Time("read the case");
        var sections = new CaseSections(document, scope);
        var faults = new FaultList();
        var materials = extensions.ReadMaterials(sections, faults);
        ForeignCase? foreign = foreigners.Read(sections, faults);
        if (foreign is not null)
            faults.ThrowIfAny();
        var (model, cracked) = foreign is null ? ReadModel(sections, materials, faults, mesh) : (foreign.Model, null);
        var evaluators = EvaluatorTypes.Read(sections.Find("evaluate"), model, scope, faults, cracked?.Cracks, extensions);
        faults.ThrowIfAny();
        if ((model is null || foreign?.Steps is ImportedResults) && evaluators.Count == 0)
            throw new Origin(document.Path).Fault(
                "The case has nothing to solve or evaluate.",
                "Add a mesh with steps, or an evaluator on a table or on results."
            );
        var expectations = faults.Entries(
            withExpectations ? sections.Find("expect") : null,
            (key, node) => Expectation.Read(key, node, evaluators)
        );
        faults.ThrowIfAny();
        return new Case(
            document.Path,
            sections.Find("title")?.Literal() ?? Path.GetFileNameWithoutExtension(document.Path),
            sections.Find("source")?.Literal(),
            [.. (sections.Find("assumptions")?.OneOrMore() ?? []).Select(item => item.Literal())],
            scope,
            model,
            evaluators,
            [.. expectations.Values]
        )
        {
            IsScored = sections.Find("kind")?.Choose("kind of case", "verification", "validation") == "validation",
            Fitted = [.. (sections.Find("fitted")?.OneOrMore() ?? []).Select(item => item.Literal())],
            Cracked = cracked,
            Foreign = foreign,
            Document = document,
        };
    }

    private (Model? Model, CrackedMesh? Cracked) ReadModel(
        CaseSections sections,
        IReadOnlyDictionary<string, Material> materials,
        FaultList faults,
        Mesh? mesh
    )
    {
        if (sections.Find("mesh") is not { } meshNode)
        {
            string[] needMesh = [.. ModelReader.Sections, CrackReader.Section, Submodel.Section];
            return needMesh.Select(sections.Find).OfType<CaseNode>().FirstOrDefault() is { } stray
                ? throw stray.Fault($"The case has {stray.Name} but no 'mesh'.", "Add 'mesh: {file: ...}'.")
                : default;
        }
        Section? section = faults.Try<Section?>(() => ModelReader.ReadSection(sections["model"], sections.Find("thickness")));
        mesh ??= section is null ? null : faults.Try(() => meshes.Read(meshNode, section.Value.Dimension));
        faults.ThrowIfAny();
        CrackedMesh? cracked = cracks.Open(mesh!, sections.Find(CrackReader.Section), faults);
        Submodel? submodel = sections.Find(Submodel.Section) is null ? null : new Submodel(sections, mesh!, drivers);
        Func<Model, Model> withFrictions = extensions.TakeFrictions(sections, faults);
        Model model = withFrictions(new ModelReader(cracked?.Mesh ?? mesh!, faults).Read(sections, section!.Value, materials));
        model = submodel?.Tie(model) ?? model;
        return (cracked is null ? model : CrackReader.Close(model, sections[CrackReader.Section], cracked), cracked);
    }
}
