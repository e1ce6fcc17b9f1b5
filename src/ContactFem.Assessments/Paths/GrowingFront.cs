using ContactFem.Mechanics.Fracture;
using ContactFem.Meshing.Insertion;
using ContactFem.Numerics;

namespace ContactFem.Assessments.Paths;

/// <summary>One front of a growing crack in a solid, with what the step does along it.</summary>
internal sealed class GrowingFront
{
    private readonly double[] arcs;
    private readonly double? period;
    private readonly double spacing;
    private double[] lags;

    /// <param name="k">At each station, in each state.</param>
    public GrowingFront(Station[] stations, Vec3[][] k, Func<Vec3[], TipLoad> load)
    {
        Stations = stations;
        arcs = Array.ConvertAll(stations, station => station.Point.Arc);
        period = stations[0].Front.IsRing ? stations[0].Front.Length : null;
        spacing = stations[0].Front.Length / stations.Length;
        Line = new Polyline([.. stations.Select(station => station.Point.Position), .. IsRing ? [stations[0].Point.Position] : (Vec3[])[]]);

        // The scatter from cell to cell would be raised to the power of the law.
        K = [.. arcs.Select(arc => LocalFit.Weights(arcs, period, arc, 2 * spacing, 2)).Select(Sum)];
        Loads = Array.ConvertAll(K, load.Invoke);
        lags = new double[stations.Length];
        Vec3[] Sum(double[] weights) => [.. k[0].Select((_, state) => Sum3(weights, i => k[i][state]))];
    }

    public Station[] Stations { get; }

    public Polyline Line { get; }

    public bool IsRing => period is not null;

    /// <summary>The three modes at each station, in each state.</summary>
    public Vec3[][] K { get; }

    public TipLoad[] Loads { get; }

    /// <summary>At a distance along the line: the growth in one pass, and the lag.</summary>
    public (double Rate, double Lag) At(double arc)
    {
        int i = Math.Clamp(Array.FindLastIndex(Line.Arcs, own => own <= arc), 0, Line.Arcs.Length - 2),
            next = (i + 1) % Loads.Length;
        double share = (arc - Line.Arcs[i]) / (Line.Arcs[i + 1] - Line.Arcs[i]);
        return (double.Lerp(Loads[i].Rate, Loads[next].Rate, share), double.Lerp(lags[i], lags[next], share));
    }

    /// <summary>Notes by how much each station lies behind where its rates put it. It makes that up in the next increment.</summary>
    public void Lags(double[] lengths, double width) =>
        lags = Array.ConvertAll(arcs, arc => Around(arc, width).Zip(lengths, (weight, length) => weight * length).Sum());

    /// <summary>
    /// The advance of each station in some passes, with its direction. A bulge lowers its own K, so a front that advanced by its raw
    /// rates would overshoot at any wavelength below some increments. Those are smoothed away.
    /// </summary>
    /// <param name="turning">The share of its angle by which it turns.</param>
    public (double Length, Vec3 Heading)[] Advances(double blocks, double width, double turning)
    {
        (double, Vec3) Of(Station station, double lag)
        {
            var (length, angle, _) = Sum3(
                Around(station.Point.Arc, width),
                i => new Vec3(blocks * Loads[i].Rate, turning * Loads[i].Swing.Angle)
            );
            length = Math.Max(0, length);
            Vec3 heading = Math.Cos(angle) * station.Point.Axes.First + Math.Sin(angle) * station.Point.Axes.Second;
            return (length + Math.Clamp(lag, -length / 2, length / 2), heading);
        }
        return [.. Stations.Zip(lags, Of)];
    }

    /// <summary>A smooth line, with four times as many points, through new places of the stations.</summary>
    public Polyline Through(Vec3[] places)
    {
        double[] numbers = [.. places.Select((_, i) => (double)i)];
        Vec3[] points =
        [
            .. Enumerable
                .Range(0, IsRing ? 4 * places.Length : 4 * places.Length - 3)
                .Select(i => Sum3(LocalFit.Weights(numbers, IsRing ? places.Length : null, i / 4.0, 1.3, 2), own => places[own])),
        ];
        return new Polyline(IsRing ? [.. points, points[0]] : points);
    }

    private static Vec3 Sum3(double[] weights, Func<int, Vec3> value)
    {
        Vec3 sum = default;
        for (int i = 0; i < weights.Length; i++)
            sum += Math.Abs(weights[i]) > 1e-14 ? weights[i] * value(i) : default;
        return sum;
    }

    private double[] Around(double arc, double width) => LocalFit.Weights(arcs, period, arc, Math.Max(width, 1.5 * spacing), 1);
}
