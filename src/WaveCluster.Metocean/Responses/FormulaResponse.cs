namespace WaveCluster.Metocean.Responses;

/// <summary>Parameters that are functions of the sea state.</summary>
public sealed class FormulaResponse(Law law, Formula first, Formula second, double hours = 3) : ParametricResponse(law, hours)
{
    /// <summary>See <see cref="Formula.Length"/>.</summary>
    internal int Length => first.Length + second.Length;

    protected override (double First, double Second) Parameters(SeaState sea) => (first.At(sea), second.At(sea));
}
