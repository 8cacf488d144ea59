using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers;

/// <summary>Reads the parameters of a short-term distribution from a table with a row for each pair of Hs and Tp, in any order.</summary>
public static class ParameterTableReader
{
    /// <param name="parameters">The names of the columns to read, in the order of the result's values.</param>
    /// <exception cref="InputException">A column is absent, or the rows do not fill a grid exactly once.</exception>
    public static Reading<ParameterTable> Read(InputFile file, IReadOnlyList<string> parameters)
    {
        var table = TextTable.Load(file);
        var (columnNames, rows) = table.Columns();
        var account = new AccountBuilder();
        table.Sheets.WarnOfOthers(file, account, "Put the right sheet first.");
        int Column(string name, Quantity? quantity = null)
        {
            var index = FindColumn(columnNames, name, quantity, account);
            return index >= 0 ? index : throw file.Fault(
                null,
                $"There is no column '{name}'. The file has {(columnNames.Length == 0 ? "no header" : ColumnName.List(columnNames))}.",
                $"Name the columns hs, tp, {string.Join(", ", parameters)}.");
        }

        var hsColumn = Column("hs", Quantity.Hs);
        var tpColumn = Column("tp", Quantity.Tp);
        var columns = parameters.Select(name => Column(name)).ToArray();
        var metres = Units.MetresIn(columnNames[hsColumn].Unit) ?? 1;
        var cells = new Dictionary<(double Hs, double Tp), double[]>();
        foreach (var row in rows)
        {
            var state = (Hs: table.Number(row, hsColumn, "Hs") * metres, Tp: table.Number(row, tpColumn, "Tp"));
            var values = columns.Select((column, i) => table.Number(row, column, parameters[i])).ToArray();
            if (state.Hs < 0 || state.Tp < 0)
                throw file.Fault(row.Line, $"Hs {state.Hs} and Tp {state.Tp} are not a sea state.", "Correct the row.");
            if (!cells.TryAdd(state, values) && !cells[state].SequenceEqual(values))
                throw file.Fault(row.Line, $"Hs {state.Hs} and Tp {state.Tp} stand twice, with different values.", "Keep one of the rows.");
        }

        double[] heights = [.. cells.Keys.Select(state => state.Hs).Distinct().Order()];
        double[] periods = [.. cells.Keys.Select(state => state.Tp).Distinct().Order()];
        var grid = heights.SelectMany(hs => periods.Select(tp => cells.GetValueOrDefault((hs, tp))
            ?? throw file.Fault(
                null,
                $"There is no row for Hs {hs} and Tp {tp}.",
                "Give a row for every pair of the table's heights and periods."))).ToList();

        account.Note(
            file,
            $"{table.Description}; {string.Join(" and ", parameters)} for {heights.Length} heights from {heights[0]} to {heights[^1]} m "
            + $"and {periods.Length} periods from {periods[0]} to {periods[^1]} s.");
        return account.For(new ParameterTable(heights, periods, [.. parameters.Select((_, i) => grid.Select(cell => cell[i]).ToArray())]));
    }

    /// <summary>
    /// The parameters that a table's header suggests: those of Weibull peaks where it names a shape, else those of a Gumbel.
    /// </summary>
    public static IReadOnlyList<string> ParametersOf(InputFile file)
    {
        var (columnNames, _) = TextTable.Load(file).Columns();
        return Array.Exists(columnNames, name => name.Has("shape")) ? ["scale", "shape"] : ["location", "scale"];
    }

    /// <summary>The column of this name, or else the first that means the quantity or has the name as a word; or else -1.</summary>
    private static int FindColumn(ColumnName[] columnNames, string name, Quantity? quantity, AccountBuilder account)
    {
        var exact = ColumnName.Find(columnNames, name);
        bool Fits(ColumnName candidate)
        {
            if (exact >= 0)
                return candidate.Key == columnNames[exact].Key;
            return quantity is null ? candidate.Has(name) : Meaning.Of(candidate)?.Quantity == quantity;
        }

        var index = exact >= 0 ? exact : Array.FindIndex(columnNames, Fits);
        var fitting = Array.FindAll(columnNames, Fits);
        if (fitting.Length > 1)
        {
            account.Warn(
                "several_columns",
                $"The {name} was read from {Wording.Quote(columnNames[index].Text)}, the first of {ColumnName.List(fitting)}.",
                "Keep one response in the file.");
        }

        return index;
    }
}
