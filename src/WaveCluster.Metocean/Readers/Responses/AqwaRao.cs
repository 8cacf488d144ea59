using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// The motion RAOs of an AQWA listing. A row gives period, frequency and direction, and then the amplitude and phase of six modes.
/// Rotations are in degrees for each of the run's units of length.
/// </summary>
internal static partial class AqwaRao
{
    /// <summary>An amplitude and a phase for each mode. A full row has the period, the frequency and the direction before them.</summary>
    private const int ValueColumns = 2 * RaoModes.PerBody, FullRow = 3 + ValueColumns;

    /// <summary>The period is printed to two decimals, and the frequency to three.</summary>
    private const double PeriodRounding = 0.01, FrequencyRounding = 0.001;

    public static bool IsMarker(Row row) => !row.IsComment && Marker().IsMatch(row.Text);

    public static RaoPoints Read(RaoRequest request)
    {
        var listing = AqwaListing.Read(request.File);

        // Both kinds of table hold the same numbers.
        var byPeriod = listing.Rows.Exists(row => row.IsByPeriod);
        var sets = Sets(listing.Rows.Where(row => row.IsByPeriod == byPeriod), request);
        if (sets.Count == 0)
        {
            throw request.File.Fault(
                null,
                "This AQWA file has no table headed R.A.O.S-VARIATION WITH WAVE PERIOD/FREQUENCY or DIRECTION.",
                "Give the .LIS listing of a diffraction run (AQWA-LINE) that prints its RAOs.");
        }

        var (name, entries) = sets.GetAt(request.Body(sets.Keys.ToList()));
        var mode = request.ModeOfBody(RaoModes.All);
        var unit = RaoModes.IsRotation(mode) ? MotionUnit.Degrees : MotionUnit.Metres;
        if (RaoModes.IsRotation(mode) && listing.MetresInUnit is null)
        {
            request.WarnOfUnit(
                "does not show its unit of length; its rotations were read as degrees for each metre of wave amplitude.",
                "Give the whole listing, whose value of gravity shows the unit.");
        }

        request.WarnOfForwardSpeed(listing.ForwardSpeed);
        var metres = RaoModes.IsRotation(mode) ? listing.MetresInUnit ?? 1 : 1;
        double Amplitude(Row row) => request.Number(row, row.Cells.Length - ValueColumns + 2 * (mode - 1), "amplitude") / metres;
        var points = entries.Select(pair => new RaoPoint(pair.Value.Line, pair.Key.Frequency, pair.Key.Heading, Amplitude(pair.Value)));
        return new RaoPoints([.. points], RaoAxis.RadPerS, $"AQWA {name}, {RaoModes.Describe(mode, unit)}")
        {
            Program = RaoProgram.Aqwa,
            Unit = unit,
        };
    }

    /// <summary>The rows of each structure. Where a listing prints a structure's RAOs again, those are a set of their own.</summary>
    private static OrderedDictionary<string, OrderedDictionary<Wave, Row>> Sets(IEnumerable<AqwaRow> rows, RaoRequest request)
    {
        var sets = new OrderedDictionary<string, OrderedDictionary<Wave, Row>>();
        var printings = new Dictionary<(int Structure, Wave Wave), int>();
        Wave? above = null;
        foreach (var row in rows)
        {
            var wave = WaveOf(row, above, request);
            above = wave;
            var printing = printings.GetValueOrDefault((row.Structure, wave)) + 1;
            printings[(row.Structure, wave)] = printing;
            var name = printing == 1 ? $"structure {row.Structure}" : $"structure {row.Structure} set {printing}";
            sets.TryAdd(name, []);
            sets[name].Add(wave, row.Row);
        }

        return sets;
    }

    /// <summary>What stays the same down a table is printed only in its first row.</summary>
    private static Wave WaveOf(AqwaRow source, Wave? above, RaoRequest request)
    {
        var row = source.Row;

        // Two numbers that have run together would shift the columns. Asterisks stand for one that is too large to print.
        if (Array.Find(row.Cells, cell => !Numbers.IsNumber(cell) && cell.Trim('*').Length > 0) is { } broken)
            throw request.File.Fault(row.Line, $"{Wording.Quote(broken)} is not a number.", "Correct the row.");
        if (row.Cells.Length == FullRow)
            return new Wave(Frequency(row, request), request.Number(row, 2, "direction"));

        var shortRow = source.IsByPeriod ? FullRow - 1 : FullRow - 2;
        if (row.Cells.Length != shortRow || above is not { } last)
            throw ProgramText.WrongWidth(request.File, row, above is null ? $"{FullRow}" : $"{shortRow} or {FullRow}");
        return source.IsByPeriod
            ? last with { Frequency = Frequency(row, request) }
            : last with { Heading = request.Number(row, 0, "direction") };
    }

    /// <summary>The period and the frequency must agree, which shows that no column has slipped.</summary>
    private static double Frequency(Row row, RaoRequest request)
    {
        var period = request.Number(row, 0, "period");
        var frequency = request.Number(row, 1, "frequency");
        return Math.Abs(period * frequency - Math.Tau) <= PeriodRounding * frequency + FrequencyRounding * period
            ? frequency
            : throw request.File.Fault(
                row.Line, $"The period {period} s does not go with the frequency {frequency} rad/s.", "Check that the file is whole.");
    }

    [GeneratedRegex(@"R\.A\.O\.S-VARIATION WITH WAVE|^JOB (\w+ )?(LINE|LIBR|FER|DRIF|NAUT)\b|^\*{9}1\*{9}2|\* File generated by Aqwa")]
    private static partial Regex Marker();

    private readonly record struct Wave(double Frequency, double Heading);
}
