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
    private const double SecondsPerValue = 1e-7;

    /// <summary>For a replicate of a bootstrap, whose own scatter is far larger than that of so many samples.</summary>
    public Variability Rough() => this with { Replicates = Math.Min(Replicates, 500) };

    public double Seconds(int sampleSize) => Replicates * (1e-6 + sampleSize * SecondsPerValue);

    public static int BlockSize(int sampleSize) => Math.Clamp(500_000 / sampleSize, 10, 20_000);

    public ParameterSpread Simulate(FittedPeaks peaks, TaskContext context)
    {
        var size = peaks.SampleSize!.Value;
        double[] Block(int start, int end, CancellationToken cancellation)
        {
            var (fit, truth, sample, sums) = (peaks.Family.Fitter(size), peaks.Model.Peaks, new double[size], new double[5]);
            for (var replicate = start; replicate < end; replicate++)
            {
                cancellation.ThrowIfCancellationRequested();
                var random = new KeyedRandom(context.Seed, "sample", replicate);
                for (var i = 0; i < size; i++) sample[i] = truth.InverseSurvival(random.NextUniform());
                for (var i = 0; i < size && MeasurementError > 0; i++) sample[i] *= 1 + MeasurementError * random.NextNormal();
                Array.Sort(sample);

                var (location, scale) = fit(sample);
                var (a, b) = (location - peaks.Location, scale - peaks.Scale);
                (sums[0], sums[1], sums[2], sums[3], sums[4]) =
                    (sums[0] + a, sums[1] + b, sums[2] + a * a, sums[3] + b * b, sums[4] + a * b);
            }

            return sums;
        }

        var blocks = context.Blocks.Run(Blocks.Over(WorkerKind.Replicate, Replicates, BlockSize(size), Seconds(size) / Replicates, Block));
        var mean = Enumerable.Range(0, 5).Select(i => blocks.Sum(block => block[i]) / Replicates).ToArray();
        return new ParameterSpread(
            Math.Sqrt(mean[2] - mean[0] * mean[0]), Math.Sqrt(mean[3] - mean[1] * mean[1]), mean[4] - mean[0] * mean[1]);
    }
}
