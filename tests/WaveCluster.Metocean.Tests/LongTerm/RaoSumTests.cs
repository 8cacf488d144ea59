using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.LongTerm;

/// <summary>The sum that skips terms against the plain one, for responses that the highest seas do not decide.</summary>
public sealed class RaoSumTests
{
    private static readonly Law[] Laws = [Law.Rayleigh, Law.Poisson, Law.Vanmarcke, Law.Lee];

    private static readonly Heading[] Headings =
    [
        new(Bow: 20), new(Relative: 75), new(Bow: 200, Convention: HeadingConvention.Wamit, Spreading: 4), new(),
    ];

    private static readonly Dictionary<string, Rao> Raos = new()
    {
        ["sharp resonance"] = Resonance(period: 9, damping: 0.005),
        ["short resonance"] = Resonance(period: 3.5, damping: 0.02),
        ["swell"] = ByHeading([0.2, 0.24, 0.28, 0.3], frequency => frequency is > 0.2 and < 0.3 ? 5 : 0),

        // The envelope is nearly exact for this one, so an envelope that is too low would show.
        ["flat"] = new([0.1, 1.3], [], [[2, 2]]),
    };

    private static readonly SeaRecord WithSwell = MakeRecord();

    public static TheoryData<string> Names => [.. Raos.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Over_a_record_it_gives_the_plain_sum_for_any_heading_decay_rate_and_counting(string name)
    {
        var random = new KeyedRandom(1, name);
        for (var trial = 0; trial < 16; trial++)
        {
            var spectrum = trial == 5 ? Spectrum.DnvJonswap() : Seas.Jonswap;
            var observations = new Observations(WithSwell, spectrum);
            var sample = new RecordSample(observations, trial % 3 == 0 ? [2, 0, 1] : null);
            var response = new RaoResponse(Raos[name], Headings[trial / 4], spectrum, Laws[trial % 4]);
            var terms = observations.Rows.ToArray().Select(row => (response.In(observations[row]), sample.TimesOf(row) / sample.Years));
            var plain = terms.ToList();
            foreach (var counting in Enum.GetValues<Counting>())
            {
                using var sum = new LongTermSum(sample.Climate(), response, counting);
                foreach (var rate in (double[])[30, 1, Math.Pow(10, -10 * random.NextUniform())])
                    AssertSolves(rate, sum.LevelAt(rate), LongTermSum.DefaultTolerance, plain, counting);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Over_a_model_it_agrees_to_1e_4_with_a_plain_sum_on_another_grid(string name)
    {
        // Gauss-Legendre panels over Hs and ln Tp themselves.
        var rule = new Quadrature(4);
        var seas = (
            from hs in rule.Nodes(0.4, 34, 70)
            let periods = Seas.Model.Period.At(hs.X)
            from logTp in rule.Nodes(Math.Log(1.5), Math.Log(90), 120)
            let tp = Math.Exp(logTp.X)
            let weight = Seas.Model.StatesPerYear * Seas.Model.Hs.Density(hs.X) * hs.Weight * periods.Density(tp) * tp * logTp.Weight
            select (Sea: Seas.Model.SeaState(hs.X, tp), Weight: weight)).ToList();
        var climate = new ModelClimate(Seas.Model);
        foreach (var (law, heading) in Laws.Zip(Headings))
        {
            var response = new RaoResponse(Raos[name], heading, Seas.Jonswap, law);
            var plain = seas.ConvertAll(each => (response.In(each.Sea), each.Weight));
            using var sum = new LongTermSum(climate, response, Counting.SeaStates);
            foreach (var rate in (double[])[1, 1e-2, 1e-6]) AssertSolves(rate, sum.LevelAt(rate), 1e-4, plain, Counting.SeaStates);
            Assert.Equal(0, sum.Unsettled);
        }
    }

    private static void AssertSolves(double rate, double level, double tolerance, List<(ShortTerm Term, double Weight)> plain, Counting by)
    {
        double Counted(ShortTerm term, double x) => by switch
        {
            Counting.SeaStates => Elementary.OneMinusExp(term.Hazard(x)),
            Counting.Peaks when term.Law == Law.Rayleigh => term.Count * Math.Exp(-Math.Pow(x / term.Scale, 2)),
            _ => term.Hazard(x),
        };
        double RateAt(double x) => plain.Sum(each => each.Weight * Counted(each.Term, x));

        Assert.InRange(rate, RateAt(level * (1 + tolerance)), RateAt(level * (1 - tolerance)));
    }

    private static Rao Resonance(double period, double damping)
    {
        var natural = Math.Tau / period;
        var nearPeak = Interpolation.Spaced(natural * (1 - 6 * damping), natural * (1 + 6 * damping), 25);
        return ByHeading(
            [0.6 * natural, .. nearPeak, 1.5 * natural],
            frequency => 1 / double.Hypot(1 - Math.Pow(frequency / natural, 2), 2 * damping * frequency / natural));
    }

    /// <summary>Like a ship's roll: none in head seas, and most on the beam.</summary>
    private static Rao ByHeading(double[] frequencies, Func<double, double> amplitude)
    {
        double[] factors = [0, 0.6, 1, 0.7, 0.05];
        return new Rao(
            frequencies,
            [0, 45, 90, 135, 180],
            [.. factors.Select(factor => Array.ConvertAll(frequencies, frequency => factor * amplitude(frequency)))]);
    }

    /// <summary>Three years with directions, of which some are missing, and with long swell in a few of the low seas.</summary>
    private static SeaRecord MakeRecord()
    {
        var random = new KeyedRandom(1, "swell");
        var record = Seas.Simulated(years: 3, seed: 2).Record;
        var hs = record.Hs.ToArray();
        double[] tp = [.. record.Tp.ToArray().Select((own, i) => hs[i] < 2 && i % 100 == 0 ? 18 + 8 * random.NextUniform() : own)];
        return Seas.Record(hs, tp, Array.ConvertAll(hs, _ => random.NextIndex(50) == 0 ? double.NaN : 360 * random.NextUniform()));
    }
}
