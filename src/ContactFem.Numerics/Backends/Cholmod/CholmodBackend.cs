using ContactFem.Numerics.Dense;
using ContactFem.Numerics.Sparse;

namespace ContactFem.Numerics.Backends.Cholmod;

/// <summary>SuiteSparse's CHOLMOD, and the matrix product of OpenBLAS.</summary>
internal sealed unsafe class CholmodBackend : IBackend
{
    public const string Word = "cholmod";

    private CholmodBackend() { }

    public string Name => Word;

    public IMatrixProduct Product { get; } = new CblasProduct(CholmodLibrary.Gemm, CholmodLibrary.SetThreads);

    /// <summary>Null where CHOLMOD or OpenBLAS is not installed.</summary>
    public static CholmodBackend? TryCreate() => CholmodLibrary.Location is null ? null : new CholmodBackend();

    public ICondensation Condense(SymmetricMatrix matrix, SparseRows border) =>
        new CholmodCondensation(matrix, border, NativeLibraries.ThreadsFor(matrix));
}
