namespace ContactFem.Mechanics.Modelling;

/// <summary>
/// How a sector repeats to make its wheel. The sector j ahead is this one turned by j pitches about the axis. In a wave of some
/// phase it moves, in its own axes, as this one does times exp(i j phase).
/// </summary>
internal sealed record Sector(Vec3 Point, Vec3 Axis, double Count)
{
    public double Pitch => 2 * Math.PI / Count;

    public int MaxDiameter => (int)(Count / 2);

    /// <summary>Turns the vectors of this sector into those of one that is some sectors ahead.</summary>
    public Triad Turn(int ahead) => Triad.Rotation(ahead * Pitch * Axis);

    /// <summary>Where a point of this sector lies in that one.</summary>
    public Vec3 Carry(Vec3 position, int ahead) => Point + Turn(ahead).Times(position - Point);

    /// <summary>One where a rotation by a pitch leads to the next sector, and minus one where it leads to the last.</summary>
    public int Ahead(Vec3 turning) => Math.Sign(turning.Dot(Axis));

    /// <summary>
    /// exp(i phase) of the wave with so many lobes, which travels backward if they are positive. An engine order drives that one,
    /// and its harmonics drive the multiples.
    /// </summary>
    public Complex Lead(int lobes) => new(double.CosPi(2 * (lobes % Count) / Count), double.SinPi(2 * (lobes % Count) / Count));

    /// <summary>True for a wave that is its own twin: the sectors move all alike, or each against the next.</summary>
    public bool Stands(int lobes) => Lead(lobes).Imaginary == 0;

    public bool IsSameAs(Sector other) =>
        Count == other.Count
        && Axis.Cross(other.Axis).Length < 1e-6
        && (other.Point - Point).Cross(Axis).Length <= 1e-6 * (other.Point - Point).Length;
}

/// <summary>The sector next to the model's own, one ahead or one behind, in which the other side of a contact lies.</summary>
internal sealed record Neighbour(Sector Sector, int Ahead)
{
    /// <summary>A vector there, as it is in the model's own sector.</summary>
    public Vec3 Back(Vec3 vector) => Sector.Turn(-Ahead).Times(vector);
}
