using ContactFem.Tests.Vibration;

namespace ContactFem.Tests.Wheels;

/// <summary>
/// Cases on a <see cref="WheelMesh"/>. The whole wheel, which is solved as any other body, is the reference for its sector.
/// </summary>
public abstract class WheelWorkspace : VibrationWorkspace
{
    private protected const string RunUp = "{name: run-up, type: static, loads: {spin: $speed}}";

    /// <summary>Along the rim, at a blade.</summary>
    private protected static string Around(WheelMesh mesh, int blade)
    {
        var (sine, cosine) = double.SinCosPi(2.0 * blade / mesh.Sectors);
        return FormattableString.Invariant($"[{-sine:F12}, {cosine:F12}{(mesh.Solid ? ", 0.5" : "")}]");
    }

    /// <summary>It has the loads 'spin' and 'pushJ', along the rim at the tip of each blade, and the parameter 'speed'.</summary>
    /// <param name="moduli">A factor on that of each blade.</param>
    private protected string Wheel(WheelMesh mesh, string text, double[]? moduli = null, string axis = "z")
    {
        string name = Path.GetRandomFileName()[..8];
        int[] blades = [.. Enumerable.Range(0, mesh.Whole ? mesh.Sectors : 1)];
        string Each(Func<int, FormattableString> item) =>
            string.Concat(blades.Select(blade => $", {FormattableString.Invariant(item(blade))}"));
        const string Rest = "poisson: 0.3, density: 8000 kg/m^3";
        const string Law =
            "friction: 0.5, interference: 0.05 mm, points-on: surface, normal-stiffness: 2e4 MPa/mm, tangential-stiffness: 1e4 MPa/mm";
        string cuts =
            !mesh.Whole ? $"{{type: cyclic-symmetry, surface: cuta, against: cutb, sectors: {mesh.Sectors}, axis: {axis}}}"
            : mesh.Unmatched ? "{type: tie, surface: cuta, against: cutb}"
            : "";
        string contact =
            mesh.Shrouded ? $"joint: {{surface: shrouda, against: shroudb, {Law}}}"
            : mesh.Fitted ? $"joint: {{surface: hub, against: rim, {Law}}}"
            : "";
        Write($"{name}.inp", $"{mesh}");
        return Write(
            $"{name}.yaml",
            $$"""
            format: 1
            parameters: {speed: 20000 rpm, seed: 1}
            mesh: {file: {{name}}.inp}
            model: {{(mesh.Solid ? "solid" : "plane-stress")}}
            materials: {steel: {young: 200 GPa, {{Rest}} }{{Each(j => $"own{j}: {{young: {200 * (moduli?[j] ?? 1)} GPa, {Rest}}}")}} }
            parts: {disk: steel{{Each(j => $"blade{j}: own{j}")}} }
            supports: [{{(mesh.Bore == 0 ? "" : $"{{at: bore, fix: [x, y{(mesh.Solid ? ", z" : "")}]}}")}}]
            constraints: [{{cuts}}]
            contacts: { {{contact}} }
            loads: {spin: {type: spin, axis: z}, gas: {type: pressure, at: flank}{{Each(j =>
                $"push{j}: {{type: force, at: tip{j}, direction: {Around(mesh, j)}}}"
            )}} }
            {{text}}
            """
        );
    }
}
