using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Metocean.Tests.Contours;

public sealed class ContourTests
{
    private const int Draws = 200_000;
    private static readonly Observations Independent = Seas.Simulated(years: 69, seed: 2, persistence: 0);

    [Theory]
    [InlineData(ContourKind.Iform)]
    [InlineData(ContourKind.Isorm)]
    [InlineData(ContourKind.HighestDensity)]
    [InlineData(ContourKind.DirectSampling)]
    public void As_many_simulated_sea_states_fall_outside_as_the_contour_says(ContourKind kind)
    {
        var contour = Contour.Of(Seas.Model, kind, 0.05);
        var outside = Enumerable.Range(0, Draws).Count(row => !contour.Contains(Independent[row].Hs, Independent[row].Tp));
        var expected = Draws * contour.ProbabilityOutside;
        Assert.Equal(expected, outside, 4 * Math.Sqrt(expected));
    }

    [Fact]
    public void A_tangent_of_the_direct_sampling_contour_cuts_off_the_stated_share()
    {
        var points = Contour.Of(Seas.Model, ContourKind.DirectSampling, 0.05).Points(2000);
        foreach (var (cosine, sine) in new[] { (1.0, 0.0), (0.6, 0.8), (0, 1), (0.8, -0.6) })
        {
            var offset = points.Max(point => point.Hs * cosine + point.Period * sine);
            var beyond = Enumerable.Range(0, Draws).Count(row => Independent[row].Hs * cosine + Independent[row].Tp * sine > offset);
            Near.Relative(Draws * Seas.Model.ProbabilityOf(0.05), beyond, 0.1);
        }
    }

    [Fact]
    public void A_highest_density_contour_is_whole_however_far_it_reaches()
    {
        var model = Seas.Model with { Hs = new Weibull(0.1, 3, 0.8) };
        var points = Contour.Of(model, ContourKind.HighestDensity, 1e6).Points(100);
        var densities = points.Where(point => point.Hs > 1)
            .Select(point => model.Hs.Density(point.Hs) * model.Period.At(point.Hs).Density(point.Period)).ToList();
        Assert.True(points.Max(point => point.Hs) > model.ReturnHs(1e6));
        Assert.All(densities, density => Near.Relative(densities[0], density, 1e-4));
    }

    [Fact]
    public void A_region_in_two_pieces_is_returned_whole_and_says_so()
    {
        var contour = Contour.Of(Seas.Model with { Hs = new TwoModes() }, ContourKind.HighestDensity, 0.01);
        Assert.True(contour.IsInPieces);
        var points = contour.Points(100);
        Assert.True(points.Min(point => point.Hs) < 2);
        Assert.True(points.Max(point => point.Hs) > 8);
    }

    [Theory]
    [InlineData(ContourKind.Iform)]
    [InlineData(ContourKind.HighestDensity)]
    [InlineData(ContourKind.DirectSampling)]
    public void A_negative_location_gives_no_negative_hs_and_no_nan(ContourKind kind) => Assert.All(
        Contour.Of(Seas.Model with { Hs = new Weibull(-0.5, 3, 1.5) }, kind, 100).Points(90),
        point => Assert.True(point.Hs >= 0 && point.Period >= 0));

    [Fact]
    public void The_steepness_limit_lowers_and_marks_only_the_points_beyond_it()
    {
        var free = Contour.Of(Seas.Model, ContourKind.Iform, 10_000);
        var pairs = free.Points(360).Zip(new SteepnessLimitedContour(free, Seas.Model, PeriodKind.Tp).Points(360)).ToList();
        Assert.Contains(pairs, pair => pair.Second.Clipped);
        Assert.All(
            pairs,
            pair =>
                Assert.Equal(Math.Min(pair.First.Hs, SteepnessLimitedContour.HighestHs(pair.First.Period, PeriodKind.Tp)), pair.Second.Hs));
        Assert.All(pairs, pair => Assert.Equal(pair.First.Hs > pair.Second.Hs, pair.Second.Clipped));
    }

    [Fact]
    public void The_recommended_model_recovers_a_known_sea()
    {
        var data = new RecordData(new RecordSample(Independent));
        var model = Seas.Model with
        {
            Hs = new StormTailMarginal().Fit(data),
            Periods = new SteepnessPeriodForm().Fit(data, PeriodKind.Tp),
        };
        Near.Relative(Seas.Model.ReturnHs(100), model.ReturnHs(100), 0.06);
        foreach (var (hs, score) in new[] { (1.0, -3.0), (2, 0), (4, 3), (8, -2), (8, 2) })
        {
            var period = model.Period.At(hs).FromNormal(score);
            Near.Relative(Seas.Model.Period.At(hs).FromNormal(score), period, 0.04);
            Assert.Equal(score, model.Period.At(hs).ToNormal(period), 1e-9);
            Near.Relative(model.Period.At(hs).Between(period - 0.01, period + 0.01) / 0.02, model.Period.At(hs).Density(period), 0.01);
        }

        var contour = Contour.Of(model, ContourKind.HighestDensity, 0.05);
        Near.Relative(
            Draws * contour.ProbabilityOutside,
            Enumerable.Range(0, Draws).Count(row => !contour.Contains(Independent[row].Hs, Independent[row].Tp)),
            0.2);
    }

    [Theory]
    [InlineData(ClassFit.LogMoments)]
    [InlineData(ClassFit.Moments)]
    [InlineData(ClassFit.LeastSquares)]
    public void Each_class_fit_recovers_lognormal_periods(ClassFit fit)
    {
        var periods = new LognormalPeriodForm { ClassFit = fit, SpreadIsVariance = true }.Fit(
            new RecordData(new RecordSample(Independent)), PeriodKind.Tp);
        Near.Relative(Seas.Model.Period.At(6).Quantile(0.95), periods.At(6).Quantile(0.95), 0.01);
    }

    [Fact]
    public void Weibull_periods_match_the_mean_and_a_return_period_of_hours_is_refused()
    {
        var periods = new WeibullPeriodForm().Fit(new RecordData(new RecordSample(Independent)), PeriodKind.Tp);
        Near.Relative(Seas.Model.Period.At(6).Quantile(0.5), ((Weibull)periods.At(6)).Mean, 0.05);
        Assert.Throws<NotComputableException>(() => Contour.Of(Seas.Model, ContourKind.Iform, 1e-4));
    }

    /// <summary>Half the sea states near 1.5 m, and half near 9 m.</summary>
    private sealed record TwoModes : NormalScoreDistribution
    {
        public override double FromNormal(double u) => 5.25 + 0.1 * u + 3.75 * Math.Tanh(20 * u);

        public override double ToNormal(double x) => Statistics.Numerics.Roots.Between(u => FromNormal(u) - x, -100, 100)!.Value;

        public override double Density(double x)
        {
            var u = ToNormal(x);
            return StandardNormal.Density(u) / (0.1 + 75 / Math.Pow(Math.Cosh(20 * u), 2));
        }
    }
}
