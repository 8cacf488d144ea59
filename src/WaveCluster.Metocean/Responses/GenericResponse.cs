using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// Yao's (2014) family of platform responses: a Gumbel with mean c1·Hs^c2·(1 + cos^c3(2π(Tp − c4)/c5)) and a coefficient of variation
/// of c2·c6, stated for <paramref name="hours"/>. All but c3 and c4 are positive, and c3 is not negative.
/// </summary>
public sealed class GenericResponse(double c1, double c2, double c3, double c4, double c5, double c6, double hours = 3) : Response
{
    private readonly double scalePerMean = Gumbel.ScalePerDeviation * c2 * c6;
    private readonly bool wholePower = double.IsInteger(c3) && c3 <= int.MaxValue;

    public override Law Law => Law.Gumbel;

    public override ShortTerm In(SeaState sea) => With(Amplification(sea.Tp), sea);

    // Between two of the cosine's extremes, the amplification is largest at an end of the range.
    internal override ShortTerm? Envelope(SeaState worst, double longestTp) => With(
        Math.Floor(2 * (worst.Tp - c4) / c5) < Math.Floor(2 * (longestTp - c4) / c5)
            ? 2
            : Math.Max(Amplification(worst.Tp), Amplification(longestTp)),
        worst);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Fill(SeaStates states, int start, int end, Terms terms)
    {
        var (radiansPerSecond, countPerSecond) = (2 * Math.PI / c5, 1 / (Conventions.SecondsPerHour * hours));
        for (var i = start; i < end; i += Vector<double>.Count)
        {
            var cosine = Vector.Cos((new Vector<double>(states.Tp, i) - new Vector<double>(c4)) * radiansPerSecond);
            var mean = c1 * Elementary.Exp(c2 * new Vector<double>(states.LogHs, i)) * (Vector<double>.One + Power(cosine));
            var scale = scalePerMean * mean;
            terms.SetGumbels(i, mean - Constants.EulerMascheroni * scale, scale, new Vector<double>(states.Seconds, i) * countPerSecond);
        }
    }

    private double Amplification(double tp) =>
        Math.Cos(2 * Math.PI * (tp - c4) / c5) is var cosine && cosine < 0 && !wholePower ? 1 : 1 + Math.Pow(cosine, c3);

    private ShortTerm With(double amplification, SeaState sea)
    {
        var mean = c1 * Math.Pow(sea.Hs, c2) * amplification;
        var scale = scalePerMean * mean;
        return ShortTerm.Gumbel(mean - Constants.EulerMascheroni * scale, scale, sea.Seconds / (Conventions.SecondsPerHour * hours));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Power(Vector<double> cosine)
    {
        var tiny = new Vector<double>(1e-30);
        if (!wholePower)
        {
            var power = Elementary.Exp(c3 * Vector.Log(Vector.MaxNative(cosine, tiny)));
            return Vector.ConditionalSelect(Vector.GreaterThan(cosine, Vector<double>.Zero), power, Vector<double>.Zero);
        }

        // Squares are kept above the range in which products underflow, which is slow.
        var result = Vector<double>.One;
        for (var rest = (int)c3; rest > 0; rest >>= 1)
        {
            if ((rest & 1) == 1) result *= cosine;
            cosine = Vector.MaxNative(cosine * cosine, tiny);
        }

        return result;
    }
}
