using WaveCluster.Reporting.Basis;
using WaveCluster.Reporting.Report.Basis;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report;

/// <summary><c>report.html</c> and its plots. Their bytes depend on the results alone.</summary>
internal static class ReportFiles
{
    public const string PageName = "report.html";

    private const int BufferCharacters = 1 << 16;

    public static IEnumerable<ResultFile> Of(StudyResults results)
    {
        var study = new StudyView(results);
        var page = DesignBasis.Of(study) is { } basis ? new BasisOutline(basis).Write() : new Outline(study).Write();

        // The plots come first, so that all threads share in drawing them. The page then only has to take them in.
        foreach (var figure in page.Parts.SelectMany(part => part.Topics).SelectMany(topic => topic.Figures))
            yield return new ResultFile(figure.Path, stream => Write(stream, figure.Svg));

        yield return new ResultFile(PageName, stream =>
        {
            using var output = new StreamWriter(stream, bufferSize: BufferCharacters, leaveOpen: true);
            new PageWriter(new Html(output)).Write(page);
        });
    }

    private static void Write(Stream stream, string text) => stream.Write(System.Text.Encoding.UTF8.GetBytes(text));
}
