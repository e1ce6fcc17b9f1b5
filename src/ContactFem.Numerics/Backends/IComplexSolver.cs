using System.Numerics;

namespace ContactFem.Numerics.Backends;

/// <summary>Solves complex symmetric equations that share one pattern, as those of a sweep of frequencies do.</summary>
internal interface IComplexSolver : IDisposable
{
    /// <param name="values">The upper triangle, in the order of the pattern.</param>
    /// <exception cref="FactorisationException">The matrix is singular, or the library failed.</exception>
    Complex[] Solve(Complex[] values, Complex[] load);
}
