using static ContactFem.Tests.Support.DeckText;

namespace ContactFem.Tests.Decks;

/// <summary>Expected values are closed forms, named in each test.</summary>
public sealed class DeckElementTests : DeckWorkspace
{
    /// <summary>Timoshenko's cantilever: F L³ / 3EI + F L / κGA.</summary>
    [Theory]
    [InlineData("C3D20R", 2, 0.01)]
    [InlineData("C3D20", 1, 0.01)]
    [InlineData("C3D8I", 1, 0.01)]
    [InlineData("C3D8R", 8, 0.03)]
    public void A_cantilever_bends_without_locking_or_hourglassing(string type, int across, double tolerance)
    {
        CommandResult result = Job(
            Box("A", type, [40, across, 2], [20, 1, 1])
                + Steel
                + """
                *NODE, NSET=TIP
                90001, 20, 0.5, 0.5
                *RIGID BODY, NSET=AX1, REF NODE=90001
                *STEP
                *STATIC
                *BOUNDARY
                AX0, 1, 3
                *CLOAD
                TIP, 2, 1
                *NODE PRINT, NSET=TIP
                U
                *END STEP
                """
        );
        Close.Within(tolerance, 8000 * 4 / E + 20 * 1.2 * 2.6 / E, result.Last("displacements")[0][2]);
    }

    /// <summary>
    /// The elastica under an end moment is a circle: a quarter turn puts the tip at 2L/π along both axes, under M = EIπ/2L.
    /// </summary>
    [Theory]
    [InlineData("C3D20R", 3)]
    [InlineData("C3D8I", 3)]
    [InlineData("CPS8R", 2)]
    public void A_strip_rolls_into_a_circle(string type, int dimension)
    {
        CommandResult result = Job(
            Box("A", type, new[] { 40, 2, 1 }[..dimension], [100, 1, 1])
                + Steel.Replace("0.3", "0")
                + """
                *NODE, NSET=TIP
                90001, 100, 0.5
                90002, 100, 0.5
                *RIGID BODY, NSET=AX1, REF NODE=90001, ROT NODE=90002
                *STEP, NLGEOM
                *STATIC
                0.1, 1
                *BOUNDARY
                AX0, 1, 3
                90002, 1, 2
                90002, 3, 3, 1.5707963
                *NODE PRINT, NSET=TIP
                U, RF
                *END STEP
                """
        );
        Close.Within(2e-3, 200 / Math.PI - 100, result.Last("displacements")[0][1]);
        Close.Within(2e-3, 200 / Math.PI, result.Last("displacements")[0][2]);
        Close.Within(5e-3, E / 12 * Math.PI / 200, result.Last("forces")[1][3]);
    }
}
