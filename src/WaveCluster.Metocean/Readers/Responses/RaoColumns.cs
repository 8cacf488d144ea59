using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// An RAO with a row for each amplitude: frequency or period, any heading, and an amplitude or its real and imaginary parts.
/// </summary>
internal static class RaoColumns
{
    public static RaoPoints Read(Table table, RaoOptions options)
    {
        var (headings, rows) = table.Columns();
        var width = rows.Max(row => row.Cells.Length);
        if (headings.Length == 0 && width == 2)
            headings = [Heading.Of("column 1"), Heading.Of("column 2")];
        if (headings.Length < 2)
        {
            throw table.File.Fault(
                rows[0].Line, "No header says what the columns are.", "Add one, such as `period (s), amplitude, phase`.");
        }

        RaoAxis? AxisOf(Heading heading) => RaoPoints.AxisOf($"{heading.Text} {heading.Unit}");
        var abscissa = Array.FindIndex(headings, heading => AxisOf(heading) is { } axis && axis == (options.Axis ?? axis));
        if (abscissa < 0)
            abscissa = Math.Max(0, Array.FindIndex(headings, heading => heading.Has("frequency", "freq", "f")));

        var direction = Array.FindIndex(
            headings, heading => heading.Has("heading", "direction", "dir", "beta", "hdg") && !heading.Has("phase"));
        var real = Array.FindIndex(headings, heading => heading.Has("real", "re"));
        var imaginary = Array.FindIndex(headings, heading => heading.Has("imaginary", "imag", "im"));
        var others = Enumerable.Range(0, Math.Min(width, headings.Length))
            .Where(i => i != abscissa && i != direction && i != real && i != imaginary && headings[i].Key.Length > 0
                && AxisOf(headings[i]) is null)
            .Where(i => !headings[i].Has("phase", "pha", "angle", "arg", "lag", "frequency", "freq", "index", "id"))
            .Where(i => rows.Exists(row => row[i].Length > 0 && !char.IsLetter(row[i][0])))
            .ToList();
        var complex = others.Count == 0 && real >= 0 && imaginary >= 0;
        var amplitude = complex ? real : Choose(table.File, headings, others, options.Mode);

        var points = rows.Select(row => new RaoPoint(
            row.Line,
            table.Number(row, abscissa, "frequency or period"),
            direction < 0 ? null : table.Number(row, direction, "heading"),
            complex
                ? double.Hypot(table.Number(row, real, "real part"), table.Number(row, imaginary, "imaginary part"))
                : RaoMatrix.Amplitude(table, row, amplitude)));
        var source = FileBytes.Quote(headings[amplitude].Text) + (complex ? $" and {FileBytes.Quote(headings[imaginary].Text)}" : "");
        return new RaoPoints(
            [.. points],
            options.Axis ?? AxisOf(headings[abscissa]),
            direction < 0 ? "" : headings[direction].Unit,
            $"amplitudes from {source}");
    }

    private static int Choose(InputFile file, Heading[] headings, List<int> columns, int? mode)
    {
        if (mode is >= 1 and <= 6 && columns.Exists(i => headings[i].Has(WamitRao.Modes)))
            columns = columns.FindAll(i => headings[i].Has(WamitRao.Modes[mode.Value - 1]));
        else if (columns.FindAll(i => headings[i].Has("amplitude", "amp", "rao", "modulus", "magnitude", "abs")) is [var named])
            return named;

        return columns is [var only] ? only : throw file.Fault(
            null,
            $"{(columns.Count == 0 ? "No" : "More than one")} column holds the amplitude. "
            + $"The file has {FileBytes.QuoteAll([.. headings.Select(h => h.Text)])}.",
            "Keep one response in the file or, where columns are named surge to yaw, set `mode` to 1 to 6.");
    }
}
