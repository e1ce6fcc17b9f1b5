using ContactFem.Numerics.Dense;

namespace ContactFem.Numerics.Backends;

/// <summary>The matrix product of a native BLAS, where it is large enough to be worth waking the library's threads.</summary>
internal sealed unsafe class CblasProduct(Cblas.Gemm gemm, Action<int> setThreads) : IMatrixProduct
{
    public void MultiplyAdd(int m, int n, int k, double factor, Block a, Block b, Block c)
    {
        if ((long)m * n * k < 2_000_000)
        {
            ManagedProduct.Instance.MultiplyAdd(m, n, k, factor, a, b, c);
            return;
        }
        setThreads(Workers.Count);
        fixed (
            double* pa = a.Values,
                pb = b.Values,
                pc = c.Values
        )
            gemm(Cblas.ByRows, Cblas.AsStored, Cblas.AsStored, m, n, k, factor, pa, a.Stride, pb, b.Stride, 1, pc, c.Stride);
    }
}
