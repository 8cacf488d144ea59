using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// Yao's (2014) family of platform responses: a Gumbel with mean c1·Hs^c2·(1 + cos^c3(2π(Tp − c4)/c5)) and a coefficient of variation
/// of c2·c6, stated for <paramref name="hours"/>. All are finite and above 0, except that c3 may be 0 and c4 any number.
/// </summary>
public sealed class GenericResponse(double c1, double c2, double c3, double c4, double c5, double c6, double hours = 3) : Response
{
    /// <summary>1 + cosⁿ is never above this.</summary>
    private const double LargestAmplification = 2;

    /// <summary>A power of the cosine is kept above this, which is nothing beside 1. Products that underflow are slow.</summary>
    private const double LeastPower = 1e-30;

    private readonly double c1 = Require.Positive(c1);
    private readonly double c2 = Require.Positive(c2);
    private readonly double c3 = Require.NotNegative(Require.Finite(c3), nameof(c3));
    private readonly double c4 = Require.Finite(c4);
    private readonly double c5 = Require.Positive(c5);
    private readonly double hours = Require.Positive(hours);
    private readonly double scalePerMean = Gumbel.ScalePerDeviation * c2 * Require.Positive(c6);
    private readonly bool wholePower = double.IsInteger(c3) && c3 <= int.MaxValue;

    public override Law Law => Law.Gumbel;

    public override ShortTerm In(SeaState sea) => With(Amplification(sea.Tp), sea);

    internal override ShortTerm? Envelope(SeaState worst, double longestTp)
    {
        // The cosine has an extreme every half period. Between two of them, the amplification is largest at an end of the range.
        var spansExtreme = Math.Floor(2 * (worst.Tp - c4) / c5) < Math.Floor(2 * (longestTp - c4) / c5);
        return With(spansExtreme ? LargestAmplification : Math.Max(Amplification(worst.Tp), Amplification(longestTp)), worst);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Fill(SeaStates states, int start, int end, Terms terms)
    {
        var turnsPerSecond = 1 / c5;
        var countPerSecond = 1 / (Conventions.SecondsPerHour * hours);
        for (var i = start; i < end; i += Vector<double>.Count)
        {
            var cosine = Elementary.CosOfTurns((new Vector<double>(states.Tp, i) - new Vector<double>(c4)) * turnsPerSecond);
            var mean = c1 * Elementary.Exp(c2 * new Vector<double>(states.LogHs, i)) * (Vector<double>.One + Power(cosine));
            var scale = scalePerMean * mean;
            terms.SetGumbels(i, mean - Constants.EulerMascheroni * scale, scale, new Vector<double>(states.Seconds, i) * countPerSecond);
        }
    }

    private double Amplification(double tp)
    {
        var cosine = Math.Cos(2 * Math.PI * (tp - c4) / c5);
        return cosine < 0 && !wholePower ? 1 : 1 + Math.Pow(cosine, c3);
    }

    private ShortTerm With(double amplification, SeaState sea)
    {
        var mean = c1 * Math.Pow(sea.Hs, c2) * amplification;
        var scale = scalePerMean * mean;
        return ShortTerm.Gumbel(mean - Constants.EulerMascheroni * scale, scale, sea.Seconds / (Conventions.SecondsPerHour * hours));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Power(Vector<double> cosine)
    {
        var tiny = new Vector<double>(LeastPower);
        if (!wholePower)
        {
            var power = Elementary.Exp(c3 * Vector.Log(Vector.MaxNative(cosine, tiny)));
            return Vector.ConditionalSelect(Vector.GreaterThan(cosine, Vector<double>.Zero), power, Vector<double>.Zero);
        }

        // Exponentiation by squaring.
        var result = Vector<double>.One;
        for (var rest = (int)c3; rest > 0; rest >>= 1)
        {
            if ((rest & 1) == 1) result *= cosine;
            cosine = Vector.MaxNative(cosine * cosine, tiny);
        }

        return result;
    }
}
