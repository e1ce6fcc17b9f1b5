using System.Runtime.ExceptionServices;

namespace ContactFem.Numerics.Backends.Supernodal;

/// <summary>
/// L D Lᵀ of [K Bᵀ; B 0] up to the border, by the left-looking supernodal method of Ng and Peyton, without pivoting. Threads take
/// whole subtrees, and then the panels above them in turn. A panel takes its updates in one order, so timing does not change the bits.
/// </summary>
internal sealed unsafe class SupernodalCondensation : ICondensation, IRefactorable
{
    private const int MaxLoads = 16;

    private readonly FactorLayout layout;
    private readonly FactorMemory memory;
    private readonly PanelSweeps sweeps;
    private readonly int threads;
    private readonly int[] pattern;
    private readonly SparseRows border;

    /// <summary>Ranges of panels, each after all that it needs.</summary>
    private readonly (int First, int End)[] tasks;
    private double[] room = [];

    /// <exception cref="FactorisationException">A pivot is not finite.</exception>
    public SupernodalCondensation(SymmetricMatrix matrix, SparseRows border)
    {
        (threads, pattern, this.border) = (matrix.Values.Length < 50_000 ? 1 : Workers.Count, matrix.Columns, border);
        layout = new FactorLayout(matrix, border);
        Branch[][] stages = Branches.InStages(layout, threads);
        IEnumerable<int> above = stages
            .Skip(1)
            .SelectMany(stage => stage.SelectMany(branch => Enumerable.Range(branch.FirstPanel, branch.EndPanel - branch.FirstPanel)))
            .Concat(Enumerable.Range(layout.FactorPanels, layout.Panels.Length - layout.FactorPanels));
        tasks = [.. stages[0].Select(branch => (branch.FirstPanel, branch.EndPanel)), .. above.Select(panel => (panel, panel + 1))];

        // What assembly and ordering left behind would otherwise stay beside the factor.
        if (layout.Entries > 50_000_000)
            Garbage.CollectIfLarge(50_000_000);
        memory = new FactorMemory(layout.Entries + layout.Size);
        sweeps = new PanelSweeps(layout, stages, memory.Values, Pivots);
        Factor(matrix, border);
    }

    public DenseMatrix Flexibility { get; private set; }

    private double* Pivots => memory.Values + layout.Entries;

    public void Solve(DenseMatrix loads)
    {
        for (int first = 0; first < loads.Rows; first += MaxLoads)
        {
            DenseMatrix x = Room(Math.Min(MaxLoads, loads.Rows - first));
            Workers.Each(x.Rows, k => Gather(loads.Row(first + k), x.Row(k)));
            sweeps.Forward(x);
            for (int k = 0; k < x.Rows; k++)
                x.Row(k).Slice(layout.Size, layout.BorderSize).Clear();
            sweeps.Backward(x);
            Workers.Each(x.Rows, k => Scatter(x.Row(k), loads.Row(first + k)));
        }
        GC.KeepAlive(memory);
    }

    public double[] Solve(ReadOnlySpan<double> load, SparseRows border, Func<double[], double[]> answer)
    {
        if (layout.BorderSize == 0)
            return ((ILinearSolver)this).SolveTwice(load, border, answer);
        DenseMatrix x = Room(1);

        // The answer may solve with this factor too.
        room = [];
        Gather(load, x.Row(0));
        sweeps.Forward(x);
        double[] forces = answer(Array.ConvertAll(x.Values[layout.Size..(layout.Size + layout.BorderSize)], value => -value)),
            solution = new double[layout.Size];
        for (int row = 0; row < layout.BorderSize; row++)
            x[0, layout.Size + row] = -forces[row];
        sweeps.Backward(x);
        Scatter(x.Row(0), solution);
        room = x.Values;
        GC.KeepAlive(memory);
        return solution;
    }

    public void Solve(DenseMatrix loads, SparseRows border, Func<double[][], double[][]> answer)
    {
        DenseMatrix x = Room(loads.Rows);
        Workers.Each(x.Rows, k => Gather(loads.Row(k), x.Row(k)));
        sweeps.Forward(x);
        double[] Watched(int k) => Array.ConvertAll(x.Row(k).Slice(layout.Size, layout.BorderSize).ToArray(), value => -value);
        foreach (var (k, forces) in answer([.. Enumerable.Range(0, x.Rows).Select(Watched)]).Index())
            for (int row = 0; row < layout.BorderSize; row++)
                x[k, layout.Size + row] = -forces[row];
        sweeps.Backward(x);
        Workers.Each(x.Rows, k => Scatter(x.Row(k), loads.Row(k)));
        GC.KeepAlive(memory);
    }

    public bool TryRefactor(SymmetricMatrix matrix, SparseRows border)
    {
        bool SameRow(int row) => border[row].Columns.AsSpan().SequenceEqual(this.border[row].Columns);
        if (memory.IsClosed || matrix.Size != layout.Size || border.Count != layout.BorderSize)
            return false;
        if (!matrix.Columns.AsSpan().SequenceEqual(pattern) || !Enumerable.Range(0, border.Count).All(SameRow))
            return false;
        Factor(matrix, border);
        return true;
    }

    public void Dispose() => memory.Dispose();

    private DenseMatrix Room(int loads)
    {
        ObjectDisposedException.ThrowIf(memory.IsClosed, this);
        if (room.Length < loads * sweeps.Length)
            room = new double[loads * sweeps.Length];
        return new DenseMatrix(loads, sweeps.Length, room);
    }

    private void Gather(ReadOnlySpan<double> load, Span<double> x)
    {
        int[] equations = layout.Equations;
        for (int column = 0; column < equations.Length; column++)
            x[column] = load[equations[column]];
        x[layout.Size..].Clear();
    }

    private void Scatter(ReadOnlySpan<double> x, Span<double> solution)
    {
        int[] columns = layout.Columns;
        for (int equation = 0; equation < columns.Length; equation++)
            solution[equation] = x[columns[equation]];
    }

    private void Factor(SymmetricMatrix matrix, SparseRows rows)
    {
        CompressedRows borderColumns = CompressedRows.Of(rows).Transpose(matrix.Size);
        bool[] done = new bool[layout.Panels.Length];
        int taken = 0;
        ExceptionDispatchInfo? failure = null;
        Flexibility = new DenseMatrix(rows.Count, rows.Count, GC.AllocateUninitializedArray<double>(checked(rows.Count * rows.Count)));
        Workers.Each(threads, _ =>
        {
            var worker = new PanelWorker(layout, memory.Values, Pivots);
            for (int task; (task = Interlocked.Increment(ref taken) - 1) < tasks.Length;)
            {
                for (int p = tasks[task].First; p < tasks[task].End; p++)
                {
                    try
                    {
                        if (Volatile.Read(ref failure) is null)
                            Complete(p, worker, matrix, borderColumns, done);
                    }
                    catch (Exception error)
                    {
                        // Whatever the fault, the panel must count as done, since other threads wait for it.
                        Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                    }
                    Volatile.Write(ref done[p], true);
                }
            }
        });
        if (failure is null)
            return;
        Dispose();
        failure.Throw();
    }

    private void Complete(int index, PanelWorker worker, SymmetricMatrix matrix, CompressedRows borderColumns, bool[] done)
    {
        Panel panel = layout.Panels[index];
        worker.Fill(panel, matrix, borderColumns);
        foreach (int source in layout.Sources[index])
        {
            for (SpinWait wait = default; !Volatile.Read(ref done[source]);)
                wait.SpinOnce(sleep1Threshold: -1);
            worker.Update(panel, layout.Panels[source]);
        }
        if (index < layout.FactorPanels)
            worker.Factor(panel);
        else
            CopyComplement(panel);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyComplement(in Panel panel)
    {
        var (flexibility, first) = (Flexibility, panel.First - layout.Size);
        for (int i = 0; i < panel.Rows.Count; i++)
        {
            double* row = memory.Values + panel.Start + panel.OffsetOf(i);
            for (int c = 0; c < panel.Width && c <= i; c++)
                flexibility[first + i, first + c] = flexibility[first + c, first + i] = -row[c * Panel.Tile];
        }
    }
}
