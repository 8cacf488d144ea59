using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>Finds the cells of a grid that have waves at any time. Every time is looked at, since ice may hide a sea for years.</summary>
internal static class WetPoints
{
    /// <summary>Most wet cells show it in their first values, so a series is looked through in parts.</summary>
    private const int FirstSteps = 16, StepsAtOnce = 1 << 13;

    /// <summary>In the order of the files' cells. What is unpacked for it stays in <paramref name="grids"/>.</summary>
    /// <param name="files">From <see cref="SharedGrids.Share(object, InputFile)"/>. Those that are no grid of Hs are passed over.</param>
    /// <exception cref="InputException">No file is NetCDF, none has Hs, or one has no coordinates.</exception>
    public static List<GeoPosition> Of(IReadOnlyList<InputFile> files, RecordOptions options, GeoBox box, SharedGrids grids)
    {
        var record = new VariableFiles(files, options, VariableSet.Standard);
        var members = RecordFile.AllOf(files).Where(member => GridFile.Is(member.File)).ToList();
        if (members.Count == 0)
            throw files[0].Fault(null, "This is not a NetCDF file, so it has no grid of points.", "Give a NetCDF grid.");

        // Many files are unpacked side by side, and a few in turn, each by all threads.
        var areMany = members.Count >= grids.Threads;
        var found = new Searched?[members.Count];
        InParallel.Each(
            [.. members.Index()],
            areMany ? grids.Threads : 1,
            each => found[each.Index] = Search(each.Item.File, record, box, grids, areMany ? 1 : grids.Threads));
        if (Array.TrueForAll(found, each => each is null))
            throw record.NoHs();

        return [.. found.OfType<Searched>().GroupBy(each => each.Layer.Grid.Places).SelectMany(alike => WetIn([.. alike])).Distinct()];
    }

    /// <returns>Null where the file has no Hs.</returns>
    private static Searched? Search(InputFile file, VariableFiles record, GeoBox box, SharedGrids grids, int threads)
    {
        using var source = file.Shared!.OpenGrid();
        var intake = new Intake(record.Options, record.Variables, Variable.Hs);
        if (NetCdfLayout.Of(source, SeaStatePlan.Instance, intake) is not { Grid: var grid } layout)
            return null;
        if (!grid.Places.HasPositions)
            throw file.Fault(null, "The file gives no latitudes and longitudes.", "Give a grid that has both.");

        var heights = source.Source.Variables[layout.Columns[0].Index];
        new CellSeries(source, grid, cell: 0, intake.Account).RefuseUnlessSeries(heights);
        var layer = new GridLayer(heights, grid, Level: 0);
        var cells = grids.Within(box, grid.Places);
        return new Searched(layer, cells, source.Search(layer, cells, threads));
    }

    /// <param name="files">All on one grid. A file of a single point counts as wet, as it does when it is read.</param>
    private static IEnumerable<GeoPosition> WetIn(List<Searched> files)
    {
        var places = files[0].Layer.Grid.Places;
        var values = new double[StepsAtOnce];
        return files[0].Cells
            .Where(cell => places.Count == 1 || files.Exists(file => IsWet(file, cell, values)))
            .Select(cell => places[cell]);
    }

    private static bool IsWet(Searched file, int cell, double[] buffer)
    {
        Cancellation.ThrowIfRequested();
        var steps = Math.Min(file.Layer.Steps, file.Layer.Grid.Time.Length);
        for (long start = 0; start < steps;)
        {
            var values = buffer.AsSpan(0, (int)Math.Min(start == 0 ? FirstSteps : StepsAtOnce, steps - start));
            file.Series.Read(cell, start, values, null);
            if (file.Layer.Grid.HasWet(values))
                return true;
            start += values.Length;
        }

        return false;
    }

    private sealed record Searched(GridLayer Layer, int[] Cells, SeriesByCell Series);
}
