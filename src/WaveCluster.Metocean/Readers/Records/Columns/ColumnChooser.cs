using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>Chooses the column of a file from which each <see cref="RecordVariable"/> is read.</summary>
internal sealed class ColumnChooser
{
    private readonly InputFile file;
    private readonly int? line;
    private readonly ColumnName[] columnNames;
    private readonly Meaning?[] meanings;
    private readonly RecordOptions options;
    private readonly AccountBuilder account;
    private readonly Func<string, bool> isInOtherFiles;

    public ColumnChooser(FileColumns columns, Intake intake)
    {
        file = columns.File;
        line = columns.Line;
        columnNames = columns.Names;
        meanings = columns.Meanings;
        options = intake.Options;
        account = intake.Account;
        isInOtherFiles = intake.IsInOtherFiles;
    }

    /// <summary>The refusal of a file that has no column to read Hs from.</summary>
    public static InputException NoHs(FileColumns columns, RecordOptions options) => options.Hs is { } name
        ? (InputException)ColumnName.NoSuchColumn(columns.File, columns.Line, columns.Names, name)
        : columns.File.Fault(
            columns.Line,
            $"There is no significant wave height. The file holds {ColumnName.List(columns.Names)}.",
            "If one of these is Hs, name it: `columns: {hs: NAME}`.");

    /// <summary>Hs comes first. None where the file has no Hs.</summary>
    /// <exception cref="InputException">There is no column of a name that the user gave for a period or the direction.</exception>
    public ChosenColumn[] Choose()
    {
        if (ColumnOfHs() is not { } hs)
            return [];

        List<ChosenColumn> chosen = [hs, .. PeriodsAndDirection(refusesAbsent: true)];
        if (options.Hs is null)
            ReviewRivals(hs);
        if (options.Direction is null && chosen.Find(column => column.Variable == Variable.Direction) is { } direction)
            ReviewDirection(direction);
        return [.. chosen];
    }

    /// <summary>Null where the file has none.</summary>
    public ChosenColumn? ColumnOfHs() => ColumnFor(RecordVariable.Of(Variable.Hs), refusesAbsent: false);

    /// <summary>The columns of the total sea other than Hs, whether or not the file has an Hs.</summary>
    /// <param name="refusesAbsent">Whether the file must have each column that the user names.</param>
    public List<ChosenColumn> PeriodsAndDirection(bool refusesAbsent)
    {
        var chosen = new List<ChosenColumn>();
        foreach (var variable in RecordVariable.All)
        {
            if (variable.Variable != Variable.Hs && ColumnFor(variable, refusesAbsent) is { } column)
                chosen.Add(column);
        }

        if (!chosen.Exists(column => column.Variable == Variable.Tp || column.Variable == Variable.Tz))
            TakeAnotherPeriod(chosen);
        return chosen;
    }

    /// <summary>The column that the user names for a variable, or else the one whose name fits it best.</summary>
    private ChosenColumn? ColumnFor(RecordVariable variable, bool refusesAbsent)
    {
        foreach (var source in variable.Sources)
        {
            if (source.NamedColumn?.Invoke(options) is not { } name)
                continue;

            var isAbsent = ColumnName.Find(columnNames, name) < 0;
            return isAbsent && (!refusesAbsent || isInOtherFiles(name)) ? null : Named(source.Quantity, name);
        }

        foreach (var source in variable.Sources)
        {
            if (source.IsSought && Best(source.Quantity) is { } best)
                return best;
        }

        return null;
    }

    /// <summary>Converting Te or Tm01 assumes a spectrum, so they are taken unasked only from a file with neither Tp nor Tz.</summary>
    private void TakeAnotherPeriod(List<ChosenColumn> chosen)
    {
        if ((Best(Quantity.EnergyPeriod) ?? Best(Quantity.MeanPeriod)) is { } period)
            chosen.Insert(0, period);
        else
            ReviewUnnamedPeriod();
    }

    private ChosenColumn? Best(Quantity quantity)
    {
        var index = IndexOfBest(quantity);
        return index < 0 ? null : new ChosenColumn(index, columnNames[index], quantity);
    }

    /// <summary>The column whose name says most surely that it holds a quantity; -1 where there is none.</summary>
    private int IndexOfBest(Quantity quantity)
    {
        var best = -1;
        for (var i = 0; i < columnNames.Length; i++)
        {
            if (meanings[i]?.Quantity == quantity && (best < 0 || meanings[i]!.Value.Rank < meanings[best]!.Value.Rank) && !IsNamed(i))
                best = i;
        }

        return best;
    }

    /// <summary>Whether the user names this column for some variable, so that it cannot be taken for another.</summary>
    private bool IsNamed(int index) => RecordVariable.All.SelectMany(variable => variable.Sources)
        .Any(source => source.NamedColumn?.Invoke(options) is { } name && ColumnName.Find(columnNames, name) == index);

    private ChosenColumn Named(Quantity quantity, string name)
    {
        var index = ColumnName.Find(columnNames, name);
        if (index < 0)
            throw ColumnName.NoSuchColumn(file, line, columnNames, name);

        var meant = meanings[index]?.Quantity;
        if (quantity == Quantity.Tp && meant is Quantity.PeakFrequency or Quantity.EnergyPeriod)
            return new ChosenColumn(index, columnNames[index], meant.Value);
        if (quantity != meant && KeyOfPeriod(quantity) is { } key && KeyOfPeriod(meant) is { } fittingKey)
        {
            account.Warn(
                "period_mismatch",
                $"{Wording.Quote(columnNames[index].Text)} was read as `{key}`, as the study says, but its name is that of another period.",
                $"Name it as `{fittingKey}` under `columns`, unless you know better.");
        }

        return new ChosenColumn(index, columnNames[index], quantity);
    }

    private static string? KeyOfPeriod(Quantity? quantity) => quantity switch
    {
        Quantity.Tp => "tp",
        Quantity.Tz => "tz",
        Quantity.EnergyPeriod => "te",
        Quantity.MeanPeriod => "tm01",
        _ => null,
    };

    private void ReviewUnnamedPeriod()
    {
        var unnamed = IndexOfBest(Quantity.UnnamedPeriod);
        if (unnamed < 0)
            return;
        account.Warn(
            "period_not_taken",
            $"{Wording.Quote(columnNames[unnamed].Text)} was not read, as its name does not say which period it is.",
            "Look up which it is, and name it under `columns`: `tp` (peak), `tz` (zero-crossing), `te` (energy) or `tm01` (mean).");
    }

    private void ReviewRivals(ChosenColumn hs)
    {
        for (var i = hs.Index + 1; i < columnNames.Length; i++)
        {
            if (meanings[i] == meanings[hs.Index] && columnNames[i].Text != hs.Name.Text)
            {
                account.Warn(
                    "several_heights",
                    $"Hs was read from {Wording.Quote(hs.Name.Text)}, but {Wording.Quote(columnNames[i].Text)} could be meant too.",
                    "Name the right one: `columns: {hs: NAME}`.");
            }
        }
    }

    private void ReviewDirection(ChosenColumn direction)
    {
        if (meanings[direction.Index] is { IsVague: true } && direction.Index > 0 && Meaning.IsSpeed(columnNames[direction.Index - 1]))
        {
            account.Warn(
                "direction_doubtful",
                $"{Wording.Quote(direction.Name.Text)} was read as the waves' direction, but may belong to "
                + $"{Wording.Quote(columnNames[direction.Index - 1].Text)} before it.",
                "Name the waves' own, as in `columns: {direction: NAME}`, or use no sector or heading with this record.");
        }
    }
}
