namespace ContactFem.Numerics.Ordering;

internal static class Permutation
{
    /// <summary>The place of each index in an order.</summary>
    public static int[] Inverse(int[] order)
    {
        int[] places = new int[order.Length];
        for (int k = 0; k < order.Length; k++)
            places[order[k]] = k;
        return places;
    }
}
