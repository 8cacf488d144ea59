using System.Runtime.CompilerServices;
using WaveCluster.Formats.Text;

namespace WaveCluster.Formats.Tables;

/// <summary>The rows of delimited text. Reading a row allocates nothing.</summary>
internal sealed class TextRows(IInputFile file) : RowReader
{
    private readonly char delimiter = Delimiter.Of(file);
    private readonly LineReader lines = new(file);

    /// <summary>Where each cell of the current row lies in its line. It grows with the widest row.</summary>
    private CellBounds[] bounds = new CellBounds[32];

    /// <summary>The same for the last row that lacked no cell, against which a shorter row is lined up.</summary>
    private CellBounds[] fullBounds = [];
    private int fullCount;

    public override int Line => lines.Number;

    public override bool SplitsAtBlanks => delimiter == Delimiter.Blanks;

    public override string Description => $"text separated by {Delimiter.NameOf(delimiter)}";

    protected override string Text => lines.Current.Trim()[Delimiter.CommentSigns(lines.Current.Trim())..].ToString();

    public override ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(HotPath.Compiled)]
        get => (uint)column < (uint)Count
            ? lines.Buffer.AsSpan(lines.Start + bounds[column].Start, bounds[column].End - bounds[column].Start)
            : [];
    }

    [MethodImpl(HotPath.Compiled)]
    public override bool Next()
    {
        while (lines.Next())
        {
            var line = lines.Current;
            var start = 0;
            while (start < line.Length && IsPadding(line[start]))
                start++;

            // Every comment sign comes before the digits in ASCII, so most rows need no closer look.
            var signs = start < line.Length && line[start] < '0' ? Delimiter.CommentSigns(line[start..]) : 0;
            IsComment = signs > 0;
            Split(line, start + signs);
            if (Count == 0)
                continue;
            if (delimiter == Delimiter.Blanks && !IsComment)
                RestoreEmptyCells(line);
            return true;
        }

        return false;
    }

    public override void Dispose() => lines.Dispose();

    /// <summary>
    /// Blanks, the byte order marks that are left where files were joined, and the control characters that old systems put at the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPadding(char c) => c <= ' ' ? c != delimiter || c == ' ' : c is '\u00A0' or '\uFEFF' or '\u200B';

    [MethodImpl(HotPath.Compiled)]
    private void Split(ReadOnlySpan<char> line, int at)
    {
        var separator = delimiter;
        var blanks = delimiter == Delimiter.Blanks;
        var cells = 0;
        Count = 0;
        while (at < line.Length)
        {
            while (at < line.Length && IsPadding(line[at]))
                at++;
            var quoted = at < line.Length && line[at] == '"' ? QuotedLength(line[(at + 1)..]) : -1;
            var start = quoted < 0 ? at : at + 1;
            at = quoted < 0 ? at : start + quoted;
            while (at < line.Length && line[at] != separator && !(blanks && line[at] is '\t' or '\u00A0'))
                at++;
            var end = quoted < 0 ? at : start + quoted;
            while (start < end && IsPadding(line[start]))
                start++;
            while (end > start && IsPadding(line[end - 1]))
                end--;

            if (cells == bounds.Length)
                Grow();
            bounds[cells] = new CellBounds(start, end);
            cells++;
            if (end > start)
                Count = cells;
            at++;
        }
    }

    private void Grow()
    {
        if (bounds.Length >= Limits.Columns)
            throw file.Fault(Line, $"The row has more than {Limits.Columns:N0} cells.", "Keep only the columns that are needed.");
        Array.Resize(ref bounds, bounds.Length * 2);
    }

    /// <summary>The characters before the closing quote, or -1 where there is none. A doubled quote closes nothing.</summary>
    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '"' && (++i == text.Length || text[i] != '"'))
                return i - 1;
        }

        return -1;
    }

    /// <summary>
    /// Splitting at blanks loses an empty cell. In a table of fixed widths it can be found again, since the cells after it still stand
    /// under those of the last full row.
    /// </summary>
    private void RestoreEmptyCells(ReadOnlySpan<char> line)
    {
        var isShort = Count < fullCount;
        var isAligned = isShort && AlignWithFullRow(moveCells: false);

        // In a line with only single blanks, cells may stand under those of the full row by chance.
        MayHaveShifted = isShort && !(isAligned && line.Trim().Contains("  ", StringComparison.Ordinal));
        if (isAligned)
        {
            AlignWithFullRow(moveCells: true);
            return;
        }

        if (fullBounds.Length < bounds.Length)
            fullBounds = new CellBounds[bounds.Length];
        Array.Copy(bounds, fullBounds, Count);

        // A row that starts with a letter is a header or a remark, which data need not line up with.
        fullCount = char.IsLetter(line[bounds[0].Start]) ? 0 : Count;
    }

    /// <summary>Matches the cells, from the right, with the columns of the full row that start or end where they do.</summary>
    /// <param name="moveCells">Whether to put each cell in its column and empty those between, or only to find out.</param>
    /// <returns>Whether every cell has a column, and the first cell has the first.</returns>
    private bool AlignWithFullRow(bool moveCells)
    {
        var column = fullCount - 1;
        var count = 0;
        for (var cell = Count - 1; cell >= 0; cell--, column--)
        {
            var own = bounds[cell];
            for (; column >= cell && fullBounds[column].Start != own.Start && fullBounds[column].End != own.End; column--)
            {
                if (moveCells)
                    bounds[column] = default;
            }

            if (column < cell)
                return false;
            count = Math.Max(count, column + 1);
            if (moveCells)
                bounds[column] = own;
        }

        if (moveCells)
            Count = count;
        return column < 0;
    }

    /// <summary>Counted from the start of the line. The end is not included.</summary>
    private readonly struct CellBounds(int start, int end)
    {
        public readonly int Start = start;
        public readonly int End = end;
    }
}
