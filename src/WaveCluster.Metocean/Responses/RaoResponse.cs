using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Responses;

/// <summary>A linear, Gaussian response, with Q = exp(−x²/(2·m0)) and its own zero-crossing period.</summary>
public sealed class RaoResponse : Response
{
    /// <summary>Below this, the sea misses the RAO's frequencies, and ratios of the moments would be rounding errors.</summary>
    private const double LeastMoment = 1e-60;

    /// <summary>A single frequency has a bandwidth of 0, at which the decay rates are 0/0.</summary>
    private const double LeastSquaredBandwidth = 1e-8;

    private readonly RaoCircle rao;
    private readonly RaoMoments moments;
    private readonly Heading heading;
    private readonly double largestAmplitude;
    private readonly Lazy<RaoBand> band;

    /// <param name="law">Rayleigh, or a decay rate.</param>
    public RaoResponse(Rao rao, Heading heading, Spectrum spectrum, Law law = Law.Rayleigh)
    {
        this.rao = new RaoCircle(rao, heading.Symmetry);
        this.heading = heading;
        Law = ShortTerm.RequireGaussian(law);
        moments = new RaoMoments(this.rao, heading, spectrum);
        largestAmplitude = this.rao.Largest;
        band = new(() => new RaoBand(this.rao.Frequencies, AmplitudesInUse()));
    }

    public override Law Law { get; }

    public IReadOnlyList<double> Frequencies => rao.Frequencies;

    public override Caveat StretchCaveat { get; } = new(
        "no_direction",
        "The result rests on sea states with no direction, as a model's and a scatter diagram's all are. They got the worst heading.",
        "Sum over a record that has directions, or set relative_heading.");

    /// <summary>The range of frequencies, with the amplitudes of the one heading in use or else the largest of any.</summary>
    internal RaoBand Band => band.Value;

    public override ShortTerm In(SeaState sea)
    {
        var (m0, m1, m2) = moments.At(sea.Hs, sea.Tp, heading.Of(sea.Direction));
        if (!(m0 > LeastMoment && m2 > LeastMoment)) return Gaussian(scale: 0, peaks: sea.Seconds / sea.Tz, bandwidth: 1);

        var frequency = Math.Min(Math.Sqrt(m2 / m0), rao.Frequencies[^1]);
        var bandwidth = Math.Sqrt(Math.Clamp(1 - m1 * m1 / (m0 * m2), LeastSquaredBandwidth, 1));

        // The moments are for a sea of unit variance. This one has Hs²/16, and the peaks' scale is √(2·variance).
        return Gaussian(sea.Hs * Math.Sqrt(m0 / 8), sea.Seconds * frequency / (2 * Math.PI), bandwidth);
    }

    public override bool IsStretched(SeaState sea) => moments.DependsOnDirection && double.IsNaN(heading.Of(sea.Direction));

    /// <summary>The amplitude for waves from <paramref name="direction"/>; where that gives no heading, the largest of any.</summary>
    public double Amplitude(double frequency, double direction)
    {
        var relative = heading.Of(direction);
        if (double.IsNaN(relative)) return Enumerable.Range(0, rao.Count).Max(each => rao.At(each, frequency));
        return AmplitudeAt(frequency, relative);
    }

    // No response is larger than the largest amplitude times the waves, or faster than the RAO's highest frequency.
    internal override ShortTerm? Envelope(SeaState worst, double longestTp) =>
        Gaussian(largestAmplitude * worst.Hs / Math.Sqrt(8), worst.Seconds * rao.Frequencies[^1] / (2 * Math.PI), bandwidth: 0);

    private ShortTerm Gaussian(double scale, double peaks, double bandwidth) =>
        new(Law, Location: 0, scale, ShortTerm.RayleighShape, peaks, bandwidth);

    private double AmplitudeAt(double frequency, double relative)
    {
        var (index, share) = rao.Locate(relative);
        return double.Lerp(rao.At(index, frequency), rao.At(index + 1, frequency), share);
    }

    private double[] AmplitudesInUse()
    {
        if (heading.Relative is not { } main) return Array.ConvertAll(rao.Frequencies, frequency => Amplitude(frequency, double.NaN));

        var fan = heading.Fan();
        double MeanSquare(double frequency) => fan.Sum(ray => ray.Share * Math.Pow(AmplitudeAt(frequency, main + ray.Offset), 2));
        return Array.ConvertAll(rao.Frequencies, frequency => Math.Sqrt(MeanSquare(frequency)));
    }
}
