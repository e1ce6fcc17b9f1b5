namespace ContactFem.Benchmarks.Decks;

/// <summary>Decks against CalculiX, and how their cost changes with their size and with the threads.</summary>
internal sealed class DeckBenchmarks : IBenchmarkGroup
{
    public IEnumerable<Benchmark> Benchmarks =>
        [
            Race("cylinder2d", Problems.Cylinder, 1, 30),
            Race("cylinder2d-fine", Problems.Cylinder, 2, 70),
            Race("pad3d", Problems.Pad, 1, 20),
            Race("dovetail3d", Problems.Dovetail, 1, 25),
            Race("plastic2d", Problems.PlasticCylinder, 1, 12),
            Race("block3d", Problems.Block, 1, 5),
            Race("modal3d", Problems.Modes, 1, 5),
            Race("wheel3d", Problems.Wheel, 1, 5) with { OnRequest = true },
            new("size", Size),
            Many("many-ties", ManyCells.Ties),
            Many("many-contacts", ManyCells.Contacts),
            Many("many-rigid-bodies", ManyCells.RigidBodies),
            Many("many-materials", ManyCells.Materials),
            new("threads", Threads),
            new("million", Million) { OnRequest = true },
        ];

    /// <param name="target">The ratio to the first peer. Any other must only be beaten.</param>
    private static Benchmark Race(string name, Func<Lines, GridDeck> problem, double scale, double target) =>
        new(
            name,
            () =>
            {
                string deck = Write(name, problem, scale);
                Measurement ours = Best(deck, 3);
                Print(ours);
                ours.PrintPhases();
                if (Peer.Programs.Length == 0)
                    Console.WriteLine("  CalculiX was not found, so there is no ratio. Run tools/setup --peer.");
                return Peer.Programs.Select((program, k) => Compare(program, deck, ours, k == 0 ? target : null)).ToList().All(met => met);
            }
        );

    private static bool Compare(string program, string deck, Measurement ours, double? target)
    {
        Peer peer = Peer.Run(program, deck);
        string results = Path.ChangeExtension(deck, ".dat");
        double ratio = peer.Seconds / ours.Seconds,
            difference = Peer.Difference(results, Path.Combine(Output(deck), Path.GetFileName(results)));
        Console.WriteLine($"  {Path.GetFileName(program)}: {peer.Seconds:F1} s, {peer.Megabytes:F0} MB; results differ by {difference:G2}");
        return Verdict($"{ratio:F1} times as fast, of {target ?? 1}", ratio >= (target ?? 1) && difference < 0.05)
            & (target is null || Verdict("memory", ours.Megabytes <= Math.Max(500, peer.Megabytes)));
    }

    private static bool Size()
    {
        Measurement small = Best(Write("size", Problems.Cylinder, 2), 3),
            large = Best(Write("size", Problems.Cylinder, 2 * Math.Sqrt(10)), 2);
        Print(small);
        small.PrintPhases();
        Print(large);
        large.PrintPhases();
        var (time, memory) = (large.Seconds / small.Seconds, large.Megabytes / small.Megabytes);
        return Verdict($"{time:F1} times the time, of 20, and {memory:F1} times the memory, of 13", time <= 20 && memory <= 13);
    }

    /// <summary>Ten times as many of something may take twenty times as long. A square would take a hundred.</summary>
    private static Benchmark Many(string name, Func<int, ManyCells> model)
    {
        string folder = $"artifacts/bench/{name}";
        Measurement Run(int count, string kind, int times)
        {
            ManyCells own = model(count);
            string file = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{count}.{kind}");
            File.WriteAllText(Path.Combine(folder, $"{count}-mesh.inp"), own.Mesh);
            File.WriteAllText(file, kind == "inp" ? own.Deck : own.Case($"{count}-mesh.inp"));
            return Best(file, times);
        }

        bool Grows(string kind)
        {
            var (few, many) = (Run(1000, kind, 2), Run(10_000, kind, 1));
            Print(many);
            many.PrintPhases();
            double ratio = many.Seconds / few.Seconds;
            return Verdict($".{kind}: {few.Seconds:F2} s for 1,000, and {ratio:F1} times that for 10,000, of 20", ratio <= 20);
        }

        return new(name, () => Grows("inp") & Grows("yaml"));
    }

    private static bool Threads()
    {
        bool met = true;
        (string, Func<Lines, GridDeck>)[] solids =
        [
            ("pad3d", Problems.Pad),
            ("dovetail3d", Problems.Dovetail),
            ("block3d", Problems.Block),
            ("modal3d", Problems.Modes),
        ];
        foreach (var (name, problem) in solids)
        {
            string deck = Write(name, problem, 1);
            double Seconds(string threads) => Measurement.Take([deck, "--threads", threads], Output(deck)).Seconds;

            // A shared machine's speed drifts, so the runs are taken in pairs, and the middle pair counts.
            var pairs = Enumerable.Range(0, 9).Select(_ => (One: Seconds("1"), Two: Seconds("2")));
            var (one, two) = pairs.OrderBy(pair => pair.One / pair.Two).ToList()[4];
            met &= Verdict($"{name}: {one:F2} s on one thread and {two:F2} s on two, {one / two:F2} times, of 1.6", one >= 1.6 * two);
        }
        return met;
    }

    private static bool Million()
    {
        Measurement run = Best(Write("million", Problems.Pad, 5.2), 1);
        Print(run);
        run.PrintPhases();
        return Verdict(
            "a million unknowns in 900 s and 16 GB",
            run is { Seconds: < 900, Megabytes: < 16e3 } && (int)run.Summary["dofs"]! >= 1e6
        );
    }

    private static string Write(string name, Func<Lines, GridDeck> problem, double scale)
    {
        string deck = Path.Combine(Directory.CreateDirectory($"artifacts/bench/{name}").FullName, $"{name}.inp");
        File.WriteAllText(deck, problem(new Lines(scale)).ToString());
        return deck;
    }

    private static string Output(string deck) => Path.ChangeExtension(deck, ".results");

    private static Measurement Best(string deck, int runs, params string[] options) =>
        Enumerable.Range(0, runs).Select(_ => Measurement.Take([deck, .. options], Output(deck))).MinBy(run => run.Seconds)!;

    private static void Print(Measurement run) =>
        Console.WriteLine($"  {run.Summary["dofs"]} unknowns, solver {run.Summary["solver"]}: {run.Seconds:F2} s, {run.Megabytes:F0} MB");

    private static bool Verdict(string what, bool met)
    {
        Console.WriteLine($"  {what}: {(met ? "met" : "MISSED")}");
        return met;
    }
}
