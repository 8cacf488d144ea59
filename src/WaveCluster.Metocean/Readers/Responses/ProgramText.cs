using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// The lines of a program's output, in which tables of numbers stand between lines of text. Each line is split into words on its own,
/// at blanks or at the separators that a spreadsheet leaves, because no one separator holds for the whole file.
/// </summary>
internal static class ProgramText
{
    private static readonly char[] Separators = [' ', '\t', '\u00A0', '\uFEFF', ';', '"'];

    /// <summary>Read as they are asked for. A row's text is its words with single blanks between them.</summary>
    public static IEnumerable<Row> Rows(InputFile file, string? sheet = null)
    {
        using var reader = RowReader.Open(file, sheet);
        while (reader.Next())
        {
            var row = reader.Keep();
            var text = row.Text.TrimStart('"');
            var words = WordsOf(text.TrimStart('#'));
            if (words.Length > 0)
                yield return new Row(row.Line, words, row.IsComment || text.StartsWith('#'), string.Join(' ', words));
        }
    }

    /// <summary>The same, for a reader that keeps what it reads and so needs a limit.</summary>
    public static IEnumerable<Row> Limited(this IEnumerable<Row> rows, InputFile file)
    {
        var cells = 0L;
        foreach (var row in rows)
        {
            cells += row.Cells.Length;
            if (cells > Limits.TableCells)
                throw file.Fault(row.Line, $"The RAO has more than {Limits.TableCells:N0} cells.", "Keep only what is needed.");
            yield return row;
        }
    }

    /// <summary>Whether a row is one of a table of numbers, even with a slip in it.</summary>
    public static bool IsData(this Row row)
    {
        var values = row.Cells.Count(IsValue);
        return !row.IsComment && (2 * values > row.Cells.Length || (2 * values == row.Cells.Length && IsValue(row[0])));
    }

    public static bool IsInfinity(string word) => word.ToLowerInvariant() is "inf" or "infinity" or "∞";

    public static InputException WrongWidth(InputFile file, Row row, string expected) => file.Fault(
        row.Line, $"The row has {row.Cells.Length} values, where {expected} are expected.", "Check that the file is whole.");

    private static bool IsValue(string word) =>
        Numbers.IsNumber(word) || IsInfinity(word) || word.Equals("nan", StringComparison.OrdinalIgnoreCase);

    private static string[] WordsOf(string text)
    {
        var pieces = text.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        if (!text.Contains(','))
            return pieces;

        bool HasDecimalComma(string piece) => pieces.Length > 1 && !piece.Contains('.') && piece[^1] != ',' && Numbers.IsNumber(piece);
        return [.. pieces.SelectMany(piece => HasDecimalComma(piece) ? [piece] : piece.Split(',', StringSplitOptions.RemoveEmptyEntries))];
    }
}
