using ContactFem.Mechanics.Statics.Interface;
using ContactFem.Mechanics.Vibration;

namespace ContactFem.Mechanics.Stepping;

/// <summary>Lays the response of an earlier sweep over the state that a leg of a mission has reached.</summary>
internal sealed class LegResponses(Model model, IReadOnlyList<History> earlier, IReadOnlyList<ContactSurface> surfaces)
{
    /// <summary>Of a contact's normal force. A response depends on it, so a leg may differ from its sweep by no more.</summary>
    private const double MaxChange = 0.1;

    private readonly Dictionary<LegResponse, History?> known = [];

    /// <summary>One cycle, and how many of them the leg has.</summary>
    public (Pass Cycle, double Cycles) About(Leg leg, State state)
    {
        LegResponse response = leg.Vibration!.Response!;
        var sweep = (Sweep)earlier[model.Steps[response.Step] is ResponsePointStep point ? point.Sweep : response.Step].Vibration!;
        if (!known.TryGetValue(response, out History? cycle))
            known[response] = cycle =
                response.Frequency is not { } frequency ? earlier[response.Step]
                : sweep.AtFrequency(frequency) is { } motion ? ResponseCycle.Of(leg.Name, sweep, motion)
                : null;
        (Pass, double) Refuse(string cause, string remedy) => (new Pass([state], new SolveFailure(leg.Origin, cause, remedy)), 0);
        if (cycle?.Cycle is null)
            return Refuse(
                $"The step '{sweep.Step.Name}' has no steady response for '{leg.Name}'.",
                "Choose a frequency that its curve covers."
            );
        if (response.Frequency is null && model.Steps[response.Step] is SweepStep && sweep.Peaks.ToList() is [_, _, ..] summits)
            return Refuse(
                $"The sweep '{sweep.Step.Name}' has resonances near "
                    + $"{string.Join(", ", summits.Select(own => $"{sweep.Frequencies[own]:G4}"))} Hz, "
                    + $"and '{leg.Name}' does not say at which it vibrates.",
                "Give its vibration a 'frequency', and each resonance that is crossed a leg of its own."
            );
        State mean = sweep.Model.About;
        State reached = ContactStates.Reported(state, surfaces);
        double Force(State own, int pair) => own.Contacts[pair].NormalForce(surfaces[pair]);
        foreach (var (pair, contact) in model.Contacts.Index().Where(own => own.Item.Law.Friction != ContactLaw.Tied))
            if (Math.Abs(Force(reached, pair) - Force(mean, pair)) > MaxChange * Force(mean, pair))
                return Refuse(
                    $"In '{leg.Name}' the contact '{contact.Name}' carries {Force(reached, pair):G4} N, and the response of "
                        + $"'{sweep.Step.Name}' was found with {Force(mean, pair):G4} N.",
                    "Put a static step with the leg's loads before the sweep."
                );
        double count = leg.Vibration.Cycles ?? Math.Max(1, Math.Round(leg.Vibration.Duration!.Value / cycle.States[^1].Time));
        return (new Pass([.. cycle.States.Select(own => Sum(reached, own, mean))], null), count);
    }

    private static double[] Sum(double[] reached, double[] own, double[] mean) =>
        [.. reached.Select((value, i) => value + own.ElementAtOrDefault(i) - mean.ElementAtOrDefault(i))];

    private static ContactPointState Sum(ContactPointState reached, ContactPointState own, ContactPointState mean) =>
        new(
            own.Status,
            Math.Max(0, reached.Gap + own.Gap - mean.Gap),
            Math.Max(0, reached.Pressure + own.Pressure - mean.Pressure),
            reached.Shear + own.Shear - mean.Shear,
            reached.Slip + own.Slip - mean.Slip,
            reached.Dissipation + own.Dissipation - mean.Dissipation
        );

    private State Sum(State reached, State own, State mean) =>
        reached with
        {
            Level = reached.Level with { Sizes = Sum(reached.Loads, own.Loads, mean.Loads), Time = own.Time },
            Bodies = new BodyState(
                () =>
                    new Fields(reached.Fields.Bodies with { U = Sum(reached.Fields.Bodies.U, own.Fields.Bodies.U, mean.Fields.Bodies.U) }),
                () => Sum(reached.Responses, own.Responses, mean.Responses)
            ),
            Contacts =
            [
                .. reached.Contacts.Select(
                    (contact, pair) =>
                        new ContactState([
                            .. contact.Points.Select((at, p) => Sum(at, own.Contacts[pair].Points[p], mean.Contacts[pair].Points[p])),
                        ])
                ),
            ],
            Surfaces = surfaces,
        };
}
