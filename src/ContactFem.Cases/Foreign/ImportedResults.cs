using ContactFem.Cases.Solving;
using ContactFem.Formats;
using ContactFem.Mechanics.Constraints;
using ContactFem.Mechanics.Contact;
using ContactFem.Mechanics.Elements;
using ContactFem.Mechanics.Loading;
using ContactFem.Mechanics.Materials;

namespace ContactFem.Cases.Foreign;

/// <summary>The 'results' of a case: another solver's fields, as the states of steps.</summary>
internal sealed class ImportedResults : ForeignSteps
{
    private static readonly string[] OfFriction = ["stick-", "regime", "energy-per-cycle", "friction-work", "status"];

    private readonly ForeignUnits units;
    private readonly Origin origin;
    private readonly double? friction;
    private readonly List<ForeignFrame> ends;
    private readonly ForeignContact? sample;
    private readonly Solution solution;

    /// <param name="friction">The coefficient that tells stick from slip; null if the case gives none.</param>
    public ImportedResults(ForeignResults results, ForeignUnits units, Section section, double? friction, Origin origin)
    {
        (this.units, this.origin, this.friction) = (units, origin, friction);
        Warnings.AddRange(results.Warnings);
        ends = ResultFiles.StepEnds(results);
        sample = results.Frames.SelectMany(frame => frame.Contact?.Values.Take(1) ?? []).FirstOrDefault();

        // No evaluator that can run here asks for the material's law.
        Mesh mesh = results.Mesh;
        var parts = new PartMap(mesh, [new Part(mesh.Whole, new IsotropicElastic(1, 0), section, origin)], origin);
        var bare = new Model(mesh, parts, [], [], [], [.. ends.Select(end => new StaticStep($"{end.Step}", [], origin))], origin);
        Fields[] fields = [.. ends.Select(end => FieldsOf(bare, end))];
        var mirrors = new SymmetryPlanes(mesh, [.. fields.Select(own => own.Bodies.U).Where(u => u.Any(double.IsFinite))]);
        var contacts = ImportedContact.Find(bare, mirrors, results.Frames, Warnings);
        Model = bare with { Contacts = [.. contacts.Select(contact => contact.Pair)] };
        if (sample is not null && ends.Find(end => end.Contact is null) is { } without)
            Warnings.Add($"{origin}: Step {without.Step} has no contact fields, so its contacts count as open.");

        List<ForeignFrame> frames = [.. results.Frames.Where(frame => frame.Contact is not null || ends.Contains(frame))];
        List<ForeignFrame> all = [.. results.Frames.Where(frame => frame.Stresses is not null || frames.Contains(frame))];
        var histories = contacts.ConvertAll(contact => contact.History(frames, units, friction));
        State last = Rest(Model, contacts.Select(contact => contact.Surface), contacts.Count);
        List<History> steps = [];
        foreach (var (end, own) in ends.Zip(fields))
        {
            List<State> states = [last];
            foreach (ForeignFrame frame in all.Where(frame => frame.Step == end.Step))
            {
                if (frames.IndexOf(frame) is >= 0 and var index)
                    last = last with { Contacts = histories.ConvertAll(history => history[index]) };
                if (frame == end || frame.Stresses is not null)
                    last = last with { Bodies = new BodyState(() => frame == end ? own : FieldsOf(bare, frame)) };
                states.Add(
                    last = last with
                    {
                        Level = new LoadLevel([.. contacts.Zip(last.Contacts, (contact, state) => Carried(contact.Surface, state))]),
                    }
                );
            }
            steps.Add(new History($"{end.Step}", states, null) { IsIrregular = true });
        }
        solution = new Solution(mesh, parts, [.. contacts.Select(contact => contact.Surface)], steps, null)
        {
            Boundaries = new(mesh, parts.AreRevolved, mirrors, null),
            IsLinear = contacts.Count == 0,
        };
    }

    public override Model Model { get; }

    public override string[]? NamesOf(int contact) => Model.Contacts.Count == 1 ? null : [];

    public override string? Lacks(string result)
    {
        bool Is(params string[] starts) => starts.Any(start => result.StartsWith(start, StringComparison.Ordinal));
        return Is("displacement-") && ends.TrueForAll(end => end.Displacements is null) ? "The results have no displacements."
            : sample is null ? null
            : sample.Shear is null && Is([.. OfFriction, "shear", "tangential-force"]) ? "The results have no contact shear."
            : sample.Slip is null && Is("slip", "energy-per-cycle", "friction-work") ? "The results have no contact slip."
            : friction is null && Is(OfFriction)
                ? "Stick and slip cannot be told apart without the coefficient: add 'friction' to 'results'."
            : null;
    }

    public override Solution Solve(RunOptions options, Profile profile) => solution;

    /// <summary>The files name no loads, so the force that a contact carries shows whether a step is a ramp.</summary>
    private static double Carried(ContactSurface surface, ContactState state) =>
        surface.Points.Zip(state.Points, (point, at) => point.Area * double.Hypot(at.Pressure, at.Shear.Length)).Sum();

    private Fields FieldsOf(Model model, ForeignFrame frame)
    {
        Mesh mesh = model.Mesh;
        double[] u = new double[mesh.DofCount];
        for (int dof = 0; dof < u.Length; dof++)
            u[dof] = frame.Displacements is { } given ? units.Length * given[dof / mesh.Dimension][dof % mesh.Dimension] : double.NaN;
        PointResult At(int node, int cell) =>
            frame.Stresses is { } stresses
            && SymmetricTensor.From(stresses[stresses.OnCells ? cell : node]) is var stress
            && double.IsFinite(stress.Mises)
                ? new PointResult(units.Stress * stress, default, 0)
                : throw origin.Fault(
                    $"Step {frame.Step} {(ends.Contains(frame) ? "ends" : "has a frame")} with no stress "
                        + $"at the node {mesh.NodeLabel(node)}, near {mesh.Nodes[node]}.",
                    "Have the solver write stresses there. If the array has an unusual name, give it under 'fields'."
                );
        return new Fields(new Configuration(model, u), cell => Array.ConvertAll([.. mesh.NodesOf(cell)], node => At(node, cell)));
    }
}
