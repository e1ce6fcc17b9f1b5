using ContactFem.Mechanics.Statics;
using ContactFem.Mechanics.Stepping;
using ContactFem.Numerics.Backends;

namespace ContactFem.Cases.Solving;

/// <summary>Why a model is solved, which decides how long its factors are kept.</summary>
internal enum Purpose
{
    /// <summary>A run's own model. They last until a later run needs others.</summary>
    Own,

    /// <summary>The case with other values. They last until the next such variant needs others.</summary>
    Varied,

    /// <summary>The case on another mesh. They last until the next mesh is solved.</summary>
    Remeshed,

    /// <summary>A mesh that a search will come back to. They last through the run, while a third of the memory does.</summary>
    Revisited,
}

/// <summary>
/// Solves the models of a case, through its runs and their variants, and does again only what a model changes.
/// A solution's fields can be read as long as its factors are kept.
/// </summary>
internal sealed class SolutionCache(RunOptions options, Profile profile) : IDisposable
{
    private readonly List<Entry> entries = [];
    private StepPlan? planned;
    private IBackend? backend;
    private Solution? passing;

    /// <summary>That for the latest model that was planned.</summary>
    private IBackend Backend
    {
        get
        {
            using Profile.Phase phase = profile.Time("load the solver");
            return backend ??= options.CreateBackend(planned?.Unknowns);
        }
    }

    /// <summary>Starts a run. Unless the plan of the last serves its model, all that was kept is let go.</summary>
    /// <exception cref="InputException">The model has faults that need no solve.</exception>
    public StepPlan Plan(Model model)
    {
        if (planned?.Serves(model) != true)
        {
            Dispose();
            return planned = NewPlan(model);
        }

        // The factors of a sweep serve one run.
        bool vibrates = model.Steps.Any(step => step is VibrationStep);
        foreach (Entry entry in entries.Where(entry => vibrates || entry.Known?.Model.SolvesAs(model) != true))
            entry.Forget();
        return planned;
    }

    public Solved Solve(Model model, Purpose purpose, Action<string, double>? progress = null, Surroundings? surroundings = null)
    {
        if (entries.Find(entry => entry.Known?.Model.SolvesAs(model) == true)?.Known is { } known)
            return known.Solved;
        passing?.Release();
        Entry serving =
            entries.Find(entry => entry.Solver.Plan.Serves(model))
            ?? Add(purpose == Purpose.Own ? planned! : NewPlan(model, surroundings), purpose);
        var sink = new CaseSink(serving.Solver.Plan.Layout, progress);
        Solution solution;
        try
        {
            solution = serving.Solver.Solve(model, sink);
        }
        catch (FarSlidingException)
        {
            model = model with { SlidesFar = true };
            planned = purpose == Purpose.Own ? NewPlan(model) : planned;
            return Solve(model, purpose, progress);
        }
        var solved = new Solved(solution, serving.Solver.Backend.Name, serving.Solver.Plan.Unknowns.Dofs.EquationCount, sink.Warnings);
        if (serving.Known is null && serving.Purpose == purpose)
            serving.Known = (model, solved);
        else
            passing = solution;
        return solved;
    }

    /// <summary>Ends a run's variants.</summary>
    public void KeepOnlyOwn() => Remove(entry => entry.Purpose != Purpose.Own);

    public void Dispose()
    {
        Remove(_ => true);
        passing?.Release();
        planned = null;
        backend = null;
    }

    private StepPlan NewPlan(Model model, Surroundings? surroundings = null)
    {
        using Profile.Phase phase = profile.Time("pair the contact");
        return new StepPlan(model, options.Solving with { Surroundings = surroundings });
    }

    private Entry Add(StepPlan plan, Purpose purpose)
    {
        double kept = entries.Where(entry => entry.Purpose == Purpose.Revisited).Sum(entry => entry.Solver.Plan.Unknowns.EstimateBytes());
        if (purpose == Purpose.Revisited && kept + plan.Unknowns.EstimateBytes() > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 3.0)
            purpose = Purpose.Remeshed;
        Remove(entry => entry.Purpose == purpose && purpose != Purpose.Revisited);
        entries.Add(new Entry(new ModelSolver(plan, Backend, profile), purpose));
        return entries[^1];
    }

    private void Remove(Predicate<Entry> spent)
    {
        foreach (Entry entry in entries.FindAll(spent))
        {
            entry.Forget();
            entry.Solver.Dispose();
        }
        entries.RemoveAll(spent);
    }

    private sealed class Entry(ModelSolver solver, Purpose purpose)
    {
        public ModelSolver Solver => solver;

        public Purpose Purpose => purpose;

        /// <summary>The model that it was made for, whose solution serves again.</summary>
        public (Model Model, Solved Solved)? Known { get; set; }

        public void Forget()
        {
            Known?.Solved.Solution.Release();
            Known = null;
        }
    }

    private sealed class CaseSink(Discretisation? layout, Action<string, double>? progress) : IStateSink
    {
        public HashSet<string> Warnings { get; } = [];

        public void Reached(Instant instant, State state)
        {
            Warnings.UnionWith(instant.EndsStep ? ModelWarnings.OfYielding(state) : []);
            Warnings.UnionWith(layout is null ? [] : ModelWarnings.OfPairing(layout, state));
        }

        public void Progress(string what, double done) => progress?.Invoke(what, done);
    }
}
