using System.Globalization;
using System.Text;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class DelimitedRecordTests
{
    private const string Clean = "time,hs,tp\n2001-03-14 22:00,1.5,8\n2001-03-14 23:00,2.25,9.5\n";

    [Theory]
    [InlineData(Clean)]
    [InlineData(Clean + "2001-03-")]
    [InlineData("time;hs;tp\r\n2001-03-14 22:00;1,5;8\r\n2001-03-14 23:00;2,25;9,5")]
    [InlineData("time\ths\ttp\r2001-03-14 22:00\t1,5\t8\r2001-03-14 23:00\t2,25\t9,5\r")]
    [InlineData("time\t\t\ths\ttp\n2001-03-14 22:00\t1.5\t8\n2001-03-14 23:00\t2.25\t9.5\n")]
    [InlineData("time | hs | tp\n2001-03-14 22:00 | 1.5 | 8\n2001-03-14 23:00 | 2.25 | 9.5\n")]
    [InlineData("time Hs (m) Tp (s)\n2001-03-14 22:00 1,5 8\n2001-03-14 23:00 2,25 9,5\n")]
    [InlineData("Date  Time  Wave height  Peak period\n2001-03-14  22:00  1.5  8\n2001-03-14  23:00  2.25  9.5\n")]
    [InlineData("\"time\",\"Hs, total\",\"tp\"\n\"2001-03-14 22:00\",\"1,5\",\"8\"\n\"2001-03-14 23:00\",\"2,25\",\"9,5\"\n")]
    [InlineData("Hs here\nZ,30\n\ntime,hs,tp\nUTC,m,s\n\n2001-03-14 22:00,1.5,8\n,,\n# ok\n2001-03-14 23:00,2.25,9.5\nEnd\n")]
    [InlineData("time,hs,tp\n2001-03-14 22:00,1.5,8\ntime,hs,tp\n2001-03-14 23:00,2.25,9.5\nMean,1.875,8.75\n")]
    [InlineData("#YY MM DD hh mm WVHT DPD\n#yr mo dy hr mn m sec\n2001 03 14 23 00 2.25 9.5\n2001 03 14 22 00 1.5 8\n")]
    [InlineData("YY MM DD hh WVHT DPD TIDE\n01 3 14 22 1.5 8\n01 3 14 23 2.25 9.5 1\n")]
    [InlineData("tp,hs,hour,day,month,year\n8,1.5,22,14,3,2001\n9.5,2.25,23,14,3,2001\n")]
    [InlineData("date,time,hs,tp\n20010314,2200,1.5,8\n20010314,2300,2.25,9.5\n")]
    [InlineData(",hs,tp\n2001-03-14 22:00,1.5,8\n2001-03-14 23:00,2.25,9.5\n")]
    [InlineData("sep=;\ntime;hs;tp;\n2001-03-14 22:00;1.5 m;8 s;\n2001-03-14 23:00;2.25E0;+9.5;checked\n")]
    [InlineData("time (UTC+1),hs,tp\n2001-03-14 23:00,1.5,8\n2001-03-14 24:00,2.25,9.5\n")]
    [InlineData("time,VHM0_WW,hs_swell,Hmax,VHM0,wind direction,VTPK\n2001-03-14 22:00,1,1,3,1.5,5,8\n2001-03-14 23:00,1,1,4,2.25,5,9.5\n")]
    [InlineData("time,HS,TP,HS,TP\n2001-03-14 22:00,1.5,8,1,3\n2001-03-14 23:00,2.25,9.5,1,3\n")]
    [InlineData("time,Hs [cm],peakPeriod\n2001-03-14 22:00,150,8\n2001-03-14 23:00,225,9.5\n")]
    [InlineData("time,hs,tp\n-,mm,s\n2001-03-14 22:00,1500,8\n2001-03-14 23:00,2250,9.5\n")]
    [InlineData("time           gust    hs   tp\n2001031422     12.0  1.50  8.0\n2001031423           2.25  9.5\n")]
    public void An_untidy_file_gives_the_same_record_as_a_clean_one(string text) => AssertClean(File(text));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(28591, false)]
    public void Any_usual_encoding_is_read_plain_or_gzipped(int codePage, bool mark)
    {
        var encoding = Encoding.GetEncoding(codePage);
        byte[] bytes = [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.Replace("hs", "høyde"))];
        AssertClean(File(bytes), new() { Hs = "høyde" });
        AssertClean(File(Gzip(bytes)), new() { Hs = "høyde" });
    }

    [Fact]
    public void A_workbook_is_read_from_its_first_sheet_with_a_table_or_from_the_named_one()
    {
        var time = new DateTime(2001, 3, 14, 22, 0, 0);
        var bytes = Workbook(
            ("Cover", [["Made data"], ["Depth", 30]]),
            ("Waves", [[null, "time", "hs", "tp"], [null, time, 1.5, 8], [null, time.AddHours(1), 2.25, 9.5]]),
            ("Other", [["time", "hs"], [time, 7]]));

        AssertClean(File(bytes));
        Assert.Equal([7], RecordReader.Read([File(bytes)], new() { Sheet = "other" }).Value.Hs.ToArray());
        Refused(() => RecordReader.Read([File(bytes)], new() { Sheet = "Wind" }), "no sheet 'Wind'", "'Cover', 'Waves', 'Other'");
    }

    [Fact]
    public void Columns_can_be_given_by_position() =>
        AssertClean(File("2001 3 14 22 8 1.5\n2001 3 14 23 9.5 2.25\n"), new() { Time = "1 2 3 4", Hs = "6", Tp = "5" });

    [Theory]
    [InlineData("99")]
    [InlineData("99.00")]
    [InlineData("999")]
    [InlineData("9999")]
    [InlineData("-99.9")]
    [InlineData("MM")]
    [InlineData("NaN")]
    [InlineData("")]
    public void A_missing_code_is_neither_a_wave_nor_a_period(string code)
    {
        var record = Record($"time,hs,tp\n{Hour(0)},{code},8\n{Hour(1)},2,{code}\n{Hour(2)},3,9").Value;
        Assert.Equal([2, 3], record.Hs.ToArray());
        Assert.Equal([double.NaN, 9], record.Tp.ToArray());
    }

    [Fact]
    public void Missing_codes_are_judged_by_column()
    {
        var record = Record(
            $"time,hs (cm),mwd\n{Hour(0)},99,99\n{Hour(1)},999,1\n{Hour(2)},900,999\n{Hour(3)},999,-99.9\n{Hour(4)},0,360").Value;
        Assert.Equal([0.99, 9, 9.99, 0], record.Hs.ToArray());
        Assert.Equal([99, double.NaN, double.NaN, 0], record.Direction.ToArray());
    }

    [Fact]
    public void Further_missing_codes_can_be_stated() => Assert.Equal(
        [2], Record($"time,hs\n{Hour(0)},9.99\n{Hour(1)},2\n{Hour(2)},bad", new() { Missing = "9.99 bad" }).Value.Hs.ToArray());

    [Fact]
    public void Feet_and_other_periods_are_converted_and_said_so()
    {
        var frequency = Record($"time,Hs (ft),peak frequency (Hz)\n{Hour(0)},10,0.125");
        Assert.Equal((3.048, 8), (frequency.Value.Hs.Span[0], frequency.Value.Tp.Span[0]));
        Assert.Contains("ft, converted to m", frequency.Notes());

        var energy = Record($"time,hs,energy period\n{Hour(0)},1,9.03");
        Near.Relative(10, energy.Value.Tp.Span[0], 1e-12);
        Assert.Contains("period_converted", energy.Codes());
    }

    [Fact]
    public void A_period_of_unknown_kind_is_not_guessed()
    {
        var text = $"time,hs,wave period\n{Hour(0)},1,7";
        Assert.Contains("period_not_taken", Record(text).Codes());
        Assert.Equal([7], Record(text, new() { Tz = "wave period" }).Value.Tz.ToArray());
    }

    [Theory]
    [InlineData("mwd", "-90", null, 270)]
    [InlineData("mwd", "WSW", null, 247.5)]
    [InlineData("thq", "270", true, 90)]
    [InlineData("wave direction (going to)", "10", null, 190)]
    [InlineData("wave direction (going to)", "10", false, 10)]
    public void Directions_become_coming_from(string name, string value, bool? goingTo, double expected) => Assert.Equal(
        [expected], Record($"time,hs,{name}\n{Hour(0)},1,{value}", new() { GoingTo = goingTo }).Value.Direction.ToArray());

    [Theory]
    [InlineData("", "made: The file is empty.")]
    [InlineData("time,hs\n", "no rows of data")]
    [InlineData("time,wind,sst\n2001-01-01,5,12", "no significant wave height. The file holds 'time', 'wind', 'sst'")]
    [InlineData("YY MM DD hh C11 C22\n96 01 01 00 .06 .62", "no significant wave height. The file holds 'YY'")]
    [InlineData("2001-01-01,1.5\n2001-01-02,2", "No header")]
    [InlineData("hs,tp\n1,5\n2,6", "step_hours")]
    [InlineData("time,hs\n2001-01-01,1.5\n2001-01-02,1.x", "made:3: '1.x' under 'hs' is not a number")]
    [InlineData("time,hs\n2001-01-01,1.5\n2001-02-30,2", "made:3: There is no such date")]
    [InlineData("time,hs\n2001-01-01 10:00 CET,1.5\n2001-01-02 10:00,2", "made:2: The time of the row")]
    [InlineData("time,hs\n2001-01-01,1.5\n,2", "made:3: The time of the row")]
    [InlineData("time,hs,tp\n2001-01-01,1.5,8\n2001-01-02,2,5,8", "made:3: The row has 4 cells")]
    [InlineData("time,hs,tp\n2001-01-01,1.5,8\ntime,tp,hs\n2001-01-02,8,2", "made:3: A second header")]
    [InlineData("time,hs\n2001-01-01,1\n2001-01-02;2\n2001-01-03,1", "made:3: The time of the row")]
    [InlineData("2001-01-01,1\ntime,hs\n2001-01-02,2", "made:1: This row of data stands above the header")]
    [InlineData("time,hs\n2001-01-01,150\n2001-01-02,225", "hs_unit")]
    [InlineData("time,hs\n2001-01-01,99\n2001-01-02,MM", "No row has a valid Hs")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string text, string expected) => Refused(() => Record(text), expected);

    [Fact]
    public void The_quick_way_with_numbers_gives_the_same_bits_as_the_framework()
    {
        var random = new Random(1);
        for (var i = 0; i < 20_000; i++)
        {
            var text = ((random.NextDouble() - 0.3) * Math.Pow(10, random.Next(8))).ToString(
                $"F{random.Next(14)}", CultureInfo.InvariantCulture);
            Assert.True(Numbers.TryParse(text, out var value));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
        }
    }

    private static void AssertClean(InputFile file, RecordOptions? options = null)
    {
        var record = RecordReader.Read([file], options ?? new()).Value;
        Assert.Equal(["2001-03-14 22:00", "2001-03-14 23:00"], record.Times());
        Assert.Equal([1.5, 2.25], record.Hs.ToArray());
        Assert.Equal([8, 9.5], record.Tp.ToArray());
        Assert.True(record.Tz.IsEmpty && record.Direction.IsEmpty);
    }
}
