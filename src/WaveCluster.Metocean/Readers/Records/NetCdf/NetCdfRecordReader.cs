using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Readers.Records.Cleaning;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>Adds the rows at one place of a NetCDF file to a series. Only that place's cells are read.</summary>
internal static class NetCdfRecordReader
{
    /// <summary>A station or single point farther than this from the position asked for is doubted.</summary>
    private const double FarKm = 30;

    public static FileOutcome Add(InputFile file, IColumnPlan plan, Intake intake)
    {
        using var opened = GridFile.Open(file);
        if (NetCdfLayout.Of(opened, plan, intake) is not { } layout)
            return FileOutcome.Lacking;

        var source = opened.Source;
        var grid = layout.Grid.Places;
        var time = layout.Grid.Time;
        var asked = intake.Options.Position;
        var cell = CellAt(opened, layout.Grid, asked, intake.Account);
        var first = intake.Series.Count;
        var rows = new CellRows(opened, layout, cell, intake);
        var isWet = rows.Add();

        var added = new FileRows(file, intake, first)
        {
            DescriptionsOf = column => WordsAbout(source.Variables[column.Index]),
            Level = rows.Level,
        };
        var taken = plan.Clean(added, layout.Columns, rows.Labels);
        SettleZone(file, time.Zone, intake, first);
        var place = "";
        if (grid.HasPositions)
        {
            place = $" at {grid[cell]}" + (asked is null ? "" : $", {grid[cell].KilometresTo(asked.Value):0.#} km from `position`");
            ReviewPlace(file, grid[cell], intake);
        }

        intake.Account.Note(file, $"{source.Description}{place}; time from {Wording.Quote(time.Variable.Name)}, {taken}.");
        return isWet || grid.Count == 1 ? FileOutcome.Added : FileOutcome.Dry;
    }

    /// <summary>The refusal of a position that has no value in any file.</summary>
    public static InputException OnLand(InputFile file, IColumnPlan plan, Intake intake)
    {
        using var opened = GridFile.Open(file);
        var layout = NetCdfLayout.Of(opened, plan, intake)!;
        var grid = layout.Grid.Places;
        var sought = intake.IsOfSeaStates ? "waves" : intake.Leading.Name;
        var position = intake.Options.Position!.Value;
        var nearest = grid.Nearest(position, layout.Grid.SomeWetCells);
        if (nearest < 0)
            return file.Fault(null, $"No cell of the grid has {sought}.", "Fetch a grid that covers the sea.");
        return file.Fault(
            null,
            $"The cell at {position} has no {sought}: it is on land or under ice. "
            + $"The nearest wet point is {grid[nearest]}, {grid[nearest].KilometresTo(position):0} km away.",
            $"If that will do, set {KeyFor(grid[nearest])}.");
    }

    private static string KeyFor(GeoPosition position) => $"`position: {{latitude: {position.Latitude}, longitude: {position.Longitude}}}`";

    /// <summary>The times of a NetCDF file are UTC, so the user's offset applies only where their name speaks of another zone.</summary>
    /// <param name="first">The file's first row in the series.</param>
    private static void SettleZone(InputFile file, StatedZone? zone, Intake intake, int first)
    {
        if (zone is null || intake.Options.UtcOffsetHours is not { } hours)
        {
            zone?.WarnIfUncertain(file, intake.Account);
            return;
        }

        for (var row = first; row < intake.Series.Count; row++)
            intake.Series.Times[row] -= (long)(hours * Conventions.SecondsPerHour);
    }

    private static string[] WordsAbout(NetCdfVariable variable) =>
        Array.ConvertAll(["standard_name", "long_name", "convention", "direction_convention", "comment"], variable.Text);

    private static void ReviewPlace(InputFile file, GeoPosition place, Intake intake)
    {
        intake.Account.Position ??= place;
        intake.Place ??= place;
        var distance = place.KilometresTo(intake.Place.Value);
        if (distance > FarKm && intake.Options.Position is null)
        {
            intake.Account.Warn(
                "several_series",
                $"{file.ShortName()} is of {place}, {distance:0} km from the record's first file, and was read as the same site.",
                "List only the files of one site under `record`.");
        }
    }

    private static int CellAt(GridFile opened, Grid inFile, GeoPosition? position, AccountBuilder account)
    {
        var file = opened.File;
        var grid = inFile.Places;
        if (position is not { } asked)
        {
            return grid.Count == 1 ? 0 : throw file.Fault(
                null,
                $"The file has {grid.Count:N0} points, from {grid[0]} to {grid[grid.Count - 1]}.",
                $"Choose one, as in {KeyFor(grid[inFile.SomeWetCells.FirstOrDefault()])}.");
        }

        var cell = opened.Nearest(grid, asked);
        if (cell < 0)
        {
            return grid.Count == 1
                ? 0
                : throw file.Fault(null, "The file's latitudes and longitudes are missing.", "Fetch the file again.");
        }

        var distance = grid[cell].KilometresTo(asked);
        var spacing = grid.Spacing(cell);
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
