using System.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>The variants of each program's own RAO file.</summary>
public sealed class RaoProgramTests
{
    private const int Heave = 3, Pitch = 5;

    private static readonly MadeRao Small = MadeRao.Small;

    [Theory]
    [InlineData("WAMIT", "rad/m")]
    [InlineData("Hydrostar", "deg/m")]
    [InlineData("OrcaFlex", "deg/m")]
    [InlineData("Nemoh 2", "deg/m")]
    [InlineData("Nemoh 3", "deg/m")]
    [InlineData("Capytaine", "rad/m")]
    [InlineData("AQWA", "deg/m")]
    public void A_whole_file_gives_no_warning_and_its_note_has_the_unit(string program, string unit)
    {
        var reading = RaoReader.Read(File(Small.As(program, Pitch)), new() { Mode = Pitch, LengthScale = 1 });
        Assert.Empty(reading.Codes());
        Assert.Contains(unit, reading.Notes(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("OrcaFlex")]
    [InlineData("Nemoh 3")]
    [InlineData("Capytaine")]
    [InlineData("AQWA")]
    public void A_file_of_six_modes_needs_a_mode(string program) =>
        Refused(() => RaoReader.Read(File(Small.As(program, Heave)), new()), "modes 1, 2, 3, 4, 5, 6", "`mode`");

    [Theory]
    [InlineData("Hydrostar", ";", ",")]
    [InlineData("OrcaFlex", ",", ".")]
    [InlineData("OrcaFlex", "\t", ",")]
    public void A_file_that_went_through_a_spreadsheet_reads_the_same(string program, string separator, string decimalMark)
    {
        var lines = Small.As(program, Heave).Replace(".", decimalMark, StringComparison.Ordinal).Split('\n')
            .Select(line => string.Join(separator, line.Split(' ', StringSplitOptions.RemoveEmptyEntries)) + separator);
        AssertHolds(Small, Heave, Read(string.Join("\r\n", lines), Heave));
    }

    [Theory]
    [InlineData("Nemoh 2")]
    [InlineData("Nemoh 3")]
    [InlineData("Capytaine")]
    [InlineData("AQWA")]
    public void Of_two_bodies_the_first_is_taken_with_a_warning_unless_one_is_chosen(string program)
    {
        var second = Small.Times(2);
        var text = program switch
        {
            "Nemoh 2" => MadeRao.Nemoh2(Small, second),
            "Nemoh 3" => MadeRao.Nemoh3(Small, second),
            "Capytaine" => "omega,wave_direction,radiating_dof,RAO\n" + Small.CapytaineRows("float__") + second.CapytaineRows("spar__"),
            _ => Small.As("AQWA", Heave) + second.AqwaPages(2, byPeriod: true),
        };
        AssertHolds(Small, Heave, Read(text, Heave), "rao_several_bodies");
        AssertHolds(Small, Heave, Read(text, Heave, part: "1"));
        AssertHolds(second, Heave, Read(text, Heave, part: "2"));
        AssertHolds(second, Heave, Read(text, 6 + Heave));
        Refused(() => Read(text, 12 + Heave), "body 3");
        Refused(() => Read(text, Heave, part: "keel"), "no part 'keel'");
    }

    [Fact]
    public void Hydrostar_refuses_a_mode_that_it_does_not_hold() => Refused(() => Read(Small.Hydrostar(Heave), Pitch), "holds the mode 3.");

    [Theory]
    [InlineData("0.0000  m/s", "5.1400  m/s", "rao_forward_speed")]
    [InlineData("#ENDFILE", "#", "rao_cut_short")]
    [InlineData("MEANVALUE :   0.0", "MEANVALUE :   2.0", "rao_rows_left_out")]
    [InlineData("#UNIT", "#", "rao_unit_assumed")]
    [InlineData("#COMPONENT", "#", "rao_mode_unchecked")]
    public void Hydrostar_warns_of_what_its_header_leaves_in_doubt(string old, string changed, string code) =>
        AssertHolds(Small, Pitch, Read(Small.Hydrostar(Pitch).Replace(old, changed, StringComparison.Ordinal), Pitch), code);

    [Theory]
    [InlineData("#RAOTYPE    :  MOTION", "#QTFTYPE \"2NDLOAD\"", "QTF")]
    [InlineData("MOTION", "ADDED-MASS", "'ADDED-MASS'")]
    [InlineData("#NBHEADING   2", "#NBHEADING   3", "made:10: The line does not list the 3 headings")]
    [InlineData("    352.8186\n#", "\n#", "made:14: The row has 4 values, where 5")]
    public void Hydrostar_refuses_other_results_and_broken_tables(string old, string changed, string expected) =>
        Refused(() => Read(Small.Hydrostar(Heave).Replace(old, changed, StringComparison.Ordinal), Heave), expected);

    [Fact]
    public void Hydrostar_may_give_a_load_by_period_in_cosine_and_sine_parts()
    {
        const string Text = "# COS/SIN\n#RAOTYPE : LOAD\n#UNIT : N/m\n#NBHEADING 1\n#HEADING 180\n#--T(s)--\n2 0 0\n30 3e6 -4e6\n#ENDFILE";
        var reading = Read(Text, mode: null);
        Assert.Equal([Math.Tau / 30, Math.PI], reading.Value.Frequencies);
        Assert.Equal([5e6, 0], reading.Value.Amplitudes[0]);
        Assert.Empty(reading.Codes());
    }

    [Fact]
    public void Hydrostars_blocks_for_several_dampings_need_a_part()
    {
        var damped = Small.Times(0.5);
        var text = Small.Hydrostar(Pitch).Replace(
            Small.HydrostarRows(Pitch),
            $"#LINPARVALUE 0.0\n{Small.HydrostarRows(Pitch)}\n#LINPARVALUE 4.5\n{damped.HydrostarRows(Pitch)}",
            StringComparison.Ordinal);
        Refused(() => Read(text, Pitch), "made:17:", "'0.0', '4.5'", "`part`");
        AssertHolds(damped, Pitch, Read(text, Pitch, part: "4.5"));
    }

    [Fact]
    public void OrcaFlexs_draughts_need_a_part()
    {
        var text = MadeRao.OrcaFlex("", Small.OrcaFlexTables() + Small.Times(2).OrcaFlexTables("In ballast"));
        Refused(() => Read(text, Heave), "draughts 'Loaded', 'In ballast'", "`part`");
        AssertHolds(Small.Times(2), Heave, Read(text, Heave, part: "in ballast"));
    }

    [Fact]
    public void OrcaFlexs_load_raos_are_not_taken_for_motions()
    {
        var loads = $"OrcaFlex Wave Load RAO Start\n{Small.Times(1e4).OrcaFlexTables()}OrcaFlex Wave Load RAO End\n";
        AssertHolds(Small, Heave, Read(loads + Small.As("OrcaFlex", Heave), Heave));
        Refused(() => Read(loads, Heave), "no table of displacement RAOs");
    }

    [Theory]
    [InlineData("WP ZA ZP\n0 0 0\n2 0.01 0\n8 0.9 0\nInfinity 1 0")]
    [InlineData("ZP N/A ZA WFH\n0 7 1 0\n0 7 0.9 0.125\n0 7 0.01 0.5\n0 7 0 Infinity")]
    [InlineData("wfr za\n0 1\n0.7853982 0.9\n3.1415927 0.01")]
    public void OrcaFlex_is_by_period_or_frequency_with_limits_at_both_ends(string table)
    {
        var rao = Read(MadeRao.OrcaFlex("", $"Direction 180\n{table}\n"), mode: null).Value;
        Assert.Equal([0, 0.7854, 3.1416], rao.Frequencies.Select(frequency => Math.Round(frequency, 4)));
        Assert.Equal([1, 0.9, 0.01], rao.Amplitudes[0]);
    }

    [Fact]
    public void OrcaFlexs_directions_may_have_their_own_periods()
    {
        var reading = Read("Direction 0\nWFR ZA\n0.2 1\n2.2 0\n3 0\nDirection 90\nWFR ZA\n0.2 1\n1.2 2\n2.2 0", Heave);
        Assert.Equal([0.2, 1.2, 2.2], reading.Value.Frequencies);
        Assert.Equal(0.5, reading.Value.Amplitudes[0][1], 1e-12);
        Assert.Equal(["rao_rows_left_out"], reading.Codes());
    }

    // In deep water, a wave of 1 m amplitude at 0.981 rad/s has k = 0.0981, a slope of 5.6207 degrees and a steepness of 0.031226.
    [Theory]
    [InlineData("", 2, "rao_unit_assumed")]
    [InlineData("RAOResponseUnits=degrees\nRAOWaveUnit=amplitude\nLengthUnits=ft", 6.5617, null)]
    [InlineData("RAOResponseUnits=degrees\nRAOWaveUnit=max wave slope", 11.2414, "rao_depth_assumed")]
    [InlineData("RAOResponseUnits=radians\nRAOWaveUnit=max wave slope", 0.1962, "rao_depth_assumed")]
    [InlineData("RAOResponseUnits=degrees\nRAOWaveUnit=steepness", 0.0625, "rao_depth_assumed")]
    public void OrcaFlexs_rotations_become_per_metre_of_amplitude(string conventions, double expected, string? code)
    {
        var reading = Read(MadeRao.OrcaFlex(conventions, "WFR RYA\n0.1 0\n0.981 2\n3 0\n"), Pitch);
        Assert.Equal(expected, reading.Value.Amplitudes[0][1], 1e-4);
        Assert.Equal(code, reading.Codes().SingleOrDefault());
    }

    [Fact]
    public void OrcaFlex_may_state_a_symmetry_and_must_close_its_block()
    {
        RaoSymmetry? SymmetryOf(string stated, int mode) =>
            Read(MadeRao.OrcaFlex($"Symmetry={stated}", Small.OrcaFlexTables()), mode).Value.Symmetry;
        Assert.Equal(RaoSymmetry.Double, SymmetryOf("xz & yz planes", Heave));
        Assert.Equal(RaoSymmetry.Circular, SymmetryOf("circular", Heave));
        Assert.Null(SymmetryOf("circular", Pitch));
        AssertHolds(Small, Heave, Read($"OrcaFlex Displacement RAO Start\n{Small.OrcaFlexTables()}", Heave), "rao_cut_short");
    }

    [Theory]
    [InlineData("f (Hz)", 0.2 * Math.Tau)]
    [InlineData("T (s)", Math.Tau / 2.5)]
    public void Nemohs_header_gives_the_axis(string variable, double lowest)
    {
        var text = MadeRao.Nemoh3(Small).Replace("w (rad/s)", variable, StringComparison.Ordinal);
        Assert.Equal(lowest, Read(text, Heave).Value.Frequencies[0], 1e-12);
    }

    [Fact]
    public void Nemoh_with_other_than_six_modes_or_with_rows_lost_is_not_misread()
    {
        const string Top = "VARIABLES=\"w (rad/s)\" \"|X| (m/m)\"\nZONE T=\"RAO - beta= 0.000 (deg)\", I= 2, F=POINT\n";
        Assert.Equal(["rao_mode_unchecked"], Read(Top + "0.2 1 0\n3 0 0", Heave).Codes());
        Refused(() => Read(Top + "0.2 1 1 1 0 0 0\n3 0 0 0 0 0 0", Heave), "made:3: The row has 7 values");
        Refused(() => Read(Top + "0.2 1 0", Heave), "made:2: The zone has 1 rows, but its title says 2");
    }

    [Theory]
    [InlineData("period,wave_direction,radiating_dof,g,rho,omega,wavenumber,water_depth,RAO\ninf,3.14159,Heave,9.81,1025,0,0,inf,nan\n"
        + "31.4,3.14159,Heave,9.81,1025,0.2,0.004,inf,(3+4j)\n2.1,3.14159,Heave,9.81,1025,3,0.9,inf,0j")]
    [InlineData(",omega,wave_direction,radiating_dof,real,imag\n,rad/s,rad,-,m/m,m/m\n0,0.2,3.14159,Heave,3,-4\n1,3,3.14159,Heave,0,0")]
    [InlineData("complex,omega,wave_direction,radiating_dof,RAO\nre,0.2,3.14159,Heave,3\nre,3,3.14159,Heave,0\n"
        + "im,0.2,3.14159,Heave,-4\nim,3,3.14159,Heave,0")]
    public void Capytaines_table_may_have_further_coordinates_and_split_parts(string text)
    {
        var reading = Read(text, mode: null);
        Assert.Equal([0.2, 3], reading.Value.Frequencies);
        Assert.Equal([180], reading.Value.Headings);
        Assert.Equal([5, 0], reading.Value.Amplitudes[0]);
        Assert.Empty(reading.Codes());
    }

    [Theory]
    [InlineData("1", "0", 57.3, null)]
    [InlineData("90", "0", 90, "rao_unit_assumed")]
    [InlineData("0", "2.5", 0, "rao_forward_speed")]
    public void Capytaines_directions_are_radians_unless_they_cannot_be(string direction, string speed, double degrees, string? code)
    {
        var reading = Read(
            $"omega,wave_direction,radiating_dof,forward_speed,RAO\n0.2,{direction},Heave,{speed},1\n3,{direction},Heave,{speed},0", Heave);
        Assert.Equal([degrees], reading.Value.Headings);
        Assert.Equal(code, reading.Codes().SingleOrDefault());
    }

    [Fact]
    public void Aqwas_rotations_are_per_the_unit_of_length_that_its_gravity_shows()
    {
        var tables = Small.AqwaPages(1, byPeriod: true) + Small.AqwaPages(1, byPeriod: false);
        AssertHolds(Small.Times(1 / 0.3048), Pitch, Read(MadeRao.AqwaHead("32.174") + tables, Pitch));
        AssertHolds(Small, Heave, Read(MadeRao.AqwaHead("32.174") + tables, Heave));
        AssertHolds(Small, Pitch, Read($" * Hydrodynamic Solver Unit System : Metric: kg, m [N]\n{tables}", Pitch));
        AssertHolds(Small, Pitch, Read(tables, Pitch), "rao_unit_assumed");
    }

    [Fact]
    public void Aqwa_warns_of_a_speed_and_of_raos_that_are_printed_again()
    {
        var listing = Small.As("AQWA", Heave);
        var again = listing + Small.Times(2).AqwaPages(1, byPeriod: true);
        AssertHolds(Small, Heave, Read(listing + " FORWARD SPEED =  4.000\n", Heave), "rao_forward_speed");
        AssertHolds(Small, Heave, Read(again, Heave), "rao_several_bodies");
        AssertHolds(Small.Times(2), Heave, Read(again, Heave, part: "structure 1 set 2"));
    }

    [Fact]
    public void Aqwa_parts_numbers_that_touch_and_refuses_a_slipped_column()
    {
        var listing = Small.As("AQWA", Heave);
        AssertHolds(Small, Heave, Read(listing.Replace(" -179.98", "-179.98", StringComparison.Ordinal), Heave));
        Refused(() => Read(listing.Replace("   0.500", "   0.600", StringComparison.Ordinal), Heave), "12.57 s does not go with");
        Refused(() => Read(listing.Replace("98    1.0200", "98123.0200", StringComparison.Ordinal), Heave), "'-179.98123.0200' is not");
    }

    [Theory]
    [InlineData("%YAML 1.1\n---\nVesselTypes:\n  - Name: Barge", "OrcaFlex model in YAML", "import markers")]
    [InlineData(" ------\n   WAMIT  Version 7.2(x64)\n ------", "WAMIT's formatted .out", ".4 file")]
    [InlineData("-1.0E+00 1 1 5.1E+01\n-1.0E+00 1 5 2.0E+00\n 4.0E+00 1 1 6.0E+01 3.0E+00", "WAMIT's .1 file", ".4 file")]
    [InlineData("  1  1  0.0E+00\n  1  2  0.0E+00\n  3  3  7.8E+01", "WAMIT's .hst file", ".4 file")]
    [InlineData("4.0E+00 0.0E+00 0.0E+00 1 1.0E+00 0.0E+00 1.0E+00 0.0E+00\n5.0E+00 0.0E+00 0.0E+00 1 2.0E+00 0.0E+00 2.0E+00 0.0E+00",
        "drift", ".4 file")]
    [InlineData("VARIABLES=\"w (rad/s)\"\n\"abs(F   1   1)\" \"angle(F   1   1)\"\n0.2 1e5 0\n2 1e4 0", "Nemoh's .tec", "RAO.dat")]
    [InlineData("IDENT     1.00000000E+00  1.00000000E+00  3.00000000E+00", "Sesam", "table")]
    [InlineData(" *          *** MOSES ***          *", "MOSES", "table")]
    [InlineData("GENERAL\n 100 1025 9.81\nHYDSTIFFNESS", "AQWA's .AH1", ".LIS")]
    [InlineData(" JOB MADE  DRIF\n TITLE  No RAOs", "AQWA file has no table", ".LIS")]
    [InlineData("omega,radiating_dof,influenced_dof,added_mass\n0.2,Heave,Heave,1e5", "Capytaine's holds forces", "post_pro.rao")]
    [InlineData("CDF\u0001\0\0\0\0radiating_dof\0\0\0\u0006", "Capytaine dataset in NetCDF", "to_csv")]
    public void A_known_format_that_is_not_read_is_named(string text, string name, string remedy)
    {
        Assert.Equal(FileKind.Rao, FileKinds.Guess(File(text)));
        Refused(() => Read(text, Heave), name, remedy);
    }

    [Theory]
    [InlineData("barge.owr", "OrcaWave")]
    [InlineData("barge.dat", "OrcaFlex")]
    [InlineData("ANALYSIS.HYD", "AQWA's binary")]
    [InlineData("G1.SIN", "Sesam")]
    public void A_programs_binary_file_is_named(string name, string expected) =>
        Refused(() => RaoReader.Read(InputFile.FromBytes(name, [7, 0, 0, 0, 1, 2, 3, 4]), new()), expected);

    [Fact]
    public void A_table_that_only_mentions_a_program_is_a_plain_table()
    {
        const string Text = "# From AQWA-LINE, WAMIT Version 7 and OrcaFlex\nomega,heave\n0.2,1\n3,0";
        Assert.Null(RaoReader.Read(File(Encoding.Unicode.GetBytes(Text)), new()).Value.Program);
    }

    private static Reading<Rao> Read(string text, int? mode, string? part = null) =>
        RaoReader.Read(File(text), new() { Mode = mode, Part = part });

    private static void AssertHolds(MadeRao made, int mode, Reading<Rao> reading, params string[] codes)
    {
        Assert.Equal(made.Headings, reading.Value.Headings);
        Assert.Equal(
            made.Headings.SelectMany(heading => made.Curve(mode, heading)).Select(size => Math.Round(size, 3)),
            reading.Value.Amplitudes.SelectMany(curve => curve).Select(size => Math.Round(size, 3)));
        Assert.Equal(codes, reading.Codes());
    }
}
