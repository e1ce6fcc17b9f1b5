namespace ContactFem.Benchmarks;

/// <summary>The plane fretting jobs, with each back end.</summary>
internal sealed class PadBenchmarks : IBenchmarkGroup
{
    private static readonly Target Pad = new(2, 300, Factorisations: 1);

    public IEnumerable<Benchmark> Benchmarks =>
        [
            WholeRun.Of("pad", ["validation-cases/pad-fretting.yaml"], Pad),
            WholeRun.Of("pad-embedded", ["validation-cases/pad-fretting.yaml", "--solver", "csparse"], Pad),
            WholeRun.Against(
                "pad-search",
                "examples/pad-fretting.yaml",
                text => text.Replace("edge-of: interface", "edge-of: interface, search: edges, side: surface"),
                text => text,
                most: 1.25,
                pairs: 21
            ),
            WholeRun.Of("cylinder-wear", ["examples/cylinder-wear.yaml"], new Target(10, 400, Factorisations: 1), runs: 3),
            WholeRun.Of("cylinder", ["validation-cases/cylinder-on-flat.yaml"]),
            WholeRun.Of("cylinder-embedded", ["validation-cases/cylinder-on-flat.yaml", "--solver", "csparse"]),
        ];
}
