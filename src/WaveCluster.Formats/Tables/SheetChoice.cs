namespace WaveCluster.Formats.Tables;

/// <summary>The sheet of a workbook that was read because it came first, and the later ones that hold tables too.</summary>
internal sealed record SheetChoice(string Taken, IReadOnlyList<string> Others)
{
    /// <summary>For a text file, and for a sheet that the user named.</summary>
    public static SheetChoice None { get; } = new("", []);
}
