using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using ContactFem.Numerics.Sparse;

namespace ContactFem.Numerics.Backends;

/// <summary>What the native back ends share: libraries that are found at run time, their environment and their threads.</summary>
internal static partial class NativeLibraries
{
    private static readonly ConcurrentDictionary<string, nint> Handles = new();

    static NativeLibraries() =>
        NativeLibrary.SetDllImportResolver(typeof(NativeLibraries).Assembly, (name, _, _) => Handles.GetValueOrDefault(name));

    public static bool TryBind(string name, string file) => NativeLibrary.TryLoad(file, out nint handle) && Handles.TryAdd(name, handle);

    /// <summary>On a small matrix, a library's threads spend more on waiting for each other than they gain.</summary>
    public static int ThreadsFor(SymmetricMatrix matrix) => matrix.Values.Length < 200_000 ? 1 : Workers.Count;

    /// <summary>Unless the user has set it. Native code does not see what <see cref="Environment"/> sets.</summary>
    public static void SetDefault(string variable, string value) => _ = SetVariable(variable, value, overwrite: 0);

    /// <summary>Takes back a default, so that a library that is loaded later does not see it.</summary>
    public static void Withdraw(string variable)
    {
        if (Environment.GetEnvironmentVariable(variable) is null)
            _ = RemoveVariable(variable);
    }

    [LibraryImport("libc", EntryPoint = "unsetenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int RemoveVariable(string name);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetVariable(string name, string value, int overwrite);
}
