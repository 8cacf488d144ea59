namespace WaveCluster.Metocean.Data;

/// <summary>What values a variable can take, which decides how it is checked, averaged and drawn.</summary>
internal enum VariableKind
{
    /// <summary>Never below 0, such as a height or a speed.</summary>
    Magnitude,

    /// <summary>Of either sign, such as a water level.</summary>
    Signed,

    /// <summary>Degrees clockwise from north, in [0, 360).</summary>
    Direction,
}

/// <summary>Something that a record gives a value of in each row.</summary>
/// <param name="Name">As a study file and a formula write it.</param>
/// <param name="Label">As a report writes it.</param>
internal sealed record Variable(string Name, string Label, string Unit, VariableKind Kind)
{
    /// <summary>The significant wave height.</summary>
    public static Variable Hs { get; } = new("hs", "Hs", "m", VariableKind.Magnitude);

    /// <summary>The period at the peak of the spectrum.</summary>
    public static Variable Tp { get; } = new("tp", "Tp", "s", VariableKind.Magnitude);

    /// <summary>The mean period between upward crossings of the mean level.</summary>
    public static Variable Tz { get; } = new("tz", "Tz", "s", VariableKind.Magnitude);

    /// <summary>The direction that the waves come from.</summary>
    public static Variable Direction { get; } = new("direction", "Direction", "deg", VariableKind.Direction);

    public static Variable Of(PeriodKind period) => period == PeriodKind.Tp ? Tp : Tz;
}
