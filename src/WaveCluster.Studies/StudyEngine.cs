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
    /// <summary>The hexadecimal digits of a fingerprint, which need only tell a few kinds of machine apart.</summary>
    private const int FingerprintDigits = 12;

    private static readonly string BuildVersion = EngineVersion.OfThisBuild.ToString();

    private static readonly Lazy<string> Probe = new(ProbeArithmetic, LazyThreadSafetyMode.PublicationOnly);

    /// <summary>The release, and a hash of the source of the science and of the versions of its packages.</summary>
    public string Version { get; } = string.IsNullOrEmpty(tag) ? BuildVersion : $"{BuildVersion}.{tag}";

    public string Fingerprint => Probe.Value;

    public IReadOnlySet<string> Offers { get; } = (simulators?.Offers ?? []).ToHashSet();

    internal SimulatorPrograms Simulators => simulators ?? SimulatorPrograms.None;

    /// <summary>The built-in ones are made only when they are first needed, so that a run can start its journal before that.</summary>
    internal Methods Methods { get => field ?? Methods.BuiltIn; init; }

    public IJob Open(JobPackage package, IContentSource contents) => Study.Open(package, contents, this);

    public IJob Open(JobPackage package, IContentSource contents, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        return Open(package, contents);
    }

    /// <summary>
    /// Hashes what can make two machines compute different bits. The width of a vector fixes the order of sums. The values of the functions
    /// show which maths library is used, and whether multiplication and addition are fused.
    /// </summary>
    private static string ProbeArithmetic()
    {
        // Any arguments would do that are not round, and that span the range met in practice. These give about 400.
        const double First = 0.013, Last = 40, Ratio = 1.021, Power = 1.37;

        var results = new List<double> { Vector<double>.Count };
        for (var x = First; x < Last; x *= Ratio)
        {
            var lanes = new Vector<double>(x);
            results.AddRange([Math.Exp(-x), Math.Log(x), Math.Pow(x, Power), Math.Cos(x), Math.Tanh(x), double.CosPi(x)]);
            results.AddRange([Elementary.Exp(-lanes)[0], Elementary.OneMinusExp(lanes)[0], Vector.Log(lanes)[0]]);
        }

        return ContentHash.Of(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(results))).Hex[..FingerprintDigits];
    }
}
