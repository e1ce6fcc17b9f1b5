using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace ContactFem.Numerics.Backends.Cholmod;

/// <summary>The entry points of CHOLMOD, with 64-bit indices, and of OpenBLAS. The layouts are those of CHOLMOD 3 to 5.</summary>
internal static unsafe partial class CholmodLibrary
{
    /// <summary>
    /// Room for a cholmod_common, which has under 3 kB. Only <see cref="Settings"/>, its head, is the same in all versions.
    /// </summary>
    public const int CommonBytes = 16384;

    private const string Cholmod = "cholmod";

    private static readonly Lazy<string?> Loaded = new(Load);

    /// <summary>Loads CHOLMOD on first use; null where there is none that runs on OpenBLAS.</summary>
    public static string? Location => Loaded.Value;

    public static string Version
    {
        get
        {
            int* parts = stackalloc int[3];
            _ = GetVersion(parts);
            return $"{parts[0]}.{parts[1]}.{parts[2]}";
        }
    }

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_start")]
    public static partial int Start(Settings* common);

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_finish")]
    public static partial int Finish(Settings* common);

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_analyze")]
    public static partial Factor* Analyse(Matrix* matrix, Settings* common);

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_factorize")]
    public static partial int Factorise(Matrix* matrix, Factor* factor, Settings* common);

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_free_factor")]
    public static partial int Free(Factor** factor, Settings* common);

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_solve")]
    public static partial Loads* Solve(int system, Factor* factor, Loads* loads, Settings* common);

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_free_dense")]
    public static partial int Free(Loads** loads, Settings* common);

    [LibraryImport(Cholmod, EntryPoint = "openblas_set_num_threads")]
    public static partial void SetThreads(int count);

    [LibraryImport(Cholmod, EntryPoint = "cblas_dgemm")]
    public static partial void Gemm(
        int layout,
        int transposeA,
        int transposeB,
        int m,
        int n,
        int k,
        double alpha,
        double* a,
        int lda,
        double* b,
        int ldb,
        double beta,
        double* c,
        int ldc
    );

    [LibraryImport(Cholmod, EntryPoint = "cblas_dtrsm")]
    public static partial void Trsm(
        int layout,
        int side,
        int triangle,
        int transpose,
        int diagonal,
        int m,
        int n,
        double alpha,
        double* a,
        int lda,
        double* b,
        int ldb
    );

    [LibraryImport(Cholmod, EntryPoint = "cholmod_l_version")]
    private static partial int GetVersion(int* parts);

    private static string? Load()
    {
        if (!OperatingSystem.IsLinux())
            return null;

        // CHOLMOD's own OpenMP threads would fight those of OpenBLAS, and older releases of that do not know newer processors.
        NativeLibraries.SetDefault("OMP_THREAD_LIMIT", "1");
        NativeLibraries.SetDefault("OPENBLAS_THREAD_TIMEOUT", "18");
        if (HasAvx512())
            NativeLibraries.SetDefault("OPENBLAS_CORETYPE", "SkylakeX");
        string? found = Find();
        NativeLibraries.Withdraw("OMP_THREAD_LIMIT");
        return found;
    }

    private static string? Find()
    {
        string?[] prefixes = [Path.Combine(UserCache.Root, "cholmod"), UserCache.Variable("CONDA_PREFIX")];
        string[] folders = UserCache.Variable("CONTACTFEM_CHOLMOD") is { } chosen
            ? [chosen]
            : [.. prefixes.OfType<string>().Select(prefix => Path.Combine(prefix, "lib")), ""];
        foreach (string folder in folders)
        {
            for (int version = 5; version >= 3; version--)
            {
                // The BLAS is reached through CHOLMOD, which brings its own. A second OpenBLAS in the process would crash it.
                string file = Path.Combine(folder, $"libcholmod.so.{version}");
                if (NativeLibrary.TryLoad(file, out nint handle) && NativeLibrary.TryGetExport(handle, "openblas_set_num_threads", out _))
                    return NativeLibraries.TryBind(Cholmod, file) ? file : null;
            }
        }
        return null;
    }

    /// <summary>The foundation, DQ, CD, BW and VL parts, and a system that saves their registers, which it does if it lists them.</summary>
    private static bool HasAvx512() =>
        X86Base.IsSupported
        && File.Exists("/proc/cpuinfo")
        && File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("flags", StringComparison.Ordinal)) is { } flags
        && !"avx512f avx512dq avx512cd avx512bw avx512vl".Split(' ').Except(flags.Split(' ')).Any();

    [StructLayout(LayoutKind.Explicit)]
    internal struct Settings
    {
        [FieldOffset(48)]
        public int Supernodal;

        [FieldOffset(136)]
        public int StopsIfIndefinite;

        [FieldOffset(144)]
        public int Verbosity;
    }

    /// <summary>A cholmod_sparse: a lower triangle by columns, real, sorted and packed.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal readonly struct Matrix(long size, long* starts, long* rows, double* values)
    {
        private readonly long height = size,
            width = size,
            entries = starts[size];
        private readonly void* p = starts,
            i = rows,
            counts,
            x = values,
            z;
        private readonly int symmetry = -1,
            indexType = 2,
            valueType = 1,
            precision,
            sorted = 1,
            packed = 1;
    }

    /// <summary>A cholmod_dense, real.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal readonly struct Loads(long size, long count, double* values)
    {
        private readonly long height = size,
            width = count,
            entries = size * count,
            stride = size;
        public readonly double* Values = values;
        private readonly void* z;
        private readonly int valueType = 1,
            precision;
    }

    /// <summary>A supernodal cholmod_factor. Each supernode is a dense block by columns, with a sorted list of its rows.</summary>
    [StructLayout(LayoutKind.Explicit)]
    internal readonly struct Factor
    {
        [FieldOffset(0)]
        public readonly long Size;

        /// <summary>The column at which the factorisation stopped; the size if it did not.</summary>
        [FieldOffset(8)]
        public readonly long Reached;

        [FieldOffset(16)]
        public readonly long* Order;

        [FieldOffset(64)]
        public readonly double* Values;

        [FieldOffset(104)]
        public readonly long Supernodes;

        [FieldOffset(144)]
        public readonly long* FirstColumns;

        [FieldOffset(152)]
        public readonly long* FirstRows;

        [FieldOffset(160)]
        public readonly long* FirstValues;

        [FieldOffset(168)]
        public readonly long* Rows;
    }
}
