using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Waves;

/// <summary>The rows B of a sector's contacts in a wave. A row that reaches into other sectors feels their phase.</summary>
/// <param name="lead">exp(i phase) of the next sector.</param>
internal sealed class WaveRows(ContactSprings contacts, Complex lead)
{
    /// <summary>True for a row that depends on the phase.</summary>
    public static bool Crosses(ContactSprings contacts, int row) => Parts(contacts, row).Any();

    /// <summary>The entries of a row. A displacement may have several.</summary>
    public IEnumerable<(int Dof, Complex Factor)> Terms(int row) =>
        contacts
            .Terms(row)
            .Select(term => (term.Dof, (Complex)term.Factor))
            .Concat(Parts(contacts, row).SelectMany(part => part.Terms.Select(term => (term.Dof, Excess(part) * term.Factor))));

    /// <summary>B u: the opening or the sliding of each row.</summary>
    public Complex[] Watch(ComplexVector u)
    {
        Complex[] rows = u.Map(contacts.Watch).ToArray();
        foreach (var (p, point) in contacts.Points.Index())
            foreach (RowPart part in point.Beyond)
                rows[p * contacts.Dimension + part.Axis] +=
                    Excess(part) * new Complex(Term.Sum(part.Terms, u.Real), Term.Sum(part.Terms, u.Imaginary));
        return rows;
    }

    /// <summary>Bᴴ f: the nodal forces of forces in the rows.</summary>
    public ComplexVector Spread(Complex[] forces, int length)
    {
        ComplexVector nodal = ComplexVector.Of(forces).Map(part => contacts.Spread(part, length));
        foreach (var (p, point) in contacts.Points.Index())
        {
            foreach (RowPart part in point.Beyond)
            {
                Complex force = Complex.Conjugate(Excess(part)) * forces[p * contacts.Dimension + part.Axis];
                foreach (var (dof, factor) in part.Terms)
                {
                    nodal.Real[dof] += factor * force.Real;
                    nodal.Imaginary[dof] += factor * force.Imaginary;
                }
            }
        }
        return nodal;
    }

    private static IEnumerable<RowPart> Parts(ContactSprings contacts, int row) =>
        contacts.Points[row / contacts.Dimension].Beyond.Where(part => part.Axis == row % contacts.Dimension);

    /// <summary>The factor on a part, beyond the one that the real row has it with.</summary>
    private Complex Excess(RowPart part) =>
        Enumerable.Repeat(part.Ahead > 0 ? lead : Complex.Conjugate(lead), Math.Abs(part.Ahead)).Aggregate(Complex.Multiply) - 1;
}
