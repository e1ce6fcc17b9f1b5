using ContactFem.Mechanics.Vibration.Linear;
using ContactFem.Numerics.Eigen;

namespace ContactFem.Mechanics.Vibration.Waves;

/// <summary>The linear steps whose motion is complex: those of a sector with nodal diameters, and those with Coriolis forces.</summary>
internal static class WaveSteps
{
    /// <summary>Of all diameters together. Each keeps two fields.</summary>
    private const int MaxModes = 5000;

    public static bool Serve(VibrationStep step) =>
        step is not SweepStep { Method: SweepMethod.HarmonicBalance }
        && (step.Coriolis || step is ModalStep { Diameters: not (null or [0]) } or SweepStep { EngineOrder: not null });

    /// <summary>Refuses a step whose waves the model cannot have.</summary>
    public static void Check(Model model, VibrationStep step)
    {
        if (step.Coriolis)
            CheckSpin(model, step);
        if (step is not (ModalStep { Diameters: not null } or SweepStep { EngineOrder: not null }))
            return;
        Sector sector =
            model.Sector
            ?? throw step.Origin.Fault(
                $"The step '{step.Name}' has {(step is ModalStep ? "nodal diameters" : "an engine order")}, "
                    + "and the model is no cyclic sector.",
                "Join its cuts by cyclic symmetry, or remove that from the step."
            );
        if (
            step is not ModalStep { Diameters: [0] }
            && model.Bonds.FirstOrDefault(bond => bond.Sector?.IsSameAs(sector) == false) is { } other
        )
            throw step.Origin.Fault(
                $"The cuts at {other.Origin} have another axis or number of sectors than the first, so no wave of '{step.Name}' fits both.",
                "Model as many sectors of each part as span the same angle, or ask only for the nodal diameter 0."
            );
        if (step is not ModalStep { Diameters: { } diameters, Count: var count })
            return;
        if (diameters.Max() > sector.MaxDiameter)
            throw step.Origin.Fault(
                $"A wheel of {sector.Count} sectors has no more than {sector.MaxDiameter} nodal diameters, "
                    + $"and '{step.Name}' asks for {diameters.Max()}.",
                "Leave out the higher ones, which repeat the lower."
            );
        if ((long)diameters.Count * count > MaxModes)
            throw step.Origin.Fault(
                $"The step '{step.Name}' asks for {count} modes of each of {diameters.Count} nodal diameters, "
                    + $"which is over {MaxModes} in all.",
                "Ask for fewer modes, or list the diameters."
            );
    }

    /// <exception cref="FactorisationException">There is no solution.</exception>
    /// <exception cref="WaveException">There is none that these modes can give.</exception>
    public static VibrationResult Solve(LinearisedModel model, VibrationStep step)
    {
        VibrationResult? result = null;
        string? obstacle = null;
        bool unstable = false;
        HermitianPairs Modes(SectorWave wave, Wanted wanted)
        {
            HermitianPairs modes = wave.Modes(wanted);
            unstable |= modes.Values is [< 0, ..];
            obstacle ??=
                wave.NeedsSkew(modes) ? "a pressure that ends at a free edge makes the stiffness unsymmetric"
                : step.Coriolis && unstable ? "the bodies are beyond buckling, or spin faster than a critical speed"
                : null;
            return modes;
        }

        void Work(OpenSector open)
        {
            if (step is SweepStep sweep)
            {
                var wave = new SectorWave(open, sweep.EngineOrder ?? 0);
                HermitianPairs modes = Modes(wave, LinearSweep.Needs(sweep));
                result = obstacle is null ? new LinearSweep(model, sweep, new WaveResponse(wave, sweep, modes)) : null;
                return;
            }
            var modal = (ModalStep)step;
            List<Mode> found = [];
            foreach (int diameter in modal.Diameters ?? [0])
            {
                var wave = new SectorWave(open, diameter);
                HermitianPairs modes = Modes(wave, Wanted.Exactly(step.Coriolis ? 2 * modal.Count + 4 : modal.Count));
                if (obstacle is not null)
                    return;
                found.AddRange(Listed(wave, modal, diameter, modes));
            }
            result = new ModeSet(model, found, modal);
        }

        OpenSector.Stable(model, stuck: true, Work).Dispose();
        if (result is null)
            throw new WaveException(obstacle!);
        if (unstable)
            result.Warnings.Add(ModeSet.Unstable);
        return result;
    }

    private static IEnumerable<Mode> Listed(SectorWave wave, ModalStep step, int diameter, HermitianPairs modes)
    {
        IEnumerable<Mode> Of(HermitianPairs pairs, int travel) =>
            pairs.Vectors.Select(
                (shape, k) =>
                    new Mode(0, pairs.Values[k], shape.Real, [])
                    {
                        Quadrature = shape.Imaginary.AsSpan().ContainsAnyExcept(0.0, -0.0) ? shape.Imaginary : null,
                        Diameter = step.Diameters is null ? null : diameter,
                        Family = k + 1,
                        Travel = travel,
                    }
            );
        if (!step.Coriolis)
            return Of(modes, 0);
        var (backward, forward) = new GyroscopicModes(wave, modes, []).Lowest(step.Count);
        return wave.Model.Model.Sector?.Stands(diameter) == false ? [.. Of(backward, -1), .. Of(forward, 1)] : Of(backward, 0);
    }

    private static void CheckSpin(Model model, VibrationStep step)
    {
        SpinLoad[] spins = [.. model.Loads.OfType<SpinLoad>()];
        InputException Fault(string cause, string remedy) =>
            step.Origin.Fault($"The step '{step.Name}' has Coriolis forces, {cause}.", remedy);
        if (spins.Length == 0 || !model.Steps.TakeWhile(other => other != step).Any(other => other is not (VibrationStep or HeatStep)))
            throw Fault("and nothing spins before it", "Apply a load of the type 'spin' in a static step first.");
        if (model.IsRevolved || (model.Mesh.Dimension == 2 && spins.Any(spin => Math.Abs(spin.Axis.Z) < 1 - 1e-9)))
            throw Fault("which would act out of the model's plane", "Use a solid model, or remove 'coriolis'.");
    }
}

/// <summary>Says what keeps a step from having nodal diameters or Coriolis forces.</summary>
internal sealed class WaveException(string cause) : Exception(cause);
