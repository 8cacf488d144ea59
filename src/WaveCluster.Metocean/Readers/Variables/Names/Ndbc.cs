using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Variables.Names;

/// <summary>What the text files of NOAA's National Data Buoy Center leave to their documentation.</summary>
internal static class Ndbc
{
    private const double TwoNines = 99, ThreeNines = 999, FourNines = 9999;

    /// <summary>Whether a header is one of NDBC's, all of which start with the same columns of time.</summary>
    public static bool Wrote(ColumnName[] names) =>
        names is [{ Key: "yy" or "yyyy" }, { Text: "MM" }, { Text: "DD" }, { Text: "hh" }, ..] && Array.Exists(names, IsOwn);

    /// <summary>The number that stands for no value in a column. Null for a column that is not known to have one.</summary>
    public static double? MissingCodeOf(ColumnName name) => name.Key switch
    {
        "wspd" or "spd" or "gst" or "gsp" or "tide" or "vis" or "wvht" or "dpd" or "apd" or "swh" or "swp" or "wwh" or "wwp" => TwoNines,
        "wd" or "wdir" or "dir" or "gdr" or "mwd" or "atmp" or "wtmp" or "dewp" => ThreeNines,
        "bar" or "pres" or "gtime" => FourNines,
        _ => null,
    };

    /// <summary>Whether a column is the air's pressure, in which 999 is a real value.</summary>
    public static bool IsPressure(ColumnName name) => name.Key is "bar" or "pres";

    /// <summary>The unit of a column in the files from before 2007, which have no row of units. Empty where it is not known.</summary>
    public static string UnitOf(ColumnName name) => name.Key switch
    {
        "wspd" or "spd" or "gst" or "gsp" => "m/s",
        "tide" => "ft",
        "spd01" => "cm/s",
        "atmp" or "wtmp" or "dewp" => "degC",
        "bar" or "pres" => "hPa",
        _ => "",
    };

    /// <summary>The other name of a column that was renamed in 2007. Null for any other column.</summary>
    public static string? OtherNameOf(string name) => name.ToUpperInvariant() switch
    {
        "BAR" => "PRES",
        "PRES" => "BAR",
        "WD" => "WDIR",
        "WDIR" => "WD",
        _ => null,
    };

    private static bool IsOwn(ColumnName name) => name.Text is "WSPD" or "WVHT" or "GDR" or "SPD01";
}
