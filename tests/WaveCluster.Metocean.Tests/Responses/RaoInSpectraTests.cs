using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.Responses;

/// <summary>An RAO's tabulated moments against plain integration, in every kind of spectrum and at any heading.</summary>
public sealed class RaoInSpectraTests
{
    private static readonly double[] Frequencies = Interpolation.Spaced(0.2, 2.6, 25);
    private static readonly double[] Headings = [10, 40, 85, 130, 180, 200, 270, 350];
    private static readonly Rao Rough = RoughRao();

    private static readonly Variable[] Parts =
    [
        Variable.HsWindSea, Variable.TpWindSea, Variable.DirectionWindSea, Variable.HsSwell, Variable.TpSwell, Variable.DirectionSwell,
    ];

    [Theory]
    [InlineData("Jonswap", null)]
    [InlineData("Jonswap", 2.0)]
    [InlineData("Jonswap", 100.0)]
    [InlineData("Torsethaugen", null)]
    [InlineData("WindSeaAndSwell", null)]
    [InlineData("WindSeaAndSwell", 8.0)]
    [InlineData("Measured", 4.0)]
    public void The_moments_are_those_of_each_system_at_its_own_heading(string kind, double? spreading)
    {
        var spectrum = Spectrum.Of(Enum.Parse<SpectrumKind>(kind), gamma: null);
        var heading = new Heading(Bow: 25, Spreading: spreading);
        var response = new RaoResponse(Rough, heading, spectrum);
        var random = new KeyedRandom(seed: 1, kind);
        for (var trial = 0; trial < 4; trial++)
        {
            var sea = RandomSea(random, spectrum.Kind);
            var (first, second) = spectrum.SystemsOf(sea);
            double Squared(double frequency, double direction) =>
                heading.Fan().Sum(ray => ray.Share * Math.Pow(response.Amplitude(frequency, direction + ray.Offset), 2));
            double Density(double frequency) => spectrum.Kind == SpectrumKind.WindSeaAndSwell
                ? spectrum.DensityOf(first, frequency) * Squared(frequency, first.Direction)
                    + spectrum.DensityOf(second, frequency) * Squared(frequency, second.Direction)
                : spectrum.Density(sea, frequency) * Squared(frequency, sea.Direction);

            var exact = MomentsOf(Density);
            var drawn = response.AmplitudeIn(sea);
            AssertNear(exact, response.MomentsIn(sea), 5e-4);
            AssertNear(exact, MomentsOf(frequency => spectrum.Density(sea, frequency) * Math.Pow(drawn(frequency), 2)), 5e-4);
        }
    }

    [Theory]
    [InlineData("Torsethaugen")]
    [InlineData("WindSeaAndSwell")]
    [InlineData("Measured")]
    public void Several_headings_at_once_are_each_as_it_is_alone_and_no_direction_gets_the_worst(string kind)
    {
        var spectrum = Spectrum.Of(Enum.Parse<SpectrumKind>(kind), gamma: 2);
        var sea = RandomSea(new KeyedRandom(seed: 2, kind), spectrum.Kind);
        var shares = new ValueList<HeadingShare>(Headings.Select(degrees => new HeadingShare(degrees, 1.0 / Headings.Length)));
        var all = new SpectralMoments[Headings.Length];

        new RaoResponse(Rough, new Heading { Shares = shares }, spectrum).MomentsIn(sea, all);

        foreach (var (degrees, moments) in Headings.Zip(all))
            AssertNear(new RaoResponse(Rough, new Heading(Relative: degrees), spectrum).MomentsIn(sea), moments, 1e-12);

        // Each of two systems gets its own worst heading, which is no milder than the worst for both.
        var worst = new RaoResponse(Rough, new Heading(), spectrum).MomentsIn(sea).M0;
        Assert.InRange(worst / all.Max(moments => moments.M0), 1 - 1e-9, kind == "Measured" ? 1 + 1e-9 : 1.5);
    }

    [Theory]
    [InlineData(4, 7)]
    [InlineData(3, 14)]
    [InlineData(12, 15.2)]
    [InlineData(6, 4)]
    [InlineData(2, 27)]
    public void Torsethaugens_spectrum_is_that_of_the_paper_and_holds_all_of_Hs(double hs, double tp)
    {
        var spectrum = Spectrum.Of(SpectrumKind.Torsethaugen, gamma: null);
        var sea = spectrum.SeaState(hs, tp, PeriodKind.Tp, seconds: 1);

        foreach (var frequency in Interpolation.Spaced(0.25, 3, 56))
            Near.Relative(ByThePaper(hs, tp, frequency / Math.Tau) / Math.Tau, spectrum.Density(sea, frequency), 2e-3);

        var logarithms = new Quadrature(4).Nodes(-3, 12, 1500).Select(node => (Frequency: Math.Exp(node.X), node.Weight));
        var whole = logarithms.Aggregate(default(SpectralMoments), (sum, node) =>
            sum + node.Weight * node.Frequency * spectrum.Density(sea, node.Frequency) * SpectralMoments.At(node.Frequency));
        Near.Relative(hs * hs / 16, whole.M0, 1e-5);
        Near.Relative(Math.Tau * whole.M0 / whole.M1, spectrum.MeanPeriod(sea), 1e-4);
        Near.Relative(Math.Tau * Math.Sqrt(whole.M0 / whole.M2), sea.Tz, 1e-4);
    }

    [Theory]
    [InlineData(Counting.SeaStates, 100)]
    [InlineData(Counting.Peaks, 100)]
    [InlineData(Counting.Hazard, 1)]
    [InlineData(Counting.SeaStates, 0.0005)]
    public void A_sum_over_weighted_headings_meets_the_rate_that_they_give_together(Counting counting, double years)
    {
        HeadingShare[] shares = [new(40, 0.6), new(130, 0.399), new(270, 0.001)];
        var climate = new RecordSample(Seas.Simulated(years: 3, seed: 1)).Climate();
        using var mixed = new LongTermSum(climate, new RaoResponse(Rough, new Heading { Shares = new(shares) }, Seas.Jonswap), counting);

        var level = mixed.LevelAt(1 / years);

        double RateAt(double x) => shares.Sum(each =>
        {
            using var alone = new LongTermSum(climate, new RaoResponse(Rough, new Heading(Relative: each.Degrees), Seas.Jonswap), counting);
            return each.Share * alone.RateAt(x);
        });
        Assert.InRange(1 / years, RateAt(level * (1 + 1e-4)), RateAt(level * (1 - 1e-4)));
        Near.Relative(RateAt(1.5 * level), mixed.RateAt(1.5 * level), 1e-3);

        var total = 0.0;
        mixed.VisitShares(level, (_, share) => total += share);
        Near.Relative(1, total, 1e-9);
    }

    /// <summary>Square metres a hertz. Each peak is given its area by integration, in place of the paper's fitted factor.</summary>
    private static double ByThePaper(double hs, double tp, double hertz)
    {
        double Peak(double height, double period, double gamma)
        {
            double Shape(double x) =>
                Math.Pow(x, -4) * Math.Exp(-Math.Pow(x, -4)) * Math.Pow(gamma, Math.Exp(-Math.Pow((x - 1) / (x < 1 ? 0.07 : 0.09), 2) / 2));

            var area = new Quadrature(4).Nodes(-2, 6, 200).Sum(node => node.Weight * Math.Exp(node.X) * Shape(Math.Exp(node.X)));
            var fitted = 3.26 * (1 + 1.1 * Math.Pow(Math.Log(gamma), 1.19)) / gamma;
            Assert.InRange(fitted * area, 0.96, 1.04);
            return height * height * period / 16 * Shape(hertz * period) / area;
        }

        static double Gamma(double height, double period) => 35 * Math.Pow(Math.Tau / 9.81 * height / (period * period), 6.0 / 7);

        var developed = 6.6 * Math.Cbrt(hs);
        if (tp <= developed)
        {
            var lower = Math.Min(1, (developed - tp) / (developed - 2 * Math.Sqrt(hs)));
            var wind = 0.7 + 0.3 * Math.Exp(-Math.Pow(lower / 0.5, 2));
            return Peak(wind * hs, tp, Gamma(wind * hs, tp)) + Peak(Math.Sqrt(1 - wind * wind) * hs, developed + 2, 1);
        }

        var upper = Math.Min(1, (tp - developed) / (25 - developed));
        var swell = 0.6 + 0.4 * Math.Exp(-Math.Pow(upper / 0.3, 2));
        var rest = Math.Sqrt(1 - swell * swell) * hs;
        return Peak(swell * hs, tp, Gamma(hs, developed) * (1 + 6 * upper)) + Peak(rest, 6.6 * Math.Cbrt(rest), 1);
    }

    private static Rao RoughRao()
    {
        var random = new KeyedRandom(seed: 1, "rao");
        var amplitudes = Array.ConvertAll(Headings, _ => Array.ConvertAll(Frequencies, _ => 2 * random.NextUniform()));
        return new Rao(Frequencies, Headings, amplitudes);
    }

    private static SeaState RandomSea(KeyedRandom random, SpectrumKind kind)
    {
        double Between(double least, double most) => double.Lerp(least, most, random.NextUniform());

        var sea = new SeaState(Between(1, 8), Between(5, 16), Tz: 7, Seconds: 3600, Between(0, 360));
        if (kind == SpectrumKind.WindSeaAndSwell)
            return sea.With(Parts, [Between(1, 4), Between(4, 8), Between(0, 360), Between(1, 4), Between(10, 18), Between(0, 360)]);
        if (kind != SpectrumKind.Measured)
            return sea;

        // The edges of these bands fall on those of the panels below.
        var bands = new FrequencyBands([0.1, 0.3, 0.34, 0.5, 0.9, 1.5, 2.5]);
        var densities = Enumerable.Range(0, bands.Count).Select(_ => Between(0, 1)).ToArray();
        var column = new RecordColumn(Variable.WaterLevel, new double[1]) { Spectra = [new MeasuredSpectrum(bands, densities)] };
        return sea with { Further = new FurtherValues([column], row: 0) };
    }

    private static SpectralMoments MomentsOf(Func<double, double> density) => new Quadrature(2).Nodes(0.2, 2.6, 240)
        .Aggregate(default(SpectralMoments), (sum, node) => sum + node.Weight * density(node.X) * SpectralMoments.At(node.X));

    private static void AssertNear(SpectralMoments expected, SpectralMoments actual, double tolerance)
    {
        Near.Relative(expected.M0, actual.M0, tolerance);
        Near.Relative(expected.M1, actual.M1, tolerance);
        Near.Relative(expected.M2, actual.M2, tolerance);
        Near.Relative(expected.M4, actual.M4, tolerance);
    }
}
