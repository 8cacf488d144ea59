using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Tests;

public sealed class RangeTests
{
    private static readonly Observations Observed = new(Seas.Record([1, 2], [8, 9]), Seas.Jonswap);
    private static readonly Climate Climate = new ModelClimate(Seas.Model);
    private static readonly Formula One = Formula.Parse("1");

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_number_outside_its_range_is_refused(double bad)
    {
        var gumbel = new Gumbel(0, 1);
        Func<object>[] makers =
        [
            () => Spectrum.Jonswap(bad), () => Spectrum.PiersonMoskowitz(bad), () => new ForristallCrests(Seas.Jonswap, bad, true),
            () => new GenericResponse(bad, 1, 1, 1, 1, 1), () => new GenericResponse(1, 1, bad, 1, 1, 1),
            () => new GenericResponse(1, 1, 1, 1, 1, bad), () => new FormulaResponse(Law.Gumbel, One, One, bad),
            () => new Heading(Spreading: bad), () => new Observations(Observed.Record, Seas.Jonswap, seaStateHours: bad),
            () => Seas.Model with { StatesPerYear = bad }, () => new LognormalPeriodForm { ClassWidth = bad },
            () => new StormRule(5, bad), () => new PeakModel(gumbel, bad), () => new RandomStormModel(gumbel, gumbel, bad),
            () => new PeakFamily(FitMethod.Mle, bad), () => new UncertainPeaks(gumbel, 0, 0, bad, 0, 1),
            () => new LifetimeMaximum(Climate, new ForristallHeights(), bad), () => new ContributionMap(bad, 1, false),
            () => new Campaign(Climate, [bad], 3), () => new Campaign(Climate, [100], 3) { Precision = bad },
        ];

        Assert.All(makers, make => Assert.Throws<ArgumentOutOfRangeException>(make));
    }

    [Fact]
    public void Other_arguments_that_have_no_meaning_are_refused()
    {
        Func<object>[] makers =
        [
            () => new Selection([13], null), () => new Sector(double.NaN, 0), () => AnnualMaximum.Of(Observed, startMonth: 0),
            () => new RecordSample(Observed, [1, 1]), () => new RecordSample(Observed, [-1]),
            () => RayleighWaves.Crests(Seas.Jonswap, Law.Gumbel), () => new FormulaResponse(Law.Lee, One, One),
            () => new TableResponse(Law.Gumbel, new ParameterTable([1, 2], [8], [[1, 2], [1]])),
        ];

        Assert.All(makers, make => Assert.ThrowsAny<ArgumentException>(make));
    }

    [Fact]
    public void A_negative_spread_of_the_peaks_is_refused_and_one_that_overflowed_is_not_computable()
    {
        var peaks = new UncertainPeaks(new Gumbel(0, 1), Location: 5, LocationSd: 0.1, Scale: 1, ScaleSd: 0.1, Storms: 100);

        Assert.Throws<ArgumentOutOfRangeException>(() => peaks with { LocationSd = -1 });
        Assert.Throws<NotComputableException>(() => (peaks with { ScaleSd = double.NaN }).ExceededWith(0.1));
    }

    [Fact]
    public void Classes_whose_periods_are_all_equal_are_fitted()
    {
        double[] hs = [.. Enumerable.Range(0, 200).Select(i => 1.0 + i % 4)];
        var data = new RecordData(new RecordSample(new Observations(Seas.Record(hs, Array.ConvertAll(hs, _ => 1.0)), Seas.Jonswap)));

        Near.Relative(1, new LognormalPeriodForm().Fit(data, PeriodKind.Tp).At(2).Quantile(0.9), 1e-5);
    }

    [Fact]
    public void A_curve_of_periods_that_overflows_is_no_mistake_of_the_caller()
    {
        var spread = new Curve(CurveForm.Exponential, 0.1, 1, 10);

        Assert.NotNull(new LognormalPeriods(PeriodKind.Tp, new(CurveForm.Power, 1, 1, -1), spread, false).At(0));
        Assert.NotNull(new LognormalPeriods(PeriodKind.Tp, new(CurveForm.Power, 1, 1, 1), spread, false).At(100));
        Assert.Throws<NotComputableException>(() => new WeibullPeriods(PeriodKind.Tp, spread with { Factor = 0 }, spread).At(100));
    }
}
