using System.Runtime.Serialization;
using System.Text;
using Akka.Actor;
using Akka.Serialization;
using WaveCluster.Runtime.Coordination;

namespace WaveCluster.Runtime.Journal;

/// <summary>The journal is sound, but this version is too old to read it.</summary>
internal sealed class LaterFormatException(string message) : SerializationException(message);

/// <summary>
/// The journal's events as bytes. The identifier, the manifests and what they stand for must never change:
/// a new layout gets a new manifest, and the old one is still read.
/// </summary>
internal sealed class JournalSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    public const string Takeover = "takeover/1";
    private const string Facts = "facts/1";
    private const string Checkpoint = "checkpoint/1";

    public override int Identifier => 7301;

    public override string Manifest(object o) => o switch
    {
        FactBatch batch => batch.IsCheckpoint ? Checkpoint : Facts,
        _ => Takeover,
    };

    public override byte[] ToBinary(object obj) =>
        obj is FactBatch batch ? FactCodec.Encode(batch.Facts) : Encoding.UTF8.GetBytes(((TookOver)obj).Node);

    public override object FromBinary(byte[] bytes, string manifest) => manifest switch
    {
        Facts or Checkpoint => new FactBatch(FactCodec.Decode(bytes), manifest == Checkpoint),
        Takeover => new TookOver(Encoding.UTF8.GetString(bytes)),
        _ => throw new LaterFormatException($"It has an event of kind '{manifest}', written by a later version of WaveCluster."),
    };
}
