using System.Runtime.CompilerServices;
using WaveCluster.Formats.Text;

namespace WaveCluster.Formats.Tables;

/// <summary>The rows of delimited text. Reading a row allocates nothing.</summary>
internal sealed class TextRows(IInputFile file) : RowReader
{
    private readonly char delimiter = Delimiter.Of(file);
    private readonly LineReader lines = new(file);

    // The start and end of each cell, from the start of the line; and the same for the last row that lacked none.
    private int[] bounds = new int[64];
    private int[] fullBounds = [];
    private int fullCount;

    public override int Line => lines.Number;

    public override bool SplitsAtBlanks => delimiter == Delimiter.Blanks;

    public override string Description => $"text separated by {Delimiter.NameOf(delimiter)}";

    protected override string Text => lines.Current.Trim()[Delimiter.CommentSigns(lines.Current.Trim())..].ToString();

    public override ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(HotPath.Compiled)]
        get => (uint)column < (uint)Count
            ? lines.Buffer.AsSpan(lines.Start + bounds[2 * column], bounds[2 * column + 1] - bounds[2 * column])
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

    // Besides blanks: the marks left where files were joined, and those that old systems put at the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPadding(char c) => c <= ' ' ? c != delimiter || c == ' ' : c is '\u00A0' or '\uFEFF' or '\u200B';

    [MethodImpl(HotPath.Compiled)]
    private void Split(ReadOnlySpan<char> line, int at)
    {
        var (separator, blanks) = (delimiter, delimiter == Delimiter.Blanks);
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

            if (2 * cells == bounds.Length)
                Grow();
            bounds[2 * cells] = start;
            bounds[2 * cells + 1] = end;
            cells++;
            if (end > start)
                Count = cells;
            at++;
        }
    }

    private void Grow()
    {
        if (bounds.Length >= 2 * Limits.Columns)
            throw file.Fault(Line, $"The row has more than {Limits.Columns:N0} cells.", "Keep only the columns that are needed.");
        Array.Resize(ref bounds, bounds.Length * 2);
    }

    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '"' && (++i == text.Length || text[i] != '"'))
                return i - 1;
        }

        return -1;
    }

    /// <summary>In a table of fixed widths, the cells after an empty one still stand under their columns.</summary>
    private void RestoreEmptyCells(ReadOnlySpan<char> line)
    {
        // Between single blanks, cells that stand under those of the row before may do so by chance.
        var isShort = Count < fullCount;
        var isAligned = isShort && IsAligned(commit: false);
        MayHaveShifted = isShort && !(isAligned && line.Trim().Contains("  ", StringComparison.Ordinal));
        if (!isAligned)
        {
            if (fullBounds.Length < bounds.Length)
                fullBounds = new int[bounds.Length];
            Array.Copy(bounds, fullBounds, 2 * Count);
            fullCount = char.IsLetter(line[bounds[0]]) ? 0 : Count;
            return;
        }

        IsAligned(commit: true);
    }

    private bool IsAligned(bool commit)
    {
        var (column, count) = (fullCount - 1, 0);
        for (var cell = Count - 1; cell >= 0; cell--, column--)
        {
            var (start, end) = (bounds[2 * cell], bounds[2 * cell + 1]);
            for (; column >= cell && fullBounds[2 * column] != start && fullBounds[2 * column + 1] != end; column--)
            {
                if (commit)
                    bounds[2 * column] = bounds[2 * column + 1] = 0;
            }

            if (column < cell)
                return false;
            count = Math.Max(count, column + 1);
            if (commit)
                (bounds[2 * column], bounds[2 * column + 1]) = (start, end);
        }

        if (commit)
            Count = count;
        return column < 0;
    }
}
