using System.Runtime.CompilerServices;

namespace WaveCluster.Formats;

internal static class HotPath
{
    /// <summary>For methods that run once a row. A record is read before tiered compilation would get round to optimising them.</summary>
    public const MethodImplOptions Compiled = MethodImplOptions.AggressiveOptimization;
}
