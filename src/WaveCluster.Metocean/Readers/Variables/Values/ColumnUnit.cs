using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Variables.Names;

namespace WaveCluster.Metocean.Readers.Variables.Values;

/// <summary>The unit that a file states for a column.</summary>
/// <param name="Text">Empty where it states none.</param>
/// <param name="Measure">Null where it states none, or one that is not known.</param>
internal sealed record ColumnUnit(string Text, Measure? Measure)
{
    private static readonly ColumnUnit None = new("", null);

    /// <summary>Words that stand in brackets after a name, and are no unit.</summary>
    private static readonly string[] Asides =
    [
        "mean", "avg", "average", "averaged", "total", "observed", "measured", "predicted", "model", "surface", "at", "above", "true",
        "north", "n", "t", "msl", "lat", "cd", "mllw", "navd88", "nap", "od", "hourly", "hour", "h", "min", "minute", "swell", "wind",
        "sea", "u", "v", "tp", "hs", "hm0", "peak", "significant", "unknown", "none", "agl", "asl", "amsl",
    ];

    public bool IsUnknown => Text.Length > 0 && Measure is null;

    /// <param name="variable">What the column is read as. Where that is a speed or a direction, "10 m" in its name is a height.</param>
    public static ColumnUnit Of(ColumnName name, Variable variable)
    {
        var words = Wordset.Of(name.Text);
        var mayHaveLevel = Measure.Of(variable.Unit)?.Dimension != Dimension.Length;
        var isCutFromName = name.Unit.Length == 0 || ColumnName.Of(name.Text).Unit == name.Unit;
        if (words.SpeedUnit is { } ending && isCutFromName)
            return new ColumnUnit(ending, Measure.Of(ending));

        // MIKE ends the names of the swell with a letter that is no unit.
        if (isCutFromName && name.Text is [.., ',', ' ', 'S'])
            return None;

        var unit = mayHaveLevel && words.Level is not null && isCutFromName ? UnitBesideLevel(name) : name.Unit;
        if (Known(unit) is { } known)
            return known;

        var isAside = ColumnName.WordsOf(unit).TrueForAll(word => Asides.Contains(word) || char.IsAsciiDigit(word[0]))
            || (variable.Kind == VariableKind.Direction && !DirectionSense.Of(unit).IsSilent);
        return isAside ? None : new ColumnUnit(unit, null);
    }

    /// <summary>The unit of a name such as "speed (m/s) at 10 m", "speed (10 m) [kn]" or "speed (m/s, 10 m)".</summary>
    private static string UnitBesideLevel(ColumnName name)
    {
        var rest = Wordset.WithoutLevel(name.Text).Replace("( )", "").Replace("[ ]", "");
        return ColumnName.Of(rest).Unit.Trim(' ', ',', ';');
    }

    /// <summary>A unit may be followed by words, as in "m above chart datum", but not by a number, which would be a factor.</summary>
    private static ColumnUnit? Known(string unit)
    {
        var parts = unit.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        for (var count = parts.Length; count > 0; count--)
        {
            var start = string.Join(' ', parts[..count]);
            if (Measure.Of(start) is { } measure)
                return new ColumnUnit(start, measure);
            if (parts[count - 1] is [>= '0' and <= '9', ..] or ['x' or '*' or '/', ..] or ['s', '-' or '^' or '*', ..])
                return null;
        }

        return null;
    }
}
