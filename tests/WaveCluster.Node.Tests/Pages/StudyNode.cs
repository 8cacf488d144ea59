using WaveCluster.Client;
using WaveCluster.Node.Settings;
using WaveCluster.Studies;
using WaveCluster.Work;

namespace WaveCluster.Node.Tests.Pages;

/// <summary>A node with a token that runs real studies, whose units wait for <see cref="HostedNode.Release"/>.</summary>
public sealed class StudyNode : HostedNode
{
    public const string Token = "a-token-for-the-status-page";

    protected override IEngine Engine => new HeldEngine(new StudyEngine(), Release);

    public Task<StudyInfo> SubmitAsync(string yaml)
    {
        var study = Study.Load(Folder.Write("study.yaml", yaml));
        return Client.SubmitAsync(
            [.. study.Package.Entries.Select(entry => new UploadFile(entry.Name, () => study.Contents.Open(entry.Hash)))]);
    }

    protected override ClientOptions Configure(Dictionary<Setting, string> flags)
    {
        flags[Setting.TokenFile] = Folder.Write("token", Token);
        return new ClientOptions { Urls = [Url], PatienceAtFirst = Eventually.Patience, Token = Token };
    }

    private sealed record HeldEngine(IEngine Inner, ManualResetEventSlim Release) : IEngine
    {
        public string Version => Inner.Version;

        public string Fingerprint => Inner.Fingerprint;

        public IReadOnlySet<string> Offers => Inner.Offers;

        public IJob Open(JobPackage package, IContentSource contents) => new HeldJob(Inner.Open(package, contents), Release);
    }

    private sealed record HeldJob(IJob Inner, ManualResetEventSlim Release) : IJob
    {
        public string Id => Inner.Id;

        public string Name => Inner.Name;

        public Plan Begin(CancellationToken cancellation)
        {
            Release.Wait(cancellation);
            return Inner.Begin(cancellation);
        }

        public IStage Open(byte[] state) => Inner.Open(state);

        public IStage Open(Stream state) => Inner.Open(state);
    }
}
