using WaveCluster.Metocean;

namespace WaveCluster.Studies.Results;

/// <summary>One row of <c>results.csv</c>, without its numbers.</summary>
internal readonly record struct Row(string Quantity, string Unit = "", double? ReturnPeriod = null, double? DesignLife = null);

/// <summary>What one analysis found for the cases that share it. NaN stands for an empty cell.</summary>
/// <param name="Values">One for each row.</param>
/// <param name="Lower">One for each row, or none.</param>
/// <param name="Upper">One for each row, or none.</param>
/// <param name="Notes">Plain facts about how it was done, such as what was read.</param>
/// <param name="Failure">Why some or all values are empty.</param>
internal sealed record TaskResult(
    int Task,
    Row[] Rows,
    double[] Values,
    double[] Lower,
    double[] Upper,
    IReadOnlyList<Caveat> Caveats,
    IReadOnlyList<string> Notes,
    IReadOnlyList<Table> Tables,
    string? Failure)
{
    public double LowerAt(int row) => Lower.Length > 0 ? Lower[row] : double.NaN;

    public double UpperAt(int row) => Upper.Length > 0 ? Upper[row] : double.NaN;
}
