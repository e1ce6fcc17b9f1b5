using ContactFem.Assessments.Common;

namespace ContactFem.Reports;

/// <summary>The loads of each mission, and the damage of its legs.</summary>
internal static class MissionFigures
{
    /// <summary>Each leg has the same width: half for its ramp, and half for the cycles that are kept of its vibration.</summary>
    public static void Write(Page page, RunOutcome outcome, UnitNames units)
    {
        foreach (var (index, step) in (outcome.Solution?.Steps ?? []).Index().Where(own => own.Item.Mission is not null))
        {
            Model model = outcome.Case.Model!;
            List<(double Place, State State)> path = [];
            foreach (var leg in step.Mission!.Stretches.GroupBy(own => own.Leg))
            {
                int[][] parts = [leg.First().States, [.. leg.Skip(1).SelectMany(own => own.States.Skip(1))]];
                double width = parts[1].Length == 0 ? 1 : 0.5;
                foreach (var (half, states) in parts.Index())
                    path.AddRange(
                        states.Select(
                            (state, i) => (leg.Key + width * (half + (double)i / Math.Max(1, states.Length - 1)), step.States[state])
                        )
                    );
            }
            var along = new Column("legs", default, [.. path.Select(own => own.Place)]);
            Column Of(int load) =>
                new(
                    model.Loads[load] is SpinLoad ? "speed" : model.Loads[load].Name,
                    LoadSize.ShownIn(model.Loads[load]),
                    [.. path.Select(own => LoadSize.Shown(model.Loads[load], own.State.Loads[load]))]
                );
            page.Section($"The mission '{step.Name}'");
            page.Figures(
                model
                    .Steps[index]
                    .Settings.Select(setting => setting.Load)
                    .Distinct()
                    .Select(Of)
                    .Select(load =>
                        new Plot(along, [load])
                        {
                            IsLinear = true,
                            IsPath = true,
                            Caption = $"The {load.Name} through the legs",
                        }.ToFigure(units)
                    )
            );
        }
    }

    public static Figure OfDamage(Curve legs, string file)
    {
        List<(string, double)> bars = [.. legs.Rows.Select(row => ((string)row[1]!, (double)row[2]!))];
        return new Figure($"The damage of one mission, by leg ({file}).", () => Chart.OfBars(null, "damage", bars));
    }
}
