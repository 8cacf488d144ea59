using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>What a name means. Of several names for one quantity, the lowest rank is the best.</summary>
internal readonly record struct Meaning(Quantity Quantity, int Rank)
{
    /// <summary>The rank of a name such as "dir", which does not say that it is of the waves.</summary>
    private const int Vague = 4;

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
                "dir" when Has("dp") && !(i > 0 && IsSpeed(names[i - 1])) => new Meaning(Quantity.Direction, 1),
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
            new(Quantity.Hs, 0),
        "vavh" or "h13" or "h3" or "vcar" or "vwh" or "vghs" => new(Quantity.Hs, 2),
        "tp" or "pp1d" or "dpd" or "vtpk" or "tpeak" or "dominantwpd" or "wavetp" or "vtp" => new(Quantity.Tp, 0),
        "tps" or "rtp" or "rtpeak" or "tpsmoo" or "perpw" => new(Quantity.Tp, 2),
        "tz" or "tm02" or "tm2" or "t02" or "t2" or "vtm02" or "mp2" or "apd" or "averagewpd" or "wavetz" =>
            new(Quantity.Tz, key == "t2" ? 3 : 0),
        "vtza" => new(Quantity.Tz, 2),
        "fp" or "fpeak" => new(Quantity.PeakFrequency, 0),
        "te" or "tm10" or "tmm10" or "t0m1" or "vtm10" or "mwp" => new(Quantity.EnergyPeriod, 0),
        "tm01" or "tm1" or "t01" or "mp1" => new(Quantity.MeanPeriod, 0),
        "t" or "tm" or "tmean" or "tavg" => new(Quantity.UnnamedPeriod, 0),
        "mwd" or "vmdr" or "thq" or "dirm" or "mdir" or "dm" or "meandir" or "wavedir" or "dirmean" => new(Quantity.Direction, 0),
        "dirp" or "pdir" or "vped" or "dp" or "pwd" or "peakdir" or "wavedp" or "dirpw" or "dpm" or "pkdir" => new(Quantity.Direction, 2),
        "dir" => new(Quantity.Direction, Vague),
        _ => null,
    };

    private static Meaning? OfPhrase(ColumnName name)
    {
        // NORA3's standard names are cut off before the last letter of "maximum".
        var peak = name.Has("peak", "dominant") || name.Key.Contains("densitymaximu", StringComparison.Ordinal);
        if (name.Has("direction", "dir") || name.Key == "wavedirection")
            return new(Quantity.Direction, peak ? 3 : name.Has("wave", "waves", "mean") ? 1 : 5);
        if (name.Has("height", "ht", "hgt") || name.Key is "waveheight" or "significantwaveheight")
        {
            return name.Key.StartsWith("sig", StringComparison.Ordinal) || name.Has("significant", "sig") ? new(Quantity.Hs, 1)
                : name.Key.StartsWith("wave", StringComparison.Ordinal) && !name.Has("mean", "average", "crest") ? new(Quantity.Hs, 5)
                : null;
        }

        if (!name.Has("period") && name.Key is not ("peakperiod" or "waveperiod"))
            return peak && name.Has("frequency", "freq") ? new(Quantity.PeakFrequency, 1) : null;

        return peak || name.Key == "peakperiod" ? new(Quantity.Tp, 1)
            : name.Has("zero", "second", "zerocrossing", "upcrossing") ? new(Quantity.Tz, 1)
            : name.Has("energy", "inverse") ? new(Quantity.EnergyPeriod, 1)
            : name.Has("first") ? new(Quantity.MeanPeriod, 1)
            : OfCodeInPhrase(name) ?? new(Quantity.UnnamedPeriod, 1);
    }

    // "Hs total", "buoy_hs", or "Wave period (Tp)".
    private static Meaning? OfCodeInPhrase(ColumnName name)
    {
        foreach (var word in (string[])[.. name.Words, name.Unit])
        {
            if (OfCode(word) is { Quantity: not Quantity.UnnamedPeriod } meaning)
                return meaning with { Rank = meaning.Rank + (name.Has("total", "tot") ? 1 : 4) };
        }

        return null;
    }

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
