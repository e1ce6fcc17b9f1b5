using static ContactFem.Benchmarks.Decks.GridDeck;
using static ContactFem.Benchmarks.Decks.Lines;

namespace ContactFem.Benchmarks.Decks;

/// <summary>The problems that both programs solve, in mm, N and MPa.</summary>
internal static class Problems
{
    private static readonly double[] Plane = [0, 0];

    /// <summary>A cylinder in partial slip under a cycled tangential force.</summary>
    public static GridDeck Cylinder(Lines lines)
    {
        var deck = new GridDeck("CPE4");
        AddCylinder(deck, lines, radius: 50, force: 500, depth: 10, reach: 1.2, cells: 60);
        int top = deck.Join("PAD", (_, y, _) => Is(y, 10), 1, 2);
        deck.Hold("FLAT", (_, y, _) => Is(y, -10), 1, 2);
        deck.Static(2, $"*CLOAD\n{top}, 2, -500\n");
        deck.Cycle(4, sign => $"*CLOAD\n{top}, 1, {sign * 240}\n");
        return deck;
    }

    /// <summary>A small cylinder that presses beyond yield, on a flat under a cycled stress.</summary>
    public static GridDeck PlasticCylinder(Lines lines)
    {
        var deck = new GridDeck("CPE4") { Hardening = "610, 0\n745, 0.1\n" };
        AddCylinder(deck, lines, radius: 4, force: 300, depth: 2, reach: 1.8, cells: 40);
        int top = deck.Join("PAD", (_, y, _) => Is(y, 2), 2);
        deck.Hold("PAD", (_, y, _) => Is(y, 2), 1, 1);
        deck.Hold("FLAT", (_, y, _) => Is(y, -2), 2, 2);
        deck.Hold("FLAT", (x, _, _) => Is(x, -2), 1, 1);
        deck.Static(4, $"*CLOAD\n{top}, 2, -300\n");
        deck.Cycle(4, sign => deck.Pressure("FLAT", (x, _, _) => Is(x, 2), -250 * sign));
        return deck;
    }

    /// <summary>A quarter of a square bar between flat pads, under a cycled stress.</summary>
    public static GridDeck Pad(Lines lines)
    {
        const double Edge = 0.04;
        var deck = new GridDeck("C3D8");
        double[] under = Mirrored(lines.Growing(2.5, 0, Edge, 1.4)),
            across = lines.Growing(2.5, 0, 0.25, 1.4),
            along = Joined(lines.Growing(-2.5, -5, Edge, 1.7), under, lines.Growing(2.5, 10, Edge, 1.7));
        deck.Grid("BAR", along, lines.Growing(0, -2.5, Edge, 1.5), across);
        deck.Grid("PAD", under, lines.Growing(0, 5, Edge, 1.6), across);
        deck.Contact("C", ("PAD", (_, y, _) => Is(y, 0)), ("BAR", (x, y, _) => Is(y, 0) && Math.Abs(x) < 3.75), 0.8, 1e7);
        deck.Hold("BAR", (_, _, z) => Is(z, 0), 3, 3);
        deck.Hold("PAD", (_, _, z) => Is(z, 0), 3, 3);
        deck.Hold("BAR", (_, y, _) => Is(y, -2.5), 2, 2);
        deck.Hold("BAR", (x, _, _) => Is(x, -5), 1, 1);
        deck.Hold("PAD", (_, y, _) => Is(y, 5), 1, 1);
        deck.Join("PAD", (_, y, _) => Is(y, 5), 2);
        deck.Probe("BAR", (_, y, z) => Is(y, 0) && Is(z, 0));
        deck.Static(1, deck.Pressure("PAD", (_, y, _) => Is(y, 5), 80));
        deck.Cycle(4, sign => deck.Pressure("BAR", (x, _, _) => Is(x, 10), -140 * sign));
        return deck;
    }

    /// <summary>Half the thickness of a blade with 45° flanks, pulled into its slot and then bent to and fro.</summary>
    public static GridDeck Dovetail(Lines lines)
    {
        const double Neck = 7,
            Flank = 4,
            Side = 25,
            Edge = 0.1;
        var deck = new GridDeck("C3D8I");
        double[] flank = Joined(lines.Growing(0, -Flank / 2, Edge, 1.4), lines.Growing(-Flank, -Flank / 2, Edge, 1.4)),
            root = Joined(lines.Growing(-Flank, -6, Edge, 1.5), flank, lines.Growing(0, 3, Edge, 1.4)),
            rim = lines.Growing(-8, -20, 1.5, 1.8),
            lug = lines.Growing(Neck, Side, 1.5 * Edge, 1.8),
            across = lines.Growing(7.5, 0, 1.5, 1.5);

        // Each side runs on beyond the flank at the end where the other turns away from it.
        (double, double) Blade(double x, double y) => (x / Neck * (Neck - Math.Clamp(y, -Flank, 1)), y);
        (double, double) Disk(double x, double y) =>
            (x - Math.Sign(x) * Math.Min(Math.Abs(x) / Neck, (Side - Math.Abs(x)) / (Side - Neck)) * Math.Clamp(y, -Flank - 1, 0), y);
        deck.Grid("BLADE", Mirrored(lines.Growing(Neck, 0, Edge, 1.7)), Joined(root, lines.Growing(3, 60, 1.5, 1.4)), across, Blade);
        deck.Grid("DISK", lines.Even(-Neck, Neck, 6), rim, across, Disk);
        foreach (int side in new[] { -1, 1 })
            deck.Grid("DISK", Joined([.. lug.Select(x => side * x)]), Joined(rim, lines.Even(-8, -6, 2), root), across, Disk);
        foreach (int side in new[] { -1, 1 })
        {
            deck.Contact(
                side < 0 ? "LEFT" : "RIGHT",
                ("BLADE", (x, y, _) => Is(x, side * Neck) && y is > -Flank - 1 and < 1),
                ("DISK", (x, y, _) => Is(x, side * Neck) && y is >= -6 and < 2),
                0.7,
                1e6
            );
        }
        deck.Hold("BLADE", (_, _, z) => Is(z, 0), 3, 3);
        deck.Hold("DISK", (_, _, z) => Is(z, 0), 3, 3);
        deck.Hold("DISK", (_, y, _) => Is(y, -20), 1, 2);
        deck.Hold("DISK", (x, y, _) => Is(Math.Abs(x), Side) && y > -19.9, 1, 1);
        deck.Probe("BLADE", (x, _, z) => Is(x, Neck) && Is(z, 0));
        int[] tip = deck.Nodes("BLADE", (_, y, _) => Is(y, 60));
        deck.Static(2, deck.Pressure("BLADE", (_, y, _) => Is(y, 60), -110));
        deck.Cycle(2, sign => $"*CLOAD\n{string.Concat(tip.Select(node => $"{node}, 1, {200.0 * sign / tip.Length:G8}\n"))}");
        return deck;
    }

    /// <summary>A stubby clamped block: one linear solve.</summary>
    public static GridDeck Block(Lines lines)
    {
        var deck = new GridDeck("C3D20R");
        deck.Grid("BLOCK", lines.Even(0, 40, 30), lines.Even(0, 20, 16), lines.Even(0, 20, 16));
        deck.Hold("BLOCK", (x, _, _) => Is(x, 0), 1, 3);
        deck.Probe("BLOCK", (x, y, _) => Is(x, 40) && Is(y, 20));
        deck.Static(1, deck.Pressure("BLOCK", (_, y, _) => Is(y, 20), 10) + deck.Pressure("BLOCK", (x, _, _) => Is(x, 40), -100));
        return deck;
    }

    /// <summary>The ten lowest modes of a cantilever.</summary>
    public static GridDeck Modes(Lines lines)
    {
        var deck = new GridDeck("C3D20R");
        deck.Grid("BEAM", lines.Even(0, 20, 10), lines.Even(0, 8, 5), lines.Even(0, 125, 66));
        deck.Hold("BEAM", (_, _, z) => Is(z, 0), 1, 3);
        deck.Probe("BEAM", (x, y, z) => Is(x, 0) && Is(y, 0) && Is(z, 125));
        deck.Step("*FREQUENCY\n10\n");
        return deck;
    }

    /// <summary>One of 24 sectors of a disk with its blade: ten modes, each with its twin, of all 13 nodal diameters.</summary>
    public static GridDeck Wheel(Lines lines)
    {
        static (double, double) Polar(double radius, double pitches) =>
            (radius * double.CosPi(pitches / 12), radius * double.SinPi(pitches / 12));
        var deck = new GridDeck("C3D20R");
        double[] axial = lines.Even(0, 8, 4);
        deck.Grid("WHEEL", lines.Even(50, 100, 30), lines.Even(0, 1, 18), axial, Polar);
        deck.Grid("WHEEL", lines.Even(100, 200, 112), lines.Even(1 / 3.0, 2 / 3.0, 6), axial, Polar);
        deck.Cuts("WHEEL", (_, y, _) => Is(y, 0), (_, y, _) => Is(y, 1), 24);
        deck.Hold("WHEEL", (x, y, _) => Is(x, 50) && y > 0, 1, 3);
        deck.Probe("WHEEL", (x, y, z) => Is(x, 200) && Is(y, 0.5) && Is(z, 0));
        deck.Printed("*FREQUENCY\n20\n*SELECT CYCLIC SYMMETRY MODES, NMIN=0, NMAX=12\n");
        return deck;
    }

    /// <param name="reach">How many of Hertz's half-widths have even cells.</param>
    /// <param name="cells">Across Hertz's width.</param>
    private static void AddCylinder(GridDeck deck, Lines lines, double radius, double force, double depth, double reach, int cells)
    {
        double half = Math.Sqrt(8 * force * radius * (1 - 0.3 * 0.3) / (Math.PI * 206000)),
            size = 2 * half / cells,
            even = reach * half;
        double[] along = Mirrored(Joined(lines.Even(0, even, even / size), lines.Growing(even, depth, 1.5 * size, 1.5)));

        // CalculiX cannot start unless the two overlap a little.
        double Lift(double x, double y) => (radius - Math.Sqrt(radius * radius - x * x)) * (1 - y / depth) - 0.005 * half * half / radius;
        deck.Grid("FLAT", along, lines.Growing(0, -depth, size, 1.3), Plane);
        deck.Grid("PAD", along, lines.Growing(0, depth, size, 1.3), Plane, (x, y) => (x, y + Lift(x, y)));
        Place Near(double width) => (x, y, _) => Is(y, 0) && Math.Abs(x) < width;
        deck.Contact("C", ("FLAT", Near(2 * even)), ("PAD", Near(3 * even)), 0.8, 1e8);
        deck.Probe("PAD", Near(half));
    }
}
