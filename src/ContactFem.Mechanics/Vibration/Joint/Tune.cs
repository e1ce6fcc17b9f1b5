namespace ContactFem.Mechanics.Vibration.Joint;

internal static class Tune
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : value;
    public static readonly double Resolved = Get("RES", 40), Log = Get("LOG", 0), Drag = Get("DRAG", 0), Tol = Get("TOL", 1e-5), Eta = Get("ETA", 0.02), A = Get("A", 0), B = Get("B", 0), C = Get("C", 0);
    public static readonly int Share = (int)Get("SHARE", 12), Coarse = (int)Get("COARSE", 160);
    public static readonly double[] Times = new double[8];
    public static void Add(int k, ref long t) { Times[k] += System.Diagnostics.Stopwatch.GetElapsedTime(t).TotalSeconds; t = System.Diagnostics.Stopwatch.GetTimestamp(); }
    public static void Say(int level, string s) { if (Log >= level) Console.Error.WriteLine(s); }
}
