using SpreadCheetah;

namespace WaveCluster.Reporting.Workbook;

/// <summary>The cells that some sheets may have together. It keeps a workbook to a size that can be built in memory, and opened.</summary>
internal sealed class CellBudget(long cells)
{
    private const string CutHere = "The workbook has no room for more. The CSV and JSON files have everything.";

    private long left = cells;

    /// <summary>The rows that fit. Where some do not, a last row says so.</summary>
    public IEnumerable<DataCell[]> Fit(IEnumerable<DataCell[]> rows)
    {
        foreach (var row in rows)
        {
            left -= row.Length;
            if (left < 0)
            {
                yield return [SheetWriter.Text(CutHere)];
                yield break;
            }

            yield return row;
        }
    }
}
