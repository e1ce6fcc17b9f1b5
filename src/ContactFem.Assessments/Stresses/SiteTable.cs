using ContactFem.Numerics;

namespace ContactFem.Assessments.Stresses;

/// <summary>Judges the sites of a search.</summary>
internal static class SiteTable
{
    /// <summary>The findings at the worst, with a table of all.</summary>
    /// <param name="badness">The greatest is the worst.</param>
    /// <param name="keys">The numbers that the table shows.</param>
    public static Findings Worst<T>(FoundSites sites, int dimension, Func<Ray, Findings> judge, Func<Findings, T> badness, ResultKey[] keys)
    {
        // The first recovers the fields of the states, which only one thread may do.
        Findings[] found = [judge(sites.Decisive[0]), .. Workers.Map(sites.Decisive.Count - 1, 1, i => judge(sites.Decisive[i + 1]))];
        (Ray Ray, Findings Found)[] judged = [.. sites.Decisive.Zip(found).OrderByDescending(own => badness(own.Second))];
        Findings worst = judged[0].Found;
        worst.Sites = [.. judged.Select(own => own.Ray), .. sites.Others];

        // The lesser sites are judged only if the table is written, and then once.
        var lesser = sites.Others.ConvertAll(ray => (Ray: ray, Found: new Lazy<Findings>(() => judge(ray))));
        if (worst.Sites.Count > 1)
            worst.Curves.Add(
                new Curve(
                    "sites",
                    [.. CurveColumn.Coordinates(dimension), new("body"), .. keys.Select(key => key.Column)],
                    judged
                        .Concat(lesser.Select(own => (own.Ray, Found: own.Found.Value)))
                        .OrderByDescending(own => badness(own.Found))
                        .Select(
                            object?[] (own) =>
                                [.. own.Ray.From.ToArray(dimension), own.Ray.Body + 1.0, .. keys.Select(key => own.Found[key])]
                        )
                )
            );
        return worst;
    }
}
