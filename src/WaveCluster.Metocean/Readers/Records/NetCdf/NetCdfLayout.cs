using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>Which variables of a NetCDF file are read, and their times and places.</summary>
/// <param name="ColumnNames">One for each of the file's variables.</param>
internal sealed record NetCdfLayout(ColumnName[] ColumnNames, ChosenColumn[] Columns, TimeAxis Time, Grid Grid)
{
    public static NetCdfLayout Of(InputFile file, NetCdfFile source, Intake intake)
    {
        var columnNames = ColumnNamesOf(source);
        var columns = new ColumnChooser(file, null, columnNames, VariableMeanings.OfAll(source.Variables), intake).Choose();
        var hs = source.Variables[columns[0].Index];
        var time = TimeAxis.Of(file, source, hs, intake.Options.Time);
        return new NetCdfLayout(columnNames, columns, time, new Grid(file, source, hs, time));
    }

    public static ColumnName[] ColumnNamesOf(NetCdfFile source) =>
        [.. source.Variables.Select(variable => ColumnName.Of(variable.Name, variable.Text("units")))];
}
