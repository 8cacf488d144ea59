using MathNet.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>Fits of the generalised extreme value distribution. None depends on the data's unit or datum.</summary>
public static class GevFit
{
    private const double LargestShape = 3;

    /// <exception cref="NotComputableException">The sample is too small, or the fit is degenerate.</exception>
    public static GeneralisedExtremeValue To(ReadOnlyMemory<double> sorted, FitMethod method)
    {
        FitGuard.NeedSpread(sorted.Span);
        return method switch
        {
            FitMethod.Moments => ByMoments(Moments.Of(sorted.Span)),
            FitMethod.LMoments => ByLMoments(LMoments.Of(sorted.Span)),
            FitMethod.Mle => ByLikelihood(sorted),
            _ => throw FitGuard.Unsupported(method),
        };
    }

    private static GeneralisedExtremeValue ByMoments(Moments sample)
    {
        static double Variance(double shape) => Gamma(shape, 2) - Math.Pow(Gamma(shape, 1), 2);
        static double Skewness(double s) =>
            Math.Sign(s) * (Gamma(s, 3) - 3 * Gamma(s, 1) * Gamma(s, 2) + 2 * Math.Pow(Gamma(s, 1), 3)) / Math.Pow(Variance(s), 1.5);

        var shape = Solve(s => Math.Asinh(Skewness(s)) - Math.Asinh(sample.Skewness), 0.333);
        return WithMean(sample.Mean, sample.StandardDeviation * Math.Abs(shape) / Math.Sqrt(Variance(shape)), shape);
    }

    private static GeneralisedExtremeValue ByLMoments(LMoments sample)
    {
        static double Growth(double shape, double of) => ShapeTransform.Expand(Math.Log(of), shape);

        var shape = Solve(s => 2 * Growth(s, 3) / Growth(s, 2) - 3 - sample.Skewness, 0.999);
        return WithMean(sample.Mean, sample.Scale / (Growth(shape, 2) * Gamma(shape, 1)), shape);
    }

    private static GeneralisedExtremeValue ByLikelihood(ReadOnlyMemory<double> sorted)
    {
        var start = GumbelFit.To(sorted, FitMethod.Mle);
        var values = Array.ConvertAll(sorted.ToArray(), x => (x - start.Location) / start.Scale);
        double Deviance(double[] p) =>
            p[2] is < -1 or > LargestShape
                ? double.NaN
                : -values.Average(new GeneralisedExtremeValue(p[0], Math.Exp(p[1]), p[2]).LogDensity);

        var best = Minimum.Near(Deviance, [0, 0, 0], "GEV fit is degenerate: its likelihood");
        if (best[2] < -0.99) throw FitGuard.Degenerate("GEV", "its shape runs to -1 or below, where the likelihood has no maximum");
        if (best[2] > LargestShape - 0.01 || best[1] < -10) throw FitGuard.Degenerate("GEV", "its shape grows without bound");
        return new GeneralisedExtremeValue(start.Location + start.Scale * best[0], start.Scale * Math.Exp(best[1]), best[2]);
    }

    private static double Gamma(double shape, int order) => SpecialFunctions.Gamma(1 - order * shape);

    private static GeneralisedExtremeValue WithMean(double mean, double scale, double shape) =>
        new(mean - scale * (Gamma(shape, 1) - 1) / shape, scale, shape);

    // The formulas are 0/0 at a shape of 0, so the shape keeps a distance from it that changes no result that matters.
    private static double Solve(Func<double, double> mismatch, double largest)
    {
        static double OffZero(double shape) => Math.Abs(shape) < 2e-4 ? Math.CopySign(2e-4, shape) : shape;
        return OffZero(Roots.Between(shape => mismatch(OffZero(shape)), -5, largest, 1e-10)
            ?? throw FitGuard.Degenerate("GEV", "no shape matches the sample's skewness"));
    }
}
