using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Responses;

/// <summary>A response whose two parameters the user states: location and scale of a Gumbel, or scale and shape of Weibull peaks.</summary>
/// <param name="law">Gumbel or Weibull.</param>
/// <param name="hours">The duration for which a Gumbel is stated. Above 0.</param>
public abstract class ParametricResponse(Law law, double hours) : Response
{
    private readonly Law law = law is Law.Gumbel or Law.Weibull ? law : throw Require.OutOfRange(nameof(law), law, "Gumbel or Weibull");
    private readonly double hours = Require.Positive(hours);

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

    /// <summary>In the order of <see cref="ParameterNames"/>.</summary>
    protected abstract (double First, double Second) Parameters(SeaState sea);
}
