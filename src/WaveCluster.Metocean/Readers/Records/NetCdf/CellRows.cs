using System.Globalization;
using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>Copies the values at one cell of a NetCDF file into a series, and accounts for those that it leaves out.</summary>
internal sealed class CellRows
{
    /// <summary>A long file is read in blocks of so many times, so that a damaged length cannot claim much memory at once.</summary>
    private const int TimesAtOnce = 1 << 18;

    private readonly GridFile opened;
    private readonly InputFile file;
    private readonly NetCdfFile source;
    private readonly NetCdfLayout layout;
    private readonly Intake intake;
    private readonly CellSeries cell;
    private readonly double metresInUnit;

    // One for each of the layout's columns, null where the file ties no flag to it.
    private readonly VariableFlags?[] ownFlags;

    private long withoutTime;
    private long outOfRange;
    private double highestOutOfRange;

    public CellRows(GridFile opened, NetCdfLayout layout, int cell, Intake intake)
    {
        this.opened = opened;
        file = opened.File;
        source = opened.Source;
        this.layout = layout;
        this.intake = intake;
        this.cell = new CellSeries(opened, layout.Grid, cell, intake.Account);
        if (NearestLevelWithValues() is var (index, metres))
        {
            this.cell = new CellSeries(opened, layout.Grid, cell, intake.Account) { OnlyLevel = index };
            Level = metres;
        }

        metresInUnit = Units.MetresIn(layout.Columns[0].Name.Unit) ?? 1;

        // What the user says of a flag replaces what the file says of it.
        var labels = LabelColumns.Choose(opened.Columns, layout.Columns, intake);
        var stated = labels.Where(label => label.Role == LabelRole.AppliedFlag).Select(VariableOf).ToList();
        var tied = Array.ConvertAll(layout.Columns, column => VariableFlags.Of(source.Variables[column.Index], source));
        ownFlags = Array.ConvertAll(tied, flags => flags is not null && stated.Contains(flags.Flag) ? null : flags);

        // Where a variable has a flag of its own, any further flag only gives details, and is not warned of.
        bool IsUnexplained(LabelColumn label) => label.Role == LabelRole.UnappliedFlag && this.cell.CanRead(VariableOf(label))
            && tied[ColumnOf(label)] is null && !Array.Exists(tied, flags => flags?.Flag == VariableOf(label));
        Labels = labels.FindAll(label => label.Role == LabelRole.AppliedFlag || IsUnexplained(label));
    }

    /// <summary>The flags that the user named, and those that the file ties to nothing.</summary>
    public List<LabelColumn> Labels { get; }

    /// <summary>The height or depth in metres that is read. Null where the variable has no such dimension.</summary>
    public double? Level { get; }

    /// <returns>Whether the cell has any value.</returns>
    public bool Add()
    {
        var length = layout.Grid.Time.Length;
        intake.Series.Expect(file, Math.Min(length, TimesAtOnce));
        var isWet = false;
        for (long start = 0; start < length; start += TimesAtOnce)
            isWet |= AddBlock(start, (int)Math.Min(TimesAtOnce, length - start));

        foreach (var flags in ownFlags.OfType<VariableFlags>())
            flags.Write(file, intake.Account);
        WarnOfLosses();
        return isWet;
    }

    /// <summary>A buoy's file lists the depths of all its instruments, and each variable has values at only some of them.</summary>
    private (int Index, double Metres)? NearestLevelWithValues()
    {
        var variable = source.Variables[layout.Columns[0].Index];
        if (layout.Columns[0].WantedLevel is not { } wanted)
            return null;

        var levels = opened.LevelsOf(variable);
        var length = layout.Grid.Time.Length;
        foreach (var level in Enumerable.Range(0, levels.Length).OrderBy(level => Math.Abs(levels[level] - wanted)))
        {
            for (long start = 0; start < length && levels.Length > 1; start += TimesAtOnce)
            {
                if (cell.HasValues(variable, level, start, (int)Math.Min(TimesAtOnce, length - start)))
                    return (level, levels[level]);
            }
        }

        return null;
    }

    private NetCdfVariable VariableOf(LabelColumn label) => source.Variables[label.Index];

    private int ColumnOf(LabelColumn label) => Array.FindIndex(layout.Columns, column => column.Variable == label.Judged);

    private bool AddBlock(long start, int length)
    {
        var series = intake.Series;
        var targets = Array.ConvertAll(layout.Columns, column => series.ColumnOf(column.Variable));
        var first = series.AddRows(length, filledByCaller: targets);
        var times = series.Times.AsSpan(first, length);
        opened.ReadTimes(layout.Grid.Time, start, times);
        if (!times.ContainsAnyExcept(times[0]) && (length > 1 || times[0] == TimeText.Invalid))
            throw file.Fault(null, $"{Wording.Quote(layout.Grid.Time.Variable.Name)} holds no usable times.", "Fetch the file again.");

        var levels = new byte[targets.Length][];
        for (var i = 0; i < targets.Length; i++)
            levels[i] = Read(layout.Columns[i], ownFlags[i], start, targets[i].Values.AsSpan(first, length));

        foreach (var label in Labels)
        {
            var flags = cell.ReadLabels(VariableOf(label), start, length, levels[ColumnOf(label)]);
            for (var i = 0; i < length; i++)
            {
                if (times[i] != TimeText.Invalid)
                    label.Add(double.IsNaN(flags[i]) ? "" : flags[i].ToString(CultureInfo.InvariantCulture));
            }
        }

        var isWet = layout.Grid.HasWet(targets[0].Values.AsSpan(first, length));
        if (times.Contains(TimeText.Invalid))
            DropRowsWithoutTime(first, targets[0]);
        return isWet;
    }

    private void DropRowsWithoutTime(int first, SeriesColumn leading)
    {
        var series = intake.Series;
        var kept = first;
        for (var row = first; row < series.Count; row++)
        {
            if (series.Times[row] != TimeText.Invalid)
                series.Move(row, kept++);
            else if (layout.Grid.IsWet(leading.Values[row]))
                withoutTime++;
        }

        series.Truncate(kept);
    }

    private byte[] Read(ChosenColumn column, VariableFlags? flags, long start, Span<double> values)
    {
        var variable = source.Variables[column.Index];
        return column.Variable == intake.Leading
            ? cell.Read(variable, start, values, flags, Series.Rejected, CountOutOfRange)
            : cell.Read(variable, start, values, flags, double.NaN, null);
    }

    /// <summary>Counts a value outside the file's valid range, unless it is an undeclared missing code.</summary>
    private void CountOutOfRange(double value)
    {
        var size = intake.IsOfSeaStates ? value * metresInUnit : Math.Abs(value);
        var isCode = intake.IsOfSeaStates ? size is not (> 0 and <= HeightCleaner.Highest) : MissingCodes.IsUsual(value);
        if (isCode)
            return;
        outOfRange++;
        highestOutOfRange = Math.Max(highestOutOfRange, size);
    }

    private void WarnOfLosses()
    {
        var values = $"Values of {intake.Leading.Name}";
        if (withoutTime > 0)
        {
            var rows = intake.IsOfSeaStates ? "Sea states of" : $"{values} in";
            intake.Account.Warn(
                "rows_passed_over",
                $"{rows} {file.ShortName()} that have no valid time were left out: {withoutTime:N0}.",
                "Fetch the file again, or mend its times.");
        }

        if (outOfRange > 0)
        {
            intake.Account.Warn(
                "outside_valid_range",
                (intake.IsOfSeaStates ? $"Heights of up to {highestOutOfRange:0.##} m" : $"{values} as large as {highestOutOfRange:0.##}")
                + $" lie outside the valid range that {file.ShortName()} states, and were left out: {outOfRange:N0}.",
                "If they are real, widen the variable's valid_max or valid_range.");
        }
    }
}
