using System.CommandLine;
using ContactFem.Cases.Reading;
using ContactFem.Cases.Running;
using ContactFem.Cases.Schema;

namespace ContactFem.Cli.Commands;

/// <summary>A schema, and the name that 'new' saves it under. Making it takes a moment.</summary>
internal sealed record SchemaFile(string Name, Lazy<string> Text);

/// <summary>'contactfem schema' with its options.</summary>
internal sealed class SchemaCommand
{
    private readonly Option<bool> study = new("--study") { Description = "Prints that of study files instead." };

    public static SchemaFile OfCases { get; } = new("contactfem.schema.json", new(() => WithPlugins(new Extensions())));

    public static SchemaFile OfStudies { get; } = new("contactfem-study.schema.json", new(() => SchemaText.Of(ReaderSurvey.OfStudies())));

    public Command Describe(Option plugins) => new("schema", "Prints the JSON Schema of case files, for editors.") { study, plugins };

    public ExitStatus Execute(ParseResult given, Extensions extensions, Terminal terminal)
    {
        terminal.Output.Write(given.GetValue(study) ? OfStudies.Text.Value : WithPlugins(extensions));
        return ExitStatus.Done;
    }

    private static string WithPlugins(Extensions extensions) => SchemaText.Of(ReaderSurvey.OfCases(extensions));
}
