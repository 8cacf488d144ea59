using WaveCluster.Formats;
using WaveCluster.Formats.Times;

namespace WaveCluster.Metocean.Readers.Records;

internal static class ZoneWarning
{
    /// <summary>Says that times were read as UTC although the file speaks of another zone.</summary>
    public static void WarnIfUncertain(this StatedZone zone, InputFile file, AccountBuilder account)
    {
        if (zone.Offset is not null)
            return;
        account.Warn(
            "time_zone",
            $"{file.ShortName()} says {Wording.Quote(zone.Text)}, which leaves the offset of its times uncertain; they were read as UTC.",
            "State how far they are ahead of UTC, as in `columns: {utc_offset_hours: 1}`.");
    }
}
