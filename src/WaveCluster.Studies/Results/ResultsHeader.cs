using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Sweeps;

namespace WaveCluster.Studies.Results;

/// <summary>What a study's results are of.</summary>
/// <param name="Study">The study as JSON, with its defaults filled in.</param>
/// <param name="Analyses">Their names, of which the first is the site's.</param>
internal sealed record ResultsHeader(
    string Id,
    string Name,
    string EngineVersion,
    string Study,
    IReadOnlyList<(string Name, string Sha256)> Inputs,
    IReadOnlyList<(string Name, IReadOnlyList<string> Labels)> Axes,
    IReadOnlyList<string> Analyses,
    TaskSpace Space,
    bool WritesTables,
    bool WritesWorkbook)
{
    public static ResultsHeader Of(StudyPlan plan, string id, string version) => new(
        id,
        plan.Name,
        version,
        plan.Resolved.ToJsonString(),
        [.. plan.File.Inputs.Files.Select(input => (input.Name, input.Hash.Hex))],
        [.. plan.File.Sweep.Axes.Select(axis => (axis.Name, axis.Labels))],
        plan.File.AnalysisNames,
        plan.File.Space,
        plan.WritesTables,
        plan.WritesWorkbook);

    public static ResultsHeader Read(BinaryReader reader)
    {
        var (id, name, version, study) = (reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadString());
        var inputs = reader.ReadList(() => (reader.ReadString(), reader.ReadString()));
        var axes = reader.ReadList<(string, IReadOnlyList<string> Labels)>(() => (reader.ReadString(), reader.ReadList(reader.ReadString)));
        var analyses = reader.ReadList(reader.ReadString);
        var space = new TaskSpace(
            Array.ConvertAll(axes, axis => axis.Labels.Count),
            reader.ReadList(reader.ReadInt32),
            reader.ReadList(() => reader.ReadList(reader.ReadInt32)));
        return new ResultsHeader(id, name, version, study, inputs, axes, analyses, space, reader.ReadBoolean(), reader.ReadBoolean());
    }

    public void Write(BinaryWriter writer)
    {
        foreach (var text in (string[])[Id, Name, EngineVersion, Study]) writer.Write(text);
        writer.WriteList(Inputs, input =>
        {
            writer.Write(input.Name);
            writer.Write(input.Sha256);
        });
        writer.WriteList(Axes, axis =>
        {
            writer.Write(axis.Name);
            writer.WriteList(axis.Labels, writer.Write);
        });
        writer.WriteList(Analyses, writer.Write);
        writer.WriteList(Space.SiteAxes, writer.Write);
        writer.WriteList(Space.OwnAxes, axes => writer.WriteList(axes, writer.Write));
        writer.Write(WritesTables);
        writer.Write(WritesWorkbook);
    }
}
