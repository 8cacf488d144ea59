using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>The row under the header of a MIKE time series, which has three codes for each item: its type, its unit and its kind.</summary>
internal static class UnitCodes
{
    private const int CodesPerItem = 3;

    public static bool IsRow(Row row) =>
        row[0].Equals("unit", StringComparison.OrdinalIgnoreCase) && row.Cells.Length > 1 && row.Cells.Skip(1).All(Numbers.IsNumber);

    /// <summary>One for each column, the time's included. A code that is not known here stays as its number.</summary>
    public static string[] UnitsOf(Row row) =>
        ["", .. row.Cells[1..].Chunk(CodesPerItem).Select(codes => codes.Length == CodesPerItem ? NameOf(codes[1]) : "")];

    // The codes are those of DHI's EUM tables.
    private static string NameOf(string code) => code switch
    {
        "0" => "",
        "1000" => "m",
        "1002" => "mm",
        "1003" or "1014" => "ft",
        "1004" => "in",
        "1007" => "cm",
        "1400" => "s",
        "2000" => "m/s",
        "2002" => "ft/s",
        "2400" => "rad",
        "2401" => "deg",
        _ => $"unit {code}",
    };
}
