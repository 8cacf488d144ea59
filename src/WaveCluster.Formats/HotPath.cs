using System.Runtime.CompilerServices;

namespace WaveCluster.Formats;

internal static class HotPath
{
    /// <summary>
    /// Has a method fully optimised before its first call. It is for methods that run once a row, since a record is read in less time
    /// than the runtime would take to notice them.
    /// </summary>
    public const MethodImplOptions Compiled = MethodImplOptions.AggressiveOptimization;
}
