using System.IO.Compression;
using System.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>Small made files for the readers' tests.</summary>
internal static class Made
{
    public static InputFile File(string text) => File(Encoding.UTF8.GetBytes(text));

    public static InputFile File(byte[] bytes) => InputFile.FromBytes("made", bytes);

    public static Reading<SeaRecord> Record(string text, RecordOptions? options = null) =>
        RecordReader.Read([File(text)], options ?? new());

    public static string Table(string header, int rows, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(0, rows).Select(row).Prepend(header));

    public static string Hour(double hours) => $"{new DateTime(2001, 1, 1).AddHours(hours):yyyy-MM-dd HH:mm:ss}";

    public static string[] Times(this SeaRecord record) =>
        [.. Enumerable.Range(0, record.Count).Select(row => $"{record.TimeOf(row):yyyy-MM-dd HH:mm}")];

    public static string[] Codes<T>(this Reading<T> reading) => [.. reading.Account.Caveats.Select(caveat => caveat.Code)];

    public static string Notes<T>(this Reading<T> reading) => string.Join('\n', reading.Account.Notes);

    /// <summary>Asserts a warning whose message and remedy hold each of the parts.</summary>
    public static void Warns<T>(this Reading<T> reading, string code, params string[] parts)
    {
        var caveat = Assert.Single(reading.Account.Caveats, caveat => caveat.Code == code);
        Assert.All(parts, part => Assert.Contains(part, $"{caveat.Message} {caveat.Remedy}", StringComparison.Ordinal));
    }

    /// <summary>The codes of the warnings, without the one that every record of a few days gets.</summary>
    public static string[] Doubts<T>(this Reading<T> reading) => [.. reading.Codes().Where(code => code != "seasonal_gaps")];

    public static byte[] Zip(params (string Name, byte[] Bytes)[] members)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var member in members)
            {
                using var entry = archive.CreateEntry(member.Name, CompressionLevel.NoCompression).Open();
                entry.Write(member.Bytes);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Asserts a refusal whose message holds each of the parts.</summary>
    public static void Refused(Func<object> read, params string[] parts)
    {
        var message = Assert.Throws<InputException>(read).Message;
        Assert.All(parts, part => Assert.Contains(part, message, StringComparison.Ordinal));
    }

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    /// <summary>A workbook whose cells are text, numbers, dates, errors such as #REF! or null.</summary>
    public static byte[] Workbook(params (string Name, object?[][] Rows)[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(object? value) => value switch
        {
            null => "<c/>",
            string text when text.StartsWith('#') => $"<c t='e'><v>{text}</v></c>",
            string text => $"<c t='inlineStr'><is><t>{text}</t></is></c>",
            DateTime time => $"<c s='1'><v>{time.ToOADate():R}</v></c>",
            _ => $"<c><v>{value}</v></c>",
        };

        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(xml);
            }

            string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
            var list = Each(i => $"<sheet name='{sheets[i - 1].Name}' sheetId='{i}' r:id='r{i}'/>");
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{list}</sheets></workbook>");
            Add(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(i => $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>")
                + "</Relationships>");
            Add(
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/></cellXfs></styleSheet>");
            foreach (var (i, sheet) in sheets.Index())
            {
                var rows = string.Concat(sheet.Rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"));
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }
}
