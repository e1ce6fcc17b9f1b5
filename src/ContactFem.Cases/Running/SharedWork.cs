using ContactFem.Cases.Reading;
using ContactFem.Cases.Sections;
using ContactFem.Cases.Solving;
using ContactFem.Mechanics.Statics;

namespace ContactFem.Cases.Running;

/// <summary>
/// What the runs of one case hand on to each other, one after another: the mesh, the pairing and the condensed stiffness.
/// </summary>
internal sealed class SharedWork : IDisposable
{
    private readonly RunOptions options;

    /// <summary>For each geometry that a search comes back to, the reader that holds its mesh.</summary>
    private readonly Dictionary<string, CaseReader> revisited = [];

    public SharedWork(CaseDocument document, RunOptions options, Profile profile)
    {
        this.options = options;
        Document = document;
        Profile = profile;
        Meshes = new MeshSource(options.AllowShell, profile);
        Reader = new(document, Meshes, profile, options.Extensions, options.Dialect);
        Solutions = new SolutionCache(options, profile);
        Surroundings = new Surroundings { IsForced = options.Solving.KeepsSurroundings };
    }

    public CaseDocument Document { get; }

    public Profile Profile { get; }

    public CaseReader Reader { get; }

    /// <summary>Those of <see cref="Reader"/>.</summary>
    public MeshSource Meshes { get; }

    public SolutionCache Solutions { get; }

    /// <summary>Of the crack that is being grown.</summary>
    public Surroundings Surroundings { get; }

    /// <summary>A reader with no mesh in its cache.</summary>
    public CaseReader NewReader() =>
        new(Document, new MeshSource(options.AllowShell, Profile), Profile, options.Extensions, options.Dialect);

    public CaseReader Revisit(string geometry) => revisited.GetValueOrDefault(geometry) ?? (revisited[geometry] = NewReader());

    /// <summary>Lets go of all that a run's variants have kept.</summary>
    public void EndVariants()
    {
        revisited.Clear();
        Solutions.KeepOnlyOwn();
        Surroundings.Dispose();
    }

    public void Dispose() => Solutions.Dispose();
}
