using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;

namespace WaveCluster.Studies.Responses;

/// <summary>What a study multiplies an RAO by: its <c>factor</c>, and what turns the file's unit into its <c>unit</c>.</summary>
/// <param name="Unit">Empty where the study states none.</param>
internal sealed record RaoScaling(double? Factor, string Unit)
{
    /// <summary>A factor within this share of the conversion, such as 57.3 for radians to degrees, is meant as the conversion.</summary>
    private const double NearConversion = 0.01;

    /// <summary>Null for a unit that only labels. Some studies write that of the amplitudes, such as deg/m.</summary>
    private ResponseUnit? Wanted => ResponseUnit.Of(Unit) ?? ResponseUnit.OfAmplitude(Unit);

    public Rao Apply(Rao rao)
    {
        var conversion = IsConversion(rao) ? null : ConversionOf(rao);
        return rao.Times((Factor ?? 1) * (conversion ?? 1));
    }

    /// <summary>Where the study states neither a unit nor a factor, a motion keeps the unit that its file gives it.</summary>
    public string UnitOfResults(Rao rao) => Unit == "" && Factor is null && rao.Unit is not null ? rao.ResponseUnit!.Symbol : Unit;

    public ReadingAccount Account(Rao rao, string fileName)
    {
        if (ConversionOf(rao) is { } conversion)
        {
            var how = IsConversion(rao) ? "by 'factor' alone" : $"by {conversion:G6}";
            string[] notes = conversion == 1 ? [] : [$"The RAO is converted from {rao.ResponseUnit!.Symbol} to {Unit} {how}."];
            return new ReadingAccount(notes, []);
        }

        return new ReadingAccount([], Doubt(rao, fileName) is { } doubt ? [doubt] : []);
    }

    /// <summary>Null where either unit is unknown, or they are of different kinds.</summary>
    private double? ConversionOf(Rao rao) => Wanted is { } wanted ? rao.ResponseUnit?.FactorTo(wanted) : null;

    private bool IsConversion(Rao rao) => Factor / ConversionOf(rao) is > 1 - NearConversion and < 1 + NearConversion;

    /// <summary>
    /// A factor may turn a rotation into a length or a stress, but a label cannot. A file that states no unit is judged in the study's.
    /// </summary>
    private Caveat? Doubt(Rao rao, string fileName)
    {
        if (rao.ResponseUnit is not { } own)
            return MotionUnit.Of(Unit)?.Judge(Apply(rao), fileName);

        return Factor is not null || Wanted is null ? null : new Caveat(
            "rao_unit_differs",
            $"The results are labelled {Unit}, but {fileName} is in {own.Symbol} for each metre, which cannot be converted into that.",
            "Correct `unit`, check `mode`, or give the `factor` that turns the one into the other.");
    }
}
