using ContactFem.Cases.Output;
using ContactFem.Cases.Reading;
using ContactFem.Cases.Running;
using ContactFem.Cases.Studies.Slurm;
using ContactFem.Meshing.Input;
using ContactFem.Numerics;
using YamlDotNet.RepresentationModel;

namespace ContactFem.Cases.Studies;

/// <summary>A study file: a case, the values to run it with, and what to gather.</summary>
internal sealed class Study
{
    public static readonly Dictionary<string, ResultDetail> Details = new()
    {
        ["summary"] = ResultDetail.Summary,
        ["curves"] = ResultDetail.Curves,
        ["fields"] = ResultDetail.Fields,
    };

    private readonly CaseNode root;

    public Study(string path, RunOptions options)
        : this(path, InputFile.ReadText(path, new Origin(path), Limits.YamlBytes), options) { }

    /// <param name="text">Is kept with the results.</param>
    /// <param name="yaml">Is what is read.</param>
    public Study(string path, string text, YamlNode yaml, RunOptions options)
    {
        (Path, Text) = (path, text);
        root = CaseDocument.Root(path, yaml, "the study", new ParameterScope([]));
        if (root.Find("case") is null && (root.Find("mesh") ?? root.Find("evaluate")) is { } stray)
            throw stray.Fault("This is a case, not a study.", "Run it with 'contactfem run', or name it as the 'case' of a study.");
        root.Allow("format", "title", "source", "assumptions", "case", "rows", "vary", "samples", "collect", "keep", "slurm");
        Subject = new StudySubject(
            root["case"].Path(),
            root["case"].Origin,
            root.Find("keep")?.Choose("choice", Details) ?? ResultDetail.Curves,
            options
        );

        // From here on a value may refer to the case's parameters.
        root = CaseDocument.Root(path, yaml, "the study", Subject.Parameters);
        Title = root.Find("title")?.Literal() ?? System.IO.Path.GetFileNameWithoutExtension(path);
        Design = new DesignReader(Subject.Parameters, Warnings).Read(root);
        Slurm = SlurmSettings.Read(root.Find("slurm"));
        bool IsVaried(string setting) => Design.Parameters.Any(varied => varied.Name == setting.Split('=')[0].Trim());
        if (options.Settings.FirstOrDefault(IsVaried) is { } idle)
            throw new Origin($"{path}: --set \"{idle}\"").Fault(
                "The study varies this parameter.",
                "Change its values in the study's file."
            );
        Keys = [.. Enumerable.Range(0, Design.Count).Select(run => Subject.Key(Design.Settings(run)))];
    }

    private Study(string path, string text, RunOptions options)
        : this(path, text, YamlText.Parse(text, path), options) { }

    public string Path { get; }

    public string Text { get; }

    public string Title { get; }

    public StudySubject Subject { get; }

    public StudyDesign Design { get; }

    public SlurmSettings Slurm { get; }

    public string[] Keys { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>An empty table. It needs the case to be read once, which finds the faults that all runs would share.</summary>
    public StudyTable NewTable()
    {
        Case sample = ReadAnyRun();
        foreach (Varied varied in Design.Parameters.Where(varied => sample.Parameters.Unused.Contains(varied.Name)))
            Warnings.Add($"Nothing in the case uses the parameter '{varied.Name}', so varying it changes nothing.");
        if (Subject.IsDeck)
            Warnings.Add(
                "A deck has no evaluators, so each run has only its .dat and .frd. For a table, name it as the 'deck' of a case."
            );
        List<Collected> all =
        [
            .. sample.Evaluators.SelectMany(evaluator => evaluator.Value.Keys.Select(key => new Collected(evaluator.Key, key))),
        ];
        static string NameOf(Collected result) => $"{result.Evaluator}.{result.Key.Name}";
        List<Collected> Named(CaseNode name) =>
            all.FindAll(result => NameOf(result) == name.Text() || result.Evaluator == name.Text()) is { Count: > 0 } found
                ? found
                : throw name.Fault($"The case has no result '{name.Text()}'.", Spelling.Suggest(name.Text(), all.Select(NameOf)));
        return new StudyTable(Design, Keys, root.Find("collect") is { } names ? [.. names.OneOrMore().SelectMany(Named).Distinct()] : all);
    }

    /// <summary>
    /// The runs that a table lacks, each once. Those that share a mesh are neighbours, and among them those that share a stiffness.
    /// </summary>
    public int[] Missing(StudyTable table)
    {
        var runs = Enumerable
            .Range(0, Keys.Length)
            .Where(run => table.States[run] == RunState.Missing)
            .DistinctBy(run => Keys[run])
            .OrderBy(_ => 0);
        foreach (int parameter in Enumerable.Range(0, Design.Parameters.Count).OrderBy(k => Subject.Reuse(Design.Parameters[k].Name)))
            runs =
                Design.Parameters[parameter].Levels[0] is double
                    ? runs.ThenBy(run => (double)Design.Level(run, parameter))
                    : runs.ThenBy(run => (string)Design.Level(run, parameter), StringComparer.Ordinal);
        return [.. runs];
    }

    /// <summary>Single runs may have values that the case refuses. The case with its own values is the last resort.</summary>
    private Case ReadAnyRun()
    {
        RunOptions options = Subject.Options;
        using var work = new SharedWork(Subject.Document, options, new Profile());
        Case Read(string[] settings) => work.Reader.Read(ParameterScope.Of(Subject.Document, [.. options.Settings, .. settings]));
        var faults = new FaultList();
        return new[] { 0, Design.Count / 2, Design.Count - 1 }
                .Distinct()
                .Select(run => faults.Try(() => Read(Design.Settings(run))))
                .OfType<Case>()
                .FirstOrDefault()
            ?? Read([]);
    }
}
