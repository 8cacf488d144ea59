using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>An RAO at any frequency and heading: linear between the given ones, and 0 outside the frequencies.</summary>
internal sealed class RaoCircle
{
    /// <summary>A mirror image is rounded as a reader rounds headings, so that it meets a heading that the file gives.</summary>
    private const int HeadingDigits = 6;

    private readonly double[] headings;
    private readonly double[][] amplitudes;

    /// <summary>The heading at or before each whole degree past the first heading. A search for every sea state would be slow.</summary>
    private readonly int[] indexByDegree;

    /// <param name="symmetry">Null mirrors headings that all lie on one side of the centre line. A given heading is never replaced.</param>
    public RaoCircle(Rao rao, RaoSymmetry? symmetry)
    {
        var curves = new SortedDictionary<double, double[]>();
        foreach (var (i, curve) in rao.Amplitudes.Index())
            curves.TryAdd(rao.Headings.Count == 0 ? 0 : rao.Headings[i], [.. curve]);

        if (symmetry is RaoSymmetry.ForeAft or RaoSymmetry.Double)
            Mirror(curves, about: 90);
        var onOneSide = curves.Keys.All(heading => heading <= 180) || curves.Keys.All(heading => heading is 0 or >= 180);
        if (symmetry is RaoSymmetry.PortStarboard or RaoSymmetry.Double || (onOneSide && symmetry != RaoSymmetry.None))
            Mirror(curves, about: 0);

        Frequencies = [.. rao.Frequencies];
        headings = [.. curves.Keys, curves.Keys.First() + 360];
        amplitudes = [.. curves.Values];
        indexByDegree = [.. Enumerable.Range(0, 360).Select(degree => Interpolation.Locate(headings, headings[0] + degree).Below)];
        HasOneCurve = rao.Amplitudes.Count == 1;
    }

    /// <summary>Whether every heading has the same amplitudes, because the RAO gives only one.</summary>
    public bool HasOneCurve { get; }

    /// <summary>The given headings and their mirror images, rising, and last the first of them plus 360.</summary>
    public IReadOnlyList<double> Headings => headings;

    public double[] Frequencies { get; }

    public int Count => amplitudes.Length;

    public double Largest => amplitudes.Max(row => row.Max());

    /// <summary>The given heading at or before this one round the circle, and the share that the next has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Index, double Share) Locate(double heading)
    {
        var past = Conventions.Bearing(heading - headings[0]);
        var index = indexByDegree[(int)past];
        while (index + 1 < Count && headings[index + 1] <= headings[0] + past)
            index++;

        return (index, (headings[0] + past - headings[index]) / (headings[index + 1] - headings[index]));
    }

    /// <summary>Those of a heading, one for each frequency. The headings go on round the circle.</summary>
    public double[] Amplitudes(int index) => amplitudes[index % Count];

    public double At(int index, double frequency) =>
        frequency < Frequencies[0] || frequency > Frequencies[^1]
            ? 0
            : Interpolation.Linear(Frequencies, Amplitudes(index), frequency);

    private static void Mirror(SortedDictionary<double, double[]> curves, double about)
    {
        foreach (var (heading, curve) in curves.ToList())
            curves.TryAdd(Math.Round(Conventions.Bearing(2 * about - heading), HeadingDigits), curve);
    }
}
