using System.Numerics;
using System.Runtime.InteropServices;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Simulators;
using WaveCluster.Work;

namespace WaveCluster.Studies;

/// <summary>Opens uploaded studies.</summary>
/// <param name="tag">Added to the version, to keep this engine's studies apart from those of others.</param>
/// <param name="simulators">The programs that its studies may run.</param>
public sealed class StudyEngine(string? tag = null, SimulatorPrograms? simulators = null) : IEngine
{
    private static readonly string BuildVersion = EngineVersion.OfThisBuild.ToString();

    private static readonly Lazy<string> Probe = new(ProbeArithmetic, LazyThreadSafetyMode.PublicationOnly);

    /// <summary>The release, and a hash of the source of the science and of the versions of its packages.</summary>
    public string Version { get; } = string.IsNullOrEmpty(tag) ? BuildVersion : $"{BuildVersion}.{tag}";

    public string Fingerprint => Probe.Value;

    public IReadOnlySet<string> Offers { get; } = (simulators?.Offers ?? []).ToHashSet();

    internal SimulatorPrograms Simulators => simulators ?? SimulatorPrograms.None;

    internal Methods Methods { get; init; } = Methods.BuiltIn;

    public IJob Open(JobPackage package, IContentSource contents) => Study.Open(package, contents, this);

    public IJob Open(JobPackage package, IContentSource contents, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        return Open(package, contents);
    }

    // The vector width fixes the order of sums; the rest shows the maths library and whether multiply-add is fused.
    private static string ProbeArithmetic()
    {
        var results = new List<double> { Vector<double>.Count };
        for (var x = 0.013; x < 40; x *= 1.021)
        {
            var lanes = new Vector<double>(x);
            results.AddRange([Math.Exp(-x), Math.Log(x), Math.Pow(x, 1.37), Math.Cos(x), Math.Tanh(x), double.CosPi(x)]);
            results.AddRange([Elementary.Exp(-lanes)[0], Elementary.OneMinusExp(lanes)[0], Vector.Log(lanes)[0], Vector.Cos(lanes)[0]]);
        }

        return ContentHash.Of(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(results))).Hex[..12];
    }
}
