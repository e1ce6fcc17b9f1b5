using System.Text.Json.Nodes;
using ContactFem.Cases.Running;
using MathNet.Numerics.RootFinding;

namespace ContactFem.Tests.Missions;

/// <summary>A strip under a uniform stress, whose lives follow from Miner's sum and from the integral of Paris's law.</summary>
public sealed class MissionTests : Workspace
{
    private const string Legs = """
        [{name: take-off, loads: {pull: $peak}},
          {name: climb, loads: {pull: $climb}, vibration: {loads: {pull: $vibration}, cycles: $count}},
          {name: landing, loads: {pull: 0 MPa}}]
        """;

    private const string Law = "{strength: 1118 MPa, strength-exponent: -0.087, ductility: 0.59, ductility-exponent: -0.58}";

    [Theory]
    [InlineData(600, 450, 120, 2000)]
    [InlineData(500, 200, 150, 1e7)]
    [InlineData(400, 390, 60, 1)]
    public void The_lives_are_those_of_Miner_and_Paris(double peak, double climb, double vibration, double count)
    {
        RunOutcome found = Solve(Strip(Legs), $"peak={peak} MPa", $"climb={climb} MPa", $"vibration={vibration} MPa", $"count={count}");
        double top = Math.Max(peak, climb + vibration);

        // A vibration that passes the peak gives its own to the large cycle, and closes the other in its place.
        double small = count / Life(climb + vibration, vibration) + (top > peak ? 1 / Life(peak, (peak - climb) / 2) : 0);
        double large = 1 / Life(top, top / 2);
        Close.Within(0.01, 1 / (large + small), found.Number("start.life"));
        Close.Within(
            0.01,
            Missions(Math.Pow(top, 3) + (top > peak ? Math.Pow(vibration, 3) : count * Math.Pow(2 * vibration, 3)), 0.05, 0.5),
            found.Number("growth.blocks")
        );
    }

    [Fact]
    public void Each_leg_has_its_share_and_a_table_gives_the_same_legs()
    {
        Write(
            "legs.csv",
            "Name;pull [MPa];pull amplitude [MPa];frequency [Hz];duration [min]\ntake-off;600;;;\nclimb;450;120;66,66667;0,5\nlanding;0;0;0;0\n"
        );
        CommandResult run = Run(Strip("{file: legs.csv}")).Succeeded();
        double[] damage = [1 / Life(600, 300), 2000 / Life(570, 120), 0];
        Assert.All(
            run.Value("start.damage-shares")!.AsArray().Zip(damage),
            own => Assert.Equal(own.Second / damage.Sum(), (double)own.First!, 0.002)
        );
        Close.Within(0.01, damage.Sum(), run["start.damage"]);
        Assert.Contains("by leg", File.ReadAllText(Path.Combine(run.Folder, "report.html")));
    }

    [Fact]
    public void Vibration_counts_from_the_depth_at_which_it_passes_its_threshold()
    {
        RunOutcome found = Solve(Strip(Legs, ", threshold: {effective-range: 3 MPa*m^0.5}"), "vibration=50 MPa", "count=1e6");
        double onset = 1000 * Math.Pow(3 / (1.1215 * 100), 2) / Math.PI;
        Close.Within(0.01, onset, found.Number("growth.vibration-onset-depth"));
        Close.Within(
            0.01,
            Missions(Math.Pow(600, 3), 0.05, onset) + Missions(Math.Pow(600, 3) + 1e12, onset, 0.5),
            found.Number("growth.blocks")
        );
    }

    [Fact]
    public void A_limit_gives_the_vibration_for_a_number_of_missions()
    {
        RunOutcome found = Solve(Strip(Legs, more: "limit: {type: fatigue-limit, criterion: growth, vary: vibration, life: 100}"));
        double sum = Missions(1, 0.05, 0.5) / 100;
        Close.Within(0.01, Math.Cbrt((sum - Math.Pow(600, 3)) / 2000) / 2, found.Number("limit.vibration"));
    }

    /// <summary>The table holds the law's points, and the cyclic curve is the one that the law implies.</summary>
    [Fact]
    public void A_table_of_strains_gives_the_life_of_its_law()
    {
        var rows = Enumerable.Range(4, 40).Select(i => Math.Pow(10, i / 4.0)).Select(life => $"{life},{Strain(life)}");
        Write("curve.csv", $"cycles,strain\n{string.Join('\n', rows)}");
        string law = $"{{file: curve.csv}}, cyclic-curve: {{strength: {1118 / Math.Pow(0.59, 0.15)} MPa, exponent: 0.15}}";
        Close.Within(0.01, 1 / (1 / Life(600, 300) + 2000 / Life(570, 120)), Solve(Strip(Legs, law: law)).Number("start.life"));
    }

    [Theory]
    [InlineData("{name: idle}", "neither loads nor vibration")]
    [InlineData("{vibration: {loads: {pull: 5 MPa}, cycles: -3}}", "'cycles' is -3")]
    [InlineData("{loads: {pul: 5 MPa}}", "no load 'pul'")]
    [InlineData("{vibration: {loads: {pull: 5 MPa}, duration: 1 s}}", "no one number of cycles")]
    public void A_faulty_leg_is_refused_with_its_line(string leg, string cause)
    {
        string file = Strip($"[{{loads: {{pull: $peak}} }},\n  {leg}]");
        var fault = Refusal(file);
        Assert.Contains(cause, fault.Cause);
        Assert.Contains(leg, File.ReadAllLines(file)[fault.Origin.Line - 1]);
    }

    [Theory]
    [InlineData("pull [MPa],pull amplitude [MPa],cycles\n1,,1000", 2, "no amplitude")]
    [InlineData("pull [MPa],shake [N]\n1,2", 1, "no column 'shake'")]
    [InlineData("pull [MPa],pull amplitude [MPa],cycles\n1,,\n2,3,-4", 3, "negative")]
    public void So_is_one_of_a_table(string table, int line, string cause)
    {
        Write("legs.csv", table);
        var fault = Refusal(Strip("{file: legs.csv}"));
        Assert.Contains(cause, fault.Cause);
        Assert.Equal(line, fault.Origin.Line);
    }

    /// <summary>Far below its first mode the strip follows its load, so the response is the vibration of the other tests.</summary>
    [Fact]
    public void A_response_vibrates_about_its_leg()
    {
        string legs = Legs.Replace("loads: {pull: $vibration}, cycles: $count", "response: sweep, duration: 200 s");
        string file = Strip(legs, before: "{name: sweep, type: harmonic, frequencies: 10 Hz, loads: {pull: $vibration}},");
        Close.Within(0.01, 1 / (1 / Life(600, 300) + 2000 / Life(570, 120)), Solve(file).Number("start.life"));
    }

    /// <summary>An elastic life follows from the stress, whatever the modulus is when there is none.</summary>
    [Fact]
    public void A_hot_leg_without_stress_changes_no_life()
    {
        string file = Case(
            """
            parameters: {hot: 20 degC}
            model: plane-stress
            initial-temperature: 20 degC
            materials: {steel: {young: [[20 degC, 200 GPa], [520 degC, 150 GPa]], poisson: 0.3, expansion: 1e-5/K,
              strain-life: {strength: 1000 MPa, strength-exponent: -0.1, ductility: 0, ductility-exponent: -0.6}}}
            supports: [{at: a-bottom, fix: [y]}, {at: a-start, fix: [x]}]
            loads: {pull: {type: traction, at: a-top, direction: y}, warm: {type: temperature}}
            steps: [{name: s, type: mission, legs: [{loads: {warm: $hot}}, {loads: {warm: 20 degC}, vibration: {loads: {pull: 200 MPa}, cycles: 100}}]}]
            evaluate: {start: {type: nucleation, step: s, at: a-left, material: steel, criterion: smith-watson-topper}}
            """,
            Block.Rectangle("a", "quad8", 1, 1, 0, 0, 1, 1)
        );
        CommandResult run = Run(file, "hot=520 degC").Succeeded();
        Close.Within(1e-3, Math.Pow(5, 10) / 2 / 100, run["start.life"]);
        Assert.InRange((double?)run.Summary["results"]!["start"]!["life"]!["error"] ?? 0, 0, 1e-3 * run["start.life"]);
    }

    [Fact]
    public void A_cycle_with_a_phase_leaves_its_loads_at_their_means()
    {
        string file = Case(
            """
            supports: [{at: a-bottom, fix: [y]}, {at: a-start, fix: [x]}]
            loads: {pull: {type: traction, at: a-top, direction: y}}
            steps: [{name: r, type: cycle, loads: {pull: {mean: 7 MPa, amplitude: 100 MPa, phase: -90 deg}}}, {name: s, type: static}]
            evaluate: {at: {type: stress, step: s, path: {from: [0 mm, 0.5 mm], direction: x}, length: 1 mm}}
            """,
            Block.Rectangle("a", "quad8", 1, 1, 0, 0, 1, 1)
        );
        Close.Within(1e-6, 7, Solve(file).Number("at.opening-min"));
    }

    /// <summary>The tension stiffens the strip, so its mode must be that after a static step to the mean.</summary>
    [Fact]
    public void The_modes_after_a_cycle_with_a_phase_are_those_about_its_means()
    {
        double Frequency(string step) =>
            (
                (double[])
                    Solve(
                        Case(
                            $$$"""
                            materials: {steel: {young: 200 GPa, poisson: 0.3, density: 7800 kg/m^3}}
                            supports: [{at: a-bottom, fix: [x, y]}]
                            loads: {pull: {type: traction, at: a-top, direction: y}}
                            steps: [{name: r, {{{step}}} }, {name: s, type: modal, count: 1}]
                            evaluate: {m: {type: modes, step: s}}
                            """,
                            Block.Rectangle("a", "quad8", 1, 8, 0, 0, 1, 50)
                        )
                    )
                        .Evaluations["m"]
                        .Results.Find(result => result.Key.Name == "frequencies")!
                        .Value!
            )[0];
        double atMean = Frequency("type: static, loads: {pull: 30 MPa}");
        Assert.True(Frequency("type: static, loads: {pull: 50 MPa}") > 1.1 * atMean);
        Close.Within(1e-6, atMean, Frequency("type: cycle, loads: {pull: {mean: 30 MPa, amplitude: 20 MPa, phase: 90 deg}}"));
    }

    /// <summary>The plate is 60 times as wide as the crack is deep. The allowance is that of the validation case on this mesh.</summary>
    [NeedsFact(gmsh: true)]
    public void Cracked_models_give_the_missions_of_Paris()
    {
        string file = Write(
            "case.yaml",
            $$$"""
            format: 1
            parameters: {depth: 1 mm, peak: 300 MPa, climb: 200 MPa, vibration: 50 MPa, count: 200}
            mesh: {file: {{{InCheckout("meshes/edge-crack.geo")}}}, set: {length: $depth, width: 60 * $depth}}
            model: plane-strain
            materials: {steel: {young: 206 GPa, poisson: 0.3}}
            parts: {plate: steel}
            supports: [{at: bottom, fix: [y]}, {at: corner, fix: [x]}]
            cracks: {edge: {face: crack}}
            loads: {pull: {type: traction, at: top, direction: y}}
            steps: [{name: flight, type: mission, legs: {{{Legs}}} }]
            evaluate:
              growth: {type: crack-growth, step: flight, cracked-models: {crack: edge, depths: [0.5 mm, 1.5 mm]},
                crack: {from: 0.6 mm, to: 1.5 mm}, law: {rate: 1e-12 m/cycle, at: 1 MPa*m^0.5, exponent: 3}}
            """
        );
        Close.Within(0.015, Missions(Math.Pow(300, 3) + 200 * Math.Pow(100, 3), 0.6, 1.5), Solve(file).Number("growth.blocks"));
    }

    [NeedsFact(gmsh: true)]
    public void The_template_gives_a_life()
    {
        Command("new", "mission", Folder).Succeeded();
        CommandResult run = Run(Path.Combine(Folder, "mission.yaml")).Succeeded();
        JsonArray shares = run.Value("start.damage-shares")!.AsArray();
        Close.Within(1e-9, 1, shares.Sum(share => (double)share!));
        Close.Within(1e-9, 1, run["start.life"] * run["start.damage"]);
    }

    private static double Strain(double life) => 1118 / 206e3 * Math.Pow(2 * life, -0.087) + 0.59 * Math.Pow(2 * life, -0.58);

    /// <summary>By Smith, Watson and Topper.</summary>
    private static double Life(double peak, double amplitude) =>
        Math.Exp(
            Brent.FindRoot(
                log => Math.Log(1118 * Math.Pow(2 * Math.Exp(log), -0.087) * Strain(Math.Exp(log)) / (peak * amplitude / 206e3)),
                0,
                70
            )
        );

    /// <param name="cubes">The sum of the cubes of a mission's stress ranges.</param>
    private static double Missions(double cubes, double from, double to) =>
        2 * (1 / Math.Sqrt(from / 1000) - 1 / Math.Sqrt(to / 1000)) / (1e-12 * cubes * Math.Pow(1.1215 * Math.Sqrt(Math.PI), 3));

    private string Strip(string legs, string growth = "", string more = "", string law = Law, string before = "") =>
        Case(
            $$$"""
            parameters: {peak: 600 MPa, climb: 450 MPa, vibration: 120 MPa, count: 2000}
            model: plane-stress
            materials: {steel: {young: 206 GPa, poisson: 0.3, density: 7800 kg/m^3, strain-life: {{{law}}} }}
            supports: [{at: strip-bottom, fix: [y]}, {at: strip-start, fix: [x]}]
            loads: {pull: {type: traction, at: strip-top, direction: y}}
            steps: [{{{before}}} {name: flight, type: mission, legs: {{{legs}}} }]
            evaluate:
              start: {type: nucleation, step: flight, at: strip-left, material: steel, criterion: smith-watson-topper}
              growth: {type: crack-growth, step: flight, path: {from: [0 mm, 5 mm], direction: x},
                crack: {shape: edge, from: 0.05 mm, to: 0.5 mm}, law: {rate: 1e-12 m/cycle, at: 1 MPa*m^0.5, exponent: 3}{{{growth}}} }
              {{{more}}}
            """,
            Block.Rectangle("strip", "quad8", 4, 2, 0, 0, 200, 10)
        );
}
