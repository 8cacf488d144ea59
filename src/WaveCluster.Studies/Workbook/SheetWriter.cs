using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace WaveCluster.Studies.Workbook;

/// <summary>Streams tables into a workbook. A table that outgrows its sheet goes on in the next, under the same heading.</summary>
/// <param name="mostRows">In one sheet, with its heading.</param>
internal sealed class SheetWriter(Spreadsheet book, int mostRows)
{
    private const int LongestName = 31, LongestText = 32_767;

    private readonly StyleId bold = book.AddStyle(new Style { Font = { Bold = true } });

    // Excel keeps this name for itself.
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { "History" };

    /// <summary>Always text, and never a formula, whatever it starts with.</summary>
    public static DataCell Text(string text) => text.Length == 0 ? default : new(Printable(text, LongestText));

    public static DataCell Number(double? value) => value is { } number && double.IsFinite(number) ? new(number) : default;

    /// <param name="rows">Each may be the same array, filled anew.</param>
    /// <returns>The name of the first sheet.</returns>
    public async Task<string> WriteAsync(string name, IReadOnlyList<string> heading, IEnumerable<DataCell[]> rows, int width = 14)
    {
        var (first, used) = (await StartAsync(name, heading, width), 1);
        foreach (var row in rows)
        {
            if (used++ == mostRows) (_, used) = (await StartAsync(name, heading, width), 2);
            await book.AddRowAsync(row);
        }

        return first;
    }

    private static string Printable(string text, int most)
    {
        var kept = text.Length <= most ? text : text[..(char.IsHighSurrogate(text[most - 1]) ? most - 1 : most)];
        return kept.AsSpan().ContainsAnyExceptInRange(' ', '~')
            ? string.Concat(kept.Select(letter => (letter < ' ' && letter is not ('\n' or '\t')) || letter >= '\ufffe' ? ' ' : letter))
            : kept;
    }

    private async Task<string> StartAsync(string name, IReadOnlyList<string> heading, int width)
    {
        var allowed = string.Concat(name.Select(letter => char.IsControl(letter) || @"\/?*[]:'".Contains(letter) ? '_' : letter));
        var unique = Printable(allowed, LongestName);
        for (var copy = 2; !names.Add(unique); copy++) unique = $"{Printable(allowed, LongestName - $" ({copy})".Length)} ({copy})";

        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < heading.Count; i++) options.Column(i + 1).Width = Math.Clamp(heading[i].Length + 3, width, 60);
        await book.StartWorksheetAsync(unique, options);
        await book.AddRowAsync(heading.Select(text => new StyledCell(Printable(text, LongestText), bold)).ToArray());
        return unique;
    }
}
