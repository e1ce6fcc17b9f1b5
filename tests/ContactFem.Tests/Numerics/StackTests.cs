namespace ContactFem.Tests.Numerics;

/// <summary>
/// Several bodies make a stiffness that falls into blocks, on which PARDISO's threads have waited for each other for ever.
/// Expected values are CSparse's.
/// </summary>
public sealed class StackTests : Workspace
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [NeedsTheory(mkl: true)]
    [MemberData(nameof(Seeds))]
    public async Task Pardiso_condenses_a_stack_of_bodies(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(2, 7);
        string top = $"b{count - 1}-top";
        var contacts = Enumerable.Range(1, count - 1).Select(i => $"c{i}: {{surface: b{i}-bottom, against: b{i - 1}-top, friction: 0.5}}");
        string file = Case(
            $$$"""
            supports: [{at: {{{(seed % 3 == 0 ? "b0" : "b0-bottom")}}}, fix: [x, y]}]
            contacts: { {{{string.Join(", ", contacts)}}} }
            loads: {p: {type: pressure, at: {{{top}}}}, u: {type: displacement, at: {{{top}}}, direction: x}}
            steps: [{name: on, type: static, increments: 1, loads: {p: 100 MPa}}, {name: s, type: static, increments: 1, loads: {u: 1 um}}]
            evaluate: {c: {type: contact, contact: c1, step: s}}
            """,
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(i => Block.Rectangle($"b{i}", "tri6", random.Next(3, 24), random.Next(1, 7), 0, 2 * i, 10, 2)),
            ]
        );
        CommandResult pardiso = await Task.Run(() => Run(file, "--solver", "pardiso", "--threads", $"{2 + seed % 3}"))
            .WaitAsync(TimeSpan.FromMinutes(2));
        Close.Within(1e-6, Run(file, "--solver", "csparse").Succeeded()["c.tangential-force"], pardiso.Succeeded()["c.tangential-force"]);
    }
}
