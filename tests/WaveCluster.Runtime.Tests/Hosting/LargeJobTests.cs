using WaveCluster.Runtime.Hosting;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Hosting;

/// <summary>These run alone, because writing gigabytes would hold up the journals of other tests.</summary>
[CollectionDefinition(nameof(LargeJobTests), DisableParallelization = true)]
[Collection(nameof(LargeJobTests))]
public sealed class LargeJobTests
{
    [RoomyDiskFact]
    public async Task A_state_and_an_artifact_of_over_2_GB_pass_through_the_runtime()
    {
        using var folder = new TempFolder();
        await using var runtime = new EmbeddedRuntime(folder.Root);

        using var outcome = await runtime.RunStreamedAsync(new LargeJob(), new FakeEngine(), slots: 1, _ => { }, CancellationToken.None);
        await runtime.FlushAsync();

        Assert.Null(outcome.Status.Failure);
        Assert.Equal(LargeJob.Length, outcome.Artifact!.Length);
        Assert.Equal(LargeJob.Mark, MarkOf(outcome.Artifact));
    }

    private static byte[] MarkOf(Stream stream)
    {
        var mark = new byte[LargeJob.Mark.Length];
        stream.Seek(-mark.Length, SeekOrigin.End);
        stream.ReadExactly(mark);
        return mark;
    }

    /// <summary>The state and the artifact are on the disk together for a moment, which takes 4.3 GB.</summary>
    private sealed class RoomyDiskFactAttribute : FactAttribute
    {
        private const long BytesNeeded = 10_000_000_000;

        public RoomyDiskFactAttribute()
        {
            var drive = new DriveInfo(Path.GetTempPath());
            if (drive.DriveType == DriveType.Ram || drive.AvailableFreeSpace < BytesNeeded)
                Skip = "Needs a temporary folder on a disk with 10 GB free.";
        }
    }

    /// <summary>
    /// Its state and its artifact are 2 GB of one repeated array, and then a mark. The artifact's mark is the one read from the state.
    /// </summary>
    private sealed class LargeJob : IJob
    {
        private const int ChunkBytes = 1 << 20;
        private const int Chunks = 2048;

        public static byte[] Mark => "past the end of any array"u8.ToArray();

        public static long Length => (long)Chunks * ChunkBytes + Mark.Length;

        public string Id => "0123456789abcdef";

        public string Name => "large";

        public Plan Begin(CancellationToken cancellation) => new Stage([new UnitGroup(WorkerKind.SeaState, 1)], 0, EndingIn(Mark));

        public IStage Open(byte[] state) => throw new NotSupportedException("The state fits into no array.");

        public IStage Open(Stream state) => new MarkStage(MarkOf(state));

        private static ChunkedBytes EndingIn(byte[] mark) => new(Enumerable.Repeat(new byte[ChunkBytes], Chunks).Append(mark));

        private sealed class MarkStage(byte[] mark) : IStage
        {
            public byte[] Run(int unit, CancellationToken cancellation) => mark;

            public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation) =>
                new Finished(EndingIn(outcomes[0].Partial), FailedCases: 0);
        }
    }
}
