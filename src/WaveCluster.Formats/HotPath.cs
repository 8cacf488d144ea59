using System.Runtime.CompilerServices;

namespace WaveCluster.Formats;

internal static class HotPath
{
    /// <summary>
    /// Has a method fully optimised, for this processor, before its first call. A record is read in less time than the runtime would
    /// take to notice it. That pays for code that runs once a row or works on vectors. A plain loop over a column needs no mark:
    /// its precompiled code will do, and the mark would have the runtime compile it again.
    /// </summary>
    public const MethodImplOptions Compiled = MethodImplOptions.AggressiveOptimization;
}
