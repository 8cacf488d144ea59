using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Tests;

/// <summary>Each answer is that of a plain loop, wherever in a vector or after the last one the deciding value lies.</summary>
public sealed class ScanTests
{
    private const int Length = 21;

    public static TheoryData<int> Places => [.. Enumerable.Range(0, Length)];

    [Theory]
    [MemberData(nameof(Places))]
    public void One_odd_value_is_found(int place)
    {
        double[] With(double odd) => [.. Enumerable.Range(0, Length).Select(i => i == place ? odd : 3)];

        Assert.Equal(1, Scan.CountZeros(With(0)));
        Assert.Equal(Length - 1, Scan.CountNumbers(With(double.NaN)));
        Assert.Equal(place, Scan.NextAbove(With(4), 0, 3));
        Assert.Equal(Length, Scan.NextAbove(With(4), place + 1, 3));
        Assert.Equal(4, Scan.Largest(With(4), floor: 0));
        Assert.Equal(3, Scan.Largest(With(double.NaN), floor: 0));
        Assert.Equal(Math.Max(1, place), Scan.LengthOfRun(With(4)));
        Assert.Equal(place > 0, Scan.HasRiseOver(With(5.5), 2));
        Assert.False(Scan.HasRiseOver(With(5), 2));
        Assert.Equal(3 * Length + 1, Scan.Sum(With(4)));
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void One_gap_is_found(int place)
    {
        long[] times = [.. Enumerable.Range(0, Length).Select(i => 60L * (i < place ? i : i + 1))];
        Assert.Equal(place == 0 ? 60 : null, Scan.EvenSpacing(times));
        Assert.True(Scan.AreSpaced(times, 60, 120));
    }
}
