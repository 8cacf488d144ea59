using System.Text;
using ExcelDataReader;

namespace WaveCluster.Studies.Tests.Report;

/// <summary>Reads a workbook with another library than the one that wrote it. Each sheet is its rows of cells.</summary>
internal static class Sheets
{
    public static OrderedDictionary<string, List<object?[]>> Of(Trial trial)
    {
        ResultFolder.Write(trial.Finished.Artifact, trial.Folder.PathOf("workbook"), report: false);
        return Read(File.ReadAllBytes(trial.Folder.PathOf("workbook/results.xlsx")));
    }

    public static OrderedDictionary<string, List<object?[]>> Read(byte[] workbook)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(workbook));
        var sheets = new OrderedDictionary<string, List<object?[]>>();
        do
        {
            var rows = new List<object?[]>();
            while (reader.Read())
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            sheets[reader.Name] = rows;
        }
        while (reader.NextResult());
        return sheets;
    }

    /// <summary>The rows after the first, each with its cells under their headings.</summary>
    public static List<Dictionary<string, object?>> Records(List<object?[]> sheet) =>
        [.. sheet.Skip(1).Select(row => sheet[0].Zip(row).ToDictionary(cell => $"{cell.First}", cell => cell.Second))];
}
