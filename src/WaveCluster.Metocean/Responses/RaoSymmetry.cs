namespace WaveCluster.Metocean.Responses;

/// <summary>Which headings that an RAO lacks are the mirror images of those that it has.</summary>
internal enum RaoSymmetry
{
    None,
    PortStarboard,

    /// <summary>Where that leaves all headings on one side of the centre line, they are mirrored to the other as well.</summary>
    ForeAft,

    /// <summary>Port to starboard, and fore to aft.</summary>
    Double,

    /// <summary>The one curve holds for every heading, as for the heave of a round buoy.</summary>
    Circular,
}
