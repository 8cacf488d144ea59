using WaveCluster.Formats.Tables;

namespace WaveCluster.Formats.Text;

/// <summary>The marks that group thousands. 1,234 and 1.234 can each be read in two ways, so only a whole table can tell.</summary>
internal static class Thousands
{
    /// <summary>Takes the grouping mark out of a table's numbers, where its other numbers show which mark is the decimal one.</summary>
    /// <remarks>The file is refused where they do not show it, and whole numbers such as 293 stand beside 1,234.</remarks>
    public static void RemoveGrouping(IInputFile file, List<Row> rows)
    {
        var data = rows.FindAll(row => !row.IsComment);
        var cells = data.SelectMany(row => row.Cells);
        bool IsDecimalMark(char mark) => cells.Any(cell => cell.Contains(mark) && !MayBeGrouped(cell, mark) && Numbers.IsNumber(cell));
        var pointIsDecimal = IsDecimalMark('.');
        var commaIsDecimal = IsDecimalMark(',');
        if (!pointIsDecimal && !commaIsDecimal && cells.Any(IsThreeDigits))
            RefuseDoubtfulCommas(file, data);
        if (pointIsDecimal == commaIsDecimal)
            return;

        var grouping = pointIsDecimal ? ',' : '.';
        foreach (var row in data)
        {
            for (var i = 0; i < row.Cells.Length; i++)
            {
                if (MayBeGrouped(row.Cells[i], grouping))
                    row.Cells[i] = string.Concat(row.Cells[i].Split(grouping));
            }
        }
    }

    /// <summary>Whether a cell is one to three digits, not starting with 0, and then groups of three with the mark before each.</summary>
    public static bool MayBeGrouped(string cell, char mark) =>
        cell.Contains(mark) && cell.TrimStart('-').Split(mark) is [{ Length: >= 1 and <= 3 } head, .. var groups] && head[0] != '0'
        && head.All(char.IsAsciiDigit) && groups.All(IsThreeDigits);

    public static bool IsThreeDigits(string text) => text.Length == 3 && text.All(char.IsAsciiDigit);

    private static void RefuseDoubtfulCommas(IInputFile file, List<Row> data)
    {
        foreach (var row in data)
        {
            if (Array.Find(row.Cells, cell => MayBeGrouped(cell, ',')) is { } doubtful)
            {
                throw file.Fault(
                    row.Line, $"The comma in '{doubtful}' may mark decimals or thousands.", "Save it without thousands separators.");
            }
        }
    }
}
