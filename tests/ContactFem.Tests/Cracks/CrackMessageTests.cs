namespace ContactFem.Tests.Cracks;

public sealed class CrackMessageTests : CrackWorkspace
{
    private const string Outside = """Point(8) = {60, 0, 0}; Point(9) = {70, 0, 0}; Line(9) = {8, 9}; Physical Curve("other") = {9};""",
        Loose = """Point(8) = {10, 9, 0}; Point(9) = {20, 9, 0}; Line(9) = {8, 9}; Physical Curve("other") = {9};""",
        Through =
            """
                Point(8) = {0, -30, 0}; Line(8) = {1, 8}; Line(9) = {8, 2}; Curve{8, 9} In Surface{1}; Physical Curve("other") = {8, 9};
                """;

    [NeedsTheory(gmsh: true)]
    [InlineData("cracks: {c: {face: crak}}", "", "no region 'crak' for the face of the crack 'c'")]
    [InlineData("cracks: {c: {friction: 0.3}}", "", "exactly one of 'face' and 'insert'")]
    [InlineData("cracks: {c: {face: other}}", Outside, "lies outside the body")]
    [InlineData("cracks: {c: {face: other}}", Loose, "the cells do not follow it")]
    [InlineData("cracks: {c: {face: other}}", Through, "has no front: its face 'other' cuts right through")]
    [InlineData("cracks: {c: {face: left}}", "", "has no front: its face 'left' lies on the boundary")]
    [InlineData("cracks: {c: {face: plate}}", "", "needs a curve")]
    [InlineData("cracks: {c: {face: crack}, d: {face: crack}}", "", "overlaps another")]
    [InlineData("cracks: {}", "", "has no cracks")]
    [InlineData("materials: {steel: {young: 200 GPa, poisson: 0.3, plasticity: {yield-stress: 300 MPa}}}", "", "K has no meaning")]
    [InlineData(
        "evaluate: {k: {type: stress-intensity, crack: c, step: s, fit: {from: 1 mm, to: 0.5 mm}}}",
        "",
        "'to' is 0.5 mm, but must be above 'from'"
    )]
    [InlineData("evaluate: {k: {type: crack-path, crack: c, step: s}}", "", "more than one tip")]
    public void A_crack_that_cannot_be_used_is_refused_with_its_reason(string text, string geometry, string cause)
    {
        var fault = Refusal(Plate(text, geometry), "size=0.2 mm");
        Assert.Contains(cause, fault.Cause);
        Assert.True(fault.Origin.Line > 0);
    }

    [NeedsTheory(gmsh: true)]
    [InlineData("validation-cases/cracks/edge-crack.yaml", "length=90 mm")]
    [InlineData("examples/pad-crack.yaml", "depth=3 mm")]
    public void A_crack_that_runs_out_of_the_far_side_is_refused(string file, string setting) =>
        Assert.Contains("part of its face lies outside the body", Refusal(InCheckout(file), setting).Cause);

    [NeedsTheory(gmsh: true)]
    [InlineData("size=0.4 mm", "", "too coarse")]
    [InlineData("size=0.1 mm", "Mesh.ElementOrder = 1;", "first order")]
    [InlineData("size=0.1 mm", "Mesh.ElementOrder = 1;", "methods disagree")]
    [InlineData("stress=-100 MPa", "", "pass through each other")]
    public void A_doubtful_K_comes_with_a_warning(string setting, string geometry, string warning) =>
        Assert.Contains(warning, Run(Plate("", geometry), setting).Succeeded().Messages);
}
