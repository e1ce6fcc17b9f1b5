using System.Text.RegularExpressions;
using ContactFem.Tests.Cracks;

namespace ContactFem.Tests.Cli;

/// <summary>The expected places and lengths are those that the geometries are drawn with.</summary>
public sealed class CheckCrackTests : CrackWorkspace
{
    [NeedsFact(gmsh: true)]
    public void Check_gives_the_tips_of_a_plane_crack()
    {
        string printed = Command("check", Plate(""), "--set", "size=0.2 mm").Succeeded().Output;
        Assert.Matches(@"crack 'c' +\d+ faces on each side, a tip at", printed);
        Assert.All(["a tip at (-1, 0) mm", "a tip at (1, 0) mm"], tip => Assert.Contains(tip, printed));
    }

    /// <summary>The model holds half of a penny of radius 1 mm.</summary>
    [NeedsFact(gmsh: true)]
    public void Check_gives_the_length_of_a_front()
    {
        string printed = Command("check", Validation("penny-crack")).Succeeded().Output;
        Match line = Regex.Match(printed, @"faces on each side, a front of (\S+) mm");
        Assert.True(line.Success, printed);
        Close.Within(1e-3, Math.PI, double.Parse(line.Groups[1].Value));
    }
}
