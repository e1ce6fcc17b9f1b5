namespace ContactFem.Tests.Converged;

public sealed class FarSlidingTests : DeckWorkspace
{
    /// <summary>By beam theory. The beam slopes, so the punch bears on its inner edge, and that is where the edge is found.</summary>
    [Theory]
    [InlineData(15, 4)]
    [InlineData(1, 4)]
    [InlineData(-3, 4)]
    [InlineData(12, 1)]
    public void A_punch_bends_a_cantilever_from_where_it_has_slid_to(double travel, int cells)
    {
        string file = Case(
            $$$"""
            model: plane-stress
            supports: [{at: beam-left, fix: [x, y]}, {at: punch-top, move-together: [x, y]}]
            contacts: {c: {surface: beam-top, against: punch-bottom}}
            loads: {p: {type: force, at: punch-top, direction: -y}, u: {type: displacement, at: punch-top, direction: x}}
            steps: [{name: a, type: static, loads: {p: 1 N, u: 0 mm}}, {name: s, type: static, loads: {u: {{{travel}}} mm}}]
            evaluate:
              c: {type: contact, contact: c, step: s}
              root: {type: stress, step: s, path: {from: [5 mm, 0 mm], direction: -y}, length: 1 mm}
              edge: {type: reference-stress, step: s, path: {edge-of: c}}
            """,
            Block.Rectangle("beam", "quad8", 80, 4, 0, -4, 40, 4),
            Block.Rectangle("punch", "quad8", 2 * cells, 4, 19, 0, 2, 2)
        );
        var outcome = Solve(file);
        Close.Within(0.02, 6 * (14 + travel) / 16, outcome.Number("root.xx"));
        Close.Within(1e-3, 1, outcome.Number("c.normal-force"));
        Assert.InRange(((double[])outcome.Result("edge.position")!)[0], 18.9 + travel, 20 + travel);
    }

    /// <summary>By beam theory, as above. A step that wears would keep the stress from before the slide.</summary>
    [Fact]
    public void A_law_of_wear_does_not_keep_the_load_where_it_was()
    {
        string Punch(string step) =>
            Case(
                $$$"""
                model: plane-stress
                supports: [{at: beam-left, fix: [x, y]}, {at: punch-top, move-together: [x, y]}]
                contacts:
                  c: {surface: beam-top, against: punch-bottom, friction: 0.001,
                      wear: {law: archard, surface: 1e-12 mm^2/N, against: 0 mm^2/N}}
                loads: {p: {type: force, at: punch-top, direction: -y}, u: {type: displacement, at: punch-top, direction: x}}
                steps: [{name: a, type: static, loads: {p: 1 N, u: 0 mm}}, {name: s, {{{step}}} }]
                evaluate: {root: {type: stress, step: s, path: {from: [5 mm, 0 mm], direction: -y}, length: 1 mm}}
                """,
                Block.Rectangle("beam", "quad8", 40, 4, 0, -4, 40, 4),
                Block.Rectangle("punch", "quad8", 2, 2, 19, 0, 2, 2)
            );
        Close.Within(0.02, 6 * (14 + 8) / 16.0, Solve(Punch("type: static, loads: {u: 8 mm}")).Number("root.xx"));
        Assert.Contains("slides so far that its load moves", Run(Punch("type: cycle, cycles: 10, loads: {u: {amplitude: 8 mm}}")).Messages);
        Assert.Contains(
            "remove 'missions'",
            Run(Punch("type: mission, missions: 10, legs: [{loads: {u: 8 mm}}, {loads: {u: 0 mm}}]")).Messages
        );
    }

    /// <summary>By statics. A slider passes from one block to the next, whose support then has its load.</summary>
    [Fact]
    public void A_deck_without_NLGEOM_pairs_anew()
    {
        Write(
            "job.inp",
            DeckText.Box("A", "C3D8", [8, 1, 1], [8, 1, 1])
                + DeckText.Box("B", "C3D8", [2, 1, 1], [1, 1, 1], [0, 0, 1], 1000)
                + DeckText.Steel
                + "*BOUNDARY\nAZ0, 1, 3\nBY0, 2\nBX0, 1\n*SURFACE INTERACTION, NAME=I\n*CONTACT PAIR, INTERACTION=I\nBZ0, AZ1\n"
                + "*STEP\n*STATIC\n*DSLOAD\nBZ1, P, 100\n*BOUNDARY\nBX0, 1, 1, 6\n*END STEP\n"
        );
        string Under(int x) => $"{{type: stress, step: '1', path: {{from: [{x}.5 mm, 0.5 mm, 0.5 mm], direction: -z}}, length: 0.1 mm}}";
        string deck = "deck: {file: job.inp, units: {length: mm, stress: MPa}}";
        var outcome = Solve(Write("case.yaml", $"format: 1\n{deck}\nevaluate: {{start: {Under(0)}, end: {Under(6)}}}"));
        Assert.InRange(outcome.Number("start.zz"), -1, 1);
        Assert.InRange(outcome.Number("end.zz"), -100, -40);
    }
}
