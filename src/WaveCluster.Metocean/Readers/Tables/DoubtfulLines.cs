using WaveCluster.Formats;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>Counts the lines of a file that share a doubt, and keeps the first for the warning.</summary>
internal sealed class DoubtfulLines
{
    private int firstLine;
    private string firstText = "";

    public int Count { get; private set; }

    public void Add(int line, string text)
    {
        if (Count++ > 0)
            return;
        firstLine = line;
        firstText = text;
    }

    /// <summary>Such as "3, the first at a.csv:17 ('#REF!')".</summary>
    public string Describe(InputFile file) =>
        $"{Count:N0}, {(Count > 1 ? "the first " : "")}at {file.ShortName()}:{firstLine} ({Wording.Quote(firstText)})";

    /// <param name="countedAs">What the cells were taken for.</param>
    public void WarnOfErrorCells(InputFile file, string countedAs, AccountBuilder account)
    {
        if (Count > 0)
            account.Warn("error_cells", $"Cells with a spreadsheet's error count as {countedAs}: {Describe(file)}.", "Correct them.");
    }

    public void WarnOfRowsPassedOver(InputFile file, AccountBuilder account)
    {
        if (Count > 0)
        {
            account.Warn(
                "rows_passed_over",
                $"Rows with a value were taken for remarks, and left out: {Describe(file)}.",
                "If they are data, write them like the other rows. If not, start them with #.");
        }
    }
}
