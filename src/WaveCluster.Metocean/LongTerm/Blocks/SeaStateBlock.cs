using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm.Blocks;

/// <summary>Some of the sea states of a long-term sum, with their response. It knows nothing of the other blocks.</summary>
internal sealed class SeaStateBlock : IDisposable
{
    /// <summary>The most <see cref="CurvePanel.Roughness"/> that is accepted. The curve is then right to about its square.</summary>
    private const double MostRoughness = 1e-4;

    /// <summary>A curve that needs more tries than this has steps, as that of a response with no scatter has.</summary>
    private const int MostTries = 200;

    /// <summary>The terms that a panel leaves out add up to less than this share of its smallest sum.</summary>
    private const double LeftOut = 1e-9;

    /// <summary>The sea states that a map leaves out add up to less than this share of the sum.</summary>
    private const double LeftOffMap = 1e-7;

    /// <summary>The curve starts this far above the highest rate, so that its level is sure to lie on it.</summary>
    private const double Headroom = 1.1;

    /// <summary>The curve flattens where more than this share of the sea states exceed the level, so it never starts there.</summary>
    private const double MostExceeding = 0.25;

    /// <summary>The first panel is this many times as wide as the distance over which the highest sea state's term falls by e.</summary>
    private const double FirstWidth = 4;

    /// <summary>The first level is found to this share, which <see cref="Headroom"/> more than covers.</summary>
    private const double FirstLevelAccuracy = 1e-4;

    /// <summary>Doubling a panel's width makes it about this many times as rough.</summary>
    private const double RoughnessOfDoubling = 100;

    private readonly SeaStates states;
    private readonly Response response;
    private readonly Counting counting;
    private readonly Terms all;
    private readonly TermSelection kept;
    private readonly double[] parts;

    /// <exception cref="NotComputableException">The response has no valid distribution in one of the sea states.</exception>
    public SeaStateBlock(SeaStates states, Response response, Counting counting)
    {
        this.states = states;
        this.response = response;
        this.counting = counting;
        all = new Terms(response.Law, states.Count);
        kept = new TermSelection(response.Law, counting, states.Count);
        parts = new double[states.Count];
        response.Fill(states, 0, states.Count, all);
        states.Weight.CopyTo(all.Weight, 0);
    }

    /// <summary>
    /// The block's sum against the level, as panels end to end. They start at or below the level at which this block alone gives the
    /// highest rate, so the level of all blocks together lies on them too.
    /// </summary>
    /// <returns>Nothing where no grid of levels can follow the curve.</returns>
    public double[] Trace(RateRange rates)
    {
        var highest = response.Leading(states, 0, states.Count);
        if (FirstLevel(rates, highest) is not { } lower)
            return [];

        var stretched = response.StretchCaveat is null ? [] : Stretched();
        var width = FirstWidth * highest.Spread;
        var curve = new List<double>();
        for (var tries = 0; tries < MostTries; tries++)
        {
            Cancellation.ThrowIfRequested();
            var panel = Sample(CurvePanel.Between(lower, lower + width), rates, stretched);
            var roughness = panel.Roughness();
            if (!(roughness < MostRoughness))
            {
                width /= 2;
                continue;
            }

            curve.AddRange(panel.Numbers);
            lower = panel.Upper;
            if (SumOfAll(lower) < rates.Negligible)
                return [.. curve];

            if (roughness < MostRoughness / RoughnessOfDoubling)
                width *= 2;
        }

        return [];
    }

    /// <summary>The block's terms at a level, added up in the classes of a map.</summary>
    public ContributionMap MapAt(double level, PeriodKind kind, double classWidth)
    {
        Cancellation.ThrowIfRequested();
        var map = new ContributionMap(classWidth, classWidth, smooth: false);
        var least = LeftOffMap * all.Sum(level, counting, 0, states.Count, parts) / states.Count;
        var periods = kind == PeriodKind.Tp ? states.Tp : states.Tz;
        for (var i = 0; i < states.Count; i++)
        {
            if (parts[i] > least)
                map.Add(states.Hs[i], periods[i], parts[i]);
        }

        return map;
    }

    public void Dispose()
    {
        all.Dispose();
        kept.Dispose();
    }

    private double SumOfAll(double level) => all.Sum(level, counting, 0, states.Count);

    private double[] Stretched() => [.. Enumerable.Range(0, states.Count).Select(i => response.IsStretched(states[i]) ? 1.0 : 0)];

    /// <summary>Null where no level is exceeded so often.</summary>
    private double? FirstLevel(RateRange rates, ShortTerm typical)
    {
        var rate = Math.Min(Headroom * rates.Highest, MostExceeding * states.Weight.Sum());
        try
        {
            var level = Roots.OfFalling(SumOfAll, rate, typical.Mode, typical.Spread, all.Floor, FirstLevelAccuracy);
            return level > all.Floor ? level : null;
        }
        catch (NotComputableException)
        {
            return null;
        }
    }

    private CurvePanel Sample(CurvePanel panel, RateRange rates, double[] stretched)
    {
        // Every term falls with the level, so one that is negligible at the lower end is negligible all along.
        var perTerm = (SumOfAll(panel.Upper) + rates.Negligible) / states.Count;
        all.Sum(panel.Lower, counting, 0, states.Count, parts);
        kept.Select(all, parts, LeftOut * perTerm);
        panel.LeastHs = LeastHsAbove(LeftOffMap * perTerm);
        for (var index = 0; index < CurvePanel.Levels; index++)
        {
            var rate = kept.Sum(panel.LevelOf(index));
            panel[Traced.LogRate][index] = Math.Log(rate + rates.Negligible);
            if (rate > 0)
                SetMeans(panel, index, rate, stretched);
        }

        return panel;
    }

    private double LeastHsAbove(double leastPart)
    {
        var least = double.MaxValue;
        for (var i = 0; i < states.Count; i++)
        {
            if (parts[i] > leastPart && states.Hs[i] < least)
                least = states.Hs[i];
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetMeans(CurvePanel panel, int index, double rate, double[] isStretched)
    {
        double hs = 0, tp = 0, tz = 0, stretched = 0;
        var values = kept.PartsAt(panel.LevelOf(index));
        var origins = kept.Origins;
        for (var i = 0; i < values.Length; i++)
        {
            var origin = origins[i];
            hs += values[i] * states.Hs[origin];
            tp += values[i] * states.Tp[origin];
            tz += values[i] * states.Tz[origin];
            stretched += isStretched.Length == 0 ? 0 : values[i] * isStretched[origin];
        }

        panel[Traced.Hs][index] = hs / rate;
        panel[Traced.Tp][index] = tp / rate;
        panel[Traced.Tz][index] = tz / rate;
        panel[Traced.Stretched][index] = stretched / rate;
    }
}
