using ContactFem.Cases.Reading;
using ContactFem.Mechanics.Statics;
using ContactFem.Meshing.Input;
using ContactFem.Numerics;

namespace ContactFem.Cases.Running;

/// <summary>
/// One run of a case or a deck: read and checked when it is opened, then solved. Its results can be read until it is disposed.
/// </summary>
internal interface IRun : IDisposable
{
    Profile Profile { get; }

    Case Case { get; }

    /// <summary>Null where no step is static.</summary>
    Discretisation? Layout { get; }

    /// <summary>Those that need no solve.</summary>
    IReadOnlyList<string> Warnings { get; }

    /// <exception cref="InputException">The file has faults that need no solve.</exception>
    static IRun Open(string path, RunOptions options) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".inp" => new DeckRun(path, options),
            ".geo" or ".msh" or ".csv" => throw new Origin(path).Fault(
                "This is neither a case nor a deck.",
                "Name a .yaml or .inp file. Meshes and tables are named inside a case."
            ),
            _ => new CaseRun(path, options),
        };

    RunOutcome Execute();
}
