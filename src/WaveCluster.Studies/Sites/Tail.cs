using WaveCluster.Metocean.Data;

namespace WaveCluster.Studies.Sites;

/// <summary>
/// The end of a variable whose extremes are studied. The methods always look for the largest values, so they get the lower tail
/// negated. Their messages take numbers and words from here, and are then true of the variable itself.
/// </summary>
internal sealed record Tail(bool IsLower)
{
    public static Tail Upper { get; } = new(IsLower: false);

    public static Tail Lower { get; } = new(IsLower: true);

    public string Largest => IsLower ? "lowest" : "largest";

    public string Above => IsLower ? "below" : "above";

    public string Under => IsLower ? "above" : "under";

    /// <summary>The end of an interval that lies on the safe side.</summary>
    public string SafeEnd => IsLower ? "lower end" : "upper end";

    /// <summary>What an estimate is that errs on the unsafe side.</summary>
    public string TooMild => IsLower ? "too high" : "too low";

    public static Tail Of(RecordView view) => view.IsOfLowerTail ? Lower : Upper;

    /// <summary>Takes a value of the variable to what the methods work on, or back. Subtracting keeps 0 from becoming −0.</summary>
    public double Turn(double value) => IsLower ? 0 - value : value;

    /// <summary>A value that a method works on, as the variable has it: to three digits, and with its unit.</summary>
    public string Spell(double value, Variable variable) => $"{Turn(value):G3} {variable.Unit}".TrimEnd();
}
