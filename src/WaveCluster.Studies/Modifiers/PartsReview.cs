using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Studies.Modifiers;

/// <summary>Doubts about spectra that are made of a record's wind sea and swell, as the total sea shows them.</summary>
internal static class PartsReview
{
    /// <summary>The share of the sea states that may lack their spectrum without a warning.</summary>
    private const double AllowedLoss = 0.05;

    /// <summary>The share by which the parts' Hs may differ from the total's. It moves a fatigue damage by 15% or more.</summary>
    private const double AllowedDifference = 0.05;

    /// <summary>Heights are compared by their means to this power, since the high seas carry every result.</summary>
    private const double Power = 4;

    /// <summary>None for a view that has no such spectra.</summary>
    public static IEnumerable<Caveat> Of(SiteRecord record, RecordView view)
    {
        if (!view.HasSpectraOfParts)
            yield break;

        var withParts = RecordView.Waves.Needing(Variable.HsWindSea, Variable.HsSwell);
        var loss = 1 - (double)record.Read(withParts).Value.Count / record.Read(RecordView.Waves).Value.Count;
        if (loss > AllowedLoss)
            yield return Lacking(loss);

        var ratio = PartsOverTotal(record.Read(view).Value.Table);
        if (Math.Abs(ratio - 1) > AllowedDifference)
            yield return Differing(ratio);
    }

    /// <summary>NaN where the total sea is always calm.</summary>
    private static double PartsOverTotal(RecordTable rows)
    {
        var windSea = rows[Variable.HsWindSea].Span;
        var swell = rows[Variable.HsSwell].Span;
        var total = rows[Variable.Hs].Span;
        double ofParts = 0, ofTotal = 0;
        for (var row = 0; row < rows.Count; row++)
        {
            ofParts += Math.Pow(double.Hypot(windSea[row], swell[row]), Power);
            ofTotal += Math.Pow(total[row], Power);
        }

        return ofTotal > 0 ? Math.Pow(ofParts / ofTotal, 1 / Power) : double.NaN;
    }

    private static Caveat Lacking(double loss) => new Caveat(
        "sea_states_lack_spectrum",
        $"{100 * loss:0}% of the record's sea states have no Hs of the wind sea or of the swell, "
        + "and are left out with their time. If they are calmer or rougher than the rest, the result is biased.",
        "If an empty cell means that there is no such part, write 0 there. Otherwise compare with 'type: jonswap'.");

    private static Caveat Differing(double ratio) => new Caveat(
        "parts_differ_from_total",
        $"In the high seas, the wind sea and the swell together have {100 * ratio:0}% of the total Hs. An RAO meets the parts alone.",
        "Check their columns, units and largest values. A correction of hs under site.variables must be made to both parts too.");
}
