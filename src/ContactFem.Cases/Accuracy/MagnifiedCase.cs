using ContactFem.Cases.Reading;

namespace ContactFem.Cases.Accuracy;

/// <summary>A solved case whose stresses are greater by their estimated errors. It solves nothing.</summary>
internal sealed class MagnifiedCase : ISolvedCase
{
    private readonly Case theCase;
    private readonly IReadOnlyDictionary<string, Findings> found;
    private readonly Dictionary<BodyState, BodyState> magnified = [];
    private readonly Dictionary<BodyState, StressErrors> errors = [];

    public MagnifiedCase(Case theCase, Solution solved, IReadOnlyDictionary<string, Findings> found)
    {
        this.found = found;
        this.theCase = theCase;
        Solution = solved with { Steps = [.. solved.Steps.Select(Magnify)] };
    }

    public CaseScope Scope => theCase.Scope!;

    public Solution Solution { get; }

    /// <summary>The cells whose stresses the assessments have read.</summary>
    public HashSet<int> ReadCells { get; } = [];

    public StressErrors Errors(State state) =>
        errors.GetValueOrDefault(state.Bodies) ?? (errors[state.Bodies] = new StressErrors(state.Fields));

    public Findings Assess(string assessment) => theCase.Evaluators[assessment].Assess(this);

    public Findings? Earlier(IAssessment assessment) =>
        found.GetValueOrDefault(theCase.Evaluators.FirstOrDefault(own => own.Value == assessment).Key ?? "");

    /// <summary>By a case of its own, so that this one does not keep the fields of every frequency.</summary>
    public History AsSeen(History cycle) => new MagnifiedCase(theCase, Solution with { Steps = [cycle] }, found).Solution.Steps[0];

    public ISolvedCase With(string parameter, Quantity value) => throw new NotSupportedException();

    public ISolvedCase Reshaped(IReadOnlyList<(string Parameter, Quantity Value)> settings) => throw new NotSupportedException();

    public ISolvedCase OnMesh(Mesh mesh) => throw new NotSupportedException();

    private void Read(int cell)
    {
        lock (ReadCells)
            ReadCells.Add(cell);
    }

    /// <summary>It is made anew, since a copy would keep the turns of the other.</summary>
    private History Magnify(History step) =>
        new(step.Name, [.. step.States.Select(Magnify)], step.Cycle)
        {
            LargeDisplacements = step.LargeDisplacements,
            IsPairedAnew = step.IsPairedAnew,
            IsIrregular = step.IsIrregular,
            Mission = step.Mission,
            Vibration = step.Vibration,
            Worn = step.Worn,
            Stages = step.Stages,
        };

    private State Magnify(State state)
    {
        if (!magnified.TryGetValue(state.Bodies, out BodyState? bodies))
            magnified[state.Bodies] = bodies = new(() => Errors(state).Magnified(Read), () => state.Responses)
            {
                Coordinates = state.Bodies.Coordinates,
                ExternalForces = state.Bodies.ExternalForces,
            };
        return state with { Bodies = bodies };
    }
}
