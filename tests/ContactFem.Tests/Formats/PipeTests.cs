using System.Diagnostics;

namespace ContactFem.Tests.Formats;

public sealed class PipeTests : Workspace
{
    /// <summary>Expected: 10.5 and 20 MPa at 0.25 and 0.5 mm extrapolate to 1 MPa. A second opening would wait for ever.</summary>
    [Fact]
    public async Task A_table_may_come_through_a_named_pipe()
    {
        string pipe = Path.Combine(Folder, "s.csv"),
            file = Write("case.yaml", "format: 1\nevaluate: {r: {type: reference-stress, stresses: {file: s.csv}}}\n");
        using (var maker = Process.Start("mkfifo", [pipe]))
            await maker.WaitForExitAsync();
        Task writing = Task.Run(() =>
        {
            using var stream = new FileStream(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            stream.Write("depth [mm],highest [MPa],lowest [MPa]\n0.25,10.5,0\n0.5,20,0\n"u8);
        });
        CommandResult result = await Task.Run(() => Run(file)).WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal(0.5, result.Succeeded()["r.mean"], 1e-9);
        await writing;
        Assert.True(File.Exists(Path.Combine(result.Folder, "results.h5")));
    }
}
