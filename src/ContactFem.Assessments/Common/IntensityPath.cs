using ContactFem.Fatigue.Counting;

namespace ContactFem.Assessments.Common;

/// <summary>Puts K through a step into forms that do not depend on the increments, so that it can be interpolated between models.</summary>
internal static class IntensityPath
{
    /// <summary>
    /// The sides of the loop that K makes against the load of a step. Where no load is known to swing, it is straight between the
    /// step's extremes.
    /// </summary>
    public static double[] Loop(
        Solution solution,
        History step,
        IReadOnlyList<State> states,
        double[] k,
        (double Highest, double Lowest) ends
    )
    {
        var (highest, lowest) = step.AtLoadExtremes;
        double Swing(int load) => Math.Abs(highest.Loads[load] - lowest.Loads[load]) / step.States.Max(own => Math.Abs(own.Loads[load]));
        int[] swinging = [.. Enumerable.Range(0, step.States.Min(own => own.Loads.Length)).Where(load => Swing(load) > 1e-9)];
        if (!solution.Boundaries.KnowsLoads || swinging.Length == 0)
            return IntensityLoop.SidesOf([0, 1], [ends.Lowest, ends.Highest]);
        int load = swinging.MaxBy(Swing);
        double[] shares =
        [
            .. states.Select(state => (state.Loads[load] - lowest.Loads[load]) / (highest.Loads[load] - lowest.Loads[load])),
        ];
        return shares.Min() > 1e-9 || shares.Max() < 1 - 1e-9
            ? IntensityLoop.SidesOf([0, 1], [ends.Lowest, ends.Highest])
            : IntensityLoop.SidesOf(step.Cycle is null ? shares : [.. shares, shares[0]], step.Cycle is null ? k : [.. k, k[0]]);
    }

    /// <summary>True where the stresses are in proportion to the loads.</summary>
    public static bool IsLinear(Solution solution) => solution.IsLinear;

    /// <summary>Of each leg of a mission: the extremes of its ramp and of all its vibration, and those of its settled cycle.</summary>
    /// <param name="k">In each of the programme's states.</param>
    public static (double[] K, Programme Programme) ByLeg(Programme mission, double[] k)
    {
        List<double> values = [];
        List<Stretch> stretches = [];
        void Add(int leg, double? cycles, params double[] own)
        {
            stretches.Add(new Stretch([.. Enumerable.Range(values.Count, own.Length)], leg, cycles));
            values.AddRange(own);
        }
        foreach (var leg in mission.Stretches.GroupBy(stretch => stretch.Leg))
        {
            double[] ramp = Array.ConvertAll(leg.First().States, state => k[state]);
            bool rises = Array.IndexOf(ramp, ramp.Min()) < Array.IndexOf(ramp, ramp.Max());
            Add(leg.Key, null, ramp[0], rises ? ramp.Min() : ramp.Max(), rises ? ramp.Max() : ramp.Min(), ramp[^1]);
            double[][] cycles =
            [
                .. leg.Where(own => own.Cycles is not null).Select(own => Array.ConvertAll(own.States, state => k[state])),
            ];
            if (cycles.Length == 0)
                continue;
            Add(leg.Key, 1, cycles.Max(Enumerable.Max), cycles.Min(Enumerable.Min));
            Add(leg.Key, leg.Sum(own => own.Cycles) - 1, cycles[^1].Max(), cycles[^1].Min());
        }
        return ([.. values], new Programme(stretches));
    }
}
