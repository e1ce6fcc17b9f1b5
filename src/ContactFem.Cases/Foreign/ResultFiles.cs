using ContactFem.Cases.Reading;
using ContactFem.Formats;
using ContactFem.Formats.Frd;
using ContactFem.Formats.Vtk;
using ContactFem.Meshing.Input;
using ContactFem.Numerics;

namespace ContactFem.Cases.Foreign;

/// <summary>Reads the result files that a case names. Asked for the same ones again, it returns the same object.</summary>
internal sealed class ResultFiles(Profile profile)
{
    public static readonly string[] Keys = ["file", "units", "fields"];

    private (string Key, ForeignResults Results)? latest;

    /// <summary>The last frame of each step.</summary>
    public static List<ForeignFrame> StepEnds(ForeignResults results) =>
        [.. results.Frames.GroupBy(frame => frame.Step).Select(step => step.Last())];

    public ForeignResults Read(CaseNode node, ForeignUnits units)
    {
        List<(string Path, Origin NamedAt)> files = [.. node["file"].OneOrMore().Select(file => (file.Path(), file.Origin))];
        var names = (node.Find("fields")?.Allow([.. VtkArrays.Usual.Keys]).Entries() ?? []).ToDictionary(
            field => field.Key,
            field => new FieldName(field.Value.Text(), field.Value.Origin)
        );
        string key = $"{string.Join(' ', files)} {units.Length} {string.Join(' ', names)}";
        if (latest?.Key == key)
            return latest.Value.Results;
        using Profile.Phase phase = profile.Time("read the results");
        string[] kinds = [.. files.Select(file => Path.GetExtension(file.Path).ToLowerInvariant())];
        if (kinds is [".frd"] && names.Count > 0)
            throw node["fields"].Fault("The fields of an .frd file have fixed names.", "Remove 'fields'.");
        latest = (
            key,
            kinds switch
            {
                [".frd"] => FrdReader.Read(files[0].Path, units.Length, files[0].NamedAt),
                [".pvd"] => ReadCollection(files[0].Path, files[0].NamedAt, units, names),
                [_, ..] when kinds.All(kind => kind == ".vtu") => VtkReader.Read(files, units.Length, names),
                _ => throw node["file"]
                    .Fault(
                        "These are not results that this version reads.",
                        "Name one .frd or .pvd file, or .vtu files. From Abaqus or Ansys, export a table of stresses."
                    ),
            }
        );
        return latest.Value.Results;
    }

    private static ForeignResults ReadCollection(string path, Origin namedAt, ForeignUnits units, Dictionary<string, FieldName> names)
    {
        List<string> warnings = [];
        ForeignResults results = VtkReader.Read(VtkReader.Collection(path, namedAt, warnings), units.Length, names);
        return results with { Warnings = [.. warnings, .. results.Warnings] };
    }
}
