using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>What holds for every program's RAO file, tried on seeded random ones.</summary>
public sealed class RaoPropertyTests
{
    /// <summary>AQWA prints amplitudes to four decimals, the fewest of all.</summary>
    private const double Printed = 1e-4;

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds) ? rounds : 200;

    private static readonly string[] Pieces =
        [.. ",;\t \n\"#-.:=*|()0j1".Select(sign => $"{sign}"), "1e308", "1e-320", "NaN", "Infinity", "99999999999", "\nDraught B\n"];

    public static TheoryData<string> Programs => [.. MadeRao.Programs];

    [Theory]
    [MemberData(nameof(Programs))]
    public void One_rao_reads_the_same_from_every_program(string program)
    {
        var random = new Random(1);
        for (var round = 0; round < 20; round++)
        {
            var made = RandomRao(random);
            var mode = random.Next(1, 7);
            var file = File(made.As(program, mode));
            var rao = RaoReader.Read(file, new() { Mode = mode, LengthScale = 1 }).Value;

            var toDegrees = mode > 3 && program is ("WAMIT" or "Capytaine") ? double.RadiansToDegrees(1) : 1;
            Assert.Equal(FileKind.Rao, FileKinds.Guess(file));
            Assert.Equal(HeadingConvention.Wamit, rao.Program!.Convention);
            Assert.Equal(made.Frequencies, rao.Frequencies.Select(frequency => Math.Round(frequency, 6)));
            Assert.Equal(made.Headings.Select(Conventions.Bearing).Order(), rao.Headings);
            Assert.All(
                made.Headings.OrderBy(Conventions.Bearing).SelectMany(heading => made.Curve(mode, heading))
                    .Zip(rao.Amplitudes.SelectMany(curve => curve)),
                pair => Assert.Equal(pair.First, pair.Second * toDegrees, Printed));
        }
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_damaged_file_gives_a_sound_rao_or_a_refusal(string program)
    {
        var random = new Random(2);
        var outcomes = new HashSet<bool>();
        for (var round = 0; round < Rounds; round++)
        {
            var mode = random.Next(1, 7);
            var text = MadeRao.Small.As(program, mode);
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                var cut = Math.Min(text.Length - at, random.Next(random.Next(6) == 0 ? 200 : 3));
                text = text.Remove(at, cut).Insert(at, random.Next(4) == 0 ? "" : Pieces[random.Next(Pieces.Length)]);
            }

            outcomes.Add(IsRead(random.Next(4) == 0 ? text[..random.Next(text.Length + 1)] : text, mode));
        }

        Assert.Equal(2, outcomes.Count);
    }

    private static MadeRao RandomRao(Random random)
    {
        IEnumerable<int> Some(int first, int count, int least) =>
            Enumerable.Range(first, count).OrderBy(_ => random.Next()).Take(random.Next(least, 10));
        double[] frequencies = [.. Some(2, 40, least: 2).Order().Select(i => i / 20.0)];
        double[] headings = [.. Some(-12, 24, least: 1).Select(i => 15.0 * i)];
        var phase = random.NextDouble();
        return new MadeRao(frequencies, headings, (mode, heading, w) => 1.5 + Math.Sin(phase + mode + heading + 7 * w));
    }

    private static bool IsRead(string text, int mode)
    {
        try
        {
            FileKinds.Guess(File(text));
            var rao = RaoReader.Read(File(text), new() { Mode = mode, LengthScale = 1 }).Value;
            Assert.Equal(rao.Frequencies.Distinct().Order(), rao.Frequencies);
            Assert.Equal(rao.Headings.Where(heading => heading is >= 0 and < 360).Distinct().Order(), rao.Headings);
            Assert.All(
                rao.Amplitudes,
                curve => Assert.Equal(rao.Frequencies.Count, curve.Count(size => size is >= 0 and < double.PositiveInfinity)));
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
