using System.Diagnostics;
using ContactFem.Formats.Frd;
using static ContactFem.Tests.Support.DeckText;

namespace ContactFem.Tests.Vibration;

/// <summary>Expected values, and the layout of the files, are those of CalculiX on the same deck, unless a test says otherwise.</summary>
public sealed class VibrationDeckTests : DeckWorkspace
{
    private const string Density = "*DENSITY\n8e-9\n";
    private const string Modes = "*STEP\n*FREQUENCY, STORAGE=YES\n12\n*END STEP\n";

    private static string Cantilever => Box("A", "C3D8I", [6, 1, 1], [30, 2, 3]) + Steel + Density + "*BOUNDARY\nAX0, 1, 3\n";

    [NeedsTheory(calculix: true)]
    [InlineData("C3D8", "", "")]
    [InlineData("C3D20R", "", "*DLOAD\nA, CENTRIF, 2e7, 0, 0, 0, 0, 0, 1\n")]
    [InlineData("C3D20", ", NLGEOM", "*CLOAD\nAX1, 1, -30\nAX1, 2, 2\n")]
    public void Modes_about_a_static_state_agree_with_those_of_CalculiX(string type, string finite, string loads)
    {
        string steps = $"*STEP{finite}\n*STATIC\n{loads}*END STEP\n*STEP, PERTURBATION\n*FREQUENCY\n6\n*NODE FILE\nU\n*END STEP\n";
        CommandResult ours = Both(Box("A", type, [6, 2, 1], [30, 2, 3]) + Steel + Density + "*BOUNDARY\nAX0, 1, 3\n" + steps);
        Assert.All(Frequencies(Folder).Zip(Frequencies(ours.Folder)), pair => Close.Within(1e-3, pair.First, pair.Second));
        Assert.Equal(6, Frequencies(ours.Folder).Length);
        Assert.Equal(Headings(Folder), Headings(ours.Folder));
    }

    [NeedsTheory(calculix: true)]
    [InlineData("*MODAL DAMPING\n1, 1, 0.02\n2, 12, 0.05\n*CLOAD\nAX1, 2, 3\n*CLOAD, LOAD CASE=2\nAX1, 3, -4\n")]
    [InlineData("*MODAL DAMPING, RAYLEIGH\n, , 300, 1e-6\n*DLOAD, LOAD CASE=2, AMPLITUDE=RISE\n6, P2, 2\n")]
    [InlineData("*MODAL DAMPING, RAYLEIGH\n, , 500, 0\n*BOUNDARY\nAX0, 3, 3, 0.2\n")]
    public void A_steady_response_agrees_with_that_of_CalculiX(string loads)
    {
        const string Rise = "*AMPLITUDE, NAME=RISE\n0, 0, 4000, 2\n";
        string sweep = $"*STEP\n*STEADY STATE DYNAMICS\n1000, 3000, 4, 2\n{loads}*NODE PRINT, NSET=AX1\nU\n*END STEP\n";
        CommandResult ours = Both(
            Box("A", "C3D20R", [6, 1, 2], [30, 2, 3]) + Steel + Density + Rise + "*BOUNDARY\nAX0, 1, 3\n" + Modes + sweep
        );
        double[][] expected = Rows(Folder, "displacements"),
            found = Rows(ours.Folder, "displacements");
        Assert.Equal(expected.Select(row => row[0]), found.Select(row => row[0]));
        double scale = expected.Max(row => row[1..].Max(Math.Abs));
        Assert.All(
            expected.SelectMany(row => row).Zip(found.SelectMany(row => row)),
            pair => Assert.Equal(pair.First, pair.Second, 1e-3 * scale)
        );
    }

    /// <summary>The expected values are those of modal superposition.</summary>
    [Fact]
    public void A_direct_solve_needs_no_modes_and_takes_the_damping_of_the_material()
    {
        double[][] Response(string before, string direct)
        {
            string sweep =
                $"*STEP\n*STEADY STATE DYNAMICS{direct}\n1500, 2000, 3\n*CLOAD\nAX1, 2, 1\n*NODE PRINT, NSET=AX1\nU\n*END STEP\n";
            return Rows(Job(Cantilever.Replace(Density, Density + "*DAMPING, STRUCTURAL=0.04\n") + before + sweep).Folder, "displacements");
        }

        Assert.All(Response(Modes, "").Zip(Response("", ", DIRECT")), rows => Close.Within(1e-4, rows.First[2], rows.Second[2]));
    }

    /// <summary>The expected displacement is that of a bar in tension.</summary>
    [Fact]
    public void Boundary_conditions_outlast_a_step_of_modes_and_loads_that_swing_do_not()
    {
        string deck =
            Box("A", "C3D8", [1, 1, 1], [1, 1, 1])
            + Steel
            + Density
            + "*BOUNDARY\nAX0, 1\n*STEP\n*FREQUENCY\n5, 1\n*BOUNDARY\nAY0, 2\n*END STEP\n"
            + "*STEP\n*STEADY STATE DYNAMICS\n10, 20, 2\n*CLOAD\nAX1, 1, 99\n*END STEP\n"
            + "*STEP\n*STATIC\n*BOUNDARY\nAZ0, 3\n*CLOAD\nAX1, 1, 5\n*NODE PRINT, NSET=AX1\nU\n*END STEP\n";
        CommandResult result = Job(deck);
        Assert.Equal(4, Frequencies(result.Folder).Length);
        Close.Within(1e-6, 20 / E, Rows(result.Folder, "displacements")[0][1]);
    }

    /// <summary>The expected frequency is that which the deck prints when it is run by itself. Its mass is in kilograms.</summary>
    [Fact]
    public void A_case_evaluates_the_modes_of_a_deck()
    {
        double[] printed = Frequencies(Job(Cantilever + Modes).Folder);
        const string Text = "format: 1\ndeck: {file: job.inp, units: {length: m, stress: Pa}}\nevaluate: {modes: {type: modes, step: 1}}";
        CommandResult result = Run(Write("case.yaml", Text)).Succeeded();
        Close.Within(1e-6, printed[0], result["modes.lowest"]);
        Close.Within(1e-6, 180 * 8e-9, result["modes.mass"]);
    }

    [Fact]
    public void A_free_body_has_no_response_at_no_frequency()
    {
        const string Sweep = "*STEP\n*STEADY STATE DYNAMICS\n0, 100, 3\n*CLOAD\nAX1, 1, 1\n*NODE PRINT, NSET=AX1\nU\n*END STEP\n";
        CommandResult result = Run(Write("job.inp", Box("A", "C3D8I", [6, 1, 1], [30, 2, 3]) + Steel + Density + Modes + Sweep));
        Assert.Equal(3, result.Status);
        Assert.Contains("no steady response at 0 Hz", result.Messages);
    }

    [Fact]
    public void A_steady_response_is_not_read_back_as_a_static_state_in_silence()
    {
        const string Sweep = "*STEP\n*STEADY STATE DYNAMICS\n100, 200, 2\n*CLOAD\nAX1, 2, 1\n*NODE FILE\nU\n*END STEP\n";
        string file = Path.Combine(Job(Cantilever + Modes + Sweep).Folder, "job.frd");
        Assert.Contains(FrdReader.Read(file, 1, default).Warnings, warning => warning.Contains("Step 2 is a response to loads that swing"));
    }

    [Theory]
    [InlineData("*STEP\n*FREQUENCY\n0\n*END STEP\n", "number of modes")]
    [InlineData("*STEP\n*STEADY STATE DYNAMICS\n1, 2\n*END STEP\n", "no modes to superpose")]
    [InlineData(Modes + "*STEP\n*STEADY STATE DYNAMICS, HARMONIC=NO\n1, 2\n*END STEP\n", "HARMONIC=NO")]
    [InlineData(Modes + "*STEP\n*STEADY STATE DYNAMICS\n2, 1\n*END STEP\n", "below the lowest")]
    [InlineData("*STEP\n*STATIC\n*CLOAD, LOAD CASE=2\nAX1, 1, 1\n*END STEP\n", "LOADCASE")]
    [InlineData("*STEP, PERTURBATION\n*STATIC\n*END STEP\n", "PERTURBATION")]
    [InlineData("*ELEMENT, TYPE=SPRINGA, ELSET=S\n99, 1, 13\n*SPRING, ELSET=S\n\n1.\n*STEP, NLGEOM\n*STATIC\n*END STEP\n", "can turn")]
    public void Bad_input_is_refused(string steps, string cause)
    {
        CommandResult result = Run(Write("job.inp", Cantilever + steps));
        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Messages);
    }

    /// <summary>The rows of numbers under each heading of the .dat file that has some words.</summary>
    private static double[][] Rows(string folder, string heading)
    {
        List<double[]> rows = [];
        bool inside = false;
        foreach (string line in File.ReadLines(Path.Combine(folder, "job.dat")).Select(line => line.Trim()).Where(line => line != ""))
        {
            inside = char.IsDigit(line[0]) ? inside : line.Contains(heading);
            if (inside && char.IsDigit(line[0]))
                rows.Add([.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(double.Parse)]);
        }
        return [.. rows];
    }

    private static double[] Frequencies(string folder) => [.. Rows(folder, "(RAD/TIME)").Select(row => row[3])];

    /// <summary>The lines that head the blocks of the .frd file, with their digits masked.</summary>
    private static IEnumerable<string> Headings(string folder) =>
        File.ReadLines(Path.Combine(folder, "job.frd"))
            .Where(line => line.StartsWith("    1P", StringComparison.Ordinal) || line.StartsWith("  100C", StringComparison.Ordinal))
            .Select(line => string.Concat(line.Select(c => char.IsDigit(c) ? '0' : c)));

    private CommandResult Both(string deck)
    {
        CommandResult ours = Job(deck);
        using Process ccx = Process.Start(
            new ProcessStartInfo(Needs.Calculix!, "job") { WorkingDirectory = Folder, RedirectStandardOutput = true }
        )!;
        ccx.StandardOutput.ReadToEnd();
        return ours;
    }
}
