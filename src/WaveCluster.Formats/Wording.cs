namespace WaveCluster.Formats;

/// <summary>How messages spell shares, sizes, lists and a user's text.</summary>
internal static class Wording
{
    /// <summary>A cell of a damaged file may be a megabyte long, and a file may have thousands of columns.</summary>
    private const int LongestQuote = 60, MostQuoted = 40;

    /// <summary>A user's text as messages show it: quoted, short and on one line.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var start = text[..Math.Min(text.Length, LongestQuote)].ToArray();
        var oneLine = string.Concat(start.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > LongestQuote ? $"'{oneLine}...'" : $"'{oneLine}'";
    }

    public static string QuoteAll(IReadOnlyCollection<string> names) => Some([.. names.Select(name => Quote(name))], MostQuoted);

    public static string Megabytes(long bytes) => $"{bytes >> 20} MB";

    public static string Percent(double share) => share switch
    {
        < 0.001 => "under 0.1%",
        < 0.1 => $"{100 * share:0.#}%",
        _ => $"{100 * share:0}%",
    };

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> items, int most) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {items.Count - most:N0} more" : "");
}
