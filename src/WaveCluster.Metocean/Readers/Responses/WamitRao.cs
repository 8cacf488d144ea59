using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>WAMIT's motion output: period, heading, mode, modulus, phase, real part and imaginary part on each line.</summary>
internal static class WamitRao
{
    public static readonly string[] Modes = ["surge", "sway", "heave", "roll", "pitch", "yaw"];

    /// <summary>Null where the table has another layout.</summary>
    public static RaoPoints? Read(Table table, RaoOptions options)
    {
        var rows = table.Rows.Where(row => !row.IsComment).SkipWhile(row => !Numbers.IsNumber(row[0])).ToList();
        if (rows.Count == 0 || !rows.Take(12).All(IsWamitLine))
            return null;

        var file = table.File;
        if (rows.Find(row => !IsWamitLine(row)) is { } broken)
            throw file.Fault(broken.Line, "The line does not have WAMIT's seven numbers.", "Check that the file is whole.");

        int ModeOf(Row row) => (int)table.Number(row, 2, "mode");
        var modes = rows.Select(ModeOf).Distinct().Order().ToList();
        var mode = options.Mode ?? (modes.Count == 1 ? modes[0] : 0);
        if (!modes.Contains(mode))
        {
            throw file.Fault(
                null,
                $"The file holds the modes {string.Join(", ", modes.Take(24))}.",
                "Set `mode` to one of them: 1 to 6 are surge, sway, heave, roll, pitch and yaw.");
        }

        var name = Modes[(mode - 1) % 6];
        var rotation = (mode - 1) % 6 >= 3;
        if (rotation && options.LengthScale is not > 0)
        {
            throw file.Fault(
                null, $"WAMIT gives {name} multiplied by its length scale.", "Set `length_scale` to the run's ULEN, in metres.");
        }

        // Periods of 0 and -1 stand for the limits of infinite and zero frequency.
        var scale = rotation ? options.LengthScale!.Value : 1;
        var points = rows.Where(row => ModeOf(row) == mode)
            .Select(
                row => new RaoPoint(
                    row.Line, table.Number(row, 0, "period"), table.Number(row, 1, "heading"), table.Number(row, 3, "modulus") / scale))
            .Where(point => point.Abscissa > 0);
        return new RaoPoints(
            [.. points], options.Axis ?? RaoAxis.Period, "deg", $"WAMIT mode {mode} ({name}, {(rotation ? "rad/m" : "m/m")})");
    }

    public static bool IsWamitLine(Row row)
    {
        var numbers = Array.ConvertAll(row.Cells, cell => Numbers.TryParse(cell, out var value) ? value : double.NaN);
        return numbers is [_, _, >= 1 and < 1000 and var mode, var modulus, _, var real, var imaginary] && mode % 1 == 0
            && Math.Abs(double.Hypot(real, imaginary) - modulus) <= 0.01 * modulus + 1e-4;
    }
}
