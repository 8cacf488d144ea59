using WaveCluster.Formats.Times;

namespace WaveCluster.Formats.NetCdf;

/// <summary>The CF time coordinate of a variable.</summary>
/// <param name="Dimension">Null where the file holds a single time.</param>
internal sealed record TimeAxis(NetCdfVariable Variable, string? Dimension, TimeScale Scale)
{
    private const long Day = TimeSpan.SecondsPerDay;
    private const int DaysPerCommonYear = 365, DaysBeforeLeapDay = 31 + 28;

    /// <summary>Seconds since 1970. An origin is held between these, so that a <see cref="DateTime"/> can stand for it.</summary>
    private const double EarliestOrigin = -62_135_596_800, LatestOrigin = 250e9;

    public long Length => Dimension is null ? 1 : Variable.Shape[0];

    /// <summary>Set where the variable's names speak of a zone, although its units give no offset and so mean UTC.</summary>
    public StatedZone? Zone
    {
        get
        {
            var named = StatedZone.InName($"{Variable.Name} {Variable.Text("long_name")}");
            return named is { Offset: not 0 } && !Scale.HasOffset ? named with { Offset = null } : null;
        }
    }

    public static bool CountsTime(NetCdfVariable variable) => TimeScale.Parse(variable.Text("units")) is not null;

    /// <param name="data">The variable whose times are sought.</param>
    /// <param name="name">The name that the user gives for the time variable, if any.</param>
    public static TimeAxis Of(IInputFile file, NetCdfFile source, NetCdfVariable data, string? name)
    {
        var candidates = source.Variables
            .Where(variable => name is null || variable == source.Find(name))
            .Where(variable => variable.Shape is [] or [1] || (variable.Dimensions is [var only] && data.Dimensions.Contains(only)))
            .ToList();

        // A forecast file has a single "time" at which it was made, and a "valid_time" for each value.
        var time = candidates.Where(CountsTime)
            .MaxBy(variable => (variable.Shape is [> 1], variable.Name is "valid_time", variable.Name is "time" or "TIME"))
            ?? throw NoTimes(file, data, name, candidates);

        var calendar = time.Text("calendar").ToLowerInvariant();
        if (calendar is not ("" or "standard" or "gregorian" or "proleptic_gregorian" or "noleap" or "365_day"))
        {
            throw file.Fault(
                null, $"The calendar {Wording.Quote(calendar)} has no real dates.", "Convert the times to the standard calendar.");
        }

        if (time.Shape is [> Limits.Rows])
            throw file.Fault(null, $"The record has more than {Limits.Rows:N0} rows.", "Use a shorter span or a longer step.");

        var scale = TimeScale.Parse(time.Text("units"), julianBefore1582: calendar is "" or "standard" or "gregorian")!;
        return new TimeAxis(time, time.Dimensions.FirstOrDefault(), scale);
    }

    /// <summary>Seconds since 1970, or <see cref="TimeText.Invalid"/> where a time is missing.</summary>
    public long[] Read(long start, long length)
    {
        var leapless = Variable.Text("calendar").ToLowerInvariant() is "noleap" or "365_day";
        return Array.ConvertAll(Variable.Read(_ => (start, length)), count => leapless ? WithoutLeapDays(count) : Scale.SecondsAt(count));
    }

    private static Exception NoTimes(IInputFile file, NetCdfVariable data, string? name, List<NetCdfVariable> candidates)
    {
        var unreadable = candidates.Find(variable => variable.Text("units").Contains("since", StringComparison.OrdinalIgnoreCase));
        var cause = unreadable is null
            ? $"No variable{(name is null ? "" : $" named {Wording.Quote(name)}")} gives the times of {Wording.Quote(data.Name)}."
            : $"The units of {Wording.Quote(unreadable.Name)}, {Wording.Quote(unreadable.Text("units"))}, give no certain times.";
        return file.Fault(null, cause, "The time needs units such as \"hours since 1900-01-01\", in UTC or with an offset.");
    }

    /// <summary>The real time with the same date and clock as a time in a calendar whose years all have 365 days.</summary>
    private long WithoutLeapDays(double count)
    {
        var origin = DateTime.UnixEpoch.AddSeconds(Math.Clamp(Scale.Origin, EarliestOrigin, LatestOrigin));
        var dayOfYear = origin.DayOfYear - (DateTime.IsLeapYear(origin.Year) && origin.Month > 2 ? 2 : 1);
        var seconds = Math.Round(dayOfYear * Day + origin.TimeOfDay.TotalSeconds + count * Scale.Unit);
        var years = Math.Floor(seconds / (DaysPerCommonYear * Day));
        if (origin.Year + years is not (>= TimeScale.FirstYear and < TimeScale.EndYear))
            return TimeText.Invalid;

        var year = origin.Year + (int)years;
        var within = (long)(seconds - years * DaysPerCommonYear * Day);
        return TimeText.Midnight(year, 1, 1) + within + (DateTime.IsLeapYear(year) && within >= DaysBeforeLeapDay * Day ? Day : 0);
    }
}
