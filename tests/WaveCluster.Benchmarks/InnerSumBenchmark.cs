using System.Numerics;
using System.Runtime.CompilerServices;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Benchmarks;

/// <summary>The time for one term of the long-term sum, over that for one vector exponential alone.</summary>
internal sealed class InnerSumBenchmark : StudyBenchmark
{
    private const int Count = 4096, Rounds = 2000;

    /// <summary>The runtime takes a second or two to optimise the library's exponential, which until then is far slower.</summary>
    private const int WarmUps = 1000;

    public override string Name => "inner-sum";

    public override void Run(string scratch)
    {
        // As in a real tail, the terms fall from about 1 to 1e-12.
        double[] exponents = [.. Enumerable.Range(0, Count).Select(i => 28.0 * i / Count)];
        for (var i = 0; i < WarmUps; i++)
            Time(() => SumOfExp(exponents));

        foreach (var law in (Law[])[Law.Gumbel, Law.Rayleigh, Law.Weibull, Law.Vanmarcke, Law.Lee])
        {
            using var terms = new Terms(law, Count);
            for (var i = 0; i < Count; i++)
            {
                terms.Set(
                    i,
                    law == Law.Gumbel
                        ? ShortTerm.Gumbel(10 - exponents[i], 1, 1)
                        : new(law, 0, 10 / Math.Sqrt(7 + exponents[i]), 2, 1000, 0.4));
                terms.Weight[i] = 0.05;
            }

            var ratios = Enumerable.Range(0, 9)
                .Select(_ => Time(() => terms.Sum(10, Counting.SeaStates, 0, Count)) / Time(() => SumOfExp(exponents)));
            Console.WriteLine($"{law}: {Median(ratios):F2} times a loop of vector Exp");
        }
    }

    private static double Time(Func<double> sum) => Seconds(() =>
    {
        for (var round = 0; round < Rounds; round++) sum();
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfExp(double[] values)
    {
        var total = Vector<double>.Zero;
        for (var i = 0; i < values.Length; i += Vector<double>.Count) total += Vector.Exp(-new Vector<double>(values, i));
        return Vector.Sum(total);
    }
}
