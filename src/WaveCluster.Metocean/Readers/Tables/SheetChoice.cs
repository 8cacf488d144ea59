namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>The sheet of a workbook that was read because it came first, and the later ones that hold tables too.</summary>
internal sealed record SheetChoice(string Taken, IReadOnlyList<string> Others)
{
    /// <summary>For a text file, and for a sheet that the user named.</summary>
    public static SheetChoice None { get; } = new("", []);

    public void WarnOfOthers(InputFile file, AccountBuilder account, string remedy = "Name the right one: `columns: {sheet: NAME}`.")
    {
        if (Others.Count == 0)
            return;
        account.Warn(
            "several_sheets",
            $"Only the sheet {FileBytes.Quote(Taken)} of {file.ShortName()} was read. "
            + $"There are tables in {FileBytes.QuoteAll(Others)} too.",
            remedy);
    }
}
