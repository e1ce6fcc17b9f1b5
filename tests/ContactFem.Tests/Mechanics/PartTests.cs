using ContactFem.Cases.Running;
using static ContactFem.Tests.Support.DeckText;

namespace ContactFem.Tests.Mechanics;

public sealed class PartTests : Workspace
{
    /// <summary>Without Poisson's ratio, each ply of a stretched laminate has its own modulus times the strain, up to its face.</summary>
    [Fact]
    public void Stresses_are_not_averaged_between_plies_that_lie_differently()
    {
        string deck =
            Box("A", "C3D8", [1, 2, 1], [1, 2, 1])
            + """
                *ELSET, ELSET=CROSS
                2
                *SOLID SECTION, ELSET=CROSS, MATERIAL=STEEL, ORIENTATION=O
                *ORIENTATION, NAME=O
                0, 0, 1, 1, 0, 0
                *MATERIAL, NAME=STEEL
                *ELASTIC, TYPE=ENGINEERING CONSTANTS
                150000, 10000, 10000, 0, 0, 0, 5000, 5000,
                5000
                *STEP
                *STATIC
                *BOUNDARY
                AX0, 1, 3
                AX1, 1, 1, 0.001
                *END STEP
                """;
        Write("job.inp", deck);
        RunOutcome outcome = Solve(Write("case.yaml", "format: 1\ndeck: {file: job.inp, units: {length: mm, stress: MPa}}\n"));
        var mesh = outcome.Solution!.Mesh;
        int between = Enumerable.Range(0, mesh.Nodes.Length).First(node => mesh.CellsAt(node).Length == 2);
        Close.Within(1e-6, 150, outcome.Last().Fields.Stress(between, 0).XX);
        Close.Within(1e-6, 10, outcome.Last().Fields.Stress(between, 1).XX);
    }

    [Theory]
    [InlineData("material: iron", "material")]
    [InlineData("material: steel, thickness: 2 mm", "thickness")]
    [InlineData("material: steel, axes: {x: [1, 1]}", "axes")]
    [InlineData("material: steel, elements: reduced", "elements")]
    public void Parts_that_share_cells_must_agree(string second, string difference)
    {
        Write("mesh.inp", Box("A", "CPS8", [2, 1], [2, 1]) + "*ELSET, ELSET=END\n2\n");
        string text = $$$"""
            format: 1
            mesh: {file: mesh.inp}
            model: plane-stress
            materials: {steel: {young: 200 GPa, poisson: 0.3}, iron: {young: 170 GPa, poisson: 0.3}}
            parts: {ELSET/A: steel, END: { {{{second}}} }}
            supports: [{at: AX0, fix: [x, y]}]
            loads: {pull: {type: force, at: AX1, direction: x}}
            steps: [{name: pull, type: static, loads: {pull: 1 N}}]
            """;
        Assert.Contains($"overlap and differ in {difference}", Refusal(Write("case.yaml", text)).Cause);
    }
}
