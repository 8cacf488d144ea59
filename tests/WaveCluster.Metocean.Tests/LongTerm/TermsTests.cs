using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.LongTerm;

/// <summary>The sum on vectors, against the scalar formulas term by term.</summary>
public sealed class TermsTests
{
    /// <summary>More than two batches, and not a whole number of them.</summary>
    private const int Count = 1304;

    public static TheoryData<Law> Laws => [.. Enum.GetValues<Law>()];

    [Theory]
    [MemberData(nameof(Laws))]
    public void Each_term_is_that_of_its_distribution(Law law)
    {
        var made = MadeTerms(law);
        using var terms = Filled(law, made);
        var parts = new double[Count];
        foreach (var level in (double[])[0.5, 3, 8])
        {
            foreach (var counting in (Counting[])[Counting.Hazard, Counting.SeaStates])
            {
                var sum = terms.Sum(level, counting, 0, Count, parts);

                var hazards = made.Select(term => term.Hazard(level));
                double[] expected = [.. counting == Counting.Hazard ? hazards : hazards.Select(Elementary.OneMinusExp)];
                Assert.All(Enumerable.Range(0, Count), i => Near.Relative(expected[i] * terms.Weight[i], parts[i], 1e-11));
                Near.Relative(parts.Sum(), sum, 1e-13);
                Assert.Equal(sum, terms.Sum(level, counting, 0, Count));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Laws))]
    public void Any_level_gives_a_number(Law law)
    {
        var made = MadeTerms(law);
        made[0] = made[0] with { Scale = 0 };
        using var terms = Filled(law, made);

        double[] levels = [terms.Floor, 1e-30, 1e30, 1e150, 1e300];

        Assert.All(levels, level => Assert.InRange(terms.Sum(level, Counting.SeaStates, 0, Count), 0, Count));
    }

    [Fact]
    public void A_selection_takes_just_the_terms_between_its_bounds_in_their_order()
    {
        const double Level = 5;
        using var terms = Filled(Law.Rayleigh, MadeTerms(Law.Rayleigh));
        var parts = new double[Count];
        terms.Sum(Level, Counting.Hazard, 0, Count, parts);
        var sorted = parts.Order().ToArray();
        var random = new KeyedRandom(2, "bounds");
        for (var trial = 0; trial < 50; trial++)
        {
            var least = trial == 0 ? 0 : sorted[random.NextIndex(Count)];
            var most = trial == 0 ? double.PositiveInfinity : sorted[random.NextIndex(Count)];
            var cut = SeaStates.Padded(random.NextIndex(Count));
            using var selection = new TermSelection(Law.Rayleigh, Counting.Hazard, Count);

            var sum = selection.Add(terms, parts, 0..cut, least, most) + selection.Add(terms, parts, cut..Count, least, most);

            int[] expected = [.. Enumerable.Range(0, Count).Where(i => parts[i] > least && parts[i] <= most)];
            Assert.Equal(expected, selection.Origins[..selection.Count]);
            Near.Relative(expected.Sum(i => parts[i]), sum, 1e-13);
            Near.Relative(sum, selection.Sum(Level), 1e-11);
            var (byWeight, byPart) = selection.WeightedSums(Level, terms.Weight, parts);
            Near.Relative(expected.Sum(i => parts[i] * terms.Weight[i]), byWeight, 1e-11);
            Near.Relative(expected.Sum(i => parts[i] * parts[i]), byPart, 1e-11);
        }
    }

    private static ShortTerm[] MadeTerms(Law law)
    {
        var random = new KeyedRandom(1, "terms");
        ShortTerm Next()
        {
            var location = law == Law.Gumbel ? 4 * random.NextUniform() : 0;
            var scale = 1 + 2 * random.NextUniform();
            var shape = law == Law.Weibull ? 1.5 + random.NextUniform() : ShortTerm.RayleighShape;
            return new ShortTerm(law, location, scale, shape, Count: 1 + 1000 * random.NextUniform(), 0.01 + random.NextUniform());
        }

        return [.. Enumerable.Range(0, Count).Select(_ => Next())];
    }

    private static Terms Filled(Law law, ShortTerm[] made)
    {
        var terms = new Terms(law, Count);
        for (var i = 0; i < Count; i++)
        {
            terms.Set(i, made[i]);
            terms.Weight[i] = 1.0 / (1 + i % 7);
        }

        return terms;
    }
}
