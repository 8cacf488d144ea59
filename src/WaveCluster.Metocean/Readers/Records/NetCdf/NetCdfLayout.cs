using WaveCluster.Metocean.Readers.NetCdf;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>Which variables of a NetCDF file are read, and their times and places.</summary>
/// <param name="Headings">One for each of the file's variables.</param>
internal sealed record NetCdfLayout(Heading[] Headings, ChosenColumn[] Columns, TimeAxis Time, Grid Grid)
{
    public static NetCdfLayout Of(InputFile file, NetCdfFile source, Intake intake)
    {
        var headings = HeadingsOf(source);
        var columns = new ColumnChooser(file, null, headings, VariableMeanings.OfAll(source.Variables), intake).Choose();
        var hs = source.Variables[columns[0].Index];
        var time = TimeAxis.Of(file, source, hs, intake.Options.Time);
        return new NetCdfLayout(headings, columns, time, new Grid(file, source, hs, time));
    }

    public static Heading[] HeadingsOf(NetCdfFile source) =>
        [.. source.Variables.Select(variable => Heading.Of(variable.Name, variable.Text("units")))];
}
