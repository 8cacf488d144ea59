using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class SampleReaderTests
{
    [Theory]
    [InlineData("4.5\n3.25\n6", null)]
    [InlineData("hs\n4,5\n3,25\n6", null)]
    [InlineData("Hm0\n4.5\nNaN\n3.25\n-999\n6\n99", null)]
    [InlineData("hs\n-\n4.5\n3.25\n6", null)]
    [InlineData("1923 4.5\n1924 3.25\n1925 6", null)]
    [InlineData("Made data\nYear,Level (cm),Remark\n1923,450,ok\n1924,325,\n1925,600,ok\nMean,458", "m")]
    [InlineData(",date,Tension [kN]\n0,2001-01-05,4.5\n1,2001-02-07,3.25\n2,2001-11-30,6", "kN")]
    [InlineData("year;tp;hs\n1923;9;4,5\n1924;8;3,25\n1925;11;6", null)]
    public void The_one_column_that_is_not_a_time_is_read(string text, string? unit)
    {
        var sample = SampleReader.Read(File(text)).Value;
        Assert.Equal([4.5, 3.25, 6], sample.Values);
        Assert.Equal(unit, sample.Unit);
    }

    [Fact]
    public void A_value_that_looks_like_a_code_is_kept_among_values_of_its_size() =>
        Assert.Equal([80, 99, 120], SampleReader.Read(File("load\n80\n99\n120")).Value.Values);

    [Fact]
    public void Several_columns_are_refused_until_one_is_named()
    {
        var file = File("year,north,south\n1923,4,7\n1924,5,3");
        Refused(() => SampleReader.Read(file), "More than one column", "'north', 'south'");
        Assert.Equal([7, 3], SampleReader.Read(file, "south").Value.Values);
    }

    [Theory]
    [InlineData("year,level\n1923,\n1924,", "No column holds the values")]
    [InlineData("hs\n4.x\n3\n5", "made:2:")]
    [InlineData("hs\n4\nhigh\n5", "made:3:")]
    [InlineData("hs\n4\n3\n5.x", "made:4:")]
    public void No_value_is_lost_unseen(string text, string expected) => Refused(() => SampleReader.Read(File(text)), expected);
}
