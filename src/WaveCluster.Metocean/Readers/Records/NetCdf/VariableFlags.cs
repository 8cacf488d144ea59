using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>The quality flag that a NetCDF file ties to one of its variables, and what it did to that variable's values.</summary>
internal sealed class VariableFlags
{
    private static readonly string[] BadWords = ["bad", "fail", "failed", "missing", "erroneous", "invalid"];
    private static readonly string[] DoubtfulWords = ["suspect", "suspicious", "questionable", "doubtful", "spike", "inconsistent", "poor"];

    /// <summary>Where a file gives no meanings, those of OceanSITES are assumed: 3 and 4 are bad, and 9 is missing.</summary>
    private static readonly double[] UsuallyBad = [3, 4, 9];

    private readonly double[] doubtful = [];
    private readonly bool hasMeanings;
    private readonly FlagTally<double> tally;

    private VariableFlags(NetCdfVariable flag, NetCdfVariable judged)
    {
        Flag = flag;
        Judged = judged;
        var meanings = flag.Text("flag_meanings").ToLowerInvariant().Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var values = flag.Numbers("flag_values");
        double[] ValuesMeaning(string[] words) => [.. values.Where((_, i) => meanings[i].Split('_').Intersect(words).Any())];
        hasMeanings = values.Length > 0 && values.Length == meanings.Length;
        var bad = hasMeanings ? ValuesMeaning(BadWords) : UsuallyBad;
        tally = new FlagTally<double>(value => !bad.Contains(value));
        if (hasMeanings)
            doubtful = [.. ValuesMeaning(DoubtfulWords).Except(bad)];
    }

    public NetCdfVariable Flag { get; }

    public NetCdfVariable Judged { get; }

    /// <summary>Null where the variable has none.</summary>
    public static VariableFlags? Of(NetCdfVariable variable, NetCdfFile source)
    {
        string[] names = [variable.Name + "_QC", variable.Name + "_quality_control", .. variable.Text("ancillary_variables").Split(' ')];
        var flag = names.Select(source.Find).OfType<NetCdfVariable>().FirstOrDefault(candidate =>
            candidate.Dimensions.SequenceEqual(variable.Dimensions) && candidate.Shape.SequenceEqual(variable.Shape)
            && (candidate.Name.EndsWith("qc", StringComparison.OrdinalIgnoreCase) || candidate.Numbers("flag_values").Length > 0));
        return flag is null ? null : new VariableFlags(flag, variable);
    }

    /// <summary>Counts a value, and says whether its flag rules it out.</summary>
    public bool RulesOut(double flag, double value)
    {
        if (double.IsNaN(flag))
            return false;
        var count = tally.CountOf(flag);
        count.Add(value);
        return !count.IsKept;
    }

    public void Write(InputFile file, AccountBuilder account)
    {
        var removed = tally.Removed;
        if (removed > 0)
            account.Note(file, $"values of {Wording.Quote(Judged.Name)} left out for their quality flags: {removed:N0}.");

        var isGuessed = !hasMeanings && (tally.Used.Count() > 1 || removed > 0);
        if (!isGuessed && !tally.Used.Any(count => doubtful.Contains(count.Flag)))
            return;

        var counts = tally.List(count => count.Flag, count => $"{count.Flag} in {count.Count:N0} (up to {count.Largest:0.##}{count.Fate})");
        account.Warn(
            "flags_doubtful",
            (isGuessed ? $"{file.ShortName()} does not say what its quality flags mean" : $"{file.ShortName()} flags values as suspect")
            + $", and they were kept unless shown otherwise here. {Wording.Quote(Flag.Name)} of {Wording.Quote(Judged.Name)} is "
            + $"{counts}.",
            "State the values to keep: `columns: {flag: NAME, good: [VALUE]}`.");
    }
}
