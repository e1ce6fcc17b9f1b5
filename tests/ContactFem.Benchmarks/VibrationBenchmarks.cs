namespace ContactFem.Benchmarks;

/// <summary>The plane dovetail from its clamping through a sweep to crack arrest, and a solid one through a resonance.</summary>
internal sealed class VibrationBenchmarks : IBenchmarkGroup
{
    public IEnumerable<Benchmark> Benchmarks =>
        [
            WholeRun.Of("dovetail-sweep", ["examples/dovetail-shaking.yaml"], new Target(20, 500), runs: 3),
            WholeRun.Of("dovetail-sweep-40", ["examples/dovetail-shaking.yaml", "--set", "shaking=40 m/s^2"], new Target(30, 500), runs: 1),
            WholeRun.Of(
                "dovetail-sweep-150",
                ["examples/dovetail-shaking.yaml", "--set", "shaking=150 m/s^2"],
                new Target(30, 500),
                runs: 1
            ),
            WholeRun.Of("root-sweep", ["tests/ContactFem.Benchmarks/root-shaking.yaml"], new Target(300, 6000), runs: 1),
        ];
}
