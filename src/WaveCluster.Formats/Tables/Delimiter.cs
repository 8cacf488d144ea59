using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;

namespace WaveCluster.Formats.Tables;

/// <summary>Finds what separates the cells of a text file.</summary>
internal static class Delimiter
{
    public const char Blanks = ' ';
    private const string Candidates = "\t;,|";

    /// <summary>The choice rests on so many lines of data, which are sought among so many lines from the top.</summary>
    private const int SampleLines = 100, MostLinesSearched = 2000;

    /// <summary>A table of at most so many rows with another header under it is a list of stations, and not the data.</summary>
    private const int MostStationRows = 10;

    /// <summary>The first candidate that most lines of data have and that fits the header; or else <see cref="Blanks"/>.</summary>
    public static char Of(IInputFile file)
    {
        var data = new List<string>();
        var header = "";
        string? laterHeader = null;
        using var lines = new LineReader(file);
        while (data.Count < SampleLines && lines.Number < MostLinesSearched && lines.Next())
        {
            var line = lines.Current.Trim();

            // Excel writes and obeys this first line.
            if (lines.Number == 1 && line is ['s', 'e', 'p', '=', var stated])
                return stated;
            if (CommentSigns(line) == 0 && (IsMostlyDigits(line) || IsWordyRow(line)))
            {
                // The few rows under an earlier header were a table of stations.
                if (laterHeader is not null)
                    data.Clear();
                header = laterHeader ?? header;
                laterHeader = null;
                data.Add(Unquoted(lines.Current));
            }
            else if (data.Count == 0 && !line.IsEmpty)
            {
                header = Unquoted(lines.Current.TrimEnd());
            }
            else if (data.Count <= MostStationRows && CommentSigns(line) == 0 && CouldBeHeader(line))
            {
                laterHeader = Unquoted(lines.Current.TrimEnd());
            }
        }

        foreach (var candidate in Candidates)
        {
            if (data.Count == 0 ? header.Contains(candidate) : IsInMostLines(candidate, data) && Separates(candidate, header, data))
                return candidate;
        }

        return Blanks;
    }

    public static string NameOf(char delimiter) =>
        delimiter switch { '\t' => "tabs", ';' => "semicolons", ',' => "commas", Blanks => "blanks", _ => $"'{delimiter}'" };

    /// <summary>How many characters at the start of a line mark it as a comment.</summary>
    public static int CommentSigns(ReadOnlySpan<char> line) => line switch
    {
        ['#', ..] when Numbers.IsError(line) => 0,
        ['#' or '%' or '!', ..] => line.Length - line.TrimStart(line[0]).Length,
        ['/', '/', ..] => 2,
        _ => 0,
    };

    private static bool IsInMostLines(char candidate, List<string> data)
    {
        var having = 0;
        foreach (var line in data)
            having += line.Contains(candidate) ? 1 : 0;
        return 2 * having > data.Count;
    }

    /// <summary>A comma may be a decimal mark, and a tab may be padding. The other candidates have no second use.</summary>
    private static bool Separates(char candidate, string header, List<string> data)
    {
        var inHeader = header.AsSpan().Count(candidate);
        var mostInRow = 0;
        var rowsHaveTabRuns = false;
        foreach (var line in data)
        {
            mostInRow = Math.Max(mostInRow, line.AsSpan().TrimEnd().Count(candidate));
            rowsHaveTabRuns |= line.Contains("\t\t", StringComparison.Ordinal);
        }

        if (inHeader == mostInRow)
            return true;
        if (candidate == ',')
            return !data.TrueForAll(HasOnlyDecimalCommas);
        if (candidate != '\t' || header.Length == 0)
            return true;

        // Tabs that only line columns up come in runs, and their number differs between the header and the data.
        return !header.Contains("\t\t", StringComparison.Ordinal) && (inHeader > mostInRow || (inHeader > 0 && !rowsHaveTabRuns));
    }

    private static bool HasOnlyDecimalCommas(string line)
    {
        foreach (var word in line.Split(' ', '\t'))
        {
            if (word.Contains(',') && (word[0] == ',' || word[^1] == ',' || word.Contains('.') || !Numbers.IsNumber(word)))
                return false;
        }

        return true;
    }

    private static bool CouldBeHeader(ReadOnlySpan<char> line) =>
        line.IndexOfAny(Candidates) != line.LastIndexOfAny(Candidates) && line.ContainsAnyInRange('a', 'z') && !char.IsAsciiDigit(line[0]);

    private static bool IsMostlyDigits(ReadOnlySpan<char> line)
    {
        var digits = 0;
        var letters = 0;
        foreach (var c in line)
        {
            digits += char.IsAsciiDigit(c) ? 1 : 0;
            letters += char.IsLetter(c) ? 1 : 0;
        }

        return digits > 0 && 2 * digits > letters;
    }

    /// <summary>Whether a line has a cell that starts with a date, as the rows of a table with many columns of text have.</summary>
    private static bool IsWordyRow(ReadOnlySpan<char> line)
    {
        var cells = 0;
        var hasDate = false;
        foreach (var range in line.SplitAny(Candidates))
        {
            cells++;
            var cell = line[range].Trim("\" ");
            hasDate |= cell is [>= '0' and <= '9', ..] && TimeText.TryParse(cell, out _);
        }

        return hasDate && cells > 2;
    }

    /// <summary>The line with a digit in place of each quoted text, so that separators within quotes are not counted.</summary>
    private static string Unquoted(ReadOnlySpan<char> line)
    {
        var text = line.ToString();
        return text.Contains('"') ? string.Join('0', text.Split('"').Where((_, i) => i % 2 == 0)) : text;
    }
}
