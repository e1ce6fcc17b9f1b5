namespace ContactFem.Numerics.Backends;

/// <summary>The constants of the C interface to the BLAS.</summary>
internal static class Cblas
{
    public const int ByRows = 101,
        ByColumns = 102,
        AsStored = 111,
        Transposed = 112,
        Lower = 122,
        NonUnit = 131,
        Left = 141;

    public unsafe delegate void Gemm(
        int layout,
        int transposeA,
        int transposeB,
        int m,
        int n,
        int k,
        double alpha,
        double* a,
        int lda,
        double* b,
        int ldb,
        double beta,
        double* c,
        int ldc
    );
}
