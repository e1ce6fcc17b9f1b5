namespace ContactFem.Benchmarks;

/// <summary>Cracks under a fretting pad: one solid model over a full cycle, and the plane jobs that mesh many times.</summary>
internal sealed class CrackBenchmarks : IBenchmarkGroup
{
    public IEnumerable<Benchmark> Benchmarks =>
        [
            WholeRun.Of("pad-crack-3d", ["examples/pad-crack-3d.yaml"], new Target(60, 4000, Factorisations: 1), runs: 3),
            WholeRun.Of("pad-crack-limit", ["examples/pad-crack-limit.yaml"], runs: 3),
            WholeRun.Of("pad-crack-path", ["examples/pad-crack-path.yaml"], runs: 3),
            WholeRun.Of("block-flaw", ["examples/block-flaw.yaml"], runs: 1),
            WholeRun.Of(
                "dovetail-crack",
                ["examples/dovetail-crack.yaml", "--set", "size=0.045 mm", "--set", "layers=8"],
                new Target(300, 4000),
                runs: 1
            ) with
            {
                OnRequest = true,
            },
        ];
}
