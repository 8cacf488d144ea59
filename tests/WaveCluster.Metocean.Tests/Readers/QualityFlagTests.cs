using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class QualityFlagTests
{
    private static readonly double[] Heights = [2, 2.5, 26.5, 3, 2.8, 2.6];

    [Theory]
    [InlineData("Flag")]
    [InlineData("Q_FLAG")]
    [InlineData("qcflag")]
    [InlineData("Hs_QC")]
    [InlineData("Quality code")]
    [InlineData("Kvalitet")]
    [InlineData("KWALITEITSOORDEEL_CODE")]
    public void A_flag_that_is_not_applied_is_warned_of_with_each_values_count_and_largest_hs(string name)
    {
        var reading = Record(Flagged(name, "0", "1"));
        Assert.Equal(Heights, reading.Value.Hs.ToArray());
        reading.Warns("flags_not_applied", name, "'0' in 5 rows (Hs up to 3 m)", "'1' in 1 row (Hs up to 26.5 m)", "good");
    }

    [Theory]
    [InlineData("0", "1", "0")]
    [InlineData("1.0", "4.0", "1")]
    [InlineData("G", "R", "g")]
    [InlineData("Normale waarde", "Hiaat waarde", "Normale waarde")]
    [InlineData("", "x", "")]
    public void An_applied_flag_makes_a_gap_of_each_bad_row(string good, string bad, string stated)
    {
        var reading = Record(Flagged("Flag", good, bad), new() { Flag = "flag", Good = [stated] });
        Assert.Equal([2, 2.5, 3, 2.8, 2.6], reading.Value.Hs.ToArray());
        Assert.Equal([1, 1, 1, 1, 1], reading.Value.Hours.ToArray());
        Assert.Contains("quality flags: 1 of 6", reading.Notes());
        Assert.DoesNotContain("flags_not_applied", reading.Codes());
    }

    [Fact]
    public void Flags_are_counted_over_all_the_files() => RecordReader
        .Read([File($"time,hs,flag\n{Hour(0)},2,0"), File($"time,flag,hs\n{Hour(1)},0,3\n{Hour(2)},9,7")], new())
        .Warns("flags_not_applied", "'0' in 2 rows (Hs up to 3 m)", "'9' in 1 row (Hs up to 7 m)");

    [Fact]
    public void A_column_of_measurements_or_times_is_no_flag_whatever_its_name() =>
        Assert.Empty(Record($"valid,hs,Q\n{Hour(0)},2,12.5\n{Hour(1)},2,13").Doubts());

    [Fact]
    public void The_flags_of_what_is_not_read_are_passed_over() =>
        Assert.Empty(Record($"time,hs,wspd,wspd_qc,sst_flag,hs_swell,hs_swell_qc\n{Hour(0)},2,5,1,1,1,1\n{Hour(1)},2,5,4,4,1,4").Doubts());

    [Theory]
    [InlineData("sst_qc,hs,hs_qc,tp,tp_qc", "hs_qc tp_qc")]
    [InlineData("QV,hs,QV,tp,QV", "QV")]
    public void The_flag_of_a_period_removes_only_the_period(string names, string flag)
    {
        var text = $"time,sst,{names}\n{Hour(0)},7,4,2,1,8,1\n{Hour(1)},7,4,3,1,30,4\n{Hour(2)},7,4,9,4,9,1";
        var record = Record(text, new() { Flag = flag, Good = ["1"] }).Value;
        Assert.Equal([2, 3], record.Hs.ToArray());
        Assert.Equal([8, double.NaN], record.Tp.ToArray());
    }

    [Fact]
    public void Flagged_values_that_no_sea_has_are_no_reason_to_doubt_the_unit() => Assert.Equal(
        [2],
        Record($"time,hs,flag\n{Hour(0)},2,0\n{Hour(1)},45,1\n{Hour(2)},61,1", new() { Flag = "flag", Good = ["0"] }).Value.Hs.ToArray());

    [Fact]
    public void A_wrong_idea_of_the_good_values_does_not_pass_in_silence()
    {
        var text = Flagged("Flag", "0", "1");
        Record(text, new() { Flag = "Flag", Good = ["1"] }).Warns("many_flagged", "83%");
        Refused(() => Record(text, new() { Flag = "Flag", Good = ["2"] }), "good flag", "'0' in 5 rows");
        Refused(() => Record(text, new() { Flag = "QC", Good = ["0"] }), "no column 'QC'");
    }

    [Fact]
    public void Rows_of_two_stations_are_warned_of_until_one_is_chosen()
    {
        var text = Table("station,time,hs", 8, i => $"{(i < 4 ? "A" : "B")},{Hour(i)},{1 + i / 4}");
        Record(text).Warns("several_series", "'A' in 4 rows", "'B' in 4 rows");
        var chosen = Record(text, new() { Flag = "station", Good = ["B"] });
        Assert.Equal([2, 2, 2, 2], chosen.Value.Hs.ToArray());
        Assert.Empty(chosen.Doubts());
    }

    [Fact]
    public void A_good_label_is_kept_however_many_others_come_before_it()
    {
        var text = Table("time,hs,site", 300, i => $"{Hour(i)},{(i == 290 ? 7 : 1)},s{i}");
        Assert.Equal([7], Record(text, new() { Flag = "site", Good = ["s290"] }).Value.Hs.ToArray());
    }

    [Fact]
    public void A_netcdf_flag_that_says_suspect_or_has_no_meanings_is_warned_of()
    {
        short[] flags = [1, 1, 3, 1, 4, 1];
        var described = new MadeNetCdf(6).With("hs", Heights, ("ancillary_variables", "test"))
            .With("test", flags, ("flag_values", new short[] { 1, 3, 4 }), ("flag_meanings", "PASS SUSPECT FAIL"));
        var reading = RecordReader.Read([File(described.Bytes())], new());
        Assert.Equal([2, 2.5, 26.5, 3, 2.6], reading.Value.Hs.ToArray());
        reading.Warns("flags_doubtful", "suspect", "3 in 1 (up to 26.5)");

        var stated = RecordReader.Read([File(described.Bytes())], new() { Flag = "test", Good = ["1", "4"] });
        Assert.Equal([2, 2.5, 3, 2.8, 2.6], stated.Value.Hs.ToArray());
        Assert.DoesNotContain("flags_doubtful", stated.Codes());

        var bare = new MadeNetCdf(6).With("hs", Heights).With("hs_qc", flags);
        RecordReader.Read([File(bare.Bytes())], new()).Warns("flags_doubtful", "does not say", "3 in 1 (up to 26.5, left out)");
    }

    [Fact]
    public void A_netcdf_flag_that_is_tied_to_nothing_is_warned_of()
    {
        var file = new MadeNetCdf(6).With("hs", Heights).With<short>("quality", [0, 0, 1, 0, 0, 0]);
        RecordReader.Read([File(file.Bytes())], new()).Warns("flags_not_applied", "'1' in 1 row (Hs up to 26.5 m)");
    }

    [Fact]
    public void Options_with_the_same_lists_are_equal() => Assert.Equal(
        new RecordOptions { Good = ["0"], Exclude = [TimeRange.Parse("2001-01-01")!.Value] },
        new RecordOptions { Good = ["0"], Exclude = [TimeRange.Parse("2001-01-01")!.Value] });

    private static string Flagged(string name, string good, string bad) =>
        Table($"time,{name},Hs", Heights.Length, i => $"{Hour(i)},{(Heights[i] > 20 ? bad : good)},{Heights[i]}");
}
