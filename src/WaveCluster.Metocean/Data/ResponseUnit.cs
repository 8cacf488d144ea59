using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Data;

/// <summary>A unit of a motion, a load or a stress that can be converted into others of its kind.</summary>
/// <param name="Symbol">As it was written.</param>
internal sealed record ResponseUnit(string Symbol, Measure Measure)
{
    private const string PerMetre = "/m";

    public bool IsOfStress => Measure.Dimension == Dimension.Pressure;

    /// <summary>Null for any other unit.</summary>
    public static ResponseUnit? Of(string text)
    {
        var measure = Measure.OfLoad(text) ?? Measure.Of(text);
        return measure is null or { Dimension: Dimension.Time or Dimension.Speed or Dimension.Temperature } ? null : new(text, measure);
    }

    /// <summary>
    /// The unit of the response whose RAO has this in its header, where "/m" may go without saying. It may not after a length, since "ft"
    /// is as likely to mean feet for each foot.
    /// </summary>
    public static ResponseUnit? OfHeader(string text) =>
        OfAmplitude(text) ?? (Of(text) is { Measure.Dimension: not Dimension.Length } bare ? bare : null);

    /// <summary>The unit of the response whose RAO is in one such as "MPa/m". Null where that is not for a metre of wave.</summary>
    public static ResponseUnit? OfAmplitude(string text)
    {
        var compact = text.Replace(" ", "", StringComparison.Ordinal);
        return compact.EndsWith(PerMetre, StringComparison.Ordinal) ? Of(compact[..^PerMetre.Length]) : null;
    }

    /// <summary>What turns a value in this unit into one in another. Null where that is of another kind.</summary>
    public double? FactorTo(ResponseUnit other) => Measure.Dimension == other.Measure.Dimension ? Measure.Size / other.Measure.Size : null;
}
