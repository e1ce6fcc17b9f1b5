using System.Diagnostics;
using ContactFem.Fatigue.Counting;

namespace ContactFem.Benchmarks;

/// <summary>Counting, and lives of over 10⁹ cycles. White noise is the hardest history: two samples in three are reversals.</summary>
internal sealed class LifeBenchmarks : IBenchmarkGroup
{
    private const int Samples = 10_000_000;

    private static readonly Target Life = new(1, 200);

    public IEnumerable<Benchmark> Benchmarks =>
        [
            new("count", InMemory),
            new("count-file", FromFile),
            WholeRun.Of("growth-levels", ["examples/level-growth.yaml"], Life),
            WholeRun.Of("growth-random", ["examples/random-growth.yaml"], Life),
            WholeRun.Of("mission", ["examples/dovetail-mission.yaml"], new Target(5, 1000)),
            WholeRun.Of(
                "mission-3d",
                ["examples/dovetail-mission-3d.yaml", "--set", "size=0.045 mm", "--set", "layers=8"],
                new Target(120, 3000),
                runs: 1
            ) with
            {
                OnRequest = true,
            },
            WholeRun.Against("mission-legs", "examples/dovetail-mission.yaml", text => text, TenTimes, most: 12, pairs: 1),
        ];

    /// <summary>The legs of a case ten times over, each time at speeds that are 1 % lower.</summary>
    private static string TenTimes(string text)
    {
        string legs = string.Concat(
            text.Split('\n').Where(line => line.StartsWith("      - {name: ", StringComparison.Ordinal)).Select(line => $"{line}\n")
        );
        string Again(int i) => legs.Replace("name: ", $"name: pass{i}-").Replace("spin: ", $"spin: {100 - i} / 100 * ");
        return text.Replace(legs, string.Concat(Enumerable.Range(0, 10).Select(Again)));
    }

    private static double[] Noise()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Samples).Select(_ => 400 * random.NextDouble() - 200)];
    }

    private static bool InMemory()
    {
        double[] samples = Noise();
        long cycles = 0;
        double Seconds()
        {
            long start = Stopwatch.GetTimestamp();
            cycles = 0;
            var counter = new CycleCounter(CountingMethod.Rainflow, repeats: false, batch => cycles += batch.Length);
            counter.Add(samples);
            counter.Finish();
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        double rate = Samples / Enumerable.Range(0, 9).Select(_ => Seconds()).Order().ElementAt(4) / 1e6;
        Console.WriteLine($"  {rate:F0} million samples a second (median of 9), {cycles} cycles");
        return Verdict("50 million", rate >= 50);
    }

    private static bool FromFile()
    {
        string path = Path.Combine(Directory.CreateDirectory("artifacts/bench").FullName, "history.csv");
        File.WriteAllLines(path, Noise().Select((stress, i) => $"{i / 1000.0:F3},{stress:F4}").Prepend("time [s],stress [MPa]"));
        Count(path);
        var runs = Enumerable.Range(0, 5).Select(_ => Count(path)).Order().ToList();
        double megabytes = runs.Max(run => run.Megabytes);
        Console.WriteLine($"  {Samples} rows of two columns, {new FileInfo(path).Length / 1e6:F0} MB, with every cycle printed");
        Console.WriteLine($"  {runs[2].Seconds:F2} s (median of 5: {runs[0].Seconds:F2} to {runs[^1].Seconds:F2}), peak {megabytes:F0} MB");
        File.Delete(path);
        return Verdict("3 s, 200 MB", runs[2].Seconds < 3 && megabytes < 200);
    }

    /// <summary>The peak is read while the output is drained, since it is gone with the process.</summary>
    private static (double Seconds, double Megabytes) Count(string path)
    {
        long start = Stopwatch.GetTimestamp(),
            peak = 0;
        using Process process = Process.Start(new ProcessStartInfo("tools/contactfem", ["count", path]) { RedirectStandardOutput = true })!;
        byte[] piece = new byte[4 << 20];
        while (process.StandardOutput.BaseStream.ReadAtLeast(piece, piece.Length, throwOnEndOfStream: false) == piece.Length)
        {
            process.Refresh();
            peak = Math.Max(peak, process.HasExited ? 0 : process.PeakWorkingSet64);
        }
        process.WaitForExit();
        return process.ExitCode == 0
            ? (Stopwatch.GetElapsedTime(start).TotalSeconds, peak / 1e6)
            : throw new InvalidOperationException($"The count ended with status {process.ExitCode}.");
    }

    private static bool Verdict(string target, bool met)
    {
        Console.WriteLine($"  target of {target}: {(met ? "met" : "MISSED")}");
        return met;
    }
}
