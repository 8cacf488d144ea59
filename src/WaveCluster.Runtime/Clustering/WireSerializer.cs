using System.Collections.Frozen;
using System.Runtime.Serialization;
using System.Text.Json;
using Akka.Actor;
using Akka.Serialization;
using WaveCluster.Runtime.Coordination;

namespace WaveCluster.Runtime.Clustering;

/// <summary>
/// Messages between nodes as JSON, which lets two versions share a cluster while it is upgraded: a field may be added, but none
/// renamed. A property whose name differs from its field's has a <c>JsonPropertyName</c>.
/// Only the types listed here can be made from bytes.
/// </summary>
internal sealed class WireSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    public static readonly FrozenDictionary<string, Type> Types = new Dictionary<string, Type>
    {
        ["request-work/1"] = typeof(RequestWork),
        ["run-unit/1"] = typeof(RunUnit),
        ["keep-only/1"] = typeof(KeepOnly),
        ["unit-ran/1"] = typeof(UnitRan),
        ["stage-planned/1"] = typeof(StagePlanned),
        ["artifact-made/1"] = typeof(ArtifactMade),
        ["study-broke/1"] = typeof(StudyBroke),
        ["unit-returned/1"] = typeof(UnitReturned),
        ["acknowledged/1"] = typeof(Acknowledged),
        ["fetch-outcomes/1"] = typeof(FetchOutcomes),
        ["outcome-page/1"] = typeof(OutcomePage),
        ["submit/1"] = typeof(SubmitStudy),
        ["cancel/1"] = typeof(CancelStudy),
        ["resume/1"] = typeof(ResumeStudy),
        ["delete/1"] = typeof(DeleteStudy),
        ["find/1"] = typeof(FindStudy),
        ["study/1"] = typeof(StudyReply),
        ["get-overview/1"] = typeof(GetOverview),
        ["overview/1"] = typeof(OverviewReply),
    }.ToFrozenDictionary();

    private static readonly FrozenDictionary<Type, string> Manifests = Types.ToFrozenDictionary(pair => pair.Value, pair => pair.Key);

    public override int Identifier => 7302;

    public override string Manifest(object o) => Manifests[o.GetType()];

    public override byte[] ToBinary(object obj) => JsonSerializer.SerializeToUtf8Bytes(obj, obj.GetType());

    // Akka.Remote drops a message that causes this exception, and keeps the connection.
    public override object FromBinary(byte[] bytes, string manifest) => Types.TryGetValue(manifest, out var type)
        ? JsonSerializer.Deserialize(bytes, type)!
        : throw new SerializationException($"The message '{manifest}' comes from a later version of WaveCluster.");
}
