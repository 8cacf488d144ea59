using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Studies.Modifiers;

/// <summary>Doubts about spectra that are taken from a record's rows, as the total sea shows them.</summary>
internal static class SpectrumReview
{
    /// <summary>The share of the sea states that may lack their spectrum without a warning.</summary>
    private const double AllowedLoss = 0.05;

    /// <summary>The share by which the parts' Hs may differ from the total's. It moves a fatigue damage by 15% or more.</summary>
    private const double AllowedDifference = 0.05;

    /// <summary>Heights are compared by their means to this power, since the high seas carry every result.</summary>
    private const double Power = 4;

    /// <summary>None for a view that takes no spectra from the rows.</summary>
    public static IEnumerable<Caveat> Of(SiteRecord record, RecordView view)
    {
        var hasParts = view.HasSpectraOfParts;
        if (!hasParts && !view.NeedsMeasuredSpectra)
            yield break;

        var ofSpectraAlone = hasParts
            ? RecordView.Waves.Needing(Variable.HsWindSea, Variable.HsSwell)
            : RecordView.Waves with { NeedsMeasuredSpectra = true };
        var loss = 1 - (double)record.Read(ofSpectraAlone).Value.Count / record.Read(RecordView.Waves).Value.Count;
        if (loss > AllowedLoss)
            yield return Lacking(loss, hasParts);

        if (hasParts && PartsOverTotal(record.Read(view).Value.Table) is var ratio && Math.Abs(ratio - 1) > AllowedDifference)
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

    private static Caveat Lacking(double loss, bool hasParts) => new Caveat(
        "sea_states_lack_spectrum",
        $"{100 * loss:0}% of the record's sea states have no {(hasParts ? "Hs of the wind sea or of the swell" : "measured spectrum")}, "
        + "and are left out with their time. If they are calmer or rougher than the rest, the result is biased.",
        hasParts
            ? "If an empty cell means that there is no such part, write 0 there. Otherwise compare with 'type: jonswap'."
            : "Compare with 'type: jonswap', which takes them all.");

    private static Caveat Differing(double ratio) => new Caveat(
        "parts_differ_from_total",
        $"In the high seas, the wind sea and the swell together have {100 * ratio:0}% of the total Hs. An RAO meets the parts alone.",
        "Check their columns, units and largest values. A correction of hs under site.variables must be made to both parts too.");
}
