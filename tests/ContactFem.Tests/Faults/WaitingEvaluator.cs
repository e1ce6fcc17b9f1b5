namespace ContactFem.Tests.Faults;

/// <summary>Says that the run has got this far, and then keeps it there until it is stopped.</summary>
[Plugin("waiting")]
public sealed class WaitingEvaluator : IEvaluator
{
    public const string Sign = "waiting";

    public IReadOnlyList<(string Name, string Unit)> Keys => [];

    public IReadOnlyList<double> Evaluate(StepFields fields)
    {
        Console.WriteLine(Sign);
        Thread.Sleep(TimeSpan.FromMinutes(2));
        return [];
    }
}
