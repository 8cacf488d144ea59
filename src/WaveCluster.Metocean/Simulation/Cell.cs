namespace WaveCluster.Metocean.Simulation;

/// <summary>
/// A node of the one lattice on which all simulations are run: three steps double Hs, and twelve double Tp. It is the same for every
/// site and study, so that their runs can be shared.
/// </summary>
public readonly record struct Cell(int Row, int Column)
{
    private const double RowsPerOctave = 3, ColumnsPerOctave = 12;

    /// <summary>A simulator is given round numbers, which are the same on every machine.</summary>
    private const int Decimals = 3;

    public double Hs => Math.Round(HsAt(Row), Decimals);

    public double Tp => Math.Round(TpAt(Column), Decimals);

    internal static double HsAt(double row) => Math.Pow(2, row / RowsPerOctave);

    internal static double TpAt(double column) => Math.Pow(2, column / ColumnsPerOctave);

    /// <summary>The Hs of the lowest row that is at or above a height.</summary>
    internal static double LowestHsFrom(double hs) => new Cell((int)Math.Ceiling(RowsPerOctave * Math.Log2(hs)), Column: 0).Hs;

    /// <summary>The cell of the same Tp that is some rows lower.</summary>
    internal Cell Lowered(int rows) => this with { Row = Row - rows };

    /// <summary>Shares an amount among the four cells round a sea state. A calm has no cells.</summary>
    internal static void Deposit(Dictionary<Cell, double> cells, SeaState sea, double amount)
    {
        if (sea.Hs == 0) return;

        var y = RowsPerOctave * Math.Log2(sea.Hs);
        var x = ColumnsPerOctave * Math.Log2(sea.Tp);
        var row = (int)Math.Floor(y);
        var column = (int)Math.Floor(x);
        for (var corner = 0; corner < 4; corner++)
        {
            var cell = new Cell(row + corner / 2, column + corner % 2);
            cells[cell] = cells.GetValueOrDefault(cell) + amount * (1 - Math.Abs(y - cell.Row)) * (1 - Math.Abs(x - cell.Column));
        }
    }
}
