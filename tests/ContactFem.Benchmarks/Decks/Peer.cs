using System.Diagnostics;
using ContactFem.Formats;
using ContactFem.Numerics;

namespace ContactFem.Benchmarks.Decks;

/// <summary>One run of CalculiX, timed from outside.</summary>
internal sealed record Peer(double Seconds, double Megabytes)
{
    /// <summary>The programs that CCX lists, as a PATH does, or else the one that is installed.</summary>
    public static string[] Programs =>
        UserCache.Variable("CCX")?.Split(Path.PathSeparator)
        ?? (Executables.OnPath("ccx", Path.Combine(UserCache.Root, "calculix", "bin")) is { } found ? [found] : []);

    public static Peer Run(string program, string deck)
    {
        var start = new ProcessStartInfo(program, ["-i", Path.GetFileNameWithoutExtension(deck)])
        {
            WorkingDirectory = Path.GetDirectoryName(deck),
            RedirectStandardOutput = true,
            Environment = { ["OMP_NUM_THREADS"] = $"{Environment.ProcessorCount}" },
        };
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        double peak = 0;
        while (!process.WaitForExit(50))
            peak = Math.Max(peak, PeakSoFar(process));
        return process.ExitCode == 0 && !output.Result.Contains("*ERROR")
            ? new Peer(clock.Elapsed.TotalSeconds, peak / 1e6)
            : throw new InvalidOperationException($"{program} failed on {deck}.");
    }

    /// <summary>The largest difference of two .dat files, beside the largest value: of eigenvalues, or else displacements.</summary>
    public static double Difference(string theirs, string ours)
    {
        static double[] Values(string file)
        {
            string[][] rows = [.. File.ReadLines(file).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
            var numbered = rows.Where(row => row.Length > 1 && int.TryParse(row[0], out _)).ToList();
            var modes = numbered.TakeWhile(row => row.Length == 5).Select(row => row[1]).ToList();

            // The table of a sector has the nodal diameter first.
            modes.AddRange(numbered.Where(row => row.Length == 6).Select(row => row[2]));
            return [.. (modes.Count > 0 ? modes : numbered.SelectMany(row => row[1..])).Select(double.Parse)];
        }

        double[] expected = Values(theirs),
            found = Values(ours);
        return expected.Length == found.Length
            ? expected.Zip(found, (a, b) => Math.Abs(a - b)).Max() / expected.Max(Math.Abs)
            : double.PositiveInfinity;
    }

    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
