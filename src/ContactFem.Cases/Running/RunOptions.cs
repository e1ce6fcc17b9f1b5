using ContactFem.Cases.Reading;
using ContactFem.Mechanics.Statics;
using ContactFem.Meshing;
using ContactFem.Meshing.Input;
using ContactFem.Numerics;
using ContactFem.Numerics.Backends;
using ContactFem.Numerics.Backends.Cholmod;
using ContactFem.Numerics.Backends.Embedded;
using ContactFem.Numerics.Backends.Pardiso;
using ContactFem.Numerics.Backends.Supernodal;

namespace ContactFem.Cases.Running;

internal sealed record RunOptions
{
    public const string Automatic = "auto";
    public const string HowToGetMkl =
        "Install conda-forge's mkl, and set CONTACTFEM_MKL to the folder that holds libmkl_rt.so. In a checkout, tools/setup does it.";
    public const string HowToGetCholmod =
        "Install SuiteSparse and OpenBLAS, or set CONTACTFEM_CHOLMOD to the folder that holds libcholmod.so.";

    public static IReadOnlyList<string> Solvers { get; } =
    [Automatic, PardisoBackend.Word, CholmodBackend.Word, EmbeddedBackend.Word, SupernodalBackend.Word];

    /// <summary>A cluster's allocation, or else the processors that this process may use.</summary>
    public static int DefaultThreads =>
        int.TryParse(UserCache.Variable("OMP_NUM_THREADS") ?? UserCache.Variable("SLURM_CPUS_PER_TASK"), out int given) && given > 0
            ? given
            : Environment.ProcessorCount;

    /// <summary>Texts of the form NAME=VALUE.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    public string Solver { get; init; } = Automatic;

    public int Threads { get; init; } = DefaultThreads;

    public bool AllowShell { get; init; }

    public Extensions Extensions { get; init; } = new();

    /// <summary>Is told what is being done, and roughly which share of the run is finished.</summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>Loads MKL beside the caller, if a model with this mesh is likely to want it.</summary>
    public void PreloadBackend(Mesh mesh)
    {
        if (Threads > 1 && (Solver == PardisoBackend.Word || (Solver == Automatic && IsSmall(mesh))))
            Mkl.Preload();
    }

    /// <param name="layout">What is to be solved; null for a small model.</param>
    public IBackend CreateBackend(Discretisation? layout) =>
        Solver switch
        {
            EmbeddedBackend.Word => new EmbeddedBackend(),
            SupernodalBackend.Word => new SupernodalBackend(),
            PardisoBackend.Word => PardisoBackend.TryCreate()
                ?? throw new Origin("--solver pardiso").Fault("Intel MKL was not found.", $"{HowToGetMkl} Or leave the option out."),
            CholmodBackend.Word => CholmodBackend.TryCreate()
                ?? throw new Origin("--solver cholmod").Fault("CHOLMOD was not found.", $"{HowToGetCholmod} Or leave the option out."),
            _ when layout is null || IsSmall(layout.Model.Mesh) => PardisoBackend.TryCreate()
                ?? CholmodBackend.TryCreate()
                ?? (IBackend)new EmbeddedBackend(),

            // Only PARDISO can halve a vast factor's memory.
            _ => (layout.FactorBytes > PardisoBackend.LargeFactor ? PardisoBackend.TryCreate() : null) ?? (IBackend)new SupernodalBackend(),
        };

    /// <summary>Up to this size any library factors within a second, and the choice hardly shows in a run's time.</summary>
    private static bool IsSmall(Mesh mesh) => mesh.DofCount <= (mesh.Dimension == 2 ? 20_000 : 5000);
}
