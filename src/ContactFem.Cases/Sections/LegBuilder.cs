namespace ContactFem.Cases.Sections;

/// <summary>Makes the legs of a mission, from a list or from a table.</summary>
/// <param name="current">Each load's value so far, which it keeps up to date.</param>
internal sealed class LegBuilder(LoadBuilder patterns, List<Step> earlier, double?[] current)
{
    private readonly List<Leg> legs = [];

    /// <summary>The first speed of each spin.</summary>
    private readonly Dictionary<int, double> senses = [];

    public List<Leg> Build(LegsSpec spec)
    {
        foreach (LegSpec leg in spec.List ?? [])
            Add(leg);
        if (spec.Table is { } table)
            new LegTable(this, patterns.Loads).Read(table.File);
        return legs;
    }

    public Dimension DimensionOf(int load) => LoadSize.ShownIn(patterns.Loads[load]);

    public LoadSetting Ramp(int load, double value, Origin origin)
    {
        if (patterns.Loads[load] is HeatLoad)
            throw origin.Fault(
                $"The load '{patterns.Loads[load].Name}' acts in steps of heat.",
                "A mission ramps temperatures that are given. Use a load of the type 'temperature' that no step of heat sets."
            );
        if (patterns.Loads[load] is SpinLoad && value != 0 && !senses.TryAdd(load, value) && senses[load] * value < 0)
            throw origin.Fault(
                $"The speed of '{patterns.Loads[load].Name}' changes its sign within the mission.",
                "Give its size, with a leg at zero where it turns."
            );
        current[load] = value;
        return new LoadSetting(load, patterns.Loads[load] is SpinLoad ? value * value : value);
    }

    public LoadSetting Swing(int load, Func<double> amplitude, double phase, Origin origin) =>
        patterns.Loads[load] is SpinLoad or TemperatureLoad or HeatLoad
            ? throw origin.Fault($"The load '{patterns.Loads[load].Name}' cannot vibrate.", "Ramp it up and down in legs of their own.")
            : new LoadSetting(load, current[load] ?? 0, amplitude()) { Phase = phase };

    /// <param name="swings">Null for a leg with no vibration.</param>
    public void Add(
        string? name,
        LoadSetting[] settings,
        LoadSetting[]? swings,
        LegResponse? response,
        (double? Cycles, double? Duration, double? Frequency) length,
        Origin origin
    )
    {
        name ??= $"{legs.Count + 1}";
        var (cycles, duration, frequency) = length;
        if (settings.Length == 0 && swings is null)
            throw origin.Fault($"The leg '{name}' has neither loads nor vibration.", "Give it one of them, or remove it.");
        if (swings is [] && response is null)
            throw origin.Fault($"No load swings in the vibration of '{name}'.", "Give one an amplitude.");
        if (swings is not null && (cycles is null == duration is null || (response is null && duration is null != frequency is null)))
            throw origin.Fault($"The vibration of '{name}' has no one number of cycles.", "Give 'cycles', or 'duration' and 'frequency'.");
        cycles ??= duration * frequency is { } product ? Math.Max(1, Math.Round(product)) : null;
        legs.Add(new Leg(name, settings, swings is null ? null : new LegVibration(swings, response, cycles, duration), origin));
    }

    private void Add(LegSpec leg)
    {
        LoadSetting Set(string name, Value size) =>
            patterns.IndexOf(name, size) is var load && size.Literal is "free" or "hold"
                ? throw size.Fault($"A mission cannot {size.Literal} '{name}'.", "Do that in a static step before it.")
                : Ramp(load, size.Reading(DimensionOf(load)), size.Origin);
        LoadSetting Swinging(string name, ExcitationSpec size)
        {
            int load = patterns.IndexOf(name, size);
            return Swing(load, () => size.Amplitude.In(DimensionOf(load)), size.Phase, size.Origin);
        }
        VibrationSpec? vibration = leg.Vibration;
        Add(
            leg.Name?.Text,
            [.. (leg.Loads ?? []).Select(load => Set(load.Key, load.Value))],
            vibration is null ? null : [.. (vibration.Loads ?? []).Select(load => Swinging(load.Key, load.Value))],
            vibration?.Response is null ? null : Response(vibration),
            (vibration?.Cycles, vibration?.Duration, vibration?.Frequency),
            leg.Origin
        );
    }

    private LegResponse Response(VibrationSpec spec)
    {
        Step step = spec.Response!.Choose(
            "earlier sweep",
            earlier.Where(own => own is SweepStep or ResponsePointStep).ToDictionary(own => own.Name)
        );
        if (step is not SweepStep sweep)
            spec.Refuse(spec.Frequency, $"The step '{step.Name}' has its own frequency.", "Remove 'frequency'.");
        else if (spec.Frequency is { } frequency)
            spec.Within(
                spec.Frequency,
                frequency >= sweep.From && frequency <= sweep.To,
                $"within its sweep, from {sweep.From:G6} to {sweep.To:G6} Hz"
            );
        return new LegResponse(earlier.IndexOf(step), spec.Frequency);
    }
}
