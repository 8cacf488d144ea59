using System.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>Whatever its bytes, a file gives a result that keeps its type's promises, or an <see cref="InputException"/>.</summary>
public sealed class DamagedFileTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds) ? rounds : 400;

    private static readonly string[] Pieces =
        [.. ",;\t \n\r\"#-.:/()0j<é".Select(sign => $"{sign}"), "99", "1e308", "1e-320", "NaN", "hs", "time"];

    private static readonly string[] Texts =
    [
        Table("time,hs,tp,mwd\nUTC,m,s,deg", 6, i => $"{Hour(i)}+01:00,1.{i},8,27{i}"),
        Table("#YY MM DD hh mm WVHT DPD", 6, i => $"96 01 0{i + 1} 12 30  1.{i}  MM"),
        Table("Date;Time;Hs (cm)", 6, i => $"{i + 10}/01/03;6:30 PM;12{i},5"),
        Table("time,hs", 4, i => $"{826828200 + 3600 * i},2"),
        "Hs/Tp,4-6,6-8,>8,Sum\n0-1,12,3,,15\n1-2,0,4,5,9\nSum,12,7,5",
        "Tz \\ Hs 0.5 1.5 3\n5 1 2 3\n7 4 5 6",
        "hs,tp,count\n0.5,5,12\n0.5,7,3\n1.5,7,4",
        "Year,Level (m)\n1923,4.03\n1924,3.83\n1925,3.65",
        "omega,0,90\n0.5,(1+2j),2\n1,4,5",
        "period,heading,real,imag\n4,0,1,2\n8,0,3,4",
        "hs,tp,location,scale\n1,6,10,1\n1,9,10,1\n2,6,10,1\n2,9,10,1",
        ResponseReaderTests.Wamit,
    ];

    [Fact]
    public void Mangled_text_gives_a_result_or_a_refusal_from_every_reader()
    {
        foreach (var (index, original) in Texts.Index())
        {
            var random = new Random(index);
            for (var round = 0; round < Rounds; round++)
            {
                var text = original;
                for (var edits = random.Next(1, 5); edits > 0; edits--)
                {
                    var at = random.Next(text.Length + 1);
                    var cut = Math.Min(text.Length - at, random.Next(random.Next(8) == 0 ? 60 : 3));
                    text = text.Remove(at, cut).Insert(at, random.Next(4) == 0 ? "" : Pieces[random.Next(Pieces.Length)]);
                }

                var file = File(text);
                Survives(text, () => FileKinds.Guess(file));
                Survives(text, () => Check(RecordReader.Read([file], new()).Value));
                Survives(text, () => Check(RecordReader.Read([file], new() { StepHours = 1, Hs = "2" }).Value));
                Survives(text, () => Check(ScatterReader.Read(file, round % 2 == 0 ? null : new(ScatterAxis.Hs, ScatterAxis.Tp)).Value));
                Survives(text, () => Assert.All(SampleReader.Read(file).Value.Values, value => Assert.True(double.IsFinite(value))));
                Survives(text, () => Check(RaoReader.Read(file, new() { Mode = 3 }).Value));
                Survives(text, () => ParameterTableReader.Read(file, ["location", "scale"]));
            }
        }
    }

    [Theory]
    [InlineData("grid-3.nc")]
    [InlineData("grid-5.nc")]
    [InlineData("grid-4.nc")]
    [InlineData("buoy.nc")]
    [InlineData("stations.nc")]
    [InlineData("workbook")]
    [InlineData("gzip")]
    public void Mangled_bytes_give_a_record_or_a_refusal(string name)
    {
        var original = name switch
        {
            "workbook" => Workbook(("A", [["time", "hs"], [new DateTime(2001, 1, 1), 1.5], [new DateTime(2001, 1, 2), 2]])),
            "gzip" => Gzip(Encoding.UTF8.GetBytes(Texts[0])),
            _ => NetCdfTests.Bytes(name),
        };
        var random = new Random(1);
        for (var round = 0; round < Rounds; round++)
        {
            var bytes = original.ToArray();
            for (var edits = random.Next(1, 4); edits > 0; edits--)
                bytes[random.Next(bytes.Length)] = random.GetItems<byte>([0, 1, 0x7F, 0xFF, (byte)random.Next(256)], 1)[0];
            Survives($"round {round}", () => Check(RecordReader.Read([File(bytes)], new() { Position = new(54, 0) }).Value));
            Survives($"round {round}", () => RecordReader.WetPoints(File(bytes)));
        }
    }

    [Fact]
    public void A_gzip_that_is_cut_short_is_refused()
    {
        var bytes = Gzip(Encoding.UTF8.GetBytes(Table("time,hs", 5000, i => $"{Hour(i)},1")));
        Refused(() => RecordReader.Read([File(bytes[..(bytes.Length / 2)])], new()), "damaged or cut short");
    }

    [Fact]
    public void A_gzip_or_workbook_that_unpacks_past_the_limit_is_refused()
    {
        var text = Table("time,hs", 40, i => $"{Hour(i)},1") + string.Concat(Enumerable.Repeat("\n#" + new string(' ', 1 << 16), 600));
        Refused(() => RecordReader.Read([File(Gzip(Encoding.UTF8.GetBytes(text)))], new()), "unpacks to more than 32 MB");
        Refused(() => ScatterReader.Read(File(Workbook(("A", [[text]]))), null), "unpacks to more than 32 MB");
    }

    [Fact]
    public void A_line_past_the_limit_is_refused() => Refused(() => Record(new string('1', 3_000_000)), "made:1: The line has more than");

    [Fact]
    public void A_file_that_is_absent_is_refused()
    {
        using var folder = new TempFolder();
        Refused(() => SampleReader.Read(InputFile.FromPath(folder.PathOf("absent.csv"))), "absent.csv: There is no such file.");
    }

    private static void Survives(string input, Action read)
    {
        var error = Xunit.Record.Exception(read);
        Assert.True(error is null or InputException, $"{input}\n{error}");
    }

    private static void Check(SeaRecord record)
    {
        AssertRising(record.Times.ToArray().Select(time => (double)time));
        Assert.All(record.Hs.ToArray(), hs => Assert.InRange(hs, 0, 30));
        Assert.All(record.Hours.ToArray(), hours => Assert.True(hours > 0));
        Assert.All(record.Tp.ToArray(), tp => Assert.True(tp is > 0 or double.NaN));
        Assert.All(record.Direction.ToArray(), direction => Assert.True(direction is (>= 0 and < 360) or double.NaN));
    }

    private static void Check(ScatterDiagram diagram)
    {
        AssertRising(diagram.HsClasses.Select(c => c.Centre));
        AssertRising(diagram.PeriodClasses.Select(c => c.Centre));
        Assert.All(diagram.HsClasses.Concat(diagram.PeriodClasses), c => Assert.InRange(c.Centre, c.Lower, c.Upper));
        Assert.All(diagram.Weights.SelectMany(row => row), weight => Assert.InRange(weight, 0, double.MaxValue));
    }

    private static void Check(Rao rao)
    {
        AssertRising(rao.Frequencies);
        AssertRising(rao.Headings);
        Assert.All(rao.Amplitudes, curve => Assert.Equal(rao.Frequencies.Count, curve.Count(amplitude => amplitude >= 0)));
    }

    private static void AssertRising(IEnumerable<double> values) => Assert.Equal(values.Distinct().Order(), values);
}
