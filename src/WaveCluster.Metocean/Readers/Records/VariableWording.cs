using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>How an account speaks of a variable.</summary>
internal static class VariableWording
{
    /// <summary>As it stands in the middle of a sentence.</summary>
    public static string Noun(this Variable variable) =>
        Variable.OfWaves.Contains(variable) ? RecordVariable.Of(variable).Noun : variable.Name;

    /// <summary>A value with its unit.</summary>
    public static string Spell(this Variable variable, double value) => $"{value:0.##} {variable.Unit}".TrimEnd();
}
