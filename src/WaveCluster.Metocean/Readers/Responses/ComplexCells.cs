using System.Globalization;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>Complex numbers as Python and MATLAB write them: 1+2j, (1+2i) or 2j.</summary>
internal static class ComplexCells
{
    /// <summary>The file's table with each complex number replaced by its modulus, so that its rows count as rows of numbers.</summary>
    public static TextTable LoadAsModuli(InputFile file)
    {
        var table = TextTable.Load(file);
        foreach (var cells in table.Rows.Where(row => !row.IsComment).Select(row => row.Cells))
        {
            for (var i = 0; i < cells.Length; i++)
                cells[i] = Modulus(cells[i])?.ToString(CultureInfo.InvariantCulture) ?? cells[i];
        }

        return table;
    }

    private static double? Modulus(string cell)
    {
        var text = cell.Trim('(', ')').Replace(" ", "", StringComparison.Ordinal);
        if (text is not [_, .., 'j' or 'i'])
            return null;

        // The imaginary part starts at the last sign that is not that of an exponent.
        var split = text.Length - 2;
        while (split > 0 && (text[split] is not ('+' or '-') || text[split - 1] is 'e' or 'E'))
            split--;
        var real = 0.0;
        var hasReal = split == 0 || Numbers.TryParse(text.AsSpan(0, split), out real);
        return hasReal && Numbers.TryParse(text.AsSpan()[split..^1], out var imaginary) ? double.Hypot(real, imaginary) : null;
    }
}
