using ContactFem.Mechanics.Statics;
using ContactFem.Mechanics.Statics.Interface;

namespace ContactFem.Mechanics.Vibration;

/// <summary>The contact points at one instant of a cycle, in rows.</summary>
/// <param name="Forces">The whole forces, the static ones included.</param>
/// <param name="Offsets">The gap in a normal row, and in the others the slip since the static state.</param>
/// <param name="Work">Of friction at each point, since the cycle began.</param>
internal sealed record ContactInstant(double[] Forces, double[] Offsets, ContactStatus[] Status, double[] Work);

/// <summary>
/// The contacts of a static state, as a vibration about it meets them. Each point has a row for its opening and one for each way of
/// sliding. A closed point holds in all of them if it has friction: one that was sliding sticks as soon as its load turns back.
/// </summary>
internal sealed class ContactSprings
{
    private readonly IReadOnlyList<ContactSurface> surfaces;
    private readonly ContactPointState[] states;

    /// <param name="contacts">On the layout's surfaces.</param>
    public ContactSprings(Discretisation layout, IReadOnlyList<ContactPair> pairs, IReadOnlyList<ContactState> contacts)
    {
        (surfaces, Rows, Dimension, Count) = (layout.Surfaces, layout.Interface, layout.Model.Mesh.Dimension, layout.ContactRows);
        Points = [.. surfaces.SelectMany(surface => surface.Points)];
        PairOf = [.. surfaces.SelectMany((surface, pair) => surface.Points.Select(_ => pair))];
        Laws = [.. PairOf.Select(pair => pairs[pair].Law)];
        Frictions = [.. Laws.Select(law => law.Friction)];
        states = [.. contacts.SelectMany(contact => contact.Points)];
        (Forces, Gaps, Compliances, Holds) = (new double[Count], new double[Count], new double[Count], new bool[Count]);
        double[] rigid = [.. surfaces.Select(surface => surface.RigidCompliance)];
        Rigid = [.. Points.Zip(PairOf, (point, pair) => rigid[pair] / point.Area)];
        foreach (var (p, point) in Points.Index())
        {
            var (law, at) = (Laws[p], states[p]);
            bool closed = at.Pressure > 0 || law.Friction == ContactLaw.Tied;
            Gaps[p * Dimension] = closed ? 0 : Math.Max(0, at.Gap);
            for (int k = 0, row = p * Dimension; k < Dimension; k++, row++)
            {
                double pressure = Math.Max(0, at.Pressure);
                double shear = Dimension == 2 ? at.Shear.X : at.Shear.Dot(point.Frame[k]);
                double? compliance = k == 0 ? law.NormalCompliance(pressure) : law.TangentialCompliance(pressure);
                Forces[row] = point.Area * (k == 0 ? at.Pressure : shear);
                Compliances[row] = Math.Max(Rigid[p], compliance / point.Area ?? 0);
                Holds[row] = closed && (k == 0 || law.Friction > 0);
            }
        }
    }

    public int Dimension { get; }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>The opening or sliding of each row, from the nodal displacements. Other rows may follow those of the contacts.</summary>
    public SparseRows Rows { get; }

    public ContactPoint[] Points { get; }

    public int[] PairOf { get; }

    public ContactLaw[] Laws { get; }

    public double[] Frictions { get; }

    public double[] Forces { get; }

    public double[] Gaps { get; }

    /// <summary>The displacement of each row under a unit force, while it holds.</summary>
    public double[] Compliances { get; }

    /// <summary>That of each point's rows where its contact is rigid.</summary>
    public double[] Rigid { get; }

    public bool[] Holds { get; }

    public IEnumerable<Spring> Springs =>
        Enumerable.Range(0, Count).Where(row => Holds[row]).Select(row => new Spring(Terms(row), 1 / Compliances[row]));

    public Term[] Terms(int row) => [.. Rows[row].Columns.Zip(Rows[row].Values, (dof, factor) => new Term(dof, factor))];

    /// <summary>Compliances of the rows with that of the material beneath each point added.</summary>
    public double[] WithLayer(double[] compliances)
    {
        static double Layer(ContactPoint point) => point.Spacing / (point.Modulus * point.Area);
        return [.. compliances.Select((own, row) => own + Layer(Points[row / Dimension]))];
    }

    /// <summary>About the compliance of the bodies at a point, where its whole contact is loaded as it is.</summary>
    public double Bulk(int point) => surfaces[PairOf[point]].Size / (Points[point].Modulus * Points[point].Area);

    /// <summary>A point's sliding rows as a vector. In a plane it has one component, along the point's frame.</summary>
    public Vec3 Tangential(double[] rows, int point) =>
        Dimension == 2
            ? new Vec3(rows[2 * point + 1], 0)
            : rows[3 * point + 1] * Points[point].Frame[1] + rows[3 * point + 2] * Points[point].Frame[2];

    public double[] Watch(double[] u) => [.. Enumerable.Range(0, Count).Select(row => Rows.Dot(row, u))];

    /// <summary>The nodal forces of forces in the rows.</summary>
    public double[] Spread(double[] forces, int length)
    {
        double[] nodal = new double[length];
        Rows.AddTransposed([.. forces, .. new double[Rows.Count - Count]], nodal);
        return nodal;
    }

    /// <summary>The instant at which the rows have moved by y, if what holds goes on holding and nothing else closes.</summary>
    public ContactInstant Linear(double[] y)
    {
        double Force(double moved, int row) => Holds[row] ? Forces[row] - moved / Compliances[row] : 0;
        double Offset(double moved, int row) =>
            Holds[row] ? 0
            : row % Dimension == 0 ? Gaps[row] + moved
            : Holds[row - row % Dimension] ? moved
            : 0;
        ContactStatus Status(int point) =>
            Holds[point * Dimension + 1] ? ContactStatus.Stick
            : Holds[point * Dimension] ? ContactStatus.Slip
            : ContactStatus.Open;
        return new([.. y.Select(Force)], [.. y.Select(Offset)], [.. Points.Select((_, p) => Status(p))], new double[Points.Length]);
    }

    public ContactStates Read(ContactInstant instant)
    {
        int next = 0;
        ContactPointState Point(ContactPoint point)
        {
            int p = next++,
                row = p * Dimension;
            return new ContactPointState(
                instant.Status[p],
                instant.Offsets[row],
                instant.Forces[row] / point.Area,
                Tangential(instant.Forces, p) / point.Area,
                states[p].Slip + Tangential(instant.Offsets, p),
                states[p].Dissipation + instant.Work[p]
            );
        }

        return new ContactStates(surfaces, [.. surfaces.Select(surface => new ContactState([.. surface.Points.Select(Point)]))]);
    }
}
