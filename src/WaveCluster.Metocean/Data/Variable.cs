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

    /// <summary>Nothing is stated, so any value is allowed. Where it matters, the data show whether it can be negative.</summary>
    Unstated,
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

    public static Variable WindSpeed { get; } = new("wind_speed", "Wind speed", "m/s", VariableKind.Magnitude);

    /// <summary>The direction that the wind comes from.</summary>
    public static Variable WindDirection { get; } = new("wind_direction", "Wind direction", "deg", VariableKind.Direction);

    public static Variable CurrentSpeed { get; } = new("current_speed", "Current speed", "m/s", VariableKind.Magnitude);

    /// <summary>The direction that the current goes to.</summary>
    public static Variable CurrentDirection { get; } = new("current_direction", "Current direction", "deg", VariableKind.Direction);

    public static Variable WaterLevel { get; } = new("water_level", "Water level", "m", VariableKind.Signed);

    public static Variable HsWindSea { get; } = new("hs_wind_sea", "Hs of the wind sea", "m", VariableKind.Magnitude);

    public static Variable TpWindSea { get; } = new("tp_wind_sea", "Tp of the wind sea", "s", VariableKind.Magnitude);

    public static Variable DirectionWindSea { get; } =
        new("direction_wind_sea", "Direction of the wind sea", "deg", VariableKind.Direction);

    public static Variable HsSwell { get; } = new("hs_swell", "Hs of the swell", "m", VariableKind.Magnitude);

    public static Variable TpSwell { get; } = new("tp_swell", "Tp of the swell", "s", VariableKind.Magnitude);

    public static Variable DirectionSwell { get; } = new("direction_swell", "Direction of the swell", "deg", VariableKind.Direction);

    /// <summary>The variables of the total sea, which are read together.</summary>
    public static IReadOnlyList<Variable> OfWaves { get; } = [Hs, Tp, Tz, Direction];

    /// <summary>Those of them that a sea state may lack.</summary>
    public static IReadOnlyList<Variable> BesideHs { get; } = [Tp, Tz, Direction];

    /// <summary>Those that are found in a file by their meaning, with no word from the study.</summary>
    public static IReadOnlyList<Variable> Standard { get; } =
    [
        .. OfWaves, WindSpeed, WindDirection, CurrentSpeed, CurrentDirection, WaterLevel,
        HsWindSea, TpWindSea, DirectionWindSea, HsSwell, TpSwell, DirectionSwell,
    ];

    /// <summary>The direction that belongs to a standard variable. Null for a water level, and for any that a study adds.</summary>
    public Variable? StandardDirection =>
        this == Hs || this == Tp || this == Tz ? Direction
        : this == WindSpeed ? WindDirection
        : this == CurrentSpeed ? CurrentDirection
        : this == HsWindSea || this == TpWindSea ? DirectionWindSea
        : this == HsSwell || this == TpSwell ? DirectionSwell
        : null;

    /// <summary>Null where no standard variable has the name.</summary>
    public static Variable? StandardNamed(string name) => Standard.FirstOrDefault(variable => variable.Name == name);

    public static Variable Of(PeriodKind period) => period == PeriodKind.Tp ? Tp : Tz;

    /// <summary>Where a study does not say whether its own variable can be negative, the record's values show it.</summary>
    public bool IsNeverNegativeIn(IEnumerable<double> values) =>
        Kind == VariableKind.Magnitude || (Kind == VariableKind.Unstated && !values.Any(value => value < 0));
}
