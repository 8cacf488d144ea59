using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>What may be wrong with a plain table of amplitudes, in either of its layouts.</summary>
internal static partial class TableDoubts
{
    /// <summary>Warns of rows that are mostly numbers but were not read.</summary>
    /// <param name="data">The rows that were read.</param>
    /// <param name="top">The line below which the table's rows stand.</param>
    public static void CheckRows(TextTable table, List<Row> data, int top, RaoRequest request)
    {
        var read = data.Select(row => row.Line).ToHashSet();
        var headers = table.Rows.TakeWhile(row => row.Line <= top).Select(row => row.Text).ToHashSet();
        bool IsMostlyNumbers(Row row) => 2 * row.Cells.Count(cell => StartOfNumber().IsMatch(cell)) > row.Cells.Length;
        var lost = table.Rows.FirstOrDefault(row => !read.Contains(row.Line) && !row.IsComment && !Header.IsSummary(row)
            && row.Cells.Length > 1 && !headers.Contains(row.Text) && IsMostlyNumbers(row));
        if (lost is not null)
        {
            request.WarnOfRowsLeftOut(
                $"line {lost.Line}, {Wording.Quote(lost.Text)}, was passed over.", "Correct the row, or start it with #.");
        }
    }

    /// <summary>For a table whose columns name no mode: its title may, and otherwise <c>mode</c> cannot be checked.</summary>
    /// <param name="firstLine">Of the data.</param>
    public static void CheckMode(TextTable table, int firstLine, RaoRequest request)
    {
        var title = string.Join(' ', table.Rows.TakeWhile(row => row.Line < firstLine).Select(row => row.Text));
        if (RaoModes.NamedIn(title) != request.Options.Mode)
            request.WarnOfUncheckedMode();
    }

    /// <summary>Warns where a header says that the numbers are not amplitudes for each metre of wave amplitude.</summary>
    public static void CheckUnit(string header, RaoRequest request)
    {
        if (OtherScale().Match(header) is { Success: true } scale)
        {
            request.WarnOfUnit(
                $"has {Wording.Quote(scale.Value)} in its header, but was read as amplitudes for each metre of wave amplitude.",
                "Convert the amplitudes to that, and change the header.");
        }
    }

    /// <summary>Warns where a header says that the frequencies are those at which a moving ship meets the waves.</summary>
    public static void CheckAxis(string header, RaoRequest request)
    {
        if (IsOfEncounter(header))
        {
            request.Account.Warn(
                "rao_forward_speed",
                $"{request.Name} is by frequency or period of encounter, which was read as the waves' own.",
                "Give the RAO by the waves' own frequency.");
        }
    }

    public static bool IsOfEncounter(string header) =>
        ColumnName.WordsOf(header).Exists(word => word is "encounter" or "encountered" or "enc");

    [GeneratedRegex(@"^[-+(.]*\d")]
    private static partial Regex StartOfNumber();

    [GeneratedRegex(
        @"slope|steepness|squared|\bdB\b|(per|/) ?(unit )?(wave )?height|(deg|°|rad) ?/ ?(deg|°|rad)|(?<!ft ?)/ ?(ft|foot)\b"
        + @"|\w(\^?2|²) ?/ ?m(\^?2|²)|rao(\^2|²)",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherScale();
}
