namespace ContactFem.Benchmarks;

/// <summary>What a run may take.</summary>
internal sealed record Target(double Seconds, double Megabytes, int? Factorisations = null);

/// <summary>Times 'contactfem run' as a whole process, and prints its phases.</summary>
internal static class WholeRun
{
    /// <param name="runs">The median of these counts. One more comes first, which builds and meshes.</param>
    public static Benchmark Of(string name, string[] arguments, Target? target = null, int runs = 5) =>
        new(name, () => Measure(name, arguments, target, runs));

    /// <summary>Runs two versions of a case in turn. The second may take at most so many times as long, in the median pair.</summary>
    public static Benchmark Against(
        string name,
        string file,
        Func<string, string> first,
        Func<string, string> second,
        double most,
        int pairs
    ) =>
        new(
            name,
            () =>
            {
                string folder = Directory.CreateDirectory($"artifacts/bench/{name}").FullName,
                    text = File.ReadAllText(file).Replace("{file: ", $"{{file: {Path.GetDirectoryName(Path.GetFullPath(file))}/");
                File.WriteAllText($"{folder}/first.yaml", first(text));
                File.WriteAllText($"{folder}/second.yaml", second(text));
                Measurement Take(string version) => Measurement.Take([$"{folder}/{version}.yaml"], $"{folder}/{version}");
                Take("first");
                var (one, other) = Enumerable
                    .Range(0, pairs)
                    .Select(_ => (One: Take("first"), Other: Take("second")))
                    .OrderBy(pair => pair.Other.Seconds / pair.One.Seconds)
                    .ElementAt(pairs / 2);
                double ratio = other.Seconds / one.Seconds;
                Console.WriteLine($"  {other.Seconds:F2} s against {one.Seconds:F2} s: {ratio:F2} times (median of {pairs} pairs)");
                other.PrintPhases();
                Console.WriteLine($"  target of {most} times: {(ratio <= most ? "met" : "MISSED")}");
                return ratio <= most;
            }
        );

    private static bool Measure(string name, string[] arguments, Target? target, int count)
    {
        string output = $"artifacts/bench/{name}";
        Measurement.Take(arguments, output);
        Measurement[] runs = [.. Enumerable.Range(0, count).Select(_ => Measurement.Take(arguments, output)).OrderBy(run => run.Seconds)];
        Measurement median = runs[count / 2];
        double megabytes = runs.Max(run => run.Megabytes);
        Console.WriteLine($"  {median.Summary["dofs"]} unknowns, solver {median.Summary["solver"]}");
        Console.WriteLine(
            $"  {median.Seconds:F2} s (median of {count}: {runs[0].Seconds:F2} to {runs[^1].Seconds:F2}), peak {megabytes:F0} MB"
        );
        median.PrintPhases();
        if (target is null)
            return true;
        bool met =
            median.Seconds < target.Seconds
            && megabytes < target.Megabytes
            && !(median.Count("sparse factorisations") > target.Factorisations);
        string factorisations = target.Factorisations is { } most ? $", {most} sparse factorisation" : "";
        Console.WriteLine($"  target of {target.Seconds} s, {target.Megabytes} MB{factorisations}: {(met ? "met" : "MISSED")}");
        return met;
    }
}
