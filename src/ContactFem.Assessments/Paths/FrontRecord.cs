namespace ContactFem.Assessments.Paths;

/// <summary>What is kept of a stage of a crack in a solid, once its model has gone.</summary>
internal sealed class FrontRecord
{
    private readonly Place[] places;
    private readonly CrackGauge gauge;
    private readonly Vec3 normal;

    /// <param name="blocks">The passes through the step until this stage.</param>
    public FrontRecord(CrackStage stage, double blocks)
    {
        Blocks = blocks;
        Depth = stage.Depth;
        SurfaceLength = stage.SurfaceLength;
        Frequency = stage.Frequency;
        gauge = stage.Gauge;
        normal = stage.First;
        places =
        [
            .. stage.Fronts.SelectMany(
                (front, number) =>
                    front
                        .Line.Points.Select((position, i) => (position, i: i % front.Loads.Length))
                        .Select(own => new Place(number + 1, own.position, front.K[own.i][stage.Highest], front.Loads[own.i]))
            ),
        ];
    }

    public double Blocks { get; }

    public double Depth { get; }

    public double SurfaceLength { get; }

    public double? Frequency { get; }

    public Place Deepest => places.MaxBy(place => place.Position.Dot(gauge.Inward))!;

    /// <summary>In one pass.</summary>
    public double Cycles => Deepest.Load.Cycles;

    /// <summary>The greatest anywhere on the fronts, like the two that follow.</summary>
    public double Rate => places.Max(place => place.Load.Rate);

    public double Peak => places.Max(place => place.Load.Swing.Max);

    public double Ratio => places.Max(place => place.Load.K.Ratio);

    public static Curve Table(List<FrontRecord> records) =>
        Curve.Of(
            "",
            records,
            new("cycles", default, own => own.Blocks * records[^1].Cycles),
            new("blocks", default, own => own.Blocks),
            new("depth", Dimension.Length, own => own.Depth),
            new("surface-length", Dimension.Length, own => own.SurfaceLength),
            new("range", Dimension.Intensity, own => own.Deepest.Load.Swing.Range),
            new("front-range-max", Dimension.Intensity, own => own.places.Max(place => place.Load.Swing.Range)),
            new("front-k-max", Dimension.Intensity, own => own.Peak),
            new("frequency", Dimension.Frequency, own => own.Frequency)
        );

    /// <summary>
    /// Each point of each front, also in the axes of the first crack: along the surface, into the body, and across its plane.
    /// </summary>
    public static Curve Fronts(List<FrontRecord> records)
    {
        var (first, inward) = (records[0], records[0].gauge.Inward);
        Vec3 origin =
                first.gauge.Origin ?? first.places.Aggregate(default(Vec3), (sum, place) => sum + place.Position) / first.places.Length,
            along = inward.Cross(first.normal).Unit;
        return Curve.Of(
            "fronts",
            records.SelectMany((record, increment) => record.places.Select(place => (increment, record, place))),
            new("increment", default, own => (double)own.increment),
            new("front", default, own => (double)own.place.Front),
            new("x", Dimension.Length, own => own.place.Position.X),
            new("y", Dimension.Length, own => own.place.Position.Y),
            new("z", Dimension.Length, own => own.place.Position.Z),
            new("along", Dimension.Length, own => (own.place.Position - origin).Dot(along)),
            new("inward", Dimension.Length, own => (own.place.Position - origin).Dot(inward)),
            new("across", Dimension.Length, own => (own.place.Position - origin).Dot(along.Cross(inward))),
            new("cycles", default, own => own.record.Blocks * records[^1].Cycles),
            new("k1", Dimension.Intensity, own => own.place.Highest.X),
            new("k2", Dimension.Intensity, own => own.place.Highest.Y),
            new("k3", Dimension.Intensity, own => own.place.Highest.Z),
            new("k-max", Dimension.Intensity, own => own.place.Load.Swing.Max),
            new("range", Dimension.Intensity, own => own.place.Load.Swing.Range),
            new("turn", Dimension.Angle, own => own.place.Load.Swing.Angle)
        ) with
        {
            LineKeys = 2,
        };
    }

    /// <param name="Highest">The three modes at the highest load.</param>
    public sealed record Place(int Front, Vec3 Position, Vec3 Highest, TipLoad Load);
}
