using System.Runtime.Serialization;
using System.Text;
using WaveCluster.Runtime.Clustering;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Clustering;

public sealed class WireSerializerTests
{
    private readonly WireSerializer serializer = new(null!);

    [Fact]
    public void Every_message_has_a_manifest()
    {
        var messages = typeof(IMessage).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(IMessage)) && !type.IsAbstract);

        Assert.Equal(messages.Select(type => type.Name).Order(), WireSerializer.Types.Values.Select(type => type.Name).Order());
    }

    [Fact]
    public void A_report_is_read_as_version_1_wrote_it_and_a_new_field_does_no_harm()
    {
        const string Stored = """
            {"Outcome":{"Failed":true,"Payload":{"Inline":null,"Hash":"ab"}},"Worker":"w","Added":1,
             "Unit":{"Study":"s","Stage":2,"StageKey":-9007199254740993,"Index":7}}
            """;

        var report = serializer.FromBinary(Encoding.UTF8.GetBytes(Stored), "unit-ran/1");

        Assert.Equal(new UnitRan("w", new UnitId("s", 2, -9007199254740993, 7), new Outcome(true, new Payload(null, "ab"))), report);
        Assert.Equal(report, serializer.FromBinary(serializer.ToBinary(report), serializer.Manifest(report)));
    }

    [Fact]
    public void A_worker_of_release_1_has_every_kind()
    {
        const string Stored = """
            {"Worker":{"Id":"w","Node":"a:1","Slots":2,"EngineVersion":"1","Fingerprint":"x64","Offers":[]},"Holding":[]}
            """;

        var request = (RequestWork)serializer.FromBinary(Encoding.UTF8.GetBytes(Stored), "request-work/1");

        Assert.Equal(WorkerKinds.All, request.Worker.Kinds);
    }

    [Fact]
    public void A_submission_and_the_stage_of_an_artifact_have_the_field_names_of_version_1()
    {
        var finished = new StudyFinished("s", 5, ArtifactStage: 3, "ab", 0, DateTimeOffset.UnixEpoch);
        (IMessage Message, string Field)[] messages =
        [
            (new SubmitStudy(new StudySpec("s", "name", "1", SubmissionId: "x", "")), "\"Locker\":\"x\""),
            (new KeepOnly([], SubmissionIds: ["x"]), "\"Lockers\":[\"x\"]"),
            (new StudyReply(null, SubmissionId: "x", null), "\"Locker\":\"x\""),
            (new StudyReply(null, null, finished), "\"Shelf\":3"),
        ];

        Assert.All(messages, each =>
        {
            var readBack = serializer.FromBinary(serializer.ToBinary(each.Message), serializer.Manifest(each.Message));
            Assert.Contains(each.Field, Encoding.UTF8.GetString(serializer.ToBinary(readBack)), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_manifest_cannot_name_a_class() =>
        Assert.Throws<SerializationException>(() => serializer.FromBinary("{}"u8.ToArray(), typeof(FileInfo).AssemblyQualifiedName!));
}
