using ContactFem.Meshing.Input;

namespace ContactFem.Tests.Faults;

/// <summary>Expected: the limits that the page on commands states.</summary>
public sealed class LimitTests : DeckWorkspace
{
    private const string Step = "*STEP\n*STATIC\n*END STEP\n";

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        string levels = Repeat(30, i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}, *a{i}]\n");
        Refuses(Write("case.yaml", $"format: 1\na0: &a0 [1]\n{levels}? *a30\n: 1\n"), "more than 1,000,000 values");
    }

    [Fact]
    public void An_alias_inside_its_own_anchor_is_refused() =>
        Refuses(Write("case.yaml", "format: 1\nsteps: &a [*a]\n"), "no finished anchor");

    [Fact]
    public void Deep_brackets_are_refused() =>
        Refuses(Write("case.yaml", $"format: 1\nsteps: {new string('[', 100_000)}\n"), "nested more than 100");

    [Fact]
    public void Depth_through_aliases_is_refused() =>
        Refuses(
            Write("case.yaml", $"format: 1\na0: &a0 [1]\n{Repeat(200, i => $"a{i + 1}: &a{i + 1} [*a{i}]\n")}"),
            "nested more than 100"
        );

    [Fact]
    public void A_huge_case_is_refused() => Refuses(Write("case.yaml", new string('#', Limits.YamlBytes + 1)), "limit of 4 MB");

    [Fact]
    public void A_long_chain_of_parameters_is_refused() =>
        Refuses(Write("case.yaml", $"format: 1\nparameters:\n{Repeat(50_000, i => $"  p{i}: $p{i + 1}\n")}  p50000: 1\n"), "too deeply");

    [Fact]
    public void Includes_that_multiply_are_refused()
    {
        for (int i = 0; i < 30; i++)
            Write($"{i}.inp", Repeat(3, _ => $"*INCLUDE, INPUT={i + 1}.inp\n"));
        Write("30.inp", "** Nothing.\n");
        Refuses(Path.Combine(Folder, "0.inp"), "includes more than 10,000 files");
    }

    [Fact]
    public void A_long_chain_of_sets_is_refused()
    {
        string sets = Repeat(20_000, i => $"*NSET, NSET=S{i}\nS{i + 1}\n");
        Refuses(
            Write("job.inp", $"{UnitCube}{DeckText.Steel}{sets}*NSET, NSET=S20000\n1\n*BOUNDARY\nS0, 1\n{Step}"),
            "nested more than 100"
        );
    }

    [Fact]
    public void A_vast_range_is_refused()
    {
        const string Range = "*NODE\n9000000000, 5, 5, 5\n*NSET, NSET=S, GENERATE\n1, 9000000000\n*BOUNDARY\nS, 1\n";
        Refuses(Write("job.inp", UnitCube + DeckText.Steel + Range + Step), "more than 20,000,000 numbers");
    }

    private static string Repeat(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(line));

    private void Refuses(string file, string cause)
    {
        CommandResult result = Run(file);
        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Messages);
    }
}
