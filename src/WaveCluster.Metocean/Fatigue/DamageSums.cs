using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>The partial sums of a mean year's damage over some sea states. Those of several blocks add up to the whole's.</summary>
internal sealed class DamageSums
{
    private const int OfHs = 0, OfPeriod = 1, WithoutDirection = 2, Moments = 3;

    private readonly double[] damageByYear, cyclesByYear;

    /// <summary>The damage times Hs, the damage times the period, and the damage of the sea states that have no direction.</summary>
    private readonly double[] moments = new double[Moments];

    /// <param name="headings">How many the structure has in each sea state.</param>
    public DamageSums(Exposure exposure, int headings, bool withBreakdown)
    {
        damageByYear = new double[exposure.Years];
        cyclesByYear = new double[exposure.Years];
        Breakdown = withBreakdown ? new DamageBreakdown(exposure.Classes, headings) : null;
    }

    /// <summary>Null where no tables are wanted.</summary>
    public DamageBreakdown? Breakdown { get; }

    public double Damage => damageByYear.Sum();

    public double Cycles => cyclesByYear.Sum();

    /// <summary>Weighted by damage.</summary>
    public double MeanHs => moments[OfHs] / Damage;

    public double MeanPeriod => moments[OfPeriod] / Damage;

    /// <summary>The share of the damage from sea states that got the worst heading.</summary>
    public double StretchedShare => moments[WithoutDirection] / Damage;

    private IEnumerable<double[]> Sums => [damageByYear, cyclesByYear, moments, .. Breakdown?.Sums ?? []];

    /// <summary>The damage and the cycles of a mean year of a resample of the record that was summed.</summary>
    public (double Damage, double Cycles) In(RecordSample sample) => (sample.PerYear(damageByYear), sample.PerYear(cyclesByYear));

    /// <summary>Adds one sea state.</summary>
    /// <param name="damage">In each of its seconds.</param>
    /// <param name="cycles">In each of its seconds.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<Portion> portions, double damage, double cycles)
    {
        foreach (var portion in portions)
        {
            damageByYear[portion.Year] += portion.Seconds * damage;
            cyclesByYear[portion.Year] += portion.Seconds * cycles;
        }

        Breakdown?.Add(portions, damage);
    }

    /// <summary>Notes which sea state some damage came in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Attribute(double damage, double hs, double period, bool isStretched)
    {
        moments[OfHs] += damage * hs;
        moments[OfPeriod] += damage * period;
        moments[WithoutDirection] += isStretched ? damage : 0;
    }

    /// <summary>Its numbers that are not 0, each after its place among all.</summary>
    public double[] ToNumbers() =>
        [.. Sums.SelectMany(sum => sum).Index().Where(each => each.Item != 0).SelectMany(each => new[] { each.Index, each.Item })];

    /// <summary>Adds what <see cref="ToNumbers"/> gave for other sea states of the same sum.</summary>
    public void Add(double[] numbers)
    {
        var next = 0;
        var offset = 0;
        foreach (var sum in Sums)
        {
            for (; next < numbers.Length && numbers[next] < offset + sum.Length; next += 2)
                sum[(int)numbers[next] - offset] += numbers[next + 1];

            offset += sum.Length;
        }
    }
}
