using System.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Tests;

public sealed class NumericsTests
{
    [Fact]
    public void Small_arguments_keep_their_precision_in_scalars_and_vectors()
    {
        for (var x = 1e-100; x < 1e-6; x *= 13)
        {
            Near.Relative(x + x * x / 2, Elementary.ExpM1(x), 1e-12);
            Near.Relative(x - x * x / 2, Elementary.LogP1(x), 1e-12);
            Near.Relative(x - x * x / 2, Elementary.OneMinusExp(new Vector<double>(x))[0], 1e-12);
            Near.Relative(x - x * x / 2, Elementary.LogP1(new Vector<double>(x))[0], 1e-12);
        }
    }

    [Fact]
    public void Vector_functions_agree_with_scalar_ones_whatever_their_neighbours()
    {
        var random = new KeyedRandom(1, "lanes");
        for (var trial = 0; trial < 2000; trial++)
        {
            double[] lanes = [.. Enumerable.Range(0, Vector<double>.Count).Select(_ => Math.Exp(4 * random.NextNormal() - 2))];
            var complement = Elementary.OneMinusExp(new Vector<double>(lanes));
            var exp = Elementary.Exp(-new Vector<double>(lanes));
            Near.Relative(Elementary.OneMinusExp(lanes[0]), complement[0], 1e-13);
            Near.Relative(Math.Exp(-Math.Min(lanes[0], 345)), exp[0], 1e-13);
        }
    }

    [Fact]
    public void The_cosine_of_turns_is_right_and_within_its_range()
    {
        var random = new KeyedRandom(1, "turns");
        double[] edges = [0, 0.25, 0.5, -0.5, 1, 1e15 + 0.5, 1e300];
        foreach (var turns in edges.Concat(Enumerable.Range(0, 5000).Select(_ => random.NextNormal() * Math.Exp(3 * random.NextNormal()))))
        {
            var cosine = Elementary.CosOfTurns(new Vector<double>(turns))[0];
            Assert.Equal(double.CosPi(2 * turns), cosine, tolerance: 1e-15);
            Assert.InRange(cosine, -1, 1);
        }
    }

    [Fact]
    public void A_falling_root_is_found_from_any_guess_and_step()
    {
        var random = new KeyedRandom(2, "roots");
        for (var trial = 0; trial < 2000; trial++)
        {
            var curve = new Weibull(0, Math.Exp(3 * random.NextNormal()), 0.5 + 3 * random.NextUniform());
            var target = Math.Exp(-0.1 - 25 * random.NextUniform());
            var guess = curve.Scale * Math.Exp(2 * random.NextNormal());
            var step = curve.Scale * Math.Exp(2 * random.NextNormal());
            Near.Relative(curve.InverseSurvival(target), Roots.OfFalling(curve.Survival, target, guess, step, floor: 0), 1e-7);
        }
    }

    [Fact]
    public void A_level_that_is_never_reached_is_an_error() =>
        Assert.Throws<NotComputableException>(() => Roots.OfFalling(x => 1 / (1 + Math.Exp(x)), 2, 0, 1));

    [Fact]
    public void A_minimum_is_found_inside_and_at_a_bound()
    {
        Assert.Equal(1.234, Minimum.Within(x => Math.Cosh(x - 1.234), -5, 5), 1e-6);
        Assert.Equal(5, Minimum.Within(x => -x, -5, 5), 1e-6);
    }

    [Fact]
    public void A_score_map_is_inverted_exactly_even_where_its_function_is_flat()
    {
        var map = new ScoreMap(Math.Floor, 0.1);
        for (var u = -11.0; u < 11; u += 0.173) Assert.Equal(u, map.Inverse(map.At(u)), 1e-6);
        Near.Relative(3, new ScoreMap(u => 3 * u, 0.1).Slope(1.234), 1e-9);
    }

    [Fact]
    public void Form_is_exact_for_a_linear_quantity_in_both_directions()
    {
        static double Quantity(double[] u) => 10 + 3 * u[0] + 4 * u[1];
        var point = Form.ValueOf(Quantity, [0, 0], StandardNormal.Survival(2));
        Near.Relative(20, point.Value, 1e-7);
        Near.Relative(0.8, point.Direction[1], 1e-7);
        Near.Relative(StandardNormal.Survival(2), Form.ProbabilityOf(Quantity, [0, 0], 20).Probability, 1e-6);
    }

    [Fact]
    public void A_form_search_that_cannot_converge_says_so() => Assert.Contains(
        "does not converge", Assert.Throws<NotComputableException>(() => Form.ProbabilityOf(u => Math.Tanh(u[0]), [0], 2)).Message);

    [Fact]
    public void Random_numbers_depend_on_every_part_of_the_key_and_on_nothing_else()
    {
        KeyedRandom[] streams = [new(1, "a"), new(2, "a"), new(1, "b"), new(1, "a", 1), new(1, "a", 0, 1), new(1, "a")];
        var first = Array.ConvertAll(streams, stream => stream.NextUniform());
        Assert.Equal(first[0], first[^1]);
        Assert.Equal(5, first.Distinct().Count());

        var moments = Moments.Of([.. Enumerable.Range(0, 100_000).Select(i => new KeyedRandom(1, "normal", i).NextNormal())]);
        Assert.Equal(0, moments.Mean, 0.01);
        Assert.Equal(1, moments.Variance, 0.015);
    }

    [Fact]
    public void Bias_correction_moves_an_interval_away_from_where_the_replicates_lean()
    {
        double[] replicates = [.. Enumerable.Range(1, 9999).Select(i => StandardNormal.Quantile(i / 1e4))];
        var symmetric = Interpolation.Spaced(-1, 1, 2001);
        Assert.Equal(1.645, BootstrapInterval.Percentiles(replicates, 0.9).Upper, 0.002);
        Assert.Equal(1.645, BootstrapInterval.BiasCorrected(replicates, 0, symmetric, 0.9).Upper, 0.003);
        Assert.Equal(1.645 + 2 * 0.3, BootstrapInterval.BiasCorrected(replicates, 0.3, symmetric, 0.9).Upper, 0.005);
    }
}
