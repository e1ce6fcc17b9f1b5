using ContactFem.Fatigue.Cracks;
using MathNet.Numerics.RootFinding;

namespace ContactFem.Fatigue.Fretting;

/// <summary>The extremes of K against depth under one load.</summary>
internal sealed record LoadedCrack(double Load, double[] Depths, double[] Max, double[] Min)
{
    private readonly IntensityByState extremes = new(Depths, [.. Max.Zip(Min, (max, min) => new[] { max, min })]);

    public (double Max, double Min) At(double depth)
    {
        double[] k = extremes.At(depth);
        return (k[0], k[1]);
    }
}

/// <summary>
/// K at any load and depth, linear between the loads that were solved. With it the limit for any threshold needs no solve.
/// </summary>
/// <param name="Solved">At least two, in rising order of a positive load.</param>
internal sealed record IntensityByLoad(IReadOnlyList<LoadedCrack> Solved)
{
    public CrackPoint At(CrackArrest model, double load, double depth)
    {
        int i = 0;
        while (i + 2 < Solved.Count && Solved[i + 1].Load < load)
            i++;
        double share = (load - Solved[i].Load) / (Solved[i + 1].Load - Solved[i].Load);
        var below = Solved[i].At(depth);
        var above = Solved[i + 1].At(depth);
        return model.At(depth, double.Lerp(below.Max, above.Max, share), double.Lerp(below.Min, above.Min, share));
    }

    /// <summary>The least ratio of range to threshold.</summary>
    public double Ratio(CrackArrest model, double load) => model.Lowest(depth => At(model, load, depth)).Ratio;

    /// <summary>The load nearest to a given one at which a crack just arrests; null if there is none within a factor of four.</summary>
    public double? Limit(CrackArrest model, double near)
    {
        double Excess(double load) => Ratio(model, load) - 1;
        double factor = Excess(near) > 0 ? 1 / 1.15 : 1.15;
        for (double load = near; load > near / 4 && load < 4 * near; load *= factor)
            if (Excess(load * factor) > 0 != factor < 1)
                return Brent.FindRoot(Excess, Math.Min(load, load * factor), Math.Max(load, load * factor), 1e-6);
        return null;
    }
}
