using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.NetCdf;

/// <summary>Adds the sea states at one place of a NetCDF file to a series. Only that place's cells are read.</summary>
internal static class NetCdfRecord
{
    private const int TimesAtOnce = 1 << 18;

    /// <summary>A station or single point farther than this from the position asked for is doubted.</summary>
    private const double FarKm = 30;

    /// <returns>Whether the place has waves in this file.</returns>
    public static bool AddTo(Series series, InputFile file, RecordOptions options, AccountBuilder account)
    {
        using var source = new NetCdfFile(file);
        var (columns, time, grid) = Survey(file, source, options, account);
        var cell = CellAt(file, grid, options.Position, account);
        var reader = new CellSeries(file, source, time, grid, cell, account);
        var (first, wet) = (series.Count, false);
        series.Expect(columns, Math.Min(time.Length, TimesAtOnce));
        for (long start = 0; start < time.Length; start += TimesAtOnce)
        {
            var length = (int)Math.Min(TimesAtOnce, time.Length - start);
            var times = time.Read(start, length);
            if (Array.TrueForAll(times, moment => moment == TimeText.Invalid)
                || (length > 1 && Array.TrueForAll(times, moment => moment == times[0])))
            {
                throw file.Fault(null, $"{FileBytes.Quote(time.Variable.Name)} holds no usable times.", "Fetch the file again.");
            }

            var values = Array.ConvertAll(columns, column => reader.Read(source.Variables[column.Index], start, length));
            wet |= Array.Exists(values[0], hs => hs > 0);
            for (var i = 0; i < length; i++)
            {
                if (times[i] == TimeText.Invalid)
                    continue;
                var row = series.Add(file, times[i]);
                for (var c = 0; c < columns.Length; c++)
                    series.Columns[columns[c].Slot]![row] = values[c][i];
            }
        }

        var goingTo = columns[^1].Quantity == Quantity.Direction ? GoingTo(source.Variables[columns[^1].Index]) : null;
        var taken = new ColumnCleaner(file, options, account).Clean(series, first, columns, goingTo);
        var place = !grid.HasPositions
            ? ""
            : $" at {grid[cell]}" + (options.Position is { } asked ? $", {grid[cell].KilometresTo(asked):0.#} km from `position`" : "");
        account.Note(file, $"{source.Description}{place}; time from {FileBytes.Quote(time.Variable.Name)}, {taken}.");
        if (reader.Flagged > 0)
            account.Note(file, $"values left out for their quality flags: {reader.Flagged:N0}.");
        return wet || grid.Count == 1;
    }

    public static IReadOnlyList<GeoPosition> WetPoints(InputFile file, RecordOptions options)
    {
        using var source = new NetCdfFile(file);
        var grid = Survey(file, source, options, new AccountBuilder()).Grid;
        return !grid.HasPositions ? throw file.Fault(null, "The file gives no latitudes and longitudes.", "Give a grid that has both.")
            : grid.Count == 1 && double.IsFinite(grid[0].Latitude + grid[0].Longitude) ? [grid[0]]
            : [.. grid.WetCells().Select(cell => grid[cell])];
    }

    /// <summary>The refusal of a position that has no waves in any file.</summary>
    public static InputException OnLand(InputFile file, RecordOptions options)
    {
        using var source = new NetCdfFile(file);
        var grid = Survey(file, source, options, new AccountBuilder()).Grid;
        var position = options.Position!.Value;
        var nearest = grid.Nearest(position, grid.WetCells());
        return nearest < 0 ? file.Fault(null, "No cell of the grid has waves.", "Fetch a grid that covers the sea.") : file.Fault(
            null,
            $"The cell at {position} has no waves: it is on land or under ice. "
            + $"The nearest wet point is {grid[nearest]}, {grid[nearest].KilometresTo(position):0} km away.",
            $"If that will do, set {KeyFor(grid[nearest])}.");
    }

    private static string KeyFor(GeoPosition position) => $"`position: {{latitude: {position.Latitude}, longitude: {position.Longitude}}}`";

    private static (WaveColumn[] Columns, TimeAxis Time, Grid Grid) Survey(
        InputFile file, NetCdfFile source, RecordOptions options, AccountBuilder account)
    {
        Heading[] headings = [.. source.Variables.Select(variable => Heading.Of(variable.Name, variable.Text("units")))];
        var columns = WaveColumns.Choose(file, null, headings, [.. source.Variables.Select(MeaningOf)], options, account);
        var hs = source.Variables[columns[0].Index];
        var time = TimeAxis.Of(file, source, hs, options.Time);
        return (columns, time, new Grid(file, source, hs, time));
    }

    // A standard name has the last word, unless it is vaguer than a well-known short name. Flags and spectra are not parameters.
    private static Meaning? MeaningOf(Variable variable)
    {
        var byName = Meaning.Of(Heading.Of(variable.Name));
        var standard = variable.Text("standard_name");
        if (variable.Numbers("flag_values").Length > 0 || variable.Dimensions.Contains(variable.Name) || variable.Dimensions.Length == 0)
            return null;
        if (!standard.StartsWith("sea_", StringComparison.Ordinal) && !standard.StartsWith("wind_", StringComparison.Ordinal))
        {
            return byName is { Rank: 0, Quantity: not Quantity.UnnamedPeriod } || variable.Text("long_name").Length == 0
                ? byName
                : Meaning.Of(Heading.Of(variable.Text("long_name"))) ?? (byName?.Rank < 4 ? byName : null);
        }

        var stated = standard.StartsWith("sea_surface_wave", StringComparison.Ordinal) ? Meaning.Of(Heading.Of(standard)) : null;
        return stated is not null && byName is { Quantity: not Quantity.UnnamedPeriod } known
            && (stated.Value.Quantity == known.Quantity || stated.Value.Quantity == Quantity.UnnamedPeriod) ? known : stated;
    }

    private static bool? GoingTo(Variable direction)
    {
        var words = Heading.WordsOf(direction.Text("standard_name") + " " + direction.Text("long_name"));
        return words.Find(word => word is "from" or "to" or "towards") is { } stated ? stated != "from" : null;
    }

    private static int CellAt(InputFile file, Grid grid, GeoPosition? position, AccountBuilder account)
    {
        if (position is not { } asked)
        {
            return grid.Count == 1 ? 0 : throw file.Fault(
                null,
                $"The file has {grid.Count:N0} points, from {grid[0]} to {grid[grid.Count - 1]}.",
                $"Choose one, as in {KeyFor(grid[grid.WetCells().FirstOrDefault()])}.");
        }

        var cell = grid.HasPositions ? grid.Nearest(asked, Enumerable.Range(0, grid.Count)) : -1;
        if (cell < 0)
        {
            return grid.Count == 1
                ? 0
                : throw file.Fault(null, "The file's latitudes and longitudes are missing.", "Fetch the file again.");
        }

        var (distance, spacing) = (grid[cell].KilometresTo(asked), grid.Spacing(cell));
        if (spacing > 0 && distance > spacing)
        {
            throw file.Fault(
                null,
                $"{asked} is outside the grid, whose nearest cell is {grid[cell]}, {distance:0} km away.",
                "Correct `position`; west and south are negative.");
        }

        if (spacing == 0 && distance > FarKm)
        {
            account.Warn(
                "position_far", $"The nearest point in the file is {grid[cell]}, {distance:0} km from `position`.", "Check the position.");
        }

        return cell;
    }
}
