using System.Text.Encodings.Web;
using System.Text.Json;
using WaveCluster.Reporting;
using WaveCluster.Studies;

namespace WaveCluster.Cli.Running;

/// <summary><c>run.json</c>: how a study was run. Unlike the other result files, it differs from run to run.</summary>
/// <param name="UnitsReused">The units that an earlier run had left in the journal.</param>
/// <param name="Timings">Each phase with its length, in order.</param>
internal sealed record RunFile(
    string Id,
    string EngineVersion,
    int UnitsTotal,
    int UnitsReused,
    int Retries,
    int FailedCases,
    DateTimeOffset StartedAt,
    IReadOnlyList<(string Phase, TimeSpan Took)> Timings)
{
    private const int Format = 1;

    /// <summary>Stage it last, so that its presence says that all results are there.</summary>
    public ResultFile AsFile() => new(ResultFolder.RunFileName, stream =>
    {
        var style = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, style))
            WriteTo(json);
        stream.WriteByte((byte)'\n');
    });

    private void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("id", Id);
        json.WriteString("engine_version", EngineVersion);
        json.WriteNumber("units_total", UnitsTotal);
        json.WriteNumber("units_reused", UnitsReused);
        json.WriteNumber("retries", Retries);
        json.WriteNumber("failed_cases", FailedCases);
        json.WriteString("started_at", StartedAt);
        json.WriteStartObject("timings");
        foreach (var (phase, took) in Timings)
            json.WriteNumber($"{phase}_seconds", Math.Round(took.TotalSeconds, 3));
        json.WriteEndObject();
        json.WriteEndObject();
    }
}
