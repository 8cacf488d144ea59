using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>An RAO at any frequency and heading: linear between the given ones, and 0 outside the frequencies.</summary>
internal sealed class RaoCircle
{
    private readonly double[] headings;
    private readonly double[][] amplitudes;

    /// <summary>Headings that all lie on one side of the centre line are mirrored to the other.</summary>
    public RaoCircle(Rao rao)
    {
        var rows = rao.Amplitudes.Select((row, i) => (Heading: rao.Headings.Count > 1 ? rao.Headings[i] : 0, Row: row.ToArray())).ToList();
        if (rows.All(row => row.Heading <= 180) || rows.All(row => row.Heading is 0 or >= 180))
        {
            rows.AddRange([.. rows.Where(row => row.Heading % 180 != 0).Select(row => (360 - row.Heading, row.Row))]);
        }

        rows.Sort((a, b) => a.Heading.CompareTo(b.Heading));
        Frequencies = [.. rao.Frequencies];
        headings = [.. rows.Select(row => row.Heading), rows[0].Heading + 360];
        amplitudes = [.. rows.Select(row => row.Row)];
    }

    public double[] Frequencies { get; }

    public int Count => amplitudes.Length;

    public double Largest => amplitudes.Max(row => row.Max());

    /// <summary>The given heading at or before this one round the circle, and the share that the next has.</summary>
    public (int Index, double Share) Locate(double heading)
    {
        var (below, _, share) = Interpolation.Locate(headings, headings[0] + Conventions.Bearing(heading - headings[0]));
        return (below % Count, share);
    }

    public double At(int index, double frequency) =>
        frequency < Frequencies[0] || frequency > Frequencies[^1]
            ? 0
            : Interpolation.Linear(Frequencies, amplitudes[index % Count], frequency);
}
