using System.Text.Json;
using WaveCluster.Client;
using WaveCluster.Node.Settings;
using WaveCluster.Runtime.Tests.Fakes;

namespace WaveCluster.Node.Tests;

/// <summary>A one-node cluster in this process, on loopback and SQLite, that runs fake jobs.</summary>
public class HostedNode : IAsyncLifetime, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private Task<bool> running = null!;

    public Uri Url { get; private set; } = null!;

    public WaveClusterClient Client { get; private set; } = null!;

    /// <summary>The units of a job named "held" wait for this.</summary>
    public ManualResetEventSlim Release { get; } = new();

    internal TempFolder Folder { get; } = new();

    protected virtual string Scheme => "http";

    /// <summary>In place of the fake one.</summary>
    protected virtual Work.IEngine? Engine => null;

    public async Task InitializeAsync()
    {
        Url = new Uri($"{Scheme}://127.0.0.1:{Loopback.FreePort()}");
        var flags = new Dictionary<Setting, string>
        {
            [Setting.Http] = Url.ToString(),
            [Setting.Port] = $"{Loopback.FreePort()}",
            [Setting.Database] = Folder.PathOf("journal.db"),
            [Setting.Slots] = "2",
            [Setting.MaxUpload] = "1",
            [Setting.LogLevel] = "error",
        };
        Client = new WaveClusterClient(Configure(flags));
        var engine = new FakeEngine { Adapt = job => job.Name == "held" ? job with { OnUnit = (_, token) => Release.Wait(token) } : job };
        running = Task.Run(() => NodeHost.RunAsync(NodeSettings.Read(null, _ => null, flags), Engine ?? engine, stop.Token));
        await await Task.WhenAny(
            running, Eventually.GetAsync("it coordinates", () => Client.GetStatusAsync(), it => it.Coordinator != null));
    }

    public async Task DisposeAsync()
    {
        await stop.CancelAsync();
        Assert.True(await running);
    }

    public void Dispose()
    {
        Client.Dispose();
        stop.Dispose();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    internal Task<StudyInfo> SubmitAsync(FakeJob job, params UploadFile[] more) =>
        Client.SubmitAsync([new("job.json", () => new MemoryStream(JsonSerializer.SerializeToUtf8Bytes(job))), .. more]);

    internal async Task<byte[]> ResultAsync(string id)
    {
        await Eventually.GetAsync("the study ends", () => Client.GetStudyAsync(id), study => study.State != StudyStates.Running);
        return await Client.GetArtifactAsync(id);
    }

    protected virtual ClientOptions Configure(Dictionary<Setting, string> flags) =>
        new() { Urls = [Url], PatienceAtFirst = Eventually.Patience };
}

/// <summary>The same with a token and https.</summary>
public sealed class SecuredNode : HostedNode
{
    public ClientOptions Trusted { get; private set; } = null!;

    protected override string Scheme => "https";

    protected override ClientOptions Configure(Dictionary<Setting, string> flags)
    {
        CertificateMaker.Write(Folder.Root, ["127.0.0.1"]);
        flags[Setting.Certificate] = Folder.PathOf("node-127.0.0.1.pem");
        flags[Setting.Authority] = Folder.PathOf("ca.pem");
        flags[Setting.TokenFile] = Folder.PathOf("token");
        return Trusted = new ClientOptions
        {
            Urls = [Url],
            PatienceAtFirst = Eventually.Patience,
            Token = File.ReadAllText(Folder.PathOf("token")).Trim(),
            Authorities = Certificates.ParseAuthorities(File.ReadAllText(Folder.PathOf("ca.pem"))),
        };
    }
}
