using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Fakes;

/// <summary>
/// A job whose artifact is a hash of every outcome in order, so that a unit that is lost, repeated or misplaced changes it.
/// Every fifth unit is too large for a message, and unit 3 of each stage fails.
/// </summary>
internal sealed record FakeJob(string Name, int[] Stages) : IJob
{
    public int LargeBytes { get; init; } = 5000;

    /// <summary>What the second half of each stage needs.</summary>
    public string? Needs { get; init; }

    [JsonIgnore]
    public Action<int, CancellationToken>? OnUnit { get; init; }

    [JsonIgnore]
    public Action? OnCombine { get; init; }

    [JsonIgnore]
    public string Id => ContentHash.Of(Encoding.UTF8.GetBytes(Name)).Hex[..16];

    [JsonIgnore]
    public int Units => 1 + Stages.Sum(units => units + 1);

    public byte[] Expected() => SequentialExecutor.Run(this with { OnUnit = null, OnCombine = null }).Artifact;

    public Plan Begin(CancellationToken cancellation) => Next(0, Encoding.UTF8.GetBytes(Name));

    public IStage Open(byte[] state) => new FakeStage(this, state);

    private Plan Next(int stage, byte[] digest)
    {
        if (stage == Stages.Length)
            return new Finished(digest, FailedCases: 0);

        var half = Stages[stage] / 2;
        UnitGroup[] groups = [new(WorkerKind.SeaState, half), new(WorkerKind.Replicate, Stages[stage] - half, Needs)];
        return new Stage(groups, Stages[(stage + 1)..].Sum(), [(byte)stage, .. digest, .. new byte[stage % 2 * LargeBytes]]);
    }

    private sealed class FakeStage(FakeJob job, byte[] state) : IStage
    {
        public byte[] Run(int unit, CancellationToken cancellation)
        {
            job.OnUnit?.Invoke(unit, cancellation);
            return unit == 3
                ? throw new InvalidOperationException("Too little data.")
                : [.. SHA256.HashData([.. state, .. BitConverter.GetBytes(unit)]), .. new byte[unit % 5 == 4 ? job.LargeBytes : 0]];
        }

        public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation)
        {
            job.OnCombine?.Invoke();
            using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            foreach (var outcome in outcomes)
                digest.AppendData(outcome.Failure is null ? outcome.Partial : Encoding.UTF8.GetBytes(outcome.Failure));
            return job.Next(state[0] + 1, digest.GetHashAndReset());
        }
    }
}

/// <summary>Opens a package whose first file is a <see cref="FakeJob"/> in JSON.</summary>
internal sealed record FakeEngine(string Version = "1.0", string Fingerprint = "x64") : IEngine
{
    public IReadOnlySet<string> Offers { get; init; } = new HashSet<string>();

    public Func<FakeJob, FakeJob> Adapt { get; init; } = job => job;

    public IJob Open(JobPackage package, IContentSource contents)
    {
        try
        {
            using var json = contents.Open(package.Entries[0].Hash);
            return Adapt(JsonSerializer.Deserialize<FakeJob>(json)!);
        }
        catch (JsonException)
        {
            throw new InvalidJobException([$"{package.Entries[0].Name}:1: This is not a study."]);
        }
    }
}
