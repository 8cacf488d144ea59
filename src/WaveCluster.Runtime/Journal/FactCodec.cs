using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Journal;

/// <summary>
/// Format 1 of a batch: each fact is a tag, the study's id and its fields in order, as <see cref="BinaryWriter"/> writes them.
/// It is written by hand because a serialiser that reflects would add a tenth of a second to every run.
/// </summary>
internal static class FactCodec
{
    private enum Tag : byte
    {
        Submitted = 1,
        Pinned = 2,
        StageBegun = 3,
        Committed = 4,
        Attempts = 5,
        Finished = 6,
        Cancelled = 7,
        Failed = 8,
        Resumed = 9,
        Deleted = 10,
    }

    public static byte[] Encode(IReadOnlyList<Fact> facts)
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, new System.Text.UTF8Encoding(false, throwOnInvalidBytes: false));
        foreach (var fact in facts)
        {
            var (tag, fields) = Split(fact);
            writer.Write((byte)tag);
            writer.Write(fact.Study);
            foreach (var field in fields)
                Write(writer, field);
        }

        return bytes.ToArray();
    }

    public static List<Fact> Decode(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var facts = new List<Fact>();
        while (reader.BaseStream.Position < bytes.Length)
            facts.Add(Read(reader, (Tag)reader.ReadByte(), reader.ReadString()));
        return facts;
    }

    private static (Tag, object[]) Split(Fact fact) => fact switch
    {
        StudySubmitted { Spec: var spec } it => (Tag.Submitted, [spec.Name, spec.EngineVersion, spec.Locker, spec.Package, it.At]),
        ProcessorPinned it => (Tag.Pinned, [it.Fingerprint]),
        StageBegun it => (Tag.StageBegun, [it.Number, it.UnitsBefore, it.Plan.Groups, it.Plan.UnitsToCome, it.Plan.State]),
        UnitCommitted it => (Tag.Committed, [it.Index, it.Outcome.Failed, it.Outcome.Payload]),
        AttemptsCounted it => (Tag.Attempts, [it.Index, it.Attempts, it.Retries]),
        StudyFinished it => (Tag.Finished, [it.Units, it.Shelf, it.Artifact, it.FailedCases, it.At]),
        StudyCancelled => (Tag.Cancelled, []),
        StudyFailed it => (Tag.Failed, [it.Cause]),
        StudyResumed => (Tag.Resumed, []),
        StudyDeleted => (Tag.Deleted, []),
        _ => throw new ArgumentException($"{fact.GetType().Name} has no place in the journal's format.", nameof(fact)),
    };

    private static Fact Read(BinaryReader r, Tag tag, string study) => tag switch
    {
        Tag.Submitted => new StudySubmitted(new StudySpec(study, r.ReadString(), r.ReadString(), r.ReadString(), r.ReadString()), Time(r)),
        Tag.Pinned => new ProcessorPinned(study, r.ReadString()),
        Tag.StageBegun => new StageBegun(study, r.ReadInt32(), r.ReadInt32(), new StagePlan(Groups(r), r.ReadInt32(), ReadPayload(r))),
        Tag.Committed => new UnitCommitted(study, r.ReadInt32(), new Outcome(r.ReadBoolean(), ReadPayload(r))),
        Tag.Attempts => new AttemptsCounted(study, r.ReadInt32(), r.ReadInt32(), r.ReadInt32()),
        Tag.Finished => new StudyFinished(study, r.ReadInt32(), r.ReadInt32(), r.ReadString(), r.ReadInt32(), Time(r)),
        Tag.Cancelled => new StudyCancelled(study),
        Tag.Failed => new StudyFailed(study, r.ReadString()),
        Tag.Resumed => new StudyResumed(study),
        Tag.Deleted => new StudyDeleted(study),
        _ => throw new InvalidDataException($"It has a fact with the unknown tag {tag}."),
    };

    private static void Write(BinaryWriter writer, object field)
    {
        switch (field)
        {
            case int number:
                writer.Write(number);
                break;
            case bool flag:
                writer.Write(flag);
                break;
            case string text:
                writer.Write(text);
                break;
            case DateTimeOffset time:
                writer.Write(time.UtcTicks);
                break;
            case Payload { Inline: { } inline }:
                writer.Write(inline.Length);
                writer.Write(inline);
                break;
            case Payload blob:
                writer.Write(-1);
                writer.Write(blob.Hash!);
                break;
            case IReadOnlyList<UnitGroup> groups:
                writer.Write(groups.Count);
                foreach (var group in groups)
                {
                    writer.Write((byte)group.Kind);
                    writer.Write(group.Count);
                    writer.Write(group.Needs ?? "");
                }

                break;
        }
    }

    private static DateTimeOffset Time(BinaryReader reader) => new(reader.ReadInt64(), TimeSpan.Zero);

    private static Payload ReadPayload(BinaryReader reader) =>
        reader.ReadInt32() is >= 0 and var length ? new Payload(reader.ReadBytes(length), null) : new Payload(null, reader.ReadString());

    private static UnitGroup[] Groups(BinaryReader reader)
    {
        var groups = new UnitGroup[reader.ReadInt32()];
        for (var i = 0; i < groups.Length; i++)
            groups[i] = new UnitGroup(
                (WorkerKind)reader.ReadByte(), reader.ReadInt32(), reader.ReadString() is [_, ..] needs ? needs : null);
        return groups;
    }
}
