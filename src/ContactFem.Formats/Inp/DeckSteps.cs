namespace ContactFem.Formats.Inp;

/// <summary>The steps of a deck, with the results that each asks for.</summary>
internal sealed class DeckSteps
{
    /// <summary>Those that steer CalculiX's iteration or its other files, and so change no answer here.</summary>
    private static readonly string[] WithoutEffect = ["CONTROLS", "RESTART", "OUTPUT", "PRINT", "MONITOR"];

    private readonly DeckLoads loads;
    private readonly DeckRequests requests;
    private readonly DeckDialect dialect;
    private readonly DeckVibration vibration;
    private readonly List<string> warnings;
    private double totalTime;

    /// <summary>The last that is no vibration.</summary>
    private Step? timed;

    public DeckSteps(CardList cards, DeckLoads loads, DeckRequests requests, DeckMaterials materials, DeckDialect dialect)
    {
        this.loads = loads;
        this.requests = requests;
        this.dialect = dialect;
        warnings = cards.Warnings;
        vibration = new DeckVibration(loads, materials, dialect, warnings);
        List<Card>? open = null;
        foreach (Card card in cards.Take(Keywords))
        {
            if (card.Keyword == "RESTART" && card.Has("READ"))
                throw card.Origin.Fault("A restart cannot be read.", "Run all steps in one deck.");
            if (WithoutEffect.Contains(card.Keyword))
            {
                Accept(card);
            }
            else if (card.Keyword == "STEP" && open is null)
            {
                open = [card];
            }
            else if (card.Keyword == "ENDSTEP" && open is not null)
            {
                ReadStep(open);
                open = null;
            }
            else if (card.Keyword == "BOUNDARY" && open is null && Steps.Count == 0)
            {
                loads.Read([card]);
            }
            else if (open is null || card.Keyword == "STEP")
            {
                throw card.Origin.Fault(
                    $"*{card.Keyword} stands {(open is null ? "outside" : "inside")} a step.",
                    "Start each step with *STEP, and close it with *END STEP."
                );
            }
            else
            {
                open.Add(card);
            }
        }
        if (open is not null || Steps.Count == 0)
            throw (open?[0].Origin ?? cards.Origin).Fault(
                open is null ? "The deck has no step." : "The step has no *END STEP.",
                "Write *STEP, *STATIC, the loads and *END STEP."
            );
    }

    public static string[] Keywords =>
        [
            "STEP",
            "ENDSTEP",
            "STATIC",
            "HEATTRANSFER",
            .. DeckVibration.Keywords,
            .. DeckLoads.Keywords,
            .. OutputRequest.Supported.Keys,
            .. WithoutEffect,
        ];

    public List<Step> Steps { get; } = [];

    /// <summary>Of these only *CONTROLS has data: up to three lines of numbers.</summary>
    private static void Accept(Card control)
    {
        foreach (DataLine line in control.IgnoreParameters().Lines.Take(control.Keyword == "CONTROLS" ? 3 : 0))
            line.Ignore(Enumerable.Range(0, line.Fields.Length));
    }

    /// <summary>A line of data whose keyword was lost has one word or number, and then numbers.</summary>
    private static bool IsTitle(DataLine line) =>
        line.Fields.Length < 2
        || line.Fields[0].Contains(' ')
        || new DataLine(string.Join(',', line.Fields[1..]), line.Origin).PlainNumbers() is null;

    private void ReadStep(List<Card> cards)
    {
        Card head = cards[0].Allow("NAME", "NLGEOM", "INC", "INCF", "AMPLITUDE", "UNSYMM", "PERTURBATION");
        head.Ignore("NAME", "INC", "INCF", "UNSYMM").Lines.FindAll(IsTitle).ForEach(title => title.Accept());
        Card procedure = cards.FindAll(card => card.Keyword is "STATIC" or "HEATTRANSFER" or "FREQUENCY" or "STEADYSTATEDYNAMICS")
            is [var only]
            ? only
            : throw head.Origin.Fault(
                "The step must have one *STATIC, *HEAT TRANSFER, *FREQUENCY or *STEADY STATE DYNAMICS.",
                "Add it, or remove the second."
            );
        if (procedure.Keyword != "STEADYSTATEDYNAMICS" && cards.Find(card => card.Keyword == "MODALDAMPING") is { } idle)
            throw idle.Origin.Fault("*MODAL DAMPING has no effect in this step.", "Move it to a step with *STEADY STATE DYNAMICS.");
        if (procedure.Keyword != "FREQUENCY" && cards.Find(card => card.Keyword == DeckVibration.Selection) is { } stray)
            throw stray.Origin.Fault("*SELECT CYCLIC SYMMETRY MODES has no effect in this step.", "Move it to a step with *FREQUENCY.");
        string name = $"step-{Steps.Count + 1}";
        if (DeckVibration.Keywords.Contains(procedure.Keyword))
        {
            Steps.Add(vibration.Read(name, cards, procedure, timed));
            requests.Read(cards, 0, procedure);
        }
        else
        {
            timed = ReadTimed(name, cards, procedure);
            Steps.Add(timed);
        }
    }

    private void CheckKind(Card load, bool conducts)
    {
        if (load.Keyword == "BOUNDARY" || !load.FilledLines.Any() || DeckHeatLoads.Keywords.Contains(load.Keyword) == conducts)
            return;
        if (load.Keyword == "TEMPERATURE")
            throw load.Origin.Fault("*TEMPERATURE has no effect in a step of heat.", "Hold the temperature by *BOUNDARY, in direction 11.");
        warnings.Add($"{load.Origin}: *{load.Keyword} has no effect until a step with {(conducts ? "*STATIC" : "*HEAT TRANSFER")}.");
    }

    private Step ReadTimed(string name, List<Card> cards, Card procedure)
    {
        Card head = cards[0];
        if (head.Flag("PERTURBATION"))
            throw head.Origin.Fault("PERTURBATION is supported only with *FREQUENCY and *STEADY STATE DYNAMICS.", "Remove it.");
        procedure.Allow(
            procedure.Keyword == "STATIC" ? ["SOLVER", "DIRECT", "TIMERESET"] : ["SOLVER", "DIRECT", "TIMERESET", "STEADYSTATE"]
        );
        bool conducts = procedure.Keyword != "STATIC",
            transient = conducts && !procedure.Flag("STEADYSTATE"),
            resets = procedure.Flag("TIMERESET");
        if (conducts && loads.InitialTemperatures is null)
            throw procedure.Origin.Fault("The model has no initial temperatures.", "Add *INITIAL CONDITIONS, TYPE=TEMPERATURE.");

        // The third field is the shortest increment that the solver may try.
        DataLine? line = procedure.Ignore("SOLVER").Lines.FirstOrDefault()?.Ignore(2);
        double? Time(int field) => line?.Optional(field) is not (null or 0) ? line!.Positive(field, "A time") : null;
        double? longest = Time(3);
        double period = Time(1) ?? 1,
            start = totalTime - (resets ? period : 0);
        totalTime = start + period;
        List<Card> loading = cards.FindAll(card => DeckLoads.Keywords.Contains(card.Keyword));
        loading.ForEach(card => CheckKind(card, conducts));
        loads.Read(loading);
        OutputRequest[] asked = requests.Read(cards, start, procedure);

        bool sudden = head.Has("AMPLITUDE") ? head.Choice("AMPLITUDE", "RAMP", "STEP") == "STEP" : transient,
            atOnce = loads.Book.Releases && (sudden || dialect.FollowsCalculix(Difference.Release, head.Origin)),
            direct = procedure.Word("DIRECT") is not (null or "NO"),
            wasLarge = timed is { LargeDisplacements: true };
        List<LoadSetting> settings = loads.Book.Close(start, sudden);
        Step step = conducts ? new HeatStep(name, settings, transient, head.Origin) : new StaticStep(name, settings, head.Origin);
        return step with
        {
            Period = period,
            Timing = new Timing(
                Time(0),
                direct ? Time(0) ?? period : longest,
                [.. asked.SelectMany(request => request.Times ?? [])],
                resets
            ),
            ReleasesAtOnce = atOnce,
            LargeDisplacements =
                head.Flag("NLGEOM") || (wasLarge && !(head.Has("NLGEOM") && dialect.FollowsCalculix(Difference.SmallAgain, head.Origin))),
        };
    }
}
