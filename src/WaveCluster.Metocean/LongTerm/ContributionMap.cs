using System.Runtime.InteropServices;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>Shares of a long-term sum in classes of Hs and period that start from 0.</summary>
/// <param name="hsWidth">Metres, above 0.</param>
/// <param name="periodWidth">Seconds, above 0.</param>
/// <param name="smooth">Spreads each share over the four nearest classes, so that a quadrature's nodes leave no stripes.</param>
public sealed class ContributionMap(double hsWidth, double periodWidth, bool smooth)
{
    private readonly double hsWidth = Require.Positive(hsWidth);
    private readonly double periodWidth = Require.Positive(periodWidth);
    private readonly Dictionary<(int Row, int Column), double> shares = [];

    /// <summary>The classes with a share, at their centres, by rising Hs and then period.</summary>
    public IEnumerable<(double Hs, double Period, double Share)> Cells =>
        shares.OrderBy(cell => cell.Key)
            .Select(cell => ((cell.Key.Row + 0.5) * hsWidth, (cell.Key.Column + 0.5) * periodWidth, cell.Value));

    internal void Add(double hs, double period, double share)
    {
        if (!smooth)
        {
            Add(((int)(hs / hsWidth), (int)(period / periodWidth)), share);
            return;
        }

        var y = Math.Max(0, hs / hsWidth - 0.5);
        var x = Math.Max(0, period / periodWidth - 0.5);
        var row = (int)y;
        var column = (int)x;
        var up = y - row;
        var right = x - column;
        Add((row, column), share * (1 - up) * (1 - right));
        Add((row, column + 1), share * (1 - up) * right);
        Add((row + 1, column), share * up * (1 - right));
        Add((row + 1, column + 1), share * up * right);
    }

    private void Add((int, int) cell, double share) => CollectionsMarshal.GetValueRefOrAddDefault(shares, cell, out _) += share;
}
