using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers;

/// <summary>Storm peaks or annual maxima, in the file's order.</summary>
/// <param name="Unit">As the header gives it; a length is converted to <c>m</c>.</param>
public sealed record Sample(double[] Values, string? Unit);

/// <summary>Reads a file of peaks or maxima: its one column that is not a year, a date or a row number.</summary>
public static class SampleReader
{
    /// <param name="column">The name or position of the column, where the file has several.</param>
    /// <exception cref="InputException">The file has no such column, or several.</exception>
    public static Reading<Sample> Read(InputFile file, string? column = null, string? sheet = null)
    {
        var table = Table.Load(file, sheet);
        var (headings, rows) = table.Columns();
        if (headings.Length == 0)
            headings = [.. Enumerable.Range(1, rows.Max(row => row.Cells.Length)).Select(i => Heading.Of($"column {i}"))];

        var index = Choose(file, headings, rows, column);
        var values = rows.Where(row => !Numbers.IsMissing(row[index])).Select(row => table.Number(row, index, "value")).ToList();
        var usual = values.Select(Math.Abs).Order().ElementAtOrDefault(values.Count / 4);
        values.RemoveAll(value => IsCode(value, usual));
        if (values.Count == 0)
            throw file.Fault(null, $"{FileBytes.Quote(headings[index].Text)} has no values.", "Give a column of peaks or maxima.");

        var unit = headings[index].Unit;
        var metres = ColumnCleaner.MetresIn(unit);
        var written = headings[index].Text.LastIndexOf(unit, StringComparison.OrdinalIgnoreCase);
        var account = new AccountBuilder();
        account.Note(
            file,
            $"{table.Description}; {values.Count:N0} values from {FileBytes.Quote(headings[index].Text)}"
            + (metres is null or 1 ? "." : $" ({unit}, converted to m)."));
        account.Count("Rows without a value, left out", rows.Count - values.Count);
        return account.For(new Sample(
            [.. values.Select(value => value * (metres ?? 1))],
            metres is not null ? "m"
                : unit.Length == 0 ? null
                : written < 0 ? unit
                : headings[index].Text.Substring(written, unit.Length)));
    }

    // 99 is a code among wave heights and a value among loads, so a code must also be far from the other values.
    private static bool IsCode(double value, double usual) =>
        Math.Abs(value) is 99 or 99.9 or 99.99 or 999 or 999.9 or 9999 or 9999.9 or 99_999 && (value < 0 || value > 5 * usual);

    private static int Choose(InputFile file, Heading[] headings, List<Row> rows, string? name)
    {
        var candidates = Enumerable.Range(0, headings.Length).Where(i => rows.Exists(row => Numbers.IsNumber(row[i]))).ToList();
        if (name is not null)
            candidates = candidates.FindAll(i => i == Heading.Find(headings, name));
        else
            candidates.RemoveAll(i => IsTime(headings[i]) || (headings.Length > 1 && IsLabel(rows.ConvertAll(row => row[i]))));

        if (candidates.Count > 1 && candidates.FindAll(i => Meaning.Of(headings[i])?.Quantity == Quantity.Hs) is [var hs])
            return hs;
        return candidates is [var only] ? only : throw file.Fault(
            null,
            $"{(candidates.Count == 0 ? "No" : "More than one")} column holds the values. "
            + $"The file has {FileBytes.QuoteAll([.. headings.Select(heading => heading.Text)])}.",
            "Keep one column of values, beside any years or dates, or name it: `columns: {hs: NAME}`.");
    }

    private static bool IsTime(Heading heading) =>
        heading.Key is "year" or "yr" or "yyyy" or "month" or "day" or "hour" or "date" or "time" or "season" or "id" or "no" or "rank";

    private static bool IsLabel(List<string> cells)
    {
        var numbers = cells.ConvertAll(cell => Numbers.TryParse(cell, out var value) ? value : double.NaN);
        return numbers.TrueForAll(value => value is >= 1800 and <= 2200 && value % 1 == 0) || cells.TrueForAll(TimeScale.IsCompactDate)
            || (numbers is [0 or 1, _, ..] && numbers.Index().All(pair => pair.Item == numbers[0] + pair.Index));
    }
}
