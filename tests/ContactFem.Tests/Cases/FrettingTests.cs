using ContactFem.Numerics.Tensors;

namespace ContactFem.Tests.Cases;

/// <summary>The cylinder and the pad, run as a user runs them. The validation cases hold their expected values and sources.</summary>
public sealed class FrettingTests : Workspace
{
    private static readonly string Cylinder = InCheckout("validation-cases/cylinder-on-flat.yaml"),
        Pad = InCheckout("validation-cases/pad-fretting.yaml");

    [NeedsFact(gmsh: true, mkl: true)]
    public void Pardiso_and_CSparse_agree_on_the_cylinder_and_each_repeats_itself()
    {
        CommandResult[] results =
        [
            .. "pardiso csparse pardiso csparse".Split().Select(solver => Run(Cylinder, "--solver", solver, "--threads", "2").Succeeded()),
        ];
        Assert.Equal(["pardiso", "csparse"], results[..2].Select(result => (string?)result.Summary["solver"]));
        foreach (string key in new[] { "peak-pressure", "width", "stick-width", "energy-per-cycle" })
            Close.Within(1e-6, results[0][$"contact.{key}"], results[1][$"contact.{key}"]);
        Assert.Equal(results[0].Summary.ToJsonString(), results[2].Summary.ToJsonString());
        Assert.Equal(results[1].Summary.ToJsonString(), results[3].Summary.ToJsonString());
    }

    [NeedsTheory(gmsh: true)]
    [InlineData("radius=20 mm", "load=300 N", "ratio=0.3")]
    [InlineData("radius=12 mm", "load=200 N", "ratio=0.5", "friction=0.6")]
    [InlineData("radius=100 mm", "load=400 N", "young=70 GPa", "ratio=0.85", "friction=0.5")]
    [InlineData("radius=30 mm", "load=800 N", "young=110 GPa", "ratio=0.1", "friction=1.2")]
    public void The_cylinder_meets_its_closed_forms_at_other_values(params string[] settings) =>
        Assert.Equal(5, Run(Cylinder, settings).Succeeded().Summary["expect"]!.AsObject().Count(row => (bool)row.Value!["met"]!));

    /// <summary>
    /// Expected: McEwen's stresses (Johnson, Contact Mechanics, 4.2 and 7.1), with Cattaneo's superposition for the stuck zone.
    /// </summary>
    [NeedsFact(gmsh: true)]
    public void The_stresses_below_the_cylinders_edge_are_those_of_McEwen()
    {
        CommandResult result = Run(
                Write(
                    "case.yaml",
                    $$$"""
                    format: 1
                    based-on: {{{Cylinder}}}
                    evaluate: {e: {type: stress, step: fretting, path: {edge-of: interface}, length: 1 mm}}
                    """
                )
            )
            .Succeeded();
        double a = Math.Sqrt(4 * 500 * 50 / (Math.PI * 206e3 / 1.82)),
            peak = 2 * 500 / (Math.PI * a),
            c = a * Math.Sqrt(0.4),
            x = (double)result.Value("e.position")![0]!;
        Close.Within(0.005, a, Math.Abs(x));
        List<(double Expected, double Found)> pairs = [];
        foreach (var (state, sign) in new[] { ("highest", 1), ("lowest", -1) })
        {
            double[][] found = [.. "xx yy xy".Split().Select(component => result.Column("e.csv", $"{component} {state} [MPa]"))];
            foreach (var (row, z) in result.Column("e.csv", "depth [mm]").Index().Where(depth => depth.Item >= 0.03))
            {
                Vec3 expected =
                    peak * McEwen(x, z, a).Pressure + sign * 0.8 * peak * (McEwen(x, z, a).Shear - c / a * McEwen(x, z, c).Shear);
                pairs.AddRange((expected.X, found[0][row]), (expected.Y, found[1][row]), (-expected.Z, found[2][row]));
            }
        }
        Assert.InRange(pairs.Max(pair => Math.Abs(pair.Found - pair.Expected)) / pairs.Max(pair => Math.Abs(pair.Expected)), 0, 0.03);
    }

    [NeedsFact(gmsh: true)]
    public void Halving_the_cells_moves_the_pads_limit_by_under_3_percent() =>
        Close.Within(0.03, Run(Pad).Succeeded()["limit.amplitude"], Run(Pad, "size=0.001 mm").Succeeded()["limit.amplitude"]);

    /// <summary>Expected: the independent solution of validation-cases/pad-fretting.yaml.</summary>
    [Fact]
    public void The_example_finds_its_limit_with_one_factorisation_and_a_crack_arrests_just_below_it()
    {
        string file = InCheckout("examples/pad-fretting.yaml");
        CommandResult result = Run(file, "--solver", "csparse").Succeeded();
        double limit = result["limit.amplitude"];
        Close.Within(0.08, 126, limit);
        Assert.Equal(1, (int)result.Json("profile.json")["counts"]!["sparse factorisations"]!);
        foreach (string line in File.ReadLines(InCheckout("README.md")).Where(line => line.Split(": ")[0] is "arrest" or "limit"))
            Assert.Contains(line, result.Output);
        Assert.True((bool)Run(file, $"amplitude={0.998 * limit} MPa").Succeeded().Value("arrest.arrests")!);
        Assert.False((bool)Run(file, $"amplitude={1.002 * limit} MPa").Succeeded().Value("arrest.arrests")!);
    }

    [Theory]
    [InlineData("mean", "MPa")]
    [InlineData("hardness", "")]
    [InlineData("gap", "mm")]
    public void A_limit_of_any_parameter_is_where_the_ratio_is_one(string parameter, string unit)
    {
        string text = File.ReadAllText(InCheckout("examples/pad-fretting.yaml"))
            .Replace("file: pad", $"file: {InCheckout("examples")}/pad");
        string file = Write("case.yaml", text.Replace("vary: amplitude", $"vary: {parameter}"));
        double limit = Run(file, "amplitude=130 MPa").Succeeded()[$"limit.{parameter}"];
        Close.Within(2e-3, 1, Run(file, "amplitude=130 MPa", $"{parameter}={limit} {unit}").Succeeded()["arrest.lowest-ratio"]);
    }

    /// <summary>σxx, σzz and τxz per unit peak of an elliptical pressure, and of an elliptical shear.</summary>
    private static (Vec3 Pressure, Vec3 Shear) McEwen(double x, double z, double a)
    {
        double t = a * a - x * x + z * z,
            r = Math.Sqrt(t * t + 4 * x * x * z * z),
            m = Math.Sqrt((r + t) / 2),
            n = Math.CopySign(Math.Sqrt((r - t) / 2), x);
        Vec3 pressure = -1 / a * new Vec3(m * (1 + (z * z + n * n) / r) - 2 * z, m * (1 - (z * z + n * n) / r), n * (m * m - z * z) / r);
        return (pressure, new Vec3((n * (2 - (z * z - m * m) / r) - 2 * x) / a, pressure.Z, pressure.X));
    }
}
