using Akka.Actor;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Clustering;

/// <summary>
/// The way to the coordinator from any node. Every call is safe to repeat, gives null for an unknown study, and throws
/// <see cref="UnavailableException"/> while there is no coordinator or no database.
/// </summary>
public sealed class StudyDesk
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    private readonly IActorRef coordinator;
    private readonly IBlobStore blobs;
    private readonly IEngine engine;

    internal StudyDesk(IActorRef coordinator, IBlobStore blobs, IEngine engine)
    {
        this.coordinator = coordinator;
        this.blobs = blobs;
        this.engine = engine;
    }

    /// <summary>Starts a study. One that is known is resumed if it was cancelled or failed, and otherwise left as it is.</summary>
    /// <exception cref="InvalidJobException">The package is not a valid study.</exception>
    public async Task<StudyStatus> SubmitAsync(JobPackage package, IContentSource contents)
    {
        var job = await OffThePool(() => engine.Open(package, contents));
        if (await ResumeAsync(job.Id) is { } known)
            return known;

        var submissionId = BlobGroup.NewSubmissionId();
        var listHash = await OffThePool(() => new StoredPackage(blobs, submissionId).Save(package, contents));
        var name = job.Name.Length <= StudySpec.LongestName ? job.Name : job.Name[..StudySpec.LongestName] + "…";
        return (await AskAsync(new SubmitStudy(new StudySpec(job.Id, name, engine.Version, submissionId, listHash)))).Status!;
    }

    public async Task<StudyStatus?> FindAsync(string id) => (await AskAsync(new FindStudy(id))).Status;

    public async Task<StudyStatus?> CancelAsync(string id) => (await AskAsync(new CancelStudy(id))).Status;

    public async Task<StudyStatus?> ResumeAsync(string id) => (await AskAsync(new ResumeStudy(id))).Status;

    public async Task<StudyStatus?> DeleteAsync(string id) => (await AskAsync(new DeleteStudy(id))).Status;

    /// <summary><see cref="OpenArtifactAsync"/> for an artifact that is under 2 GB, and so fits into an array.</summary>
    public async Task<(StudyStatus? Status, byte[]? Artifact)> ReadArtifactAsync(string id)
    {
        var (status, artifact) = await OpenArtifactAsync(id);
        await using (artifact)
            return (status, artifact is null ? null : await OffThePool(() => Blobs.ToArray(artifact)));
    }

    /// <summary>
    /// The artifact is a seekable stream that has been checked against its hash, and that the caller closes. It is null unless the
    /// study is finished.
    /// </summary>
    public async Task<(StudyStatus? Status, Stream? Artifact)> OpenArtifactAsync(string id)
    {
        var (status, submissionId, end) = await AskAsync(new FindStudy(id));
        if (end is null)
            return (status, null);

        var group = new BlobGroup(submissionId!, end.ArtifactStage);
        return (status, await OffThePool(() => blobs.OpenChecked(group, new ContentHash(end.Artifact))));
    }

    public async Task<Overview> OverviewAsync(TimeSpan? patience = null) =>
        (await AskAsync<OverviewReply>(new GetOverview(), patience ?? Patience)).Overview;

    private Task<StudyReply> AskAsync(StudyRequest request) => AskAsync<StudyReply>(request, Patience);

    private async Task<T> AskAsync<T>(IMessage request, TimeSpan patience)
    {
        try
        {
            return await coordinator.Ask<T>(request, patience);
        }
        catch (AskTimeoutException error)
        {
            throw new UnavailableException("No coordinator answers: it is starting, failing over or waiting for the database.", error);
        }
    }

    /// <summary>Reading and storing a study may block for long, and the cluster's own messages need the thread pool.</summary>
    private static async Task<T> OffThePool<T>(Func<T> work)
    {
        try
        {
            return await Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (ContentUnavailableException error)
        {
            throw new UnavailableException(error.Message, error);
        }
    }
}
