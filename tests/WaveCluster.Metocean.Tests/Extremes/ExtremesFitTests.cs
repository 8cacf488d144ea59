using MathNet.Numerics.Distributions;
using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Extremes;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.Extremes;

public sealed class ExtremesFitTests
{
    private const double Years = 10;

    [Fact]
    public void Each_threshold_leaves_its_multiple_of_the_root_of_the_years_rounded_half_up()
    {
        Assert.Equal([16, 32, 63], ExtremesFit.Counts(storms: 500, years: 10));
        Assert.Equal([13, 25, 29], ExtremesFit.Counts(storms: 30, years: 6.25));
        Assert.Equal([1, 1, 1], ExtremesFit.Counts(storms: 30, years: 1e-6));
    }

    /// <summary>With the shape held at 0, a draw from the posterior is two gamma variables, and its return value is one root.</summary>
    [Theory]
    [InlineData(1, 0.06, 100)]
    [InlineData(1, 0.06, 0.5)]
    [InlineData(0.05, 0.3, 100)]
    [InlineData(3, 0.002, 10_000)]
    public void A_response_gets_the_quantiles_of_solving_for_each_draw(double scale, double ratioScale, double period)
    {
        var falling = Falling(new GeneralisedPareto(5, scale, 0), count: 80, seed: 1);
        var ratio = new Gumbel(1, ratioScale);
        var fit = ExtremesFit.OfPeaks(falling, Years, ExtremesFit.UsualPrior with { Sd = 0.001 }, ratio);
        var threshold = fit.Thresholds[0];
        var count = threshold.Tail.Count;
        var sum = falling[..count].Sum(peak => peak - falling[count]);
        var scores = Interpolation.Spaced(-3, 25, 1401);
        double Below(double level)
        {
            // Given the scale, the return value is under the level where the rate of storms is low enough.
            var left = 1 / period - falling[count..].Sum(storm => ratio.Survival(level / storm)) / Years;
            return left <= 0 ? 0 : Enumerable.Range(0, 400).Average(draw =>
            {
                var tail = new GeneralisedPareto(falling[count], sum / Gamma.InvCDF(count, 1, (draw + 0.5) / 400), 0);
                var passing = 0.02 * scores.Sum(g => Math.Exp(-g - Math.Exp(-g)) * tail.Survival(level / (1 + ratioScale * g)));
                return Gamma.CDF(count, Years, Math.Min(1e3, left / passing));
            });
        }

        foreach (var probability in (double[])[0.05, 0.5, 0.95])
        {
            var quantile = fit.Alone(threshold).Quantile(1 / period, probability);
            Assert.InRange(probability, Below(0.995 * quantile), Below(1.005 * quantile));
        }
    }

    [Fact]
    public void No_value_is_negative_unless_the_data_are()
    {
        var falling = Falling(new GeneralisedPareto(1, 2, 0), count: 6, seed: 2);
        double Lowest(double[] peaks) => ExtremesFit.OfPeaks(peaks, years: 100, ExtremesFit.UsualPrior).Quantile(rate: 10, 0.05);

        Assert.Equal(0, Lowest(falling));
        Assert.True(Lowest(Array.ConvertAll(falling, peak => peak - 100)) < -100);
    }

    [Fact]
    public void Hurricanes_stand_out_and_an_exponential_tail_seldom_does()
    {
        static double[] Winter(int seed) => Falling(new GeneralisedPareto(4, 0.7, 0), count: 90, seed);

        Assert.Equal(3, OutlyingStorms.CountIn([15, 14, 12.5, .. Winter(seed: 1)]));
        Assert.InRange(Enumerable.Range(0, 1000).Count(seed => OutlyingStorms.CountIn(Winter(seed)) > 0), 10, 60);
        Assert.Equal(0, OutlyingStorms.CountIn([5, 5, 5, 5, 5, 5, 5, 5]));
    }

    [Fact]
    public void An_associated_period_follows_the_sea_beyond_the_storms_seen()
    {
        const double Hs = 20;
        var storms = RankedStorms.Of(Series.OfStudied(Seas.Simulated(years: 30, seed: 4)), response: null, separationHours: 48);
        var periods = Association.Of(storms, Variable.Tp)!;

        Assert.All([0.05, 0.5, 0.95], share => Near.Relative(Seas.Model.Period.At(Hs).Quantile(share), periods.Quantile(Hs, share), 0.06));
    }

    [Fact]
    public void Periods_that_fall_with_hs_are_not_carried_on_into_a_sea_that_cannot_exist()
    {
        var storms = MadeStorms(tp: hs => 13 - 0.2 * hs, direction: _ => 0);

        var shortest = Association.Of(storms, Variable.Tp)!.Quantile(20, 0.05);

        Near.Relative(20, SteepnessLimitedContour.HighestHs(shortest, PeriodKind.Tp), 1e-6);
    }

    [Fact]
    public void Associated_directions_are_ranked_round_north()
    {
        var directions = Association.Of(MadeStorms(tp: _ => 10, direction: hs => (340 + 10 * (hs - 4)) % 360), Variable.Direction)!;

        Assert.InRange(directions.Quantile(20, 0.05), 340, 359);
        Assert.InRange(directions.Quantile(20, 0.95), 10, 20);
    }

    /// <summary>Forty storms of one sea state each, from 4.1 to 8 m, among calms.</summary>
    private static RankedStorms MadeStorms(Func<double, double> tp, Func<double, double> direction)
    {
        double[] hs = [.. Enumerable.Range(1, 8000).Select(row => row % 200 == 0 ? 4 + row / 2000.0 : 0)];
        var record = Seas.Record(hs, [.. hs.Select(tp)], [.. hs.Select(direction)]);
        return RankedStorms.Of(Series.OfStudied(new Observations(record, Seas.Jonswap)), response: null, separationHours: 48);
    }

    private static double[] Falling(Distribution peaks, int count, int seed)
    {
        var random = new KeyedRandom(seed, "peaks");
        return [.. Enumerable.Range(0, count).Select(_ => peaks.InverseSurvival(random.NextUniform())).OrderDescending()];
    }
}
