using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Metocean.Readers.Records.Spectral;
using WaveCluster.Metocean.Readers.Records.Tabular;
using WaveCluster.Metocean.Readers.Variables.Names;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>What one file's header says that it holds. No row of data is read for it, and it keeps none of the file's bytes.</summary>
/// <param name="Place">Its position among the record's files, with those in a zip file counted one by one.</param>
/// <param name="Fields">One for each column.</param>
internal sealed record FileSurvey(int Place, FileColumns Columns, Field?[] Fields)
{
    /// <summary>The column of Hs. Null where it has none.</summary>
    public int? HsIndex { get; private init; }

    /// <summary>Null unless it is a table with a value for each frequency.</summary>
    public SpectrumColumns? Spectra { get; private init; }

    public bool HasSpectra => Spectra is { IsDirectional: false };

    /// <summary>Whether it gives sea states, by a column of Hs or by spectra.</summary>
    public bool HasHs => HsIndex is not null || HasSpectra;

    public bool IsNdbc { get; private init; }

    /// <summary>The columns of Tp, Tz and the waves' direction.</summary>
    public IReadOnlyList<ChosenColumn> PeriodsAndDirection { get; private init; } = [];

    /// <summary>For each column, the line above a table's data that describes it, if any.</summary>
    public string?[] Descriptions { get; private init; } = new string?[Fields.Length];

    /// <summary>The columns that hold no values over time: the time itself, a NetCDF file's coordinates, text, and bands.</summary>
    public IReadOnlyCollection<int> WithoutValues { get; private init; } = [];

    /// <summary>The variables and components that it has a column for, whether or not that column has a value.</summary>
    public IEnumerable<Variable> Variables => Fields.OfType<Field>().Select(each => each.Variable)
        .Concat(PeriodsAndDirection.Select(column => column.Variable))
        .Concat(HasHs ? [Variable.Hs] : [])
        .Concat(HasSpectra ? [Variable.Tp, Variable.Tz] : [])
        .Distinct();

    public static FileSurvey Of(RecordFile member, RecordOptions options, VariableSet variables)
    {
        // Only the name is kept of the file, since one from a zip file holds its bytes.
        var named = InputFile.FromBytes(member.File.Name, []);
        if (GridFile.Is(member.File))
        {
            using var source = GridFile.Open(member.File);
            return OfNetCdf(member.Place, named, source).WithWaves(options, variables);
        }

        return member.LayoutFor(options, variables) is { } layout
            ? OfTable(member.Place, named, layout, options).WithWaves(options, variables)
            : new FileSurvey(member.Place, new FileColumns(named, null, [], []), []);
    }

    /// <summary>The column that a user means by a name or a position from 1, or -1.</summary>
    public int IndexOf(string name)
    {
        var index = ColumnName.Find(Columns.Names, name);
        return index < 0 && IsNdbc && Ndbc.OtherNameOf(name) is { } other ? ColumnName.Find(Columns.Names, other) : index;
    }

    public bool HasColumn(string name) => IndexOf(name) >= 0;

    private static FileSurvey OfNetCdf(int place, InputFile file, GridFile grid)
    {
        var source = grid.Source;
        var columns = grid.Columns with { File = file };
        var times = source.Variables.Where(TimeAxis.CountsTime).ToList();
        var overTime = times.SelectMany(time => time.Dimensions).ToHashSet();
        bool IsSeries(NetCdfVariable variable) => !times.Contains(variable) && !variable.Dimensions.Contains(variable.Name)
            && (overTime.Count == 0 || overTime.Overlaps(variable.Dimensions));

        return new FileSurvey(place, columns, Names.Fields.OfNetCdf(columns, grid))
        {
            WithoutValues = [.. Enumerable.Range(0, source.Variables.Count).Where(i => !IsSeries(source.Variables[i]))],
        };
    }

    private static FileSurvey OfTable(int place, InputFile file, TableLayout layout, RecordOptions options)
    {
        var isNdbc = Ndbc.Wrote(layout.ColumnNames);
        var descriptions = Array.ConvertAll(layout.ColumnNames, name => DescriptionOf(name, layout.Remarks));
        var names = layout.ColumnNames.Select((name, i) => WithUnit(name, descriptions[i], isNdbc));
        var columns = layout.ColumnsOf(file) with { Names = [.. names] };
        var times = TimeColumnsOf(file, layout, options);
        bool IsText(int i) => layout.Sample.TrueForAll(row => row[i].Length > 0 && !Numbers.IsNumber(row[i]) && !Numbers.IsMissing(row[i]));
        var texts = Enumerable.Range(0, columns.Names.Length).Where(IsText);

        return new FileSurvey(place, columns, Names.Fields.OfTable(columns, layout.Remarks, times))
        {
            IsNdbc = isNdbc,
            Descriptions = descriptions,
            Spectra = layout.Spectra,
            WithoutValues = [.. times.Union(texts).Union(layout.Spectra?.Positions ?? [])],
        };
    }

    /// <summary>None for a table without times, which is refused only once something is read from it.</summary>
    private static List<int> TimeColumnsOf(InputFile file, TableLayout layout, RecordOptions options)
    {
        try
        {
            return [.. new TimeColumns(file, layout, options).Columns()];
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>Some providers list each column above the data, as in "#ff,wind_speed,Wind speed,m s-1".</summary>
    private static string? DescriptionOf(ColumnName name, List<string> remarks) =>
        name.Text.Length == 0 ? null : remarks.Find(line => line.TrimStart('#', ' ').StartsWith($"{name.Text},", StringComparison.Ordinal));

    /// <summary>Gives a name without a unit the one that its description or its provider's documentation states.</summary>
    private static ColumnName WithUnit(ColumnName name, string? description, bool isNdbc)
    {
        var unit = isNdbc ? Ndbc.UnitOf(name) : description?.Split(',')[^1].Trim().ToLowerInvariant();
        return name.Unit.Length == 0 && unit is not null && Measure.Of(unit) is not null ? name with { Unit = unit } : name;
    }

    private FileSurvey WithWaves(RecordOptions options, VariableSet variables)
    {
        // What the chooser doubts is said when the sea states are read, so this intake's account is dropped.
        var intake = new Intake(options, variables, Variable.Hs);
        var hs = new ColumnChooser(Columns, intake).ColumnOfHs();
        var meanings = Columns.Meanings.Select((meaning, i) => hs is not null || IsOfWaves(i) ? meaning : null);
        var chooser = new ColumnChooser(Columns with { Meanings = [.. meanings] }, intake);
        return this with { HsIndex = hs?.Index, PeriodsAndDirection = chooser.PeriodsAndDirection(refusesAbsent: false) };
    }

    /// <summary>
    /// Whether a column is surely of the waves, in a file with no Hs. In a file of the weather, "tp" is the total precipitation, "t2" a
    /// temperature, "dp" the dew point and "direction" that of the wind.
    /// </summary>
    private bool IsOfWaves(int index)
    {
        var name = Columns.Names[index];
        if (Columns.Meanings[index] is not { } meaning || Fields[index] is not null)
            return false;

        var dimension = Measure.Of(name.Unit)?.Dimension;
        if (dimension is not null && dimension != (meaning.Quantity == Quantity.Direction ? Dimension.Angle : Dimension.Time))
            return false;

        var hasWeather = Array.Exists(Fields, each => each is not null && Flow.Of(each.Variable) is not null)
            || Array.Exists(Columns.Names, each => each.Key is "t2m" or "msl" or "sp" or "sst");
        var isPlainCode = name.Key is "tp" or "te" or "t2" or "dp" or "dm";
        if (name.Has("wave", "waves", "period") || (isPlainCode && dimension is not null))
            return true;
        if (meaning.IsVague || name.Key is "t2")
            return false;
        return !hasWeather || (name.Words.Length == 1 && !isPlainCode);
    }
}
