using System.Globalization;
using System.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Studies.Tests.Operations;

/// <summary>The spectra of real seas, in every analysis of an RAO over a record.</summary>
public sealed class SpectrumTests
{
    private const string Plain = "record: seas.csv";
    private const string Measured = "record: spectra.csv, spectrum: {type: measured}";
    private const string Fatigue = "method: fatigue, over: record, ranges: dirlik, sn: {m: 3, log_a: 12}";

    /// <summary>Two parts with the total's period, which add up to the plain sea.</summary>
    private const string Halves = """
        record: seas.csv, spectrum: {type: wind_sea_and_swell}, variables: {
          hs_wind_sea: {formula: 0.6 * hs}, tp_wind_sea: {formula: tp}, hs_swell: {formula: 0.8 * hs}, tp_swell: {formula: tp} }
        """;

    private static readonly Lazy<string> Spectra = new(SpectraOfMadeRecord);

    public static TheoryData<string, string> Analyses => new()
    {
        { "method: all_sea_states, over: record", "return_value" },
        { "method: all_sea_states, over: record, count: peaks, by: month, uncertainty: {replicates: 5}", "return_value" },
        { "method: all_sea_states, over: record, count: storms, threshold: 5", "return_value" },
        { "method: lifetime_maximum, over: record, design_lives: 10", "most_probable" },
        { "method: random_storm, threshold: 5", "return_value" },
        { "method: extremes", "return_value" },
        { "method: design_wave, over: record", "height" },
        { "method: short_term", "largest_most_probable" },
        { Fatigue, "damage_per_year" },
    };

    [Theory]
    [MemberData(nameof(Analyses))]
    public void Parts_and_densities_that_make_up_a_plain_sea_give_its_results(string analysis, string quantity)
    {
        using var plain = Study(Plain, analysis);
        using var halves = Study(Halves, analysis);
        using var measured = Study(Measured, analysis);
        using var twoPeaked = Study($"{Plain}, spectrum: {{type: torsethaugen}}", analysis);
        var expected = plain.At("a", quantity).Value;

        Near.Relative(expected, halves.At("a", quantity).Value, 1e-4);
        Near.Relative(expected, measured.At("a", quantity).Value, 0.015);
        Assert.InRange(twoPeaked.At("a", quantity).Value / expected, 0.6, 0.995);
    }

    [Fact]
    public void A_limit_on_a_response_takes_it_in_the_sites_spectrum()
    {
        const string Windows = "method: weather_windows, limits: {r: 8}";
        var mostlySwell = Halves.Replace("tp_swell: {formula: tp}", "tp_swell: {formula: 2 * tp}", StringComparison.Ordinal);
        static double Workable(string site)
        {
            using var trial = Study(site, Windows);
            return trial.Value("a", "workable_share");
        }

        Near.Relative(Workable(Plain), Workable(Halves), 1e-9);
        Near.Relative(Workable(Plain), Workable(Measured), 0.01);
        Assert.InRange(Workable(mostlySwell) - Workable(Plain), 0.03, 1);
    }

    [Fact]
    public void Each_part_comes_from_its_own_direction()
    {
        // The wind sea is on the beam and the swell is head on, where this RAO is 0. So only the wind sea counts.
        var site = Halves.Replace(
            "variables: {",
            "variables: { direction_wind_sea: {formula: 90 + 0 * hs}, direction_swell: {formula: 0 * hs},",
            StringComparison.Ordinal);
        using var parts = Study(site, Fatigue, "file: roll.csv, heading: 0");
        using var beam = Study(Plain, Fatigue, "file: roll.csv, relative_heading: 90, factor: 0.6");

        Near.Relative(beam.Value("a", "damage_per_year"), parts.Value("a", "damage_per_year"), 1e-6);
    }

    [Fact]
    public void A_swell_is_summed_where_the_total_sea_is_written_as_a_calm()
    {
        var rows = Enumerable.Range(0, 400)
            .Select(hour => $"{new DateTime(2001, 1, 1).AddHours(hour):s},{(hour == 7 ? "0,,0,,9,10" : "1,6,1,6,0,")}");
        var record = string.Join('\n', rows.Prepend("time,hs,tp,hs_sea,tp_sea,hs_swell,tp_swell"));
        const string Site = "record: parts.csv, spectrum: {type: wind_sea_and_swell}";
        using var trial = Study(Site, "method: all_sea_states, over: record", files: ("parts.csv", record));

        Assert.Equal(0, trial.Value("a", "contributing_hs", 10), 6);
    }

    [Fact]
    public void A_corrected_hs_scales_the_measured_spectra()
    {
        using var measured = Study(Measured, Fatigue);
        using var corrected = Study($"{Measured}, variables: {{hs: {{formula: 1.1 * hs}}}}", Fatigue);

        Near.Relative(1.331 * measured.Value("a", "damage_per_year"), corrected.Value("a", "damage_per_year"), 1e-5);
    }

    [Theory]
    [InlineData("5,8,3,8,4,8", null)]
    [InlineData("5.5,8,3,8,4,8", "parts_differ_from_total")]
    [InlineData("5,8,0,8,0,8", "parts_differ_from_total")]
    [InlineData("5,8,,,5,8", "sea_states_lack_spectrum")]
    public void Parts_that_do_not_make_up_the_total_sea_get_a_warning(string everyThirdRow, string? code)
    {
        var rows = Enumerable.Range(0, 300)
            .Select(hour => $"{new DateTime(2001, 1, 1).AddHours(hour):s},{(hour % 3 == 0 ? everyThirdRow : "1,6,0.6,6,0.8,9")}");
        var record = string.Join('\n', rows.Prepend("time,hs,tp,hs_sea,tp_sea,hs_swell,tp_swell"));
        using var trial = Study("record: parts.csv, spectrum: {type: wind_sea_and_swell}", Fatigue, files: ("parts.csv", record));
        var codes = trial.Task("a").Warnings.Select(warning => warning.Code);

        Assert.Equal(code, codes.SingleOrDefault(each => each is "parts_differ_from_total" or "sea_states_lack_spectrum"));
    }

    [Fact]
    public void A_resonance_beyond_the_measured_frequencies_gets_a_warning()
    {
        const string Stiff = "omega,rao\n0.1,1\n3.2,1\n3.5,60\n3.8,1\n9,0";
        using var stiff = Study(Measured, Fatigue, "file: stiff.csv", ("stiff.csv", Stiff));
        using var usual = Study(Measured, Fatigue);

        Assert.Contains("end at 0.502 Hz", stiff.Warning("a", "spectra_miss_response"));
        Assert.Empty(usual.Task("a").Warnings);
    }

    [Theory]
    [InlineData($"{Plain}, spectrum: {{type: measured}}", Fatigue, "The record has no measured spectra. It has hs, tp, direction.")]
    [InlineData($"{Plain}, spectrum: {{type: wind_sea_and_swell}}", Fatigue, "no variable 'hs_wind_sea'")]
    [InlineData($"{Plain}, spectrum: {{type: wind_sea_and_swell}}", Fatigue, "'spectrum: {type: wind_sea_and_swell}' needs")]
    [InlineData(Measured, "method: all_sea_states", "Set 'over: record'")]
    [InlineData(Halves, "method: contour", "not those of a model or a contour")]
    [InlineData(Halves, "method: contour, kind: direct_iform, variables: [hs, tp]", "not those of a model or a contour")]
    [InlineData("model: {hs: {location: 0, scale: 2, shape: 1.3}}, spectrum: {type: measured}", Fatigue, "the site has none")]
    public void A_spectrum_that_the_site_cannot_give_is_refused(string site, string analysis, string cause)
    {
        using var trial = Study(site, analysis);

        Assert.Contains(cause, Assert.Single(trial.Faults));
    }

    [Fact]
    public void A_heading_needs_the_directions_of_both_parts()
    {
        using var trial = Study(Halves, Fatigue, "file: roll.csv, heading: 0");

        Assert.Contains("no variable 'direction_wind_sea'", Assert.Single(trial.Faults));
    }

    [Fact]
    public void Torsethaugens_spectrum_works_over_a_model_and_says_where_it_lacks_tp()
    {
        const string TwoPeaked = "spectrum: {type: torsethaugen}";
        using var record = Study($"{Plain}, {TwoPeaked}", Fatigue);
        using var model = Study($"{Plain}, {TwoPeaked}", Fatigue.Replace("over: record", "over: model", StringComparison.Ordinal));
        using var ofTz = Study($"{Plain}, columns: {{tz: tp}}, {TwoPeaked}", Fatigue);

        Near.Relative(record.Value("a", "damage_per_year"), model.Value("a", "damage_per_year"), 0.05);
        Assert.Empty(model.Task("a").Warnings);
        Assert.Contains("only Tz", ofTz.Warning("a", "spectrum_lacks_tp"));
    }

    /// <summary>The JONSWAP spectra of the made record, in bands of 0.004 Hz.</summary>
    private static string SpectraOfMadeRecord()
    {
        var jonswap = Spectrum.Jonswap(3.3);
        double[] bands = [.. Enumerable.Range(8, 118).Select(step => Math.Round(0.004 * step, 3))];
        var text = new StringBuilder($"time,{string.Join(',', bands)}\n");
        foreach (var (time, hs, tp, _) in MadeRecord.Seas(years: 4, seed: 1))
        {
            var sea = jonswap.SeaState(hs, tp, PeriodKind.Tp, seconds: 1);
            var densities = bands.Select(hertz => $"{Math.Tau * jonswap.Density(sea, Math.Tau * hertz):0.#####}");
            text.Append(CultureInfo.InvariantCulture, $"{time:s},{string.Join(',', densities)}\n");
        }

        return text.ToString();
    }

    private static Trial Study(
        string site, string analysis, string rao = "file: spot.csv, relative_heading: 90", params (string, string)[] files) => new(
        $$"""
        return_periods: [10]
        site: { {{site}} }
        responses: {r: {type: rao, {{rao}}, unit: MPa} }
        analyses: {a: { {{analysis}}{{(analysis.Contains("limits", StringComparison.Ordinal) ? "" : ", response: r")}} } }
        """,
        [
            site.Contains("spectra.csv", StringComparison.Ordinal)
                ? ("spectra.csv", Spectra.Value)
                : ("seas.csv", MadeRecord.Csv(years: 4, seed: 1)),
            ("spot.csv", MadeRao.Csv(spot: 40)),
            ("roll.csv", "heading (deg),period,rao\n0,1,0\n0,60,0\n90,1,9\n90,60,9\n180,1,0\n180,60,0"),
            .. files,
        ]);
}
