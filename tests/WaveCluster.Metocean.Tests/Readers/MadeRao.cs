namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>One body's RAOs, written as each program lays them out. Translations are in m/m, and rotations in deg/m.</summary>
/// <param name="Amplitude">Of a mode from 1, a heading in degrees and a frequency in rad/s.</param>
internal sealed record MadeRao(double[] Frequencies, double[] Headings, Func<int, double, double, double> Amplitude)
{
    private static readonly int[] Modes = [1, 2, 3, 4, 5, 6];
    private static readonly string[] Dofs = ["Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw"];

    /// <summary>Each amplitude shows its mode, heading and frequency, and has nearly died away at the highest frequency.</summary>
    public static MadeRao Small { get; } =
        new([0.2, 0.5, 2.5], [0, 90], (mode, heading, frequency) => frequency > 2 ? 0.001 : mode / 2.0 + heading / 900 + frequency / 10);

    public static string[] Programs { get; } = ["WAMIT", "Hydrostar", "OrcaFlex", "Nemoh 2", "Nemoh 3", "Capytaine", "AQWA", "AQWA turned"];

    public double[] Curve(int mode, double heading) => Array.ConvertAll(Frequencies, frequency => Amplitude(mode, heading, frequency));

    public MadeRao Times(double factor) => this with { Amplitude = (mode, heading, w) => factor * Amplitude(mode, heading, w) };

    /// <param name="mode">For the format that holds only one.</param>
    public string As(string program, int mode) => program switch
    {
        "WAMIT" => Wamit(frequency => Math.Tau / frequency),
        "Hydrostar" => Hydrostar(mode),
        "OrcaFlex" => OrcaFlex("RAOResponseUnits = degrees\nRAOWaveUnit=amplitude\nLengthUnits=m", OrcaFlexTables()),
        "Nemoh 2" => Nemoh2(this),
        "Nemoh 3" => Nemoh3(this),
        "Capytaine" => "omega,wave_direction,radiating_dof,RAO\n" + CapytaineRows(),
        "AQWA" => AqwaHead("9.807") + AqwaPages(1, byPeriod: true),
        _ => AqwaHead("9.807") + AqwaPages(1, byPeriod: false),
    };

    public static string OrcaFlex(string conventions, string tables) =>
        $"***OrcaFlex Conventions Start***\n{conventions}\n***OrcaFlex Conventions End***\n"
        + $"*** OrcaFlex Displacement RAO Start ***\n{tables}*** OrcaFlex Displacement RAO End ***\n";

    public static string Nemoh2(params MadeRao[] bodies) =>
        "VARIABLES=\"w (rad/s)\" \"|X| (m/m)\" \"|Y| (m/m)\" \"|Z| (m/m)\" \"|phi| (deg)\" \"|theta| (deg)\" \"|psi| (deg)\"\n"
        + Each(bodies.Index(), body => $"Zone t=\"Corps  {body.Index + 1}\"\n" + Each(body.Item.Headings, heading =>
            $"Zone t=\"beta = {heading,8:F3} deg\",I= {body.Item.Frequencies.Length,4},F=POINT\n" + NemohRows([body.Item], heading)));

    public static string Nemoh3(params MadeRao[] bodies) =>
        "VARIABLES=\"w (rad/s)\"   |X| (m/m) |Y| (m/m)  |Z| (m/m) |phi| (deg)  |theta| (deg)  |psi| (deg) ang(x) (deg)\n"
        + $" Number of column (Nvariables*Nbody)= {6 * bodies.Length,11}\n"
        + Each(bodies[0].Headings, heading =>
            $"beta= {heading,10:F3}(deg), Number of pulsation=    {bodies[0].Frequencies.Length,4}\n" + NemohRows(bodies, heading));

    public static string AqwaHead(string gravity) =>
        " JOB MADE  LINE\n1\n   * * * * G L O B A L   P A R A M E T E R S * * * *\n"
        + $"   ACCELERATION DUE TO GRAVITY . . . . . =  {gravity}\n";

    public string Wamit(Func<double, double> abscissa) => Each(Frequencies, w => Each(Headings, heading => Each(Modes, mode =>
    {
        var size = InRadians(mode, heading, w);
        return $" {abscissa(w),16:E9} {heading,13:E6} {mode,5} {size,16:E9}  5.313010E+01 {0.6 * size,13:E6} {0.8 * size,13:E6}\n";
    })));

    public string Hydrostar(int mode) =>
        "# File : made.rao\n#            Forward speed :   0.0000  m/s\n# MEANVALUE :   0.0000E+00\n#   AMP/PHASE\n#------\n"
        + $"#RAOTYPE    :  MOTION\n#COMPONENT  :  {mode}\n#UNIT       :  {(mode > 3 ? "deg/m" : "m/m")}\n#NBHEADING {Headings.Length,3}\n"
        + $"#HEADING {Each(Headings, heading => $" {heading,13:F2}")}\n#---w(r/s)------\n{HydrostarRows(mode)}#------\n#ENDFILE made.rao\n";

    public string HydrostarRows(int mode) => Each(Frequencies, w =>
        $"{w,8:F4}{Each(Headings, heading => $" {Amplitude(mode, heading, w),13:E6}")}{Each(Headings, _ => "    352.8186")}\n");

    public string OrcaFlexTables(string draught = "Loaded") => $"Draught {draught}\n" + Each(Headings, heading =>
        $"Direction {heading}\nWP XA XP YA YP ZA ZP RXA RXP RYA RYP RZA RZP\n"
        + Each(Frequencies, w => $"{Math.Tau / w}{Each(Modes, mode => $" {Amplitude(mode, heading, w):F6} -90")}\n"));

    public string CapytaineRows(string body = "") => Each(Frequencies, w => Each(Headings, heading => Each(Modes, mode =>
    {
        var size = InRadians(mode, heading, w);
        return $"{w},{double.DegreesToRadians(heading)},{body}{Dofs[mode - 1]},({0.6 * size:0.0########}-{0.8 * size:0.0########}j)\n";
    })));

    /// <summary>The motions, between pages of forces and of velocities that have the same layout.</summary>
    public string AqwaPages(int structure, bool byPeriod) => Times(1e4).AqwaTables("FROUDE KRYLOV FORCES", structure, byPeriod)
        + AqwaTables("R.A.O.S", structure, byPeriod) + Times(3).AqwaTables("VEL R.A.O.S", structure, byPeriod);

    public string AqwaTables(string title, int structure, bool byPeriod)
    {
        var top = $"1\n   * * * * H Y D R O D Y N A M I C   P A R A M E T E R S   F O R   S T R U C T U R E   {structure} * * * *\n"
            + $"           - - - - - - - - - - - -\n\n   {title}-VARIATION WITH WAVE {(byPeriod ? "PERIOD/FREQUENCY" : "DIRECTION")}\n"
            + "   ----------\n PERIOD   FREQ   DIRECTION      X      Y      Z      RX      RY      RZ\n ------   -----  ---------\n"
            + $" (SECS)  (RAD/S) (DEGREES){Each(Modes, _ => "    AMP      PHASE")}\n ------------------\n\n";
        string Line(double w, double heading, bool showsWave, bool showsHeading) =>
            (showsWave ? $"{Math.Tau / w,8:F2}{w,8:F3}" : new string(' ', 16)) + (showsHeading ? $"{heading,10:F2}" : new string(' ', 10))
            + Each(Modes, mode => $" {Amplitude(mode, heading, w),9:F4} -179.98") + "\n";
        return byPeriod
            ? Each(Headings, heading => top + Each(Frequencies, w => Line(w, heading, true, w == Frequencies[0])))
            : top + Each(Frequencies, w => Each(Headings, heading => Line(w, heading, heading == Headings[0], true)) + "\n");
    }

    private static string NemohRows(MadeRao[] bodies, double heading) => Each(bodies[0].Frequencies, w =>
        $"{w,10:F3}{Each(bodies, body => Each(Modes, mode => $" {body.Amplitude(mode, heading, w),14:E7}"))}"
        + $"{Each(bodies, _ => Each(Modes, _ => " -0.9000000E+02"))}\n");

    private static string Each<T>(IEnumerable<T> items, Func<T, string> text) => string.Concat(items.Select(text));

    private double InRadians(int mode, double heading, double frequency) =>
        mode > 3 ? double.DegreesToRadians(Amplitude(mode, heading, frequency)) : Amplitude(mode, heading, frequency);
}
