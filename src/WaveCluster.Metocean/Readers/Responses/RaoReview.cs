using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>Warns of an RAO that cannot be right for the seas of any usual site.</summary>
internal static class RaoReview
{
    /// <summary>A range that holds less than this share of every usual sea's energy was hardly made for waves.</summary>
    private const double LeastEnergyShare = 0.1;

    /// <summary>From a storm in a sheltered sea to one in the open ocean.</summary>
    private static readonly double[] UsualPeakPeriods = [7, 9, 11, 13, 15];

    private static readonly Spectrum UsualSpectrum = Spectrum.Jonswap(Spectrum.UsualGamma);

    public static void Check(Rao rao, RaoRequest request)
    {
        var band = new RaoBand([.. rao.Frequencies], rao.LargestAmplitudes());
        var seas = Array.ConvertAll(UsualPeakPeriods, tp => (Tp: tp, Cover: band.Cover(UsualSpectrum, SeaOf(tp))));
        var missed = Array.FindAll(seas, sea => sea.Cover.MissesResponse);
        if (Array.TrueForAll(seas, sea => sea.Cover.EnergyShare < LeastEnergyShare))
        {
            request.Account.Warn(
                "rao_outside_waves",
                $"{request.Name} covers {band}, where seas with a Tp of {UsualPeakPeriods[0]} to {UsualPeakPeriods[^1]} s have hardly "
                + "any energy. Its frequencies may be in another unit, or at model scale.",
                RaoAxes.Remedy);
        }
        else if (missed.Length > 0)
        {
            var (tp, cover) = missed.MinBy(sea => sea.Cover.EnergyShare);
            request.Account.Warn(band.Misses(cover, $"a sea with a Tp of {tp} s"));
        }

        if (rao.Unit?.Judge(rao, request.Name) is { } absurd)
            request.Account.Warn(absurd);
    }

    /// <summary>Only shares of the sea are compared, so its height and duration do not matter.</summary>
    private static SeaState SeaOf(double tp) => UsualSpectrum.SeaState(hs: 1, tp, PeriodKind.Tp, seconds: 1);
}
