using WaveCluster.Formats;
using WaveCluster.Formats.Tables;

namespace WaveCluster.Metocean.Readers.Tables;

internal static class SheetWarning
{
    /// <summary>Warns where a workbook has tables in other sheets than the one that was read.</summary>
    public static void WarnOfOthers(
        this SheetChoice sheets, InputFile file, AccountBuilder account, string remedy = "Name the right one: `columns: {sheet: NAME}`.")
    {
        if (sheets.Others.Count == 0)
            return;
        account.Warn(
            "several_sheets",
            $"Only the sheet {Wording.Quote(sheets.Taken)} of {file.ShortName()} was read. "
            + $"There are tables in {Wording.QuoteAll(sheets.Others)} too.",
            remedy);
    }
}
