using System.Text.RegularExpressions;
using WaveCluster.Formats.Text;

namespace WaveCluster.Formats.Times;

/// <summary>What a file's text says of the zone of its times.</summary>
/// <param name="Offset">Seconds ahead of UTC; null where the text names a zone and leaves its offset uncertain.</param>
/// <param name="Text">The words that say so.</param>
internal sealed partial record StatedZone(int? Offset, string Text)
{
    /// <summary>Characters. A longer line above a table is a licence or a description, and no statement of the zone.</summary>
    private const int LongestRemark = 300;

    /// <summary>From the name of a time column or variable; null where that says nothing.</summary>
    public static StatedZone? InName(string name)
    {
        // Most names are plain, and need not wait for the patterns below to be compiled.
        if (ColumnName.WordsOf(name).TrueForAll(word => word is "time" or "date" or "datetime" or "timestamp"))
            return null;

        var zone = In(name, name.ToUpperInvariant());
        var namesOneUnknown = UnknownAbbreviation().IsMatch(name) || ColumnName.WordsOf(name).Exists(IsLocal);
        return zone ?? (namesOneUnknown ? new StatedZone(null, name) : null);
    }

    /// <summary>From the lines above a table, which may speak of other times too; null where they say nothing.</summary>
    public static StatedZone? InRemarks(IEnumerable<string> lines)
    {
        var zones = lines.Where(line => line.Length <= LongestRemark).Select(InRemark).OfType<StatedZone>().ToList();
        if (zones.Count == 0)
            return null;
        var agree = zones.TrueForAll(zone => zone.Offset == zones[0].Offset);
        return agree ? zones[0] : zones.First(zone => zone.Offset != 0) with { Offset = null };
    }

    private static StatedZone? InRemark(string line)
    {
        var words = ColumnName.WordsOf(line);
        if (words.Exists(word => word is "created" or "creation" or "generated" or "downloaded" or "exported" or "retrieved" or "issued"))
            return null;

        var zone = In(line, line);
        if (zone is null)
            return ZoneWords().IsMatch(line) ? new StatedZone(null, line) : null;
        if (IsOfTheData(line, words))
            return zone;

        // A mention of UTC casts no doubt on times that are read as UTC anyway. Any other zone does.
        return zone.Offset == 0 ? null : zone with { Offset = null };
    }

    /// <summary>Whether a line's zone is the data's. It may be that of one date or of the site, or one to convert the times to.</summary>
    private static bool IsOfTheData(string line, List<string> words)
    {
        var speaksOfAll = words.Exists(word => word is "times" or "timestamps" or "dates");
        var speaksOfTime = speaksOfAll || ZoneWords().IsMatch(line)
            || words.Exists(word => word is "time" or "timestamp" or "date" or "tz" or "tid" or "tijd" or "zeit" or "heure" or "hora");
        var speaksOfAnother = words.Count(word => word is "utc" or "gmt") > 1 || (words.Contains("local") && !speaksOfAll)
            || words.Exists(word => word is "site" or "station" or "add" or "subtract" or "convert" or "converted");
        return speaksOfTime && !speaksOfAnother && !Date().IsMatch(line);
    }

    /// <param name="searched">The text, in the case in which abbreviations are sought.</param>
    private static StatedZone? In(string text, string searched)
    {
        var offsets = new HashSet<int?>();
        foreach (Match match in WrittenOffset().Matches(text))
            offsets.Add(ClockText.TryParseOffset(match.Groups["offset"].Value.Replace(" ", ""), out var offset) ? offset : null);

        // The zones "Etc/GMT+5" have their signs the other way round.
        if (text.Contains("Etc/GMT", StringComparison.OrdinalIgnoreCase) && offsets.Count > 0)
            return new StatedZone(null, text);
        if (offsets.Count == 0)
            offsets.UnionWith(NamedOffsets(searched));
        return offsets.Count == 0 ? null : new StatedZone(offsets.Count == 1 ? offsets.First() : null, text);
    }

    private static IEnumerable<int?> NamedOffsets(string text)
    {
        foreach (Match match in Abbreviation().Matches(text))
        {
            if (match.Value is "UTC" or "GMT" or "utc" or "gmt")
                yield return 0;
            else if (TimeZones.OffsetOf(match.Value) is { } offset)
                yield return offset;
            else if (TimeZones.IsUncertain(match.Value))
                yield return null;
        }

        if (Region().IsMatch(text))
            yield return null;
    }

    private static bool IsLocal(string word) => word is "local" or "localtime" or "locale" or "lokal" or "lokale" or "standard";

    [GeneratedRegex(
        @"(UTC|GMT)[\s_]*(?<offset>[-+−]\s*\d[\d:.,]*(?<=\d))|[(\[](?<offset>[-+−]\d\d:\d\d)[)\]]"
        + @"|(time[\s_]?zone|utc[\s_]offset)[\s:=,;]*(?<offset>[-+−]\d[\d:.]*(?<=\d))",
        RegexOptions.IgnoreCase)]
    private static partial Regex WrittenOffset();

    [GeneratedRegex(@"(?<!\p{L})[A-Za-z]{2,4}(?!\p{L})")]
    private static partial Regex Abbreviation();

    [GeneratedRegex(@"[(\[]([A-Z]{1,4}T|[-+]\d+)[)\]]")]
    private static partial Regex UnknownAbbreviation();

    [GeneratedRegex(@"\b(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific|US)/\p{L}", RegexOptions.IgnoreCase)]
    private static partial Regex Region();

    [GeneratedRegex(@"time[\s_]?zone|(local|standard|summer|daylight)[\s_]time|utc[\s_]offset", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneWords();

    [GeneratedRegex(@"\d([-/.])\w{1,3}\1\d{2}|\d{8}")]
    private static partial Regex Date();
}
