namespace ContactFem.Tests.Cracks;

public sealed class SolidCrackTests : CrackWorkspace
{
    private const string Unit = " [MPa*m^0.5]";

    /// <summary>Expected: Kassir and Sih (1966), each mode within 2 % of its peak. The front is a ring.</summary>
    [NeedsFact(gmsh: true, mkl: true)]
    public void A_whole_penny_crack_has_its_three_modes_all_round()
    {
        Write(
            "penny.geo",
            $$"""
            SetFactory("OpenCASCADE");
            Box(1) = {-15, -15, -15, 30, 30, 30};
            crack_body = 1; crack_centre() = {0, 0, 0}; crack_inward() = {Sqrt(3) / 2, 0.5, 0}; crack_along() = {0, 0, 1};
            crack_depth = 1; crack_length = 2; crack_angle = 0; crack_divisions = 14;
            Include "{{InCheckout("meshes/cracks/solid.geo")}}";
            Physical Volume("block") = {crack_body};
            Physical Surface("bottom") = Surface In BoundingBox {-16, -16, -16, 16, -14, 16};
            Physical Surface("top") = Surface In BoundingBox {-16, 14, -16, 16, 16, 16};
            Physical Surface("symmetry") = Surface In BoundingBox {-16, -16, -16, 16, 16, -14};
            Physical Point("corner") = Point In BoundingBox {-16, -16, -16, -14, -14, -14};
            Background Field = crack_field; Mesh.CharacteristicLengthExtendFromBoundary = 0; Mesh.ElementOrder = 2;

            """
        );
        string text =
            "mesh: {file: penny.geo}\nevaluate: {k: {type: stress-intensity, crack: penny, step: pull, method: interaction-integral}}";
        CommandResult result = Run(Changed(Validation("penny-crack"), text)).Succeeded();
        double opening = 2 * 0.75 * Nominal / Math.PI,
            sliding = 4 * Math.Sqrt(3) / 4 * Nominal / Math.PI / 1.7;
        double[][] rows =
        [
            .. new[] { "y [mm]", "z [mm]", "k1" + Unit, "k2" + Unit, "k3" + Unit }.Select(name => result.Column("k.csv", name)),
        ];
        Assert.True(rows[0].Length > 60);
        for (int i = 0; i < rows[0].Length; i++)
        {
            Close.Within(0.02, opening, rows[2][i]);
            Assert.Equal(sliding * 2 * rows[0][i], rows[3][i], 0.02 * sliding);
            Assert.Equal(0.7 * sliding * Math.Abs(rows[1][i]), Math.Abs(rows[4][i]), 0.02 * 0.7 * sliding);
        }
    }

    /// <summary>
    /// Expected: Newman and Raju (1981) for a half circle, 1.04 (1 + 0.1 (1 − sin φ)²) σ √(πa / 2.464), but for the surface layer.
    /// </summary>
    [NeedsFact(gmsh: true)]
    public void A_half_circle_follows_Newman_and_Raju_along_its_front()
    {
        CommandResult result = Run(Validation("surface-crack"), "depth=0.2 mm", "length=0.4 mm").Succeeded();
        Assert.Equal([0, -0.2, 0], result.Value("stresses.position")!.AsArray().Select(x => Math.Round((double)x!, 6) + 0));
        foreach (var (name, share) in new[] { ("integral", 0.03), ("stresses", 0.05) })
            foreach (var (y, k) in result.Column($"{name}.csv", "y [mm]").Zip(result.Column($"{name}.csv", "k1" + Unit)))
                if (y < -0.03)
                    Close.Within(share, 1.04 * (1 + 0.1 * Math.Pow(1 + y / 0.2, 2)) * Nominal * Math.Sqrt(0.2 / 2.464), k);
    }

    /// <summary>A slice between two planes of symmetry is in plane strain. Expected: the half-plane's 0.9201 and 0.3058 at 30°.</summary>
    [NeedsFact(gmsh: true)]
    public void A_straight_front_in_a_slice_has_the_K_of_plane_strain()
    {
        Write(
            "slice.geo",
            $$"""
            SetFactory("OpenCASCADE");
            Box(1) = {0, -60, 0, 60, 120, 1};
            crack_body = 1; crack_centre() = {0, 0, 0.5}; crack_inward() = {1, 0, 0}; crack_along() = {0, 0, 1};
            crack_depth = Sqrt(3) / 2; crack_length = 0; crack_angle = -30;
            Include "{{InCheckout("meshes/cracks/solid.geo")}}";
            Physical Volume("plate") = {crack_body};
            Physical Surface("bottom") = Surface In BoundingBox {-1, -61, -1, 61, -59, 2};
            Physical Surface("top") = Surface In BoundingBox {-1, 59, -1, 61, 61, 2};
            sides() = Surface In BoundingBox {-1, -61, -0.1, 61, 61, 0.1};
            sides() += Surface In BoundingBox {-1, -61, 0.9, 61, 61, 1.1};
            Physical Surface("sides") = {sides()};
            Physical Point("corner") = Point In BoundingBox {59, -61, -1, 61, -59, 2};
            Background Field = crack_field; Mesh.CharacteristicLengthExtendFromBoundary = 0; Mesh.ElementOrder = 2;

            """
        );
        string text = """
            mesh: {file: slice.geo}
            model: solid
            supports: [{at: bottom, fix: [y]}, {at: corner, fix: [x]}, {at: sides, fix: [z]}]
            """;
        CommandResult result = Run(Changed(Validation("edge-crack"), text)).Succeeded();
        foreach (var (name, share) in new[] { ("integral", 0.02), ("openings", 0.03), ("stresses", 0.05) })
        {
            Assert.All(result.Column($"{name}.csv", "k1" + Unit), k => Close.Within(share, 0.9201 * Nominal, k));
            Assert.All(result.Column($"{name}.csv", "k2" + Unit), k => Assert.Equal(0.3058 * Nominal, k, share * 0.9201 * Nominal));
        }

        // With free sides, the inclination is still taken from the surface that the crack starts at.
        text = text.Replace(", {at: sides, fix: [z]}", "")
            .Replace("{at: corner, fix: [x]}", "{at: corner, fix: [x, z]}, {at: bottom, fix: [z]}");
        Assert.Equal(-30, Run(Changed(Validation("edge-crack"), text)).Succeeded()["integral.inclination"], 0.1);
    }
}
