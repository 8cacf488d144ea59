using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>A response whose two parameters the user states: location and scale of a Gumbel, or scale and shape of Weibull peaks.</summary>
/// <param name="law">Gumbel or Weibull.</param>
/// <param name="hours">The duration for which a Gumbel is stated.</param>
public abstract class ParametricResponse(Law law, double hours) : Response
{
    public sealed override Law Law => law;

    public static IReadOnlyList<string> ParameterNames(Law law) => law == Law.Gumbel ? ["location", "scale"] : ["scale", "shape"];

    public sealed override ShortTerm In(SeaState sea)
    {
        var (first, second) = Parameters(sea);
        if (double.IsFinite(first + second))
        {
            if (law == Law.Gumbel && second >= 0)
            {
                return ShortTerm.Gumbel(first, second, sea.Seconds / (Conventions.SecondsPerHour * hours));
            }

            if (law != Law.Gumbel && first >= 0 && second > 0) return ShortTerm.Peaks(first, second, sea.Seconds / sea.Tz);
        }

        var names = ParameterNames(law);
        static string Show(double value) => double.IsFinite(value) ? $"{value:G4}" : "undefined";
        throw new NotComputableException(
            $"At {sea} the response's {names[0]} is {Show(first)} and its {names[1]} {Show(second)}. "
            + "Keep both finite, the scale at or above 0 and a shape above 0, in every sea state.");
    }

    protected abstract (double First, double Second) Parameters(SeaState sea);
}

/// <summary>Parameters that are functions of the sea state.</summary>
public sealed class FormulaResponse(Law law, Formula first, Formula second, double hours = 3) : ParametricResponse(law, hours)
{
    /// <summary>See <see cref="Formula.Length"/>.</summary>
    internal int Length => first.Length + second.Length;

    protected override (double First, double Second) Parameters(SeaState sea) => (first.At(sea), second.At(sea));
}

/// <summary>Parameters on a grid: bilinear within it, and constant beyond its edges.</summary>
public sealed class TableResponse(Law law, ParameterTable table, double hours = 3) : ParametricResponse(law, hours)
{
    private readonly double[] heights = [.. table.Hs], periods = [.. table.Tp], first = [.. table.Values[0]], second = [.. table.Values[1]];

    public override Caveat StretchCaveat { get; } = new(
        "table_edge",
        "The result rests on sea states beyond the edge of the response table, where its parameters were held constant.",
        "Extend the table to the sea states that the contribution map shows.");

    public override bool IsStretched(SeaState sea) => Beyond(heights, sea.Hs) || Beyond(periods, sea.Tp);

    protected override (double First, double Second) Parameters(SeaState sea)
    {
        var (row, column) = (Interpolation.Locate(heights, sea.Hs), Interpolation.Locate(periods, sea.Tp));
        double Along(double[] values, int at) =>
            double.Lerp(values[at * periods.Length + column.Below], values[at * periods.Length + column.Above], column.Share);
        double Across(double[] values) => double.Lerp(Along(values, row.Below), Along(values, row.Above), row.Share);
        return (Across(first), Across(second));
    }

    private static bool Beyond(double[] knots, double x) => knots.Length > 1 && (x < knots[0] || x > knots[^1]);
}
