namespace ContactFem.Meshing.Input;

/// <summary>Bounds far above real use, so that a damaged or mistaken input is refused quickly. The page on commands lists them.</summary>
internal static class Limits
{
    /// <summary>Of a mesh, a table or a result file, and of a deck with all that it includes.</summary>
    public const int FileBytes = 1_000_000_000;

    /// <summary>Of a case or a study.</summary>
    public const int YamlBytes = 4_000_000;

    /// <summary>Of what has no length until it ends, such as a pipe.</summary>
    public const int StreamBytes = 200_000_000;

    /// <summary>In a YAML file, counting what each alias repeats.</summary>
    public const int YamlValues = 1_000_000;

    /// <summary>
    /// Of lists, maps and brackets, of files that include or are based on others, of sets within sets, and of parameters that use others.
    /// </summary>
    public const int Nesting = 100;

    /// <summary>Of a value in a case, and of its reciprocal, so that products of a few stay finite.</summary>
    public const double Magnitude = 1e50;

    /// <summary>That one step asks for.</summary>
    public const int Increments = 1_000_000;

    /// <summary>The files that one deck includes.</summary>
    public const int Includes = 10_000;

    /// <summary>In a generated range of a deck, and the lines that its instances copy.</summary>
    public const int Members = 20_000_000;
}
