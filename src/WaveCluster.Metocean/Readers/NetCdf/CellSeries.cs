using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers.NetCdf;

/// <summary>
/// The time series of variables at one cell, with quality flags applied and any further dimension, such as depth, folded away.
/// </summary>
internal sealed class CellSeries(InputFile file, NetCdfFile source, TimeAxis time, Grid grid, int cell, AccountBuilder account)
{
    private const int MostLevels = 200;

    private static readonly string[] BadWords = ["bad", "fail", "failed", "missing", "erroneous", "invalid"];

    /// <summary>How many values their quality flags have ruled out.</summary>
    public int Flagged { get; private set; }

    /// <summary>At each time, the value of the first level that has one.</summary>
    public double[] Read(Variable variable, long start, int length)
    {
        var levels = variable.Dimensions.Where(
            d => d != time.Dimension && !grid.Dimensions.Contains(d) && variable.Length(d) != 1).ToList();
        if (levels.Count > 1 || (levels.Count == 1 && variable.Length(levels[0]) > MostLevels) || !IsOnTheGrid(variable))
        {
            throw file.Fault(
                null,
                $"{FileBytes.Quote(variable.Name)} runs over {FileBytes.QuoteAll(variable.Dimensions)}, "
                + "which is not one time series for each place.",
                "Name another variable under `columns`, or cut one series out of the file.");
        }

        var result = new double[length];
        result.AsSpan().Fill(double.NaN);
        var flags = FlagsOf(variable);
        var bad = flags is null ? [] : BadFlags(flags);
        for (var level = 0; level < (levels.Count == 0 ? 1 : variable.Length(levels[0])); level++)
        {
            Cancellation.ThrowIfRequested();

            // A variable may have been written for fewer times than the file has.
            var stored = Math.Clamp(variable.Length(time.Dimension ?? "") - start, 0, length);
            (long, long) Range(string d) => d == time.Dimension ? (start, stored) : (levels.Contains(d) ? level : grid.IndexOf(cell, d), 1);
            var values = variable.Read(Range);
            var quality = flags?.Read(Range);
            for (var i = 0; i < Math.Min(values.Length, length); i++)
            {
                if (double.IsNaN(values[i]))
                    continue;
                if (quality is not null && bad.Contains(quality[i]))
                    Flagged++;
                else if (double.IsNaN(result[i]))
                    result[i] = Math.Round(values[i], 6);
                else if (Math.Abs(result[i] - values[i]) > 1e-5)
                    WarnOfLevels(variable, levels[0]);
            }
        }

        return result;
    }

    // The meanings are the file's own, or else those of OceanSITES and Copernicus: 3 and 4 are bad, 9 is missing.
    private static double[] BadFlags(Variable flags)
    {
        var meanings = flags.Text("flag_meanings").ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var values = flags.Numbers("flag_values");
        return values.Length == 0 || values.Length != meanings.Length
            ? [3, 4, 9]
            : [.. values.Where((_, i) => meanings[i].Split('_').Intersect(BadWords).Any())];
    }

    private bool IsOnTheGrid(Variable variable) =>
        variable.Dimensions.Distinct().Count() == variable.Dimensions.Length
        && (time.Length == 1 || variable.Dimensions.Contains(time.Dimension))
        && grid.Dimensions.All(dimension => grid.IndexOf(grid.Count - 1, dimension) + 1 == variable.Length(dimension));

    private Variable? FlagsOf(Variable variable) =>
        new[] { variable.Name + "_QC" }.Concat(variable.Text("ancillary_variables").Split(' '))
            .Select(source.Find)
            .FirstOrDefault(flags => flags is not null && flags.Dimensions.SequenceEqual(variable.Dimensions)
                && flags.Shape.SequenceEqual(variable.Shape)
                && (flags.Name.EndsWith("qc", StringComparison.OrdinalIgnoreCase) || flags.Numbers("flag_values").Length > 0));

    private void WarnOfLevels(Variable variable, string dimension) => account.Warn(
        "several_levels",
        $"{FileBytes.Quote(variable.Name)} has several values at one time, along {FileBytes.Quote(dimension)}; the first was taken.",
        "Cut the series that you want out of the file.");
}
