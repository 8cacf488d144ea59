using System.Text;
using WaveCluster.Work;

namespace WaveCluster.Benchmarks;

/// <summary>
/// Opens jobs whose units compute nothing, so that only the runtime is measured. A package's one name is "name units milliseconds".
/// </summary>
internal sealed class IdleEngine : IEngine, IContentSource
{
    public string Version => "idle";

    public string Fingerprint => "any";

    public IReadOnlySet<string> Offers { get; } = new HashSet<string>();

    /// <param name="milliseconds">How long each unit waits.</param>
    public static JobPackage Package(string name, int units, int milliseconds = 0) =>
        new([new PackageEntry($"{name} {units} {milliseconds}", ContentHash.Of([]))]);

    public IJob Open(JobPackage package, IContentSource contents) => new IdleJob(package.Entries[0].Name);

    public Stream Open(ContentHash hash) => new MemoryStream();

    /// <summary>It holds a megabyte, so that a job that is never let go shows in the heap.</summary>
    private sealed class IdleJob(string name) : IJob, IStage
    {
        private readonly byte[] ballast = new byte[1 << 20];
        private readonly int milliseconds = int.Parse(name.Split(' ')[2], provider: null);

        public string Id => ContentHash.Of(Encoding.UTF8.GetBytes(name)).Hex[..16];

        public string Name => name;

        public Plan Begin(CancellationToken cancellation) =>
            new Stage([new UnitGroup(WorkerKind.SeaState, int.Parse(name.Split(' ')[1], provider: null))], 0, []);

        public IStage Open(byte[] state) => this;

        public byte[] Run(int unit, CancellationToken cancellation)
        {
            if (milliseconds > 0)
                cancellation.WaitHandle.WaitOne(milliseconds);
            return ballast[..256];
        }

        public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation) => new Finished([], 0);
    }
}
