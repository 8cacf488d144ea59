using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Responses;

/// <summary>A linear, Gaussian response, with Q = exp(−x²/(2·m0)) and its own zero-crossing period.</summary>
public sealed class RaoResponse : Response
{
    /// <summary>A single frequency has a bandwidth of 0, at which the decay rates are 0/0.</summary>
    private const double LeastSquaredBandwidth = 1e-8;

    private readonly RaoCircle rao;
    private readonly Heading heading;
    private readonly Spectrum spectrum;
    private readonly HeadingCurves curves;
    private readonly RaoMoments moments;
    private readonly double largestAmplitude;
    private readonly Lazy<RaoBand> band;

    /// <summary>Its place among the curves, where it has one heading whatever the waves' direction.</summary>
    private readonly int? held;

    /// <param name="law">Rayleigh, or a decay rate.</param>
    public RaoResponse(Rao rao, Heading heading, Spectrum spectrum, Law law = Law.Rayleigh)
        : this(rao, heading, new SpectrumWeights([.. rao.Frequencies], spectrum), law)
    {
    }

    /// <param name="weights">For the RAO's own frequencies.</param>
    internal RaoResponse(Rao rao, Heading heading, SpectrumWeights weights, Law law)
    {
        this.rao = new RaoCircle(rao, heading.Symmetry);
        this.heading = heading;
        spectrum = weights.Spectrum;
        Law = ShortTerm.RequireGaussian(law);
        curves = new HeadingCurves(this.rao, heading);
        moments = new RaoMoments(curves, weights);
        largestAmplitude = this.rao.Largest;
        band = new(() => new RaoBand(this.rao.Frequencies, AmplitudesInUse()));

        var stated = heading.StatedHeadings(this.rao.HasOneCurve);
        held = stated.Count == 1 ? 0 : null;
        AtHeadings = stated.Count > 1 ? [.. stated.Select((each, index) => (new RaoResponse(this, index), each))] : [];
    }

    /// <summary>The response at one of another's stated headings. They share their tables.</summary>
    private RaoResponse(RaoResponse whole, int index)
    {
        rao = whole.rao;
        heading = whole.heading;
        spectrum = whole.spectrum;
        Law = whole.Law;
        curves = whole.curves;
        moments = whole.moments;
        largestAmplitude = whole.largestAmplitude;
        band = whole.band;
        held = index;
        AtHeadings = [];
    }

    public override Law Law { get; }

    public IReadOnlyList<double> Frequencies => rao.Frequencies;

    public override Caveat StretchCaveat { get; } = new(
        "no_direction",
        "The result rests on sea states with no direction, as those of a model, a contour or a scatter diagram are. They got the "
        + "worst heading.",
        "With a record that has directions, use 'over: record' or 'method: extremes'. Otherwise set 'relative_heading'.");

    /// <summary>The range of frequencies, with the amplitudes of the stated headings or else the largest of any.</summary>
    internal RaoBand Band => band.Value;

    /// <summary>How it meets the waves. Null where that makes no difference, because the RAO has one curve.</summary>
    internal Heading? Heading => rao.HasOneCurve ? null : heading;

    /// <summary>The response at each stated heading, where there are several.</summary>
    internal IReadOnlyList<(RaoResponse Response, HeadingShare Heading)> AtHeadings { get; }

    /// <summary>A heading with no response adds nothing to a sum, and is left out.</summary>
    internal override IReadOnlyList<(Response Response, double Share)> Parts =>
        [.. AtHeadings.Where((_, index) => !curves.Curves[index].IsZero).Select(each => ((Response)each.Response, each.Heading.Share))];

    /// <summary>The total sea's Hs is no bound on those that a record gives for its parts.</summary>
    internal override bool ReadsFurtherVariables => spectrum.Kind == SpectrumKind.WindSeaAndSwell;

    /// <summary>Whether a sea state's Hs and Tp are all that it depends on.</summary>
    internal bool FollowsHsAndTpAlone => !curves.DependsOnDirection && spectrum.Kind is SpectrumKind.Jonswap or SpectrumKind.Torsethaugen;

    public override ShortTerm In(SeaState sea)
    {
        var own = MomentsIn(sea);
        if (own.IsZero) return Gaussian(scale: 0, peaks: sea.Seconds / sea.Tz, bandwidth: 1);

        var frequency = Math.Min(Math.Sqrt(own.M2 / own.M0), rao.Frequencies[^1]);
        var bandwidth = Math.Sqrt(Math.Clamp(1 - own.M1 * own.M1 / (own.M0 * own.M2), LeastSquaredBandwidth, 1));
        return Gaussian(Math.Sqrt(2 * own.M0), sea.Seconds * frequency / (2 * Math.PI), bandwidth);
    }

    public override bool IsStretched(SeaState sea)
    {
        if (!curves.DependsOnDirection) return false;
        if (!ReadsFurtherVariables) return !curves.Tells(sea.Direction);

        var (first, second) = spectrum.SystemsOf(sea);
        return (first.HasWaves && !curves.Tells(first.Direction)) || (second.HasWaves && !curves.Tells(second.Direction));
    }

    /// <summary>The amplitude for waves from <paramref name="direction"/>; where that gives no heading, the largest of any.</summary>
    public double Amplitude(double frequency, double direction)
    {
        var relative = heading.Of(direction);
        if (double.IsNaN(relative)) return Enumerable.Range(0, rao.Count).Max(each => rao.At(each, frequency));

        var (index, share) = rao.Locate(relative);
        return double.Lerp(rao.At(index, frequency), rao.At(index + 1, frequency), share);
    }

    /// <summary>Those of its spectrum in a sea state.</summary>
    internal SpectralMoments MomentsIn(in SeaState sea) => moments.In(sea, held);

    /// <summary>Those of each of <see cref="AtHeadings"/>, or its own where it has none. This is faster than asking each.</summary>
    internal void MomentsIn(in SeaState sea, Span<SpectralMoments> atHeadings)
    {
        if (atHeadings.Length == 1)
            atHeadings[0] = moments.In(sea, held);
        else
            moments.OfEachCurve(sea, atHeadings);
    }

    /// <summary>
    /// The amplitude that a sea state meets at each frequency: the root mean square over its spreading, its systems and any stated
    /// headings. Its square times the sea's spectrum is the spectrum of the response.
    /// </summary>
    internal Func<double, double> AmplitudeIn(SeaState sea)
    {
        if (!curves.DependsOnDirection) return RootOf(MeanOfStated());

        if (spectrum.MeasuredIn(sea) is { } measured) return RootOf(CurveOf(moments.HeadingOf(measured, sea.Direction)));

        var (first, second) = spectrum.SystemsOf(sea);
        Func<double, double> AmplitudeOf(WaveSystem system) => RootOf(CurveOf(moments.HeadingOf(system)));
        if (!first.HasWaves || !second.HasWaves) return AmplitudeOf(second.HasWaves ? second : first);

        var ofFirst = AmplitudeOf(first);
        var ofSecond = AmplitudeOf(second);
        return frequency =>
        {
            // Below both peaks the densities end, and the longer system is the last to do so.
            var total = spectrum.Density(sea, frequency);
            var share = total > 0 ? spectrum.DensityOf(first, frequency) / total : first.Tp > second.Tp ? 1 : 0;
            return double.Hypot(Math.Sqrt(share) * ofFirst(frequency), Math.Sqrt(1 - share) * ofSecond(frequency));
        };
    }

    // No response is larger than the largest amplitude times the waves, or faster than the RAO's highest frequency.
    internal override ShortTerm? Envelope(SeaState worst, double longestTp) => ReadsFurtherVariables
        ? null
        : Gaussian(largestAmplitude * worst.Hs / Math.Sqrt(8), worst.Seconds * rao.Frequencies[^1] / (2 * Math.PI), bandwidth: 0);

    private ShortTerm Gaussian(double scale, double peaks, double bandwidth) =>
        new(Law, Location: 0, scale, ShortTerm.RayleighShape, peaks, bandwidth);

    private SquaredRao CurveOf(CurveBlend blend) => SquaredRao.Sum(blend.Among(curves.Curves));

    private SquaredRao MeanOfStated() =>
        SquaredRao.Sum(curves.Curves.Zip(heading.StatedHeadings(rao.HasOneCurve), (curve, stated) => (curve, stated.Share)));

    /// <summary>A cubic between headings can dip just under 0.</summary>
    private Func<double, double> RootOf(SquaredRao curve) => frequency => Math.Sqrt(Math.Max(0, curve.At(rao.Frequencies, frequency)));

    private double[] AmplitudesInUse()
    {
        var amplitudeAt = curves.DependsOnDirection ? frequency => Amplitude(frequency, double.NaN) : RootOf(MeanOfStated());
        return [.. rao.Frequencies.Select(amplitudeAt)];
    }
}
