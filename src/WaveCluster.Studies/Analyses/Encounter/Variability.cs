using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.Encounter;

/// <summary>How the fitted location and scale scatter from sample to sample.</summary>
internal readonly record struct ParameterSpread(double LocationSd, double ScaleSd, double Covariance)
{
    /// <summary>The standard deviation of location + scale·<paramref name="reduced"/>.</summary>
    public double Of(double reduced) =>
        Math.Sqrt(LocationSd * LocationSd + 2 * reduced * Covariance + reduced * reduced * ScaleSd * ScaleSd);
}

/// <summary>Finds the spread of the parameters by refitting simulated samples on replicate workers.</summary>
/// <param name="MeasurementError">Each simulated peak is multiplied by 1 plus this times a standard normal number.</param>
internal sealed record Variability(int Replicates, double MeasurementError, double Confidence)
{
    private const double SecondsPerFit = 1e-6, SecondsPerValue = 1e-7;

    /// <summary>Enough within a replicate of a bootstrap, whose own scatter is far larger than that of so many samples.</summary>
    private const int RoughReplicates = 500;

    /// <summary>The blocks fix the order of the sums, so these three numbers shape the last digits of the results.</summary>
    private const int ValuesInBlock = 500_000, LeastInBlock = 10, MostInBlock = 20_000;

    /// <summary>The places of a block's sums. They are of the errors of the fitted location and scale.</summary>
    private const int Location = 0, Scale = 1, LocationSquared = 2, ScaleSquared = 3, Product = 4, Sums = 5;

    public static int BlockSize(int sampleSize) => Math.Clamp(ValuesInBlock / sampleSize, LeastInBlock, MostInBlock);

    public Variability Rough() => this with { Replicates = Math.Min(Replicates, RoughReplicates) };

    public double Seconds(int sampleSize) => Replicates * (SecondsPerFit + sampleSize * SecondsPerValue);

    public async Task<ParameterSpread> SimulateAsync(FittedPeaks peaks, TaskContext context)
    {
        var size = peaks.SampleSize!.Value;
        var blocks = await context.Blocks.RunAsync(Blocks.Over(
            WorkerKind.Replicate,
            Replicates,
            BlockSize(size),
            Seconds(size) / Replicates,
            (start, end, cancellation) => SumErrors(peaks, context.Seed, start..end, cancellation)));

        double Mean(int sum) => blocks.Sum(block => block[sum]) / Replicates;
        return new ParameterSpread(
            LocationSd: Math.Sqrt(Mean(LocationSquared) - Mean(Location) * Mean(Location)),
            ScaleSd: Math.Sqrt(Mean(ScaleSquared) - Mean(Scale) * Mean(Scale)),
            Covariance: Mean(Product) - Mean(Location) * Mean(Scale));
    }

    private double[] SumErrors(FittedPeaks peaks, int seed, Range replicates, CancellationToken cancellation)
    {
        var sample = new double[peaks.SampleSize!.Value];
        var fit = peaks.Family.Fitter(sample.Length);
        var truth = peaks.Model.Peaks;
        var sums = new double[Sums];
        for (var replicate = replicates.Start.Value; replicate < replicates.End.Value; replicate++)
        {
            cancellation.ThrowIfCancellationRequested();
            var random = new KeyedRandom(seed, "sample", replicate);
            for (var i = 0; i < sample.Length; i++)
                sample[i] = truth.InverseSurvival(random.NextUniform());
            for (var i = 0; i < sample.Length && MeasurementError > 0; i++)
                sample[i] *= 1 + MeasurementError * random.NextNormal();
            Array.Sort(sample);

            var (location, scale) = fit(sample);
            var locationError = location - peaks.Location;
            var scaleError = scale - peaks.Scale;
            sums[Location] += locationError;
            sums[Scale] += scaleError;
            sums[LocationSquared] += locationError * locationError;
            sums[ScaleSquared] += scaleError * scaleError;
            sums[Product] += locationError * scaleError;
        }

        return sums;
    }
}
