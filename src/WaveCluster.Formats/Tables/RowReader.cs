namespace WaveCluster.Formats.Tables;

/// <summary>
/// The rows of a text file or a sheet, one at a time. Cells are trimmed; empty rows and trailing empty cells are left out.
/// </summary>
internal abstract class RowReader : IDisposable
{
    public abstract int Line { get; }

    public int Count { get; protected set; }

    /// <summary>The row began with a comment sign, which is not part of its cells. A header may be written that way.</summary>
    public bool IsComment { get; protected set; }

    /// <summary>Cells are separated by runs of blanks, so a name of several words falls apart and an empty cell leaves no trace.</summary>
    public virtual bool SplitsAtBlanks => false;

    /// <summary>The row has fewer cells than the one before it, and nothing shows which are lacking.</summary>
    public bool MayHaveShifted { get; protected set; }

    public virtual SheetChoice Sheets => SheetChoice.None;

    /// <summary>The format, for the account.</summary>
    public abstract string Description { get; }

    protected virtual string? Text => null;

    /// <summary>Valid until the next row; empty past the end of the row.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    public static RowReader Open(IInputFile file, string? sheet = null) => FileContent.FormatOf(file) switch
    {
        FileFormat.Text => new TextRows(file),
        FileFormat.Workbook => WorkbookRows.OpenSheet(file, sheet),
        FileFormat.Archive => throw file.Fault(null, "This is a zip file, which can only be read as a record.", "Unpack it first."),
        _ => throw file.Fault(null, "This is a NetCDF file, which can only be read as a record.", "Give a text file or a workbook."),
    };

    public abstract bool Next();

    public abstract void Dispose();

    public Row Keep()
    {
        var cells = new string[Count];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = this[i].ToString();
        return new Row(Line, cells, IsComment, Text ?? string.Join(' ', cells));
    }
}
