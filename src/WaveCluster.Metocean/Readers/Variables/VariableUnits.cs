using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>The units that a study may state for a variable whose own unit is fixed.</summary>
internal static class VariableUnits
{
    /// <summary>Whether a unit is known, and can be converted to the variable's.</summary>
    public static bool Fits(string unit, Variable variable) =>
        Measure.Of(unit) is { } measure && measure.Dimension == Measure.Of(variable.Unit)?.Dimension;

    /// <summary>The commonest that fit, as a message lists them.</summary>
    public static string ExamplesFor(Variable variable) => Measure.Of(variable.Unit)?.Dimension switch
    {
        Dimension.Speed => "m/s, cm/s, ft/s, knots, km/h, mph",
        Dimension.Length => "m, cm, mm, ft",
        Dimension.Angle => "deg, rad",
        _ => variable.Unit,
    };
}
