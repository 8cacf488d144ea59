using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>What the name of a column or variable says that it holds.</summary>
/// <param name="Rank">Of several names for one quantity, the one with the lowest rank is read.</param>
internal readonly record struct Meaning(Quantity Quantity, int Rank)
{
    /// <summary>The rank of a usual code, such as "hs" or "vhm0".</summary>
    public const int Exact = 0;

    /// <summary>That of a name in words, such as "significant wave height".</summary>
    private const int InWords = 1;

    /// <summary>That of a code for nearly the same, such as H1/3 for Hs, or the direction at the peak for the mean direction.</summary>
    private const int Related = 2;

    /// <summary>That of a related quantity in words, and of "t2", which may as well be a temperature.</summary>
    private const int Doubtful = 3;

    /// <summary>That of a code such as "dir", which does not say that it is of the waves.</summary>
    private const int Vague = 4;

    /// <summary>That of words such as "direction" or "wave height", which leave open of what, or which height.</summary>
    private const int VagueInWords = 5;

    public bool IsVague => Rank >= Vague;

    /// <summary>The meanings of the columns of a table, where a name may depend on those beside it.</summary>
    public static Meaning?[] OfAll(ColumnName[] names)
    {
        bool Has(string key) => Array.Exists(names, name => name.Key == key);
        var meanings = new Meaning?[names.Length];
        for (var i = 0; i < meanings.Length; i++)
        {
            meanings[i] = names[i].Key switch
            {
                // NDBC's summaries of spectra give the height of the swell beside that of the wind waves.
                "swh" when Has("wvht") && (Has("wwh") || Has("swp")) => null,

                // WAVEWATCH III gives the mean direction beside the peak's.
                "dir" when Has("dp") && !(i > 0 && IsSpeed(names[i - 1])) => new Meaning(Quantity.Direction, InWords),
                _ => Of(names[i]),
            };
        }

        return meanings;
    }

    public static bool IsSpeed(ColumnName name) =>
        name.Has("speed", "spd", "wspd", "wind", "current", "gust", "ws", "u10") || name.Unit is "m/s" or "kn" or "knots";

    /// <summary>Null for anything but a wave parameter of the total sea.</summary>
    public static Meaning? Of(ColumnName name) =>
        IsPartial(name) ? null : OfCode(name.Key) ?? OfPhrase(name) ?? OfCodeInPhrase(name);

    private static Meaning? OfCode(string key) => key switch
    {
        "hs" or "hm0" or "vhm0" or "swh" or "wvht" or "hsig" or "hsign" or "hmo" or "htsgw" or "htsgwsfc" or "wavehs" =>
            new(Quantity.Hs, Exact),
        "vavh" or "h13" or "h3" or "vcar" or "vwh" or "vghs" => new(Quantity.Hs, Related),
        "tp" or "pp1d" or "dpd" or "vtpk" or "tpeak" or "dominantwpd" or "wavetp" or "vtp" => new(Quantity.Tp, Exact),
        "tps" or "rtp" or "rtpeak" or "tpsmoo" or "perpw" => new(Quantity.Tp, Related),
        "tz" or "tm02" or "tm2" or "t02" or "t2" or "vtm02" or "mp2" or "apd" or "averagewpd" or "wavetz" =>
            new(Quantity.Tz, key == "t2" ? Doubtful : Exact),
        "vtza" => new(Quantity.Tz, Related),
        "fp" or "fpeak" => new(Quantity.PeakFrequency, Exact),
        "te" or "tm10" or "tmm10" or "t0m1" or "vtm10" or "mwp" => new(Quantity.EnergyPeriod, Exact),
        "tm01" or "tm1" or "t01" or "mp1" => new(Quantity.MeanPeriod, Exact),
        "t" or "tm" or "tmean" or "tavg" => new(Quantity.UnnamedPeriod, Exact),
        "mwd" or "vmdr" or "thq" or "dirm" or "mdir" or "dm" or "meandir" or "wavedir" or "dirmean" => new(Quantity.Direction, Exact),
        "dirp" or "pdir" or "vped" or "dp" or "pwd" or "peakdir" or "wavedp" or "dirpw" or "dpm" or "pkdir" =>
            new(Quantity.Direction, Related),
        "dir" => new(Quantity.Direction, Vague),
        _ => null,
    };

    private static Meaning? OfPhrase(ColumnName name)
    {
        // NORA3's standard names are cut off before the last letter of "maximum".
        var peak = name.Has("peak", "dominant") || name.Key.Contains("densitymaximu", StringComparison.Ordinal);
        if (name.Has("direction", "dir") || name.Key == "wavedirection")
        {
            var isOfWaves = name.Has("wave", "waves", "mean");
            return peak ? new(Quantity.Direction, Doubtful) : new(Quantity.Direction, isOfWaves ? InWords : VagueInWords);
        }

        if (name.Has("height", "ht", "hgt") || name.Key is "waveheight" or "significantwaveheight")
        {
            if (name.Key.StartsWith("sig", StringComparison.Ordinal) || name.Has("significant", "sig"))
                return new(Quantity.Hs, InWords);
            var isOfWaves = name.Key.StartsWith("wave", StringComparison.Ordinal) && !name.Has("mean", "average", "crest");
            return isOfWaves ? new(Quantity.Hs, VagueInWords) : null;
        }

        if (!name.Has("period") && name.Key is not ("peakperiod" or "waveperiod"))
            return peak && name.Has("frequency", "freq") ? new(Quantity.PeakFrequency, InWords) : null;

        if (peak || name.Key == "peakperiod")
            return new(Quantity.Tp, InWords);
        if (name.Has("zero", "second", "zerocrossing", "upcrossing"))
            return new(Quantity.Tz, InWords);
        if (name.Has("energy", "inverse"))
            return new(Quantity.EnergyPeriod, InWords);
        if (name.Has("first"))
            return new(Quantity.MeanPeriod, InWords);
        return OfCodeInPhrase(name) ?? new(Quantity.UnnamedPeriod, InWords);
    }

    /// <summary>Finds a code among other words, as in "Hs total", "buoy_hs" or "Wave period (Tp)".</summary>
    private static Meaning? OfCodeInPhrase(ColumnName name)
    {
        foreach (var word in (string[])[.. name.Words, name.Unit])
        {
            // Other words may make it another quantity, so it ranks far below the bare code, unless they say that it is the total.
            if (OfCode(word) is { Quantity: not Quantity.UnnamedPeriod } meaning)
                return meaning with { Rank = meaning.Rank + (name.Has("total", "tot") ? InWords : Vague) };
        }

        return null;
    }

    /// <summary>Whether a name is that of a part of the sea, such as the swell, or of a value's flag, error or spread.</summary>
    private static bool IsPartial(ColumnName name)
    {
        var isAboutAValue = name.Has("qc", "qf", "flag", "quality", "std", "sd", "error", "spread", "spreading", "spr", "current", "dm");
        if (isAboutAValue && name.Words.Length > 1)
            return true;

        var text = name.Text;
        var swell = text.Contains("swell", StringComparison.OrdinalIgnoreCase);
        var wind = text.Contains("wind", StringComparison.OrdinalIgnoreCase);
        if (name.Has("combined") || (swell && (wind || (name.Has("sea") && name.Has("and")))))
            return false;
        if (swell || wind)
            return true;
        if (name.Has("total"))
            return false;

        // NDBC writes SwH for the swell, and MIKE ends the names of wind sea and swell with a letter.
        return text.StartsWith("SwH", StringComparison.Ordinal) || text is [.., ',', ' ', 'W' or 'S']
            || Array.Exists(name.Words, IsNameOfPart) || name.Has("max", "highest", "min")
            || (name.Has("maximum") && !name.Has("density")) || (name.Has("sea") && !name.Has("surface", "state"));
    }

    private static bool IsNameOfPart(string word) =>
        word.TrimEnd("0123456789".ToCharArray()) is "ww" or "sw" or "ws" or "swl" or "part" or "partition" or "secondary" or "tertiary"
        || word is ['p' or 's', >= '0' and <= '9'];
}
