using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Cleaning;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>The values in one column of a list of peaks or maxima, without those that stand for a missing one.</summary>
internal sealed class SampleValues
{
    /// <summary>99 is a code among wave heights but a value among loads. It is a code if it is so many times the lower quartile.</summary>
    private const double FarAbove = 5;

    /// <summary>With fewer positive values, their spread does not show what is far under them.</summary>
    private const int LeastToJudge = 4;

    private readonly InputFile file;
    private readonly int listedAsMissing;
    private readonly DoubtfulLines leftOut = new();
    private readonly DoubtfulLines keptZeros = new();

    public SampleValues(TextTable table, List<Row> rows, int column, MissingCodes codes)
    {
        file = table.File;
        var listed = rows.Where(row => codes.Lists(row[column]) || codes.Lists(Numbers.ParseOrNaN(row[column]))).ToHashSet();
        listedAsMissing = listed.Count;
        var cells = rows.Where(row => !listed.Contains(row))
            .Select(row => (Row: row, Value: Numbers.IsMissing(row[column]) ? double.NaN : table.Number(row, column, "value"))).ToList();

        var sizes = cells.Select(cell => Math.Abs(cell.Value)).Where(double.IsFinite).Order().ToList();
        var lowerQuartile = sizes.ElementAtOrDefault(sizes.Count / 4);
        var values = cells.Select(cell => cell.Value).Where(value => double.IsFinite(value) && !IsCode(value, lowerQuartile)).ToList();
        var positive = values.Where(value => value > 0).Order().ToList();

        // A value of 0 or less stands for none where most values are positive, and even the least is further from 0 than their spread.
        var isZeroMissing = positive.Count >= LeastToJudge && positive[0] > InterquartileRange(positive)
            && positive.Count > values.Count / 2;
        var hasNegatives = values.Exists(value => value < 0);
        foreach (var (row, value) in cells)
        {
            if (double.IsNaN(value) || IsCode(value, lowerQuartile) || (value <= 0 && isZeroMissing))
            {
                leftOut.Add(row.Line, row.Text);
                continue;
            }

            if (value == 0 && !hasNegatives)
                keptZeros.Add(row.Line, row.Text);
            Kept.Add(value);
            KeptRows.Add(row);
        }
    }

    /// <summary>In the file's order and unit.</summary>
    public List<double> Kept { get; } = [];

    /// <summary>One for each of <see cref="Kept"/>.</summary>
    public List<Row> KeptRows { get; } = [];

    public void Write(AccountBuilder account)
    {
        account.Count("Rows without a value, left out", listedAsMissing + leftOut.Count);
        if (leftOut.Count > 0)
        {
            account.Warn(
                "values_left_out",
                "Rows with no value, a missing code, or a value of 0 or less far under the others were left out: "
                + $"{leftOut.Describe(file)}.",
                "If those values are missing, remove the rows, and for storm peaks count only the `years` that are whole.");
        }

        if (keptZeros.Count > 0)
        {
            account.Warn(
                "zeros_kept",
                $"Values of 0 were kept, since the others come near them: {keptZeros.Describe(file)}.",
                "If 0 stands for no value, set `columns: {missing: [0]}`.");
        }
    }

    private static double InterquartileRange(List<double> rising) => rising[3 * rising.Count / 4] - rising[rising.Count / 4];

    private static bool IsCode(double value, double lowerQuartile) =>
        Math.Abs(value) is 99 or 99.9 or 99.99 or 999 or 999.9 or 9999 or 9999.9 or 99_999
        && (value < 0 || value > FarAbove * lowerQuartile);
}
