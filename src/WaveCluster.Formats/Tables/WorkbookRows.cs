using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using WaveCluster.Statistics;

namespace WaveCluster.Formats.Tables;

/// <summary>The rows of one sheet of an Excel workbook, with numbers and dates spelled so that they parse without loss.</summary>
internal sealed class WorkbookRows : RowReader
{
    /// <summary>Passing over an empty row costs about as much as reading so many cells.</summary>
    private const long LeastCellsPerRow = 50;

    /// <summary>No workbook may unpack to more bytes than this, however large its file is.</summary>
    private const long MostUnpackedBytes = 1L << 30;

    /// <summary>A sheet holds a table if so many rows near its top are mostly numbers.</summary>
    private const int LeastNumericRows = 2, RowsNearTop = 500;

    private readonly IInputFile file;
    private readonly IExcelDataReader reader;
    private readonly List<string> cells = [];
    private int line;
    private SheetChoice sheets = SheetChoice.None;

    private WorkbookRows(IInputFile file, IExcelDataReader reader)
    {
        this.file = file;
        this.reader = reader;
    }

    public override int Line => line;

    public override SheetChoice Sheets => sheets;

    public override string Description =>
        $"sheet {Wording.Quote(reader.Name)}" + (reader.ResultsCount > 1 ? $" of {reader.ResultsCount}" : "");

    public override ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? cells[column] : [];

    /// <summary>Opens the named sheet, or else the first visible one that holds a table of numbers.</summary>
    public static RowReader OpenSheet(IInputFile file, string? sheet)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var stream = FileContent.OpenSeekable(file);
        try
        {
            CheckUnpackedSize(file, stream);
            var rows = new WorkbookRows(file, ExcelReaderFactory.CreateReader(stream));
            rows.MoveTo(sheet);
            return rows;
        }
        catch (Exception error)
        {
            stream.Dispose();
            throw error is IInputFault ? error : Damaged(file, error);
        }
    }

    public override bool Next()
    {
        try
        {
            while (reader.Read())
            {
                Cancellation.ThrowIfRequested();
                line++;
                if (line * Math.Max(LeastCellsPerRow, reader.FieldCount) > Limits.SheetCells)
                {
                    throw file.Fault(
                        null, $"The sheet spans more than {Limits.SheetCells:N0} cells.", "Delete its unused rows and columns.");
                }

                cells.Clear();
                Count = 0;
                for (var i = 0; i < Math.Min(reader.FieldCount, Limits.Columns); i++)
                {
                    cells.Add(Spell(i));
                    Count = cells[i].Length > 0 ? i + 1 : Count;
                }

                if (Count == 0)
                    continue;
                var signs = Delimiter.CommentSigns(cells[0]);
                IsComment = signs > 0;
                cells[0] = cells[0][signs..].Trim();
                return true;
            }

            return false;
        }
        catch (Exception error) when (error is not (IInputFault or OperationCanceledException))
        {
            // The library has no single exception for a damaged file.
            throw Damaged(file, error);
        }
    }

    public override void Dispose() => reader.Dispose();

    private static Exception Damaged(IInputFile file, Exception foundBy) =>
        file.Fault(
            null,
            "This is not a workbook that can be read: it is damaged, locked, or another kind of archive.",
            "Save it as .xlsx or CSV.",
            foundBy);

    private static void CheckUnpackedSize(IInputFile file, Stream stream)
    {
        // An .xlsx file is a zip file, which starts with "PK". The old .xls is not packed.
        if (stream.ReadByte() == 'P')
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var limit = Math.Min(Limits.Unpacked(stream.Length), MostUnpackedBytes);
            Archive.RefuseLargerThan(limit, archive.Entries, file, "Save the sheet as CSV.");
        }

        stream.Position = 0;
    }

    private void MoveTo(string? sheet)
    {
        var names = new List<string>();
        var fitting = new List<int>();
        do
        {
            if (sheet is null ? reader.VisibleState is null or "visible" && HoldsTable() : Matches(reader.Name, sheet))
                fitting.Add(names.Count);
            names.Add(reader.Name);
        }
        while (reader.NextResult());

        if (fitting.Count == 0)
        {
            var cause = sheet is null ? "No sheet holds a table of numbers." : $"There is no sheet {Wording.Quote(sheet)}.";
            throw file.Fault(null, cause, $"The sheets are {Wording.QuoteAll(names)}.");
        }

        sheets = new SheetChoice(names[fitting[0]], [.. fitting.Skip(1).Select(index => names[index])]);
        reader.Reset();
        for (var i = 0; i < fitting[0]; i++)
            reader.NextResult();
        line = 0;
    }

    private static bool Matches(string name, string sheet) => name.Trim().Equals(sheet.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>A cover sheet has a few numbers beside their labels; a table has rows that are mostly numbers.</summary>
    private bool HoldsTable()
    {
        var numericRows = 0;
        line = 0;
        while (line < RowsNearTop && numericRows < LeastNumericRows && Next())
        {
            var filled = cells.FindAll(cell => cell.Length > 0);
            if (2 * filled.Count(cell => !char.IsLetter(cell[0])) > filled.Count)
                numericRows++;
        }

        return numericRows == LeastNumericRows || reader.ResultsCount == 1;
    }

    private static string Spell(CellError error) => error switch
    {
        CellError.NULL => "#NULL!",
        CellError.DIV0 => "#DIV/0!",
        CellError.REF => "#REF!",
        CellError.NAME => "#NAME?",
        CellError.NUM => "#NUM!",
        CellError.VALUE => "#VALUE!",
        _ => "#N/A",
    };

    private string Spell(int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? Spell(error) : "",
        double number => number.ToString("R", CultureInfo.InvariantCulture),

        // Half a second is added to round it. A time of day alone is stored as a time on the workbook's day 0, in 1899.
        DateTime time =>
            time.AddMilliseconds(500).ToString(time.Year < 1900 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        TimeSpan span => $"{(int)span.TotalHours}:{span.Minutes:00}:{span.Seconds:00}",
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim(),
    };
}
