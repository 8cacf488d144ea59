using MathNet.Numerics;
using WaveCluster.Results;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests.Operations;

public sealed class FatigueTests
{
    private const string Curve = "sn: {m: 3, log_a: 12.164}";
    private const string TwoSlopes = "sn: {m: 3, log_a: 12.164, m2: 5, knee_cycles: 1e7}";
    private const string Beam = "relative_heading: 90, unit: MPa";

    private static readonly string AllHeadings = $"relative_heading: [{string.Join(", ", MadeRao.Headings)}], unit: MPa";

    [Fact]
    public void One_sea_state_gives_the_closed_form_and_a_calm_is_time_without_damage()
    {
        // The RAO is 10 MPa/m at all frequencies, so the stress has the spectrum of the waves. Every second row is a calm.
        var rows = Enumerable.Range(0, 48).Select(hour => $"{new DateTime(2001, 1, 1).AddHours(hour):s},{4 * (hour % 2)},10");
        using var trial = new Trial(
            $$"""
            site: {record: steady.csv}
            responses: {s: {type: rao, file: flat.csv, factor: 10, unit: MPa} }
            analyses: {a: {method: fatigue, response: s, over: record, {{Curve}}, scf: 2, design_life: 25, equivalent_cycles: 2e6} }
            """,
            ("steady.csv", string.Join('\n', rows.Prepend("time,hs,tp"))),
            ("flat.csv", "omega,rao\n0.01,1\n200,1"));
        var cycles = 0.5 * 8766 * 3600 / 7.774;
        var meanCube = Math.Pow(2 * Math.Sqrt(2) * 20, 3) * SpecialFunctions.Gamma(2.5);
        var damage = cycles * meanCube / Math.Pow(10, 12.164);

        Near.Relative(cycles, trial.Value("a", "cycles_per_year"), 1e-4);
        Near.Relative(damage, trial.Value("a", "damage_per_year"), 1e-4);
        Near.Relative(1 / damage, trial.Value("a", "fatigue_life"), 1e-4);
        Near.Relative(25 * damage, trial.Value("a", "damage", 25), 1e-4);
        Near.Relative(Math.Cbrt(25 * cycles * meanCube / 2e6), trial.Value("a", "equivalent_range", 25), 1e-4);
        Near.Relative(4, trial.Value("a", "contributing_hs"), 1e-12);
        Assert.Contains("under the design life of 25", trial.Warning("a", "fatigue_life_too_short"));
    }

    [Fact]
    public void Sectors_add_up_to_the_whole_however_few_their_rows()
    {
        var rows = Enumerable.Range(0, 300)
            .Select(day => $"{new DateTime(2001, 1, 1).AddDays(5 * day):s},{(day % 60 == 0 ? "9,11,90" : "1,7,270")}");
        using var trial = Study(
            Beam,
            $"over: record, {Curve}, by: {{sectors: 4}}, uncertainty: {{replicates: 20}}",
            site: "record: rare.csv",
            files: ("rare.csv", string.Join('\n', rows.Prepend("time,hs,tp,direction"))));
        var task = trial.Task("a");
        var damages = task.Rows.Index().Where(row => row.Item.Quantity.Name == "damage_per_year").Select(row => task.Values[row.Index]);

        Assert.Equal([true, false, true, false, true], damages.Select(damage => damage > 0));
        Near.Relative(damages.First(), damages.Skip(1).Sum(), 1e-12);
    }

    [Fact]
    public void A_life_of_under_a_year_gets_a_warning_without_a_design_life()
    {
        using var trial = Study(Beam, "over: record, sn: {m: 12.164, log_a: 3}");

        Assert.Contains("under one year", trial.Warning("a", "fatigue_life_too_short"));
    }

    [Fact]
    public void The_tables_add_up_to_the_rows()
    {
        using var trial = Study("heading: 30, unit: MPa", $"over: record, ranges: dirlik, {Curve}, by: {{sectors: 12}}");
        var damage = trial.Value("a", "damage_per_year");
        var ranges = trial.Column("a", "stress_ranges", "range");
        var above = trial.Column("a", "stress_ranges", "cycles_above");
        var ofRanges = Enumerable.Range(1, ranges.Length - 1)
            .Sum(i => (above[i - 1] - above[i]) * Math.Pow((ranges[i - 1] + ranges[i]) / 2, 3));

        Near.Relative(damage, trial.Column("a", "damage_by_sea_state", "damage_per_year").Sum(), 1e-4);
        Near.Relative(trial.Value("a", "cycles_per_year"), above[0], 1e-9);
        Near.Relative(damage, ofRanges / Math.Pow(10, 12.164), 0.02);
        Near.Relative(100, trial.Column("a", "damage_by_direction", "percent_of_time").Sum(), 1e-9);
        foreach (var (index, ofSector) in trial.Column("a", "damage_by_direction", "damage_per_year").Index())
            Near.Relative(ofSector, trial.At("a", "damage_per_year", (Coordinate.Sector, 30 * index)).Value, 1e-9);
    }

    [Fact]
    public void Weighted_headings_give_the_weighted_damage()
    {
        using var mixed = Study("relative_heading: {0: 1, 90: 3, 135: 0}, unit: MPa", $"over: record, {TwoSlopes}");
        using var head = Study("relative_heading: 0, unit: MPa", $"over: record, {TwoSlopes}");
        using var beam = Study(Beam, $"over: record, {TwoSlopes}");
        double[] parts = [0.25 * Damage(head), 0.75 * Damage(beam)];

        Near.Relative(parts.Sum(), Damage(mixed), 1e-9);
        Assert.Equal([0, 90], mixed.Column("a", "damage_by_heading", "heading"));
        Near.Relative(parts[1], mixed.Column("a", "damage_by_heading", "damage_per_year")[1], 1e-9);
    }

    [Fact]
    public void Many_headings_over_merged_sea_states_agree_with_a_sweep_over_them()
    {
        const string Keys = $"over: record, ranges: dirlik, {TwoSlopes}";
        using var mixed = Study(AllHeadings, Keys);
        using var swept = Study("relative_heading: $h, unit: MPa", Keys, "sweep: {h: {from: 0, to: 180, step: 10}}");
        var mean = Enumerable.Range(0, MadeRao.Headings.Count).Average(each => swept.Value("a", "damage_per_year", @case: each));

        Near.Relative(mean, Damage(mixed), 5e-4);
    }

    [Fact]
    public void Many_hot_spots_in_one_file_are_each_as_in_a_file_of_its_own()
    {
        var rows = Enumerable.Range(1, 45).SelectMany(spot => MadeRao.Csv(spot).Split('\n')[2..^1].Select(row => $"{spot},{row}"));
        var all = ("all.csv", string.Join('\n', rows.Prepend("mode,heading (deg),omega (rad/s),amplitude (MPa/m)")));
        Trial OfMode(int mode) => new(
            $$"""
            site: {record: made.csv}
            responses: {s: {type: rao, file: all.csv, mode: {{mode}}, {{Beam}} } }
            analyses: {a: {method: fatigue, response: s, over: record, {{Curve}} } }
            """,
            all);

        using var alone = Study(Beam, $"over: record, {Curve}");
        using var among = OfMode(40);
        using var absent = OfMode(46);

        Assert.Equal(Damage(alone), Damage(among));
        Assert.Contains("The file holds the modes 1, 2, 3", Assert.Single(absent.Faults));
    }

    [Fact]
    public void A_large_sum_runs_as_blocks_on_sea_state_workers()
    {
        using var trial = Study("relative_heading: [0, 20, 40, 60, 80, 100, 120, 140, 160, 180], unit: MPa", $"over: record, {Curve}");
        var first = (Stage)trial.Load().Begin(default);
        var stage = trial.Load().Open(first.State);
        var outcomes = Enumerable.Range(0, first.Units).Select(unit => UnitOutcome.Of(stage, unit, default));

        var second = (Stage)stage.Combine([.. outcomes], default);

        Assert.Equal([new UnitGroup(WorkerKind.SeaState, 3)], second.Groups);
        Near.Relative(100, trial.Column("a", "damage_by_direction", "percent").Sum(), 1e-9);
    }

    [Fact]
    public void A_scatter_diagram_and_a_model_give_about_the_damage_of_their_record()
    {
        var seas = MadeRecord.Seas(years: 12, seed: 1).CountBy(sea => (Hs: (int)(sea.Hs * 4), Tp: (int)(sea.Tp * 2))).ToDictionary();
        string Line(int hs) => string.Join(',', Enumerable.Range(0, 70).Select(tp => seas.GetValueOrDefault((hs, tp))));
        var header = $"Hs (m) \\ Tp (s),{string.Join(',', Enumerable.Range(0, 70).Select(tp => (tp + 0.5) / 2))}";
        var diagram = string.Join('\n', Enumerable.Range(0, 64).Select(hs => $"{(hs + 0.5) / 4},{Line(hs)}").Prepend(header));

        using var record = Study(Beam, $"over: record, {Curve}");
        using var model = Study(Beam, Curve);
        using var scatter = Study(Beam, $"over: scatter, {Curve}", site: "scatter: seas.csv", files: ("seas.csv", diagram));

        Near.Relative(Damage(record), Damage(scatter), 0.01);
        Near.Relative(Damage(record), Damage(model), 0.05);
        Assert.Empty(model.Task("a").Warnings);
        Assert.Contains(0.25, scatter.Column("a", "damage_by_sea_state", "hs_to"));
    }

    [Fact]
    public void A_model_that_misses_the_records_damage_or_its_directions_says_so()
    {
        using var mild = Study(Beam, Curve, site: "record: made.csv, model: {hs: {location: 0, scale: 1.5, shape: 1.5}}");
        using var undirected = Study("heading: 0, convention: from_bow, unit: MPa", Curve);

        Assert.Contains("below the record's own", mild.Warning("a", "model_differs_from_record"));
        Assert.Contains("'over: record'", Assert.Single(undirected.Task("a").Warnings, each => each.Code == "no_direction").Remedy);
    }

    [Fact]
    public void The_interval_over_a_record_is_that_of_the_mean_of_its_years()
    {
        using var trial = Study(Beam, $"over: record, {Curve}, uncertainty: {{replicates: 2000, confidence: 0.9}}");
        var lines = MadeRecord.Csv(years: 12, seed: 1).Split('\n').Where(line => line.StartsWith('2'));
        var byYear = lines.GroupBy(line => line[..4]).Select(year =>
        {
            var text = string.Join('\n', year.Prepend("time,hs,tp,direction"));
            using var alone = Study(Beam, $"over: record, {Curve}", site: "record: year.csv", files: ("year.csv", text));
            return Damage(alone);
        }).ToList();
        var error = Math.Sqrt(byYear.Average(each => Math.Pow(each - byYear.Average(), 2)) / byYear.Count);

        var (value, lower, upper) = trial.Row("a", "damage_per_year");

        Near.Relative(byYear.Average(), value, 1e-3);
        Near.Relative(2 * 1.645 * error, upper - lower, 0.08);
        Assert.Empty(trial.Task("a").Warnings);
    }

    [Theory]
    [InlineData("unit: N/mm2", "", 1)]
    [InlineData("unit: Pa", ", unit: MPa", 1)]
    [InlineData("unit: ksi", ", unit: MPa", 1)]
    [InlineData("unit: MPa", ", unit: kPa", 1e9)]
    [InlineData("unit: kN, factor: 2", ", unit: kN", 8)]
    public void The_ranges_are_converted_to_the_unit_of_the_curve(string ofResponse, string ofCurve, double ratio)
    {
        using var plain = Study(Beam, $"over: record, {Curve}");
        using var trial = Study($"relative_heading: 90, {ofResponse}", $"over: record, sn: {{m: 3, log_a: 12.164{ofCurve}}}");

        Near.Relative(ratio * Damage(plain), Damage(trial), 1e-5);
    }

    [Theory]
    [InlineData("relative_heading: 90", Curve, "states no unit of stress to match the S-N curve")]
    [InlineData("relative_heading: 90, unit: m", Curve, "is in m, which does not match the S-N curve's unit of stress, MPa")]
    [InlineData("relative_heading: 90, unit: kN", "sn: {m: 3, log_a: 12, unit: ksi}", "unit of stress, ksi")]
    [InlineData("relative_heading: 90, unit: Pa", Curve, "does not say which unit of stress it is for")]
    [InlineData(Beam, "sn: {m: 3, log_a: 12, m2: 5}", "needs 'knee_cycles'")]
    [InlineData(Beam, "sn: {m: -3, log_a: 12}", "'m' is '-3'")]
    [InlineData(Beam, "ranges: dirlik", "needs 'sn'")]
    public void A_curve_that_cannot_be_used_is_refused_at_its_line(string ofResponse, string keys, string cause)
    {
        using var trial = Study(ofResponse, keys);

        Assert.StartsWith("3: ", Assert.Single(trial.Faults));
        Assert.Contains(cause, trial.Faults[0]);
    }

    [Fact]
    public void Only_an_rao_has_fatigue()
    {
        using var trial = new Trial(
            $"site: {{record: made.csv}}\nresponses: {{c: {{type: crest}}}}\nanalyses: {{a: {{method: fatigue, response: c, {Curve}}}}}");

        Assert.Contains("only a response of type rao", Assert.Single(trial.Faults));
    }

    [Fact]
    public void No_stress_does_no_damage_and_has_no_end_of_life()
    {
        using var trial = Study($"{Beam}, factor: 0", $"over: record, {Curve}, equivalent_cycles: 1e7");

        Assert.Null(trial.Task("a").Failure);
        Assert.Equal(0, Damage(trial));
        Assert.Equal(0, trial.Value("a", "equivalent_range"));
        Assert.Equal(double.NaN, trial.Value("a", "fatigue_life"));
        Assert.Contains("no damage", trial.Warning("a", "zero_response"));
    }

    private static double Damage(Trial trial) => trial.Value("a", "damage_per_year");

    private static Trial Study(
        string ofResponse, string keys, string sweep = "", string site = "record: made.csv", params (string, string)[] files) => new(
        $$"""
        site: { {{site}} }
        responses: {s: {type: rao, file: spot.csv, {{ofResponse}} } }
        analyses: {a: {method: fatigue, response: s, {{keys}} } }
        {{sweep}}
        """,
        [("spot.csv", MadeRao.Csv(spot: 40)), .. files]);
}
