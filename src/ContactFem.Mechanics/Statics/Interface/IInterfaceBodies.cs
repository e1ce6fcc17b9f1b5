namespace ContactFem.Mechanics.Statics.Interface;

/// <summary>The bodies as their interface sees them: what the z of a <see cref="CondensedStiffness"/> does to its y.</summary>
internal interface IInterfaceBodies
{
    int Size { get; }

    /// <summary>The displacement of a row under a unit force of its own, at least roughly.</summary>
    double Flexibility(int row);

    /// <summary>The free motions that move a row, counted from 0.</summary>
    IEnumerable<int> MotionsAt(int row);

    void AddResponse(double[] z, double[] y);

    INewtonSystem NewtonSystem(InterfaceEquations equations, IMatrixProduct product);
}

/// <summary>The linear step of the interface: (I − P) Δλ + P c Δw = change, with P the derivative of the return mapping.</summary>
internal interface INewtonSystem
{
    /// <summary>Null where it has none.</summary>
    QuickSteps? Quick => null;

    /// <summary>Prepares for steps with these derivatives; false if the matrix is singular.</summary>
    bool Linearise(ReadOnlySpan<double> derivatives);

    /// <summary>The Δz that changes the left sides by <paramref name="change"/>: a force for each row and each free motion.</summary>
    void Solve(ReadOnlySpan<double> change, Span<double> step);
}
