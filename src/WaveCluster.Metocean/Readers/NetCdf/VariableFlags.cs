using WaveCluster.Metocean.Readers.Records;

namespace WaveCluster.Metocean.Readers.NetCdf;

/// <summary>The quality flag that a NetCDF file ties to one of its variables, and what it did to that variable's values.</summary>
internal sealed class VariableFlags
{
    private static readonly string[] BadWords = ["bad", "fail", "failed", "missing", "erroneous", "invalid"];
    private static readonly string[] DoubtfulWords = ["suspect", "suspicious", "questionable", "doubtful", "spike", "inconsistent", "poor"];

    /// <summary>Where a file gives no meanings, those of OceanSITES are assumed: 3 and 4 are bad, and 9 is missing.</summary>
    private static readonly double[] UsuallyBad = [3, 4, 9];

    private readonly double[] bad;
    private readonly double[] doubtful = [];
    private readonly bool hasMeanings;
    private readonly SortedDictionary<double, (long Count, double Largest)> tally = [];

    private VariableFlags(Variable flag, Variable judged)
    {
        Flag = flag;
        Judged = judged;
        var meanings = flag.Text("flag_meanings").ToLowerInvariant().Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var values = flag.Numbers("flag_values");
        double[] Meaning(string[] words) => [.. values.Where((_, i) => meanings[i].Split('_').Intersect(words).Any())];
        hasMeanings = values.Length > 0 && values.Length == meanings.Length;
        bad = hasMeanings ? Meaning(BadWords) : UsuallyBad;
        if (hasMeanings)
            doubtful = [.. Meaning(DoubtfulWords).Except(bad)];
    }

    public Variable Flag { get; }

    public Variable Judged { get; }

    /// <summary>Null where the variable has none.</summary>
    public static VariableFlags? Of(Variable variable, NetCdfFile source)
    {
        string[] names = [variable.Name + "_QC", variable.Name + "_quality_control", .. variable.Text("ancillary_variables").Split(' ')];
        var flag = names.Select(source.Find).OfType<Variable>().FirstOrDefault(candidate =>
            candidate.Dimensions.SequenceEqual(variable.Dimensions) && candidate.Shape.SequenceEqual(variable.Shape)
            && (candidate.Name.EndsWith("qc", StringComparison.OrdinalIgnoreCase) || candidate.Numbers("flag_values").Length > 0));
        return flag is null ? null : new VariableFlags(flag, variable);
    }

    /// <summary>Counts a value, and says whether its flag rules it out.</summary>
    public bool RulesOut(double flag, double value)
    {
        if (double.IsNaN(flag))
            return false;
        var (count, largest) = tally.GetValueOrDefault(flag, (0, value));
        tally[flag] = (count + 1, Math.Max(largest, value));
        return bad.Contains(flag);
    }

    public void Write(InputFile file, AccountBuilder account)
    {
        var removed = tally.Where(entry => bad.Contains(entry.Key)).Sum(entry => entry.Value.Count);
        if (removed > 0)
            account.Note(file, $"values of {FileBytes.Quote(Judged.Name)} left out for their quality flags: {removed:N0}.");

        var isGuessed = !hasMeanings && (tally.Count > 1 || removed > 0);
        if (!isGuessed && !doubtful.Any(tally.ContainsKey))
            return;

        var counts = tally.Select(entry =>
            $"{entry.Key} in {entry.Value.Count:N0} (up to {entry.Value.Largest:0.##}{(bad.Contains(entry.Key) ? ", left out" : "")})");
        account.Warn(
            "flags_doubtful",
            (isGuessed ? $"{file.ShortName()} does not say what its quality flags mean" : $"{file.ShortName()} flags values as suspect")
            + $", and they were kept unless shown otherwise here. {FileBytes.Quote(Flag.Name)} of {FileBytes.Quote(Judged.Name)} is "
            + $"{Wording.Some([.. counts], LabelTally.LabelsListed)}.",
            "State the values to keep: `columns: {flag: NAME, good: [VALUE]}`.");
    }
}
