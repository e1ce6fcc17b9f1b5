using ContactFem.Mechanics.Contact;

namespace ContactFem.Assessments.Wear;

[About("They are energies of one cycle.")]
internal sealed record TestedEnergiesSpec(
    [Key("Give the least.", "mJ", Above = 0)] double From,
    [Key("Give the greatest.", "mJ", After = "From")] double To
) : Spec;

/// <summary>Where a power of the energy per cycle describes wear.</summary>
internal static class PowerLawRange
{
    /// <summary>From the least loop that Asai gives a wear for (section 4.4.2), to where his law meets sliding wear (4.3.2).</summary>
    private static readonly TestedRange OfSource = new(50, 1000, Dimension.Energy);

    /// <summary>A clause that says how an energy lies outside the tests; null for one inside.</summary>
    public static string? Outside(TestedEnergiesSpec? own, double energy) =>
        (own is null ? OfSource : new TestedRange(own.From, own.To, Dimension.Energy)).Outside("the energy of a cycle", energy);

    /// <summary>A clause for a solved cycle in which the contact never slides as a whole; else null.</summary>
    public static string? Outside(ContactHistory history) =>
        history.Measured.Any(state =>
            state.Points.Select((_, p) => history.StatusOf(state, p)).ToList() is var statuses
            && statuses.Contains(ContactStatus.Slip)
            && !statuses.Contains(ContactStatus.Stick)
        )
            ? null
            : "it is fitted to measured loops, and in partial slip a Coulomb loop has far less energy, so the wear is far too low";

    public static string Verdict(string clause) => $"The wear is outside its law's range: {clause}.";
}
