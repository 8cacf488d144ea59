namespace WaveCluster.Formats.Text;

/// <summary>The name of a column or variable, taken apart so that its spelling does not matter.</summary>
/// <param name="Text">As written.</param>
/// <param name="Words">In lower case, without the unit.</param>
/// <param name="Unit">In lower case; empty where none is given.</param>
internal sealed record ColumnName(string Text, string[] Words, string Unit)
{
    /// <summary>East Asian keyboards give the wide ones.</summary>
    private const string OpeningBrackets = "([（［", ClosingBrackets = ")]）］";

    private static readonly string[] UnitWords =
    [
        "m", "cm", "mm", "ft", "feet", "foot", "metre", "metres", "meter", "meters", "centimetres", "centimeters", "millimetres",
        "millimeters", "s", "sec", "secs", "second", "seconds", "hz", "deg", "degt", "degn", "degree", "degrees", "rad", "radians",
    ];

    /// <summary>The words run together: "Wave height", "wave_height" and "WaveHeight" have the same key.</summary>
    public string Key { get; } = string.Concat(Words);

    /// <summary>The unit with the capitals that it has in the name, for a message.</summary>
    public string UnitAsWritten =>
        Text.LastIndexOf(Unit, StringComparison.OrdinalIgnoreCase) is >= 0 and var start ? Text.Substring(start, Unit.Length) : Unit;

    /// <summary>Takes the unit from brackets, as in "Height (m)", or from the last word, as in "height_m" or "height in m".</summary>
    /// <param name="unit">From a row of units, if the table has one. Brackets in the name replace it unless it is a known unit.</param>
    public static ColumnName Of(string text, string unit = "")
    {
        var name = text;
        var open = text.AsSpan().LastIndexOfAny(OpeningBrackets);
        var close = text.AsSpan().LastIndexOfAny(ClosingBrackets);
        if (open > 0 && close > open)
        {
            name = text[..open] + " " + text[(close + 1)..];
            if (!IsUnit(unit) && Measure.Of(unit)?.Dimension != Dimension.Speed)
                unit = text[(open + 1)..close];
        }

        // In a name such as "h:m:s", the last letter is no unit.
        var words = WordsOf(name);
        if (words.Count > 1 && IsUnit(words[^1]) && !name.Contains(':'))
        {
            unit = unit.Length > 0 ? unit : words[^1];
            words.RemoveAt(words.Count - 1);
            if (words.Count > 1 && words[^1] == "in")
                words.RemoveAt(words.Count - 1);
        }

        return new ColumnName(text, [.. words], unit.Trim().Trim('(', ')', '[', ']').TrimStart('-').ToLowerInvariant());
    }

    public static bool IsUnit(string word) => Array.IndexOf(UnitWords, word) >= 0;

    /// <summary>The words in lower case. A capital starts a word too, as in "WaveHeight", but not early in one, as in "SwH".</summary>
    public static List<string> WordsOf(string text)
    {
        var words = new List<string>();
        for (int start = 0, i = 0; i <= text.Length; i++)
        {
            var inWord = i < text.Length && char.IsLetterOrDigit(text[i]);
            var startsWord = inWord && i > start + 2 && char.IsUpper(text[i]) && char.IsLower(text[i - 1]);
            if (inWord && !startsWord)
                continue;
            if (i > start)
                words.Add(text[start..i].ToLowerInvariant());
            start = startsWord ? i : i + 1;
        }

        return words;
    }

    public bool Has(params ReadOnlySpan<string> anyOf)
    {
        foreach (var word in anyOf)
        {
            if (Array.IndexOf(Words, word) >= 0)
                return true;
        }

        return false;
    }

    /// <summary>The column that a user means, or else the columns of each of the words in the name. None where there is no name.</summary>
    /// <remarks>The file is refused if it has no such column.</remarks>
    public static int[] FindAll(IInputFile file, int? line, ColumnName[] columnNames, string? names)
    {
        if (names is null)
            return [];
        var whole = Find(columnNames, names);
        if (whole >= 0)
            return [whole];

        var columns = Array.ConvertAll(names.Split(' ', StringSplitOptions.RemoveEmptyEntries), name => Find(columnNames, name));
        return columns.Length > 0 && !columns.Contains(-1) ? columns : throw NoSuchColumn(file, line, columnNames, names);
    }

    public static Exception NoSuchColumn(IInputFile file, int? line, ColumnName[] columnNames, string name) =>
        file.Fault(line, $"There is no column {Wording.Quote(name)}. The file holds {List(columnNames)}.", "Correct `columns`.");

    /// <summary>The names, as a message gives them.</summary>
    public static string List(ColumnName[] columnNames) => Wording.QuoteAll(Array.ConvertAll(columnNames, columnName => columnName.Text));

    /// <summary>The column that a user means by a name or a position from 1, or -1.</summary>
    public static int Find(ColumnName[] columnNames, string name)
    {
        var index = Array.FindIndex(columnNames, columnName => columnName.Text == name);
        if (index < 0)
            index = Array.FindIndex(columnNames, columnName => columnName.Text.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        if (index < 0 && Of(name).Key is { Length: > 0 } key)
            index = Array.FindIndex(columnNames, columnName => columnName.Key == key);
        return index < 0 && int.TryParse(name, out var position) && position >= 1 && position <= columnNames.Length ? position - 1 : index;
    }
}
