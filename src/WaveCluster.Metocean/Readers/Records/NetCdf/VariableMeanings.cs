using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>What the variables of a NetCDF file hold, by their names, their attributes and their dimensions.</summary>
internal static class VariableMeanings
{
    /// <summary>Added to a rank for each further dimension, so that a plain time series comes before any better name.</summary>
    private const int RankOfDimension = 100;

    public static Meaning?[] OfAll(List<NetCdfVariable> variables)
    {
        var meanings = variables.Select(Of).ToArray();
        var plainHs = variables.Where((_, i) => meanings[i]?.Quantity == Quantity.Hs && HasTime(variables[i], variables))
            .MinBy(variable => LongDimensions(variable).Count());
        for (var i = 0; i < meanings.Length; i++)
        {
            if (meanings[i] is not { } meaning || plainHs is null)
                continue;

            // One value for each frequency is part of a spectrum, and no parameter of the whole sea.
            var further = LongDimensions(variables[i]).Except(plainHs.Dimensions).ToList();
            var lacking = LongDimensions(plainHs).Except(variables[i].Dimensions).Count();
            meanings[i] = further.Exists(IsSpectral) ? null
                : meaning with { Rank = meaning.Rank + RankOfDimension * (further.Count + lacking) };
        }

        return meanings;
    }

    private static IEnumerable<string> LongDimensions(NetCdfVariable variable) =>
        variable.Dimensions.Where(each => variable.Length(each) > 1);

    private static bool HasTime(NetCdfVariable variable, List<NetCdfVariable> all) =>
        all.Exists(other => other.Dimensions is [var only] && variable.Dimensions.Contains(only) && TimeAxis.CountsTime(other));

    private static bool IsSpectral(string dimension) =>
        ColumnName.WordsOf(dimension).Exists(word => word.Contains("freq", StringComparison.Ordinal) || word is "f" or "band" or "bands");

    /// <summary>The standard name decides, unless it is vaguer than a well-known short name. Null for flags and coordinates.</summary>
    private static Meaning? Of(NetCdfVariable variable)
    {
        if (variable.Numbers("flag_values").Length > 0 || variable.Dimensions.Contains(variable.Name) || variable.Dimensions.Length == 0)
            return null;

        var name = ColumnName.Of(variable.Name);
        var byName = Meaning.Of(name);
        var standard = variable.Text("standard_name");
        var longName = variable.Text("long_name");
        var byLongName = Meaning.Of(ColumnName.Of(longName));
        if (HasMisleadingStandardName(name) && (longName.Length == 0 || byLongName is not null))
            return byName;
        if (standard.StartsWith("sea_surface_wave", StringComparison.Ordinal))
            return Reconcile(Meaning.Of(ColumnName.Of(standard)), byName);
        if (standard.StartsWith("sea_", StringComparison.Ordinal) || standard.StartsWith("wind_", StringComparison.Ordinal))
            return null;

        var isWellKnown = byName is { Rank: Meaning.Exact, Quantity: not Quantity.UnnamedPeriod };
        return isWellKnown || longName.Length == 0 ? byName : byLongName ?? (byName is { IsVague: false } ? byName : null);
    }

    /// <summary>WAVEWATCH III gives the total sea's mean periods the standard names of wind waves, and NDBC's get those of swell.</summary>
    private static bool HasMisleadingStandardName(ColumnName name) =>
        name.Key is "t01" or "t02" or "t0m1" or "dpd" or "apd" or "dominantwpd" or "averagewpd";

    private static Meaning? Reconcile(Meaning? stated, Meaning? byName)
    {
        if (stated is not { } standard || byName is not { Quantity: not Quantity.UnnamedPeriod } known)
            return stated;
        if (standard.Quantity == Quantity.UnnamedPeriod)
            return known;
        return standard.Quantity == known.Quantity && !known.IsVague ? known : standard;
    }
}
