using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables.Values;

/// <summary>Cleans a variable that is no direction. Any value is possible, except that a magnitude is never negative.</summary>
internal sealed record ValueCleaner(Variable Variable) : IColumnCleaner
{
    public string Clean(FileRows rows, ChosenColumn column, Losses losses)
    {
        var values = rows.ValuesOf(Variable);
        if (Variable.Kind == VariableKind.Magnitude)
        {
            foreach (ref var value in values)
            {
                losses.Count(rows.File, column.Name, value, isPossible: value >= 0);
                value = value < 0 && double.IsFinite(value) ? double.NaN : value;
            }
        }

        var how = UnitConversion.Apply(rows, column);
        if (PeriodConversion.ToPeakPeriod(column.Quantity) is not { } conversion)
            return how;

        conversion.Warn(rows.Account);
        foreach (ref var value in values)
            value *= conversion.Factor;
        return conversion.Description;
    }

    public void WarnOf(Losses losses, AccountBuilder account) => account.Warn(
        "negative_values",
        $"{Variable.Name} cannot be negative, so such rows were left out, with the time that they cover: {losses.Description}.",
        "Check that the column is no component or anomaly, or list a code for no value under `missing`.");
}
