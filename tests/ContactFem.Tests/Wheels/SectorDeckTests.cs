using System.Diagnostics;

namespace ContactFem.Tests.Wheels;

public sealed class SectorDeckTests : Workspace
{
    private const string Selection = "*SELECT CYCLIC SYMMETRY MODES, NMIN=0, NMAX=3\n";

    [NeedsFact(calculix: true)]
    public void The_eigenvalues_and_their_table_are_those_of_CalculiX()
    {
        string deck = Deck($"*FREQUENCY\n6\n{Selection}*NODE PRINT, NSET=TIP0\nU\n");
        using (
            Process ccx = Process.Start(
                new ProcessStartInfo(Needs.Calculix!, "job") { WorkingDirectory = Folder, RedirectStandardOutput = true }
            )!
        )
            ccx.StandardOutput.ReadToEnd();
        static string[] Rows(string folder) =>
            [.. File.ReadLines(Path.Combine(folder, "job.dat")).Where(line => line.Length == 80 && int.TryParse(line[..5], out _))];
        string[] expected = Rows(Folder);
        string[] found = Rows(Run(deck).Succeeded().Folder);
        Assert.Equal(24, expected.Length);
        Assert.Equal(expected.Select(row => row[..16]), found.Select(row => row[..16]));
        Assert.All(expected.Zip(found), pair => Close.Within(1e-5, double.Parse(pair.First[48..64]), double.Parse(pair.Second[48..64])));
    }

    [Theory]
    [InlineData("*STATIC\n" + Selection, "no effect in this step")]
    [InlineData("*FREQUENCY\n6\n*SELECT CYCLIC SYMMETRY MODES, NMIN=2, NMAX=1\n", "one range of nodal diameters")]
    [InlineData("*FREQUENCY\n6\n*SELECT CYCLIC SYMMETRY MODES, NMAX=4\n", "no more than 3")]
    [InlineData("*FREQUENCY\n6\n" + Selection + "*END STEP\n*STEP\n*STEADY STATE DYNAMICS\n1, 2\n", "cannot superpose")]
    public void A_selection_that_cannot_act_is_refused(string step, string cause) => Assert.Contains(cause, Run(Deck(step)).Messages);

    /// <summary>The reach is wide, as in CalculiX's own decks. That program holds no node of the cut that follows.</summary>
    private string Deck(string step) =>
        Write(
            "job.inp",
            $"{new WheelMesh { Solid = true }}{DeckText.Steel}*DENSITY\n8e-9\n*SOLID SECTION, ELSET=ALL, MATERIAL=STEEL\n"
                + "*BOUNDARY\nSEAT, 1, 3\n"
                + "*TIE, CYCLIC SYMMETRY, NAME=CUTS, POSITION TOLERANCE=100\nCUTA, CUTB\n*CYCLIC SYMMETRY MODEL, N=6\n0, 0, 0, 0, 0, 1\n"
                + $"*STEP\n{step}*END STEP\n"
        );
}
