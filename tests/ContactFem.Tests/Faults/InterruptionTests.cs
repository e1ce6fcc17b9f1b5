using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace ContactFem.Tests.Faults;

/// <summary>The program as a process of its own, which is stopped, or cannot write, while it replaces a good result.</summary>
public sealed class InterruptionTests : Workspace
{
    private const int Interrupt = 2,
        Kill = 9,
        FileTooLarge = 25;

    /// <summary>A bar in plane stress, 10 mm long, whose end moves by σ L / E.</summary>
    private const string Bar = """
        parameters: {stress: 100 MPa}
        model: plane-stress
        supports: [{at: bar-left, fix: [x]}, {at: bar-start, fix: [y]}]
        loads: {pull: {type: traction, at: bar-right, direction: x}}
        steps: [{name: pull, type: static, loads: {pull: $stress}}]
        evaluate: {end: {type: stress, step: pull, path: {from: [10 mm, 0.5 mm], direction: -x}, length: 1 mm}}
        """;

    private readonly string file;
    private readonly string results;
    private readonly Dictionary<string, string> good;

    public InterruptionTests()
    {
        (file, results) = (Case(Bar, Block.Rectangle("bar", "quad4", 100, 20, 0, 0, 10, 1)), Path.Combine(Folder, "out"));
        Command("run", file, "--out", results).Succeeded();
        good = Digests();
    }

    [Theory]
    [InlineData(Interrupt)]
    [InlineData(Kill)]
    public void A_signal_before_the_writing_leaves_the_last_result(int signal)
    {
        string waiting = Write("waiting.yaml", "format: 1\nbased-on: case.yaml\nevaluate: {w: {type: waiting, step: pull}}");
        using Process run = Programs.Start(Folder, [.. Rerun(waiting), "--plugin", typeof(WaitingEvaluator).Assembly.Location]);
        Assert.Equal(WaitingEvaluator.Sign, run.StandardOutput.ReadLine());
        Assert.Equal(128 + signal, Stop(run, signal));
        AssertKeptAndReplaceable();
    }

    /// <summary>
    /// The signal goes when the first new bytes are on the disk. On a busy machine it may come too late, and then the test starts again.
    /// </summary>
    [Theory]
    [InlineData(Interrupt)]
    [InlineData(Kill)]
    public void A_signal_during_the_writing_leaves_the_last_result(int signal)
    {
        Dictionary<string, string> last = good;
        for (int attempt = 0; attempt < 5; attempt++)
        {
            string[] before = Directory.GetFiles(results);
            using Process run = Programs.Start(Folder, Rerun(file));
            while (!run.HasExited && !HasNewBytes(before))
                Thread.Sleep(1);
            if (Stop(run, signal) == 128 + signal && Digests() is var now && now.Count == last.Count && !now.Except(last).Any())
            {
                Assert.True(HasNewBytes(before) || signal == Interrupt, "The run was stopped before it wrote.");
                AssertReplaceable();
                return;
            }

            // Only a kill among the last renames may leave no result. It must not leave a summary beside old files.
            Assert.True(signal == Kill || File.Exists(Path.Combine(results, "summary.json")));
            if (File.Exists(Path.Combine(results, "summary.json")))
            {
                Assert.Equal(last.Keys.Order(), Digests().Keys.Order());
                Assert.All(Digests().Intersect(last), unchanged => Assert.Equal("fields.pvd", unchanged.Key));
            }
            Directory.Delete(results, recursive: true);
            Command("run", file, "--out", results).Succeeded();
            last = Digests();
        }
        Assert.Fail("No signal came while the last result was still in place.");
    }

    /// <summary>
    /// The system lets no file grow beyond half of the largest. It then refuses the write, as a full disk does, or ends the process there.
    /// </summary>
    [Theory]
    [InlineData("--ignore-signal=XFSZ")]
    [InlineData("--default-signal=XFSZ")]
    public void A_write_that_the_system_cuts_off_leaves_the_last_result(string handling)
    {
        long most = Directory.GetFiles(results).Max(path => new FileInfo(path).Length) / 2;

        // Without this variable the runtime keeps its code in a file, which the limit would refuse.
        CommandResult run = Programs.Run(
            Folder,
            ["prlimit", $"--fsize={most}", "--core=0", "env", handling, .. Rerun(file)],
            ("DOTNET_EnableWriteXorExecute", "0")
        );
        if (handling.Contains("ignore"))
        {
            Assert.Equal(2, run.Status);
            Assert.Contains("too large", run.Messages);
            Assert.Empty(Directory.GetDirectories(results));
        }
        else
        {
            Assert.Equal(128 + FileTooLarge, run.Status);
        }
        Assert.DoesNotContain("Results are in", run.Output);
        AssertKeptAndReplaceable();
    }

    [Fact]
    public void A_file_that_cannot_be_moved_in_leaves_the_last_result()
    {
        string more = Write("more.yaml", File.ReadAllText(file).Replace("name: pull", "name: other").Replace("step: pull", "step: other"));
        Directory.CreateDirectory(Path.Combine(results, "fields.other.vtu"));
        CommandResult run = Command("run", more, "--out", results);
        Assert.Equal(2, run.Status);
        Assert.Contains("The results cannot be written", run.Messages);
        Assert.Equal(good, Digests());
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Send(int process, int signal);

    /// <summary>Returns the exit status.</summary>
    private static int Stop(Process run, int signal)
    {
        if (!run.HasExited)
            _ = Send(run.Id, signal);
        run.WaitForExit();
        return run.ExitCode;
    }

    /// <summary>With twice the stress. A test that was started in the background would pass on that Ctrl-C is ignored.</summary>
    private string[] Rerun(string path) =>
        ["env", "--default-signal=INT", .. Programs.ContactFem, "run", path, "--out", results, "--set", "stress=200 MPa"];

    private bool HasNewBytes(string[] before)
    {
        try
        {
            return Directory.GetFiles(results, "*", SearchOption.AllDirectories).Except(before).Any(path => new FileInfo(path).Length > 0);
        }
        catch (IOException)
        {
            // A file went away while it was looked at.
            return false;
        }
    }

    private Dictionary<string, string> Digests() =>
        Directory
            .GetFiles(results)
            .ToDictionary(path => Path.GetFileName(path), path => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))));

    private void AssertKeptAndReplaceable()
    {
        Assert.Equal(good, Digests());
        AssertReplaceable();
    }

    /// <summary>The next run gives its own result, and clears what the stopped one left.</summary>
    private void AssertReplaceable()
    {
        CommandResult next = Command("run", file, "--out", results, "--set", "stress=300 MPa").Succeeded();
        Assert.Equal(0.015, next["end.displacement-x"], 1e-9);
        Assert.Equal(good.Keys.Order(), Directory.GetFileSystemEntries(results).Select(Path.GetFileName).Order());
    }
}
