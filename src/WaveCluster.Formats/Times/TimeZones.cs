namespace WaveCluster.Formats.Times;

/// <summary>The abbreviations of time zones.</summary>
internal static class TimeZones
{
    private const int Hour = 3600;

    /// <summary>Seconds ahead of UTC, for a name that has one meaning all year and all over the world; else null.</summary>
    public static int? OffsetOf(ReadOnlySpan<char> name) => name switch
    {
        "AEST" => 10 * Hour,
        "AEDT" => 11 * Hour,
        "ACST" => 19 * Hour / 2,
        "ACDT" => 21 * Hour / 2,
        "AWST" or "HKT" or "SGT" or "MYT" or "PHT" => 8 * Hour,
        "NZST" => 12 * Hour,
        "NZDT" => 13 * Hour,
        "JST" or "KST" => 9 * Hour,
        "SAST" or "CEST" or "MESZ" => 2 * Hour,
        "EEST" => 3 * Hour,
        "AKST" => -9 * Hour,
        "AKDT" => -8 * Hour,
        "HST" => -10 * Hour,
        _ => null,
    };

    /// <summary>Whether a name stands for several zones, or is often written for a clock that changes to summer time.</summary>
    public static bool IsUncertain(string name) =>
        name is "CET" or "MEZ" or "EET" or "WET" or "BST" or "IST" or "MSK" or "LST" or "LDT" or "LT" or "BRT" or "NZT" or "AET"
            or "AST" or "ADT" or "NST" or "NDT" or "EST" or "EDT" or "CST" or "CDT" or "MST" or "MDT" or "PST" or "PDT";
}
