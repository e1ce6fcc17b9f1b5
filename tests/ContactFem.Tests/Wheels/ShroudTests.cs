namespace ContactFem.Tests.Wheels;

public sealed class ShroudTests : WheelWorkspace
{
    /// <summary>The whole wheel, whose shrouds are an ordinary contact, is the reference.</summary>
    [Theory]
    [InlineData(false, "condensed", "dense")]
    [InlineData(false, "condensed", "sparse")]
    [InlineData(false, "newton", "dense")]
    [InlineData(true, "newton", "sparse")]
    public void A_shroud_bears_on_its_neighbour_as_on_the_whole_wheel(bool large, string equilibrium, string solver)
    {
        string steps = $$"""
            steps:
              - {name: run-up, type: static, increments: 2, large-displacements: {{(large ? "true" : "false")}}, loads: {spin: $speed} }
              - {name: modes, type: modal, count: 1}
            evaluate: {joint: {type: contact, contact: joint, step: run-up}, modes: {type: modes, step: modes} }
            """;
        CommandResult Solved(bool whole) =>
            Run(Wheel(new WheelMesh { Shrouded = true, Whole = whole }, steps), "--equilibrium", equilibrium, "--interface", solver)
                .Succeeded();
        var (sector, whole) = (Solved(false), Solved(true));
        Close.Within(1e-4, whole["joint.normal-force"] / 6, sector["joint.normal-force"]);
        Close.Within(1e-4, whole["joint.peak-pressure"], sector["joint.peak-pressure"]);
        Close.Within(2e-4, whole["modes.lowest"], sector["modes.lowest"]);
    }

    [Theory]
    [InlineData("points-on: against", "have its points on")]
    [InlineData("wear: {law: archard, surface: 1e-8 mm^2/N, against: 0 mm^2/N}", "change its shape by wear")]
    public void What_cannot_reach_into_another_sector_is_refused(string key, string cause)
    {
        string file = Wheel(new WheelMesh { Shrouded = true }, $"steps: [{RunUp}]");
        File.WriteAllText(file, File.ReadAllText(file).Replace("points-on: surface", key));
        Assert.Contains(cause, Refusal(file).Cause);
    }
}
