using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>Which variables of a NetCDF file are read, and their times and places.</summary>
/// <param name="InFile">One name for each of the file's variables.</param>
internal sealed record NetCdfLayout(FileColumns InFile, ChosenColumn[] Columns, TimeAxis Time, Grid Grid)
{
    /// <summary>Null where the file lacks what the plan reads.</summary>
    public static NetCdfLayout? Of(InputFile file, NetCdfFile source, IColumnPlan plan, Intake intake)
    {
        var inFile = ColumnsOf(file, source);
        var columns = plan.Choose(inFile, intake);
        if (columns.Length == 0)
            return null;

        var leading = source.Variables[columns[0].Index];
        var time = TimeAxis.Of(file, source, leading, intake.Options.Time);
        return new NetCdfLayout(inFile, columns, time, new Grid(file, source, leading, time) { IsOfHeights = intake.IsOfSeaStates });
    }

    public static FileColumns ColumnsOf(InputFile file, NetCdfFile source)
    {
        ColumnName[] names = [.. source.Variables.Select(variable => ColumnName.Of(variable.Name, variable.Text("units")))];
        return new FileColumns(file, null, names, VariableMeanings.OfAll(source.Variables));
    }
}
