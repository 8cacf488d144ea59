using WaveCluster.Formats;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>Doubts the zeros of a record, which count as observed time although many providers write 0 for no value.</summary>
internal static class CalmReview
{
    /// <summary>Fewer zeros than this share lower the rates by too little to matter.</summary>
    private const double Noticeable = 0.02;

    public static void Write(ReadOnlySpan<double> hs, AccountBuilder account)
    {
        var zeros = Scan.CountZeros(hs);
        if (zeros <= Noticeable * hs.Length)
            return;
        account.Warn(
            "many_calms",
            $"{zeros:N0} rows ({Wording.Percent((double)zeros / hs.Length)}) have an Hs of 0, and count as observed calms.",
            "If 0 stands for no value, the rates are too low by that share: set `columns: {missing: [0]}`.");
    }
}
