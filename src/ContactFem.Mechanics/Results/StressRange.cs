namespace ContactFem.Mechanics.Results;

/// <summary>How far a stress moves along a path of states.</summary>
internal static class StressRange
{
    /// <summary>The principal value of the greatest size.</summary>
    public static double Size(SymmetricTensor tensor)
    {
        var (largest, smallest) = tensor.Principal();
        return Math.Max(largest, -smallest);
    }

    /// <summary>Of the directions across a normal: that at an angle from the one in which a stress is algebraically greatest.</summary>
    public static Vec3 Principal(SymmetricTensor stress, Vec3 normal, double angle = 0)
    {
        var (first, second) = normal.Tangents();
        angle += Math.Atan2(2 * stress.Times(first).Dot(second), stress.Along(first) - stress.Along(second)) / 2;
        return Math.Cos(angle) * first + Math.Sin(angle) * second;
    }

    /// <summary>The same as <see cref="Greatest"/>, of the parts of the stresses that act across a normal.</summary>
    public static SymmetricTensor GreatestAcross(IEnumerable<SymmetricTensor> path, Vec3 normal)
    {
        var (first, second) = normal.Tangents();
        SymmetricTensor Across(SymmetricTensor t) => new(t.Along(first), t.Along(second), 0, t.Times(first).Dot(second));
        return new Triad(first, second, normal).Compose(Greatest([.. path.Select(Across)]));
    }

    /// <summary>
    /// The greatest difference between any two states, by <see cref="Size"/>. No two lie further apart than the sum of their distances
    /// from the centre, which rules out most pairs.
    /// </summary>
    public static SymmetricTensor Greatest(IReadOnlyList<SymmetricTensor> path)
    {
        SymmetricTensor centre = 1.0 / path.Count * path.Aggregate((a, b) => a + b),
            greatest = default;
        var outward = path.Select(stress => (Stress: stress, Radius: Size(stress - centre))).OrderByDescending(at => at.Radius).ToList();
        double size = 0;
        for (int i = 0; i < outward.Count; i++)
        {
            for (int j = i + 1; j < outward.Count && outward[i].Radius + outward[j].Radius > size; j++)
            {
                if (Size(outward[i].Stress - outward[j].Stress) <= size)
                    continue;
                greatest = outward[i].Stress - outward[j].Stress;
                size = Size(greatest);
            }
        }
        return greatest;
    }
}
