using System.Runtime.InteropServices;
using ContactFem.Cases.Output;
using ContactFem.Cases.Running;
using ContactFem.Formats;
using ContactFem.Formats.Gmsh;
using ContactFem.Numerics;
using ContactFem.Numerics.Backends.Cholmod;
using ContactFem.Numerics.Backends.Pardiso;
using ContactFem.Numerics.Backends.Supernodal;

namespace ContactFem.Cli.Commands;

internal static class DoctorCommand
{
    public static ExitStatus Execute(Terminal terminal)
    {
        string gmsh =
            GmshProgram.Find() is not { } program ? $"not found. Only .geo files need it. {GmshProgram.HowToInstall}"
            : program.Version is { } version ? $"found: {version}, {program.Location}"
            : $"not working: {program.Location} does not start. {GmshProgram.HowToInstall}";
        terminal.Output.WriteLine(
            $"ContactFem {SummaryJson.Version} on {RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}"
        );
        terminal.Table([
            ["CSparse", "built in"],
            ["Supernodal", "built in"],
            [
                "MKL PARDISO",
                Mkl.Installation is { } mkl
                    ? $"found: {Mkl.Version}, {mkl.Library}"
                    : $"not found. The largest models need less memory with it. {RunOptions.HowToGetMkl}",
            ],
            [
                "CHOLMOD",
                CholmodLibrary.Location is { } cholmod
                    ? $"found: {CholmodLibrary.Version}, {cholmod}"
                    : $"not found. It stands in where there is no MKL. {RunOptions.HowToGetCholmod}",
            ],
            ["Gmsh", gmsh],
            [
                "Slurm",
                Executables.OnPath("sbatch") is { } sbatch
                    ? $"found: {sbatch}"
                    : "not found. A cluster's login node has it; only 'study --on slurm' needs it.",
            ],
            ["solver", $"{new RunOptions().CreateBackend(null).Name} for small models, and {SupernodalBackend.Word} for large ones"],
            ["threads", $"{RunOptions.DefaultThreads}"],
            ["cache", UserCache.Root],
        ]);
        return ExitStatus.Done;
    }
}
