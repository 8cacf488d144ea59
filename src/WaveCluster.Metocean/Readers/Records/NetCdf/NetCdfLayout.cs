using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>Which variables of a NetCDF file are read, and their times and places.</summary>
internal sealed record NetCdfLayout(ChosenColumn[] Columns, Grid Grid)
{
    /// <summary>Null where the file lacks what the plan reads.</summary>
    public static NetCdfLayout? Of(GridFile file, IColumnPlan plan, Intake intake)
    {
        var columns = plan.Choose(file.Columns, intake);
        if (columns.Length == 0)
            return null;

        var leading = file.Source.Variables[columns[0].Index];
        return new NetCdfLayout(columns, file.GridOf(leading, intake.Options.Time, isOfHeights: intake.IsOfSeaStates));
    }
}
