using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables.Values;

/// <summary>Brings a column that is no direction to its variable's unit.</summary>
internal static class UnitConversion
{
    /// <summary>No mean wind or current is faster in m/s, and no tide or wave higher in metres. More suggests another unit.</summary>
    private const double FastestWind = 75, FastestCurrent = 8, HighestLevel = 30;

    /// <summary>The unit in which a column is read: the file's, or else the study's, or else none.</summary>
    /// <exception cref="InputException">A variable with a fixed unit has a column in one that is unknown or of another kind.</exception>
    public static ColumnUnit UnitOf(FileRows rows, ChosenColumn column)
    {
        var variable = column.Variable;
        var inFile = ColumnUnit.Of(column.Name, variable);
        var stated = rows.Intake.Variables.DefinitionOf(variable).InFiles.Unit;
        if (inFile.Measure is not null && inFile.Measure.Dimension == Measure.Of(variable.Unit)?.Dimension)
            return inFile;
        if (!HasFixedUnit(variable))
            return inFile;
        if (stated is not null && inFile.Measure is null)
            return new ColumnUnit(stated, Measure.Of(stated));
        if (inFile.Text.Length == 0)
            return inFile;

        throw rows.File.Fault(
            null,
            $"{Wording.Quote(column.Name.Text)} is in {Wording.Quote(inFile.Text)}, which cannot be converted to {variable.Unit}.",
            inFile.IsUnknown
                ? $"State its unit under `site.variables`, as in `{NameInStudy(variable)}: {{unit: {variable.Unit}}}`."
                : $"Name another column for {NameInStudy(variable)} under `site.variables`.");
    }

    /// <returns>How the values were understood, for the account.</returns>
    public static string Apply(FileRows rows, ChosenColumn column)
    {
        var variable = column.Variable;
        var unit = UnitOf(rows, column);
        var own = Measure.Of(variable.Unit);
        if (unit.Text.Length == 0)
        {
            ReviewAssumed(rows, column);
            return variable.Unit.Length == 0 ? "no unit" : $"taken as {variable.Unit}";
        }

        if (unit.Measure is not { } from || from.Dimension != own?.Dimension)
            return Unconverted(rows, column, unit);
        if (from == own)
            return variable.Unit;

        foreach (ref var value in rows.ValuesOf(variable))
            value = from.Convert(value, own);
        return $"{unit.Text}, converted to {variable.Unit}";
    }

    private static bool HasFixedUnit(Variable variable) => Families.Of(variable) != Family.Other || variable.Kind == VariableKind.Direction;

    /// <summary>The unit of a component is stated for its speed.</summary>
    private static string NameInStudy(Variable variable) =>
        variable.Kind == VariableKind.Signed && Flow.Of(variable) is { } flow ? flow.Speed.Name : variable.Name;

    /// <summary>For a variable of the study's own, whose unit is not of one known kind with the file's.</summary>
    private static string Unconverted(FileRows rows, ChosenColumn column, ColumnUnit unit)
    {
        var variable = column.Variable;
        if (variable.Unit.Length == 0 || variable.Unit.Equals(unit.Text, StringComparison.OrdinalIgnoreCase))
            return variable.Unit.Length == 0 ? unit.Text : variable.Unit;

        if (unit.Measure is not null && Measure.Of(variable.Unit) is not null)
        {
            rows.Account.Warn(
                "unit_assumed",
                $"{Wording.Quote(column.Name.Text)} was read as {variable.Unit}, as the study says, although {rows.File.ShortName()} says "
                + $"{Wording.Quote(unit.Text)}.",
                $"Check the column and the unit of {variable.Name}.");
        }

        return $"{Wording.Quote(unit.Text)}, taken as {variable.Unit}";
    }

    /// <summary>Warns where the standard unit was assumed, and the values or the words above the data suggest another.</summary>
    private static void ReviewAssumed(FileRows rows, ChosenColumn column)
    {
        var variable = column.Variable;
        var family = Families.Of(variable);
        if (family == Family.Other || Measure.Of(variable.Unit) is not { Dimension: Dimension.Speed or Dimension.Length } own)
            return;

        var largest = 0.0;
        foreach (var value in rows.ValuesOf(variable))
            largest = double.IsFinite(value) ? Math.Max(largest, Math.Abs(value)) : largest;

        var usual = family switch { Family.Wind => FastestWind, Family.Current => FastestCurrent, _ => HighestLevel };
        var remark = rows.Remarks.FirstOrDefault(line => NamesAnotherUnit(line, own));
        if (largest <= usual && remark is null)
            return;

        var doubt = remark is null ? $"it reaches {variable.Spell(largest)}" : $"{rows.File.ShortName()} says {Wording.Quote(remark)}";
        rows.Account.Warn(
            "unit_assumed",
            $"{Wording.Quote(column.Name.Text)} was read as {variable.Unit}, although {doubt}.",
            $"State its unit under `site.variables`, as in `{NameInStudy(variable)}: {{unit: {variable.Unit}}}`.");
    }

    private static bool NamesAnotherUnit(string remark, Measure own) => remark.Split(" ,;:()[]".ToCharArray())
        .Where(word => word is not ("in" or "km" or "mm" or "MM"))
        .Any(word => Measure.Of(word) is { } named && named.Dimension == own.Dimension && named != own);
}
