using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Data;

/// <summary>A program whose RAO files are read. The sources of the conventions are in docs/raos.md.</summary>
/// <param name="WritesTheFile">False where users bring other programs' results into the layout, and may keep their headings.</param>
internal sealed record RaoProgram(string Name, HeadingConvention Convention, bool WritesTheFile = true)
{
    public static RaoProgram Wamit { get; } = new("WAMIT", HeadingConvention.Wamit);

    public static RaoProgram Hydrostar { get; } = new("Hydrostar", HeadingConvention.Wamit);

    public static RaoProgram OrcaFlex { get; } = new("OrcaFlex", HeadingConvention.Wamit, WritesTheFile: false);

    public static RaoProgram Nemoh { get; } = new("Nemoh", HeadingConvention.Wamit);

    public static RaoProgram Capytaine { get; } = new("Capytaine", HeadingConvention.Wamit);

    public static RaoProgram Aqwa { get; } = new("AQWA", HeadingConvention.Wamit);
}
