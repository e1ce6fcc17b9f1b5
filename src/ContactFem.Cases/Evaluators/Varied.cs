using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;

namespace ContactFem.Cases.Evaluators;

internal static class Varied
{
    /// <summary>A parameter may be named with or without its dollar sign.</summary>
    public static string Name(CaseNode node) => node.Literal().TrimStart('$');

    /// <summary>The value of a parameter that an evaluator is to change. Refuses one that would change nothing.</summary>
    public static Quantity Start(string parameter, CaseNode at, EvaluatorScope scope) =>
        scope.Parameters.Unused.Contains(parameter)
            ? throw at.Fault($"Nothing in the case uses the parameter '{parameter}'.", $"Write ${parameter} where its value belongs.")
            : scope.Parameters.Value(parameter, at.Origin);

    /// <summary>The same, for the sake of another evaluator. Refuses a parameter to which that one gives values of its own.</summary>
    public static Quantity Start(string parameter, CaseNode at, EvaluatorScope scope, string evaluator) =>
        scope.Others[evaluator].Overrides.Contains(parameter)
            ? throw at.Fault($"'{evaluator}' sets '{parameter}' itself, for its cracked models.", "Vary another parameter.")
            : Start(parameter, at, scope);
}
