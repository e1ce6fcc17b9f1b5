using ContactFem.Meshing.Insertion;

namespace ContactFem.Formats.Gmsh;

/// <summary>Fills the surfaces and volumes of a patch with Gmsh.</summary>
internal sealed class PatchMesher(GmshProgram gmsh) : IPatchMesher
{
    /// <summary>Sizes that differ by less than this factor share one of Gmsh's fields.</summary>
    private const double SizeClass = 1.15;

    public static PatchMesher Find(Origin neededAt) =>
        new(
            GmshProgram.Find()
                ?? throw neededAt.Fault("Inserting or growing a crack needs Gmsh, which was not found.", GmshProgram.HowToInstall)
        );

    public Filling Triangles(IReadOnlyList<Vec3> points, IReadOnlyList<Outline> outlines, SizeField sizes)
    {
        var frame = new Frame(points, outlines.SelectMany(own => own.Loops.Concat(own.Embedded)));
        var script = new StringBuilder();
        foreach (var (position, point) in frame.Given)
            script.Append($"Point({point + 1}) = {{{Text(position, ", ")}}};\n");
        Dictionary<(int, int), int> lines = [];
        int Line(int from, int to)
        {
            if (lines.TryGetValue((to, from), out int back))
                return -back;
            script.Append($"Line({lines.Count + 1}) = {{{from + 1}, {to + 1}}};\n");
            return lines[(from, to)] = lines.Count + 1;
        }

        int loops = 0;
        foreach (var (index, outline) in outlines.Index())
        {
            foreach (string sides in outline.Loops.Select(own => string.Join(", ", own.Zip([.. own[1..], own[0]], Line))))
                script.Append($"Curve Loop({++loops}) = {{{sides}}};\n");
            script.Append($"Plane Surface({index + 1}) = {{{loops - outline.Loops.Count + 1}:{loops}}};\n");
            if (string.Join(", ", outline.Embedded.Select(edge => Line(edge[0], edge[1]))) is [_, ..] embedded)
                script.Append($"Curve{{{embedded}}} In Surface{{{index + 1}}};\n");
        }
        script.Append($"Transfinite Curve{{1:{lines.Count}}} = 2;\nPhysical Surface(1) = {{1:{outlines.Count}}};\n");
        Filling filling = Run(frame, script, "", sizes, 2);
        return filling.Cells.DistinctBy(cell => cell.Outline).Count() == outlines.Count
            ? filling
            : throw new PatchException("Gmsh has left a surface empty.");
    }

    public Filling Tetrahedra(IReadOnlyList<Vec3> points, IReadOnlyList<int[][]> shells, IReadOnlyList<int[]> embedded, SizeField sizes)
    {
        int[][][] surfaces = [.. shells, [.. embedded]];
        var frame = new Frame(points, surfaces.SelectMany(surface => surface));
        string[] triangles =
        [
            .. surfaces.SelectMany((own, i) => own.Select(corners => $"2 2 0 {i + 1} {string.Join(' ', corners.Select(a => a + 1))}")),
        ];
        string facets =
            $"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{frame.Given.Count}\n"
            + string.Concat(frame.Given.Select(own => $"{own.Value + 1} {Text(own.Key, " ")}\n"))
            + $"$EndNodes\n$Elements\n{triangles.Length}\n{string.Concat(triangles.Select((own, i) => $"{i + 1} {own}\n"))}$EndElements\n";
        var script = new StringBuilder("Merge \"facets.msh\";\n");
        for (int shell = 1; shell <= shells.Count; shell++)
            script.Append($"Surface Loop({shell}) = {{{shell}}};\n");
        script.Append($"Volume(1) = {{1:{shells.Count}}};\nPhysical Volume(1) = {{1}};\nMesh.OptimizeThreshold = 0.4;\n");
        script.Append(embedded.Count > 0 ? $"Surface{{{surfaces.Length}}} In Volume{{1}};\n" : "");
        return Run(frame, script, facets, sizes, 3);
    }

    private static string Text(Vec3 position, string between) => $"{position.X:R}{between}{position.Y:R}{between}{position.Z:R}";

    private static void AddSizes(StringBuilder script, Frame frame, SizeField sizes)
    {
        int point = frame.Count,
            field = 0;
        foreach (var like in sizes.Sources.GroupBy(source => Math.Floor(Math.Log(source.Size / sizes.Sources[^1].Size, SizeClass) + 0.5)))
        {
            int first = point + 1;
            foreach (var (position, _) in like)
                script.Append($"Point({++point}) = {{{Text(frame.Into(position), ", ")}}};\n");
            script.Append($"Field[{++field}] = Distance; Field[{field}].PointsList = {{{first}:{point}}};\n");
            double size = like.Average(source => source.Size) / frame.Unit;
            script.Append($"Field[{++field}] = MathEval; Field[{field}].F = \"{size:F12} + {sizes.Growth} * F{field - 1}\";\n");
        }
        script.Append($"Field[{field + 1}] = Min; Field[{field + 1}].FieldsList = {{2:{field}:2}}; Background Field = {field + 1};\n");
        script.Append("Mesh.CharacteristicLengthExtendFromBoundary = 0; Mesh.CharacteristicLengthFromPoints = 0;\n");
    }

    private static Filling Read(byte[] bytes, Frame frame, int dimension)
    {
        var (nodes, elements) = MshText.Read(bytes);
        var filling = new Filling([], []);
        Dictionary<Vec3, int> points = new(frame.Given);
        int Point(Vec3 position)
        {
            if (points.TryAdd(position, frame.Count + filling.Added.Count))
                filling.Added.Add(frame.From(position));
            return points[position];
        }

        foreach (var (_, entity, own) in elements.Where(element => element.Type == (dimension == 2 ? 2 : 4)))
            filling.Cells.Add((entity - 1, Array.ConvertAll(own, node => Point(nodes[node]))));
        return filling;
    }

    private Filling Run(Frame frame, StringBuilder script, string facets, SizeField sizes, int dimension)
    {
        AddSizes(script, frame, sizes);
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("contactfem-");
        try
        {
            string path = Path.Combine(scratch.FullName, "patch.geo");
            File.WriteAllText(path, $"Geometry.AutoCoherence = 0;\n{script}");
            File.WriteAllText(Path.Combine(scratch.FullName, "facets.msh"), facets);
            return Read(gmsh.Mesh(path, new GmshOrder([], $"Mesh {dimension};") { AsText = true }), frame, dimension);
        }
        catch (InputException error)
        {
            throw new PatchException(error.Faults[0].Cause);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Gmsh gets the points about their centre, at a size of one, and rounded so that it writes the same digits back.</summary>
    private sealed class Frame
    {
        private readonly Vec3 centre;

        public Frame(IReadOnlyList<Vec3> points, IEnumerable<int[]> used)
        {
            int[] own = [.. used.SelectMany(corners => corners).Distinct()];
            var box = Box.Around(Array.ConvertAll(own, point => points[point]));
            centre = box.Centre;
            Unit = box.Extent.Length;
            Count = points.Count;
            foreach (int point in own.Where(point => !Given.TryAdd(Into(points[point]), point)))
                throw new PatchException($"Two of the nodes around it lie at {points[point]}.");
        }

        public double Unit { get; }

        public int Count { get; }

        public Dictionary<Vec3, int> Given { get; } = [];

        public Vec3 Into(Vec3 position) =>
            (position - centre) / Unit is var (x, y, z) ? new(Math.Round(x, 12), Math.Round(y, 12), Math.Round(z, 12)) : default;

        public Vec3 From(Vec3 position) => centre + Unit * position;
    }
}
