using WaveCluster.Metocean.Responses;

namespace WaveCluster.Studies.Responses;

/// <summary>Where an RAO's headings start, and which way round they run.</summary>
internal readonly record struct HeadingSense(HeadingConvention Convention, bool NinetyIsFromPort = false)
{
    public override string ToString() =>
        $"heading {(Convention == HeadingConvention.Wamit ? 180 : 0)} is taken as a head sea, and 90 as waves from "
        + (NinetyIsFromPort ? "port" : "starboard");
}
