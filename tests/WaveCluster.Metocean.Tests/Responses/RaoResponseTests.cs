using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.Responses;

public sealed class RaoResponseTests
{
    [Theory]
    [InlineData(7.3, false)]
    [InlineData(10.47, false)]
    [InlineData(16.1, false)]
    [InlineData(9.1, true)]
    public void A_resonance_with_one_percent_damping_gives_the_converged_moments(double tp, bool dnvGamma)
    {
        var frequencies = Interpolation.Spaced(0.1, 3, 2901);
        var amplitudes = Array.ConvertAll(frequencies, w => 1 / double.Hypot(1 - w * w / 0.36, 0.02 * w / 0.6));
        var spectrum = dnvGamma ? Spectrum.DnvJonswap() : Seas.Jonswap;
        var sea = new SeaState(5, tp, 1, 10_800);
        var term = new RaoResponse(new Rao(frequencies, [], [amplitudes]), new Heading(), spectrum).In(sea);

        var exact = dnvGamma ? Spectrum.Jonswap(Spectrum.DnvGamma(sea.Hs, tp)) : spectrum;
        double Moment(int order) => Interpolation.Spaced(0.1, 3, 58_001)
            .Sum(w => 5e-5 * Math.Pow(w, order) * Math.Pow(Interpolation.Linear(frequencies, amplitudes, w), 2) * exact.Density(sea, w));
        Near.Relative(Math.Sqrt(2 * Moment(0)), term.Scale, 2e-4);
        Near.Relative(10_800 * Math.Sqrt(Moment(2) / Moment(0)) / (2 * Math.PI), term.Count, 2e-4);
    }

    [Fact]
    public void Headings_are_interpolated_round_the_circle() =>
        Near.Relative(2.5, Gain([0, 90, 180, 270], [1, 2, 3, 4], new Heading(Bow: 0), direction: 315), 1e-9);

    [Fact]
    public void Half_a_circle_is_mirrored() =>
        Near.Relative(1.5, Gain([0, 90, 180], [1, 2, 3], new Heading(Bow: 10), direction: 325), 1e-9);

    [Fact]
    public void In_wamits_convention_waves_onto_the_bow_have_heading_180()
    {
        var heading = new Heading(Bow: 40, Convention: HeadingConvention.Wamit);
        Near.Relative(3, Gain([0, 90, 180, 270], [1, 2, 3, 4], heading, direction: 40), 1e-9);
        Near.Relative(2, Gain([0, 90, 180, 270], [1, 2, 3, 4], heading, direction: 130), 1e-9);
    }

    [Fact]
    public void Cosine_squared_spreading_leaves_three_quarters_of_the_variance_in_line()
    {
        var headings = Interpolation.Spaced(0, 180, 181);
        var inLine = Array.ConvertAll(headings, heading => Math.Abs(double.CosPi(heading / 180)));
        Near.Relative(Math.Sqrt(0.75), Gain(headings, inLine, new Heading(Relative: 0, Spreading: 2), double.NaN), 1e-4);
    }

    [Fact]
    public void A_sea_state_with_no_direction_gets_the_worst_heading_and_says_so()
    {
        Near.Relative(3, Gain([0, 90, 180], [1, 3, 2], new Heading(Bow: 0), double.NaN), 1e-9);
        Assert.True(Flat([0, 90], [1, 2], new Heading(Bow: 0)).IsStretched(new SeaState(4, 10, 8, 10_800)));
    }

    private static RaoResponse Flat(double[] headings, double[] gains, Heading heading) =>
        new(new Rao([0.1, 5], headings, Array.ConvertAll(gains, gain => new[] { gain, gain })), heading, Seas.Jonswap);

    private static double Gain(double[] headings, double[] gains, Heading heading, double direction)
    {
        var sea = new SeaState(4, 10, 8, 10_800, direction);
        return Flat(headings, gains, heading).In(sea).Scale / Flat([], [1], new Heading()).In(sea).Scale;
    }
}
