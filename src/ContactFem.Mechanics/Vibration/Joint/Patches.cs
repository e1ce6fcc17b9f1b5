namespace ContactFem.Mechanics.Vibration.Joint;

/// <summary>Divides the rows that slip or open into patches of neighbours that move the same way.</summary>
internal static class Patches
{
    /// <summary>Halves the largest along its longest side, until there are so many or each is one row.</summary>
    public static List<int[]> Of(ContactSprings contacts, IEnumerable<int> rows, int count)
    {
        int d = contacts.Dimension;
        List<int[]> patches = [.. rows.GroupBy(row => (contacts.PairOf[row / d], row % d)).Select(group => group.ToArray())];
        while (patches.Count < count && patches.MaxBy(patch => patch.Length) is { Length: > 1 } largest)
        {
            double Along(int row, int axis) => contacts.Points[row / d].Surface.Position[axis];
            int longest = Enumerable.Range(0, d).MaxBy(axis => largest.Max(row => Along(row, axis)) - largest.Min(row => Along(row, axis)));
            int[] sorted = [.. largest.OrderBy(row => Along(row, longest))];
            patches.Remove(largest);
            patches.AddRange(sorted[..(sorted.Length / 2)], sorted[(sorted.Length / 2)..]);
        }
        return patches;
    }
}
