using System.Text.RegularExpressions;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>A row of one of the tables of motion RAOs.</summary>
/// <param name="IsByPeriod">Whether the table runs through the periods for each direction, and not the other way round.</param>
internal sealed record AqwaRow(int Structure, bool IsByPeriod, Row Row);

/// <summary>Picks the motion RAOs, and the settings that they depend on, from the many pages of an AQWA listing.</summary>
internal sealed partial class AqwaListing
{
    /// <summary>Gravity differs by less than this share from place to place.</summary>
    private const double GravityTolerance = 0.02;

    private static readonly string[] LengthUnits = ["m", "cm", "mm", "km", "ft", "in"];

    /// <summary>The page's structure; null on a page about something else. Tables that were cut out of a listing have no pages.</summary>
    private int? structure = 1;

    /// <summary>Null outside the tables of motion RAOs.</summary>
    private bool? isByPeriod;

    private bool tableHasRows;

    public List<AqwaRow> Rows { get; } = [];

    /// <summary>The run's unit of length; null where the listing does not show it.</summary>
    public double? MetresInUnit { get; private set; }

    public double ForwardSpeed { get; private set; }

    public static AqwaListing Read(InputFile file)
    {
        var listing = new AqwaListing();
        foreach (var row in ProgramText.Rows(file).Select(listing.WithNumbersParted).Where(listing.Follow).Limited(file))
            listing.Rows.Add(new AqwaRow(listing.structure!.Value, listing.isByPeriod!.Value, row));
        return listing;
    }

    /// <summary>The unit of length in which the acceleration of gravity has this value; null where there is none.</summary>
    private static double? MetresByGravity(double gravity) => LengthUnits.Select(Units.MetresIn)
        .FirstOrDefault(metres => Math.Abs(gravity * metres!.Value / Conventions.Gravity - 1) < GravityTolerance);

    /// <summary>A negative number may fill its column, and then touches the one before.</summary>
    private Row WithNumbersParted(Row row) =>
        isByPeriod is null ? row : row with { Cells = [.. row.Cells.SelectMany(cell => BeforeMinus().Split(cell))] };

    /// <summary>Keeps track of the page and the table, and tells whether the row holds motion RAOs.</summary>
    private bool Follow(Row row)
    {
        // A 1 on a line of its own tells the printer to start a page.
        if (row.IsComment || row.Text == "1")
            return false;
        if (row.IsData())
        {
            tableHasRows = true;
            return structure is not null && isByPeriod is not null;
        }

        if (Title().Match(row.Text) is { Success: true } title)
        {
            isByPeriod = title.Groups["period"].Success;
            tableHasRows = false;
        }
        else if (row.Text.Contains("* * * * ", StringComparison.Ordinal))
        {
            var page = StructurePage().Match(string.Concat(row.Cells));
            structure = int.TryParse(page.Groups["number"].Value, out var number) ? number : null;
            isByPeriod = null;
        }
        else if (tableHasRows && !ColumnHeader().IsMatch(row.Text))
        {
            isByPeriod = null;
        }

        ReadSettings(row.Text);
        return false;
    }

    private void ReadSettings(string text)
    {
        if (Numbers.TryParse(Gravity().Match(text).Groups["value"].Value, out var gravity))
            MetresInUnit = MetresByGravity(gravity) ?? MetresInUnit;
        MetresInUnit ??= Units.MetresIn(UnitSystem().Match(text).Groups["length"].Value);
        if (Numbers.TryParse(Speed().Match(text).Groups["value"].Value, out var speed) && speed != 0)
            ForwardSpeed = speed;
    }

    // The tables of velocities and accelerations have VEL or ACC before the same title.
    [GeneratedRegex(@"^R\.A\.O\.S-VARIATION WITH WAVE ((?<period>PERIOD)|DIRECTION)")]
    private static partial Regex Title();

    [GeneratedRegex(@"HYDRODYNAMICPARAMETERSFORSTRUCTURE(?<number>\d+)")]
    private static partial Regex StructurePage();

    [GeneratedRegex(@"^(PERIOD FREQ|\(SECS\)|---)")]
    private static partial Regex ColumnHeader();

    [GeneratedRegex(@"ACCELERATION DUE TO GRAVITY[ .=]* (?<value>\d\S*)")]
    private static partial Regex Gravity();

    [GeneratedRegex(@"Unit System ?:.* (?<length>\w+) \[")]
    private static partial Regex UnitSystem();

    [GeneratedRegex(@"FORWARD SPEED[ .]*[=:] ?(?<value>-?\d\S*)")]
    private static partial Regex Speed();

    [GeneratedRegex(@"(?<=\d)(?=-\d)")]
    private static partial Regex BeforeMinus();
}
