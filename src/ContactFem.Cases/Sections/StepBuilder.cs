namespace ContactFem.Cases.Sections;

/// <summary>Makes the steps, one after another.</summary>
internal sealed class StepBuilder(LoadBuilder patterns, Sector? sector)
{
    private static readonly Table AtOnce = Table.Constant(1);

    private readonly List<Load> loads = patterns.Loads;

    /// <summary>Each load's value so far; null where only the solution will know it.</summary>
    private readonly double?[] current = [.. patterns.Loads.Select(load => load is TemperatureLoad ? null : (double?)0)];
    private bool large;

    /// <summary>Those that have been added.</summary>
    public List<Step> Steps { get; } = [];

    public void Add(StepSpec spec)
    {
        string name = Name.ForFile(spec.Name.Text, spec.Name.Origin);
        if (Steps.Exists(step => step.Name == name))
            throw spec.Fault($"Two steps are named '{name}'.", "Give each step its own name.");
        Steps.Add(
            spec switch
            {
                StepSpec.Static own => Ramped(
                    new StaticStep(name, Settings(own, own.Ramp, own.Duration), spec.Origin),
                    own.Ramp,
                    own.Motion,
                    own.Duration
                ),
                StepSpec.Cycle cycle => Ramped(Cycle(name, cycle), cycle.Ramp, cycle.Motion, null),
                StepSpec.Mission mission => Ramped(Mission(name, mission), mission.Ramp, mission.Motion, null),
                StepSpec.Heat(_, var ramp, var duration) => Ramped(
                    new HeatStep(name, Settings(spec, ramp, duration), duration is not null, spec.Origin),
                    ramp,
                    null,
                    duration
                ),
                StepSpec.Modal modal => modal.Build(name, sector),
                StepSpec.Harmonic { Motion.State: { } state } => throw WithoutSubmodel(state),
                StepSpec.Harmonic harmonic => Linear(name, harmonic),
                StepSpec.HarmonicBalance(_, var sweep, var harmonics) => sweep.Build(
                    name,
                    SweepMethod.HarmonicBalance,
                    harmonics,
                    patterns
                ),
                _ => Point(name, (StepSpec.ResponsePoint)spec),
            }
        );
    }

    private SweepStep Linear(string name, StepSpec.Harmonic spec)
    {
        SweepStep step = spec.Sweep.Build(name, spec.Method == LinearMethod.Direct ? SweepMethod.Direct : SweepMethod.Modal, 1, patterns);
        if (!spec.Coriolis && step.EngineOrder is null)
            return step;
        string with = spec.Coriolis ? "Coriolis forces" : "an engine order";
        if (spec.Method == LinearMethod.Direct)
            spec.Refuse(
                spec.Method,
                $"A direct solve needs a symmetric matrix, which a step with {with} does not have.",
                "Remove 'method'."
            );
        return step.Excitations.Select(own => loads[own.Load]).OfType<DisplacementLoad>().FirstOrDefault() is { } moved
            ? throw spec.Fault(
                $"The displacement '{moved.Name}' cannot swing in a step with {with}.",
                "Use a force, a traction or a pressure."
            )
            : step with
            {
                Coriolis = spec.Coriolis,
            };
    }

    private ResponsePointStep Point(string name, StepSpec.ResponsePoint spec)
    {
        SweepStep sweep = spec.Of.Choose("earlier sweep", Steps.OfType<SweepStep>().ToDictionary(step => step.Name));
        bool inside = spec.Frequency >= sweep.From && spec.Frequency <= sweep.To;
        double frequency = spec.Within(spec.Frequency, inside, $"within its sweep, from {sweep.From:G6} to {sweep.To:G6} Hz");
        return new ResponsePointStep(name, Steps.IndexOf(sweep), frequency, spec.Origin);
    }

    private CycleStep Cycle(string name, StepSpec.Cycle spec)
    {
        if (spec.States is not null)
            throw WithoutSubmodel(spec.States);
        List<LoadSetting> settings = Settings(spec, spec.Ramp, null);
        if (spec.Ramp.Need(spec.Ramp.Loads).Values.All(size => size.Swing is null))
            throw spec.Fault($"No load swings in the cycle '{name}'.", "Give one as {amplitude: ...}, or make the step static.");
        return new CycleStep(name, settings, spec.Origin)
        {
            Tolerance = spec.Tolerance,
            MaxCycles = spec.MaxCycles,
            Wear = spec.Wear is var (cycles, change) ? new WearPlan(cycles, change) : null,
        };
    }

    private MissionStep Mission(string name, StepSpec.Mission spec)
    {
        List<Leg> legs = new LegBuilder(patterns, Steps, current).Build(spec.Legs);
        legs.ForEach(leg => RefuseOverlap(spec, [.. leg.Settings]));
        if (spec.Wear is not null && legs.Find(leg => leg.Vibration?.Response is not null) is { } added)
            throw added.Origin.Fault(
                "A response that was found on the unworn shape cannot wear it.",
                "Give the leg's vibration by its 'loads', or remove 'missions'."
            );
        double longest = legs.Max(leg => leg.Vibration?.Cycles) ?? 1;
        return new MissionStep(name, legs, spec.Origin)
        {
            Tolerance = spec.Tolerance,
            MaxCycles = spec.MaxCycles,
            Wear = spec.Wear is var (missions, change) ? new WearPlan(missions, change) { Least = 1 / longest } : null,
        };
    }

    private static InputException WithoutSubmodel(Given key) =>
        key.Fault($"{key.Capital} drives a submodel, and the case has none.", "Add 'submodel', or give the step 'loads'.");

    private Step Ramped(Step step, RampKeys ramp, MotionKeys? motion, double? duration)
    {
        if (motion?.State is not null)
            throw WithoutSubmodel(motion.State);
        if (large && motion?.LargeDisplacements == false)
            motion.Refuse(motion.LargeDisplacements, "Displacements that were large stay large.", "Remove this key.");
        if (step is HeatStep { Transient: false })
            ramp.Idle(ramp.Increments, "on a steady state");
        large |= motion?.LargeDisplacements == true;
        return step with { Increments = ramp.Increments, LargeDisplacements = large, Period = duration ?? 1 };
    }

    private List<LoadSetting> Settings(StepSpec step, RampKeys ramp, double? duration)
    {
        List<LoadSetting> settings = [.. (ramp.Loads ?? []).SelectMany(load => Settings(step, load.Key, load.Value, duration))];
        RefuseOverlap(step, settings);
        return settings;
    }

    /// <summary>One setting, and with that of a fluid's temperature, its film.</summary>
    private LoadSetting[] Settings(StepSpec step, string name, SizeSpec size, double? duration)
    {
        int load = patterns.IndexOf(name, size);
        bool heats = step is StepSpec.Heat,
            cycles = step is StepSpec.Cycle;
        if (loads[load] is HeatLoad != heats)
            throw size.Fault(
                heats ? $"The load '{name}' does not heat or cool." : $"The load '{name}' acts in steps of heat.",
                "Set it in a step of the other type, or give this step a load of its own."
            );
        LoadSetting setting = size switch
        {
            { Constant: { } value } => Constant(load, value, cycles),
            { Swing: { } swing } when cycles => Swing(load, swing),
            { History: { } history } when !cycles => Timed(load, history, duration),
            _ when cycles => throw size.Fault($"A cycle takes one value for '{name}', or its swing.", "Write {mean: ..., amplitude: ...}."),
            _ => throw size.Fault(
                $"A {(heats ? "heat" : "static")} step takes one value for '{name}', or its history.",
                "Give a value, or make the step's type 'cycle'."
            ),
        };
        if (heats)
            setting = setting with { Curve = setting.Curve ?? AtOnce };
        return patterns.Films.TryGetValue(load, out LoadSetting film) ? [setting, film with { Curve = AtOnce }] : [setting];
    }

    private LoadSetting Constant(int load, Value size, bool cycles)
    {
        if (size.Literal is not ("free" or "hold"))
            return Swinging(load, size, size.Reading(DimensionOf(load)), 0);
        if (loads[load] is not (DisplacementLoad or HeldTemperature))
            throw size.Fault(
                $"Only a displacement, or a temperature in steps of heat, can be '{size.Literal}'.",
                $"Leave '{loads[load].Name}' out of the step to keep its size, or give it a value."
            );
        current[load] = null;
        return cycles
            ? throw size.Fault($"A cycle cannot {size.Literal} '{loads[load].Name}'.", "Do that in a static step before it.")
            : new LoadSetting(load, 0) { Change = size.Literal == "free" ? LoadChange.Release : LoadChange.Freeze };
    }

    private LoadSetting Swing(int load, SwingKeys swing)
    {
        Dimension dimension = DimensionOf(load);
        double mean = swing.Mean?.Reading(dimension) ?? current[load] ?? throw swing.Missing("mean");
        return Swinging(load, swing, mean, swing.Amplitude.In(dimension == Dimension.Temperature ? Dimension.Kelvin : dimension)) with
        {
            Phase = swing.Phase,
        };
    }

    private LoadSetting Swinging(int load, Given size, double mean, double amplitude)
    {
        current[load] = mean;
        if (loads[load] is FrictionHeat && mean < 0)
            throw size.Fault($"The size of '{loads[load].Name}' is the frequency of the cycles, and is negative.", "Correct it.");
        if (loads[load] is not SpinLoad)
            return new LoadSetting(load, mean, amplitude);

        // The load is the square of the speed, which swings between the squares of the extremes.
        return Math.Abs(amplitude) <= Math.Abs(mean)
            ? new LoadSetting(load, mean * mean + amplitude * amplitude, 2 * mean * amplitude)
            : throw size.Fault("The speed would pass through zero within the cycle.", "Give an amplitude no greater than the mean.");
    }

    private LoadSetting Timed(int load, TableSpec size, double? duration)
    {
        Table history = size.Read(("time", Dimension.Time), (loads[load].Name, DimensionOf(load)));
        if (duration is not { } end)
            throw size.Fault($"'{loads[load].Name}' has a history, but its step has no 'duration'.", "Add it.");
        if (history.X[0] > 0 || history.X[^1] < end * (1 - 1e-9))
            throw size.Fault($"The history of '{loads[load].Name}' does not cover its step.", $"Give it from 0 s to {end} s.");
        current[load] = history.At(end);
        bool spins = loads[load] is SpinLoad;
        return new LoadSetting(load, 1) { Curve = spins ? history.WithZeros() : history, Squares = spins };
    }

    /// <summary>Temperatures may meet along a boundary. Over a common face or cell, one of two would be ignored.</summary>
    private void RefuseOverlap(StepSpec step, List<LoadSetting> settings)
    {
        Load[] set = [.. settings.Where(own => own.Change != LoadChange.Release).Select(own => loads[own.Load])];
        Load[] temperatures = Array.FindAll(set, load => load is TemperatureLoad or HeldTemperature);
        static bool Overlap(Region a, Region b) =>
            a.Cells.Intersect(b.Cells).Any()
            || a.Faces.Intersect(b.Faces).Any()
            || !a.Nodes.Except(b.Nodes).Any()
            || !b.Nodes.Except(a.Nodes).Any();
        foreach (var (index, load) in temperatures.Index())
            if (temperatures.Take(index).FirstOrDefault(other => Overlap(load.Region, other.Region)) is { } earlier)
                throw step.Fault(
                    $"The step sets both '{earlier.Name}' and '{load.Name}' on the same place, which can have only one temperature.",
                    "Give them regions that do not overlap, or set the one that is to win in a later step."
                );
    }

    private Dimension DimensionOf(int load) => LoadSize.ShownIn(loads[load]);
}
