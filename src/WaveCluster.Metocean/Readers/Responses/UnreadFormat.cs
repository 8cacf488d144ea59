using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>A known file of hydrodynamic results that is not read.</summary>
/// <param name="Name">Completes "This is".</param>
/// <param name="Remedy">What to export instead.</param>
internal sealed partial record UnreadFormat(string Name, string Remedy)
{
    /// <summary>How many rows of numbers <see cref="OfNumbers"/> needs.</summary>
    public const int RowsToJudge = 12;

    private const string AsTable = "Export the RAO as a table with the columns heading, period and amplitude.";
    private const string AsOrcaFlexText =
        "Copy the displacement RAO tables into a text file with OrcaFlex's import markers and column headers, such as WP and ZA.";

    private const string AsWamitMotions = "Give the run's .4 file, which holds the motions.";
    private const string AsAqwaListing = "Give the run's .LIS listing, which holds the RAO tables.";

    /// <summary>NetCDF keeps the names of its dimensions and variables within this many bytes of the start.</summary>
    private const int HeadBytes = 1 << 16;

    private static readonly (Regex Marker, UnreadFormat Format)[] ByLine =
    [
        (OrcaFlexYaml(), new("an OrcaFlex model in YAML", AsOrcaFlexText)),
        (WamitListing(), new("WAMIT's formatted .out listing", AsWamitMotions)),
        (NemohForces(), new("one of Nemoh's .tec files of forces or coefficients", "Let Nemoh compute RAOs, and give Motion/RAO.dat.")),
        (SesamRecord(), new("a Sesam interface file (SIF), as WADAM writes", AsTable)),
        (MosesListing(), new("a MOSES listing", AsTable)),
        (AqwaDatabase(), new("AQWA's .AH1 database", AsAqwaListing)),
    ];

    /// <summary>Null for text, for workbooks, and for other files that are not known.</summary>
    public static UnreadFormat? OfBytes(InputFile file)
    {
        var buffer = new byte[HeadBytes];
        using var stream = FileContent.Open(file);
        var head = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (FileContent.FormatOf(file) is FileFormat.NetCdfClassic or FileFormat.NetCdf4)
        {
            return head.IndexOf("radiating_dof"u8) < 0 && head.IndexOf("influenced_dof"u8) < 0 ? null : new(
                "a Capytaine dataset in NetCDF", "Export capytaine.post_pro.rao(dataset).to_dataframe(name=\"RAO\") with to_csv.");
        }

        // Text has no three zero bytes in a row, even in UTF-16. These programs do not publish their binary layouts, so the name
        // has to tell which it is; it decides only the words of the refusal.
        if (head.TrimEnd((byte)0).IndexOf("\0\0\0"u8) < 0 || FileContent.FormatOf(file) != FileFormat.Text)
            return null;

        return Path.GetExtension(file.Name).ToLowerInvariant() switch
        {
            ".sim" or ".owr" or ".owd" => new("a binary file of OrcaFlex or OrcaWave", AsOrcaFlexText),
            ".dat" => new("a binary file, such as an OrcaFlex model", AsOrcaFlexText),
            ".hyd" or ".res" or ".plt" or ".pac" => new("one of AQWA's binary databases", AsAqwaListing),
            ".sin" or ".siu" => new("a binary Sesam interface file, as WADAM writes", AsTable),
            _ => null,
        };
    }

    public static UnreadFormat? OfLine(Row row) => row.IsComment ? null : Array.Find(ByLine, each => each.Marker.IsMatch(row.Text)).Format;

    /// <summary>WAMIT's matrices, which have no header: each row gives two modes and then values with exponents.</summary>
    /// <param name="rows">The file's first rows of numbers.</param>
    public static UnreadFormat? OfNumbers(List<Row> rows)
    {
        bool AllMatch(Regex layout) => rows.Count > 1 && rows.TrueForAll(row => layout.IsMatch(row.Text));
        if (AllMatch(WamitStiffnessRow()) && rows[0].Cells is ["1", "1", _] && rows[1].Cells is ["1", "2", _])
            return new("WAMIT's .hst file of hydrostatic stiffness", AsWamitMotions);
        if (AllMatch(WamitAddedMassRow()) && rows[0][1] == rows[0][2])
            return new("WAMIT's .1 file of added mass and damping", AsWamitMotions);
        return AllMatch(WamitSecondOrderRow()) ? new("one of WAMIT's files of drift or second-order forces", AsWamitMotions) : null;
    }

    public RaoPoints Refuse(RaoRequest request) => throw request.File.Fault(null, $"This is {Name}, which is not read as an RAO.", Remedy);

    [GeneratedRegex(@"^(VesselTypes|DisplacementRAOs|RAOResponseUnits|RAODirection):")]
    private static partial Regex OrcaFlexYaml();

    [GeneratedRegex(@"^(WAMIT Version \d\S*( ?\(\w+\))?$|(Low|Higher|High)-order panel method|(POTEN|FORCE) run date)")]
    private static partial Regex WamitListing();

    [GeneratedRegex(@"^(abs\(F ?\d|Zone t= ?(Diffraction force|Excitation force|FKforce|Motion of body))", RegexOptions.IgnoreCase)]
    private static partial Regex NemohForces();

    [GeneratedRegex(@"^(IDENT|WBODCON|WDRESREF|WGLOBDEF) -?\d\.\d+E")]
    private static partial Regex SesamRecord();

    [GeneratedRegex(@"\*\*\* MOSES \*\*\*|M O T I O N R E S P O N S E O P E R A T O R S")]
    private static partial Regex MosesListing();

    [GeneratedRegex("^(HYDSTIFFNESS|FORCERAO)$")]
    private static partial Regex AqwaDatabase();

    [GeneratedRegex(@"^[1-9]\d? [1-9]\d? \S+E\S+$")]
    private static partial Regex WamitStiffnessRow();

    [GeneratedRegex(@"^\S+E\S+ [1-9]\d? [1-9]\d?( \S+E\S+){1,2}$")]
    private static partial Regex WamitAddedMassRow();

    [GeneratedRegex(@"^([-\d.]+E\S+ ){3,4}-?[1-9]\d?( [-\d.]+E\S+){4}$")]
    private static partial Regex WamitSecondOrderRow();
}
