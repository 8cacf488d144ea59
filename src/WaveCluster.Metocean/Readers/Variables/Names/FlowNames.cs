using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables.Names;

/// <summary>Knows the names of the speed, the direction and the components of wind and current.</summary>
internal static class FlowNames
{
    /// <summary>A smaller number at the end of a wind's name counts its sensors, and is no height.</summary>
    private const int LeastHeight = 10;

    private static readonly char[] Digits = [.. "0123456789"];

    /// <summary>Null for any other name.</summary>
    public static Field? Of(Wordset words)
    {
        var key = words.Name.Key;
        var code = key.Trim(Digits);
        var digits = key.StartsWith(code, StringComparison.Ordinal) ? key[code.Length..] : key[..^code.Length];
        double? height = int.TryParse(digits, out var number) && number >= LeastHeight ? number : null;
        var field = OfWindCode(code, words.Level ?? height, isInMetres: words.Level is not null) ?? OfCurrentCode(code) ?? OfPhrase(words);
        if (field is null)
            return null;

        var endsWithHeight = Flow.Of(field.Variable) == Flow.Wind && (key.StartsWith(code, StringComparison.Ordinal) || code.Length <= 2);
        var level = words.Level ?? (endsWithHeight ? height : null);
        return level is null ? field : field with { Levels = [level.Value] };
    }

    /// <summary>Whether a description speaks of waves, so that a code such as "wdir" beside it is not the wind's.</summary>
    public static bool IsOfWaves(Wordset words) =>
        words.All.Has("wave", "waves", "swell", "windsea", "period", "ww") || words.All.Key.Contains("windsea", StringComparison.Ordinal);

    private static Field? OfWindCode(string code, double? level, bool isInMetres)
    {
        var wind = Flow.Wind;

        // Other numbers after a U or a V are as often the bins of a current profiler.
        var isAtWindHeight = isInMetres ? level >= LeastHeight : level is 10 or 100 or 200;
        return code switch
        {
            "wspd" or "windspeed" or "windspd" or "wndspd" or "wspeed" or "wsp" or "ws" or "ff" or "sfcwind" =>
                new(wind.Speed, Field.Exact),
            "w" or "si" when level is not null => new(wind.Speed, Field.Exact),
            "wind" or "wnd" => new(wind.Speed, Field.Related),
            "winddir" or "winddirection" or "wnddir" => new(wind.Direction, Field.Exact),
            "dwi" => new(wind.Direction, Field.Related),
            "wdir" or "wd" or "dd" => new(wind.Direction, Field.Vague),
            "d" when level is not null => new(wind.Direction, Field.Vague),
            "u" when isAtWindHeight => new(wind.East, Field.Exact) { MayBeSpeed = true },
            "v" when isAtWindHeight => new(wind.North, Field.Exact),
            "uwnd" or "uwind" or "windu" or "ugrd" or "uas" or "wspu" or "wspe" => new(wind.East, Field.Exact),
            "vwnd" or "vwind" or "windv" or "vgrd" or "vas" or "wspv" or "wspn" => new(wind.North, Field.Exact),
            "u10n" => new(wind.East, Field.Related) { Levels = [wind.UsualLevel] },
            "v10n" => new(wind.North, Field.Related) { Levels = [wind.UsualLevel] },
            _ => null,
        };
    }

    private static Field? OfCurrentCode(string code) => code switch
    {
        "hcsp" or "cspd" or "curspd" or "currentspeed" or "currspd" => new(Flow.Current.Speed, Field.Exact),
        "hcdt" or "cdir" or "curdir" or "currentdir" or "currentdirection" or "currdir" => new(Flow.Current.Direction, Field.Exact),
        "uo" or "ewct" or "ucur" or "uogrd" or "wateru" or "utotal" or "ueastward" => new(Flow.Current.East, Field.Exact),
        "vo" or "nsct" or "vcur" or "vogrd" or "waterv" or "vtotal" or "vnorthward" => new(Flow.Current.North, Field.Exact),
        _ => null,
    };

    private static Field? OfPhrase(Wordset words)
    {
        var all = words.All;
        var isWind = all.Has("wind", "winds", "wnd", "windspeed");
        var isCurrent = all.Has("current", "currents", "cur", "curr")
            || (all.Has("water", "seawater") && all.Has("velocity", "speed", "direction"));
        if (isWind == isCurrent || IsOfWaves(words) || all.Has("peak", "sound", "power", "energy", "chill", "run"))
            return null;

        var flow = isWind ? Flow.Wind : Flow.Current;
        var rank = all.Has("neutral", "equivalent", "tidal", "tide", "residual", "bottom", "geostrophic") ? Field.Related : Field.Exact;
        var name = words.Name;
        if (all.Has("direction", "dir"))
            return new Field(flow.Direction, rank);
        if (name.Has("eastward", "east", "u", "zonal", "x"))
            return new Field(flow.East, rank) { IsAlongGrid = name.Has("x") };
        if (name.Has("northward", "north", "v", "meridional", "y"))
            return new Field(flow.North, rank) { IsAlongGrid = name.Has("y") };
        if (all.Has("component"))
            return null;
        if (all.Has("speed", "spd", "velocity", "vel", "magnitude", "windspeed"))
            return new Field(flow.Speed, rank);

        // A bare "Current" or "Mean wind" is a speed, and "current year" is none.
        var isBare = name.Words.All(word => word is "wind" or "current" or "mean" or "average" or "avg" or "surface" or "at");
        return isBare ? new Field(flow.Speed, Field.Related) : null;
    }
}
