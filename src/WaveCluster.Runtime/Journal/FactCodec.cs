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
    /// <summary>Stands in place of the length of a payload that is a blob's hash.</summary>
    private const int NotInline = -1;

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
        StudySubmitted { Spec: var spec, At: var at } =>
            (Tag.Submitted, [spec.Name, spec.EngineVersion, spec.SubmissionId, spec.Package, at]),
        ProcessorPinned pinned => (Tag.Pinned, [pinned.Fingerprint]),
        StageBegun begun =>
            (Tag.StageBegun, [begun.Number, begun.UnitsBefore, begun.Plan.Groups, begun.Plan.UnitsToCome, begun.Plan.State]),
        UnitCommitted unit => (Tag.Committed, [unit.Index, unit.Outcome.Failed, unit.Outcome.Payload]),
        AttemptsCounted counted => (Tag.Attempts, [counted.Index, counted.Attempts, counted.Retries]),
        StudyFinished end => (Tag.Finished, [end.Units, end.ArtifactStage, end.Artifact, end.FailedCases, end.At]),
        StudyCancelled => (Tag.Cancelled, []),
        StudyFailed failed => (Tag.Failed, [failed.Cause]),
        StudyResumed => (Tag.Resumed, []),
        StudyDeleted => (Tag.Deleted, []),
        _ => throw new ArgumentException($"{fact.GetType().Name} has no place in the journal's format.", nameof(fact)),
    };

    /// <summary>Arguments are evaluated in the order in which they are written, which is the order of the stored fields.</summary>
    private static Fact Read(BinaryReader reader, Tag tag, string study) => tag switch
    {
        Tag.Submitted => new StudySubmitted(ReadSpec(reader, study), ReadTime(reader)),
        Tag.Pinned => new ProcessorPinned(study, Fingerprint: reader.ReadString()),
        Tag.StageBegun => new StageBegun(study, Number: reader.ReadInt32(), UnitsBefore: reader.ReadInt32(), ReadPlan(reader)),
        Tag.Committed => new UnitCommitted(study, Index: reader.ReadInt32(), new Outcome(reader.ReadBoolean(), ReadPayload(reader))),
        Tag.Attempts => new AttemptsCounted(study, Index: reader.ReadInt32(), Attempts: reader.ReadInt32(), Retries: reader.ReadInt32()),
        Tag.Finished => new StudyFinished(
            study,
            Units: reader.ReadInt32(),
            ArtifactStage: reader.ReadInt32(),
            Artifact: reader.ReadString(),
            FailedCases: reader.ReadInt32(),
            ReadTime(reader)),
        Tag.Cancelled => new StudyCancelled(study),
        Tag.Failed => new StudyFailed(study, Cause: reader.ReadString()),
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
                writer.Write(NotInline);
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

    private static StudySpec ReadSpec(BinaryReader reader, string study) => new(
        study,
        Name: reader.ReadString(),
        EngineVersion: reader.ReadString(),
        SubmissionId: reader.ReadString(),
        Package: reader.ReadString());

    private static DateTimeOffset ReadTime(BinaryReader reader) => new(reader.ReadInt64(), TimeSpan.Zero);

    private static Payload ReadPayload(BinaryReader reader)
    {
        var length = reader.ReadInt32();
        return length >= 0 ? new Payload(reader.ReadBytes(length), Hash: null) : new Payload(Inline: null, reader.ReadString());
    }

    private static StagePlan ReadPlan(BinaryReader reader)
    {
        var groups = new UnitGroup[reader.ReadInt32()];
        for (var i = 0; i < groups.Length; i++)
        {
            var kind = (WorkerKind)reader.ReadByte();
            var count = reader.ReadInt32();
            var needs = reader.ReadString();
            groups[i] = new UnitGroup(kind, count, needs.Length > 0 ? needs : null);
        }

        return new StagePlan(groups, UnitsToCome: reader.ReadInt32(), State: ReadPayload(reader));
    }
}
