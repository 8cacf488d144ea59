using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables.Names;

/// <summary>Knows the names of the height, period and direction of the wind sea and of the swell.</summary>
internal static class PartitionNames
{
    /// <summary>Added to the rank of a period that must be converted to Tp, so that any Tp comes before it.</summary>
    private const int RankOfConversion = 50;

    private static readonly string[] WordsOfWindSea = ["ww", "windsea", "windwave", "windwaves"];
    private static readonly string[] WordsOfSwell = ["swell", "sw", "swl"];
    private static readonly string[] WordsOfFirstSwell = ["sw1", "swell1", "s1", "primary"];
    private static readonly string[] FillingWords = ["wind", "sea", "total", "partition", "1", "surface"];

    /// <summary>Null for any other name, and for a second or third swell.</summary>
    public static Field? Of(Wordset words) => OfCode(words.Name.Key) ?? OfPhrase(words.All);

    /// <summary>Null for a quantity that no variable of a part holds, such as Tz.</summary>
    public static Field? For(Quantity quantity, bool isSwell, int rank) => quantity switch
    {
        Quantity.Hs => new(isSwell ? Variable.HsSwell : Variable.HsWindSea, rank),
        Quantity.Direction => new(isSwell ? Variable.DirectionSwell : Variable.DirectionWindSea, rank),
        Quantity.Tp or Quantity.EnergyPeriod or Quantity.MeanPeriod =>
            new(isSwell ? Variable.TpSwell : Variable.TpWindSea, rank + (quantity == Quantity.Tp ? 0 : RankOfConversion))
            {
                Quantity = quantity,
            },
        _ => null,
    };

    /// <summary>The codes of ERA5, NDBC, NCEP and WAVEWATCH III, whose partition 0 is the wind sea.</summary>
    private static Field? OfCode(string key) => key switch
    {
        "shww" or "wwh" or "wvhgt" or "phs0" or "phs00" => For(Quantity.Hs, isSwell: false, Field.Exact),
        "wwp" or "ptp0" or "ptp00" => For(Quantity.Tp, isSwell: false, Field.Exact),
        "mpww" => For(Quantity.EnergyPeriod, isSwell: false, Field.Exact),
        "mdww" or "wwd" or "pdir0" or "pth0" or "pth00" or "pdi00" => For(Quantity.Direction, isSwell: false, Field.Exact),
        "shts" or "swell" => For(Quantity.Hs, isSwell: true, Field.Exact),
        "swp" => For(Quantity.Tp, isSwell: true, Field.Exact),
        "mpts" => For(Quantity.EnergyPeriod, isSwell: true, Field.Exact),
        "mdts" or "swd" or "swdir" => For(Quantity.Direction, isSwell: true, Field.Exact),
        "swh1" or "phs1" or "phs01" => For(Quantity.Hs, isSwell: true, Field.Related),
        "ptp1" or "ptp01" => For(Quantity.Tp, isSwell: true, Field.Related),
        "mwp1" => For(Quantity.EnergyPeriod, isSwell: true, Field.Related),
        "mwd1" or "pdir1" or "pth1" or "pth01" or "pdi01" => For(Quantity.Direction, isSwell: true, Field.Related),
        _ => null,
    };

    private static Field? OfPhrase(ColumnName all)
    {
        bool Says(string joined) => all.Key.Contains(joined, StringComparison.Ordinal);

        // MIKE ends the names of wind sea and swell with a letter, and NORA3 calls the wind sea "sea".
        var isSwell = all.Has(WordsOfSwell) || all.Has("sw1", "swell1", "s1") || all.Text is [.., ',', ' ', 'S'];
        var isWindSea = all.Has(WordsOfWindSea) || Says("windsea") || Says("windwave") || all.Text is [.., ',', ' ', 'W']
            || (all.Has("sea") && !all.Has("surface", "state", "total", "level", "water"));
        var isLater = all.Has("secondary", "tertiary", "third", "2", "3", "4") || Says("secondswell");
        if (isSwell == isWindSea || isLater || all.Has("combined"))
            return null;

        var isFirst = all.Has(WordsOfFirstSwell) || all.Has("1") || Says("firstswell");
        var rest = all.Words.Where(word => word != "first" || !Says("firstswell"))
            .Except([.. WordsOfWindSea, .. WordsOfSwell, .. WordsOfFirstSwell, .. FillingWords, "w", "s"]);
        var parameter = ColumnName.Of(string.Join(' ', rest));
        var meaning = parameter.Key == "vtm01"
            ? new Meaning(Quantity.MeanPeriod, Meaning.Exact)
            : Meaning.Of(parameter) ?? Meaning.Of(ColumnName.Of($"wave {parameter.Text}"));
        return meaning is { } known ? For(known.Quantity, isSwell, known.Rank + (isFirst ? Field.Related : Field.Exact)) : null;
    }
}
